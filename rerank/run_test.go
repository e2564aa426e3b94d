package rerank_test

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"tenserank/features"
	"tenserank/rerank"
)

func TestFmForgetsAtADocumentsEnd(t *testing.T) {
	const list = `0 ||| she left . ||| F= 0 ||| 0
1 ||| she stays . ||| F= 0 ||| 0
1 ||| she stayed . ||| F= 0 ||| -0.1
2 ||| she stays . ||| F= 0 ||| 0
2 ||| she stayed . ||| F= 0 ||| -0.1
`
	c := rerank.Config{Weights: weights(t, "Fm= 1"), Docs: []string{"a", "a", "b"}}
	if got := lines(t, list, c, chosenText); got != "she left .\nshe stayed .\nshe stays .\n" {
		t.Errorf("got\n%s", got)
	}
	if got := lines(t, list, c, (*rerank.Sentence).Lines); !strings.HasSuffix(got, "Fm= -1.38629 ||| -0.1\n") {
		t.Errorf("a document's first sentence has not ln ¼:\n%s", got)
	}
}

func TestSortedListsTheChoiceAndThenByScore(t *testing.T) {
	const list = "0 ||| a ||| F= 1 ||| 3\n0 ||| b ||| F= 3 ||| 2\n0 ||| c ||| F= 2 ||| 1\n"
	got := lines(t, list, rerank.Config{Weights: weights(t, "F= 1"), Features: features.None}, (*rerank.Sentence).Sorted)
	if want := "0 ||| b ||| F= 3 ||| 3\n0 ||| c ||| F= 2 ||| 2\n0 ||| a ||| F= 1 ||| 1\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestRelativeWeightsFollowTheSpread(t *testing.T) {
	const list = `0 ||| a ||| F= 0 ||| 0
0 ||| b ||| F= 0 ||| -2
0 ||| c ||| F= 0 ||| -100
1 ||| a ||| F= 0 ||| 0
2 ||| a ||| F= 0 ||| 0
2 ||| b ||| F= 0 ||| 0
2 ||| c ||| F= 0 ||| -9
`
	w := &rerank.Weights{Features: features.SetOf(features.Fs), Tense: features.Vector{features.Fs: 0.5}, Relative: true}
	want := []float64{1, 1, 1.5} // by the median, the last spread, and the mean
	lines(t, list, rerank.Config{Weights: w}, func(s *rerank.Sentence) []string {
		if got := s.Weights[features.Fs]; got != want[s.Index] {
			t.Errorf("sentence %d has the weight %g, want %g", s.Index+1, got, want[s.Index])
		}
		return nil
	})
}

// The second request is written only when the first has been answered.
func TestGreedySearchAnswersARequestWithNoCandidates(t *testing.T) {
	out, in := io.Pipe()
	answered := make(chan bool, 2)
	go func() {
		for _, request := range []string{`{"candidates": []}`, `{"candidates": ["She left."]}`} {
			fmt.Fprintln(in, request)
			<-answered
		}
		_ = in.Close()
	}()
	var got []string
	err := rerank.Run(reader(t, out), rerank.Config{Search: rerank.Greedy}, func(s *rerank.Sentence) error {
		got = append(got, s.Chosen().Text)
		answered <- true
		return nil
	})
	if err != nil || !slices.Equal(got, []string{"", "She left."}) {
		t.Errorf("got %q, error %v", got, err)
	}
}
