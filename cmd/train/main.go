// Command train learns tense models from text.
package main

import (
	"os"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
)

func main() {
	cobra.EnableCommandSorting = false
	root := newTrainCommand()
	root.AddCommand(newMergeCommand(), newShowCommand(), newSourceCommand())
	os.Exit(cli.Run(root))
}
