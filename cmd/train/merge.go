package main

import (
	"bufio"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/labeller"
	"tenserank/ngram"
)

func newMergeCommand() *cobra.Command {
	var output string
	cmd := &cobra.Command{
		Use:   "merge MODEL... -o MODEL",
		Short: "Add up shards, or the models of several corpora",
		Long: `Add up all shards of one run of train --shard, in any order, into the very model
that a single run gives. Or add up the whole models of different corpora.
A missing, repeated or differently configured part is an error.`,
		Example: `  train merge part*.model -o gigaword.model
  train merge afp.model xinhua.model -o news.model`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			files, err := labeller.Files(args)
			if err != nil {
				return err
			}
			return cli.Output(output, files, func(w *bufio.Writer) error {
				model, err := merge(files)
				if err != nil {
					return err
				}
				cli.Notef(cmd, "%s", summary(model))
				return model.Write(w)
			})
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "-", "write the sum to `MODEL`")
	return cmd
}

func merge(files []string) (model *ngram.Model, err error) {
	parts := make([]*ngram.Model, len(files))
	for i, name := range files {
		if parts[i], err = fileio.Load(name, ngram.ReadShard); err != nil {
			return nil, err
		}
	}
	if model, err = ngram.Merge(parts...); err != nil {
		return nil, err
	}
	return model, checkNotEmpty(model, corpusName(files))
}
