package rerank

import (
	"cmp"
	"fmt"
	"sync"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/ngram"
	"tenserank/transfer"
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

// Decoder is a kind of translation system. It says how far the built-in weights
// trust the candidates' own tenses.
type Decoder string

// The kinds of decoder.
const (
	// Statistical decoders, such as Moses, often get the tense wrong.
	Statistical Decoder = "statistical"
	// Neural ones, and LLMs, are right more often than a source model.
	Neural Decoder = "neural"
)

// Config says what to compute for a list and how to choose. Every field may be
// left out. What is unknown, or disagrees with another field, is an error.
type Config struct {
	// Models are the built-in news models if all three are nil. Their Scale is
	// that of the weights if it is "".
	Models features.Models
	// Features are those of the weights if the set is empty. If they name none
	// either, they are Fs and Fm, with Ft and Fv where the source has tenses.
	// The built-in weights add Fd, Cn, Ct and Fw.
	Features features.Set
	// Weights may be nil, which keeps the decoder's first choices.
	// Builtin(0, "") gives the built-in weights for whatever features are in use.
	Weights *Weights
	// Decoder picks the built-in weights. Without it, the list's dialect does.
	Decoder Decoder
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
	// Watch, if set, is shown each sentence once it is decided, in Tune, Export and Check too.
	Watch func(*Sentence)

	tuning, checking bool
	builtin          bool                  // the weights are the built-in ones
	model            *transfer.SourceModel // the one that fits Source, if any
	sourceWanted     bool                  // the features or the variants call for its tenses
	inlineSource     bool                  // the list brings its own source
	inlineDocs       bool                  // and its own document ids
	unasked          features.Set          // features that only the built-in weights brought in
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

// Resolve returns the configuration with its defaults filled in, or its first
// fault. Run, Tune and Export call it themselves.
func (c Config) Resolve() (Config, error) {
	c.builtin = c.Weights.isBuiltin()
	if c.builtin {
		c.Features = cmp.Or(c.Features, c.Weights.Features)
	}
	for _, step := range []func() error{c.checkNames, c.resolveModels, c.resolveSources, c.resolveFeatures, c.checkFeatures} {
		if err := step(); err != nil {
			return c, err
		}
	}
	return c, nil
}

// resolveFor also fills in what depends on the list and its first sentence.
func (c Config) resolveFor(list *nbest.Reader, first *nbest.List) (Config, error) {
	if first != nil {
		c.inlineSource = first.Source != "" && c.Sources == nil && c.Source.Text() == nil
		c.inlineDocs = first.Document != "" && c.Docs == nil
	}
	c.Note = onceEach(c.Note)
	chosen, free := c.Decoder != "", c.freeFeatures()
	if !chosen && list.Statistical() {
		c.Decoder = Statistical
	}
	c.Decoder = cmp.Or(c.Decoder, Neural)
	c, err := c.Resolve()
	if err != nil {
		return c, err
	}
	var more features.Set
	switch {
	case c.builtin && free:
		more = listFeatures | sourceFeatures // a later sentence may bring a source
		if c.Decoder == Statistical {
			more |= features.SetOf(features.Fw)
		}
	case c.builtin:
		more = features.SetOf(features.Fd)
	case c.tuning && free && c.Decoder == Neural:
		c.Features |= listFeatures
	}
	c.unasked = more &^ c.Features
	c.Features |= more
	if c.builtin && !chosen {
		c.notef("%s", decoderNotes[c.Decoder])
	} else if chosen && !c.builtin && !c.tuning && !c.checking {
		c.notef("--decoder picks the built-in weights, so it has no effect here")
	}
	return c, nil
}

var decoderNotes = map[Decoder]string{
	Statistical: "using the built-in weights for a statistical decoder; for a neural one, give --decoder neural",
	Neural:      "using the built-in weights for a neural decoder; for a weak system, give --decoder statistical",
}

// onceEach drops repeated notes, and lets several goroutines write them.
func onceEach(note func(string)) func(string) {
	var lock sync.Mutex
	seen := map[string]bool{}
	return func(text string) {
		lock.Lock()
		defer lock.Unlock()
		if note != nil && !seen[text] {
			seen[text] = true
			note(text)
		}
	}
}

func (c *Config) checkNames() error {
	if c.Search != "" && c.Search != Exact && c.Search != Greedy {
		return configErrorf("%q is not a search; want %s or %s", c.Search, Exact, Greedy)
	}
	if c.Decoder != "" && c.Decoder != Statistical && c.Decoder != Neural {
		return configErrorf("%q is not a kind of decoder; want %s or %s", c.Decoder, Statistical, Neural)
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

// freeFeatures reports whether neither Features nor the weights say which
// features are in use, nor rest on the number of them.
func (c *Config) freeFeatures() bool {
	w := c.Weights
	return c.Features == 0 && (w == nil || w.Features == 0 && w.columns == nil && (w.Decoder == nil || c.tuning))
}

var (
	targetFeatures = features.SetOf(features.Fs, features.Fm)
	sourceFeatures = features.SetOf(features.Ft, features.Fv)
	listFeatures   = features.SetOf(features.Fd, features.Cn, features.Ct)
)

func (c *Config) resolveFeatures() error {
	asked, free := c.Features != 0, c.freeFeatures()
	if !asked {
		c.Features = targetFeatures
		if c.Source.Model != nil || c.predicted() || c.inlineSource && c.mayPredict() && free {
			c.Features |= sourceFeatures
		}
	}
	if c.Variants {
		c.Features |= features.SetOf(features.Edits)
	}
	switch w := c.Weights; {
	case w == nil || w.Features == 0: // none, a decoder's own, or by column
	case c.builtin && c.Features&^features.SetOf(features.Edits) == w.Features:
	case asked && w.Features != c.Features && w.Features&^listFeatures != c.Features:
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
	remedy := "give --source, or a German --source-parse"
	if c.Source.NoBuiltin {
		remedy = "give --source and --source-model, or a German --source-parse"
	}
	switch use := c.Features; {
	case use.Has(features.Fs) && c.Models.Intra == nil:
		return configErrorf("Fs needs --intra beside --intra-main; or name the --features")
	case use.Has(features.Fstar) && c.Models.IntraMain == nil:
		return configErrorf("Fstar needs --intra-main beside --intra")
	case use.Has(features.Fm) && c.Models.Inter == nil:
		return configErrorf("Fm needs --inter")
	case use&sourceFeatures != 0 && !c.mayPredict():
		return configErrorf("Ft and Fv need the source's tenses; %s", remedy)
	case c.Variants && !c.mayPredict():
		return configErrorf("--variants needs the source's tenses; %s", remedy)
	}
	return nil
}
