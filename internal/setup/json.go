package setup

import (
	"tenserank/rerank"
	"tenserank/tense"
)

// Choice is a line of score rerank --json.
type Choice struct {
	Line      int         `json:"line"`
	Text      string      `json:"text"`
	Choice    *int        `json:"choice"` // null where there was no candidate
	Tense     tense.Tense `json:"tense"`
	Rewritten bool        `json:"rewritten"`
	// Baseline is the candidate that would be chosen without regard to tense.
	Baseline *int            `json:"baseline"`
	Score    float64         `json:"score"`
	Features map[string]Term `json:"features"`
}

// Term is a feature's part in a choice.
type Term struct {
	Value  float64 `json:"value"`
	Weight float64 `json:"weight"`
	Gain   float64 `json:"gain"` // of the weighted value over the baseline's
}

// ChoiceOf says what was chosen for a sentence, and why.
func ChoiceOf(s *rerank.Sentence) Choice {
	first := s.Baseline()
	baseline, chosen := &s.Candidates[first], s.Chosen()
	c := Choice{
		Line: s.Index + 1, Text: chosen.Original(), Tense: chosen.Tense, Rewritten: chosen.Variant, Score: s.Score(s.Choice),
		Features: map[string]Term{"decoder": {s.Base[s.Choice], 1, s.Base[s.Choice] - s.Base[first]}},
	}
	for f := range s.Features.All() {
		gain := s.Weight(f) * (chosen.Value(f) - baseline.Value(f))
		c.Features[f.String()] = Term{chosen.Value(f), s.Weight(f), gain + 0} // adding 0 turns -0 into 0
	}
	if chosen.Variant {
		chosen = &s.Candidates[chosen.Parent]
	}
	if !s.Missing {
		c.Choice, c.Baseline = new(chosen.Place()), new(baseline.Place())
	}
	return c
}
