package moses

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"tenserank/internal/words"
)

// graphInputs names the values of -inputtype that are no sentences.
var graphInputs = map[string]string{"1": "confusion networks", "2": "lattices", "4": "lattices", "6": "forests"}

const (
	treeInput   = "3"
	tabbedInput = "5"
)

// GraphInput returns "lattices" or the like if the input is no sentences, else "".
func (c *Command) GraphInput() string { return graphInputs[c.Value("inputtype")] }

// LinePerSentence reports whether each line of the input is translated on its own.
func (c *Command) LinePerSentence() bool { return c.GraphInput() == "" || c.GraphInput() == "lattices" }

// OutputDelimiter returns what stands between the factors of the output, or "" for Moses' default.
func (c *Command) OutputDelimiter() string {
	return cmp.Or(c.Value("output-factor-delimiter"), c.Value("factor-delimiter"))
}

// metaTag matches the tags that Moses takes from any input.
var metaTag = regexp.MustCompile(`(?i)^\s*<seg\b[^>]*>|</seg>\s*$|<(dlt|passthrough)\s[^>]*/>`)

// Sentences returns the words that Moses translates in each line of input,
// without XML markup and further factors.
func (c *Command) Sentences(lines []string) []string {
	tag, kind := metaTag, c.Value("inputtype")
	if kind == treeInput || cmp.Or(c.Value("xml-input"), "pass-through") != "pass-through" {
		brackets := append(strings.Fields(c.Value("xml-brackets")), "<", ">")
		tag = regexp.MustCompile(metaTag.String() + "|" + regexp.QuoteMeta(brackets[0]) + ".*?" + regexp.QuoteMeta(brackets[1]))
	}
	factors, delimiter := c.Values("input-factors"), cmp.Or(c.Value("factor-delimiter"), "|")
	surface := max(slices.Index(factors, "0"), 0)
	sentences := make([]string, len(lines))
	for i, line := range lines {
		if kind == tabbedInput {
			line, _, _ = strings.Cut(line, "\t")
		}
		tokens := words.Fields(tag.ReplaceAllString(line, " "))
		for k, token := range tokens {
			if parts := strings.Split(token, delimiter); len(factors) > 1 && surface < len(parts) {
				tokens[k] = cmp.Or(parts[surface], token)
			}
		}
		sentences[i] = strings.Join(tokens, " ")
	}
	return sentences
}
