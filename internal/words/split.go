package words

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxAbbreviation is the most bytes before a full stop that Split looks at.
const maxAbbreviation = 16

var stops = [256]bool{'.': true, '?': true, '!': true}

// Split returns the sentences of a paragraph, as substrings without the space
// around them.
func Split(paragraph string) []string {
	var sentences []string
	add := func(s string) {
		s = strings.TrimSpace(s)
		if s != "" {
			sentences = append(sentences, s)
		}
	}
	// In text with no capitals, a small letter can start a sentence.
	caseless := !strings.ContainsFunc(paragraph, unicode.IsUpper)
	start := 0
	for i := nextStop(paragraph, 0); i < len(paragraph); {
		end := closersEnd(paragraph, start, i)
		possible := !alnumAt(paragraph, end) || startsUnspaced(paragraph, i, end)
		if possible && endsSentence(paragraph[start:i], paragraph[i:end], paragraph[end:], caseless) {
			add(paragraph[start:end])
			start = end
		}
		i = nextStop(paragraph, end)
	}
	add(paragraph[start:])
	return sentences
}

// nextStop returns the position of the first stop from text[i] on, or the length of the text.
func nextStop(text string, i int) int {
	for ; i+8 <= len(text); i += 8 {
		eight := binary.LittleEndian.Uint64([]byte(text[i : i+8]))
		if found := between(eight, '.', '.') | between(eight, '?', '?') | between(eight, '!', '!'); found != 0 {
			return i + bits.TrailingZeros64(found)/8
		}
	}
	for i < len(text) && !stops[text[i]] {
		i++
	}
	return i
}

// closersEnd returns the end of the stops, closing marks and footnote numbers
// at text[i:], in the sentence that begins at start.
func closersEnd(text string, start, i int) int {
	tokenised := i > 0 && text[i-1] == ' '
	for {
		r, next := char(text, i)
		switch straight(r) {
		case '.', '?', '!', '"', '\'', ')', ']':
			i = next
			continue
		case ' ':
			mark, end := char(text, next)
			alone := next > i && (end == len(text) || text[end] == ' ')
			if tokenised && alone && closesIn(text[max(start, i-maxQuotation):i], mark) {
				i = end
				continue
			}
		}
		n := noteBytes(text[i:])
		if n == 0 {
			return i
		}
		i += n
	}
}

// noteBytes returns the length of the footnote mark that a text starts with, or 0.
func noteBytes(text string) int {
	if r, size := char(text, 0); r >= utf8.RuneSelf && strings.ContainsRune(noteSigns, r) {
		return size
	}
	const maxBytes = len("[clarification needed]")
	inside, found := strings.CutPrefix(strings.TrimPrefix(text, " "), "[")
	n := strings.IndexByte(inside[:min(len(inside), maxBytes)], ']')
	// After a space, words in brackets more likely start the next sentence.
	if !found || n < 1 || text[0] == ' ' && strings.Trim(inside[:n], "0123456789") != "" {
		return 0
	}
	return len(text) - len(inside) + n + 1
}

// maxQuotation is how far back closesIn looks for an opening mark, in bytes.
const maxQuotation = 1000

// closesIn reports whether a mark that stands alone closes something in the sentence before it.
func closesIn(sentence string, mark rune) bool {
	if mark == '"' {
		return (strings.Count(sentence, `"`)+strings.Count(sentence, "&quot;"))%2 == 1
	}
	return mark == ')' || mark == '”' || mark == '’'
}

// endsSentence reports whether the stop between two texts is a boundary.
func endsSentence(before, stop, after string, caseless bool) bool {
	rest := strings.TrimLeftFunc(after, unicode.IsSpace)
	if len(rest) == len(after) && !alnumAt(after, 0) || rest == "" {
		return false
	}
	first, _ := utf8.DecodeRuneInString(rest)
	if strings.ContainsRune(",;:.)", first) {
		return false
	}
	next := leadingWord(rest)
	first, _ = utf8.DecodeRuneInString(next)
	if unicode.IsLower(first) && (!caseless || stop[0] != '.' && len(stop) > 1 || strings.HasPrefix(stop, "..")) {
		return false
	}
	var buffer [maxAbbreviation]byte
	word := trailingWord(buffer[:0], before)
	switch {
	case stop[0] != '.':
		// "Why?" Smith asked. Yahoo! Inc.
		return string(word) != "yahoo" && (len(stop) == 1 || !reports(rest))
	case strings.HasPrefix(stop, ".."):
		return len(stop) > len("...") || sentenceStarters[next]
	case len(word) == 0:
		return true
	case titles[string(word)]:
		return false
	case isDigit(first) && (string(word) == "no" || string(word) == "nos"):
		return false
	case isAbbreviation(word):
		return sentenceStarters[next] && (!caseless || len(stop) > 1) && !strings.HasPrefix(rest[len(next):], ".")
	}
	// The number of an item in a list.
	number := len(before) < maxAbbreviation && strings.Trim(before, " .0123456789") == "" && len(word) < 4
	return !number
}

// leadingWord returns the first letters and digits of a text, past any opening marks.
func leadingWord(text string) string {
	text = text[:min(len(text), 2*maxAbbreviation)]
	start := 0
	for start < len(text) && !alnumAt(text, start) {
		_, start = char(text, start)
	}
	text = text[start:]
	if n := strings.IndexFunc(text, func(r rune) bool { return !isAlnum(r) }); n >= 0 {
		return text[:n]
	}
	return text
}

// trailingWord appends the end of a text's last word, in lower case.
func trailingWord(word []byte, text string) []byte {
	start := len(text)
	for start > 0 && len(text)-start < maxAbbreviation {
		c := text[start-1]
		if c < utf8.RuneSelf && c != '.' && !isAlnum(rune(c)) && (c != '\'' || start == len(text)) {
			break
		}
		start--
	}
	for _, c := range []byte(strings.TrimLeft(text[start:], "'‘“—")) {
		if 'A' <= c && c <= 'Z' {
			c |= 0x20
		}
		word = append(word, c)
	}
	return bytes.TrimLeft(word, ".")
}

// reports reports whether a text starts like "Smith asked.".
func reports(text string) bool {
	fields := strings.Fields(text[:min(len(text), 48)])
	for i, f := range fields[:min(len(fields), 3)] {
		word := strings.TrimRight(f, ".,")
		if reportingVerbs[word] {
			return alnumAt(text, 0) && !sentenceStarters[fields[0]] && (word != f || i == 1)
		}
	}
	return false
}
