package rerank

import (
	"slices"

	"tenserank/features"
)

// advise notes what a user may not expect of a resolved configuration.
func (c *Config) advise() {
	if c.Source.Model != nil && !c.usesSource() {
		c.notef("the features are %s, so the source model is not used", c.Features)
	}
	if c.Source.Model == nil && c.Source.Sentences != nil && !c.Source.NoBuiltin && !c.sourceWanted {
		c.notef("the features are %s, so the source's tenses are not used", c.Features&^c.unasked)
	}
	if c.Features.Has(features.Edits) && !c.Variants {
		c.notef("Edits is among the features, but without --variants no hypothesis is rewritten")
	}
	c.adviseOnWeights()
	if c.Docs == nil && !c.inlineDocs && c.Features.Has(features.Fm) {
		c.notef("no --docs, so the list is taken as one document")
	}
}

// adviseOnWeights warns of given weights that can only do nothing, or harm.
func (c *Config) adviseOnWeights() {
	w := c.Weights
	if w == nil || c.builtin || c.tuning {
		return
	}
	if wrong := w.Harmful(); wrong != "" {
		c.notef("warning: %s", wrong)
	}
	zero := true
	for f := range w.Features.All() {
		zero = zero && w.Of(f) == 0
	}
	decoderZero := !slices.ContainsFunc(w.Decoder, func(d Weight) bool { return slices.Max(d.Values) != 0 || slices.Min(d.Values) != 0 })
	if zero && decoderZero && c.Features != features.None {
		c.notef("warning: every weight is 0, so the order stays as it is; use the built-in weights, or run score tune")
	} else if w.Features == 0 && c.Features != features.None {
		c.notef("the weights name no tense feature, so tense plays no part; add lines such as Fm= 0.1, or run score tune")
	}
}

// Harmful describes any tense weights that favour unlikely tenses, as tuning for
// BLEU alone often gives. It returns "" if there are none.
func (w *Weights) Harmful() string {
	var negative features.Set
	for f := range w.Features.All() {
		if w.Of(f) < 0 && f != features.Edits && f != features.Cn {
			negative |= features.SetOf(f)
		}
	}
	if negative == 0 {
		return ""
	}
	return "the weight of " + negative.String() + " is negative, which favours wrong tenses; tuning for BLEU alone often does that. " +
		"Tune the decoder for BLEU, then add the tense features with the built-in weights or score tune"
}
