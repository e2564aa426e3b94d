package subword

import (
	"regexp"
	"slices"
	"strings"
)

const (
	// markers begin, end or pad a sequence, and may be written without a space.
	markers = `</?s>|<(pad|bos|eos|PAD|BOS|EOS|blank|end_of_turn)>|\[(CLS|SEP|PAD)\]|<\|\w+\|>`
	// languageTags are those of M2M-100, NLLB, mBART, OPUS-MT and MADLAD.
	languageTags = `__[a-z]{2,3}(_[A-Za-z]+)?__|[a-z]{3}_[A-Z][a-z]{3}|[a-z]{2}_XX|\[[a-z]{2}_[A-Z]{2}\]|>>\w+<<|<2[a-z]{2}\w*>`
)

var (
	leading  = regexp.MustCompile(`^(` + markers + `)*((` + languageTags + `)$)?`)
	trailing = regexp.MustCompile(`(` + markers + `)+(` + languageTags + `)?$|^(` + languageTags + `)$`)
)

// trimSpecials removes the special tokens from both ends of the pieces. A piece
// that holds nothing else becomes empty.
func trimSpecials(pieces []string) {
	if isStruckOut(pieces) {
		return
	}
	trim := func(i int, special *regexp.Regexp) (emptied bool) {
		if strings.ContainsAny(pieces[i], "<_[") {
			pieces[i] = special.ReplaceAllString(pieces[i], "")
		}
		return pieces[i] == ""
	}
	first, last := 0, len(pieces)-1
	for first <= last && trim(first, leading) {
		first++
	}
	for first <= last && trim(last, trailing) {
		last--
	}
}

// isStruckOut reports whether <s> and </s> are HTML's tags round part of the text.
func isStruckOut(pieces []string) bool {
	if !slices.ContainsFunc(pieces, func(piece string) bool { return strings.Contains(piece, "<s>") }) {
		return false
	}
	before, rest, _ := strings.Cut(strings.Join(pieces, " "), "<s>")
	_, after, closed := strings.Cut(rest, "</s>")
	isText := func(word string) bool { return leading.FindString(word) != word }
	return closed && slices.ContainsFunc(strings.Fields(before+" "+after), isText)
}
