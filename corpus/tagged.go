package corpus

import (
	"cmp"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/tagset"
)

// tagSeparator returns the character that stands between most words and their
// tags, or 0.
func tagSeparator(head []string) byte {
	var sample []string
	for _, line := range head[:min(len(head), 100)] {
		sample = append(sample, line[:min(len(line), 1<<10)])
	}
	text := strings.Join(sample, " ")
	items := strings.Fields(text)
	for _, separator := range []byte("/_|") {
		if 2*strings.Count(text, string(separator)) <= len(items) {
			continue
		}
		tagged, known := 0, false
		for _, item := range items {
			_, tag := cutTag(item, separator)
			known = known || tagset.OfWord(tag)
			brown := len(tag) <= 4 // its tags are in lower case
			if tag != "" && (tag == strings.ToUpper(tag) || brown) && !isNumber(tag) {
				tagged++
			}
		}
		if 2*tagged > len(items) && (known || len(items) >= 10) {
			return separator
		}
	}
	return 0
}

// cutTag cuts at the last separator, so that 1/2/CD is a number. Of several
// Moses factors, the first is the word, and the tag is the one that looks it.
func cutTag(item string, separator byte) (word, tag string) {
	i := strings.LastIndexByte(item, separator)
	if separator == '/' && strings.HasSuffix(item, "/IN/that") { // TreeTagger's one tag with a slash
		i -= len("/IN")
	}
	if i < 1 {
		return item, ""
	}
	word, tag = item[:i], item[i+1:]
	if first := strings.IndexByte(word, '|'); separator == '|' && first > 0 {
		for factor := range strings.SplitSeq(word[first+1:], "|") {
			if !tagset.OfWord(tag) && tagset.OfWord(factor) {
				tag = factor
			}
		}
		word = word[:first]
	}
	return word, tag
}

func startTagged(f *file, head []string) step {
	separator := cmp.Or(tagSeparator(head), '/')
	return f.byLine(func(text string) {
		text = clean(text)
		s, words := Sentence{Line: f.lines.Line()}, strings.Count(text, " ")+1
		if text == "" {
			f.endDocument()
			return
		} else if words > maxWords {
			f.failf(s.Line, "%w", errTooManyWords)
			return
		}
		s.Tokens = make([]Token, 0, words)
		for item := range strings.SplitSeq(text, " ") {
			word, tag := cutTag(item, separator)
			if tag == "" {
				f.failf(s.Line, "found %q with no tag; want word%cTAG", fileio.Clip(item), separator)
				return
			}
			s.Tokens = append(s.Tokens, Token{Form: restoreBracket(word), Tag: tag})
		}
		f.add(s)
	}, nil)
}
