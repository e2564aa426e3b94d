package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"tenserank/internal/chart"
	"tenserank/internal/cli"
	"tenserank/metric"
	"tenserank/tense"
)

type evalSettings struct {
	References []string `json:"references"`
	Sentences  int      `json:"sentences"`
	Documents  int      `json:"documents"`
	OrigLang   string   `json:"origlang,omitempty"`
	Tokenize   string   `json:"tokenize"`
	Lowercase  bool     `json:"lowercase"`
	Resamples  int      `json:"resamples"`
	Seed       uint64   `json:"seed"`
	Version    string   `json:"version"`
}

func (e *evaluation) settings() evalSettings {
	documents := max(1, len(slices.Compact(slices.Clone(e.set.DocIDs))))
	return evalSettings{e.set.RefNames, len(e.set.Tenses), documents, e.origlang, e.tokenize,
		e.set.Tokenizer.Lowercase, metric.Resamples, e.set.Seed, cli.Version()}
}

func (e *evaluation) writeTables(w *bufio.Writer) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	row := func(cells ...string) { fmt.Fprintln(table, strings.TrimRight(strings.Join(cells, "\t"), "\t")) }
	switches := func(s metric.Switches) string { return fmt.Sprintf("%.1f%% (%d/%d)", s.Rate(), s.Count, s.Pairs) }

	row("file", "BLEU", "NIST", "tense agreement", "tense switches")
	for i, r := range e.results {
		row(e.set.OutputNames[i], fmt.Sprintf("%.4f ±%.2f", r.BLEU, r.BLEUMargin), fmt.Sprintf("%.4f", r.NIST),
			fmt.Sprintf("%.2f ±%.2f", r.Tense, r.TenseMargin), switches(r.Switches))
	}
	row("reference", "", "", "", switches(metric.CountSwitches(e.set.Tenses, e.set.DocIDs)))

	if first := e.results[0]; len(e.results) > 1 {
		row()
		row("against "+e.set.OutputNames[0], "BLEU", "tense agreement", "changed sentences")
		for i, r := range e.results[1:] {
			changed := fmt.Sprint(r.Changed)
			if twin := e.twin(i + 1); twin != "" {
				changed += ", identical to " + twin
			}
			row(e.set.OutputNames[i+1], fmt.Sprintf("%+.2f (p = %.3f)", r.BLEU-first.BLEU, r.BLEUP),
				fmt.Sprintf("%+.2f (p = %.3f)", r.Tense-first.Tense, r.TenseP), changed)
		}
	}
	row()
	_ = table.Flush() // w keeps the error

	for i, r := range e.results {
		fmt.Fprintf(w, "main tenses: the reference's down, those of %s across\n%8s", e.set.OutputNames[i], "")
		for _, t := range chart.Order {
			fmt.Fprintf(w, " %8v", t)
		}
		for _, ref := range chart.Order {
			fmt.Fprintf(w, "\n%-8v", ref)
			for _, t := range chart.Order {
				fmt.Fprintf(w, " %8d", r.Confusion[ref][t])
			}
		}
		w.WriteString("\n\n")
	}

	s := e.settings()
	fmt.Fprintf(w, "references: %s\nsettings: sentences=%d documents=%d", strings.Join(s.References, ", "), s.Sentences, s.Documents)
	if s.OrigLang != "" {
		fmt.Fprintf(w, " origlang=%s", s.OrigLang)
	}
	fmt.Fprintf(w, " tokenize=%s lowercase=%t resamples=%d seed=%d version=%s\n", s.Tokenize, s.Lowercase, s.Resamples, s.Seed, s.Version)
}

func (e *evaluation) writeJSON(w *bufio.Writer) error {
	type switches struct {
		Count int `json:"count"`
		Pairs int `json:"pairs"`
	}
	type object struct {
		File              string                              `json:"file"`
		BLEU              float64                             `json:"bleu"`
		NIST              float64                             `json:"nist"`
		Tense             float64                             `json:"tense"`
		BLEUP             *float64                            `json:"p_bleu,omitempty"`
		TenseP            *float64                            `json:"p_tense,omitempty"`
		Changed           *int                                `json:"changed,omitempty"`
		IdenticalTo       string                              `json:"identical_to,omitempty"`
		BLEUMargin        float64                             `json:"bleu_margin"`
		TenseMargin       float64                             `json:"tense_margin"`
		Switches          switches                            `json:"switches"`
		ReferenceSwitches switches                            `json:"reference_switches"`
		Confusion         map[tense.Tense]map[tense.Tense]int `json:"confusion"`
		Settings          evalSettings                        `json:"settings"`
	}
	var objects []object
	for i, r := range e.results {
		o := object{
			File: e.set.OutputNames[i], BLEU: r.BLEU, NIST: r.NIST, Tense: r.Tense, IdenticalTo: e.twin(i),
			BLEUMargin: r.BLEUMargin, TenseMargin: r.TenseMargin,
			Switches: switches(r.Switches), ReferenceSwitches: switches(metric.CountSwitches(e.set.Tenses, e.set.DocIDs)),
			Confusion: map[tense.Tense]map[tense.Tense]int{}, Settings: e.settings(),
		}
		if i > 0 {
			o.BLEUP, o.TenseP, o.Changed = &r.BLEUP, &r.TenseP, &r.Changed
		}
		for _, ref := range chart.Order {
			o.Confusion[ref] = map[tense.Tense]int{}
			for _, t := range chart.Order {
				o.Confusion[ref][t] = r.Confusion[ref][t]
			}
		}
		objects = append(objects, o)
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(objects)
}
