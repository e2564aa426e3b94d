package main

import (
	"bufio"
	"cmp"
	"slices"

	"github.com/spf13/cobra"

	"tenserank/features"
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
			return o.stream(cmd, args[0], output, true, func(w *bufio.Writer, use features.Set, s *rerank.Sentence) {
				if sorted {
					writeSorted(w, use, s)
				} else {
					writeLine(w, s.Chosen().Text)
				}
			})
		},
	}
	o.addFlags(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write to `FILE` (default: standard output)")
	cmd.Flags().BoolVar(&sorted, "sorted", false, "print the whole list with the features and new totals: the choice first, then the rest by score")
	return cmd
}

// stream runs the search over a list and writes each sentence as it is decided.
func (o *listOptions) stream(cmd *cobra.Command, list, output string, builtin bool, write func(*bufio.Writer, features.Set, *rerank.Sentence)) error {
	return cli.Output(output, o.inputs(list), func(w *bufio.Writer) error {
		s, err := o.load(cmd)
		if err != nil {
			return err
		}
		if builtin {
			s.withBuiltinWeights()
		}
		return o.run(cmd, list, !toTerminal(output), s.config, func(sentence *rerank.Sentence) error {
			write(w, s.config.Features, sentence)
			if s.config.Search == rerank.Greedy {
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

// writeSorted puts the choice first even where exact search has passed over a
// higher score for the sake of the next sentences.
func writeSorted(w *bufio.Writer, use features.Set, s *rerank.Sentence) {
	if s.Missing {
		return
	}
	order, scores := []int{s.Choice}, make([]float64, len(s.Candidates))
	for k := range s.Candidates {
		if scores[k] = s.Score(k); k != s.Choice {
			order = append(order, k)
		}
	}
	slices.SortStableFunc(order[1:], func(a, b int) int { return cmp.Compare(scores[b], scores[a]) })
	for _, k := range order {
		h := withFeatures(&s.Candidates[k], use)
		h = h.WithTotal(scores[k])
		writeLine(w, h.String())
	}
}
