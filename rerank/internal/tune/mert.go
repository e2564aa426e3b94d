package tune

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"tenserank/internal/parallel"
)

// maxSweeps ends a coordinate ascent that keeps finding tiny gains.
const maxSweeps = 30

// restartRounds is how many groups the restarts run in when the decoder's
// features are tuned. Good optima then lie near each other, so each group starts
// near the best so far, and nearer than the group before.
const restartRounds = 3

// mert returns the local optima reached from the start and from random points.
// Each restart has its own seed, so the number of cores changes nothing.
func (t *tuner) mert() [][]float64 {
	t.sortColumns()
	optima, values := make([][]float64, t.Restarts+1), make([]float64, t.Restarts+1)
	centre := t.Start
	for round, done := 1, 0; done < len(optima); round++ {
		end := len(optima)
		if t.Decoder > 0 {
			end = max(1, end*round/restartRounds)
		}
		parallel.For(t.Jobs, end-done, func() func(int) {
			ls := &lineSearch{tuner: t}
			return func(i int) {
				restart, from := done+i, centre
				if restart > 0 {
					from = t.randomStart(centre, 0.5/float64(round), rand.New(rand.NewPCG(t.Seed, uint64(restart))))
				}
				optima[restart], values[restart] = ls.ascend(t.newPoint(from))
			}
		})
		centre, done = optima[floats.MaxIdx(values[:end])], end
	}
	return optima
}

// randomStart moves each of the decoder's weights by up to a share of their mean
// size. It draws the others over three orders of magnitude around the spread of
// the scores, unless the decoder is retuned for BLEU alone: BLEU barely sees
// tense, so such a draw would only spoil the start.
func (t *tuner) randomStart(centre []float64, share float64, random *rand.Rand) []float64 {
	weights := slices.Clone(centre)
	size := share * cmp.Or(floats.Norm(centre[:t.Decoder], 1)/float64(max(t.Decoder, 1)), 1)
	for d, column := range t.Columns {
		if d < t.Decoder {
			weights[d] = Round(weights[d] + size*(2*random.Float64()-1))
		} else if t.Decoder == 0 || t.Tense {
			weights[d] = Round(column.Sign * t.Unit * math.Pow(10, 3*random.Float64()-2))
		}
	}
	return weights
}

// ascend is coordinate ascent: it changes one weight at a time, as long as the
// document search gains by it.
func (ls *lineSearch) ascend(at *point) ([]float64, float64) {
	trial, best := new(point), new(point)
	value, columns := ls.objective(at.Tally), len(ls.Columns)
	for step, idle := 0, 0; idle < columns && step < maxSweeps*columns; step, idle = step+1, idle+1 {
		d, before := step%columns, value
		for _, weight := range ls.proposals(at, d, value) {
			ls.move(trial, at, d, weight)
			if v := ls.objective(trial.Tally); v > value {
				value, trial, best = v, best, trial
			}
		}
		if value > before {
			at, best, idle = best, at, 0
		}
	}
	return at.weights, value
}

// proposals returns values of weight d that may beat the current one.
func (ls *lineSearch) proposals(at *point, d int, current float64) []float64 {
	exact := ls.Fm < 0 || d != ls.Fm && ls.fmWeight(at) == 0
	keep := 3
	if exact {
		keep = 1
	}
	var top []interval
	low, high := ls.bounds(d)
	for _, iv := range ls.along(at, d) {
		iv.low, iv.high = max(iv.low, low-at.weights[d]), min(iv.high, high-at.weights[d])
		// An interval too narrow to survive rounding is noise.
		if iv.value <= current || iv.high-iv.low <= 1e-5*math.Abs(at.weights[d]+iv.middle(0)) {
			continue
		}
		top = append(top, iv)
	}
	slices.SortStableFunc(top, func(a, b interval) int { // the best first, and of equals the nearest
		return cmp.Or(cmp.Compare(b.value, a.value), cmp.Compare(math.Abs(a.middle(0)), math.Abs(b.middle(0))))
	})
	var weights []float64
	for _, iv := range top[:min(len(top), keep)] {
		weights = append(weights, Round(at.weights[d]+iv.middle(ls.Unit/10)))
	}
	// With its neighbours held fixed, the line search cannot see a whole run of
	// sentences turn together.
	if !exact && d >= ls.Decoder && at.weights[d] != 0 {
		for _, factor := range [...]float64{0.5, 0.8, 1.25, 2} {
			weights = append(weights, Round(at.weights[d]*factor))
		}
	}
	return weights
}
