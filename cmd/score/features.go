package main

import (
	"bufio"

	"github.com/spf13/cobra"

	"tenserank/rerank"
)

func newFeaturesCommand() *cobra.Command {
	var (
		o      listOptions
		output string
	)
	cmd := &cobra.Command{
		Use:   "features NBEST",
		Short: "Add the tense features to a list",
		Long: `Print the list with the tense features at the end of each line's feature field.

The order, the totals and every other byte stay as they were, and features that
an earlier run added are replaced. Lists from fairseq, Sockeye and OpenNMT come
out in Moses' form. Fm is given the hypotheses that --weights chooses for the
earlier sentences; without --weights, the decoder's first choices.`,
		Example: `  score features dev.nbest.gz --docs dev.docids -o dev.tense.nbest
  score features dev.nbest --docs dev.docids --features Fstar,Fm --scale prob`,
		Args: oneList,
		RunE: func(cmd *cobra.Command, args []string) error {
			return o.stream(cmd, args[0], output, false, func(w *bufio.Writer, s *rerank.Sentence) error {
				return writeLines(w, s.Lines()...)
			})
		},
	}
	o.addFlags(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write to `FILE` (default: standard output)")
	return cmd
}
