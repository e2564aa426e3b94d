package main

import (
	"cmp"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"tenserank/features"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/ngram"
	"tenserank/rerank"
	"tenserank/transfer"
)

// listOptions are the flags of every command that reads a list.
type listOptions struct {
	model, intra, intraMain, inter string
	weights, features, scale       string
	search                         string
	skipQuotes                     bool
	sourceModel                    string
	variants                       bool
	rules                          string
	lexicon                        string
	firstID, n                     int
	factorDelimiter, origlang      string
	jobs                           int
	setFiles
}

// addFlags adds all flags of a command that reads one list.
func (o *listOptions) addFlags(cmd *cobra.Command) {
	o.addSettings(cmd)
	o.setFiles.addFlags(cmd, "")
	o.scale = string(features.Log)
	f := cmd.Flags()
	f.StringVarP(&o.weights, "weights", "w", "", "a [weight] section as in moses.ini, or the `FILE` that mert or kbmira wrote")
	f.StringVar(&o.features, "features", "", "`NAMES` out of Fs,Fstar,Fm,Ft,Fv (default Fs,Fm; Ft,Fv too with a source model or German parse)")
	cli.ChoiceFlag(cmd, &o.scale, "scale", "the features' scale", string(features.Log), string(features.Prob))
	f.StringVar(&o.intra, "intra", "", "an ARPA `FILE` for Fs, in place of a model")
	f.StringVar(&o.intraMain, "intra-main", "", "an ARPA `FILE` for Fstar, in place of a model")
	f.StringVar(&o.inter, "inter", "", "an ARPA `FILE` for Fm, in place of a model")
	f.BoolVar(&o.variants, "variants", false, "add the best hypotheses again with their verbs in the tenses that the source calls for")
	for _, arpa := range []string{"intra", "intra-main", "inter"} {
		cmd.MarkFlagsMutuallyExclusive("model", arpa)
	}
}

// addSettings adds the flags that do not depend on the list or the features.
func (o *listOptions) addSettings(cmd *cobra.Command) {
	o.search = string(rerank.Exact)
	f := cmd.Flags()
	f.StringVarP(&o.model, "model", "m", "", "a `MODEL` from train (default: the built-in news model)")
	f.StringVar(&o.sourceModel, "source-model", "", "a `MODEL` from 'train source', for Ft and Fv")
	o.rules = "news"
	cli.ChoiceFlag(cmd, &o.rules, "rules", "the rules for a German --source-parse", transfer.GermanRuleSets()...)
	f.StringVar(&o.lexicon, "lexicon", "", "a `FILE` that extends the lexicon of the German rules")
	cli.ChoiceFlag(cmd, &o.search, "search", "how to choose across a document", string(rerank.Exact), string(rerank.Greedy))
	f.BoolVar(&o.skipQuotes, "skip-quotes", false, "leave quoted verbs out of Fs and Fstar (default: as the model was trained; off for ARPA files)")
	f.IntVar(&o.firstID, "first-id", 0, "the id `N` of the first sentence (default 0; 1 for Sockeye)")
	f.IntVarP(&o.n, "n-best", "n", 0, "`N` hypotheses a sentence, for a list with no ids, such as OpenNMT's")
	f.StringVar(&o.factorDelimiter, "factor-delimiter", "|", "the `TEXT` between a word's factors")
	f.StringVar(&o.origlang, "origlang", "", "of .sgm and .xml files, keep the documents first written in `LANG`, or with non-LANG the others")
	cli.JobsFlag(cmd, &o.jobs)
}

// inputs returns the names of all files that the flags name, and the given ones.
func (o *listOptions) inputs(more ...string) []string {
	return slices.Concat(more, o.names(), []string{o.lexicon, o.model, o.intra, o.intraMain, o.inter, o.weights, o.sourceModel})
}

// session is what the flags name, loaded.
type session struct {
	config rerank.Config
	*set
}

// load reads everything but the list. Without --weights, config.Weights is nil.
func (o *listOptions) load(cmd *cobra.Command) (*session, error) {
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
	s := &session{set: set, config: set.config(o)}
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
func (o *listOptions) check(cmd *cobra.Command, s *session) error {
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
func (s *session) withBuiltinWeights() {
	if s.config.Weights == nil {
		s.config.Weights = rerank.Builtin(s.config.Features, s.config.Models.Scale)
	}
}

// readList opens a list and hands it to use, under a progress bar unless the
// results go to the same terminal.
func (o *listOptions) readList(cmd *cobra.Command, name string, bar bool, use func(*nbest.Reader) error) error {
	options := nbest.Options{N: o.n, FactorDelimiter: o.factorDelimiter}
	if cmd.Flags().Changed("first-id") {
		options.FirstID = &o.firstID
	}
	_, err := fileio.Load(name, func(src io.Reader, display string) (none struct{}, err error) {
		list, err := nbest.NewReader(src, display, options)
		if err != nil {
			return none, err
		}
		stop := func() {}
		if bar {
			stop = cli.Progress("reading", cli.Size(name), list.Offset)
		}
		err = use(list)
		if stop(); err == nil {
			for _, warning := range list.Warnings() {
				cli.Notef(cmd, "warning: %s", warning)
			}
		}
		return none, err
	})
	return err
}

// run reranks a list.
func (o *listOptions) run(cmd *cobra.Command, name string, bar bool, config rerank.Config, emit func(*rerank.Sentence) error) error {
	return o.readList(cmd, name, bar, func(list *nbest.Reader) error { return rerank.Run(list, config, emit) })
}

// toTerminal reports whether an output is shown on a terminal as it is written.
func toTerminal(output string) bool {
	return (output == "" || output == "-") && term.IsTerminal(int(os.Stdout.Fd()))
}
