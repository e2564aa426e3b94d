package main

import (
	"github.com/spf13/cobra"

	"tenserank/internal/training"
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
			return writeModel(cmd, output, args, training.Merge)
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "-", "write the sum to `MODEL`")
	return cmd
}
