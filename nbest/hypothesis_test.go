package nbest_test

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"tenserank/nbest"
)

func TestFeatures(t *testing.T) {
	for field, want := range map[string][]nbest.Feature{
		"LM0= -9 WT0_a~b= 1 TM0= -1 -2":      {{"LM0", -9, false}, {"WT0_a~b", 1, true}, {"TM0", -1, false}, {"TM0", -2, false}},
		"d: 0 -1.5 lm: -30":                  {{"d", 0, false}, {"d", -1.5, false}, {"lm", -30, false}},
		"-1 WT0_=~b= 1 -2":                   {{nbest.Unlabelled, -1, false}, {"WT0_=~b", 1, true}, {nbest.Unlabelled, -2, false}},
		"F0= -1 WordScores= -0.5 -0.5 Fs= 2": {{"F0", -1, false}, {"Fs", 2, false}},
		"lm_0=-4.200 Glue=1":                 {{"lm_0", -4.2, true}, {"Glue", 1, true}},
	} {
		if diff := cmp.Diff(want, first(t, "0 ||| a ||| "+field+" ||| 0").Features(nil)); diff != "" {
			t.Errorf("%s: %s", field, diff)
		}
	}
}

func TestWithFeaturesKeepsTheDialect(t *testing.T) {
	add := []nbest.Feature{{Name: "Fs", Value: -0.922222222}, {Name: "Fm", Value: 2e6}}
	for line, want := range map[string]string{
		"0 ||| he |0-0| left |1-2|  ||| LM0= -2  ||| -2 ||| 0=0 1-2=1 ": "0 ||| he |0-0| left |1-2|  ||| LM0= -2 Fs= -0.922222 Fm= 2e06  ||| -2 ||| 0=0 1-2=1 ",
		"0||| a ||| lm: -2 ||| -2":                                      "0||| a ||| lm: -2 Fs: -0.922222 Fm: 2e06 ||| -2",
		"0 ||| a ||| LM=-2 ||| -2":                                      "0 ||| a ||| LM=-2 Fs=-0.922222 Fm=2e06 ||| -2",
		"0 ||| a ||| 0-0 ||| WordScores= -1 ||| F0= -1 ||| 1":           "0 ||| a ||| 0-0 ||| WordScores= -1 ||| F0= -1 Fs= -0.922222 Fm= 2e06 ||| 1",
		"0 ||| a ||| -2.4":                                              "0 ||| a ||| -2.4 -0.922222 2e06",
		"0 ||| a |||  ||| -2":                                           "0 ||| a |||  Fs= -0.922222 Fm= 2e06 ||| -2",
		"0 ||| a ||| Fm= 1 Fsx= 3 ||| -2":                               "0 ||| a ||| Fsx= 3 Fs= -0.922222 Fm= 2e06 ||| -2",
	} {
		once := first(t, line).WithFeatures(add)
		twice := first(t, once.String()).WithFeatures(add)
		if once.String() != want || twice.String() != want {
			t.Errorf("got\n%q\nthen\n%q\nwant\n%q", once.String(), twice.String(), want)
		}
	}
}

func TestWithTotalAndText(t *testing.T) {
	for line, want := range map[string]string{
		"0 ||| a ||| LM0= -2 ||| -2 ||| 0=0": "0 ||| b c ||| LM0= -2 Fs= 1 ||| -10.25",
		"0 ||| a ||| -2":                     "0 ||| b c ||| -10.25 1",
	} {
		h := first(t, line).WithText("b c")
		h = h.WithFeatures([]nbest.Feature{{Name: "Fs", Value: 1}})
		if h = h.WithTotal(-10.25); h.String() != want {
			t.Errorf("got %q, want %q", h.String(), want)
		}
	}
}

func TestLinks(t *testing.T) {
	show := func(links []nbest.Link, err error) string {
		text := ""
		for _, l := range links {
			text += fmt.Sprintf("%d-%d=%d-%d ", l.Source.First, l.Source.Last, l.Target.First, l.Target.Last)
		}
		return fmt.Sprint(text, err != nil)
	}
	for line, want := range map[string][2]string{
		"0 ||| a b ||| F= 1 ||| 1 ||| 1-2=0 0=1 ||| 2-0 0-1": {"2-2=0-0 0-0=1-1 false", "1-2=0-0 0-0=1-1 false"},
		"0 ||| a b |1-2| c |0-0| ||| F= 1 ||| 1":             {"false", "1-2=0-1 0-0=2-2 false"},
		"0 ||| a@@ b c ||| 0-0 0-1 1-2 2-3 ||| F0= 1 ||| 1":  {"0-0=0-0 0-0=0-0 1-1=1-1 false", "false"},
		"0 ||| a b ||| F= 1 ||| 1 ||| 0-0 1-2 2-1 3-3":       {"0-0=1-1 1-1=0-0 false", "false"}, // chart
		"0 ||| a ||| F= 1 ||| 1 ||| 0=0 x ||| 0-0 0-9":       {"0-0=0-0 0-0=9-9 true", "0-0=0-0 true"},
	} {
		h := first(t, line)
		phrases, _, err := h.Segmentation(nil)
		if got := [2]string{show(h.Alignment(nil)), show(phrases, err)}; got != want {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}

func TestSourceSize(t *testing.T) {
	for line, want := range map[string]string{
		"a b ||| LM0= 1 ||| 1":                       "-1 false false",
		"a b ||| LM0= 1 ||| 1 ||| 0-1=0 2=1 ||| 0-0": "3 true false",
		"a b ||| LM0= 1 ||| 1 ||| 0-0 2-1":           "3 false false",
		"a b ||| LM0= 1 ||| 1 ||| 0-0 1-2 2-1 3-3":   "2 false false", // chart
		"a b ||| 0-0 2-1 1-2 ||| F0= 1 ||| 1":        "2 false false", // Marian links a word to </s>
		"a b ||| 0-0 1-1 2-2 3-3 ||| F0= 1 ||| 1":    "0 false true",  // pieces that the text does not show
		"a b ||| Decoder0= 1 ||| 1 ||| 0-0 0-1 1-2":  "0 false true",
	} {
		size, exact, err := first(t, "0 ||| "+line).SourceSize()
		if got := fmt.Sprint(size, exact, err != nil); got != want {
			t.Errorf("%s: got %s, want %s", line, got, want)
		}
	}
}

func TestFairseqKeepsTheDetokenisedText(t *testing.T) {
	h := first(t, "S-0\ter geht nicht .\nH-0\t0\the doesn &apos;t g@@ o .\nD-0\t0\tHe doesn't go.\nA-0\t0-0 1-1 2-2 1-3 1-4 3-5\n")
	if want := "0 ||| He doesn't go. ||| Decoder0= 0 ||| 0 ||| 0-0 1-1 2-1 1-2 3-2"; h.String() != want {
		t.Errorf("got %q, want %q", h.String(), want)
	}
}
