package main

import (
	"bufio"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/parallel"
	"tenserank/nbest"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/transfer"
)

type sourceOptions struct {
	source, target, align, output string
	maxPairs, jobs                int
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
			if o.maxPairs < 1 {
				return cli.Usagef("--max-pairs must be at least 1")
			}
			return cli.Output(o.output, []string{o.source, o.target, o.align}, func(w *bufio.Writer) error { return o.train(cmd, w) })
		},
	}
	f := cmd.Flags()
	f.StringVar(&o.source, "source", "", "the source side, a `FILE` with a sentence a line")
	f.StringVar(&o.target, "target", "", "the English side, a `FILE` with a sentence a line")
	f.StringVar(&o.align, "align", "", "a `FILE` of source-target links such as 0-0 1-2, as from fast_align")
	f.StringVarP(&o.output, "output", "o", "", "write the model to `FILE`")
	f.IntVar(&o.maxPairs, "max-pairs", 1_000_000, "of a larger corpus, learn from at most `N` pairs, spread evenly over it")
	cli.JobsFlag(cmd, &o.jobs)
	for _, name := range []string{"source", "target", "output"} {
		_ = cmd.MarkFlagRequired(name)
	}
	return cmd
}

// pair is a line of each file, and then what was read from them.
type pair struct {
	line                  int
	source, target, align string
	words                 []string
	verbs                 tense.Sequence
	links                 []nbest.Link
}

// runLength is how many neighbouring pairs are kept, left out and tagged together.
const runLength = 100

func (o *sourceOptions) train(cmd *cobra.Command, w io.Writer) error {
	runs, total, err := o.read()
	if err != nil {
		return err
	}
	var trainer transfer.SourceTrainer
	used, tensed := 0, 0
	next := func() ([]pair, error) {
		if len(runs) == 0 {
			return nil, io.EOF
		}
		run := runs[0]
		runs[0], runs = nil, runs[1:]
		return run, nil
	}
	err = parallel.Ordered(o.jobs, next, o.newLabeller, func(run []pair) error {
		for _, p := range run {
			trainer.Add(p.words, p.verbs, p.links)
			if used++; p.verbs.Main() != tense.Unknown {
				tensed++
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	if tensed == 0 {
		return fileio.Errorf(fileio.Display(o.target), 0, "no sentence has an English tense verb; check that --target is the English side")
	}
	if 2*tensed < used {
		cli.Notef(cmd, "warning: only %d of %d sentences of %s have a main tense; check that it is the English side", tensed, used, fileio.Display(o.target))
	}
	model, accuracy, err := trainer.Train(o.jobs)
	if err != nil {
		return fileio.Errorf(fileio.Display(o.source), 0, "%w", err)
	}
	if cli.Notef(cmd, "learned from %d of %d pairs", used, total); accuracy.Pairs > 0 {
		cli.Notef(cmd, "main tense right in %.1f%% of %d held-out pairs; the commonest tense has %.1f%%", accuracy.Model, accuracy.Pairs, accuracy.Commonest)
	}
	return model.Write(w)
}

// read returns runs of pairs. Whenever they pass the limit it drops every other
// one and takes half as many from then on, so memory is bounded in one pass.
func (o *sourceOptions) read() (runs [][]pair, total int, err error) {
	var files []*fileio.Reader
	for _, name := range []string{o.source, o.target, o.align} {
		if name == "" {
			continue
		}
		r, err := fileio.Open(name)
		if err != nil {
			return nil, 0, err
		}
		defer r.Close()
		files = append(files, r)
	}
	defer cli.Progress("reading", cli.Size(o.source), files[0].Offset)()
	length := min(runLength, o.maxPairs)
	for stride := 1; ; total++ {
		if more, err := scanAll(files); !more {
			return runs, total, err
		}
		if total%(length*stride) == 0 && (len(runs)+1)*length > o.maxPairs {
			for i := 0; i < len(runs); i += 2 {
				runs[i/2] = runs[i]
			}
			clear(runs[(len(runs)+1)/2:])
			runs, stride = runs[:(len(runs)+1)/2], 2*stride
		}
		if total/length%stride != 0 {
			continue
		}
		if total%length == 0 {
			runs = append(runs, nil)
		}
		p := pair{line: total + 1, source: files[0].Text(), target: files[1].Text()}
		if len(files) > 2 {
			p.align = files[2].Text()
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], p)
	}
}

// scanAll moves every file to its next line, and reports files of unequal length.
func scanAll(files []*fileio.Reader) (more bool, err error) {
	var ended, going *fileio.Reader
	for _, r := range files {
		if r.Scan() {
			going = r
		} else if ended = r; r.Err() != nil {
			return false, r.Err()
		}
	}
	if ended == nil || going == nil {
		return ended == nil, nil
	}
	for going.Scan() { // to count its lines
	}
	if err := going.Err(); err != nil {
		return false, err
	}
	return false, fileio.Errorf(ended.Name(), 0, "%d lines, but %s has %d; want a line in each for every sentence pair", ended.Line(), going.Name(), going.Line())
}

// maxPairWords is far above what aligners take. It bounds the work on one pair.
const maxPairWords = 5000

func (o *sourceOptions) newLabeller() func([]pair) ([]pair, error) {
	t := tagger.New()
	return func(run []pair) (_ []pair, err error) {
		for i := range run {
			p := &run[i]
			p.words = nbest.Words(p.source)
			targetWords := len(nbest.Words(p.target))
			if max(len(p.words), targetWords, strings.Count(p.align, "-")/4) > maxPairWords {
				return nil, fileio.Errorf(fileio.Display(o.source), p.line, "the pair is past the limit of %d words; want a sentence a line", maxPairWords)
			}
			if p.links, err = nbest.ParseAlignment(p.align, nil); err != nil {
				return nil, fileio.Errorf(fileio.Display(o.align), p.line, "%w", err)
			}
			for _, l := range p.links {
				if l.Source.First >= len(p.words) || l.Target.First >= targetWords {
					return nil, fileio.Errorf(fileio.Display(o.align), p.line, "the link %d-%d does not fit %d source and %d target words; want source-target, from 0, over these very files",
						l.Source.First, l.Target.First, len(p.words), targetWords)
				}
			}
			p.verbs = t.Tenses(p.target)
		}
		return run, nil
	}
}
