package main

import (
	"bufio"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/setup"
	"tenserank/internal/table"
)

// tableOptions are the flags of score table.
type tableOptions struct {
	listOptions // its files are the test set's
	dev         setup.Options
	tuning      tuneOptions
	trigrams    string
}

func newTableCommand() *cobra.Command {
	var (
		e      tableOptions
		output string
	)
	cmd := &cobra.Command{
		Use:   "table DEV TEST --dev-ref REF --ref REF...",
		Short: "Tune and test each feature in turn, as in Table 3 of Gong et al.",
		Long: `Tune each combination of features on one list, test it on another, and print a
Markdown table of BLEU, NIST and tense agreement, with p-values against the
baseline. With --retune the baseline is retuned too.

A source model adds rows for Ft, Fv and variants. A source parse adds a row in
which it marks the main verb. The oracle takes the best hypothesis that has the
reference's main tense, where the list has one.`,
		Example: `  score table dev.nbest.gz test.nbest.gz --dev-docs dev.docids --dev-ref dev.ref \
      --docs test.docids --ref test.ref
  score table dev.nbest.gz test.nbest.gz --dev-docs dev.docids --dev-ref dev.ref --dev-source dev.zh \
      --docs test.docids --ref test.ref --source test.zh --source-model zh.model`,
	}
	ref := addRefFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		args, e.Refs = ref.split(args)
		if len(args) != 2 || slices.Contains(args, "-") {
			return cli.Usagef("want two n-best lists, as files: the one to tune on and the one to test on")
		}
		if err := e.tuning.parse(cmd); err != nil {
			return err
		}
		inputs := slices.Concat(e.Inputs(args...), e.dev.Inputs(e.trigrams))
		return cli.Output(output, inputs, func(w *bufio.Writer) error { return e.write(cmd, w, args[0], args[1]) })
	}
	e.addSettings(cmd)
	addSetFlags(cmd, &e.Options, "")
	addSetFlags(cmd, &e.dev, "dev-")
	e.addBLEUFlags(cmd)
	e.tuning.addFlags(cmd)
	f := cmd.Flags()
	f.StringArrayVar(&e.dev.Refs, "dev-ref", nil, "a `FILE` of references for the first list; repeat the flag for several")
	f.StringVar(&e.trigrams, "trigram-model", "", "a `MODEL` from 'train --order 3' (default: the built-in news, unless there is a --model)")
	f.StringVarP(&output, "output", "o", "", "write to `FILE` (default: standard output)")
	_ = cmd.MarkFlagRequired("dev-ref")
	_ = cmd.MarkFlagRequired("ref")
	return cmd
}

func (e *tableOptions) write(cmd *cobra.Command, w *bufio.Writer, devList, testList string) error {
	test, err := e.load(cmd)
	if err != nil {
		return err
	}
	devOptions := e.Options
	devOptions.Docs, devOptions.Refs = e.dev.Docs, e.dev.Refs
	devOptions.Source, devOptions.SourceParse = e.dev.Source, e.dev.SourceParse
	if e.SourceModel != "" && e.dev.Source == "" && e.dev.SourceParse == "" {
		return cli.Usagef("--source-model needs the source of the first list too: give --dev-source")
	}
	dev, err := devOptions.Load()
	if err != nil {
		return err
	}
	if dev.Config.Docs == nil || test.Config.Docs == nil {
		e.Note("a list without --docs or --dev-docs is taken as one document")
	}
	experiment := table.Experiment{
		DevList: devList, TestList: testList, Dev: dev, Test: test,
		Tuning: e.tuning.TuneOptions, Trigrams: e.trigrams, Note: e.Note,
	}
	text, err := experiment.Run()
	if err != nil {
		return err
	}
	fmt.Fprintf(w, "%sSettings: %s --search %s --tokenize %s --lowercase=%t, version %s\n",
		text, &e.tuning, e.search, e.tokenize, e.Tokenizer.Lowercase, cli.Version())
	return nil
}
