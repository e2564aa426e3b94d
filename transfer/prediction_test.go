package transfer

import (
	"math"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"tenserank/nbest"
	"tenserank/tense"
)

// logs returns the distribution in which the tenses have the given odds.
func logs(unknown, present, past, future float64) [tense.Count]float64 {
	sum := unknown + present + past + future
	return [...]float64{math.Log(unknown / sum), math.Log(present / sum), math.Log(past / sum), math.Log(future / sum)}
}

func predictionOf(main Distribution, words ...[tense.Count]float64) *Prediction {
	p := &Prediction{Main: main}
	for _, w := range words {
		p.words = append(p.words, w)
	}
	return p
}

func wantDistribution(t *testing.T, what string, got, want Distribution) {
	t.Helper()
	if !cmp.Equal(got, want, cmpopts.EquateApprox(0, 1e-6)) {
		t.Errorf("%s: got %.4f, want %.4f", what, got, want)
	}
}

func TestCombineIsTheGeometricMean(t *testing.T) {
	a := predictionOf(logs(1, 4, 9, 1), logs(16, 1, 1, 1), logs(1, 1, 1, 1))
	b := predictionOf(logs(1, 16, 1, 4), logs(1, 1, 25, 4))
	both := Combine(a, b)
	wantDistribution(t, "main tense", both.Main, logs(1, 8, 3, 2))
	wantDistribution(t, "first word", both.Verb([]int{0}), logs(4, 1, 5, 2))
}

func TestVerbWeighsWordsByTheirChanceOfBeingVerbs(t *testing.T) {
	p := predictionOf(logs(2, 1, 9, 4), logs(2, 1, 6, 1), logs(6, 2, 1, 1))
	wantDistribution(t, "two words", p.Verb([]int{0, 1}), logs(3, 3, 7, 2))
	for name, c := range map[string]struct {
		words []int
		past  float64
	}{
		"one word": {[]int{0}, 6.0 / 8},
		"no word":  {nil, 3.0 / 6},
		"outside":  {[]int{7, -1}, 3.0 / 6},
	} {
		if got := math.Exp(p.Verb(c.words).OfVerb(tense.Past)); math.Abs(got-c.past) > 1e-6 {
			t.Errorf("%s: P(past) is %g, want %g", name, got, c.past)
		}
	}
}

func TestSourceOfFallsBackOnNeighbours(t *testing.T) {
	links, err := nbest.ParseAlignment("5-0 7-3 8-3", nil)
	if err != nil {
		t.Fatal(err)
	}
	for target, want := range [][]int{{5}, {7, 8}, {7, 8}, {7, 8}, {7, 8}, nil} {
		if got := SourceOf(target, links, nil); !slices.Equal(got, want) {
			t.Errorf("word %d: got %v, want %v", target, got, want)
		}
	}
}
