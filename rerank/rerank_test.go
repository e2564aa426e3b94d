package rerank_test

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"tenserank/features"
	"tenserank/metric"
	"tenserank/nbest"
	"tenserank/ngram"
	"tenserank/rerank"
)

var both = features.SetOf(features.Fs, features.Fm)

func config(weights *rerank.Weights) rerank.Config {
	return rerank.Config{Models: features.ModelsOf(ngram.Builtin()), Features: both, Weights: weights}
}

func reader(t *testing.T, src io.Reader) *nbest.Reader {
	t.Helper()
	r, err := nbest.NewReader(src, "list", nbest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func choices(t *testing.T, list string, c rerank.Config) (chosen []int, err error) {
	t.Helper()
	err = rerank.Run(reader(t, strings.NewReader(list)), c, func(s *rerank.Sentence) error {
		chosen = append(chosen, s.Choice)
		return nil
	})
	return chosen, err
}

// randomList has totals of scale × (0.5 LM0 + 0.25 TM0), less 100 now and then.
func randomList(sentences int, scale float64) string {
	random := rand.New(rand.NewPCG(1, 1))
	var list strings.Builder
	for id := range sentences {
		lm, tm := -1.0, -1.0
		for k := range 1 + random.IntN(9) {
			lm, tm = lm-random.Float64(), tm-random.Float64()
			verb := []string{"left", "leaves", "will leave"}[random.IntN(3)]
			fmt.Fprintf(&list, "%d ||| she %s at %d . ||| LM0= %g TM0= %g ||| %g\n", id, verb, k, lm, tm, scale*(lm/2+tm/4-float64(100*(k/8))))
		}
	}
	return list.String()
}

func TestBuiltinWeightsIgnoreScaleAndCores(t *testing.T) {
	c := config(rerank.Builtin(both, features.Log))
	want, err := choices(t, randomList(300, 1), c)
	if err != nil || slices.Max(want) == 0 {
		t.Fatalf("nothing changed; error %v", err)
	}
	for jobs, scale := range []float64{1024, 1.0 / 1024, 1} {
		c.Jobs = 1 + 3*jobs
		if got, err := choices(t, randomList(300, scale), c); err != nil || !slices.Equal(got, want) {
			t.Errorf("at scale %g the choices differ; error %v", scale, err)
		}
	}
}

func TestZeroWeightsKeepTheFirstChoices(t *testing.T) {
	for _, text := range []string{"Fs= 0\nFm= 0", "LM0= 0\nTM0= 0\nFs= 0\nFm= 0"} {
		w, err := rerank.ReadWeights(strings.NewReader(text), "w")
		if err != nil {
			t.Fatal(err)
		}
		if got, err := choices(t, randomList(50, 1), config(w)); err != nil || len(got) != 50 || slices.Max(got) != 0 {
			t.Errorf("%q chose %v; error %v", text, got, err)
		}
	}
}

// The decoder writes a sentence only when the one before last has come out, so
// this hangs unless each is emitted as soon as its list is complete.
func TestGreedySearchFollowsARunningDecoder(t *testing.T) {
	out, in := io.Pipe()
	emitted := make(chan int, 5)
	go func() {
		for id := range 5 {
			fmt.Fprintf(in, "%d ||| she left . ||| LM0= -1 ||| -1\n", id)
			if id > 0 {
				<-emitted
			}
		}
		_ = in.Close()
	}()
	c, count := config(rerank.Builtin(both, features.Log)), 0
	c.Search = rerank.Greedy
	err := rerank.Run(reader(t, out), c, func(s *rerank.Sentence) error { count++; emitted <- s.ID; return nil })
	if err != nil || count != 5 {
		t.Errorf("%d sentences, error %v", count, err)
	}
}

func TestExportRecoversTheDecodersWeights(t *testing.T) {
	refs := metric.TestSet{References: [][]string{slices.Repeat([]string{"she left ."}, 200)}}
	start, err := rerank.Export(reader(t, strings.NewReader(randomList(200, 1))), config(nil), refs, io.Discard, io.Discard)
	want := []rerank.Weight{{"LM0", []float64{0.5}}, {"TM0", []float64{0.25}}, {"Fs", []float64{0}}, {"Fm", []float64{0}}}
	if diff := cmp.Diff(want, start, cmpopts.EquateApprox(0, 1e-3)); err != nil || diff != "" {
		t.Errorf("error %v; %s", err, diff)
	}
}

func TestWeightsVersion1(t *testing.T) {
	stored, err := os.ReadFile("testdata/v1.ini")
	if err != nil {
		t.Fatal(err)
	}
	w, err := rerank.ReadWeights(bytes.NewReader(stored), "v1.ini")
	if err != nil {
		t.Fatal(err)
	}
	want := &rerank.Weights{
		Features: both, Tense: features.Vector{features.Fs: 0.0826467, features.Fm: 2}, Scale: features.Prob,
		Decoder: []rerank.Weight{{"LM0", []float64{0.5}}, {"TM0", []float64{0.25, -0.125}}},
	}
	if diff := cmp.Diff(want, w, cmpopts.IgnoreUnexported(rerank.Weights{})); diff != "" {
		t.Error(diff)
	}
	var written bytes.Buffer
	if err := w.Write(&written, "a note"); err != nil || written.String() != string(stored) {
		t.Errorf("error %v; wrote\n%s", err, &written)
	}
}

// weightForms all weigh LM0 by 1, TM0 by 2 and 3, a sparse feature or nothing by 4, Fs by 0 and Fm by 0.
var weightForms = []string{
	"[feature]\nKENLM name=LM0 path=x\n[weight]\nUnknownWordPenalty0= 1\nLM0= 1 # ours\nTM0= 2 3\nFs= 0\nFm= 0\n[threads]\n2",
	"LM0= 1\nTM0= 2\nTM0= 3\nFs=0\nFm= 0\n",
	"1 2 3 0 0 \n",
	"Best point: 1 2 3 0 0  => 0.14\n",
	"F0 9\nF1 9\nF0 1\nF1 2\nF2 3\nF3 0\nF4 0\nWT0_x 4\n",
}

func TestWeightForms(t *testing.T) {
	for _, text := range weightForms {
		w, err := rerank.ReadWeights(strings.NewReader(text), "w")
		if err != nil {
			t.Fatal(err)
		}
		got := math.NaN()
		err = rerank.Run(reader(t, strings.NewReader("0 ||| a ||| LM0= 100 WT0_y= 7 TM0= 10 1 Fs= 5 ||| -5")), config(w), func(s *rerank.Sentence) error {
			got = s.Score(0)
			return nil
		})
		if err != nil || got != 123 {
			t.Errorf("%q scores %g; error %v", text, got, err)
		}
	}
}

func TestWeightErrors(t *testing.T) {
	for text, want := range map[string]string{
		"":                        "w: no weights",
		"# tenserank weights 2\n": "w:1: the weights have format 2",
		"[weight]\nFm= 0,5":       `w:2: want a finite number such as 0.25, not "0,5"`,
		"Fm= 1 2":                 "w:1: Fm has 1 value and 2 weights",
		"Fm= 1\nFm= 2":            "w:2: Fm has a weight already",
		"F0 1\nF2 1":              "w:2: want F1 here",
		"1 2\n3 4":                "w:2: a second row",
		"1 2":                     "w has 2 weights, but an export of this list has 7 columns",
		"TM0= 0.2":                "list:1: TM0 has 4 values in the list and 1 in w",
		"FM= 1":                   "list:1: LM0 has no weight in w, which names FM",
	} {
		w, err := rerank.ReadWeights(strings.NewReader(text), "w")
		if err == nil {
			_, err = choices(t, "0 ||| a ||| LM0= -1 TM0= -1 -2 -3 -4 ||| -1", config(w))
		}
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzReadWeights(f *testing.F) {
	for _, text := range weightForms {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		w, err := rerank.ReadWeights(strings.NewReader(text), "w")
		var written bytes.Buffer
		if err != nil || w.Write(&written) != nil {
			return
		}
		again, err := rerank.ReadWeights(&written, "w")
		if err != nil || again.Tense != w.Tense || again.Features != w.Features || len(again.Decoder) != len(w.Decoder) {
			t.Errorf("%+v came back as %+v; error %v", w, again, err)
		}
	})
}

func ExampleRun() {
	const list = `0 ||| the ferry left at noon . ||| LM0= -9 ||| -3.0
1 ||| it reaches the island at two . ||| LM0= -12 ||| -4.0
1 ||| it reached the island at two . ||| LM0= -13 ||| -4.1
1 ||| it reach island at two . ||| LM0= -16 ||| -5.0
1 ||| it reaching island two . ||| LM0= -19 ||| -6.0
`
	r, err := nbest.NewReader(strings.NewReader(list), "example", nbest.Options{})
	if err != nil {
		panic(err)
	}
	use := features.SetOf(features.Fs, features.Fm)
	config := rerank.Config{Models: features.ModelsOf(ngram.Builtin()), Features: use, Weights: rerank.Builtin(use, features.Log)}
	err = rerank.Run(r, config, func(s *rerank.Sentence) error {
		fmt.Println(s.Chosen().Text)
		return nil
	})
	if err != nil {
		panic(err)
	}
	// Output:
	// the ferry left at noon .
	// it reached the island at two .
}
