package transfer

import (
	"html"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"tenserank/tense"
)

// The features of a source model are hashes. The hashing and the templates in
// this file are part of the model's format: a change needs a new version.

// sourceWord is what the features need of a word. Its ends stand in for the
// morphology of any language: endings in German, single characters in Chinese.
type sourceWord struct {
	form, first, first2, last, last2, last3 uint32
	punct                                   bool
}

func hashString(s string) uint32 {
	h := uint32(2166136261) // FNV-1a
	for i := range len(s) {
		h = (h ^ uint32(s[i])) * 16777619
	}
	return h
}

func mix(a, b uint32) uint32 {
	h := (uint64(a)<<32 | uint64(b)) * 0x9e3779b97f4a7c15
	h = (h ^ h>>32) * 0xd6e8feb86659fd93
	return uint32(h >> 32)
}

// newSourceWord folds case, escapes, accents' encodings, digits and the shapes of punctuation.
func newSourceWord(text string) sourceWord {
	punct := true
	text = strings.Map(func(r rune) rune {
		if r >= '！' && r <= '～' {
			r -= '！' - '!'
		}
		punct = punct && unicode.IsPunct(r)
		switch {
		case unicode.IsDigit(r):
			return '0'
		case strings.ContainsRune("“”„«»「」", r):
			return '"'
		case r == '。':
			return '.'
		}
		return unicode.ToLower(r)
	}, norm.NFC.String(html.UnescapeString(text)))
	head := func(n int) uint32 {
		end := 0
		for ; n > 0; n-- {
			_, size := utf8.DecodeRuneInString(text[end:])
			end += size
		}
		return hashString(text[:end])
	}
	tail := func(n int) uint32 {
		start := len(text)
		for ; n > 0; n-- {
			_, size := utf8.DecodeLastRuneInString(text[:start])
			start -= size
		}
		return hashString(text[start:])
	}
	return sourceWord{hashString(text), head(1), head(2), tail(1), tail(2), tail(3), punct}
}

// sourceSentence is the features of a sentence at three levels.
type sourceSentence struct {
	bag      []uint32 // of the whole sentence
	clauses  []uint32 // of each clause in turn; a clause ends at punctuation
	ends     []int    // of each clause in clauses
	clauseOf []int    // for each word
	windows  []uint32 // windowSize for each word
	places   []uint32 // of each clause: its number, whether it is quoted, and whether it is the last
	cued     bool     // the windows are complete
}

// A word's window has features of the words round it, and then of their cues.
const wordFeatures, windowSize = 18, 25

func (s *sourceSentence) window(word int) []uint32 {
	if s.cued {
		return s.windows[word*windowSize:][:windowSize]
	}
	return s.windows[word*windowSize:][:wordFeatures]
}

func (s *sourceSentence) clause(c int) []uint32 {
	if c == 0 {
		return s.clauses[:s.ends[0]]
	}
	return s.clauses[s.ends[c-1]:s.ends[c]]
}

// set computes the features of a sentence, reusing the slices.
func (s *sourceSentence) set(words []sourceWord) {
	at := func(i int) *sourceWord {
		if i < 0 || i >= len(words) {
			return &sourceWord{punct: true}
		}
		return &words[i]
	}
	n := len(words)
	length := uint32(min(n/4, 8))
	s.bag = append(s.bag[:0], 0, mix(1, at(n-1).form), mix(2, length), mix(mix(3, at(n-1).form), length), mix(4, at(0).form))
	s.clauses, s.ends, s.clauseOf, s.windows = s.clauses[:0], s.ends[:0], s.clauseOf[:0], s.windows[:0]

	s.places, s.cued = s.places[:0], false

	quote := newSourceWord(`"`).form
	quoted := uint32(0)
	for start := 0; start < n; {
		end := start // the clause's last word, which is its punctuation if it has any
		for end < n-1 && !words[end].punct {
			end++
		}
		place := uint32(min(len(s.ends), 3))<<2 | quoted<<1
		if end >= n-2 {
			place |= 1
		}
		opener, before, after := words[start].form, at(start-1).form, words[end].form
		s.clauses = append(s.clauses, mix(10, place), mix(mix(11, before), after), mix(mix(12, opener), min(place>>2, 1)),
			mix(mix(13, place), uint32(min((end-start+1)/2, 6))), mix(14, at(end-1).form), mix(15, at(end-1).last2), mix(16, at(end+1).form))
		for i := start; i <= end; i++ {
			w, prev, next := &words[i], at(i-1), at(i+1)
			s.bag = append(s.bag, mix(5, w.form), mix(6, w.last2), mix(mix(7, w.form), place))
			s.clauses = append(s.clauses, mix(17, w.form), mix(mix(18, prev.form), w.form), mix(19, w.last))
			s.clauseOf = append(s.clauseOf, len(s.ends))
			s.windows = append(s.windows,
				mix(20, w.form), mix(21, w.first), mix(22, w.last), mix(23, w.last2), mix(24, w.last3), mix(mix(25, w.first2), w.last),
				mix(26, prev.form), mix(27, next.form), mix(28, at(i-2).form), mix(29, at(i+2).form),
				mix(mix(30, prev.form), w.form), mix(mix(31, w.form), next.form),
				mix(32, prev.last), mix(33, next.last2),
				mix(mix(34, uint32(min(i-start, 6))), uint32(min(end-i, 3))), mix(35, uint32(min(i, 12+i/6))),
				mix(mix(36, w.form), place), mix(mix(37, w.form), at(end-1).last))
			s.windows = append(s.windows, make([]uint32, windowSize-wordFeatures)...)
		}
		if s.ends, s.places = append(s.ends, len(s.clauses)), append(s.places, place); after == quote {
			quoted ^= 1
		}
		start = end + 1
	}
}

// cue sums up what the model of single verbs says of a word: how likely it is to
// give a tense verb (bits 4 and up), how sure that verb's tense is (bits 2 and 3),
// and which it is. The model of the main verb reads these, and so learns from the
// order of the verbs even where it has never seen them.
type cue uint8

func cuesOf(words []Distribution) []cue {
	level := func(p float64, steps ...float64) (n cue) {
		for _, step := range steps {
			if p > step {
				n++
			}
		}
		return n
	}
	cues := make([]cue, len(words))
	for i, d := range words {
		finite, best := -math.Expm1(d[tense.Unknown]), d.Best()
		cues[i] = level(finite, 0.05, 0.15, 0.35, 0.6, 0.8)<<4 | level(math.Exp(d[best])/finite, 0.6, 0.8, 0.93)<<2 | cue(best)
	}
	return cues
}

func (c cue) finite() bool { return c>>4 >= 3 }

// addCues completes the features.
func (s *sourceSentence) addCues(words []sourceWord, cues []cue) {
	var verbs []uint32 // the cues of the likely verbs, without their likelihood
	strongest := cue(0)
	for _, c := range cues {
		if strongest = max(strongest, c); c.finite() {
			verbs = append(verbs, uint32(c&15))
		}
	}
	verb := func(n int) uint32 {
		if n < 0 || n >= len(verbs) {
			return 0
		}
		return verbs[n]
	}
	s.bag = append(s.bag, mix(40, uint32(strongest)), mix(41, uint32(min(len(verbs), 5))), mix(42, verb(0)), mix(43, verb(len(verbs)-1)))
	before, start, inClause := 0, 0, uint32(0) // likely verbs before this word; where its clause starts; those in it
	for i, c := range cues {
		if s.clauseOf[i] != s.clauseOf[start] {
			start, inClause = i, 0
		}
		after := before
		if c.finite() {
			after++
		}
		likelihood, place := uint32(c>>4), s.places[s.clauseOf[i]]
		rank := uint32(min(before, 3)<<2 | min(len(verbs)-after, 2))
		copy(s.windows[i*windowSize+wordFeatures:], []uint32{
			mix(44, uint32(c)), mix(mix(45, likelihood), rank), mix(mix(46, likelihood), place<<2|min(inClause, 2)),
			mix(mix(47, likelihood), words[start].form), mix(mix(48, uint32(c)), verb(before-1)&3), mix(mix(49, uint32(c)), verb(after)&3),
			mix(mix(50, words[i].form), rank),
		})
		before, inClause = after, inClause+uint32(after-before)
	}
	s.cued = true
}
