package metric

import (
	"strings"
	"unicode"
	"unicode/utf8"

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
	return splitPython(space13a(text))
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

// splitPython is Python's str.split.
func splitPython(text string) []string {
	words := make([]string, 0, strings.Count(text, " ")+1)
	start := 0
	for i, r := range text {
		if ' ' < r && r < utf8.RuneSelf || r != ' ' && !isPythonSpace(r) {
			continue
		}
		if i > start {
			words = append(words, text[start:i])
		}
		start = i + utf8.RuneLen(r)
	}
	if start < len(text) {
		words = append(words, text[start:])
	}
	return words
}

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

var isSymbol13a = func() (set [256]bool) {
	for _, c := range "{|}~[\\]^_`!\"#$%&()*+:;<=>?@/" {
		set[c] = true
	}
	return set
}()

// space13a puts spaces where mteval-v13a.pl does. The script's substitutions
// run one after the other and never overlap, which shows in runs like "a.,5".
func space13a(text string) string {
	for _, pair := range replacements13a {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	b := append(make([]byte, 0, len(text)+len(text)/2), ' ')
	for _, c := range []byte(text) {
		if isSymbol13a[c] {
			b = append(b, ' ', c, ' ')
		} else {
			b = append(b, c)
		}
	}
	b = append(b, ' ')
	b = isolate(b, 1, '.', ',', func(before byte) bool { return !isDigit(before) })
	b = isolate(b, 0, '.', ',', func(after byte) bool { return !isDigit(after) })
	b = isolate(b, 1, '-', '-', isDigit)
	return string(b)
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// isolate puts spaces around either of two marks, where it is the first (0) or the
// second (1) of a pair of bytes whose other byte fits. Pairs do not overlap.
func isolate(text []byte, which int, mark, other byte, fits func(byte) bool) []byte {
	var out []byte
	copied := 0
	for pair := 0; pair+1 < len(text); pair++ {
		at := pair + which
		if c := text[at]; c != mark && c != other || !fits(text[pair+1-which]) {
			continue
		}
		if out == nil {
			out = make([]byte, 0, len(text)+len(text)/4)
		}
		out = append(append(out, text[copied:at]...), ' ', text[at], ' ')
		copied = at + 1
		pair++
	}
	if out == nil {
		return text
	}
	return append(out, text[copied:]...)
}
