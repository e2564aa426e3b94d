package main

import (
	"slices"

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

// featureHelp ends the help of the commands that compute features.
const featureHelp = `

Features:
  Fs     the tenses within the sentence suit each other (Fstar: main verb marked)
  Fm     the main tense suits that of the sentence before
  Ft     the main tense is the one that the source calls for
  Fv     each verb's tense is the one that its source words call for
  Fw     with no source: the main tense suits the sentence's other words
  Fd     the main tense is still that of the decoder's own choice
  Cn     the words agree with those of the other candidates
  Ct     the main tense agrees with that of the other candidates
  Edits  the number of verbs that --variants rewrote`

// addFlags adds all flags of a command that reads one list.
func (o *listOptions) addFlags(cmd *cobra.Command) {
	o.addSettings(cmd)
	addSetFlags(cmd, &o.Options, "")
	o.scale = string(features.Log)
	f := cmd.Flags()
	f.StringVarP(&o.Weights, "weights", "w", "", "a `FILE` from score tune, mert or kbmira, or a moses.ini")
	f.StringVar(&o.features, "features", "", "`NAMES` of features, with commas (default: those of --weights, else Fs,Fm and with a source Ft,Fv)")
	cli.ChoiceFlag(cmd, &o.scale, "scale", "features as logarithms or as probabilities", string(features.Log), string(features.Prob))
	f.StringVar(&o.Intra, "intra", "", "an ARPA `FILE` for Fs, in place of a model")
	f.StringVar(&o.IntraMain, "intra-main", "", "an ARPA `FILE` for Fstar, in place of a model")
	f.StringVar(&o.Inter, "inter", "", "an ARPA `FILE` for Fm, in place of a model")
	f.BoolVar(&o.Variants, "variants", false, "also try the best candidates with their verbs in the tense that the source calls for")
	for _, arpa := range []string{"intra", "intra-main", "inter"} {
		cmd.MarkFlagsMutuallyExclusive("model", arpa)
	}
	cmd.Long += featureHelp
}

// addSettings adds the flags that do not depend on the list or the features.
func (o *listOptions) addSettings(cmd *cobra.Command) {
	o.search, o.Rules = string(rerank.Exact), "news"
	o.addCommonFlags(cmd)
	f := cmd.Flags()
	f.StringVarP(&o.Model, "model", "m", "", "a `MODEL` from train (default: the built-in news model)")
	cli.ChoiceFlag(cmd, &o.Rules, "rules", "the rules for a German --source-parse", transfer.GermanRuleSets()...)
	f.StringVar(&o.Lexicon, "lexicon", "", "a `FILE` that extends the lexicon of the German rules")
	cli.ChoiceFlag(cmd, &o.search, "search", "choose for a whole document, or a sentence at a time",
		string(rerank.Exact), string(rerank.Greedy))
	f.BoolVar(&o.skipQuotes, "skip-quotes", false, "leave quoted verbs out of Fs and Fstar (default: as the model was trained)")
	f.IntVar(&o.firstID, "first-id", 0, "the id `N` of the first sentence (default 0; 1 for Sockeye)")
	f.IntVarP(&o.List.N, "n-best", "n", 0, "`N` candidates a sentence, for plain lines such as OpenNMT's")
	f.StringVar(&o.List.FactorDelimiter, "factor-delimiter", "|", "the `TEXT` between a word's factors")
}

// addCommonFlags adds the flags that score check has too.
func (o *listOptions) addCommonFlags(cmd *cobra.Command) {
	// The commands that feed Moses' tuners keep their columns unless a model is named.
	o.BuiltinSource = !slices.Contains([]string{"features", "export", "wrap"}, cmd.Name())
	usage := "zh, ja, de, or a `MODEL` from 'train source'"
	if o.BuiltinSource {
		usage += " (default: by the source's language)"
	}
	f := cmd.Flags()
	f.StringVar(&o.SourceModel, "source-model", "", usage)
	f.StringVar(&o.OrigLang, "origlang", "", "of .sgm and .xml files, keep the documents first written in `LANG`, or with non-LANG the others")
	cli.ChoiceFlag(cmd, &o.decoder, "decoder", "how far to trust the candidates' own tenses (default: by the input's form)",
		string(rerank.Statistical), string(rerank.Neural))
	cli.JobsFlag(cmd, &o.Jobs)
}

// addSetFlags adds the files that go with a list, under a prefix where a command reads two.
func addSetFlags(cmd *cobra.Command, o *setup.Options, prefix string) {
	f := cmd.Flags()
	f.StringVar(&o.Docs, prefix+"docs", "", "a `FILE` of document ids, a line a sentence, or the test set's .sgm or .xml (default: one document)")
	f.StringVar(&o.Source, prefix+"source", "", "the `FILE` that was translated, raw or tokenised")
	if cmd.Name() != "check" {
		f.StringVar(&o.SourceParse, prefix+"source-parse", "", "the source as CoNLL-U or trees: a `FILE` that marks the main verb, and for German gives Ft")
	}
}

// groupFlags sorts the flags of any command into the groups of its help.
func groupFlags(cmd *cobra.Command) {
	cli.FlagGroup(cmd, "Input", "docs", "ref", "dev-docs", "dev-ref", "n-best", "first-id", "factor-delimiter", "origlang")
	cli.FlagGroup(cmd, "Source", "source", "variants", "source-model", "source-parse", "dev-source", "dev-source-parse", "rules", "lexicon")
	cli.FlagGroup(cmd, "Choosing", "decoder", "weights", "features", "scale", "search")
	cli.FlagGroup(cmd, "Tuning", "objective", "max-bleu-loss", "method", "retune", "restarts", "seed")
	cli.FlagGroup(cmd, "BLEU", "tokenize", "lowercase")
	cli.FlagGroup(cmd, "Tense models", "model", "trigram-model", "intra", "intra-main", "inter", "skip-quotes")
	cli.FlagGroup(cmd, "Output", "output", "top", "json", "sorted", "html")
}

// addRefFlags adds --ref and the flags that say how BLEU is taken. Arguments
// after --ref belong to it.
func (o *listOptions) addRefFlags(cmd *cobra.Command) {
	ref := addRefFlag(cmd)
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		args, o.Refs = ref.split(args)
		return o.lists(cmd, args)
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

// lists takes one list or, where the command chooses, several systems' files.
func (o *listOptions) lists(cmd *cobra.Command, args []string) error {
	if len(args) < 2 || !o.BuiltinSource {
		return oneList(cmd, args)
	}
	o.Systems = args[1:]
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
	o.Given = given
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
