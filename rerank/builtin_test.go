package rerank_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tenserank/features"
	"tenserank/nbest"
	"tenserank/rerank"
)

// amongPasts returns the choice for a sentence that stands between two in the past.
func amongPasts(t *testing.T, c rerank.Config, texts ...string) string {
	t.Helper()
	middle := nbest.Candidates{Texts: texts}
	for k := range texts {
		middle.Scores = append(middle.Scores, -float64(k))
	}
	if c.Decoder == rerank.Statistical { // whose lists have a long tail
		middle.Texts, middle.Scores = append(middle.Texts, texts[0], texts[0]), append(middle.Scores, -2, -2)
	}
	past := nbest.Candidates{Texts: []string{"the storm closed the port ."}, Scores: []float64{0}}
	best, err := rerank.Choose([]nbest.Candidates{past, middle, past}, c)
	if err != nil {
		t.Fatal(err)
	}
	return best[1]
}

func TestWhatTheBuiltinWeightsChange(t *testing.T) {
	for _, c := range []struct {
		decoder rerank.Decoder
		texts   []string
		want    int
	}{
		{rerank.Statistical, []string{"two boats sink in the harbour yesterday .", "two boats sank in the harbour yesterday ."}, 1},
		{rerank.Statistical, []string{"they are in port .", "they were in port ."}, 0}, // nothing but the neighbours calls for the past
		{rerank.Statistical, []string{"the old ferries of the island in the port of the town last week .", "the old ferries stayed in port last week ."}, 1},
		{rerank.Statistical, []string{"a new timetable for the ferries of the island", "a new timetable came for the ferries"}, 0},
		{rerank.Statistical, []string{"not a good day .", "it was not a good day ."}, 0},
		{rerank.Statistical, []string{"the ferries will sail again .", "the ferries sail again ."}, 0},
		{rerank.Neural, []string{"two boats sink in the harbour yesterday .", "two boats sank in the harbour yesterday ."}, 0},
		{rerank.Neural, []string{"the ferries stay .", "the ferries stayed .", "the boats stayed .", "the ships stayed ."}, 1},
	} {
		if got := amongPasts(t, rerank.Config{Decoder: c.decoder}, c.texts...); got != c.texts[c.want] {
			t.Errorf("%s: chose %q, want %q", c.decoder, got, c.texts[c.want])
		}
	}
}

func TestTheOrderOfUnscoredCandidatesDoesNotMatter(t *testing.T) {
	texts := rapid.SliceOfN(rapid.SampledFrom([]string{"She left.", "He left.", "She leaves.", "He leaves.", "She will go.", "No."}), 1, 5)
	rapid.Check(t, func(r *rapid.T) {
		var given, shuffled []nbest.Candidates
		for _, list := range rapid.SliceOfN(texts, 1, 4).Draw(r, "lists") {
			given = append(given, nbest.Candidates{Texts: list})
			shuffled = append(shuffled, nbest.Candidates{Texts: rapid.Permutation(list).Draw(r, "order")})
		}
		a, errA := rerank.Choose(given, rerank.Config{})
		b, errB := rerank.Choose(shuffled, rerank.Config{})
		if errA != nil || errB != nil || !slices.Equal(a, b) {
			r.Fatalf("%q against %q; errors %v, %v", a, b, errA, errB)
		}
	})
}

func TestASourceWithNoModelDoesNoHarm(t *testing.T) {
	sentences := []nbest.Candidates{{Texts: []string{"The ferry leaves at twelve."}}}
	for source, want := range map[string]string{
		"Паром ушёл в двенадцать часов.":                 "(ru) has no built-in model",
		"The ferry left at twelve, and it was not full.": "is English",
	} {
		var notes string
		best, err := rerank.Choose(sentences, rerank.Config{
			Source: features.SourceText{Sentences: []string{source}}, Variants: true, Decoder: rerank.Statistical,
			Note: func(note string) { notes += note + "\n" },
		})
		if err != nil || best[0] != sentences[0].Texts[0] || !strings.Contains(notes, want) {
			t.Errorf("%s: got %q, error %v, and the notes\n%s", source, best, err, notes)
		}
	}
}

func TestWarningsOnWeights(t *testing.T) {
	for text, want := range map[string]string{
		"Fs= -0.1\nFm= -0.2":        "warning: the weight of Fs,Fm is negative",
		"LM0= 0\nTM0= 0\nFm= 0":     "warning: every weight is 0",
		"LM0= 1\nTM0= 1":            "the weights name no tense feature",
		"Fm= 0.1\nCn= -1\nFd= 0.25": "",
	} {
		var notes string
		c := rerank.Config{Weights: weights(t, text), Docs: []string{"a"}, Note: func(note string) { notes += note }}
		if _, err := choices(t, randomList(1, 1), c); err != nil || !strings.HasPrefix(notes, want) || want == "" && notes != "" {
			t.Errorf("%q: error %v, and the notes %q", text, err, notes)
		}
	}
}
