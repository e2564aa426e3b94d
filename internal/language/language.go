// Package language tells English text from text in other languages.
package language

import (
	_ "embed"
	"slices"
	"strings"
	"unicode"
)

// englishText lists common English words that other languages do not share.
//
//go:embed english.txt
var englishText string

var english = strings.Fields(englishText)

// Sample holds the first 2,000 words or so of a text. The zero value is empty.
type Sample struct{ words, english int }

// Full reports whether more text would make no difference.
func (s *Sample) Full() bool { return s.words >= 2000 }

// Add takes in more of the text.
func (s *Sample) Add(text string) {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if s.Full() {
			return
		}
		s.words += 1 + len(word)/12 // Chinese has no spaces, so a long run counts as several words
		if slices.Contains(english, strings.ToLower(word)) {
			s.english++
		}
	}
}

// Foreign reports whether the text is surely not English: of at least 30 words,
// under one in 25 is in the list. In English news, one in four is.
func (s *Sample) Foreign() bool { return s.words >= 30 && s.english*25 < s.words }
