package tune

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"tenserank/internal/parallel"
)

// round is the settings of a group of restarts.
type round struct {
	// radius is how far the decoder's weights start from the best ones so far, as a
	// share of their mean size.
	radius float64
	// step limits how far a line search looks: a weight's term may change by this
	// share of the summed size of all terms. Longer steps reach no better BLEU, and
	// cross many more intervals.
	step float64
	// tolerance ends a coordinate ascent: no weight gains more.
	tolerance float64
}

// retuningRounds go from coarse to fine, since good weights of the decoder's
// features lie near each other. They were chosen on the development lists.
var retuningRounds = []round{
	{radius: 0.3, step: 0.06, tolerance: 0.03},
	{radius: 0.18, step: 0.042, tolerance: 0.018},
	{radius: 0.11, step: 0.03, tolerance: 0.011},
	{radius: 0.065, step: 0.02, tolerance: 0.0065},
	{radius: 0.04, step: 0.015, tolerance: 0.004},
}

const (
	// Where a limited step crosses fewer intervals than this, the search has no limit.
	minIntervals = 100
	// maxSweeps ends a coordinate ascent that keeps finding tiny gains.
	maxSweeps = 30
)

// mert returns the best of the local optima reached from the start and from
// random points. Each restart has its own seed, so the number of cores changes nothing.
func (t *tuner) mert() []float64 {
	rounds := []round{{}}
	if t.Decoder > 0 {
		rounds = retuningRounds
	}
	optima, values := make([][]float64, t.Restarts+1), make([]float64, t.Restarts+1)
	count := t.counter(len(optima))
	idle := make(chan *lineSearch, len(optima)) // whose memory can be used again
	best, done := t.start, 0
	for number, settings := range rounds {
		end := 1 + t.Restarts*(number+1)/len(rounds)
		restart := func(i int) {
			n, from := done+i, best
			if n > 0 {
				from = t.randomStart(best, settings.radius, rand.New(rand.NewPCG(t.Seed, uint64(n))))
			}
			ls := &lineSearch{tuner: t}
			select {
			case ls = <-idle:
			default:
			}
			ls.round = settings
			if n == 0 { // the start may be the only one
				ls.round.tolerance = rounds[len(rounds)-1].tolerance
			}
			values[n] = ls.ascend(from)
			optima[n] = ls.at.weights
			idle <- ls
			count()
		}
		parallel.For(t.Jobs, end-done, func() func(int) { return restart })
		best, done = optima[floats.MaxIdx(values[:end])], end
	}
	return best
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
		} else if !t.retuned(d) {
			weights[d] = Round(column.Sign * t.Unit / t.ranges[d] * math.Pow(10, 3*random.Float64()-2))
		}
	}
	return weights
}

// ascend is coordinate ascent: it changes one weight at a time, as
// long as the document search gains by it. It returns the objective at ls.at.
func (ls *lineSearch) ascend(from []float64) float64 {
	ls.place(&ls.at, from)
	var trial, best outcome
	value, columns := ls.objective(&ls.at.Tally), len(ls.Columns)
	for step, idle := 0, 0; idle < columns && step < maxSweeps*columns; step, idle = step+1, idle+1 {
		d, before, bestWeight := step%columns, value, 0.0
		for _, weight := range ls.proposals(d, value) {
			ls.try(&trial, &ls.at, d, weight)
			if v := ls.objective(&trial.Tally); v > value {
				value, bestWeight, trial, best = v, weight, best, trial
			}
		}
		if value > before {
			ls.move(&ls.at, d, bestWeight, &best)
		}
		if value > before+ls.round.tolerance {
			idle = 0
		}
	}
	return value
}

// retuned reports whether column d is searched as one of the decoder's. When the
// decoder is retuned for BLEU alone, all are.
func (t *tuner) retuned(d int) bool { return d < t.Decoder || t.Decoder > 0 && !t.Tense }

// reachable returns the intervals that weight d may move to.
func (ls *lineSearch) reachable(d int) []interval {
	low, high := ls.bounds(d)
	left, right := ls.at.weights[d]-low, high-ls.at.weights[d]
	if ls.retuned(d) {
		size := 0.0
		for c, weight := range ls.at.weights {
			size += float64(math.Abs(weight) * ls.ranges[c])
		}
		step := ls.round.step * size / ls.ranges[d]
		if near := ls.along(d, [2]float64{min(step, left), min(step, right)}); len(near) >= minIntervals {
			return near
		}
	}
	return ls.along(d, [2]float64{left, right})
}

// proposals returns values of weight d that may beat the current objective.
func (ls *lineSearch) proposals(d int, current float64) []float64 {
	weight := ls.at.weights[d]
	exact := ls.Fm < 0 || d != ls.Fm && ls.fmWeight(&ls.at) == 0
	keep := 3
	if exact || ls.retuned(d) {
		keep = 1
	}
	better := slices.DeleteFunc(ls.reachable(d), func(iv interval) bool {
		// An interval too narrow to survive rounding is noise.
		return iv.value <= current || math.Abs(iv.far-iv.near) <= 1e-5*math.Abs(weight+iv.middle(0))
	})
	slices.SortStableFunc(better, func(a, b interval) int { // the best first, and of equals the nearest
		return cmp.Or(cmp.Compare(b.value, a.value), cmp.Compare(math.Abs(a.near), math.Abs(b.near)))
	})
	var weights []float64
	for _, iv := range better[:min(len(better), keep)] {
		weights = append(weights, Round(weight+iv.middle(ls.Unit/ls.ranges[d]/10)))
	}
	if ls.retuned(d) || weight == 0 {
		return weights
	}
	// Where the other scores tie, a weight of 0 chooses otherwise than any near it.
	weights = append(weights, 0)
	// With its neighbours held fixed, the line search cannot see a whole run of
	// sentences turn together.
	if !exact {
		for _, factor := range [...]float64{0.5, 0.8, 1.25, 2} {
			weights = append(weights, Round(weight*factor))
		}
	}
	return weights
}
