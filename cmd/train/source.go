package main

import (
	"bufio"
	"runtime/debug"
	"sync/atomic"

	"github.com/spf13/cobra"

	"tenserank/internal/bitext"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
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

Chinese, Japanese and German have built-in models.

The files have a sentence a line, raw or tokenised. Keep a document's sentences
together: neighbours are evidence. Without --align, the command links the verbs
itself. 'score' takes the model as --source-model.`,
		Example: `  train source --source train.ru --target train.en -o ru.model
  score rerank test.nbest --source test.ru --source-model ru.model --variants`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if o.MaxPairs < 1 {
				return cli.Usagef("--max-pairs must be at least 1")
			}
			inputs := []string{o.Source, o.Target, o.Align}
			return cli.Output(o.output, inputs, func(w *bufio.Writer) error { return o.train(cmd, w) })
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
	// Nearly all of the heap is the corpus, which stays, so room for it to double would be wasted.
	defer debug.SetGCPercent(debug.SetGCPercent(15))
	o.Reading = func(done func() int64) func() { return cli.Progress("reading", cli.Size(o.Source), done) }
	o.Labelling = func(total int64, done func() int64) func() { return cli.Steps("labelling", total, done) }
	var trainer transfer.SourceTrainer
	summary, err := o.Read(trainer.AddPair)
	if err != nil {
		return err
	}
	if err := o.check(cmd, summary); err != nil {
		return err
	}

	var percent atomic.Int64
	trainer.Progress = func(share float64) { percent.Store(int64(100 * share)) }
	stop := cli.Steps("learning", 100, percent.Load)
	model, accuracy, err := trainer.Train(o.Jobs)
	stop()
	if err != nil {
		return fileio.Errorf(fileio.Display(o.Source), 0, "%w", err)
	}
	cli.Notef(cmd, "learned from %d of %d pairs", summary.Used, summary.Total)
	if accuracy.Pairs > 0 {
		cli.Notef(cmd, "main tense right in %.1f%% of %d held-out pairs; the commonest tense has %.1f%%",
			accuracy.Model, accuracy.Pairs, accuracy.Commonest)
	}
	return model.Write(w)
}

// check refuses a corpus from which nothing can be learned, and warns of a doubtful one.
func (o *sourceOptions) check(cmd *cobra.Command, s bitext.Summary) error {
	target := fileio.Display(o.Target)
	switch {
	case s.Tensed == 0:
		return fileio.Errorf(target, 0, "no sentence has an English tense verb; check that --target is the English side")
	case s.Foreign:
		return fileio.Errorf(target, 0, "the text is not English; check that --target is the English side")
	case 2*s.Tensed < s.Used:
		cli.Notef(cmd, "warning: only %d of %d sentences of %s have a main tense; check that it is the English side",
			s.Tensed, s.Used, target)
	}
	if o.Align != "" && 2*s.Linked < s.Used {
		cli.Notef(cmd, "warning: only %d of %d pairs have a link in %s; check the aligner's output. Finding links for the rest",
			s.Linked, s.Used, fileio.Display(o.Align))
	}
	return nil
}
