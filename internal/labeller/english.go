package labeller

import (
	"strings"
	"unicode"

	"tenserank/corpus"
)

// Language judges from a file's first words whether it is English. The zero
// value is ready for a file.
type Language struct{ words, english int }

// enough is the number of words on which a file is judged.
const enough = 2000

// See takes in more of the file.
func (l *Language) See(sentences []corpus.Sentence) {
	for _, s := range sentences {
		if l.words >= enough {
			return
		}
		if s.Tokens == nil {
			l.see(s.Text)
		}
		for _, token := range s.Tokens {
			l.see(token.Form)
		}
	}
}

func (l *Language) see(text string) {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if l.words += 1 + len(word)/12; isEnglish(strings.ToLower(word)) { // Chinese has no spaces
			l.english++
		}
	}
}

// Foreign reports whether the words seen are surely not English. In English
// news, one word in four is among the commonest.
func (l *Language) Foreign() bool { return l.words >= 30 && l.english*25 < l.words }

// isEnglish knows common words that other languages do not share.
func isEnglish(word string) bool {
	switch word {
	case "the", "and", "of", "to", "that", "it", "with", "he", "she", "they", "you", "this", "from", "are", "were", "have", "been",
		"said", "not", "but", "his", "their", "which", "would", "be", "is", "we":
		return true
	}
	return false
}
