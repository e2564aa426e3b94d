package loglinear

import (
	"math"

	"tenserank/tense"
)

// row holds a weight, a score or a gradient for each tense.
type row [tense.Count]float32

// verbScore is the place in a unit's row that no tense needs. It scores that the
// unit gives a verb at all, or the main verb, in whatever tense.
const verbScore = tense.Unknown

func (r *row) add(other row) {
	r[0] += other[0]
	r[1] += other[1]
	r[2] += other[2]
	r[3] += other[3]
}

func (r row) times(x float32) row { return row{r[0] * x, r[1] * x, r[2] * x, r[3] * x} }

func exp(x float32) float32 { return float32(math.Exp(float64(x))) }

// tenses returns the probabilities of present, past and future.
func (r row) tenses() (p row) {
	top := max(r[tense.Present], r[tense.Past], r[tense.Future])
	var total float32
	for t := tense.Present; t < tense.Count; t++ {
		p[t] = exp(r[t] - top)
		total += p[t]
	}
	return p.times(1 / total)
}

// weights is a table of rows, indexed by features' hashes.
type weights interface {
	sum(features []uint32) row
}

func slot(feature uint32, rows int) int { return int(uint64(feature) * uint64(rows) >> 32) }

// scorer holds the features of some of a sentence's units, in groups, and their scores.
type scorer struct {
	sentence
	cues   []cue // for each unit
	chosen []int // the units that are scored, in order

	hashes   []uint32
	whole    group
	windows  []group // for each chosen unit
	contexts []group // for each clause; empty if it has no chosen unit

	scores []row // for each chosen unit
	bag    row   // of the whole sentence
}

// group is a range of hashes.
type group struct{ start, end int }

func (s *scorer) of(g group) []uint32 { return s.hashes[g.start:g.end] }

// extract computes the features of the chosen units, with those of the cues or without.
func (s *scorer) extract(cued bool) {
	h := s.features(s.hashes[:0], ofSentence, s.last, s.last)
	if cued {
		h = s.features(h, ofCuedSentence, s.last, s.last)
	}
	h = s.features(h, inSentence, 0, len(s.units)-1)
	s.whole = group{0, len(h)}
	s.windows = s.windows[:0]
	s.contexts = append(s.contexts[:0], make([]group, len(s.clauses))...)
	for _, unit := range s.chosen {
		start := len(h)
		h = s.features(h, inWindow, unit, unit)
		if cued {
			h = s.features(h, inCuedWindow, unit, unit)
		}
		s.windows = append(s.windows, group{start, len(h)})

		number := s.clauseOf[unit]
		if s.contexts[number] == (group{}) {
			c := s.clauses[number]
			start = len(h)
			h = s.features(h, ofClause, c.last, c.last)
			h = s.features(h, inClause, c.start, c.last)
			s.contexts[number] = group{start, len(h)}
		}
	}
	s.hashes = h
}

// score sums for each chosen unit its window, its clause and the sentence's tenses.
func (s *scorer) score(w weights) {
	s.bag = w.sum(s.of(s.whole))
	s.scores = s.scores[:0]
	var context row
	for k, unit := range s.chosen {
		if k == 0 || s.clauseOf[unit] != s.clauseOf[s.chosen[k-1]] {
			context = s.bag
			context[verbScore] = 0
			context.add(w.sum(s.of(s.contexts[s.clauseOf[unit]])))
		}
		scores := w.sum(s.of(s.windows[k]))
		scores.add(context)
		s.scores = append(s.scores, scores)
	}
}

// joint turns the scores into P(unit, tense), and returns the sums over the
// units. A sentence with no main verb has no such unit, so Unknown is only in the sums.
func (s *scorer) joint() (main row) {
	top := s.bag[tense.Unknown]
	for k := range s.scores {
		r := &s.scores[k]
		for t := tense.Present; t < tense.Count; t++ {
			r[t] += r[verbScore]
			top = max(top, r[t])
		}
		r[verbScore] = 0
	}
	main[tense.Unknown] = exp(s.bag[tense.Unknown] - top)
	for k := range s.scores {
		r := &s.scores[k]
		for t := tense.Present; t < tense.Count; t++ {
			r[t] = exp(r[t] - top)
		}
		main.add(*r)
	}
	scale := 1 / (main[0] + main[1] + main[2] + main[3])
	for k, r := range s.scores {
		s.scores[k] = r.times(scale)
	}
	return main.times(scale)
}

// scoreVerbs scores every unit by the model of single verbs, and sets the cues.
func (s *scorer) scoreVerbs(w weights) {
	s.chosen = s.chosen[:0]
	for i := range s.units {
		s.chosen = append(s.chosen, i)
	}
	s.extract(false)
	s.score(w)
	s.cues = cuesOf(s.scores, s.cues)
}

// scoreMain returns the probabilities of the main tense, given the cues.
func (s *scorer) scoreMain(w weights) row {
	s.chosen = s.addCues(s.cues, s.chosen[:0])
	s.extract(true)
	s.score(w)
	return s.joint()
}
