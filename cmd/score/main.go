// Command score reranks n-best lists by their tenses.
package main

import (
	"os"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
)

// subcommands is filled by the files that define them.
var subcommands []func() *cobra.Command

func main() {
	root := &cobra.Command{Use: "score", Short: "Rerank n-best lists by their tenses"}
	for _, sub := range subcommands {
		root.AddCommand(sub())
	}
	os.Exit(cli.Run(root))
}
