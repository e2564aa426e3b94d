package units

import (
	_ "embed"
	"sync"
	"unicode"

	"tenserank/internal/wordlist"
)

const (
	softHyphen        = '\u00ad'
	firstHan, lastHan = '\u4e00', '\u9fff'
)

func isCommonHan(r rune) bool { return r >= firstHan && r <= lastHan }

// ClassOf returns the class of a character. Spaces and invisible characters have Edge.
func ClassOf(r rune) Class {
	switch {
	case r >= 'a' && r <= 'z', r >= 'A' && r <= 'Z', r == softHyphen:
		return Word
	case isCommonHan(r):
		return Han
	case r == ' ':
		return Edge
	case r >= 'ぁ' && r <= 'ゖ':
		return Hiragana
	case r >= 'ァ' && r <= 'ヺ', r == 'ー':
		return Katakana
	}
	switch fold(r) {
	case '.', ',', ';', ':', '!', '?':
		return Stop
	case '"':
		return Quote
	case '(':
		return Open
	case ')':
		return Close
	}
	switch {
	case unicode.IsDigit(r):
		return Number
	case unicode.IsSpace(r) || !unicode.IsGraphic(r) || unicode.Is(unicode.Variation_Selector, r):
		return Edge
	case !unicode.IsLetter(r) && !unicode.IsMark(r):
		return Symbol
	case r < '\u0e00': // below Thai, all scripts have spaces
		return Word
	case unicode.Is(unicode.Han, r):
		return Han
	case unicode.In(r, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar, unicode.Tibetan):
		return Unspaced
	}
	return Word
}

// fold gives one form to the characters that tokenisers and regions exchange.
func fold(r rune) rune {
	if isCommonHan(r) {
		return Simplified(r)
	}
	switch r {
	case '。', '।', '۔':
		return '.'
	case '、', '،':
		return ','
	case '؟':
		return '?'
	case '“', '”', '„', '«', '»', '「', '」', '『', '』', '《', '》':
		return '"'
	case '‘', '’', '‚', '‹', '›', '`':
		return '\''
	case '[', '{', '【', '〔', '〈':
		return '('
	case ']', '}', '】', '〕', '〉':
		return ')'
	case '–', '—', '―', '‐', '−':
		return '-'
	case '・', '•', '‧':
		return '·'
	}
	return r
}

//go:embed traditional.txt
var traditionalText string

// simplified has the simplified form of each common character, or 0.
var simplified = sync.OnceValue(func() *[lastHan - firstHan + 1]uint16 {
	var table [lastHan - firstHan + 1]uint16
	for pairs := range wordlist.Lines(traditionalText) {
		for _, pair := range pairs {
			forms := []rune(pair)
			table[forms[0]-firstHan] = uint16(forms[1])
		}
	}
	return &table
})

// Simplified returns the simplified form of a traditional Chinese character, and any other as it is.
func Simplified(r rune) rune {
	if isCommonHan(r) && simplified()[r-firstHan] != 0 {
		return rune(simplified()[r-firstHan])
	}
	return r
}
