// Command tenses reads, rewrites and transfers the tenses of a text.
package main

import (
	"os"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
)

func main() {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "tenses",
		Short: "Read, rewrite and transfer the tenses of a text",
		Example: `  echo 'She said it will rain.' | tenses label
  tenses shift story.txt --to present`,
	}
	root.AddCommand(newLabelCommand(), newVerbsCommand(), newShiftCommand(), newTransferCommand())
	os.Exit(cli.Run(root))
}
