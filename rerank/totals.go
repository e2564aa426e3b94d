package rerank

import (
	"math"
	"slices"

	"tenserank/features"
	"tenserank/nbest"
)

// baseWeights returns the weights whose sum over the decoder's features takes
// the place of the total, or nil where the total counts.
//
// The totals of a list that was reranked before hold the tense features, which
// must not count twice. A list that only has those features added looks the
// same, so the totals are fitted to the features to tell the two apart.
func (r *run) baseWeights(first *nbest.Hypothesis) *Weights {
	switch {
	case r.Weights == nil || first == nil:
		return nil
	case len(r.Weights.Decoder) > 0:
		return r.Weights
	case len(tenseValues(first)) == 0:
		return nil
	}
	columns := newLayout(first)
	sample, n := r.sampleTotals(columns, len(tenseValues(first))), len(columns.names)
	if !sample.varies {
		return nil
	}
	plainError := sample.plain.meanError(sample.plain.weights(n))
	if len(sample.plain.rows) > n && plainError < exactFit {
		return nil
	}
	fit, width := &sample.alike, n
	if len(fit.rows) <= 2*n {
		fit, width = &sample.full, n+len(tenseValues(first))
	}
	if weights := fit.weights(width); len(fit.rows) > width && fit.meanError(weights) < plainError/4 {
		r.notef("the totals of %s hold tense features already, so the decoder's own are worked out from its features", r.list.Name())
		return &Weights{Decoder: named(columns.names, weights)}
	}
	r.notef("warning: %s has tense features already; if it was written by --sorted, they count twice, so rerank the decoder's own list", r.list.Name())
	return nil
}

const (
	sampledSentences = 50
	exactFit         = 1e-3 // a mean error that the rounding of the list's numbers explains
)

// sample is the totals and features of the first sentences, in three forms.
type sample struct {
	plain recovery // with the decoder's features
	full  recovery // with the tense features too
	// alike compares only hypotheses with equal tense features, so it gives the
	// decoder's weights even where the tense weights changed from sentence to sentence.
	alike  recovery
	varies bool // the tense features differ within a sentence
}

// sampleTotals takes the decoder's columns, and the number of tense features on a line.
func (r *run) sampleTotals(columns *layout, width int) (s sample) {
	sentences := sampledSentences
	if r.Search == Greedy { // the next may not have been written yet
		sentences = len(r.ahead)
	}
	row := make([]float64, len(columns.names))
	for n := 0; n < sentences && r.peek(n) != nil; n++ {
		hypotheses := r.ahead[n].Hypotheses
		for k := range hypotheses {
			h := &hypotheses[k]
			values := tenseValues(h)
			if _, err := columns.fill(h, row); err != nil || len(values) != width {
				break
			}
			s.plain.add(k, row, h.Total)
			s.full.add(k, slices.Concat(row, values), h.Total)
			if slices.Equal(values, tenseValues(&hypotheses[0])) {
				s.alike.add(k, row, h.Total)
			} else {
				s.varies = true
			}
		}
	}
	return s
}

// tenseValues returns the tense features that an earlier run added to a line.
func tenseValues(h *nbest.Hypothesis) (values []float64) {
	for _, f := range h.Features(nil) {
		if _, ours := features.Lookup(f.Name); ours {
			values = append(values, f.Value)
		}
	}
	return values
}

// meanError says how far the weights are from explaining the totals, from 0 to 1.
// Each hypothesis's error counts as a share of the size of its terms, so that a
// penalty that the list does not print spoils only a few.
func (r *recovery) meanError(weights []float64) float64 {
	sum, counted := 0.0, 0
	for _, row := range r.rows {
		residual, size := row[len(weights)], math.Abs(row[len(weights)])
		for i, w := range weights {
			residual -= w * row[i]
			size += math.Abs(w * row[i])
		}
		if size > 0 && math.Abs(residual) < unprintedPenalty {
			sum += math.Abs(residual) / size
			counted++
		}
	}
	return sum / float64(max(counted, 1))
}

// unprintedPenalty is half of what Moses takes from the total for an unknown word.
const unprintedPenalty = 50
