package tune

import (
	"slices"

	"tenserank/rerank/internal/search"
	"tenserank/tense"
)

// point is a setting of the weights and what the document search makes of it.
type point struct {
	weights []float64
	scores  []float64 // of each hypothesis, without Fm
	choices []int     // a hypothesis for each sentence
	Tally
}

func (s *Set) newPoint(weights []float64) *point {
	at := &point{weights: slices.Clone(weights), scores: slices.Clone(s.Base)}
	for d, column := range s.Columns {
		for i, v := range column.Values {
			at.scores[i] += float64(weights[d] * v)
		}
	}
	s.choose(at)
	return at
}

// move makes to a copy of from in which column d has the given weight.
func (s *Set) move(to, from *point, d int, weight float64) {
	to.weights, to.scores = append(to.weights[:0], from.weights...), append(to.scores[:0], from.scores...)
	to.weights[d] = weight
	change, values := weight-from.weights[d], s.Columns[d].Values
	scores := to.scores[:len(values)]
	for i, v := range values {
		scores[i] += float64(change * v)
	}
	s.choose(to)
}

func (s *Set) fmWeight(at *point) float64 {
	if s.Fm < 0 {
		return 0
	}
	return at.weights[s.Fm]
}

func (s *Set) options(at *point, sentence int) (o search.Options) {
	for i := s.Starts[sentence]; i < s.Starts[sentence+1]; i++ {
		o.Offer(i, s.Main[i], at.scores[i])
	}
	return o
}

// choose runs the document search.
func (s *Set) choose(at *point) {
	searcher := search.New(s.Chain, s.Greedy)
	at.choices, at.Tally = at.choices[:0], Tally{}
	for sentence, newDocument := range s.NewDocument {
		if newDocument {
			at.choices = searcher.EndDocument(at.choices)
		}
		o := s.options(at, sentence)
		at.choices = searcher.Add(&o, s.fmWeight(at), at.choices)
	}
	at.choices = searcher.EndDocument(at.choices)
	for _, i := range at.choices {
		s.Add(&at.Tally, i)
	}
}

// fmValues returns, for each sentence and main tense, what Fm would give the
// document if that sentence alone changed its choice, up to a constant. Greedy
// search does not see the effect on later sentences.
func (s *Set) fmValues(at *point, dst [][tense.Count]float64) [][tense.Count]float64 {
	sentences := len(s.NewDocument)
	dst = append(dst[:0], make([][tense.Count]float64, sentences)...)
	state := 0
	for n := 0; s.Fm >= 0 && n < sentences; n++ {
		if s.NewDocument[n] {
			state = 0
		}
		row := &s.Chain[state]
		state = row.Next[s.Main[at.choices[n]]]
		dst[n] = row.Value
		for t := 0; !s.Greedy && t < tense.Count; t++ {
			changed, kept := row.Next[t], state
			for later := n + 1; changed != kept && later < sentences && !s.NewDocument[later]; later++ {
				main := s.Main[at.choices[later]]
				dst[n][t] += s.Chain[changed].Value[main] - s.Chain[kept].Value[main]
				changed, kept = s.Chain[changed].Next[main], s.Chain[kept].Next[main]
			}
		}
	}
	return dst
}
