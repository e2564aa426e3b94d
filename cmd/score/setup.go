package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"tenserank/features"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/ngram"
	"tenserank/rerank"
)

// setup is what the flags name, loaded.
type setup struct {
	config rerank.Config
	*set
}

// load reads everything but the list. Without --weights, config.Weights is nil.
func (o *listOptions) load(cmd *cobra.Command) (*setup, error) {
	if o.firstID < 0 || o.firstID > 1<<40 || o.n < 0 || o.n > nbest.MaxHypotheses {
		return nil, cli.Usagef("--first-id cannot be negative, and --n-best goes from 1 to %d", nbest.MaxHypotheses)
	}
	var asked features.Set
	if o.features != "" {
		var err error
		if asked, err = features.ParseSet(o.features); err != nil {
			return nil, cli.Usagef("--features: %v", err)
		}
	}
	set, err := o.loadSet(o.setFiles)
	if err != nil {
		return nil, err
	}
	s := &setup{set: set, config: set.config(o)}
	if s.config.Models, err = o.loadModels(cmd); err != nil {
		return nil, err
	}
	s.config.Features = cmp.Or(asked, set.defaultFeatures())
	if s.config.Variants = o.variants; o.variants {
		s.config.Features |= features.SetOf(features.Edits)
	}
	if o.weights != "" {
		if err := o.loadWeights(cmd, &s.config, asked); err != nil {
			return nil, err
		}
	}
	return s, o.check(cmd, s)
}

func (o *listOptions) loadModels(cmd *cobra.Command) (models features.Models, err error) {
	model := ngram.Builtin()
	if o.model != "" {
		if model, err = fileio.Load(o.model, ngram.Read); err != nil {
			return models, err
		}
	}
	models = features.ModelsOf(model)
	if o.intra != "" || o.intraMain != "" {
		models.SkipQuotes, models.Intra, models.IntraMain = false, nil, nil
	}
	for _, arpa := range []struct {
		name string
		lm   **ngram.LM
	}{{o.intra, &models.Intra}, {o.intraMain, &models.IntraMain}, {o.inter, &models.Inter}} {
		if arpa.name != "" {
			if *arpa.lm, err = fileio.Load(arpa.name, ngram.ReadARPA); err != nil {
				return models, err
			}
		}
	}
	if cmd.Flags().Changed("skip-quotes") {
		models.SkipQuotes = o.skipQuotes
	}
	models.Scale = features.Scale(o.scale)
	return models, nil
}

// loadWeights lets the file name the features and their scale.
func (o *listOptions) loadWeights(cmd *cobra.Command, config *rerank.Config, asked features.Set) error {
	w, err := fileio.Load(o.weights, rerank.ReadWeights)
	if err != nil {
		return err
	}
	name := fileio.Display(o.weights)
	if w.Scale != "" {
		if cmd.Flags().Changed("scale") && w.Scale != config.Models.Scale {
			return fileio.Errorf(name, 0, "the weights are for --scale %s, not %s; drop the flag, or tune again", w.Scale, o.scale)
		}
		config.Models.Scale = w.Scale
	}
	switch {
	case w.Features == 0: // a decoder's own, or by column
	case asked != 0 && w.Features != config.Features:
		return fileio.Errorf(name, 0, "the weights are for %s, but --features asks for %s; drop the flag, or tune again", w.Features, config.Features)
	case o.variants && !w.Features.Has(features.Edits):
		return fileio.Errorf(name, 0, "--variants needs a weight for Edits; tune with --variants")
	default:
		config.Features = w.Features
	}
	config.Weights = w
	return nil
}

// check makes sure that each feature has what it needs, and notes what a user
// may not expect.
func (o *listOptions) check(cmd *cobra.Command, s *setup) error {
	use, models := s.config.Features, s.config.Models
	const remedy = "give --source and --source-model, or a German --source-parse"
	switch fromSource := use.Has(features.Ft) || use.Has(features.Fv); {
	case use.Has(features.Fs) && models.Intra == nil:
		return cli.Usagef("Fs needs --intra beside --intra-main; or name the --features")
	case use.Has(features.Fstar) && models.IntraMain == nil:
		return cli.Usagef("Fstar needs --intra-main beside --intra")
	case fromSource && !s.predicted:
		return cli.Usagef("Ft and Fv need the source's tenses; %s", remedy)
	case o.variants && !s.predicted:
		return cli.Usagef("--variants needs the source's tenses; %s", remedy)
	case o.sourceModel != "" && !fromSource && !o.variants:
		cli.Notef(cmd, "the features are %s, so the source model is not used", use)
	case use.Has(features.Edits) && !o.variants:
		cli.Notef(cmd, "Edits is among the features, but without --variants no hypothesis is rewritten")
	}
	if s.config.Docs == nil && use.Has(features.Fm) {
		cli.Notef(cmd, "no --docs, so the list is taken as one document")
	}
	return nil
}

// withBuiltinWeights fills in the weights of a command that has to choose.
func (s *setup) withBuiltinWeights() {
	if s.config.Weights == nil {
		s.config.Weights = rerank.Builtin(s.config.Features, s.config.Models.Scale)
	}
}
