package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/corpus"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/labeller"
	"tenserank/ngram"
)

type trainOptions struct {
	settings      ngram.Settings
	output        string
	format        string
	skipBad       bool
	shard, shards int
	jobs          int
}

func newTrainCommand() *cobra.Command {
	o := trainOptions{settings: ngram.DefaultSettings(), format: corpus.Detect.String(), shard: 1, shards: 1}
	cmd := &cobra.Command{
		Use:   "train CORPUS... -o MODEL",
		Short: "Learn tense models from text",
		Long: `Learn from English documents which tenses follow each other within a sentence
and from one sentence to the next.

A CORPUS is a file, a folder, a tar archive or - for standard input. Its format,
compression and encoding are detected. In plain text, a blank line ends a
document. Tags and trees that a corpus brings are used as they are.`,
		Example: `  train news/*.txt.gz -o news.model
  train gigaword/ --order 3 --skip-bad -o gigaword.model
  train small.txt --min-bytes 0 --max-unk -1 -o small.model
  train gigaword/ --shard 3/16 -o part3.model`,
		Args: cobra.ArbitraryArgs,
		RunE: o.run,
	}
	flags, s := cmd.Flags(), &o.settings
	flags.StringVarP(&o.output, "output", "o", "-", "write the model to `MODEL`")
	cli.ChoiceFlag(cmd, &o.format, "format", "the corpus's `format`", corpus.FormatNames()...)
	flags.IntVar(&s.Order, "order", s.Order, "count `N`-grams, 1 to 5")
	cli.ChoiceFlag(cmd, (*string)(&s.Smoothing), "smoothing", "the smoothing `method`", string(ngram.WittenBell), string(ngram.AddK), string(ngram.Katz))
	flags.Float64Var(&s.K, "add-k", s.K, "with --smoothing add-k, add `K` to every count")
	flags.BoolVar(&s.SkipQuotes, "skip-quotes", s.SkipQuotes, "leave verbs in quotations out of a sentence's sequence")
	flags.IntVar(&s.MinBytes, "min-bytes", s.MinBytes, "leave out documents with less than `N` bytes of text")
	flags.IntVar(&s.MaxUnknown, "max-unk", s.MaxUnknown, "leave out documents with more than `N` UNK main tenses in a row; -1 for no limit")
	flags.BoolVar(&o.skipBad, "skip-bad", false, "pass over malformed documents, and count them")
	flags.Func("shard", "count only part `I/N` of the corpus, I from 1 to N, for train merge", o.setShard)
	cli.JobsFlag(cmd, &o.jobs)
	return cmd
}

func (o *trainOptions) setShard(text string) error {
	shard, shards, _ := strings.Cut(text, "/")
	i, errI := strconv.ParseUint(shard, 10, 31)
	n, errN := strconv.ParseUint(shards, 10, 31)
	if errI != nil || errN != nil || i < 1 || i > n {
		return errors.New("want I/N with I from 1 to N, such as 1/4")
	}
	o.shard, o.shards = int(i), int(n)
	return nil
}

func (o *trainOptions) run(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		if info, err := os.Stdin.Stat(); err != nil || info.Mode()&os.ModeCharDevice != 0 || cmd.Flags().NFlag() == 0 {
			return cli.Usagef("name a corpus: a file, a folder, or - for standard input")
		}
		args = []string{"-"}
	}
	if cmd.Flags().Changed("add-k") && o.settings.Smoothing != ngram.AddK {
		return cli.Usagef("--add-k needs --smoothing add-k")
	}
	counter, err := ngram.NewCounter(o.settings)
	if err != nil {
		return cli.Usagef("%w", err)
	}
	files, err := labeller.Files(args)
	if err != nil {
		return err
	}
	share := labeller.Share{Inputs: labeller.Whole(files)}
	if o.shards > 1 {
		share = labeller.ShareOf(files, o.shard, o.shards)
	}
	return cli.Output(o.output, files, func(w *bufio.Writer) error {
		if err := o.count(cmd, share.Inputs, counter); err != nil {
			return err
		}
		model := counter.Model()
		if o.shards > 1 {
			model = model.AsShard(o.shardOf(share))
		} else if err := checkNotEmpty(model, corpusName(args)); err != nil {
			return err
		}
		cli.Notef(cmd, "%s", summary(model))
		return model.Write(w)
	})
}

func corpusName(args []string) string {
	if len(args) == 1 {
		return fileio.Display(args[0])
	}
	return fmt.Sprintf("%s and %s", fileio.Display(args[0]), count(int64(len(args)-1), "other input"))
}

func (o *trainOptions) shardOf(share labeller.Share) ngram.Shard {
	shard := ngram.Shard{Index: o.shard, Count: o.shards, Input: share.Shared,
		Corpus: fmt.Sprintf("%s, --format %s, train %s", share.Corpus, o.format, cli.Version())}
	if share.Shared != "" {
		shard.Digest = share.Inputs[0].Digest()
	}
	return shard
}

func (o *trainOptions) count(cmd *cobra.Command, inputs []labeller.Input, counter *ngram.Counter) error {
	format, err := corpus.ParseFormat(o.format)
	if err != nil {
		return err
	}
	names := make([]string, len(inputs))
	for i, in := range inputs {
		if _, err := os.Stat(in.Name); err != nil && in.Name != "-" {
			return fileio.PathError(in.Name, err) // now, not hours into the run
		}
		names[i] = in.Name
	}
	l := &labeller.Labeller{Inputs: inputs, Format: format, Jobs: o.jobs, MinBytes: o.settings.MinBytes}
	defer cli.Progress("training", cli.Size(names...), l.Read)()

	watch := watcher{cmd: cmd, sharded: o.shards > 1, alone: len(inputs) == 1}
	var size int64
	return l.Run(func(p labeller.Part) error {
		watch.see(p)
		switch {
		case p.End:
		case p.Fault != nil && !o.skipBad:
			return fmt.Errorf("%w (--skip-bad passes over such documents)", p.Fault)
		case p.Fault != nil:
			counter.DropDocument()
			size = 0
		default:
			for _, verbs := range p.Verbs {
				counter.Add(verbs)
			}
			if size += int64(p.Size); !p.More {
				counter.EndDocument(size)
				size = 0
			}
		}
		if p.Fault != nil {
			watch.warn("skipped a document", "%v", p.Fault)
		}
		return nil
	})
}
