// Package units cuts a source sentence in one way, however it was tokenised.
//
// A unit is a word, a number, a punctuation mark, or a single character of a
// script that is written without spaces. Case, width, escapes, subword marks and
// the traditional forms of Chinese characters are folded away. These rules are
// part of the source model's format: a change needs a new version.
package units

import (
	"slices"
	"unicode"
	"unicode/utf8"
)

// Class is the kind of a unit.
type Class uint8

// The classes from Han to Unspaced are single characters.
const (
	Edge     Class = iota // beyond the sentence
	Word                  // a run of letters
	Han                   // a Chinese character
	Hiragana              // a character of Japanese endings and particles
	Katakana              // a character of Japanese loanwords
	Unspaced              // a character of Thai, Lao, Khmer, Burmese or Tibetan
	Number
	Stop  // punctuation that ends a clause
	Quote // a double quotation mark
	Open  // a bracket
	Close
	Symbol // any other character
)

// IsCharacter reports whether the class is that of a script without spaces.
func (c Class) IsCharacter() bool { return c >= Han && c <= Unspaced }

// IsLetters reports whether the class is that of a word or a part of one.
func (c Class) IsLetters() bool { return c >= Word && c <= Unspaced }

// Unit holds hashes of a unit's text. The ends of a word stand in for the
// morphology of any language.
type Unit struct {
	Form             uint32
	Start2, Start5   uint32 // the first letters
	End1, End2, End3 uint32 // the last letters
	Class            Class
}

// Span is the first and the last of the given words from which a unit comes.
type Span struct{ First, Last int32 }

// Splitter cuts sentences. The zero value is ready for use, by one goroutine.
type Splitter struct {
	text    []byte
	origin  []int32
	letters []rune
	units   []Unit
	spans   []Span
}

// Text returns the sentence without subword marks and escapes, valid until the next call.
func (s *Splitter) Text(words []string) []byte {
	s.join(words)
	return s.text
}

// MaxUnits is far above any real sentence. What lies beyond is not read.
const MaxUnits = 20_000

// Split returns the units of a sentence and their origins, valid until the next call.
func (s *Splitter) Split(words []string) ([]Unit, []Span) {
	s.join(words)
	s.units, s.spans = s.units[:0], s.spans[:0]
	for start := 0; start < len(s.text) && len(s.units) < MaxUnits; {
		r, size := utf8.DecodeRune(s.text[start:])
		end := start + size
		switch class := ClassOf(r); class {
		case Edge:
		case Word:
			end = s.scanWord(start)
			s.add(wordUnit(s.letters), start, end)
		case Number:
			end = s.scanNumber(start)
			s.add(plainUnit(numberShape(s.letters), Number), start, end)
		default:
			s.add(plainUnit(scramble(uint32(fold(r))), class), start, end)
		}
		start = end
	}
	if ByCharacter(s.units) {
		s.mergeWords()
	}
	return s.units, s.spans
}

// add appends a unit. Repeated punctuation counts once.
func (s *Splitter) add(u Unit, start, end int) {
	last := len(s.units) - 1
	if last >= 0 && (u.Class == Stop || u.Class == Symbol) && u == s.units[last] {
		s.spans[last].Last = s.origin[end-1]
		return
	}
	s.units = append(s.units, u)
	s.spans = append(s.spans, Span{s.origin[start], s.origin[end-1]})
}

// scanWord puts a word's folded letters into s.letters, and returns its end.
func (s *Splitter) scanWord(at int) int {
	s.letters = s.letters[:0]
	for at < len(s.text) {
		r, size := utf8.DecodeRune(s.text[at:])
		if ClassOf(r) != Word {
			break
		}
		switch r = unicode.ToLower(r); r {
		case 'ß':
			s.letters = append(s.letters, 's', 's')
		case softHyphen:
		default:
			s.letters = append(s.letters, r)
		}
		at += size
	}
	return at
}

// scanNumber puts a number's digits and separators into s.letters, and returns
// its end. Spaces inside it are passed over, since tokenisers differ there.
func (s *Splitter) scanNumber(at int) (end int) {
	s.letters = s.letters[:0]
	separated := false
	for at < len(s.text) {
		r, size := utf8.DecodeRune(s.text[at:])
		at += size
		switch {
		case unicode.IsDigit(r):
			if separated {
				s.letters = append(s.letters, '.')
			}
			s.letters = append(s.letters, r)
			end, separated = at, false
		case r == ' ':
		case !separated && (r == '.' || r == ',' || r == ':'):
			separated = true
		default:
			return end
		}
	}
	return end
}

// numberShape keeps of a number its length, or the period if it is a year.
func numberShape(digits []rune) uint32 {
	if slices.Contains(digits, '.') {
		return Hash("0.0")
	}
	if len(digits) == 4 {
		switch year := string(digits); {
		case year > "1000" && year < "2008" && year != "2000":
			return Hash("1999")
		case year >= "2008" && year < "2030":
			return Hash("2020")
		case year >= "2030" && year <= "2100":
			return Hash("2050")
		}
	}
	return Hash("0000"[:min(len(digits), 4)])
}

// ByCharacter reports whether a sentence is mainly in a script without spaces.
func ByCharacter(units []Unit) bool {
	balance := 0
	for i := range units {
		if units[i].Class.IsCharacter() {
			balance++
		} else if units[i].Class == Word {
			balance--
		}
	}
	return balance > 0
}

// mergeWords makes one nameless unit of each run of words. Among Chinese
// characters they are names, which segmenters cut in many ways.
func (s *Splitter) mergeWords() {
	kept := 0
	for i, u := range s.units {
		if u.Class == Word {
			if kept > 0 && s.units[kept-1].Class == Word {
				s.spans[kept-1].Last = s.spans[i].Last
				continue
			}
			u = plainUnit(Hash("name"), Word)
		}
		s.units[kept], s.spans[kept] = u, s.spans[i]
		kept++
	}
	s.units, s.spans = s.units[:kept], s.spans[:kept]
}

func plainUnit(form uint32, class Class) Unit { return Unit{form, form, form, form, form, form, class} }

func wordUnit(letters []rune) Unit {
	start := func(n int) uint32 { return hashLetters(letters[:min(n, len(letters))]) }
	end := func(n int) uint32 { return hashLetters(letters[max(len(letters)-n, 0):]) }
	return Unit{hashLetters(letters), start(2), start(5), end(1), end(2), end(3), Word}
}

// Punctuation returns the unit of a mark.
func Punctuation(mark rune) Unit { return plainUnit(scramble(uint32(fold(mark))), ClassOf(mark)) }
