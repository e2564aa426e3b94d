package tune

import (
	"slices"

	"tenserank/rerank/internal/search"
	"tenserank/tense"
)

// point is a setting of the weights and what the document search makes of it.
type point struct {
	weights []float64
	scores  [][]float64 // of each sentence's hypotheses, without Fm
	outcome
}

// outcome is the result of the document search.
type outcome struct {
	choices []int // a hypothesis for each sentence
	Tally
}

// place moves a point, which may be new, to the given weights.
func (s *Set) place(at *point, weights []float64) {
	at.weights = slices.Clone(weights)
	for n := range s.sentences {
		sentence := &s.sentences[n]
		if n == len(at.scores) {
			at.scores = append(at.scores, make([]float64, len(sentence.main)))
		}
		clear(at.scores[n])
		copy(at.scores[n], sentence.base)
		for d, weight := range weights {
			addScaled(at.scores[n], weight, sentence.column(d))
		}
	}
	s.choose(&at.outcome, s.fmWeight(at), func(n int) search.Options { return s.sentences[n].options(at.scores[n], 0, nil) })
}

// addScaled rounds each product, so that the sums are the same on every machine.
func addScaled(scores []float64, weight float64, values []float32) {
	scores = scores[:len(values)]
	for i, v := range values {
		scores[i] += float64(weight * float64(v))
	}
}

// try finds the outcome if column d had the given weight.
func (s *Set) try(out *outcome, at *point, d int, weight float64) {
	fmWeight := s.fmWeight(at)
	if d == s.Fm {
		fmWeight = weight
	}
	s.choose(out, fmWeight, func(n int) search.Options {
		sentence := &s.sentences[n]
		return sentence.options(at.scores[n], weight-at.weights[d], sentence.column(d))
	})
}

// move gives column d a weight whose outcome try has found. It keeps a copy of that.
func (s *Set) move(at *point, d int, weight float64, out *outcome) {
	for n := range s.sentences {
		addScaled(at.scores[n], weight-at.weights[d], s.sentences[n].column(d))
	}
	at.weights[d] = weight
	at.choices, at.Tally = append(at.choices[:0], out.choices...), out.Tally
}

func (s *Set) fmWeight(at *point) float64 {
	if s.Fm < 0 {
		return 0
	}
	return at.weights[s.Fm]
}

// options offers each hypothesis with its score plus change times its value.
func (s *sentence) options(scores []float64, change float64, values []float32) (o search.Options) {
	scores = scores[:len(s.main)]
	if values == nil {
		for i, main := range s.main {
			o.Offer(i, main%tense.Count, scores[i])
		}
		return o
	}
	values = values[:len(s.main)]
	for i, main := range s.main {
		o.Offer(i, main%tense.Count, scores[i]+float64(change*float64(values[i])))
	}
	return o
}

// choose runs the document search.
func (s *Set) choose(out *outcome, fmWeight float64, options func(sentence int) search.Options) {
	chain := s.Chain
	if fmWeight == 0 {
		chain = search.Chain{{}} // the same choices, found sooner
	}
	searcher := search.New(chain, s.Greedy)
	out.choices, out.Tally = out.choices[:0], Tally{}
	for n := range s.sentences {
		if s.sentences[n].newDocument {
			out.choices = searcher.EndDocument(out.choices)
		}
		o := options(n)
		out.choices = searcher.Add(&o, fmWeight, out.choices)
	}
	out.choices = searcher.EndDocument(out.choices)
	for n, choice := range out.choices {
		tally := s.tally(n, choice)
		out.Add(&tally)
	}
}

// fmValues returns, for each sentence and main tense, what Fm would give the
// document if that sentence alone changed its choice, up to a constant. Greedy
// search does not see the effect on later sentences.
func (s *Set) fmValues(at *point, dst [][tense.Count]float64) [][tense.Count]float64 {
	dst = append(dst[:0], make([][tense.Count]float64, len(s.sentences))...)
	chosen := func(n int) tense.Tense { return s.sentences[n].main[at.choices[n]] }
	inDocument := func(n int) bool { return n < len(s.sentences) && !s.sentences[n].newDocument }
	state := 0
	for n := 0; s.Fm >= 0 && n < len(s.sentences); n++ {
		if !inDocument(n) {
			state = 0
		}
		row := &s.Chain[state]
		state = row.Next[chosen(n)]
		dst[n] = row.Value
		for t := 0; !s.Greedy && t < tense.Count; t++ {
			changed, kept := row.Next[t], state
			for later := n + 1; changed != kept && inDocument(later); later++ {
				main := chosen(later)
				dst[n][t] += s.Chain[changed].Value[main] - s.Chain[kept].Value[main]
				changed, kept = s.Chain[changed].Next[main], s.Chain[kept].Next[main]
			}
		}
	}
	return dst
}
