// Package setup loads the files that go with a list into a rerank.Config.
package setup

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"

	"tenserank/corpus"
	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/internal/testset"
	"tenserank/metric"
	"tenserank/nbest"
	"tenserank/ngram"
	"tenserank/rerank"
	"tenserank/transfer"
)

// Options are the settings of a run, with the names of files for their contents.
// All may be left out.
type Options struct {
	Model, Intra, IntraMain, Inter string
	SourceModel, Rules, Lexicon    string
	Weights                        string
	Features                       features.Set
	Scale                          features.Scale
	Search                         rerank.Search
	Decoder                        rerank.Decoder
	SkipQuotes                     *bool // nil: as the model was trained
	Variants                       bool

	testset.Files
	SourceParse string
	// BuiltinSource lets the language of the source pick a model where none is named.
	BuiltinSource bool
	// SourceLines takes the place of the file Source, whose name then serves for messages.
	SourceLines []string
	Tokenizer   metric.Tokenizer

	// Systems are the files of further systems, beside the one that is given as the list.
	Systems []string
	List    nbest.Options
	Jobs    int
	Note    func(string)
	// Given reports whether the user gave a flag. It may be nil.
	Given func(flag string) bool
}

// Inputs returns the names of all files that the options name, and the given ones.
func (o *Options) Inputs(more ...string) []string {
	return slices.Concat(more, o.Systems, o.Refs, []string{
		o.Docs, o.Source, o.SourceParse, o.Model, o.Intra, o.IntraMain, o.Inter, o.SourceModel, o.Lexicon, o.Weights,
	})
}

// NamesBuiltinModel reports whether SourceModel is a language. A file of that name wins.
func (o *Options) NamesBuiltinModel() bool {
	info, err := os.Stat(o.SourceModel)
	isFile := err == nil && !info.IsDir()
	return !isFile && slices.Contains([]string{"zh", "ja", "de"}, o.SourceModel)
}

// Setup is Options, loaded.
type Setup struct {
	Options *Options
	// Config has no Weights unless the options name a file.
	Config rerank.Config
	Set    *testset.Set
	// Quiet hides the progress bar.
	Quiet bool

	last *watcher // of the last run
}

// Load reads everything but the list.
func (o *Options) Load() (*Setup, error) {
	s := &Setup{Options: o, Config: rerank.Config{
		Features: o.Features, Search: o.Search, Decoder: o.Decoder, Variants: o.Variants, Jobs: o.Jobs, Note: o.Note,
	}}
	for _, step := range []func() error{s.loadSet, s.loadSource, s.loadModels, s.loadWeights} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// UseBuiltinWeights gives the built-in weights to a run that has none.
func (s *Setup) UseBuiltinWeights() {
	s.Config.Weights = cmp.Or(s.Config.Weights, rerank.Builtin(0, ""))
}

func (s *Setup) loadSet() (err error) {
	o := s.Options
	files := o.Files
	if o.SourceLines != nil {
		files.Source = ""
	}
	s.Set, err = testset.Load(files, o.Jobs)
	if err != nil {
		return err
	}
	if o.SourceLines != nil {
		s.Set.Source, s.Set.SourceName = o.SourceLines, fileio.Display(o.Source)
	}
	s.Set.Tokenizer, s.Set.Seed = o.Tokenizer, 1
	s.Config.Docs = s.Set.DocIDs
	for _, count := range s.Set.Counts {
		s.Config.Expect = append(s.Config.Expect, rerank.Count(count))
	}
	return nil
}

// load reads a file into value, unless its name is "".
func load[T any](value *T, name string, read func(io.Reader, string) (T, error)) (err error) {
	if name != "" {
		*value, err = fileio.Load(name, read)
	}
	return err
}

func (s *Setup) loadSource() error {
	o, source := s.Options, &s.Config.Source
	source.Sentences, source.File, source.ParseFile = s.Set.Source, fileio.Display(o.Source), fileio.Display(o.SourceParse)
	source.NoBuiltin = !o.BuiltinSource
	var err error
	if o.NamesBuiltinModel() {
		source.Model, err = transfer.BuiltinSourceModel(o.SourceModel)
	} else {
		err = load(&source.Model, o.SourceModel, transfer.ReadSourceModel)
	}
	if err != nil || o.SourceParse == "" {
		return err
	}
	err = load(&source.Parses, o.SourceParse, corpus.ReadSentences)
	if err != nil {
		return err
	}
	s.Config.Expect = append(s.Config.Expect, rerank.Count{File: source.ParseFile, What: "parses", Sentences: len(source.Parses)})
	source.Rules, err = transfer.NewGermanRules(cmp.Or(o.Rules, "news"))
	if err != nil {
		return err
	}
	return load(&source.Rules, o.Lexicon, source.Rules.Extend)
}

func (s *Setup) loadModels() error {
	o, model := s.Options, ngram.Builtin()
	if err := load(&model, o.Model, ngram.Read); err != nil {
		return err
	}
	s.SetModel(model)
	models := &s.Config.Models
	if o.Intra != "" || o.IntraMain != "" {
		models.Intra, models.IntraMain = nil, nil
		models.SkipQuotes = o.SkipQuotes != nil && *o.SkipQuotes
	}
	return cmp.Or(
		s.loadARPA(&models.Intra, o.Intra, "intra"),
		s.loadARPA(&models.IntraMain, o.IntraMain, "intra-main"),
		s.loadARPA(&models.Inter, o.Inter, "inter"))
}

// loadARPA reads the model of a flag. Only intra-main is told from the others for certain.
func (s *Setup) loadARPA(lm **ngram.LM, name, flag string) error {
	if err := load(lm, name, ngram.ReadARPA); err != nil || name == "" {
		return err
	}
	switch kind := (*lm).Kind(); {
	case kind == flag || kind == "" && flag != "intra-main":
	case kind == "intra-main":
		return fileio.Errorf(fileio.Display(name), 0, "the model marks main tenses with *, so it is not for --%s; give it as --intra-main", flag)
	case flag == "intra-main":
		return fileio.Errorf(fileio.Display(name), 0, "the model marks no main tense with *; for --intra-main, train it on lines such as: present past*")
	default:
		s.notef("warning: by the length of its sequences, %s is a model for --%s, not for --%s", fileio.Display(name), kind, flag)
	}
	return nil
}

func (s *Setup) notef(format string, args ...any) {
	if s.Config.Note != nil {
		s.Config.Note(fmt.Sprintf(format, args...))
	}
}

// SetModel puts a tense model in the place of the options' own.
func (s *Setup) SetModel(model *ngram.Model) {
	s.Config.Models = features.ModelsOf(model)
	s.Config.Models.Scale = s.Options.Scale
	if s.Options.SkipQuotes != nil {
		s.Config.Models.SkipQuotes = *s.Options.SkipQuotes
	}
}

func (s *Setup) loadWeights() error {
	return load(&s.Config.Weights, s.Options.Weights, rerank.ReadWeights)
}
