package format1

import (
	"html"
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"tenserank/tense"
)

// The features of a source model are hashes. The hashing and the templates in
// this file are part of the format, and must not change.

// word is what the features need of a word. Its ends stand in for the
// morphology of any language: endings in German, single characters in Chinese.
type word struct {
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

// newWord folds case, escapes, accents' encodings, digits and the shapes of punctuation.
func newWord(text string) word {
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
	chars := []rune(text)
	head := func(n int) uint32 { return hashString(string(chars[:min(n, len(chars))])) }
	tail := func(n int) uint32 { return hashString(string(chars[max(len(chars)-n, 0):])) }
	return word{hashString(text), head(1), head(2), tail(1), tail(2), tail(3), punct}
}

// sentence is the features of a sentence at three levels.
type sentence struct {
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

func (s *sentence) window(i int) []uint32 {
	if s.cued {
		return s.windows[i*windowSize:][:windowSize]
	}
	return s.windows[i*windowSize:][:wordFeatures]
}

func (s *sentence) clause(c int) []uint32 {
	if c == 0 {
		return s.clauses[:s.ends[0]]
	}
	return s.clauses[s.ends[c-1]:s.ends[c]]
}

// set computes the features of a sentence, reusing the slices.
func (s *sentence) set(words []word) {
	at := func(i int) *word {
		if i < 0 || i >= len(words) {
			return &word{punct: true}
		}
		return &words[i]
	}
	n := len(words)
	length := uint32(min(n/4, 8))
	s.bag = append(s.bag[:0],
		0,                                 // bias
		mix(1, at(n-1).form),              // last word
		mix(2, length),                    // length
		mix(mix(3, at(n-1).form), length), // last word and length
		mix(4, at(0).form))                // first word
	s.clauses, s.ends, s.clauseOf, s.windows = s.clauses[:0], s.ends[:0], s.clauseOf[:0], s.windows[:0]
	s.places, s.cued = s.places[:0], false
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
		s.clauses = append(s.clauses,
			mix(10, place), // place of the clause
			mix(mix(11, at(start-1).form), words[end].form),      // punctuation round it
			mix(mix(12, words[start].form), min(place>>2, 1)),    // its first word, and whether it is the first clause
			mix(mix(13, place), uint32(min((end-start+1)/2, 6))), // its place and length
			mix(14, at(end-1).form),                              // its last word
			mix(15, at(end-1).last2),                             // that word's ending
			mix(16, at(end+1).form))                              // first word of the next clause
		for i := start; i <= end; i++ {
			w, prev, next := &words[i], at(i-1), at(i+1)
			s.bag = append(s.bag,
				mix(5, w.form),             // any word
				mix(6, w.last2),            // any ending
				mix(mix(7, w.form), place)) // any word and its clause's place
			s.clauses = append(s.clauses,
				mix(17, w.form),                 // any word of the clause
				mix(mix(18, prev.form), w.form), // any bigram
				mix(19, w.last))                 // any last character
			s.clauseOf = append(s.clauseOf, len(s.ends))
			s.windows = append(s.windows,
				mix(20, w.form),                 // word
				mix(21, w.first),                // first character
				mix(22, w.last),                 // last character
				mix(23, w.last2),                // last two
				mix(24, w.last3),                // last three
				mix(mix(25, w.first2), w.last),  // first two and last
				mix(26, prev.form),              // word before
				mix(27, next.form),              // word after
				mix(28, at(i-2).form),           // second word before
				mix(29, at(i+2).form),           // second word after
				mix(mix(30, prev.form), w.form), // left bigram
				mix(mix(31, w.form), next.form), // right bigram
				mix(32, prev.last),              // ending before
				mix(33, next.last2),             // ending after
				mix(mix(34, uint32(min(i-start, 6))), uint32(min(end-i, 3))), // position in the clause
				mix(35, uint32(min(i, 12+i/6))),                              // position in the sentence
				mix(mix(36, w.form), place),                                  // word and its clause's place
				mix(mix(37, w.form), at(end-1).last))                         // word and its clause's last character
			s.windows = append(s.windows, make([]uint32, windowSize-wordFeatures)...)
		}
		s.ends, s.places = append(s.ends, len(s.clauses)), append(s.places, place)
		if words[end].form == hashString(`"`) {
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
func (s *sentence) addCues(words []word, cues []cue) {
	var verbs []uint32 // the cues of the likely verbs, without their likelihood
	strongest := cue(0)
	for _, c := range cues {
		strongest = max(strongest, c)
		if c.finite() {
			verbs = append(verbs, uint32(c&15))
		}
	}
	verb := func(n int) uint32 {
		if n < 0 || n >= len(verbs) {
			return 0
		}
		return verbs[n]
	}
	s.bag = append(s.bag,
		mix(40, uint32(strongest)),          // cue of the likeliest verb
		mix(41, uint32(min(len(verbs), 5))), // number of verbs
		mix(42, verb(0)),                    // first verb
		mix(43, verb(len(verbs)-1)))         // last verb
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
			mix(44, uint32(c)),                                  // cue
			mix(mix(45, likelihood), rank),                      // rank among the verbs
			mix(mix(46, likelihood), place<<2|min(inClause, 2)), // rank in the clause
			mix(mix(47, likelihood), words[start].form),         // first word of the clause
			mix(mix(48, uint32(c)), verb(before-1)&3),           // tense of the verb before
			mix(mix(49, uint32(c)), verb(after)&3),              // tense of the verb after
			mix(mix(50, words[i].form), rank),                   // word and rank
		})
		before, inClause = after, inClause+uint32(after-before)
	}
	s.cued = true
}
