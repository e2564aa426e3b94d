package rerank

import (
	"cmp"
	"sync"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/ngram"
)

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
