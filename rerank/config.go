package rerank

import (
	"cmp"
	"fmt"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/ngram"
)

// Search is a way to choose a hypothesis for each sentence of a document.
type Search string

// The searches. The zero value counts as Exact.
const (
	// Exact maximises the document's summed score.
	Exact Search = "exact"
	// Greedy is the paper's: choose, remember the main tense, go on.
	Greedy Search = "greedy"
)

// Config says what to compute for a list and how to choose. Every field may be
// left out. What is unknown, or disagrees with another field, is an error.
type Config struct {
	// Models are the built-in news models if all three are nil. Their Scale is
	// that of the weights if it is "".
	Models features.Models
	// Features are those of the weights if the set is empty. If they name none
	// either, they are Fs and Fm, with Ft and Fv where the source has tenses.
	Features features.Set
	// Weights may be nil, which keeps the decoder's first choices.
	// Builtin(0, "") gives the built-in weights for whatever features are in use.
	Weights *Weights
	Search  Search
	// Docs has a document id for each sentence; a document is a run of equal
	// ids. Without it the list is one document.
	Docs []string
	// Source is the text that was translated.
	Source features.SourceText
	// Sources takes the place of Source where its sentences are described already.
	Sources []features.Source
	// Variants adds re-inflected forms of the best hypotheses to each list whose
	// source has tenses.
	Variants bool
	// Expect lists further inputs that have an entry for each sentence, or gives
	// the files of those above. A list of another length is an error.
	Expect []Count
	// Jobs is the number of goroutines, or 0 for one a core. It does not change
	// the result.
	Jobs int
	// Note, if set, is told what is no error but may surprise. Notes that begin
	// with "warning:" point to a likely mistake.
	Note func(string)
}

// Count is the number of sentences in an input that goes with the list.
type Count struct {
	File      string
	What      string // in the plural, such as "references"
	Sentences int
	Blank     int // how many of the last are blank lines, and so need not count
}

// ConfigError is a setting that is unknown or lacks what it needs. It calls
// settings by the flags of the score command.
type ConfigError string

func (e ConfigError) Error() string { return string(e) }

func configErrorf(format string, args ...any) error { return ConfigError(fmt.Sprintf(format, args...)) }

func (c *Config) notef(format string, args ...any) {
	if c.Note != nil {
		c.Note(fmt.Sprintf(format, args...))
	}
}

// Resolve returns the configuration with its defaults filled in and its Source
// described, or its first fault. Run, Tune and Export call it themselves.
func (c Config) Resolve() (Config, error) {
	for _, step := range []func() error{c.resolveSearch, c.resolveModels, c.resolveSources, c.resolveFeatures, c.checkFeatures} {
		if err := step(); err != nil {
			return c, err
		}
	}
	if c.Weights.isBuiltin() {
		c.Weights = Builtin(c.Features, c.Models.Scale)
	}
	return c, nil
}

func (c *Config) resolveSearch() error {
	c.Search = cmp.Or(c.Search, Exact)
	if c.Search != Exact && c.Search != Greedy {
		return configErrorf("%q is not a search; want %s or %s", c.Search, Exact, Greedy)
	}
	return nil
}

func (c *Config) resolveModels() error {
	m := &c.Models
	if m.Intra == nil && m.IntraMain == nil && m.Inter == nil {
		news := features.ModelsOf(ngram.Builtin())
		m.Intra, m.IntraMain, m.Inter = news.Intra, news.IntraMain, news.Inter
	}
	if w := c.Weights; w != nil && w.Scale != "" {
		if m.Scale != "" && m.Scale != w.Scale {
			return c.weightErrorf("the weights are for --scale %s, not %s; drop the flag, or tune again", w.Scale, m.Scale)
		}
		m.Scale = w.Scale
	}
	m.Scale = cmp.Or(m.Scale, features.Log)
	if m.Scale != features.Log && m.Scale != features.Prob {
		return configErrorf("%q is not a scale; want %s or %s", m.Scale, features.Log, features.Prob)
	}
	return nil
}

func (c *Config) resolveSources() (err error) {
	if c.Sources != nil {
		return nil
	}
	if c.Source.Model != nil && c.Source.Text() == nil {
		return configErrorf("--source-model needs the source text: give --source")
	}
	c.Sources, err = c.Source.Sources(c.Docs, c.Jobs)
	return err
}

// predicted reports whether the source has tenses.
func (c *Config) predicted() bool {
	for _, s := range c.Sources {
		if s.Tenses != nil {
			return true
		}
	}
	return false
}

var (
	targetFeatures = features.SetOf(features.Fs, features.Fm)
	sourceFeatures = features.SetOf(features.Ft, features.Fv)
)

func (c *Config) resolveFeatures() error {
	if c.Weights.isBuiltin() {
		c.Features = cmp.Or(c.Features, c.Weights.Features)
	}
	asked := c.Features != 0
	if !asked {
		c.Features = targetFeatures
		if c.predicted() {
			c.Features |= sourceFeatures
		}
	}
	if c.Variants {
		c.Features |= features.SetOf(features.Edits)
	}
	switch w := c.Weights; {
	case w == nil || w.Features == 0: // none, a decoder's own, or by column
	case w.isBuiltin() && c.Features&^features.SetOf(features.Edits) == w.Features:
	case asked && w.Features != c.Features:
		return c.weightErrorf("the weights are for %s, but --features asks for %s; drop the flag, or tune again", w.Features, c.Features)
	case c.Variants && !w.Features.Has(features.Edits):
		return c.weightErrorf("--variants needs a weight for Edits; tune with --variants")
	default:
		c.Features = w.Features
	}
	return nil
}

// weightErrorf blames the weights' file, if they came from one.
func (c *Config) weightErrorf(format string, args ...any) error {
	if c.Weights.file == "" {
		return configErrorf(format, args...)
	}
	return fileio.Errorf(c.Weights.file, 0, format, args...)
}

// checkFeatures makes sure that each feature has what it needs.
func (c *Config) checkFeatures() error {
	const remedy = "give --source and --source-model, or a German --source-parse"
	switch use := c.Features; {
	case use.Has(features.Fs) && c.Models.Intra == nil:
		return configErrorf("Fs needs --intra beside --intra-main; or name the --features")
	case use.Has(features.Fstar) && c.Models.IntraMain == nil:
		return configErrorf("Fstar needs --intra-main beside --intra")
	case use.Has(features.Fm) && c.Models.Inter == nil:
		return configErrorf("Fm needs --inter")
	case use&sourceFeatures != 0 && !c.predicted():
		return configErrorf("Ft and Fv need the source's tenses; %s", remedy)
	case c.Variants && !c.predicted():
		return configErrorf("--variants needs the source's tenses; %s", remedy)
	}
	return nil
}

// advise notes what a user may not expect of a resolved configuration.
func (c *Config) advise() {
	if c.Source.Model != nil && c.Features&sourceFeatures == 0 && !c.Variants {
		c.notef("the features are %s, so the source model is not used", c.Features)
	}
	if c.Features.Has(features.Edits) && !c.Variants {
		c.notef("Edits is among the features, but without --variants no hypothesis is rewritten")
	}
	if c.Docs == nil && c.Features.Has(features.Fm) {
		c.notef("no --docs, so the list is taken as one document")
	}
}
