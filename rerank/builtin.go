package rerank

import (
	"cmp"
	"slices"

	"tenserank/features"
	"tenserank/internal/words"
	"tenserank/tense"
)

// situation is what picks a row of the built-in weights.
type situation struct {
	decoder Decoder
	source  bool // the sentence's source has tenses
	scale   features.Scale
}

type row map[features.Feature]float64

// Short names, for the table.
const (
	fs, fstar, fm = features.Fs, features.Fstar, features.Fm
	ft, fv, edits = features.Ft, features.Fv, features.Edits
	fd, cn, ct    = features.Fd, features.Cn, features.Ct
	fw            = features.Fw
)

// builtinWeights were chosen on development sets; see docs/reranking.md. Those
// for a neural decoder serve both scales.
var builtinWeights = map[situation]row{
	{Statistical, false, features.Log}:  {fs: 0.4, fstar: 0.4, fm: 0.7, edits: -0.5, ct: 0.25, fw: 1},
	{Statistical, true, features.Log}:   {fs: 0.3, fstar: 0.3, fm: 0.2, ft: 3.5, fv: 0.4, edits: -0.6, ct: 0.2},
	{Statistical, false, features.Prob}: {fs: 2, fstar: 2, fm: 2, edits: -1},
	{Statistical, true, features.Prob}:  {fs: 1, fstar: 1, fm: 0.5, ft: 5, fv: 1, edits: -1},
	{Neural, false, features.Log}:       {fm: 1, edits: -1, fd: 2, ct: 4},
	{Neural, true, features.Log}:        {fm: 1, ft: 1.5, edits: -1, fd: 2, ct: 4},
}

const (
	// unscoredCn is the weight of Cn where it stands in for the decoder's score.
	unscoredCn = 20
	// Running news has few titles and few futures, so Fm speaks against both. Where
	// neither a source nor a consensus speaks for them, these are the weight of Fd.
	keepFragment = 4  // a title or a short phrase with no main verb
	keepTitle    = 1  // a title with one
	keepFuture   = 2  // a sentence in the future
	keepVerbless = -1 // a long sentence with a final stop, which has mostly lost its verb
)

// builtinFor returns the built-in weights for a sentence.
func builtinFor(s *Sentence, scale features.Scale) *Weights {
	source := s.Features&sourceFeatures != 0 && s.Source != nil && s.Source.Tenses != nil
	if s.Decoder == Neural {
		scale = features.Log
	}
	w := &Weights{}
	for f, weight := range builtinWeights[situation{s.Decoder, source, scale}] {
		w.Set(f, weight)
	}
	if s.Unscored && len(s.Candidates) > 1 && !s.Candidates[1].Variant {
		w.Set(cn, unscoredCn)
		w.Set(fd, 0) // no candidate is the decoder's own choice
	}
	if !source && s.Decoder == Statistical {
		w.Set(fd, protection(&s.Candidates[s.Baseline()]))
	}
	return w
}

// protection returns what it costs to leave a candidate's main tense.
func protection(c *features.Candidate) float64 {
	switch {
	case c.Tense == tense.Unknown && words.IsFullSentence(c.Text):
		return keepVerbless
	case c.Tense == tense.Unknown:
		return keepFragment
	case c.Tense == tense.Future:
		return keepFuture
	case !words.EndsInStop(c.Text):
		return keepTitle
	}
	return 0
}

// Builtin returns the built-in weights for a set of features, or with the empty
// set and scale for whatever a Config turns out to use. They are relative.
//
// Tense shows the weights for a statistical decoder. As long as it is not
// changed, a run takes those that suit its decoder and each sentence.
func Builtin(use features.Set, scale features.Scale) *Weights {
	row := builtinWeights[situation{Statistical, use&sourceFeatures != 0, cmp.Or(scale, features.Log)}]
	w := &Weights{Features: use, Relative: true, Scale: scale}
	for f := range use.All() {
		w.Set(f, row[f])
	}
	return w
}

// isBuiltin reports whether the weights are as Builtin returns them.
func (w *Weights) isBuiltin() bool {
	if w == nil || !w.Relative || w.Decoder != nil {
		return false
	}
	own := Builtin(w.Features, w.Scale)
	return w.Tense == own.Tense && w.more == own.more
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
