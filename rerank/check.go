package rerank

import (
	"math"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/parallel"
	"tenserank/internal/variant"
	"tenserank/metric"
	"tenserank/nbest"
	"tenserank/rerank/internal/doubt"
	"tenserank/tagger"
	"tenserank/tense"
)

// Finding is what Check makes of a sentence.
type Finding struct {
	Line     int         `json:"line"` // the sentence's number, from 1
	Text     string      `json:"text"`
	Tense    tense.Tense `json:"tense"`
	Source   string      `json:"source,omitempty"`
	Document string      `json:"document,omitempty"`
	// Verb is the main verb, and Start its first byte in Text; "" and 0 if there is none.
	Verb  string `json:"verb"`
	Start int    `json:"start"`
	// Doubt is the probability that a translator would use another main tense.
	Doubt float64 `json:"doubt"`
	// Expected is the likeliest main tense, which is mostly Tense. Alternative
	// is the likeliest but Tense, and Reason says what speaks for it.
	Expected    tense.Tense `json:"expected"`
	Alternative tense.Tense `json:"alternative"`
	Reason      string      `json:"reason"`
	// Suggestion is Text in the Expected tense, where that rewrite is safe.
	Suggestion string `json:"suggestion,omitempty"`
}

// Limits on a checked text, all of which is held in memory.
const (
	maxChecked      = 150_000
	maxCheckedBytes = 48 << 20
)

// Check estimates, with no reference, how likely the main tense of each sentence
// of a translation is wrong. Of several candidates it takes the Baseline. It
// uses the Docs, Source and Decoder of config.
func Check(list *nbest.Reader, config Config) ([]Finding, error) {
	config.Weights, config.Features, config.Variants, config.checking = nil, 0, false, true
	r, err := newRun(list, config, metric.TestSet{})
	if err != nil {
		return nil, err
	}
	var findings []Finding
	var sentences []doubt.Sentence
	bytes := 0
	err = r.each(func(s *Sentence) error {
		f := Finding{Line: s.Index + 1, Text: strings.Clone(s.Candidates[s.Baseline()].Text), Document: s.Document}
		own := doubt.Sentence{Text: f.Text, NewDocument: s.NewDocument, Statistical: s.Decoder == Statistical}
		if s.Source != nil {
			f.Source = s.Source.Text
		}
		if s.Source != nil && s.Source.Tenses != nil {
			own.Source = new([tense.Count]float64(s.Source.Tenses.Main))
		}
		findings, sentences = append(findings, f), append(sentences, own)
		bytes += len(f.Text) + len(f.Source)
		if len(findings) > maxChecked || bytes > maxCheckedBytes {
			return fileio.Errorf(list.Name(), s.Candidates[0].Line,
				"the text is past the limit of %d sentences, or %d MiB with its source; check it in parts", maxChecked, maxCheckedBytes>>20)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	doubt.ReadAll(sentences, config.Jobs)
	parallel.For(config.Jobs, len(sentences), func() func(int) {
		t := tagger.New()
		return func(i int) { findings[i].judge(sentences, i, t) }
	})
	return findings, nil
}

// judge fills in what the model makes of sentence i. An empty line has no doubt.
func (f *Finding) judge(sentences []doubt.Sentence, i int, t *tagger.Tagger) {
	s := &sentences[i]
	f.Tense, f.Expected, f.Alternative = s.Tense, s.Tense, s.Tense
	if isBlank(s.Text) {
		return
	}
	verdict := doubt.Judge(sentences, i)
	f.Verb, f.Start = s.Text[s.Verb.Start:s.Verb.End], s.Verb.Start
	f.Doubt = math.Round(1e4*(1-verdict.Probabilities[s.Tense])) / 1e4
	f.Alternative, f.Reason = verdict.Alternative, verdict.Reason
	if verdict.Probabilities[f.Alternative] > verdict.Probabilities[s.Tense] {
		f.Expected = f.Alternative
	}
	if f.Expected != f.Tense && f.Expected != tense.Unknown {
		if rewritten, safe := variant.Into(t, s.Text, f.Expected); safe {
			f.Suggestion = rewritten.Text
		}
	}
}
