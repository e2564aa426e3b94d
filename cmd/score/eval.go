package main

import (
	"bufio"
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/testset"
	"tenserank/metric"
)

// evaluation holds the flags of score eval, then its inputs and results.
type evaluation struct {
	docs, origlang, tokenize, output string
	json                             bool
	lowercase                        bool
	seed                             uint64
	jobs                             int

	set     *testset.Set
	results []metric.Result
}

func newEvalCommand() *cobra.Command {
	e := evaluation{tokenize: "13a"}
	cmd := &cobra.Command{
		Use:   "eval HYP... --ref REF...",
		Short: "Measure translations: BLEU, NIST and tense agreement",
		Long: `Measure translations against references: BLEU as sacreBLEU computes it, NIST as
mteval-v13a.pl does, the percentage of sentences with the first reference's main
tense, and how often the main tense switches within a document. Each file after
the first is tested against the first by the paired bootstrap.

A file holds a sentence a line, or is a NIST or WMT .sgm or .xml file.`,
		Example: `  score eval decoder.txt reranked.txt --ref test.ref --docs test.docids --tokenize none
  score eval out.txt --ref ref.0 ref.1 ref.2 ref.3 --lowercase --json
  score eval out.txt --ref newstest2017-zhen-ref.en.sgm --origlang zh`,
		Args: cobra.ArbitraryArgs,
	}
	ref := addRefFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		hyps, refs := ref.split(args)
		if len(hyps) == 0 || len(refs) == 0 {
			return cli.Usagef("name the translations (- for standard input), then --ref and the references")
		}
		return cli.Output(e.output, slices.Concat(hyps, refs, []string{e.docs}), func(w *bufio.Writer) error {
			var err error
			e.set, err = testset.Load(testset.Files{Docs: e.docs, Refs: refs, Outputs: hyps, OrigLang: e.origlang}, e.jobs)
			if errors.Is(err, testset.ErrOrigLang) {
				return cli.Usagef("%w", err)
			} else if err != nil {
				return err
			}
			e.set.Tokenizer = metric.Tokenizer{None: e.tokenize == "none", Lowercase: e.lowercase}
			e.set.Seed = e.seed
			if e.results, err = e.set.Evaluate(e.set.Outputs...); err != nil {
				return err
			}
			e.advise(cmd)
			if e.json {
				return e.writeJSON(w)
			}
			e.writeTables(w)
			return nil
		})
	}
	flags := cmd.Flags()
	flags.StringVar(&e.docs, "docs", "", "document ids, a line a sentence, or the test set's .sgm or .xml `FILE`")
	flags.StringVar(&e.origlang, "origlang", "", "keep the documents first written in `LANG`, or with non-LANG the others")
	cli.ChoiceFlag(cmd, &e.tokenize, "tokenize", "how BLEU and NIST find words", "13a", "none")
	flags.BoolVar(&e.lowercase, "lowercase", false, "ignore case in BLEU and NIST")
	flags.Uint64Var(&e.seed, "seed", 1, "seed `N` of the bootstrap")
	flags.BoolVar(&e.json, "json", false, "print an array with an object a file")
	flags.StringVarP(&e.output, "output", "o", "", "write to `FILE`, not to standard output")
	cli.JobsFlag(cmd, &e.jobs)
	return cmd
}

// advise points out settings that do not suit the text.
func (e *evaluation) advise(cmd *cobra.Command) {
	mostly := func(sentences []string, test func(string) bool) bool {
		n := 0
		for _, s := range sentences {
			if test(s) {
				n++
			}
		}
		return 2*n > len(sentences)
	}
	tokenised := func(s string) bool { return strings.HasSuffix(strings.TrimSpace(s), " .") }
	cased := func(s string) bool { return strings.ToLower(s) != s }
	hyp, ref := e.set.Outputs[0].Sentences, e.set.References[0]
	switch {
	case mostly(hyp, tokenised) && !mostly(ref, tokenised):
		cli.Notef(cmd, "%s looks tokenised and %s does not; detokenise it for a fair BLEU", e.set.OutputNames[0], e.set.RefNames[0])
	case mostly(hyp, tokenised) && !e.set.Tokenizer.None:
		cli.Notef(cmd, "%s looks tokenised; --tokenize none gives multi-bleu.perl's BLEU", e.set.OutputNames[0])
	}
	if !e.set.Tokenizer.Lowercase && mostly(ref, cased) && !mostly(hyp, cased) {
		cli.Notef(cmd, "%s is in lower case and %s is not; --lowercase ignores case", e.set.OutputNames[0], e.set.RefNames[0])
	}
}

// twin returns the name of the first earlier output that is identical to output
// i, or "".
func (e *evaluation) twin(i int) string {
	for j := range i {
		if j == 0 && e.results[i].Changed == 0 || slices.Equal(e.set.Outputs[i].Sentences, e.set.Outputs[j].Sentences) {
			return e.set.OutputNames[j]
		}
	}
	return ""
}
