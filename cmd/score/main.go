// Command score reranks n-best lists by their tenses.
package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/testset"
	"tenserank/rerank"
)

func main() {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "score",
		Short: "Choose, check and measure translations by their tenses",
		Example: `  score rerank test.nbest.gz --docs test.docids > test.out
  score tune dev.nbest.gz --docs dev.docids --ref dev.ref -o tuned.ini
  score report test.nbest.gz --docs test.docids --ref test.ref --weights tuned.ini -o report.html`,
	}
	root.AddCommand(
		newRerankCommand(), newCheckCommand(), newTuneCommand(), newEvalCommand(), newReportCommand(),
		newTableCommand(), newFeaturesCommand(), newExportCommand(), newWrapCommand())
	for _, cmd := range root.Commands() {
		groupFlags(cmd)
		run := cmd.RunE
		cmd.RunE = func(cmd *cobra.Command, args []string) error { return asUsage(run(cmd, args)) }
	}
	os.Exit(cli.Run(root))
}

// asUsage marks the library's complaints about settings as wrong usage.
func asUsage(err error) error {
	if _, ok := errors.AsType[rerank.ConfigError](err); ok || errors.Is(err, testset.ErrOrigLang) {
		return cli.Usagef("%w", err)
	}
	return err
}
