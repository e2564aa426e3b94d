// Package evaluation scores files of translations, and prints the result as
// tables or as JSON.
package evaluation

import (
	"fmt"
	"slices"
	"strings"

	"tenserank/internal/testset"
	"tenserank/metric"
	"tenserank/tense"
)

// Settings are printed with the scores. Run fills in the first four, and Resamples.
type Settings struct {
	References []string `json:"references"`
	Sentences  int      `json:"sentences"`
	Documents  int      `json:"documents"`
	OrigLang   string   `json:"origlang,omitempty"`
	Tokenize   string   `json:"tokenize"`
	Lowercase  bool     `json:"lowercase"`
	Resamples  int      `json:"resamples"`
	Seed       uint64   `json:"seed"`
	Version    string   `json:"version"`
	Jobs       int      `json:"-"`
}

// Evaluation holds the scores of each output.
type Evaluation struct {
	set   *testset.Set
	files []scores
}

// scores are one output's. The tags give the format of score eval --json.
type scores struct {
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
	Settings          Settings                            `json:"settings"`
}

// Run loads the files and scores each output.
func Run(files testset.Files, settings Settings) (*Evaluation, error) {
	set, err := testset.Load(files, settings.Jobs)
	if err != nil {
		return nil, err
	}
	set.Tokenizer = metric.Tokenizer{None: settings.Tokenize == "none", Lowercase: settings.Lowercase}
	set.Seed = settings.Seed
	results, err := set.Evaluate(set.Outputs...)
	if err != nil {
		return nil, err
	}
	settings.References, settings.OrigLang, settings.Resamples = set.RefNames, files.OrigLang, metric.Resamples
	settings.Sentences, settings.Documents = len(set.Tenses), max(1, len(slices.Compact(slices.Clone(set.DocIDs))))

	e := &Evaluation{set: set}
	for i, r := range results {
		s := scores{
			File: set.OutputNames[i], BLEU: r.BLEU, NIST: r.NIST, Tense: r.Tense,
			IdenticalTo: e.twin(i, r), BLEUMargin: r.BLEUMargin, TenseMargin: r.TenseMargin,
			Switches: switches(r.Switches), ReferenceSwitches: switches(metric.CountSwitches(set.Tenses, set.DocIDs)),
			Confusion: map[tense.Tense]map[tense.Tense]int{}, Settings: settings,
		}
		if i > 0 {
			s.BLEUP, s.TenseP, s.Changed = &r.BLEUP, &r.TenseP, &r.Changed
		}
		for _, ref := range order {
			s.Confusion[ref] = map[tense.Tense]int{}
			for _, t := range order {
				s.Confusion[ref][t] = r.Confusion[ref][t]
			}
		}
		e.files = append(e.files, s)
	}
	return e, nil
}

// twin returns the name of the first earlier output that equals output i, or "".
func (e *Evaluation) twin(i int, r metric.Result) string {
	for j, earlier := range e.set.Outputs[:i] {
		if j == 0 && r.Changed == 0 || slices.Equal(e.set.Outputs[i].Sentences, earlier.Sentences) {
			return e.set.OutputNames[j]
		}
	}
	return ""
}

// Warnings points out settings that do not suit the text.
func (e *Evaluation) Warnings() (warnings []string) {
	warn := func(format string, args ...any) { warnings = append(warnings, fmt.Sprintf(format, args...)) }
	tokenised := func(s string) bool { return strings.HasSuffix(strings.TrimSpace(s), " .") }
	cased := func(s string) bool { return strings.ToLower(s) != s }
	hyp, ref := e.set.Outputs[0].Sentences, e.set.References[0]
	hypName, refName := e.set.OutputNames[0], e.set.RefNames[0]
	switch {
	case mostly(hyp, tokenised) && !mostly(ref, tokenised):
		warn("%s looks tokenised and %s does not; detokenise it for a fair BLEU", hypName, refName)
	case mostly(hyp, tokenised) && !e.set.Tokenizer.None:
		warn("%s looks tokenised; --tokenize none gives multi-bleu.perl's BLEU", hypName)
	}
	if !e.set.Tokenizer.Lowercase && mostly(ref, cased) && !mostly(hyp, cased) {
		warn("%s is in lower case and %s is not; --lowercase ignores case", hypName, refName)
	}
	return warnings
}

func mostly(sentences []string, test func(string) bool) bool {
	n := 0
	for _, s := range sentences {
		if test(s) {
			n++
		}
	}
	return 2*n > len(sentences)
}
