package main

import (
	"bufio"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"tenserank/internal/cli"
	"tenserank/rerank"
)

func newRerankCommand() *cobra.Command {
	var (
		o      listOptions
		output string
		sorted bool
	)
	cmd := &cobra.Command{
		Use:   "rerank NBEST",
		Short: "Choose the best translation of each sentence",
		Long: `Choose the best translation of each sentence, and print it, a line a sentence.

A hypothesis scores its decoder's total plus the weighted tense features. Without
--weights, built-in weights are used, which suit any decoder. The list's dialect
is detected. With --search greedy each line is written as soon as its sentence's
list is complete, so the command can follow a running decoder in a pipe.`,
		Example: `  score rerank test.nbest.gz --docs test.docids > test.out
  score rerank test.nbest --docs test.sgm --model news.model --weights tuned.ini
  score rerank test.nbest --source test.zh --source-model zh.model --variants
  moses -f moses.ini -n-best-list - 100 < test.zh | score rerank - --search greedy`,
		Args: oneList,
		RunE: func(cmd *cobra.Command, args []string) error {
			if sorted {
				return o.stream(cmd, args[0], output, true, (*rerank.Sentence).Sorted)
			}
			return o.stream(cmd, args[0], output, true, func(s *rerank.Sentence) []string { return []string{s.Chosen().Text} })
		},
	}
	o.addFlags(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write to `FILE` (default: standard output)")
	cmd.Flags().BoolVar(&sorted, "sorted", false, "print the whole list with the features and new totals: the choice first, then the rest by score")
	return cmd
}

// stream runs the search over a list and writes each sentence's lines as it is decided.
func (o *listOptions) stream(cmd *cobra.Command, list, output string, builtin bool, lines func(*rerank.Sentence) []string) error {
	return cli.Output(output, o.Inputs(list), func(w *bufio.Writer) error {
		s, err := o.load(cmd)
		if err != nil {
			return err
		}
		if builtin {
			s.UseBuiltinWeights()
		}
		s.Quiet = (output == "" || output == "-") && term.IsTerminal(int(os.Stdout.Fd()))
		return s.Run(list, func(sentence *rerank.Sentence) error {
			for _, line := range lines(sentence) {
				writeLine(w, line)
			}
			if o.Search == rerank.Greedy {
				return w.Flush()
			}
			_, err := w.Write(nil) // the writer's first error, if any
			return err
		})
	})
}

func writeLine(w *bufio.Writer, line string) {
	w.WriteString(line)
	w.WriteByte('\n')
}
