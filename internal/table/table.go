// Package table reruns Table 3 of Gong et al. (2012): each combination of
// features is tuned on one list and tested on another.
package table

import (
	"fmt"
	"slices"
	"strings"

	"tenserank/features"
	"tenserank/internal/setup"
	"tenserank/metric"
	"tenserank/rerank"
)

// Experiment is the table's two lists and its settings.
type Experiment struct {
	DevList, TestList string
	Dev, Test         *setup.Setup
	Tuning            rerank.TuneOptions
	Trigrams          string // the file of a trigram model; "" for the built-in one
	Note              func(string)
}

// row is what a system made of the lists.
type row struct {
	name, devBLEU string
	output        metric.Output
}

// Run returns the table in Markdown, and after it any remark on the source parse.
func (e *Experiment) Run() (string, error) {
	for _, s := range []*setup.Setup{e.Dev, e.Test} {
		var err error
		s.Config, err = s.Config.Resolve() // so that the source is read once
		if err != nil {
			return "", err
		}
	}
	systems, err := e.systems()
	if err != nil {
		return "", err
	}
	rows := make([]row, len(systems))
	for i, s := range systems {
		e.Note(fmt.Sprintf("%d of %d: %s", i+1, len(systems), s.name))
		rows[i], err = e.try(s)
		if err != nil {
			return "", err
		}
	}
	oracle, remark, err := e.oracle()
	if err != nil {
		return "", err
	}
	text, err := e.measure(append(rows, oracle))
	return text + "\n" + remark, err
}

// try tunes a system and runs it on the test list.
func (e *Experiment) try(s system) (row, error) {
	r, test := row{name: s.name}, s.on(e.Test)
	if !s.builtin {
		tuned, err := s.on(e.Dev).Tune(e.DevList, e.Tuning)
		if err != nil {
			return r, err
		}
		test.Config.Weights, r.devBLEU = tuned.Weights, fmt.Sprintf("%.2f", tuned.After.BLEU)
	}
	err := test.Run(e.TestList, func(sentence *rerank.Sentence) error {
		setup.Collect(&r.output, sentence.Chosen())
		return nil
	})
	return r, err
}

// oracle takes the best hypothesis with the reference's main tense. Given a
// parse, it also tells how its main verbs fare on the first choices.
func (e *Experiment) oracle() (r row, remark string, err error) {
	r.name = "oracle"
	var found, byParse, byTagger float64
	count := func(n *float64, yes bool) {
		if yes {
			*n++
		}
	}
	test := system{use: features.None, parse: true}.on(e.Test)
	test.Config.Note = e.Note
	err = test.Run(e.TestList, func(s *rerank.Sentence) error {
		want, first := e.Test.Set.Tenses[s.Index], &s.Candidates[0]
		best := slices.IndexFunc(s.Candidates, func(c features.Candidate) bool { return c.Tense == want })
		setup.Collect(&r.output, &s.Candidates[max(best, 0)])
		count(&found, first.Aligned)
		count(&byParse, first.Verbs.Main() == want)
		count(&byTagger, first.Tense == want)
		return nil
	})
	if e.Test.Options.SourceParse != "" {
		percent := 100 / float64(len(r.output.Sentences))
		remark = fmt.Sprintf("The source's top-level verb finds a tense verb in %.1f%% of the first choices. "+
			"Read that way, %.1f%% of them have the reference's main tense; read by the tagger, %.1f%%.\n\n",
			found*percent, byParse*percent, byTagger*percent)
	}
	return r, remark, err
}

// measure tests each row against the first.
func (e *Experiment) measure(rows []row) (string, error) {
	var outputs []metric.Output
	for _, r := range rows {
		outputs = append(outputs, r.output)
	}
	e.Test.Set.Seed = e.Tuning.Seed
	results, err := e.Test.Set.Evaluate(outputs...)
	cells := [][]string{{"system", "dev BLEU", "BLEU", "p", "NIST", "tense agreement", "p"}}
	for i, r := range results {
		bleuP, tenseP := fmt.Sprintf("%.3f", r.BLEUP), fmt.Sprintf("%.3f", r.TenseP)
		if i == 0 {
			bleuP, tenseP = "", ""
		} else if r.Changed == 0 {
			bleuP, tenseP = "same", "same"
		}
		cells = append(cells, []string{
			rows[i].name, rows[i].devBLEU, fmt.Sprintf("%.2f", r.BLEU), bleuP,
			fmt.Sprintf("%.4f", r.NIST), fmt.Sprintf("%.1f", r.Tense), tenseP,
		})
	}
	return markdown(cells), err
}

// markdown lays out a table whose first row is its head.
func markdown(rows [][]string) string {
	rule := make([]string, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			rule[i] = strings.Repeat("-", max(len(rule[i]), len(cell)))
		}
	}
	var text strings.Builder
	for _, row := range slices.Insert(rows, 1, rule) {
		for i, cell := range row {
			fmt.Fprintf(&text, "| %-*s ", len(rule[i]), cell)
		}
		text.WriteString("|\n")
	}
	return text.String()
}
