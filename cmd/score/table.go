package main

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/metric"
)

// experiment is the paper's Table 3 on a pair of lists.
type experiment struct {
	listOptions // its files are the test set's
	devFiles    setFiles
	tuning      tuneOptions
	trigrams    string

	devList, testList string
	dev, test         *set
}

func newTableCommand() *cobra.Command {
	var (
		e      experiment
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
		if args, e.refs = ref.split(args); len(args) != 2 || slices.Contains(args, "-") {
			return cli.Usagef("want two n-best lists, as files: the one to tune on and the one to test on")
		}
		if err := e.tuning.parse(); err != nil {
			return err
		}
		e.devList, e.testList = args[0], args[1]
		return cli.Output(output, e.inputs(slices.Concat(args, e.devFiles.names(), []string{e.trigrams})...),
			func(w *bufio.Writer) error { return e.write(cmd, w) })
	}
	e.addSettings(cmd)
	e.setFiles.addFlags(cmd, "")
	e.devFiles.addFlags(cmd, "dev-")
	e.addBLEUFlags(cmd)
	e.tuning.addFlags(cmd)
	f := cmd.Flags()
	f.StringArrayVar(&e.devFiles.refs, "dev-ref", nil, "a `FILE` of references for the first list; repeat the flag for several")
	f.StringVar(&e.trigrams, "trigram-model", "", "a `MODEL` from 'train --order 3' (default: the built-in news, unless there is a --model)")
	f.StringVarP(&output, "output", "o", "", "write to `FILE` (default: standard output)")
	_ = cmd.MarkFlagRequired("dev-ref")
	_ = cmd.MarkFlagRequired("ref")
	return cmd
}

func (e *experiment) write(cmd *cobra.Command, w *bufio.Writer) (err error) {
	e.devFiles.tokenize, e.devFiles.lowercase = e.tokenize, e.lowercase
	if e.dev, err = e.loadSet(e.devFiles); err != nil {
		return err
	}
	if e.test, err = e.loadSet(e.setFiles); err != nil {
		return err
	}
	if e.dev.refs.DocIDs == nil || e.test.refs.DocIDs == nil {
		cli.Notef(cmd, "a list without --docs or --dev-docs is taken as one document")
	}
	systems, err := e.systems(cmd)
	if err != nil {
		return err
	}
	var outputs []metric.Output
	for i := range systems {
		cli.Notef(cmd, "%d of %d: %s", i+1, len(systems), systems[i].name)
		if err := e.try(cmd, &systems[i]); err != nil {
			return err
		}
		outputs = append(outputs, systems[i].output)
	}
	oracle, note, err := e.oracle(cmd)
	if err != nil {
		return err
	}
	e.test.refs.Seed = e.tuning.Seed
	results, err := e.test.evaluate(append(outputs, oracle)...)
	if err != nil {
		return err
	}
	writeTable(w, append(systems, system{name: "oracle"}), results)
	fmt.Fprintf(w, "\n%sSettings: %s --search %s --tokenize %s --lowercase=%t, version %s\n", note, &e.tuning, e.search, e.tokenize, e.lowercase, cli.Version())
	return nil
}

func writeTable(w *bufio.Writer, systems []system, results []metric.Result) {
	rows := [][]string{{"system", "dev BLEU", "BLEU", "p", "NIST", "tense agreement", "p"}, nil}
	for i, r := range results {
		bleuP, tenseP := fmt.Sprintf("%.3f", r.BLEUP), fmt.Sprintf("%.3f", r.TenseP)
		if i == 0 {
			bleuP, tenseP = "", ""
		} else if r.Changed == 0 {
			bleuP, tenseP = "same", "same"
		}
		rows = append(rows, []string{
			systems[i].name, systems[i].devBLEU, fmt.Sprintf("%.2f", r.BLEU), bleuP, fmt.Sprintf("%.4f", r.NIST), fmt.Sprintf("%.1f", r.Tense), tenseP,
		})
	}
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], len(cell))
		}
	}
	for _, width := range widths {
		rows[1] = append(rows[1], strings.Repeat("-", width))
	}
	for _, row := range rows {
		for i, cell := range row {
			fmt.Fprintf(w, "| %-*s ", widths[i], cell)
		}
		w.WriteString("|\n")
	}
}
