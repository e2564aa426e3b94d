package features_test

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tenserank/features"
	"tenserank/nbest"
	"tenserank/transfer"
)

func compared(sentence nbest.Candidates) []features.Candidate {
	list := must(nbest.FromCandidates([]nbest.Candidates{sentence}).Next())
	return must(features.NewExtractor(features.Models{}, features.SetOf(features.Cn)).Candidates(list, nil, "list"))
}

// slowCn is the definition of Cn, with n-grams as strings.
func slowCn(text string, list []string) float64 {
	counts := func(text string, n int) map[string]float64 {
		words, counts := strings.Fields(text), map[string]float64{}
		for i := 0; i+n <= len(words); i++ {
			counts[strings.Join(words[i:i+n], " ")]++
		}
		return counts
	}
	product, size := 1.0, float64(len(list))
	for n := 1; n <= 4; n++ {
		matched, all := 1.0, 1.0
		for ngram, own := range counts(text, n) {
			mean := 0.0
			for _, other := range list {
				mean += counts(other, n)[ngram] / size
			}
			matched, all = matched+min(own, mean), all+own
		}
		product *= matched / all
	}
	meanLength := float64(len(strings.Fields(strings.Join(list, " ")))) / size
	return math.Pow(product, 0.25) * math.Exp(min(0, 1-meanLength/float64(len(strings.Fields(text)))))
}

func TestCnIsBLEUAgainstTheMeanCounts(t *testing.T) {
	words := rapid.SliceOfN(rapid.SampledFrom([]string{"a", "b", "c"}), 1, 9)
	sentence := rapid.Map(words, func(w []string) string { return strings.Join(w, " ") })
	rapid.Check(t, func(r *rapid.T) {
		texts := rapid.SliceOfN(sentence, 1, 6).Draw(r, "texts")
		for _, c := range compared(nbest.Candidates{Texts: texts}) {
			if got, want := c.Value(features.Cn), slowCn(c.Text, texts); math.Abs(got-want) > 1e-9 {
				r.Fatalf("Cn of %q is %g, want %g", c.Text, got, want)
			}
		}
	})
}

func TestCtAndFd(t *testing.T) {
	found := compared(nbest.Candidates{
		Texts:  []string{"She leaves.", "She left.", "She went.", "She departed."},
		Scores: []float64{-1, -2, -3, -4},
	})
	for i, want := range [][2]float64{{0.25, 0}, {0.75, -1}, {0.75, -1}, {0.75, -1}} {
		near(t, "Ct of "+found[i].Text, found[i].Value(features.Ct), math.Log(want[0]))
		near(t, "Fd of "+found[i].Text, found[i].Value(features.Fd), want[1])
	}
}

func TestFwReadsTheTenseFromTheOtherWords(t *testing.T) {
	fw := func(source *features.Source, texts ...string) (values []float64) {
		list := must(nbest.FromCandidates([]nbest.Candidates{{Texts: texts, Scores: []float64{-1, -2}}}).Next())
		extractor := features.NewExtractor(features.Models{}, features.SetOf(features.Fw))
		for _, c := range must(extractor.Candidates(list, source, "list")) {
			values = append(values, c.Value(features.Fw))
		}
		return values
	}
	presentFirst := fw(nil, "Two boats sink yesterday.", "Two boats sank yesterday.")
	if presentFirst[0] >= presentFirst[1] {
		t.Errorf("with yesterday, the present has %g and the past %g", presentFirst[0], presentFirst[1])
	}
	pastFirst := fw(nil, "Two boats sank yesterday.", "Two boats sink yesterday.")
	near(t, "the past, where it is the decoder's own tense", pastFirst[0], presentFirst[1])
	withSource := fw(&features.Source{Tenses: &transfer.Prediction{}}, "Two boats sink yesterday.", "Two boats sank yesterday.")
	near(t, "the present, where the source has tenses", withSource[0], 0)
	near(t, "the past, where the source has tenses", withSource[1], 0)
}
