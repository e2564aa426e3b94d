package main

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/features"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/metric"
	"tenserank/ngram"
	"tenserank/rerank"
)

// newsTrigrams is the built-in news model trained with --order 3.
//
//go:embed news3.model
var newsTrigrams string

// system is a row of the table.
type system struct {
	name     string
	use      features.Set
	models   features.Models
	variants bool
	parse    bool // the source parse marks the main verb
	builtin  bool // the weights are not tuned

	devBLEU string
	output  metric.Output
}

func (e *experiment) systems(cmd *cobra.Command) ([]system, error) {
	models, err := e.loadModels(cmd)
	if err != nil {
		return nil, err
	}
	models.Scale = features.Log
	with := func(use ...features.Feature) system {
		s := system{use: features.SetOf(use...), models: models}
		for _, f := range use {
			s.name += "+" + f.String()
		}
		return s
	}
	vary := func(s system, name string, change func(*system)) system {
		s.name += ", " + name
		change(&s)
		return s
	}
	builtin := func(s *system) { s.builtin = true }
	const fm, fs, fstar, ft, fv = features.Fm, features.Fs, features.Fstar, features.Ft, features.Fv
	both := with(fm, fs)
	systems := []system{
		{name: "baseline", models: models}, with(fm), with(fs), with(fstar), both, with(fm, fstar),
		vary(both, "--scale prob", func(s *system) { s.models.Scale = features.Prob }),
	}
	if e.trigrams != "" || e.model == "" {
		model, err := ngram.Read(strings.NewReader(newsTrigrams), "the built-in trigram model")
		if e.trigrams != "" {
			model, err = fileio.Load(e.trigrams, ngram.Read)
		}
		if err != nil {
			return nil, err
		}
		systems = append(systems, vary(both, "trigrams", func(s *system) { s.models = features.ModelsOf(model) }))
	} else {
		cli.Notef(cmd, "no row for trigrams; give --trigram-model beside --model")
	}
	systems = append(systems, vary(both, "built-in weights", builtin))
	if e.sourceParse != "" {
		systems = append(systems, vary(both, "main verb by the parse", func(s *system) { s.parse = true }))
	}
	if !e.test.predicted {
		return systems, nil
	}
	all := with(fm, fs, ft, fv)
	variants := vary(all, "variants", func(s *system) { s.variants, s.use = true, s.use|features.SetOf(features.Edits) })
	if e.dev.predicted {
		systems = append(systems, with(ft), with(fv), with(ft, fv), all, variants)
	}
	return append(systems, vary(all, "built-in weights", builtin), vary(variants, "built-in weights", builtin)), nil
}

func (e *experiment) config(set *set, s *system) rerank.Config {
	config := set.config(&e.listOptions)
	config.Models, config.Features, config.Variants = s.models, s.use, s.variants
	if !s.parse {
		config.Sources = slices.Clone(config.Sources)
		for i := range config.Sources {
			config.Sources[i].TopVerb = nil
		}
	}
	return config
}

// try tunes a system and runs it on the test list.
func (e *experiment) try(cmd *cobra.Command, s *system) error {
	config := e.config(e.test, s)
	if s.builtin {
		config.Weights = rerank.Builtin(s.use, s.models.Scale)
	} else {
		tuned, err := e.tune(cmd, e.devList, &setup{e.config(e.dev, s), e.dev}, e.tuning.TuneOptions)
		if err != nil {
			return err
		}
		config.Weights, s.devBLEU = tuned.Weights, fmt.Sprintf("%.2f", tuned.After.BLEU)
	}
	return e.run(cmd, e.testList, true, config, func(sentence *rerank.Sentence) error {
		appendOutput(&s.output, sentence.Chosen())
		return nil
	})
}

// oracle also tells, given a parse, how its main verbs fare on the first choices.
func (e *experiment) oracle(cmd *cobra.Command) (out metric.Output, note string, err error) {
	var found, byParse, byTagger float64
	err = e.run(cmd, e.testList, true, e.config(e.test, &system{parse: true}), func(s *rerank.Sentence) error {
		want, first := e.test.refs.Tenses[s.Index], &s.Candidates[0]
		best := slices.IndexFunc(s.Candidates, func(c features.Candidate) bool { return c.Tense == want })
		appendOutput(&out, &s.Candidates[max(best, 0)])
		if first.Aligned {
			found++
		}
		if first.Verbs.Main() == want {
			byParse++
		}
		if first.Tense == want {
			byTagger++
		}
		return nil
	})
	if percent := 100 / float64(len(out.Sentences)); e.sourceParse != "" {
		note = fmt.Sprintf("The source's top-level verb finds a tense verb in %.1f%% of the first choices. Read that way, %.1f%% of them have the reference's main tense; read by the tagger, %.1f%%.\n\n",
			found*percent, byParse*percent, byTagger*percent)
	}
	return out, note, err
}
