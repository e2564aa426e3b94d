// Package langid names the language of a text by its script and its commonest words.
package langid

import (
	"cmp"
	_ "embed"
	"maps"
	"slices"
	"sync"
	"unicode"

	"tenserank/internal/wordlist"
	"tenserank/transfer/internal/units"
)

//go:embed languages.txt
var languagesText string

// known has the name for each code, and the codes for each mark.
var known = sync.OnceValues(func() (names map[string]string, marks map[string][]string) {
	names, marks = map[string]string{}, map[string][]string{}
	for words := range wordlist.Lines(languagesText) {
		names[words[0]] = words[1]
		for _, mark := range words[2:] {
			marks[mark] = append(marks[mark], words[0])
		}
	}
	return names, marks
})

// Name returns the English name for a code.
func Name(code string) string {
	names, _ := known()
	return cmp.Or(names[code], code)
}

// scripts has the languages that are named by their script alone.
var scripts = map[string]*unicode.RangeTable{
	"ko": unicode.Hangul,
	"ar": unicode.Arabic,
	"he": unicode.Hebrew,
	"el": unicode.Greek,
	"hi": unicode.Devanagari,
	"th": unicode.Thai,
}

// Sample holds the evidence of a text. The zero value is empty.
type Sample struct {
	splitter         units.Splitter
	han, kana, words int
	scores           map[string]float64 // by code
}

const (
	maxBytes   = 2000 // that are read of a sentence
	partWeight = 0.5  // of an ending or a part, against a whole word
)

// Add takes in a sentence.
func (s *Sample) Add(sentence []string) {
	if s.scores == nil {
		s.scores = map[string]float64{}
	}
	text := s.splitter.Text(sentence)
	var word []rune
	for _, r := range string(text[:min(len(text), maxBytes)]) + " " {
		class := units.ClassOf(r)
		if class == units.Word {
			word = append(word, unicode.ToLower(r))
			continue
		}
		if len(word) > 0 {
			s.addWord(word)
			word = word[:0]
		}
		switch class {
		case units.Han:
			s.han++
			s.credit("*"+string(r), 1)
		case units.Hiragana, units.Katakana:
			s.kana++
		case units.Unspaced:
			s.addWord([]rune{r})
		}
	}
}

func (s *Sample) addWord(word []rune) {
	s.words++
	for code, script := range scripts {
		if word[0] > unicode.MaxLatin1 && unicode.Is(script, word[0]) {
			s.scores[code]++
			return
		}
	}
	if s.credit(string(word), 1) {
		return
	}
	for i := range word {
		if i > 1 && len(word)-i <= len("ningen") {
			s.credit("-"+string(word[i:]), partWeight)
		}
		s.credit("*"+string(word[i]), partWeight)
		if i > 0 {
			s.credit("*"+string(word[i-1:i+1]), partWeight)
		}
	}
}

// credit shares a weight among the languages that have a mark, and reports whether any has.
func (s *Sample) credit(mark string, weight float64) bool {
	_, marks := known()
	codes := marks[mark]
	for _, code := range codes {
		s.scores[code] += weight / float64(len(codes))
	}
	return len(codes) > 0
}

// Language returns the code of the text's language, or "" if it is unsure.
func (s *Sample) Language() string {
	if characters := s.han + s.kana; characters > 0 && 2*characters >= s.words && s.scores["ko"] < float64(s.han)/4+1 {
		return s.chineseOrJapanese()
	}
	codes := slices.Sorted(maps.Keys(s.scores))
	codes = slices.DeleteFunc(codes, func(code string) bool { return code == "zh" || code == "ja" })
	slices.SortStableFunc(codes, func(a, b string) int { return cmp.Compare(s.scores[b], s.scores[a]) })
	codes = append(codes, "", "")
	best, second := s.scores[codes[0]], s.scores[codes[1]]
	const minLead, minShare = 0.45, 0.06
	if best-second < minLead || best < minShare*float64(s.words) {
		return ""
	}
	return codes[0]
}

func (s *Sample) chineseOrJapanese() string {
	const longRun = 12 // Japanese seldom has so many characters with no kana
	chinese, japanese := s.scores["zh"], s.scores["ja"]
	switch {
	case 10*s.kana > s.han && float64(s.kana) >= 2*chinese, japanese > chinese:
		return "ja"
	case chinese > japanese, s.han >= longRun:
		return "zh"
	}
	return ""
}
