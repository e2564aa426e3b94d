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
	if err != nil || list.Unscored || list.Index != 1 || list.Hypotheses[0].Total != -1 || list.Hypotheses[0].Place() != 1 {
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

func TestPlaceAndOriginal(t *testing.T) {
	h := first(t, `{"candidates": [null, "", "a\r\nb\n"]}`)
	variant := h.WithText("c")
	if h.Place() != 2 || h.Text != "a b" || h.Original() != "a\r\nb\n" || variant.Place() != 2 || variant.Original() != "c" {
		t.Errorf("got %+v and %+v", h, variant)
	}
}

// systems returns the candidates of the files, a sentence a line, with bars between them.
func systems(files ...string) (string, error) {
	var readers []io.Reader
	for _, file := range files {
		readers = append(readers, strings.NewReader(file))
	}
	r, err := nbest.NewSystemsReader(readers, []string{"a", "b", "c"}[:len(files)])
	rows := ""
	for err == nil {
		var list nbest.List
		list, err = r.Next()
		for k, h := range list.Hypotheses {
			if !list.Unscored {
				return "", errors.New("the list has scores")
			}
			rows += h.Text + map[bool]string{false: "|", true: "\n"}[k == len(list.Hypotheses)-1]
		}
	}
	if err == io.EOF {
		err = nil
	}
	return rows, err
}

func TestSystems(t *testing.T) {
	got, err := systems("a \tx@@ y\n\n\nd\n\n\n\n", "A\r\n\r\nC\r\n\r\n", "1\n\n3\n4")
	if want := "a \tx@@ y|A|1\n||\nC|3\nd|4\n"; err != nil || got != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	for other, want := range map[string]string{
		"a\n":                          "b: 1 lines, but a has 2",
		"a\nb\nc\nd\n\n":               "a: 2 lines, but b has 4",
		"\n":                           "b: the file is empty",
		"0 ||| a ||| F0= -1 ||| -1\n":  "b:1: this is a decoder's list",
		"a\t-0.5\nb\t-0.7\n":           "b:1: this is a list with scores",
		`{"candidates": ["a"]}` + "\n": "b:1: this is JSON",
	} {
		if _, err := systems("a\nb\n", other); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", other, err, want)
		}
	}
}

func TestPlain(t *testing.T) {
	lists, err := readAll(strings.NewReader("\n He  left|x\t1 \n\n"), nbest.Options{Plain: true})
	if err != nil || len(lists) != 2 || lists[1].Hypotheses[0].Text != " He  left|x\t1 " {
		t.Errorf("got %+v, %v", lists, err)
	}
}

func TestEmptyLastTranslations(t *testing.T) {
	for _, options := range []nbest.Options{{Plain: true}, {N: 1}} {
		for expected, want := range map[int]int{0: 1, 2: 2, 9: 3} {
			r, err := nbest.NewReader(strings.NewReader("a\n\n\n"), "list", options)
			if err != nil {
				t.Fatal(err)
			}
			r.Expect(expected)
			got := -1
			for ; err == nil; got++ {
				_, err = r.Next()
			}
			if got != want || err != io.EOF {
				t.Errorf("%+v, %d expected: got %d sentences and %v, want %d", options, expected, got, err, want)
			}
		}
	}
}
