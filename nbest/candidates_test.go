package nbest_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"tenserank/nbest"
)

func TestFromCandidates(t *testing.T) {
	r := nbest.FromCandidates([]nbest.Candidates{
		{Texts: []string{" a@@ b ||| c|d ", "two\nlines"}, Source: "s", Document: "d"},
		{Texts: []string{"a", "b"}, Scores: []float64{-2, -1}},
	})
	list, err := r.Next()
	if err != nil || !list.Unscored || list.Source != "s" || list.Document != "d" ||
		list.Hypotheses[0].Text != " a@@ b ||| c|d " || list.Hypotheses[1].Text != "two lines" {
		t.Errorf("got %+v, %v", list, err)
	}
	list, err = r.Next()
	if err != nil || list.Unscored || list.Index != 1 || list.Hypotheses[1].Total != -1 {
		t.Errorf("got %+v, %v", list, err)
	}
	if _, err = r.Next(); !errors.Is(err, io.EOF) || r.Statistical() || r.Offset() != 0 {
		t.Errorf("at the end: %v", err)
	}
	_, err = nbest.FromCandidates([]nbest.Candidates{{Texts: []string{"a", "b"}, Scores: []float64{1}}}).Next()
	if err == nil || !strings.Contains(err.Error(), "candidates:1: 2 candidates but 1 scores") {
		t.Errorf("got %v", err)
	}
}

func TestStatistical(t *testing.T) {
	for rest, want := range map[string]bool{
		"LM0= -2 ||| -2":                           true,
		"d: 0 lm: -3 ||| -2":                       true,
		"0 -1.5 -30 Fs= -1 ||| -2":                 true,
		"Cost=0.1 WordPenalty=-0.4 ||| -2":         true,
		"tm_pt_0=-15 lm_0=-29 ||| -2":              true,
		"F0= -2 LM0= -9 ||| -2":                    false,
		"0-0 ||| F0=-2 Fs=-1 ||| -2":               false,
		"Decoder0= -2 Fs= -1 Fm= -1 Ft= -1 ||| -2": false,
		"-2 Fs= -1 Fm= -1 Ft= -1 ||| -2":           false,
		"NMT= -2 ||| -2":                           false,
		"-2.4 -1 -1 -1":                            false,
	} {
		r, err := nbest.NewReader(strings.NewReader("0 ||| a ||| "+rest), "list", nbest.Options{})
		if err != nil || r.Statistical() != want {
			t.Errorf("%s: want %v; error %v", rest, want, err)
		}
	}
}
