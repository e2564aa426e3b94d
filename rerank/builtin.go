package rerank

import (
	"slices"

	"tenserank/features"
)

// Builtin returns relative weights for a set of features, or with the empty set
// and scale for whatever a Config turns out to use. They come from a grid search
// on the zh-en and de-en development lists, for the best mean tense agreement
// that leaves the mean BLEU about where it was.
func Builtin(use features.Set, scale features.Scale) *Weights {
	const fs, fstar, fm, ft, fv, edits = features.Fs, features.Fstar, features.Fm, features.Ft, features.Fv, features.Edits
	var all features.Vector
	switch source := use.Has(ft); { // where the source speaks, the neighbours' tenses count for less
	case source && scale == features.Prob:
		all = features.Vector{fs: 1, fstar: 1, fm: 0.5, ft: 5, fv: 1, edits: -1}
	case source:
		all = features.Vector{fs: 0.4, fstar: 0.4, fm: 0.1, ft: 1.5, fv: 0.2, edits: -0.5}
	case scale == features.Prob:
		all = features.Vector{fs: 2, fstar: 2, fm: 2, fv: 2, edits: -1}
	default:
		all = features.Vector{fs: 0.6, fstar: 0.6, fm: 0.7, fv: 1, edits: -0.5}
	}
	w := &Weights{Features: use, Relative: true, Scale: scale}
	for f := range use.All() {
		w.Tense[f] = all[f]
	}
	return w
}

// isBuiltin reports whether the weights are as Builtin returns them.
func (w *Weights) isBuiltin() bool {
	return w != nil && w.Relative && w.Decoder == nil && w.Tense == Builtin(w.Features, w.Scale).Tense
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
