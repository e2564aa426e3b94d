package words

import (
	"strings"
	"unicode/utf8"
)

// maxNoteTokens is the most tokens between the brackets of a footnote mark: [4], [a], [citation needed].
const maxNoteTokens = 3

// noteSigns are the signs that mark a footnote by themselves.
const noteSigns = "*†‡⁰¹²³⁴⁵⁶⁷⁸⁹"

// BodyLength returns how many of a sentence's tokens come before its ending: the final stops, and the closing
// quotation marks and footnote marks round them.
func BodyLength(tokens []Token) int {
	n := len(tokens)
	for n > 0 {
		switch key := tokens[n-1].Key; {
		case len(key) == 1 && stops[key[0]], string(key) == "''", isNoteSign(key):
			n--
		case string(key) == ")" && noteLength(tokens[:n]) > 0:
			n -= noteLength(tokens[:n])
		default:
			return n
		}
	}
	return n
}

func isNoteSign(key []byte) bool {
	r, _ := utf8.DecodeRune(key)
	return (r == '*' || r >= utf8.RuneSelf) && strings.ContainsRune(noteSigns, r)
}

// noteLength returns the number of tokens in the footnote mark that a closing bracket ends, or 0 if it ends none.
// A mark holds a number or a letter, or else it follows a stop or another mark and is short.
func noteLength(tokens []Token) int {
	last := len(tokens) - 1
	for open := last - 2; open > 0 && open >= last-1-maxNoteTokens; open-- {
		if string(tokens[open].Key) != "(" {
			continue
		}
		first, before := tokens[open+1].Key, tokens[open-1].Key
		isLabel := isDigit(rune(first[0])) || len(first) == 1
		afterStop := len(before) == 1 && (stops[before[0]] || before[0] == ')')
		if isLabel && open == last-2 || tokens[open].Square && afterStop {
			return len(tokens) - open
		}
	}
	return 0
}

// endsInNote reports whether all that follows a word and its full stop is the number of a footnote: "It closed.12".
func endsInNote(word []byte, rest string) bool {
	return len(rest) <= 2 && isDigit(rune(rest[0])) && len(word) > 2 && word[len(word)-1] >= 'a' && !isAbbreviation(word)
}

// startsUnspaced reports whether a new sentence starts at text[next], straight after the stop at text[i], as in
// "It rained.The river rose". Abbreviations, addresses and file names are not cut.
func startsUnspaced(text string, i, next int) bool {
	following := leadingWord(text[next:])
	if following == "" || !alnumAt(text, next) || isDigit(rune(following[0])) {
		return false
	}
	var buffer [maxAbbreviation]byte
	word := trailingWord(buffer[:0], text[:i])
	if len(word) == 0 { // after a bracket or another sign
		return i > 0 && !IsSpace(text[i-1]) && sentenceStarters[following] && !inAddress(text, i)
	}
	if text[i] == '.' && isAbbreviation(word) || inAddress(text, i) {
		return false
	}
	after, _ := char(text, next+len(following))
	small := strings.ToLower(following)
	switch {
	case !strings.ContainsRune(" ,'!?.", straight(after)) || domains[small] && !sentenceStarters[following]:
		return false
	case following == small:
		return runOnStarters[small] && after != '.'
	}
	return following[1:] == small[1:] && (len(following) > 1 && after != '.' || sentenceStarters[following])
}

// inAddress reports whether the space-separated word round text[i] looks like a web address, a mail address or a path.
func inAddress(text string, i int) bool {
	const reach = 64
	before, after := text[max(i-reach, 0):i], text[i:min(i+reach, len(text))]
	before = before[strings.LastIndexByte(before, ' ')+1:]
	after, _, _ = strings.Cut(after, " ")
	return strings.ContainsAny(before, `/\@_=`) || strings.ContainsAny(after, `/\@_=`) || strings.HasPrefix(before, "www")
}
