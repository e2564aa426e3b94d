package setup

import (
	"tenserank/features"
	"tenserank/internal/testset"
	"tenserank/rerank"
	"tenserank/transfer"
)

// watcher follows a run, to point out a user's likely slips at its end.
type watcher struct {
	*Setup
	texts     *testset.Check
	used      features.Set // the features that counted for some sentence
	decoder   rerank.Decoder
	predicted bool // some sentence's source had tenses
}

func (w *watcher) watch(s *rerank.Sentence) {
	w.decoder = s.Decoder
	for k := range s.Candidates {
		c := &s.Candidates[k]
		if w.Options.Systems != nil && !c.Variant {
			w.texts.Add(c.Place(), s.Index, c.Text)
		} else if k == 0 {
			w.texts.Add(0, s.Index, c.Text)
		}
	}
	for f := range s.Features.All() {
		// Of the built-in weights some are 0. Features are otherwise computed to be printed or tuned.
		if weights := w.Config.Weights; weights == nil || !weights.Relative || s.Weight(f) != 0 {
			w.used |= features.SetOf(f)
		}
	}
	w.predicted = w.predicted || s.Source != nil && s.Source.Tenses != nil
}

func (w *watcher) report() {
	for _, warning := range w.texts.Warnings() {
		w.notef("warning: %s", warning)
	}
	if w.Options.Given == nil {
		return
	}
	o, has := w.Options, w.used.Has
	parses := w.Config.Source.Parses
	german := len(parses) > 0 && transfer.IsGerman(parses)
	for _, flag := range []struct {
		name  string
		works bool
		why   string
	}{
		{"intra", has(features.Fs), "Fs plays no part"},
		{"intra-main", has(features.Fstar), "Fstar plays no part; name it in --features"},
		{"inter", has(features.Fm), "Fm plays no part"},
		{"model", has(features.Fs) || has(features.Fstar) || has(features.Fm), "none of Fs, Fstar and Fm plays a part"},
		{"skip-quotes", has(features.Fs) || has(features.Fstar), "neither Fs nor Fstar plays a part"},
		{"search", has(features.Fm) || o.Search == rerank.Greedy, "Fm plays no part"},
		{"docs", has(features.Fm) || w.predicted, "neither Fm nor a source model plays a part"},
		{"rules", german, "there is no German --source-parse"},
		{"lexicon", german, "there is no German --source-parse"},
		{"source", o.BuiltinSource || o.SourceModel != "" || o.SourceParse != "" || o.SourceLines != nil, "there is no --source-model"},
		{"tokenize", len(o.Refs) > 0, "there is no --ref"},
		{"lowercase", len(o.Refs) > 0, "there is no --ref"},
	} {
		if o.Given(flag.name) && !flag.works {
			w.notef("warning: --%s has no effect, since %s", flag.name, flag.why)
		}
	}
}
