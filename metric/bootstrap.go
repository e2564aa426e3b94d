package metric

import (
	"math"
	"math/rand/v2"
	"slices"

	"tenserank/internal/parallel"
)

// sample holds one system's scores on each resample of the test set.
type sample struct{ bleu, tense []float64 }

// resample draws test sets with replacement, the same for all systems, and
// scores each system on each. The statistics are by system, then by sentence.
func (t TestSet) resample(systems [][]sentenceStats) []sample {
	samples := make([]sample, len(systems))
	for s := range samples {
		samples[s] = sample{make([]float64, Resamples), make([]float64, Resamples)}
	}
	size := len(t.References[0])
	parallel.For(t.Jobs, Resamples, func() func(int) {
		drawn := make([]int, size)
		return func(round int) {
			random := rand.New(rand.NewPCG(t.Seed, uint64(round)))
			for i := range drawn {
				drawn[i] = random.IntN(size)
			}
			for s, stats := range systems {
				var bleu BLEUStats
				agreeing := 0
				for _, i := range drawn {
					bleu.Add(stats[i].bleu)
					agreeing += int(stats[i].agrees)
				}
				samples[s].bleu[round], samples[s].tense[round] = bleu.Score(), percent(agreeing, size)
			}
		}
	})
	return samples
}

// margin returns half the width of the middle 95% of the scores.
func margin(scores []float64) float64 {
	sorted, tail := slices.Sorted(slices.Values(scores)), len(scores)/40
	return (sorted[len(sorted)-1-tail] - sorted[tail]) / 2
}

// pValue is sacreBLEU's paired bootstrap test: the share of resamples in which
// the gap between two systems exceeds its mean by the real gap. Unlike
// sacreBLEU it counts ties, so that equal systems get 1 and not 0.001. And
// where the systems differ in k sentences, p is at least 1/2^k: the chance that
// all k favour the same given system.
func pValue(a, b []float64, gap float64, differing int) float64 {
	mean := 0.0
	for i := range a {
		mean += math.Abs(a[i]-b[i]) / float64(len(a))
	}
	count := 1
	for i := range a {
		if math.Abs(a[i]-b[i])-mean >= math.Abs(gap) {
			count++
		}
	}
	return max(float64(count)/float64(len(a)+1), math.Ldexp(1, -differing))
}
