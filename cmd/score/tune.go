package main

import (
	"bufio"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"tenserank/features"
	"tenserank/internal/cli"
	"tenserank/rerank"
)

// tuneOptions are the flags of the commands that tune.
type tuneOptions struct {
	rerank.TuneOptions
	objective, method string
}

func (t *tuneOptions) addFlags(cmd *cobra.Command) {
	t.objective, t.method = string(rerank.BLEUAndTense), string(rerank.MERT)
	cli.ChoiceFlag(cmd, &t.objective, "objective", "what to maximise: tense agreement at little cost in BLEU, or BLEU alone", string(rerank.BLEUAndTense), string(rerank.BLEU))
	cli.ChoiceFlag(cmd, &t.method, "method", "how to search: by line searches, or by ranking pairs", string(rerank.MERT), string(rerank.PRO))
	f := cmd.Flags()
	f.Float64Var(&t.MaxLoss, "max-bleu-loss", 0.05, "the BLEU `POINTS` that bleu+tense may give up for tense agreement")
	f.BoolVar(&t.Retune, "retune", false, "tune the decoder's own features too")
	f.IntVar(&t.Restarts, "restarts", 20, "`N` random starting points for mert")
	f.Uint64Var(&t.Seed, "seed", 1, "the seed `N` of all that is random")
}

func (t *tuneOptions) parse(cmd *cobra.Command) error {
	if t.Restarts < 0 || t.Restarts > 100_000 || !(t.MaxLoss >= 0) {
		return cli.Usagef("--restarts goes from 0 to 100000, and --max-bleu-loss cannot be negative")
	}
	t.Objective, t.Method = rerank.Objective(t.objective), rerank.Method(t.method)
	if t.Method == rerank.PRO && cmd.Flags().Changed("restarts") {
		cli.Notef(cmd, "warning: --restarts has no effect with --method pro")
	}
	if t.Objective == rerank.BLEU && cmd.Flags().Changed("max-bleu-loss") {
		cli.Notef(cmd, "warning: --max-bleu-loss has no effect with --objective bleu")
	}
	return nil
}

func (t *tuneOptions) String() string {
	text := fmt.Sprintf("--objective %s --method %s --seed %d", t.objective, t.method, t.Seed)
	if t.Method == rerank.MERT {
		text += fmt.Sprintf(" --restarts %d", t.Restarts)
	}
	if t.Objective == rerank.BLEUAndTense {
		text += fmt.Sprintf(" --max-bleu-loss %g", t.MaxLoss)
	}
	if t.Retune {
		text += " --retune"
	}
	return text
}

func newTuneCommand() *cobra.Command {
	var (
		o      listOptions
		t      tuneOptions
		output string
	)
	cmd := &cobra.Command{
		Use:   "tune NBEST --ref REF... -o WEIGHTS",
		Short: "Find the weights that suit your decoder",
		Long: `Tune the weights of the tense features on a development list.

BLEU barely sees tense, so by default the goal is the best tense agreement with
the first reference that costs no more than 0.05 BLEU. Every result is judged by
the real document search. None is worse on this list than the weights of
--weights, or than changing nothing, which wins a tie.`,
		Example: `  score tune dev.nbest.gz --docs dev.docids --ref dev.ref -o tuned.ini
  score tune dev.nbest.gz --docs dev.docids --ref dev.ref0 dev.ref1 --retune --objective bleu -o tuned.ini
  score rerank test.nbest.gz --docs test.docids --weights tuned.ini`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := t.parse(cmd); err != nil {
				return err
			}
			return cli.Output(output, o.Inputs(args[0]), func(w *bufio.Writer) error {
				s, err := o.load(cmd)
				if err != nil {
					return err
				}
				tuned, err := s.Tune(args[0], t.TuneOptions)
				if err != nil {
					return err
				}
				result := fmt.Sprintf("on the tuning set: BLEU %.2f -> %.2f, tense agreement %.2f -> %.2f",
					tuned.Before.BLEU, tuned.After.BLEU, tuned.Before.Tense, tuned.After.Tense)
				cli.Notef(cmd, "%s", result)
				advise(cmd, tuned)
				settings := fmt.Sprintf("version %s, %s --search %s --tokenize %s --lowercase=%t",
					cli.Version(), &t, o.search, o.tokenize, o.Tokenizer.Lowercase)
				return tuned.Weights.Write(w, settings, result)
			})
		},
	}
	o.addFlags(cmd)
	o.addRefFlags(cmd)
	t.addFlags(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the weights to `FILE` (default: standard output)")
	_ = cmd.MarkFlagRequired("ref")
	return cmd
}

// advise says what a user should know of a result.
func advise(cmd *cobra.Command, tuned rerank.Tuned) {
	weights := tuned.Weights
	weighed := slices.ContainsFunc(slices.Collect(weights.Features.All()), func(f features.Feature) bool { return weights.Of(f) != 0 })
	if tuned.Before == tuned.After && weighed {
		cli.Notef(cmd, "no weights did better than the start, so the start is written")
	} else if !weighed {
		cli.Notef(cmd, "no weights of %s did better than 0, so they are 0 and change nothing", weights.Features)
	}
	if harm := weights.Harmful(); harm != "" {
		cli.Notef(cmd, "warning: %s", harm)
	}
}
