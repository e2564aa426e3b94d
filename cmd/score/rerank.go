package main

import (
	"bufio"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"tenserank/internal/cli"
	"tenserank/internal/setup"
	"tenserank/rerank"
)

func newRerankCommand() *cobra.Command {
	var (
		o              listOptions
		output         string
		sorted, asJSON bool
	)
	cmd := &cobra.Command{
		Use:   "rerank NBEST | FILE.jsonl | SYSTEM SYSTEM...",
		Short: "Choose the best translation of each sentence",
		Long: `Choose the best translation of each sentence, and print it, a line a sentence.

The candidates are a decoder's n-best list, JSON Lines, or the files of several
systems. Each scores the decoder's total plus its weighted features. The built-in
weights change much in a statistical decoder's list and little in a neural one's.

With --search greedy each sentence is answered as soon as its candidates are in,
so the command can follow a running decoder or serve another program.`,
		Example: `  score rerank test.nbest --docs test.docids --source test.zh --variants > test.out
  score rerank system1.txt system2.txt system3.txt --docs test.docids
  score rerank samples.jsonl --json
  moses -f moses.ini -n-best-list - 100 < test.zh | score rerank - --search greedy`,
		Args: o.lists,
		RunE: func(cmd *cobra.Command, args []string) error {
			return o.stream(cmd, args[0], output, true, func(w *bufio.Writer, s *rerank.Sentence) error {
				switch {
				case asJSON:
					return cli.WriteJSON(w, setup.ChoiceOf(s))
				case sorted:
					return writeLines(w, s.Sorted()...)
				}
				return writeLines(w, s.Chosen().Text)
			})
		},
	}
	o.addFlags(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write to `FILE` (default: standard output)")
	cmd.Flags().BoolVar(&sorted, "sorted", false, "print the whole list with the features and new totals: the choice first, then the rest by score")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print an object a line: the choice, and each feature's part in it")
	cmd.MarkFlagsMutuallyExclusive("sorted", "json")
	return cmd
}

// stream runs the search over a list and writes each sentence as it is decided.
func (o *listOptions) stream(cmd *cobra.Command, list, output string, builtin bool, write func(*bufio.Writer, *rerank.Sentence) error) error {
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
			err := write(w, sentence)
			if err == nil && o.Search == rerank.Greedy {
				return w.Flush()
			}
			return err
		})
	})
}

// writeLines returns the writer's first error, if it has had one.
func writeLines(w *bufio.Writer, lines ...string) (err error) {
	for _, line := range lines {
		w.WriteString(line)
		err = w.WriteByte('\n')
	}
	return err
}
