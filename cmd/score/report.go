package main

import (
	"bufio"
	"cmp"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"tenserank/features"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/report"
	"tenserank/metric"
	"tenserank/rerank"
	"tenserank/tagger"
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
			return cli.Output(output, o.inputs(args[0]), func(w *bufio.Writer) error {
				s, err := o.load(cmd)
				if err != nil {
					return err
				}
				page, err := o.page(cmd, args[0], s)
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

func (o *listOptions) page(cmd *cobra.Command, list string, s *setup) (report.Page, error) {
	s.withBuiltinWeights()
	page := report.Page{Title: filepath.Base(fileio.Display(list)), Settings: o.settings(s)}
	var before, after metric.Output
	t := tagger.New()
	var last *rerank.Sentence
	var history features.History // before last
	err := o.run(cmd, list, true, s.config, func(sentence *rerank.Sentence) error {
		shown := describe(sentence, s.config.Features, t)
		if s.config.Docs != nil {
			shown.Doc = s.config.Docs[sentence.Index]
		}
		if s.sourceText != nil {
			shown.Source = s.sourceText[sentence.Index]
		}
		if s.refs.References != nil {
			text := s.refs.References[0][sentence.Index]
			shown.Reference = report.Text{Text: text, Verbs: t.Tenses(text)}
		}
		if !sentence.NewDocument && s.config.Features.Has(features.Fm) && s.config.Search == rerank.Exact {
			history = addLaterFm(&page.Sentences[len(page.Sentences)-1], &s.config.Models, history, last, sentence)
		} else {
			history = features.History{}
		}
		last = sentence
		page.Sentences = append(page.Sentences, shown)
		appendOutput(&before, &sentence.Candidates[0])
		appendOutput(&after, sentence.Chosen())
		return nil
	})
	if err != nil || s.refs.References == nil {
		return page, err
	}
	results, err := s.evaluate(before, after)
	if err == nil {
		page.Before, page.After = &results[0], &results[1]
	}
	return page, err
}

func appendOutput(out *metric.Output, c *features.Candidate) {
	out.Sentences, out.Tenses = append(out.Sentences, c.Text), append(out.Tenses, c.Tense)
}

// describe sets the decoder's choice beside the reranker's. Their tenses are read
// from the text alone, as the scores read them.
func describe(s *rerank.Sentence, use features.Set, t *tagger.Tagger) report.Sentence {
	text := func(c *features.Candidate) report.Text { return report.Text{Text: c.Text, Verbs: t.Tenses(c.Text)} }
	first, chosen := &s.Candidates[0], s.Chosen()
	shown := report.Sentence{
		ID: s.ID, Before: text(first), After: text(chosen), Rank: s.Choice + 1,
		Features: []report.Feature{{Name: "decoder", Weight: 1, Before: s.Base[0], After: s.Base[s.Choice]}},
	}
	if chosen.Variant {
		shown.Parent, shown.Rank = text(&s.Candidates[chosen.Parent]), chosen.Parent+1
	}
	for f := range use.All() {
		shown.Features = append(shown.Features, report.Feature{Name: f.String(), Weight: s.Weights[f], Before: first.Values[f], After: chosen.Values[f]})
	}
	return shown
}

// addLaterFm shows what a choice did for the next sentence's Fm, for which exact
// search may take a hypothesis that scores lower on its own. It takes the history
// before the sentence and returns the one after.
func addLaterFm(shown *report.Sentence, models *features.Models, history features.History, s, next *rerank.Sentence) features.History {
	_, passed := models.Fm(history, s.Candidates[0].Verbs.Main())
	_, taken := models.Fm(history, s.Chosen().Verbs.Main())
	if passed != taken {
		term := report.Feature{Name: "next Fm", Weight: next.Weights[features.Fm]}
		term.Before, _ = models.Fm(passed, next.Chosen().Verbs.Main())
		term.After, _ = models.Fm(taken, next.Chosen().Verbs.Main())
		shown.Features = append(shown.Features, term)
	}
	return taken
}

func (o *listOptions) settings(s *setup) []report.Setting {
	model := cmp.Or(o.model, "built-in")
	if o.intra != "" || o.intraMain != "" || o.inter != "" {
		model = "ARPA files"
	}
	settings := []report.Setting{
		{Name: "model", Value: filepath.Base(model)},
		{Name: "weights", Value: filepath.Base(cmp.Or(o.weights, "built-in"))},
		{Name: "features", Value: fmt.Sprintf("%s (%s)", s.config.Features, s.config.Models.Scale)},
		{Name: "search", Value: o.search},
	}
	if o.sourceModel != "" {
		settings = append(settings, report.Setting{Name: "source model", Value: filepath.Base(o.sourceModel)})
	}
	if s.refs.References != nil {
		settings = append(settings, report.Setting{Name: "BLEU", Value: fmt.Sprintf("tokenize=%s lowercase=%t", o.tokenize, o.lowercase)})
	}
	return append(settings, report.Setting{Name: "version", Value: cli.Version()})
}
