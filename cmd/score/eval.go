package main

import (
	"bufio"
	"slices"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/evaluation"
	"tenserank/internal/testset"
)

func newEvalCommand() *cobra.Command {
	var (
		files    testset.Files
		settings = evaluation.Settings{Tokenize: "13a", Version: cli.Version()}
		output   string
		asJSON   bool
	)
	cmd := &cobra.Command{
		Use:   "eval HYP... --ref REF...",
		Short: "Measure translations: BLEU, NIST and tense agreement",
		Long: `Measure translations against references: BLEU as sacreBLEU computes it, NIST as
mteval-v13a.pl does, the percentage of sentences with the first reference's main
tense, and how often the main tense switches within a document. Each file after
the first is tested against the first by the paired bootstrap. With several
references, it also gives how often they agree in tense, and each file's errors
where they do.

A file holds a sentence a line, or is a NIST or WMT .sgm or .xml file.`,
		Example: `  score eval decoder.txt reranked.txt --ref test.ref --docs test.docids --tokenize none
  score eval out.txt --ref ref.0 ref.1 ref.2 ref.3 --lowercase --json
  score eval out.txt --ref newstest2017-zhen-ref.en.sgm --origlang zh`,
		Args: cobra.ArbitraryArgs,
	}
	ref := addRefFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		files.Outputs, files.Refs = ref.split(args)
		texts := slices.Concat(files.Outputs, files.Refs)
		if len(files.Outputs) == 0 || len(files.Refs) == 0 || slices.Contains(texts, "") {
			return cli.Usagef("name the translations (- for standard input), then --ref and the references")
		}
		return cli.Output(output, append(texts, files.Docs), func(w *bufio.Writer) error {
			e, err := evaluation.Run(files, settings)
			if err != nil {
				return err
			}
			for _, warning := range e.Warnings() {
				cli.Notef(cmd, "%s", warning)
			}
			if asJSON {
				return e.WriteJSON(w)
			}
			return e.WriteTables(w)
		})
	}
	flags := cmd.Flags()
	flags.StringVar(&files.Docs, "docs", "", "document ids, a line a sentence, or the test set's .sgm or .xml `FILE`")
	flags.StringVar(&files.OrigLang, "origlang", "", "keep the documents first written in `LANG`, or with non-LANG the others")
	cli.ChoiceFlag(cmd, &settings.Tokenize, "tokenize", "how BLEU and NIST find words", "13a", "none")
	flags.BoolVar(&settings.Lowercase, "lowercase", false, "ignore case in BLEU and NIST")
	flags.Uint64Var(&settings.Seed, "seed", 1, "seed `N` of the bootstrap")
	flags.BoolVar(&asJSON, "json", false, "print an array with an object a file")
	flags.StringVarP(&output, "output", "o", "", "write to `FILE`, not to standard output")
	cli.JobsFlag(cmd, &settings.Jobs)
	cli.FlagGroup(cmd, "Test set", "ref", "docs", "origlang")
	cli.FlagGroup(cmd, "Measuring", "tokenize", "lowercase", "seed")
	cli.FlagGroup(cmd, "Output", "json", "output")
	return cmd
}
