package rerank_test

import (
	"slices"
	"strings"
	"testing"

	"tenserank/features"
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

func TestTuneLeavesAGoodListAlone(t *testing.T) {
	const list = `0 ||| she left at 1 . ||| LM0= -1 ||| -1
1 ||| she leaves at 1 . ||| LM0= -1 ||| -1
1 ||| she left at 1 . ||| LM0= -2 ||| -1.1
`
	refs := metric.TestSet{References: [][]string{{"she left at 1 .", "she leaves at 1 ."}}, Tenses: []tense.Tense{tense.Past, tense.Present}}
	for _, fm := range []float64{0.001, 50} { // which changes nothing, and which spoils the second
		for _, options := range []rerank.TuneOptions{{}, {Method: rerank.PRO}, {Retune: true, Restarts: 2}} {
			start := &rerank.Weights{Features: both, Tense: features.Vector{features.Fm: fm}}
			tuned, err := rerank.Tune(reader(t, strings.NewReader(list)), config(start), refs, options)
			if err != nil || tuned.Weights.Tense != (features.Vector{}) || tuned.Weights.Decoder != nil || tuned.After.Tense != 100 {
				t.Errorf("from %g with %+v: %+v, %+v; error %v", fm, options, tuned.After, tuned.Weights, err)
			}
		}
	}
}

// The right hypotheses have a sparse feature, which the list's first lines lack.
func TestRetuneWeighsLateSparseFeatures(t *testing.T) {
	const list = `0 ||| she left at 1 . ||| LM0= -1 ||| -1
2 ||| she left at 2 . ||| LM0= -1 ||| -1
2 ||| she left at 1 . ||| LM0= -2 WT0_one= 1 ||| -2
2 ||| she left at 3 . ||| LM0= -3 ||| -3
`
	options := rerank.TuneOptions{Retune: true, Objective: rerank.BLEU, Restarts: 20}
	tuned, err := rerank.Tune(reader(t, strings.NewReader(list)), config(nil), pastReferences(3), options)
	if err != nil {
		t.Fatal(err)
	}
	if got, err := choices(t, list, config(tuned.Weights)); err != nil || !slices.Equal(got, []int{0, 0, 1}) {
		t.Errorf("%+v chooses %v; error %v", tuned.Weights, got, err)
	}
}

type steps [][2]int

func (s *steps) Searched(done, total int) { *s = append(*s, [2]int{done, total}) }

func TestTuneReportsProgress(t *testing.T) {
	var got steps
	options := rerank.TuneOptions{Restarts: 2, Progress: &got}
	_, err := rerank.Tune(reader(t, strings.NewReader(randomList(20, 1))), config(nil), pastReferences(20), options)
	if want := (steps{{0, 3}, {1, 3}, {2, 3}, {3, 3}}); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, want %v; error %v", got, want, err)
	}
}

func TestTuneRefusesAHugeSet(t *testing.T) {
	_, err := rerank.Tune(reader(t, strings.NewReader(randomList(5, 1))), config(nil), pastReferences(500_001), rerank.TuneOptions{})
	if err == nil || !strings.Contains(err.Error(), "at most 500000") {
		t.Errorf("got %v", err)
	}
}
