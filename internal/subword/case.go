package subword

import (
	"strings"
	"unicode"
)

// The case markup and the case features of OpenNMT's Tokenizer.
const (
	capitalMark    = "｟mrk_case_modifier_C｠"
	beginUpperMark = "｟mrk_begin_case_region_U｠"
	endUpperMark   = "｟mrk_end_case_region_U｠"
	featureMark    = "￨"
)

// applyCase restores the capitals of the pieces, and empties the case marks.
func applyCase(pieces []string) {
	capital, upper := false, false
	for i, piece := range pieces {
		switch piece {
		case capitalMark:
			pieces[i], capital = "", true
			continue
		case beginUpperMark, endUpperMark:
			pieces[i], upper = "", piece == beginUpperMark
			continue
		}
		if text, feature, ok := strings.Cut(piece, featureMark); ok && len(feature) == 1 {
			piece, capital, upper = text, feature == "C", feature == "U"
		}
		if upper {
			piece = strings.ToUpper(piece)
		}
		if capital {
			if at := strings.IndexFunc(piece, unicode.IsLetter); at >= 0 {
				letters := []rune(piece[at:])
				letters[0] = unicode.ToTitle(letters[0])
				piece, capital = piece[:at]+string(letters), false
			}
		}
		pieces[i] = piece
	}
}
