package main

import (
	"slices"

	"github.com/spf13/cobra"

	"tenserank/features"
	"tenserank/internal/cli"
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
