// Command score reranks n-best lists by their tenses.
package main

import (
	"os"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
)

func main() {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "score",
		Short: "Rerank n-best lists by their tenses",
		Example: `  score rerank test.nbest.gz --docs test.docids > test.out
  score tune dev.nbest.gz --docs dev.docids --ref dev.ref -o tuned.ini
  score report test.nbest.gz --docs test.docids --ref test.ref --weights tuned.ini -o report.html`,
	}
	root.AddCommand(newRerankCommand(), newTuneCommand(), newEvalCommand(), newReportCommand(), newTableCommand(), newFeaturesCommand(), newExportCommand(), newWrapCommand())
	os.Exit(cli.Run(root))
}
