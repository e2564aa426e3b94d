package rerank

import (
	"slices"

	"tenserank/features"
)

// Builtin returns relative weights for a set of features.
func Builtin(use features.Set, scale features.Scale) *Weights {
	w := &Weights{Features: use, Relative: true, Scale: scale}
	all := features.Vector{features.Fs: 0.1, features.Fstar: 0.1, features.Fm: 1}
	for f := range use.All() {
		w.Tense[f] = all[f]
	}
	return w
}

// spread measures how far apart a sentence's totals lie: their median distance
// from the best, which a few hypotheses with an unknown word's penalty do not
// move. Where that is 0 it is the mean distance, and where all are equal, 1.
// It reorders totals.
func spread(totals []float64) float64 {
	if len(totals) == 0 {
		return 1
	}
	slices.Sort(totals)
	best := totals[len(totals)-1]
	if median := best - totals[(len(totals)-1)/2]; median > minSpread {
		return median
	}
	sum := 0.0
	for _, t := range totals {
		sum += best - t
	}
	if mean := sum / float64(len(totals)); mean > minSpread {
		return mean
	}
	return 1
}

// minSpread keeps a total divided by its spread finite.
const minSpread = 1e-100
