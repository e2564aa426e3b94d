package rerank

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"tenserank/features"
	"tenserank/internal/parallel"
)

// maxSweeps ends a climb that keeps finding tiny gains.
const maxSweeps = 30

// waves is how many groups the restarts run in. With the decoder's features in
// play, good summits lie near each other, so each group starts round the best so far,
// and closer to it than the group before.
const waves = 3

// mert climbs from the start and from random points, and returns the summits.
// Each restart has its own seed, so the number of cores changes nothing.
func (p *pool) mert(objective func(tally) float64, options TuneOptions, jobs int) [][]float64 {
	summits, values := make([][]float64, options.Restarts+1), make([]float64, options.Restarts+1)
	centre := p.start
	for wave, done := 1, 0; done < len(summits); wave++ {
		end := len(summits)
		if len(p.decoder) > 0 {
			end = max(1, end*wave/waves)
		}
		parallel.For(jobs, end-done, func() func(int) {
			ls := &lineSearch{pool: p, objective: objective}
			return func(i int) {
				restart, from := done+i, centre
				if restart > 0 {
					from = p.randomStart(centre, 0.5/float64(wave), rand.New(rand.NewPCG(options.Seed, uint64(restart))))
				}
				summits[restart], values[restart] = ls.climb(p.newPoint(from))
			}
		})
		centre, done = summits[slices.Index(values, slices.Max(values[:end]))], end
	}
	return summits
}

// randomStart shakes the decoder's weights by a share of their mean size, and
// draws the tense weights over three orders of magnitude round the spread of the
// scores. Where the decoder is retuned for BLEU alone, which barely sees tense,
// such a draw would only spoil the start.
func (p *pool) randomStart(centre []float64, shake float64, random *rand.Rand) []float64 {
	weights := slices.Clone(centre)
	size := shake * cmp.Or(norm(centre[:len(p.decoder)])/float64(max(len(p.decoder), 1)), 1)
	for d := range p.decoder {
		weights[d] = rounded(weights[d] + size*(2*random.Float64()-1))
	}
	if len(p.decoder) > 0 && !p.signed {
		return weights
	}
	for i, f := range p.tense {
		w := p.unit * math.Pow(10, 3*random.Float64()-2)
		if f == features.Edits {
			w = -w
		}
		weights[len(p.decoder)+i] = rounded(w)
	}
	return weights
}

func norm(weights []float64) float64 {
	sum := 0.0
	for _, w := range weights {
		sum += math.Abs(w)
	}
	return sum
}

// climb changes one weight at a time, as long as the real search gains by it.
func (ls *lineSearch) climb(at *point) ([]float64, float64) {
	trial, best := new(point), new(point)
	value := ls.objective(at.tally)
	for step, idle := 0, 0; idle < len(ls.columns) && step < maxSweeps*len(ls.columns); step, idle = step+1, idle+1 {
		d, before := step%len(ls.columns), value
		for _, weight := range ls.proposals(at, d, value) {
			ls.move(trial, at, d, weight)
			if v := ls.objective(trial.tally); v > value {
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
	exact := ls.fm < 0 || d != ls.fm && ls.fmWeight(at) == 0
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
		i := len(top)
		for i > 0 && (iv.value > top[i-1].value || iv.value == top[i-1].value && math.Abs(iv.middle(0)) < math.Abs(top[i-1].middle(0))) {
			i--
		}
		if i < keep {
			top = slices.Insert(top, i, iv)
			top = top[:min(len(top), keep)]
		}
	}
	var weights []float64
	for _, iv := range top {
		weights = append(weights, rounded(at.weights[d]+iv.middle(ls.unit/10)))
	}
	// With its neighbours held fixed, the line search cannot see a whole run of
	// sentences turn together.
	if !exact && d >= len(ls.decoder) && at.weights[d] != 0 {
		for _, factor := range [...]float64{0.5, 0.8, 1.25, 2} {
			weights = append(weights, rounded(at.weights[d]*factor))
		}
	}
	return weights
}
