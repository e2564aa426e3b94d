package metric

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
)

// Tokenizer turns a sentence into the words that BLEU and NIST compare. The
// zero value is sacreBLEU's default: the 13a rules, with case kept.
type Tokenizer struct {
	None      bool // the text is tokenised already: split it at ASCII white space, as Moses does
	Lowercase bool
}

// Split returns the words of a sentence.
func (t Tokenizer) Split(text string) []string {
	if t.Lowercase {
		text = lower(text)
	}
	if t.None {
		return splitASCII(text)
	}
	return strings.FieldsFunc(space13a(text), isPythonSpace)
}

// lower is Python's str.lower. That differs from Go's in two letters: İ keeps
// its dot, and Σ has another form at the end of a word.
func lower(text string) string {
	if strings.Contains(text, "İ") || strings.Contains(text, "Σ") {
		return cases.Lower(language.Und).String(text)
	}
	return strings.ToLower(text)
}

// isPythonSpace is str.isspace, at which sacreBLEU splits.
func isPythonSpace(r rune) bool { return unicode.IsSpace(r) || 0x1c <= r && r <= 0x1f }

func splitASCII(text string) []string {
	words := make([]string, 0, strings.Count(text, " ")+1)
	start := 0
	for i := 0; i <= len(text); i++ {
		if i == len(text) || text[i] == ' ' || '\t' <= text[i] && text[i] <= '\r' {
			if i > start {
				words = append(words, text[start:i])
			}
			start = i + 1
		}
	}
	return words
}

var replacements13a = [...][2]string{
	{"<skipped>", ""}, {"-\n", ""}, {"&quot;", `"`}, {"&amp;", "&"}, {"&lt;", "<"}, {"&gt;", ">"},
}

// space13a puts spaces where mteval-v13a.pl does. The script's substitutions
// run one after the other and never overlap, which shows in runs like "a.,5".
func space13a(text string) string {
	for _, pair := range replacements13a {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	digit := func(c byte) bool { return '0' <= c && c <= '9' }
	stop := func(c byte) bool { return c == '.' || c == ',' }

	b := append(make([]byte, 0, 2*len(text)), ' ')
	for _, c := range []byte(text) {
		if strings.IndexByte("{|}~[\\]^_`!\"#$%&()*+:;<=>?@/", c) >= 0 {
			b = append(b, ' ', c, ' ')
		} else {
			b = append(b, c)
		}
	}
	b = append(b, ' ')
	b = isolate(b, 1, func(x, y byte) bool { return !digit(x) && stop(y) })
	b = isolate(b, 0, func(x, y byte) bool { return stop(x) && !digit(y) })
	b = isolate(b, 1, func(x, y byte) bool { return digit(x) && y == '-' })
	return string(b)
}

// isolate puts spaces around one byte, the first (0) or the second (1), of each
// matching pair of bytes.
func isolate(text []byte, which int, match func(x, y byte) bool) []byte {
	out := make([]byte, 0, len(text)+len(text)/4)
	for i := 0; i < len(text); i++ {
		if i+1 == len(text) || !match(text[i], text[i+1]) {
			out = append(out, text[i])
			continue
		}
		if which == 0 {
			out = append(out, ' ', text[i], ' ', text[i+1])
		} else {
			out = append(out, text[i], ' ', text[i+1], ' ')
		}
		i++
	}
	return out
}
