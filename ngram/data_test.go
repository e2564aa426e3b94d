package ngram_test

import (
	"math"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/ngram"
	"tenserank/tense"
)

// The expected values are those of KenLM's query program.
func TestKenLMModels(t *testing.T) {
	for _, c := range []struct {
		file, tenses string
		sum          float64 // of ln P from the second tense on
	}{
		{"intra.arpa", "present present", -0.92222},
		{"intra.arpa", "present future past", 2 * -3.52570},
		{"intra.arpa", "past past past", 2 * -1.06228},
		{"inter.arpa", "present past past", -1.95313 - 0.51007},
	} {
		lm, err := fileio.Load(testenv.Data(t, "reference", c.file), ngram.ReadARPA)
		if err != nil {
			t.Fatal(err)
		}
		verbs, _ := tense.ParseSequence(c.tenses)
		_, state := lm.Score(lm.Start(), ngram.WordOf(verbs[0].Tense, false))
		sum := 0.0
		for _, v := range verbs[1:] {
			lnP, next := lm.Score(state, ngram.WordOf(v.Tense, false))
			sum, state = sum+lnP, next
		}
		if math.Abs(sum-c.sum) > 2e-5 {
			t.Errorf("%s, %s: got %.5f, want %.5f", c.file, c.tenses, sum, c.sum)
		}
	}
}
