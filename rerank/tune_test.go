package rerank_test

import (
	"slices"
	"strings"
	"testing"

	"tenserank/metric"
	"tenserank/rerank"
	"tenserank/tense"
)

// pastReferences has the same reference in the past for each sentence.
func pastReferences(sentences int) metric.TestSet {
	return metric.TestSet{
		References: [][]string{slices.Repeat([]string{"she left at 1 ."}, sentences)},
		Tenses:     slices.Repeat([]tense.Tense{tense.Past}, sentences),
	}
}

func TestTunedWeightsGiveTheClaimedGain(t *testing.T) {
	list := randomList(100, 1)
	for _, options := range []rerank.TuneOptions{{Restarts: 3}, {Method: rerank.PRO}, {Retune: true, Restarts: 3}} {
		tuned, err := rerank.Tune(reader(t, strings.NewReader(list)), config(nil), pastReferences(100), options)
		if err != nil {
			t.Fatal(err)
		}
		past := 0.0
		err = rerank.Run(reader(t, strings.NewReader(list)), config(tuned.Weights), func(s *rerank.Sentence) error {
			if s.Chosen().Tense == tense.Past {
				past++
			}
			return nil
		})
		if err != nil || past != tuned.After.Tense || past < tuned.Before.Tense+20 {
			t.Errorf("%+v: from %+v to %+v, and reranking gives %g; error %v", options, tuned.Before, tuned.After, past, err)
		}
	}
}

func TestTuneRefusesUnknownOptions(t *testing.T) {
	for want, options := range map[string]rerank.TuneOptions{
		`"blue" is no objective`: {Objective: "blue"},
		`"mira" is no method`:    {Method: "mira"},
		"cannot be negative":     {Restarts: -1},
	} {
		_, err := rerank.Tune(reader(t, strings.NewReader(randomList(5, 1))), config(nil), pastReferences(5), options)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
