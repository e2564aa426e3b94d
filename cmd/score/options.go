package main

import (
	"github.com/spf13/cobra"

	"tenserank/features"
	"tenserank/internal/cli"
	"tenserank/internal/setup"
	"tenserank/nbest"
	"tenserank/rerank"
	"tenserank/transfer"
)

// listOptions are the flags of every command that reads a list. Those that need
// parsing stand beside the Options until parse is called.
type listOptions struct {
	setup.Options
	features, scale, search, decoder, tokenize string
	skipQuotes                                 bool
	firstID                                    int
}

// addFlags adds all flags of a command that reads one list.
func (o *listOptions) addFlags(cmd *cobra.Command) {
	o.addSettings(cmd)
	addSetFlags(cmd, &o.Options, "")
	o.scale = string(features.Log)
	f := cmd.Flags()
	f.StringVarP(&o.Weights, "weights", "w", "", "a [weight] section as in moses.ini, or the `FILE` that mert or kbmira wrote")
	f.StringVar(&o.features, "features", "", "`NAMES` out of Fs,Fstar,Fm,Ft,Fv (default Fs,Fm; Ft,Fv too with a source model or German parse)")
	cli.ChoiceFlag(cmd, &o.scale, "scale", "the features' scale", string(features.Log), string(features.Prob))
	f.StringVar(&o.Intra, "intra", "", "an ARPA `FILE` for Fs, in place of a model")
	f.StringVar(&o.IntraMain, "intra-main", "", "an ARPA `FILE` for Fstar, in place of a model")
	f.StringVar(&o.Inter, "inter", "", "an ARPA `FILE` for Fm, in place of a model")
	f.BoolVar(&o.Variants, "variants", false, "add the best hypotheses again with their verbs in the tenses that the source calls for")
	for _, arpa := range []string{"intra", "intra-main", "inter"} {
		cmd.MarkFlagsMutuallyExclusive("model", arpa)
	}
}

// addSettings adds the flags that do not depend on the list or the features.
func (o *listOptions) addSettings(cmd *cobra.Command) {
	o.search, o.Rules = string(rerank.Exact), "news"
	f := cmd.Flags()
	f.StringVarP(&o.Model, "model", "m", "", "a `MODEL` from train (default: the built-in news model)")
	f.StringVar(&o.SourceModel, "source-model", "", "a `MODEL` from 'train source', for Ft and Fv")
	cli.ChoiceFlag(cmd, &o.Rules, "rules", "the rules for a German --source-parse", transfer.GermanRuleSets()...)
	f.StringVar(&o.Lexicon, "lexicon", "", "a `FILE` that extends the lexicon of the German rules")
	cli.ChoiceFlag(cmd, &o.search, "search", "how to choose across a document", string(rerank.Exact), string(rerank.Greedy))
	cli.ChoiceFlag(cmd, &o.decoder, "decoder", "how far the built-in weights trust the candidates' own tenses (default: by the list)", string(rerank.Statistical), string(rerank.Neural))
	f.BoolVar(&o.skipQuotes, "skip-quotes", false, "leave quoted verbs out of Fs and Fstar (default: as the model was trained; off for ARPA files)")
	f.IntVar(&o.firstID, "first-id", 0, "the id `N` of the first sentence (default 0; 1 for Sockeye)")
	f.IntVarP(&o.List.N, "n-best", "n", 0, "`N` hypotheses a sentence, for a list with no ids, such as OpenNMT's")
	f.StringVar(&o.List.FactorDelimiter, "factor-delimiter", "|", "the `TEXT` between a word's factors")
	f.StringVar(&o.OrigLang, "origlang", "", "of .sgm and .xml files, keep the documents first written in `LANG`, or with non-LANG the others")
	cli.JobsFlag(cmd, &o.Jobs)
}

// addSetFlags adds the files that go with a list, under a prefix where a command reads two.
func addSetFlags(cmd *cobra.Command, o *setup.Options, prefix string) {
	f := cmd.Flags()
	f.StringVar(&o.Docs, prefix+"docs", "", "a `FILE` of document ids, a line a sentence, or the test set's .sgm or .xml (default: one document)")
	f.StringVar(&o.Source, prefix+"source", "", "the `FILE` that was decoded, for --source-model")
	f.StringVar(&o.SourceParse, prefix+"source-parse", "", "the source as CoNLL-U or bracketed trees: a `FILE` that marks the main verb, and for German gives Ft")
}

// addRefFlags adds --ref and the flags that say how BLEU is taken. The command's
// one argument is its list; any others belong to --ref.
func (o *listOptions) addRefFlags(cmd *cobra.Command) {
	ref := addRefFlag(cmd)
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		args, o.Refs = ref.split(args)
		return oneList(cmd, args)
	}
	o.addBLEUFlags(cmd)
}

func (o *listOptions) addBLEUFlags(cmd *cobra.Command) {
	o.tokenize = "none"
	cli.ChoiceFlag(cmd, &o.tokenize, "tokenize", "how BLEU splits words", "none", "13a")
	cmd.Flags().BoolVar(&o.Tokenizer.Lowercase, "lowercase", false, "fold case for BLEU")
}

func oneList(_ *cobra.Command, args []string) error {
	if len(args) != 1 {
		return cli.Usagef("want one n-best list, or - for standard input; got %d", len(args))
	}
	return nil
}

// parse completes the Options.
func (o *listOptions) parse(cmd *cobra.Command) (err error) {
	if o.firstID < 0 || o.firstID > 1<<40 || o.List.N < 0 || o.List.N > nbest.MaxHypotheses {
		return cli.Usagef("--first-id cannot be negative, and --n-best goes from 1 to %d", nbest.MaxHypotheses)
	}
	if o.features != "" {
		if o.Features, err = features.ParseSet(o.features); err != nil {
			return cli.Usagef("--features: %v", err)
		}
	}
	given := cmd.Flags().Changed
	if given("scale") {
		o.Scale = features.Scale(o.scale)
	}
	if given("skip-quotes") {
		o.SkipQuotes = &o.skipQuotes
	}
	if given("first-id") {
		o.List.FirstID = &o.firstID
	}
	o.Search, o.Tokenizer.None = rerank.Search(o.search), o.tokenize == "none"
	o.Decoder = rerank.Decoder(o.decoder)
	o.Note = func(text string) { cli.Notef(cmd, "%s", text) }
	return nil
}

// load reads everything but the list.
func (o *listOptions) load(cmd *cobra.Command) (*setup.Setup, error) {
	if err := o.parse(cmd); err != nil {
		return nil, err
	}
	return o.Load()
}
