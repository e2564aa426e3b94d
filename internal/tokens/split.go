package tokens

import (
	"strings"
	"unicode"
)

// Split separates the punctuation of raw words much as Moses' tokenizer.perl
// does for languages other than English and French.
func Split(raw []string) (split []string) {
	for i, word := range raw {
		chars, start := []rune(word), 0
		for at, r := range chars {
			if !standsAlone(chars, at, start, raw[i+1:]) {
				continue
			}
			if start < at {
				split = append(split, string(chars[start:at]))
			}
			if r == '.' && at > 0 && chars[at-1] == '.' { // an ellipsis is one token
				split[len(split)-1] += "."
			} else {
				split = append(split, string(r))
			}
			start = at + 1
		}
		if start < len(chars) {
			split = append(split, string(chars[start:]))
		}
	}
	return split
}

// standsAlone reports whether chars[at], in a token that began at start, is a
// token of its own. next is the words that follow.
func standsAlone(chars []rune, at, start int, next []string) bool {
	r, after := chars[at], ' '
	if at+1 < len(chars) {
		after = chars[at+1]
	}
	switch {
	case isAlphanumeric(r) || r == '-':
		return false
	case r == ',':
		return at == 0 || !unicode.IsDigit(chars[at-1]) || !unicode.IsDigit(after)
	case r != '.' || after == '.' || at == start:
		return true
	case isAlphanumeric(after):
		return false
	}
	stem := string(chars[start:at])
	if strings.Contains(stem, ".") && strings.ContainsFunc(stem, unicode.IsLetter) {
		return false
	}
	if after == ' ' && len(next) == 0 {
		return true
	}
	isShort := at-start <= 2 && (after == ' ' || at-start == 1) // an ordinal number, an initial or a title
	return !isShort && (after != ' ' || !unicode.IsLower([]rune(next[0])[0]))
}

func isAlphanumeric(r rune) bool { return unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) }
