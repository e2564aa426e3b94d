package rerank

import (
	"slices"

	"tenserank/features"
)

// Builtin returns relative weights for a set of features. They come from a grid
// search on the zh-en and de-en development lists, for the best mean tense
// agreement that leaves the mean BLEU about where it was. Where the source
// speaks through Ft, the neighbours' tenses count for less.
func Builtin(use features.Set, scale features.Scale) *Weights {
	var all features.Vector // Fs, Fstar, Fm, Ft, Fv, Edits
	switch source := use.Has(features.Ft); {
	case source && scale == features.Prob:
		all = features.Vector{1, 1, 0.5, 5, 1, -1}
	case source:
		all = features.Vector{0.4, 0.4, 0.1, 1.5, 0.2, -0.5}
	case scale == features.Prob:
		all = features.Vector{2, 2, 2, 0, 2, -1}
	default:
		all = features.Vector{0.6, 0.6, 0.7, 0, 1, -0.5}
	}
	w := &Weights{Features: use, Relative: true, Scale: scale}
	for f := range use.All() {
		w.Tense[f] = all[f]
	}
	return w
}

// spread measures how far apart a sentence's totals lie: their median distance
// from the best, which a few hypotheses with an unknown word's penalty do not
// move. Where that is 0 it is the mean distance. It reorders totals.
func spread(totals []float64) float64 {
	if len(totals) == 0 {
		return 0
	}
	slices.Sort(totals)
	best := totals[len(totals)-1]
	if median := best - totals[(len(totals)-1)/2]; median > 0 {
		return median
	}
	sum := 0.0
	for _, t := range totals {
		sum += best - t
	}
	return sum / float64(len(totals))
}
