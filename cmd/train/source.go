package main

import (
	"bufio"

	"github.com/spf13/cobra"

	"tenserank/internal/bitext"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/tense"
	"tenserank/transfer"
)

type sourceOptions struct {
	bitext.Corpus
	output string
}

func newSourceCommand() *cobra.Command {
	var o sourceOptions
	cmd := &cobra.Command{
		Use:   "source --source F --target E [--align A] -o SOURCEMODEL",
		Short: "Learn from a parallel corpus which tense a source sentence calls for",
		Long: `Learn which English tense a source sentence calls for, in any source language.

The files have a sentence a line. The source must be split into words as it is
for the decoder. Keep a document's sentences together: neighbours are evidence.
With a word alignment, each verb's tense is learned too; without one, only the
main verb's. 'score' takes the model as --source-model.`,
		Example: `  train source --source train.zh --target train.en --align train.align -o zh.model
  score rerank test.nbest --source test.zh --source-model zh.model --variants`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if o.MaxPairs < 1 {
				return cli.Usagef("--max-pairs must be at least 1")
			}
			return cli.Output(o.output, []string{o.Source, o.Target, o.Align}, func(w *bufio.Writer) error { return o.train(cmd, w) })
		},
	}
	f := cmd.Flags()
	f.StringVar(&o.Source, "source", "", "the source side, a `FILE` with a sentence a line")
	f.StringVar(&o.Target, "target", "", "the English side, a `FILE` with a sentence a line")
	f.StringVar(&o.Align, "align", "", "a `FILE` of source-target links such as 0-0 1-2, as from fast_align")
	f.StringVarP(&o.output, "output", "o", "", "write the model to `FILE`")
	f.IntVar(&o.MaxPairs, "max-pairs", 1_000_000, "of a larger corpus, learn from at most `N` pairs, spread evenly over it")
	cli.JobsFlag(cmd, &o.Jobs)
	for _, name := range []string{"source", "target", "output"} {
		_ = cmd.MarkFlagRequired(name)
	}
	return cmd
}

func (o *sourceOptions) train(cmd *cobra.Command, w *bufio.Writer) error {
	var trainer transfer.SourceTrainer
	used, tensed := 0, 0
	progress := func(done func() int64) func() { return cli.Progress("reading", cli.Size(o.Source), done) }
	total, err := o.Read(progress, func(p *bitext.Pair) {
		trainer.Add(p.Words, p.Verbs, p.Links)
		used++
		if p.Verbs.Main() != tense.Unknown {
			tensed++
		}
	})
	if err != nil {
		return err
	}
	if tensed == 0 {
		return fileio.Errorf(fileio.Display(o.Target), 0, "no sentence has an English tense verb; check that --target is the English side")
	}
	if 2*tensed < used {
		cli.Notef(cmd, "warning: only %d of %d sentences of %s have a main tense; check that it is the English side", tensed, used, fileio.Display(o.Target))
	}
	model, accuracy, err := trainer.Train(o.Jobs)
	if err != nil {
		return fileio.Errorf(fileio.Display(o.Source), 0, "%w", err)
	}
	cli.Notef(cmd, "learned from %d of %d pairs", used, total)
	if accuracy.Pairs > 0 {
		cli.Notef(cmd, "main tense right in %.1f%% of %d held-out pairs; the commonest tense has %.1f%%", accuracy.Model, accuracy.Pairs, accuracy.Commonest)
	}
	return model.Write(w)
}
