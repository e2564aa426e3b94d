// Command train learns tense models from text.
package main

import (
	"os"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
)

// subcommands is filled by the files that define them.
var subcommands []func() *cobra.Command

func main() {
	root := newTrainCommand()
	for _, sub := range subcommands {
		root.AddCommand(sub())
	}
	os.Exit(cli.Run(root))
}
