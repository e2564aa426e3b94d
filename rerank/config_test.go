package rerank_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"tenserank/features"
	"tenserank/metric"
	"tenserank/ngram"
	"tenserank/rerank"
	"tenserank/transfer"
)

func weights(t *testing.T, text string) *rerank.Weights {
	t.Helper()
	w, err := rerank.ReadWeights(strings.NewReader(text), "w")
	if err != nil {
		t.Fatal(err)
	}
	return w
}

// lines reranks a list and joins what show makes of each sentence.
func lines(t *testing.T, list string, c rerank.Config, show func(*rerank.Sentence) []string) string {
	t.Helper()
	var all []string
	err := rerank.Run(reader(t, strings.NewReader(list)), c, func(s *rerank.Sentence) error {
		all = append(all, show(s)...)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(all, "\n") + "\n"
}

func chosenText(s *rerank.Sentence) []string { return []string{s.Chosen().Text} }

func TestWeightsSetTheScaleAndTheFeatures(t *testing.T) {
	const list = "0 ||| she left . ||| LM0= -1 ||| -1\n"
	got := lines(t, list, rerank.Config{Weights: weights(t, "# scale prob\nFm= 2")}, (*rerank.Sentence).Sorted)
	if want := "0 ||| she left . ||| LM0= -1 Fm= 0.25 ||| -0.5\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
	got = lines(t, list, rerank.Config{}, (*rerank.Sentence).Lines)
	if want := "0 ||| she left . ||| LM0= -1 Fs= -1.38629 Fm= -1.38629 ||| -1\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

func TestFaultyConfigurations(t *testing.T) {
	onlyInter := features.Models{Inter: ngram.Builtin().Inter()}
	for want, c := range map[string]rerank.Config{
		`"gredy" is not a search`:                               {Search: "gredy"},
		`"ln" is not a scale`:                                   {Models: features.Models{Scale: "ln"}},
		"Ft and Fv need the source's tenses":                    {Features: features.SetOf(features.Ft)},
		"--variants needs the source's tenses":                  {Variants: true},
		"Fs needs --intra":                                      {Models: onlyInter},
		"Fstar needs --intra-main":                              {Models: onlyInter, Features: features.SetOf(features.Fstar)},
		"--source-model needs the source text":                  {Source: features.SourceText{Model: &transfer.SourceModel{}}},
		"w: the weights are for Fm, but":                        {Weights: weights(t, "Fm= 1"), Features: both},
		"w: the weights are for --scale prob, not":              {Weights: weights(t, "# scale prob\nFm= 1"), Models: features.Models{Scale: features.Log}},
		"w: --variants needs a weight for Edits":                {Weights: weights(t, "Fm= 1"), Variants: true},
		"Config.Docs: 1 document ids, but list has 2 sentences": {Docs: []string{"a"}},
		"Config.Docs: 3 document ids, but list has 2 sentences": {Docs: []string{"a", "a", "a"}},
	} {
		if _, err := choices(t, randomList(2, 1), c); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	_, err := rerank.Export(reader(t, strings.NewReader(randomList(2, 1))), rerank.Config{}, metric.TestSet{}, io.Discard, io.Discard)
	if _, ok := errors.AsType[rerank.ConfigError](err); !ok {
		t.Errorf("an export with no references gives %v", err)
	}
}

func TestTenseFeaturesDoNotCountTwice(t *testing.T) {
	list := randomList(60, 1)
	for name, w := range map[string]*rerank.Weights{"tuned": weights(t, "Fs= 0.1\nFm= 0.1"), "built-in": rerank.Builtin(0, "")} {
		var notes []string
		c := rerank.Config{Weights: w, Decoder: rerank.Statistical, Docs: slices.Repeat([]string{"a"}, 60), Note: func(s string) { notes = append(notes, s) }}
		// The penalty of the ninth hypothesis is not among the features, so it cannot be worked out again.
		list := strings.Join(slices.DeleteFunc(strings.SplitAfter(list, "\n"), func(l string) bool { return strings.Contains(l, " at 8 ") }), "")
		if !w.Relative {
			c.Decoder = ""
		}
		want := lines(t, list, c, chosenText)
		notes = nil
		if got := lines(t, lines(t, list, rerank.Config{}, (*rerank.Sentence).Lines), c, chosenText); got != want || notes != nil {
			t.Errorf("%s: added features change the choices, or draw the notes %q", name, notes)
		}
		sorted := lines(t, list, c, (*rerank.Sentence).Sorted)
		if got := lines(t, sorted, c, chosenText); got != want || len(notes) != 1 {
			t.Errorf("%s: a sorted list gives other choices, or the notes %q", name, notes)
		}
	}
}

func TestFmAfterIsTheNextSentencesFm(t *testing.T) {
	const list = "0 ||| she leaves . ||| F= 1 ||| 0\n0 ||| she left . ||| F= 1 ||| -0.01\n1 ||| he stayed . ||| F= 1 ||| 0\n"
	var s []*rerank.Sentence
	lines(t, list, rerank.Config{Weights: weights(t, "Fm= 1")}, func(next *rerank.Sentence) []string {
		s = append(s, next)
		return nil
	})
	taken, passed := s[0].FmAfter(1, s[1]), s[0].FmAfter(0, s[1])
	if s[0].Choice != 1 || taken != s[1].Chosen().Values[features.Fm] || passed >= taken {
		t.Errorf("choice %d, with the next Fm %g against %g", s[0].Choice, taken, passed)
	}
}
