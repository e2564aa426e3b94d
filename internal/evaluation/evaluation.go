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
	File               string                              `json:"file"`
	BLEU               float64                             `json:"bleu"`
	NIST               float64                             `json:"nist"`
	Tense              float64                             `json:"tense"`
	BLEUP              *float64                            `json:"p_bleu,omitempty"`
	TenseP             *float64                            `json:"p_tense,omitempty"`
	TooFew             bool                                `json:"too_few_for_p,omitempty"`
	Changed            *int                                `json:"changed,omitempty"`
	IdenticalTo        string                              `json:"identical_to,omitempty"`
	BLEUMargin         float64                             `json:"bleu_margin"`
	TenseMargin        float64                             `json:"tense_margin"`
	ReferenceAgreement *share                              `json:"reference_agreement,omitempty"`
	ClearErrors        *share                              `json:"errors_where_agreed,omitempty"`
	Switches           switches                            `json:"switches"`
	ReferenceSwitches  switches                            `json:"reference_switches"`
	Confusion          map[tense.Tense]map[tense.Tense]int `json:"confusion"`
	Settings           Settings                            `json:"settings"`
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
	settings.Sentences, settings.Documents = len(set.Tenses), testset.Documents(set.DocIDs)

	e := &Evaluation{set: set}
	common, compared := commonTenses(set)
	for i, r := range results {
		s := scores{
			File: set.OutputNames[i], BLEU: r.BLEU, NIST: r.NIST, Tense: r.Tense,
			IdenticalTo: e.twin(i, r), BLEUMargin: r.BLEUMargin, TenseMargin: r.TenseMargin,
			Switches: switches(r.Switches), ReferenceSwitches: switches(metric.CountSwitches(set.Tenses, set.DocIDs)),
			Confusion: map[tense.Tense]map[tense.Tense]int{}, Settings: settings,
		}
		if i > 0 {
			s.BLEUP, s.TenseP, s.TooFew, s.Changed = &r.BLEUP, &r.TenseP, r.TooFew, &r.Changed
		}
		if compared > 0 {
			s.ReferenceAgreement = shareOf(len(common), compared)
			s.ClearErrors = shareOf(countErrors(set.Outputs[i].Tenses, common), len(common))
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

// Warnings points out slips in the files, and settings that do not suit them.
func (e *Evaluation) Warnings() []string {
	var warnings []string
	warn := func(format string, args ...any) { warnings = append(warnings, fmt.Sprintf(format, args...)) }
	for _, slip := range e.set.Warnings() {
		warn("warning: %s", slip)
	}
	if ids := e.set.DocIDs; len(ids) > 2 && testset.Documents(ids) == len(ids) {
		warn("warning: each sentence is a document of its own, so no tense switches are counted; " +
			"give the sentences of a document one id")
	}
	tokenised := func(s string) bool { return strings.HasSuffix(strings.TrimSpace(s), " .") }
	cased := func(s string) bool { return strings.ToLower(s) != s }
	ref, refName := e.set.References[0], e.set.RefNames[0]
	refTokenised, refCased := mostly(ref, tokenised), mostly(ref, cased)
	for i, output := range e.set.Outputs {
		name, isTokenised := e.set.OutputNames[i], mostly(output.Sentences, tokenised)
		switch {
		case isTokenised && !refTokenised:
			warn("%s looks tokenised and %s does not; detokenise it for a fair BLEU", name, refName)
		case isTokenised && !e.set.Tokenizer.None && i == 0:
			warn("%s looks tokenised; --tokenize none gives multi-bleu.perl's BLEU", name)
		case !isTokenised && refTokenised && e.set.Tokenizer.None:
			warn("%s looks tokenised and %s does not; tokenise both alike for a fair BLEU", refName, name)
		}
		if !e.set.Tokenizer.Lowercase && refCased && !mostly(output.Sentences, cased) {
			warn("%s is in lower case and %s is not; --lowercase ignores case", name, refName)
		}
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
