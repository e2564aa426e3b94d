package main

import (
	"bufio"
	"errors"
	"os"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"

	"tenserank/corpus"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/training"
	"tenserank/ngram"
)

type trainOptions struct {
	training.Config
	shard          training.Shard
	output, format string
	fingerprints   uint16
}

func newTrainCommand() *cobra.Command {
	o := trainOptions{Config: training.Config{Settings: ngram.DefaultSettings()}, format: corpus.Detect.String()}
	cmd := &cobra.Command{
		Use:   "train CORPUS... -o MODEL",
		Short: "Learn tense models from text",
		Long: `Learn from English documents which tenses follow each other, within a sentence
and from one sentence to the next. 'score' has a built-in model of news; train
your own for another kind of text, and give it to score as --model.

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
	flags, s := cmd.Flags(), &o.Settings
	flags.StringVarP(&o.output, "output", "o", "-", "write the model to `MODEL`")
	cli.ChoiceFlag(cmd, &o.format, "format", "the corpus's `format`", corpus.FormatNames()...)
	flags.BoolVar(&o.SkipBad, "skip-bad", false, "pass over malformed documents instead of stopping, and count them")
	flags.IntVar(&s.MinBytes, "min-bytes", s.MinBytes, "leave out documents with less than `N` bytes of text")
	flags.IntVar(&s.MaxUnknown, "max-unk", s.MaxUnknown,
		"leave out documents with more than `N` sentences in a row that have no main tense (UNK); -1 for no limit")
	cli.FlagGroup(cmd, "Corpus", "format", "skip-bad", "min-bytes", "max-unk")

	flags.IntVar(&s.Order, "order", s.Order, "count `N`-grams of tenses, 1 to 5")
	cli.ChoiceFlag(cmd, (*string)(&s.Smoothing), "smoothing", "the `method` that gives unseen n-grams a probability",
		string(ngram.WittenBell), string(ngram.AddK), string(ngram.Katz))
	flags.Float64Var(&s.K, "add-k", s.K, "with --smoothing add-k, add `K` to every count")
	flags.BoolVar(&s.SkipQuotes, "skip-quotes", s.SkipQuotes, "leave verbs in quotations out of a sentence's tenses")
	cli.FlagGroup(cmd, "Model", "output", "order", "smoothing", "add-k", "skip-quotes")

	cli.JobsFlag(cmd, &o.Jobs)
	flags.Func("shard", "count only part `I/N` of the corpus, I from 1 to N, for train merge", o.setShard)
	flags.Uint16Var(&o.fingerprints, "fingerprints", 0,
		"train nothing; print for each of `N` shards a hash that changes when its files do")
	cmd.MarkFlagsMutuallyExclusive("shard", "fingerprints")
	cli.FlagGroup(cmd, "Cores and machines", "jobs", "shard", "fingerprints")
	return cmd
}

func (o *trainOptions) setShard(text string) error {
	shard, shards, _ := strings.Cut(text, "/")
	i, errI := strconv.ParseUint(shard, 10, 31)
	n, errN := strconv.ParseUint(shards, 10, 31)
	if errI != nil || errN != nil || i < 1 || i > n {
		return errors.New("want I/N with I from 1 to N, such as 1/4")
	}
	o.shard = training.Shard{Index: int(i), Count: int(n), Version: cli.Version()}
	return nil
}

func (o *trainOptions) run(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		info, err := os.Stdin.Stat()
		if err != nil || info.Mode()&os.ModeCharDevice != 0 || cmd.Flags().NFlag() == 0 {
			return cli.Usagef("name a corpus: a file, a folder, or - for standard input")
		}
		args = []string{"-"}
	}
	if cmd.Flags().Changed("add-k") && o.Settings.Smoothing != ngram.AddK {
		return cli.Usagef("--add-k needs --smoothing add-k")
	}
	if _, err := ngram.NewCounter(o.Settings); err != nil {
		return cli.Usagef("%w", err)
	}
	if cmd.Flags().Changed("fingerprints") {
		return o.writeFingerprints(args)
	}
	o.Files = args
	o.Format, _ = corpus.ParseFormat(o.format) // the flag has checked it
	o.Warn = func(message string) { cli.Notef(cmd, "%s", message) }
	o.Progress = func(files []string, read *atomic.Int64) func() {
		return cli.Progress("training", cli.Size(files...), read.Load)
	}
	return writeModel(cmd, o.output, args, func([]string) (*ngram.Model, error) {
		if o.shard.Count > 1 {
			return training.TrainShard(o.Config, o.shard)
		}
		return training.Train(o.Config)
	})
}

func (o *trainOptions) writeFingerprints(inputs []string) error {
	if o.fingerprints == 0 {
		return cli.Usagef("--fingerprints must be at least 1")
	}
	files, err := fileio.Files(inputs)
	if err != nil {
		return err
	}
	return cli.Output(o.output, files, func(w *bufio.Writer) error {
		return training.WriteFingerprints(w, files, int(o.fingerprints), cli.Version())
	})
}

// writeModel writes the model that build makes of the files in and below the inputs.
func writeModel(cmd *cobra.Command, output string, inputs []string, build func([]string) (*ngram.Model, error)) error {
	files, err := fileio.Files(inputs)
	if err != nil {
		return err
	}
	return cli.Output(output, files, func(w *bufio.Writer) error {
		model, err := build(files)
		if err != nil {
			return err
		}
		cli.Notef(cmd, "%s", training.Summary(model))
		return model.Write(w)
	})
}
