package main

import (
	"bufio"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/report"
)

func newReportCommand() *cobra.Command {
	var (
		o      listOptions
		output string
	)
	cmd := &cobra.Command{
		Use:   "report NBEST [--ref REF...] -o FILE.html",
		Short: "Show on one HTML page what reranking changes, and why",
		Long: `Rerank a list as 'score rerank' does, and write one self-contained HTML page: the
scores before and after (given references), each document's run of main tenses,
and each changed sentence with the features that decided it.`,
		Example: `  score report test.nbest.gz --docs test.docids --ref test.ref -o report.html
  score report test.nbest.gz --docs test.docids --weights tuned.ini -o report.html`,
		RunE: func(cmd *cobra.Command, args []string) error {
			return cli.Output(output, o.Inputs(args[0]), func(w *bufio.Writer) error {
				s, err := o.load(cmd)
				if err != nil {
					return err
				}
				s.UseBuiltinWeights()
				page, err := s.Page(args[0])
				if err != nil {
					return err
				}
				return report.Write(w, page)
			})
		},
	}
	o.addFlags(cmd)
	o.addRefFlags(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the page to `FILE`")
	_ = cmd.MarkFlagRequired("output")
	return cmd
}
