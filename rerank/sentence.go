package rerank

import (
	"cmp"
	"math"
	"slices"

	"tenserank/features"
	"tenserank/nbest"
	"tenserank/rerank/internal/search"
)

// Sentence is a sentence's list and the choice from it.
type Sentence struct {
	ID, Index int // as in nbest.List
	// Document is the id of its document, if it has one.
	Document string
	// NewDocument says that it is the first of its document.
	NewDocument bool
	// Unscored says that its candidates have no scores, and so equal standing.
	Unscored bool
	// Missing says that the list skips it. It then has one, empty, candidate.
	Missing bool
	// Candidates are in the decoder's order, or if they have no scores in that of
	// Cn. Any variants follow. Their Fm is given the choices for the earlier sentences.
	Candidates []features.Candidate
	// Base is each candidate's score without the tense features.
	Base []float64
	// Features is the set of tense features in use.
	Features features.Set
	// Weights are their weights for this sentence; see also Weight.
	Weights features.Vector
	// Decoder is the kind of decoder that the list is taken to come from.
	Decoder Decoder
	// Source is the sentence's source, or nil.
	Source *features.Source
	// Choice is the index of the chosen candidate.
	Choice int

	weights Weights      // all of them
	columns features.Set // those that Lines prints
	spread  float64      // of Base, for relative weights
	bytes   int64
	chain   search.Chain
	state   int // of the chain, before this sentence
}

// Score returns the score of a candidate.
func (s *Sentence) Score(candidate int) float64 {
	return s.Base[candidate] + s.weigh(&s.Candidates[candidate])
}

// Weight returns any feature's weight for this sentence.
func (s *Sentence) Weight(f features.Feature) float64 {
	if f < features.Fd {
		return s.Weights[f]
	}
	return s.weights.Of(f)
}

// Baseline returns the index of the candidate that would be chosen without
// regard to tense: the one with the highest total, or if there are no scores, Cn.
func (s *Sentence) Baseline() int {
	best := 0
	for k := range s.Candidates {
		if s.Candidates[k].Total > s.Candidates[best].Total {
			best = k
		}
	}
	return best
}

// Chosen returns the chosen candidate.
func (s *Sentence) Chosen() *features.Candidate { return &s.Candidates[s.Choice] }

// weigh rounds each product, so that no machine fuses it with the sum and the
// result is the same everywhere.
func (s *Sentence) weigh(c *features.Candidate) float64 {
	sum := 0.0
	for f := range featureCount {
		sum += float64(s.Weight(f) * c.Value(f))
	}
	return sum
}

// FmAfter returns the Fm that the next sentence's choice would have had, had a
// candidate of this one been chosen. For its sake, exact search may take a
// candidate that scores lower on its own.
func (s *Sentence) FmAfter(candidate int, next *Sentence) float64 {
	state := s.chain[s.state].Next[s.Candidates[candidate].Verbs.Main()]
	return s.chain[state].Value[next.Chosen().Verbs.Main()]
}

// Lines returns the sentence's list in its own order, with the tense features added.
func (s *Sentence) Lines() []string {
	return s.lines(func(a, b int) int {
		first, second := &s.Candidates[a], &s.Candidates[b]
		if first.Variant || second.Variant {
			return a - b
		}
		return first.Place() - second.Place()
	}, false)
}

// Sorted is Lines with the scores for totals: the choice first, then the rest
// by score. The first score need not be the highest; see FmAfter.
func (s *Sentence) Sorted() []string {
	ranks := make([]float64, len(s.Candidates))
	for k := range ranks {
		ranks[k] = s.Score(k)
	}
	ranks[s.Choice] = math.Inf(1)
	return s.lines(func(a, b int) int { return cmp.Compare(ranks[b], ranks[a]) }, true)
}

// lines writes the candidates in an order, with their scores for totals if rescored.
func (s *Sentence) lines(compare func(a, b int) int, rescored bool) []string {
	if s.Missing {
		return nil
	}
	order := make([]int, len(s.Candidates))
	for k := range order {
		order[k] = k
	}
	slices.SortStableFunc(order, compare)
	lines := make([]string, len(order))
	for i, k := range order {
		h := s.withFeatures(k)
		if rescored {
			h = h.WithTotal(s.Score(k))
		}
		lines[i] = h.String()
	}
	return lines
}

func (s *Sentence) withFeatures(candidate int) nbest.Hypothesis {
	c := &s.Candidates[candidate]
	add := make([]nbest.Feature, 0, len(c.Values))
	for f := range s.columns.All() {
		add = append(add, nbest.Feature{Name: f.String(), Value: c.Value(f)})
	}
	return c.WithFeatures(add)
}
