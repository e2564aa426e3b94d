package main

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/parallel"
	"tenserank/internal/testset"
	"tenserank/metric"
	"tenserank/tagger"
	"tenserank/tense"
)

// evaluation holds the flags of score eval, then its inputs and results.
type evaluation struct {
	docs, origlang, tokenize, output string
	json                             bool
	set                              metric.TestSet

	refNames []string
	names    []string // of the outputs
	outputs  []metric.Output
	results  []metric.Result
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
		e.set.Tokenizer.None = e.tokenize == "none"
		return cli.Output(e.output, slices.Concat(hyps, refs, []string{e.docs}), func(w *bufio.Writer) error {
			if err := e.read(hyps, refs); err != nil {
				return err
			}
			var err error
			if e.results, err = e.set.Evaluate(e.outputs...); err != nil {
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
	flags.BoolVar(&e.set.Tokenizer.Lowercase, "lowercase", false, "ignore case in BLEU and NIST")
	flags.Uint64Var(&e.set.Seed, "seed", 1, "seed `N` of the bootstrap")
	flags.BoolVar(&e.json, "json", false, "print an array with an object a file")
	flags.StringVarP(&e.output, "output", "o", "", "write to `FILE`, not to standard output")
	cli.JobsFlag(cmd, &e.set.Jobs)
	return cmd
}

func (e *evaluation) read(hyps, refs []string) error {
	names := slices.Concat(refs, hyps)
	files := make([]*testset.File, len(names))
	for i, name := range names {
		side := testset.Hyp
		if i < len(refs) {
			side = testset.Ref
		}
		var err error
		if files[i], err = testset.Read(name, side); err != nil {
			return err
		}
		if strings.Count(files[i].Texts[0][0], "|||") >= 2 {
			return fmt.Errorf("%s: this is an n-best list; choose a line a sentence with score rerank first", files[i].Name)
		}
	}
	docs := slices.IndexFunc(files, (*testset.File).Marked)
	if e.docs != "" {
		f, err := testset.ReadDocs(e.docs)
		if err != nil {
			return err
		}
		docs, files = len(files), append(files, f)
	}
	if e.origlang != "" && !slices.ContainsFunc(files, (*testset.File).Marked) {
		return cli.Usagef("--origlang needs the test set's .sgm or .xml file, as --ref or as --docs")
	}
	if err := testset.Align(e.origlang, files...); err != nil {
		return err
	}
	if docs >= 0 {
		e.set.DocIDs = files[docs].DocIDs()
	}

	for _, f := range files[:len(refs)] {
		e.refNames, e.set.References = append(e.refNames, f.Names()...), append(e.set.References, f.Texts...)
	}
	e.set.Tenses = mainTenses(e.set.References[0], e.set.Jobs)
	for _, f := range files[len(refs):len(names)] {
		e.names = append(e.names, f.Names()...)
		for _, text := range f.Texts {
			e.outputs = append(e.outputs, metric.Output{Sentences: text, Tenses: mainTenses(text, e.set.Jobs)})
		}
	}
	return nil
}

// mainTenses reads the main tense of each sentence from its text alone.
func mainTenses(sentences []string, jobs int) []tense.Tense {
	tenses := make([]tense.Tense, len(sentences))
	parallel.For(jobs, len(sentences), func() func(int) {
		t := tagger.New()
		return func(i int) { tenses[i] = t.Tenses(sentences[i]).Main() }
	})
	return tenses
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
	hyp, ref := e.outputs[0].Sentences, e.set.References[0]
	switch {
	case mostly(hyp, tokenised) && !mostly(ref, tokenised):
		cli.Notef(cmd, "%s looks tokenised and %s does not; detokenise it for a fair BLEU", e.names[0], e.refNames[0])
	case mostly(hyp, tokenised) && !e.set.Tokenizer.None:
		cli.Notef(cmd, "%s looks tokenised; --tokenize none gives multi-bleu.perl's BLEU", e.names[0])
	}
	if !e.set.Tokenizer.Lowercase && mostly(ref, cased) && !mostly(hyp, cased) {
		cli.Notef(cmd, "%s is in lower case and %s is not; --lowercase ignores case", e.names[0], e.refNames[0])
	}
}

// twin returns the name of the first earlier output that is identical to output
// i, or "".
func (e *evaluation) twin(i int) string {
	for j := range i {
		if j == 0 && e.results[i].Changed == 0 || slices.Equal(e.outputs[i].Sentences, e.outputs[j].Sentences) {
			return e.names[j]
		}
	}
	return ""
}
