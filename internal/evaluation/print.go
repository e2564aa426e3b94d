package evaluation

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"tenserank/metric"
	"tenserank/tense"
)

// order is that of a confusion table's rows and columns.
var order = []tense.Tense{tense.Past, tense.Present, tense.Future, tense.Unknown}

type switches struct {
	Count int `json:"count"`
	Pairs int `json:"pairs"`
}

func (s switches) String() string {
	return fmt.Sprintf("%.1f%% (%d/%d)", metric.Switches(s).Rate(), s.Count, s.Pairs)
}

// WriteJSON writes an array with an object for each output.
func (e *Evaluation) WriteJSON(w *bufio.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(e.files)
}

// WriteTables writes the scores, the tests against the first output, each
// output's confusion table and the settings.
func (e *Evaluation) WriteTables(w *bufio.Writer) error {
	table, first := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0), e.files[0]
	fmt.Fprint(table, "file\tBLEU\tNIST\ttense agreement\ttense switches\n")
	for _, f := range e.files {
		fmt.Fprintf(table, "%s\t%.4f ±%.2f\t%.4f\t%.2f ±%.2f\t%v\n",
			f.File, f.BLEU, f.BLEUMargin, f.NIST, f.Tense, f.TenseMargin, f.Switches)
	}
	fmt.Fprintf(table, "reference\t\t\t\t%v\n\n", first.ReferenceSwitches)

	if first.ReferenceAgreement != nil {
		fmt.Fprintf(table, "the references agree in tense in %v of the sentences\n", first.ReferenceAgreement)
		fmt.Fprint(table, "where they agree\ttense errors\n")
		for _, f := range e.files {
			fmt.Fprintf(table, "%s\t%v\n", f.File, f.ClearErrors)
		}
		fmt.Fprintln(table)
	}
	if len(e.files) > 1 {
		e.writeTests(table)
	}
	if err := table.Flush(); err != nil {
		return err
	}
	for _, f := range e.files {
		f.writeConfusion(w)
	}
	first.Settings.write(w)
	return nil
}

// writeTests compares each later output with the first.
func (e *Evaluation) writeTests(table io.Writer) {
	first, tooFew := e.files[0], e.files[1].TooFew
	p := func(value *float64) string {
		if tooFew {
			return ""
		}
		return fmt.Sprintf(" (p = %.3f)", *value)
	}
	fmt.Fprintf(table, "against %s\tBLEU\ttense agreement\tchanged sentences\n", first.File)
	for _, f := range e.files[1:] {
		fmt.Fprintf(table, "%s\t%+.2f%s\t%+.2f%s\t%d",
			f.File, f.BLEU-first.BLEU, p(f.BLEUP), f.Tense-first.Tense, p(f.TenseP), *f.Changed)
		if f.IdenticalTo != "" {
			fmt.Fprint(table, ", identical to ", f.IdenticalTo)
		}
		fmt.Fprintln(table)
	}
	if tooFew {
		fmt.Fprintf(table, "no p-values: under %d sentences are too few for them, and for a sound ±\n", metric.MinSentences)
	}
	fmt.Fprintln(table)
}

func (s scores) writeConfusion(w *bufio.Writer) {
	fmt.Fprintf(w, "main tenses: the reference's down, those of %s across\n%8s", s.File, "")
	for _, t := range order {
		fmt.Fprintf(w, " %8v", t)
	}
	for _, ref := range order {
		fmt.Fprintf(w, "\n%-8v", ref)
		for _, t := range order {
			fmt.Fprintf(w, " %8d", s.Confusion[ref][t])
		}
	}
	w.WriteString("\n\n")
}

func (s Settings) write(w *bufio.Writer) {
	fmt.Fprintf(w, "references: %s\n", strings.Join(s.References, ", "))
	fmt.Fprintf(w, "settings: sentences=%d documents=%d", s.Sentences, s.Documents)
	if s.OrigLang != "" {
		fmt.Fprintf(w, " origlang=%s", s.OrigLang)
	}
	fmt.Fprintf(w, " tokenize=%s lowercase=%t resamples=%d seed=%d version=%s\n",
		s.Tokenize, s.Lowercase, s.Resamples, s.Seed, s.Version)
}
