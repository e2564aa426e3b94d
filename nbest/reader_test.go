package nbest_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"tenserank/internal/testenv"
	"tenserank/nbest"
)

func readAll(src io.Reader, options nbest.Options) ([]nbest.List, error) {
	r, err := nbest.NewReader(src, "list", options)
	if err != nil {
		return nil, err
	}
	var lists []nbest.List
	for {
		list, err := r.Next()
		if errors.Is(err, io.EOF) {
			return lists, nil
		} else if err != nil {
			return lists, err
		}
		lists = append(lists, list)
	}
}

func first(t *testing.T, text string) *nbest.Hypothesis {
	t.Helper()
	lists, err := readAll(strings.NewReader(text), nbest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return &lists[0].Hypotheses[0]
}

// dialects gives each input and its hypotheses as "index text total".
var dialects = []struct {
	name, input string
	n           int
	want        []string
}{
	{name: "Moses", input: "0 ||| he left .  ||| LM0= -9.1 TM0= -1.2 -0.7 WT0_ging~left= 1 ||| -4.2 ||| 0=0 1-2=1 3=2 ||| 0-0 1-1\n\n1||| ok||| LM0= -1|||-1",
		want: []string{"0 he left . -4.2", "1 ok -1"}},
	{name: "empty hypothesis", input: "0 |||  ||| LM0= -2 ||| -2\n", want: []string{"0  -2"}},
	{name: "no-break spaces", input: "0\u00a0||| a ||| LM0=\u00a0-3 ||| -3\n", want: []string{"0 a -3"}},
	{name: "old labels", input: "0 ||| a ||| d: 0 -1.5 lm: -30 ||| -3\n", want: []string{"0 a -3"}},
	{name: "no labels", input: "0 ||| a ||| 0 -1.5 -3e+01 ||| -3\n", want: []string{"0 a -3"}},
	{name: "inline segments", input: "0 ||| he |0-0| left |1-2| ||| LM0= -2 ||| -2 ||| 0=0 1-2=1\n", want: []string{"0 he left -2"}},
	{name: "-tt", input: "0 ||| he |0-0,wa=0-0 ,total=-1, LM0= -2 3| left |1-2,wa=0-0 1-0 ,total=-2, LM0= -1| ||| LM0= -2 ||| -2\n", want: []string{"0 he left -2"}},
	{name: "factors", input: "0 ||| he|PRP left|VBD Xi ||| LM0= -2 ||| -2\n", want: []string{"0 he left Xi -2"}},
	{name: "a bar is no factor", input: "0 ||| News | Sport a|b today ||| F0= -2 ||| -2\n", want: []string{"0 News | Sport a|b today -2"}},
	{name: "chart tree", input: "0 ||| a ||| LM0= -2.000 ||| -2.000 ||| 0-0 1-1 2-2 ||| [Q [<s>] [X a] [</s>]]\n", want: []string{"0 a -2"}},
	{name: "cdec", input: "0 ||| he left ||| Glue=1 LM=-4.2 ||| -3.1 ||| 0.5\n", want: []string{"0 he left -3.1"}},
	{name: "Marian", input: "0 ||| she walk@@ ed home ||| 0-0 1-1 ||| WordScores= -1 -2 ||| F0= -2.4 ||| -0.8\n", want: []string{"0 she walked home -0.8"}},
	{name: "Marian, soft alignment", input: "0 ||| ▁she ▁walk ed ▁home ||| 0.9,0.1 0.2,0.8 ||| F0=-2.4 ||| -0.8\n", want: []string{"0 she walked home -0.8"}},
	{name: "Nematus", input: "0 ||| he left ||| -2.4 -7\n0 ||| he goes ||| -3 -8\n", want: []string{"0 he left -2.4", "0 he goes -3"}},
	{name: "OpenNMT", n: 2, input: "a\n\nc\nd\n", want: []string{"0 a 0", "0  -1", "1 c 0", "1 d -1"}},
	{name: "OpenNMT with scores", n: 1, input: "a b ||| 0-0 1-1\t-0.5\nc\t-2\n", want: []string{"0 a b -0.5", "1 c -2"}},
	{name: "fairseq", input: "2026-01-01 | INFO | loading\nS-2\tx\nT-2\tthe reference\nH-2\t-1\tc@@ c\nP-2\t-1 -1\nH-0\t-2\ta .\nD-0\t-2\ta.\nH-0\t-4\tb\nGenerate test with beam=2\n",
		want: []string{"0 a. -1.386", "0 b -2.773", "2 cc -0.6931"}},
	{name: "Sockeye", input: `{"sentence_id": 1, "translation": "a", "score": 0.5, "translations": ["a", "b ||| c"], "scores": [[0.5], [0.75, 9]]}` + "\n" +
		`{"score": Infinity, "sentence_id": 2, "translation": ""}`, want: []string{"0 a -0.5", "0 b ||| c -0.75", "1  0"}},
}

func TestDialects(t *testing.T) {
	for _, d := range dialects {
		t.Run(d.name, func(t *testing.T) {
			for _, input := range []string{d.input, "\ufeff" + strings.ReplaceAll(d.input, "\n", "\r\n")} {
				lists, err := readAll(strings.NewReader(input), nbest.Options{N: d.n})
				if err != nil {
					t.Fatal(err)
				}
				var got []string
				for _, list := range lists {
					for _, h := range list.Hypotheses {
						got = append(got, fmt.Sprintf("%d %s %.4g", list.Index, h.Text, h.Total))
					}
				}
				if diff := cmp.Diff(d.want, got); diff != "" {
					t.Error(diff)
				}
			}
		})
	}
}

func TestErrors(t *testing.T) {
	const good = "0 ||| a ||| LM0= -1 ||| -1\n"
	for input, want := range map[string]string{
		"":                                    "list: the list is empty",
		"he left\n":                           "list:1: want at least 4 fields",
		"0 ||| he left\n":                     "list:1: want at least 4 fields",
		"0 ||| a ||| LM0= -1\n":               "list:1: want at least 4 fields",
		good + "0 ||| a ||| -1\n":             "list:2: want at least 4 fields",
		"0 ||| a ||| -1\n" + good:             "list:2: want 3 fields",
		"junk\n" + good:                       "list:1: want at least 4 fields",
		good + "x ||| a ||| F= 1 ||| 1":       `list:2: want a sentence number in the first field, not "x"`,
		good + "1 ||| a ||| F= 1 ||| NaN":     "list:2: the total: want a finite number",
		good + "1 ||| a ||| F= 1,5 ||| 1":     `list:2: want a label such as LM0= or a finite number among the features, not "1,5"`,
		good + "1 ||| a ||| F= -inf ||| 1":    `not "-inf"`,
		good + "1 ||| a ||| F= G= 1 ||| 1":    "list:2: want a number after the label F",
		"1" + good[1:] + good:                 "list:2: id 0 follows id 1",
		good + "99999" + good[1:]:             "list:2: id 99999 follows id 0, a gap past the limit",
		"99999" + good[1:]:                    "give --first-id 99999",
		"S-0\tx\n":                            "no H- lines",
		"H-0\tx\ty\n":                         "list:1: the score after H-0",
		`{"translations": ["a"], "scores": 1`: "list:1: want a JSON object",
		`{"translations": ["a"]}`:             "1 translations but 0 scores",

		strings.Repeat(good, nbest.MaxHypotheses+1): "list:100001: sentence 0 is past the limit",
	} {
		if _, err := readAll(strings.NewReader(input), nbest.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want %s", input, err, want)
		}
	}
	if _, err := readAll(strings.NewReader("a\nb\nc\n"), nbest.Options{N: 2}); err == nil || !strings.Contains(err.Error(), "no multiple of 2") {
		t.Errorf("3 lines of a 2-best list: got %v", err)
	}
}

func TestLongLine(t *testing.T) {
	long := strings.Repeat("word ", 40_000) + "end"
	lists, err := readAll(strings.NewReader("0 ||| "+long+" ||| F= 1 ||| 1\n1 ||| short ||| F= 1 ||| 1\n"), nbest.Options{})
	if err != nil || len(lists) != 2 || lists[0].Hypotheses[0].Text != long || lists[1].Hypotheses[0].Text != "short" {
		t.Errorf("got %d lists, error %v", len(lists), err)
	}
}

func TestRealDialects(t *testing.T) {
	names, err := filepath.Glob(testenv.Data(t, "nbest", "dialects", "*.nbest*"))
	if err != nil || len(names) == 0 {
		t.Fatalf("no samples: %v", err)
	}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		lists, err := readAll(bytes.NewReader(data), nbest.Options{})
		if err != nil || len(lists) == 0 {
			t.Fatalf("%s: %d lists, error %v", name, len(lists), err)
		}
		for _, list := range lists {
			for _, h := range list.Hypotheses {
				_, wordErr := h.Alignment(nil)
				_, _, phraseErr := h.Segmentation(nil)
				if strings.Contains(h.Text, "|") || strings.Contains(h.Text, "@@") || len(h.Features(nil)) == 0 || wordErr != nil || phraseErr != nil {
					t.Errorf("%s:%d: read as %q, %v, %v", name, h.Line, h.Text, wordErr, phraseErr)
				}
			}
		}
	}
}

// FuzzReader checks that no input panics, and that a line with features added
// reads back as the same hypothesis with those features last.
func FuzzReader(f *testing.F) {
	for _, d := range dialects {
		f.Add(d.input, uint8(d.n))
	}
	f.Fuzz(func(t *testing.T, input string, n uint8) {
		lists, _ := readAll(strings.NewReader(input), nbest.Options{N: int(n)})
		for _, list := range lists {
			for _, h := range list.Hypotheses {
				words, _ := h.Alignment(nil)
				phrases, _, _ := h.Segmentation(nil)
				for _, l := range append(words, phrases...) {
					if l.Source.First < 0 || l.Target.First < 0 {
						t.Fatalf("%q has the link %v", h.String(), l)
					}
				}
				out := h.WithFeatures([]nbest.Feature{{Name: "Fs", Value: -0.5}})
				out = out.WithText("he left")
				zero := 0
				again, err := readAll(strings.NewReader("0 |||"+strings.SplitN(out.String(), "|||", 2)[1]+"\n"), nbest.Options{FirstID: &zero})
				if err != nil {
					t.Fatalf("%q became %q: %v", h.String(), out.String(), err)
				}
				back := again[0].Hypotheses[0]
				if fs := back.Features(nil); back.Text != "he left" || back.Total != h.Total || fs[len(fs)-1].Value != -0.5 {
					t.Fatalf("%q became %q", h.String(), out.String())
				}
			}
		}
	})
}

func ExampleReader() {
	const list = `0 ||| she walk@@ ed home ||| F0= -2.4 ||| -0.8
0 ||| she walk@@ s home ||| F0= -2.7 ||| -0.9
`
	r, err := nbest.NewReader(strings.NewReader(list), "example", nbest.Options{})
	if err != nil {
		panic(err)
	}
	for sentence, err := r.Next(); err == nil; sentence, err = r.Next() {
		for _, h := range sentence.Hypotheses {
			fmt.Println(sentence.ID, h.Text, h.Total)
		}
	}
	// Output:
	// 0 she walked home -0.8
	// 0 she walks home -0.9
}
