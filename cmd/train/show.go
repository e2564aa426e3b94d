package main

import (
	"bufio"
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/training"
	"tenserank/ngram"
)

// tables are the three models of a model file.
var tables = []struct {
	name, about string
	lm          func(*ngram.Model) *ngram.LM
}{
	{"intra", "the next tense verb of a sentence", (*ngram.Model).Intra},
	{"intra-main", "the same, with the main tense marked *", (*ngram.Model).IntraMain},
	{"inter", "the main tense of a document's next sentence", (*ngram.Model).Inter},
}

type showOptions struct{ output, arpa, plot string }

func newShowCommand() *cobra.Command {
	var o showOptions
	cmd := &cobra.Command{
		Use:   "show [MODEL]",
		Short: "Print a model's probabilities, as tables, ARPA or a chart",
		Long: `Print the probability tables of MODEL, or of the built-in news model. A row is a
history and sums to 1. <s> and </s> are the start and the end of a sentence, or
in the inter model of a document.`,
		Example: `  train show
  train show news.model --arpa inter -o inter.arpa
  train show news.model --plot news.svg`,
		Args: cobra.MaximumNArgs(1),
		RunE: o.run,
	}
	cmd.Flags().StringVarP(&o.output, "output", "o", "-", "write the tables or the ARPA model to `FILE`")
	cli.ChoiceFlag(cmd, &o.arpa, "arpa", "write one `model` in the ARPA format",
		tables[0].name, tables[1].name, tables[2].name)
	cmd.Flags().StringVar(&o.plot, "plot", "", "draw the unigrams and bigrams to `FILE` (.svg, .png or .pdf)")
	return cmd
}

func (o *showOptions) run(cmd *cobra.Command, args []string) (err error) {
	model := ngram.Builtin()
	if len(args) > 0 {
		model, err = fileio.Load(args[0], ngram.Read)
		if err != nil {
			return err
		}
	}
	if o.plot != "" {
		if filepath.Clean(o.plot) == filepath.Clean(o.output) {
			return cli.Usagef("--plot and --output name the same file")
		}
		if err := fileio.CheckOutput(o.plot, args...); err != nil {
			return err
		}
		if err := plotModel(model, o.plot); err != nil || o.arpa == "" && !cmd.Flags().Changed("output") {
			return err
		}
	}
	return cli.Output(o.output, args, func(w *bufio.Writer) error {
		for _, t := range tables {
			if t.name == o.arpa {
				return t.lm(model).WriteARPA(w)
			}
		}
		fmt.Fprintf(w, "%s\n%s\n", describe(model.Settings()), training.Summary(model))
		for _, t := range tables {
			fmt.Fprintf(w, "\n%s: %s\n", t.name, t.about)
			writeTable(w, t.lm(model))
		}
		return nil
	})
}

func describe(s ngram.Settings) string {
	text := fmt.Sprintf("order %d, %s smoothing", s.Order, s.Smoothing)
	if s.Smoothing == ngram.AddK {
		text += fmt.Sprintf(" with k = %v", s.K)
	}
	if s.SkipQuotes {
		return text + ", quoted verbs skipped"
	}
	return text + ", quoted verbs kept"
}

// writeTable writes a row for each state, under the shortest history that leads to it.
func writeTable(w *bufio.Writer, lm *ngram.LM) {
	words, width := lm.Words(), max(lm.Order()-1, 1)*len("present* ")
	fmt.Fprintf(w, "%-*s", width, "after")
	for _, word := range words {
		fmt.Fprintf(w, "%9s", word)
	}
	states, history := []ngram.State{{}}, map[ngram.State]string{{}: ""}
	for i := 0; i < len(states); i++ {
		fmt.Fprintf(w, "\n%-*s", width, cmp.Or(history[states[i]], "(any)"))
		for _, word := range append([]ngram.Word{ngram.Begin}, words...) {
			lnP, next := lm.Score(states[i], word)
			if _, seen := history[next]; !seen {
				states, history[next] = append(states, next), strings.TrimSpace(history[states[i]]+" "+word.String())
			}
			switch p := math.Exp(lnP); {
			case word == ngram.Begin:
			case p < 0.00005:
				fmt.Fprintf(w, "%9.0e", p)
			default:
				fmt.Fprintf(w, "%9.4f", p)
			}
		}
	}
	w.WriteByte('\n')
}
