package table

import (
	_ "embed"
	"slices"
	"strings"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/internal/setup"
	"tenserank/ngram"
	"tenserank/rerank"
)

// newsTrigrams is the built-in news model trained with --order 3.
//
//go:embed news3.model
var newsTrigrams string

// system is a row of the table.
type system struct {
	name    string
	use     features.Set // with Edits, the system has variants
	scale   features.Scale
	model   *ngram.Model // nil for the experiment's own
	parse   bool         // the source parse marks the main verb
	builtin bool         // the weights are not tuned
}

// with returns the system that has these features, tuned.
func with(use ...features.Feature) system {
	s := system{use: features.SetOf(use...)}
	for _, f := range use {
		s.name += "+" + f.String()
	}
	return s
}

func (s system) untuned() system {
	s.name += ", built-in weights"
	s.builtin = true
	return s
}

func (e *Experiment) systems() ([]system, error) {
	const fm, fs, fstar, ft, fv = features.Fm, features.Fs, features.Fstar, features.Ft, features.Fv
	both := with(fm, fs)
	systems := []system{
		{name: "baseline", use: features.None},
		with(fm), with(fs), with(fstar), both, with(fm, fstar),
		{name: both.name + ", --scale prob", use: both.use, scale: features.Prob},
	}
	if e.Trigrams != "" || e.Test.Options.Model == "" {
		model, err := e.trigramModel()
		if err != nil {
			return nil, err
		}
		systems = append(systems, system{name: both.name + ", trigrams", use: both.use, model: model})
	} else {
		e.Note("no row for trigrams; give --trigram-model beside --model")
	}
	systems = append(systems, both.untuned())
	if e.Test.Options.SourceParse != "" {
		systems = append(systems, system{name: both.name + ", main verb by the parse", use: both.use, parse: true})
	}
	if !e.Test.Config.Features.Has(ft) {
		return systems, nil
	}
	all := with(fm, fs, ft, fv)
	variants := system{name: all.name + ", variants", use: all.use | features.SetOf(features.Edits)}
	if e.Dev.Config.Features.Has(ft) {
		systems = append(systems, with(ft), with(fv), with(ft, fv), all, variants)
	}
	return append(systems, all.untuned(), variants.untuned()), nil
}

func (e *Experiment) trigramModel() (*ngram.Model, error) {
	if e.Trigrams != "" {
		return fileio.Load(e.Trigrams, ngram.Read)
	}
	return ngram.Read(strings.NewReader(newsTrigrams), "the built-in trigram model")
}

// on returns the setup of the system for one of the lists.
func (s system) on(list *setup.Setup) *setup.Setup {
	own := *list
	if s.model != nil {
		own.SetModel(s.model)
	}
	config := &own.Config
	config.Features, config.Variants = s.use, s.use.Has(features.Edits)
	config.Models.Scale, config.Note = s.scale, nil
	if s.builtin {
		config.Weights = rerank.Builtin(0, "")
	}
	if !s.parse {
		config.Sources = slices.Clone(config.Sources)
		for i := range config.Sources {
			config.Sources[i].TopVerb = nil
		}
	}
	return &own
}
