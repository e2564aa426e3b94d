package rerank

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"

	"tenserank/internal/parallel"
	"tenserank/metric"
)

const (
	proDraws  = 1000 // pairs drawn for each sentence
	proKept   = 50   // of which those with the largest gains are kept
	proRounds = 3    // Fm's values follow the choices, so the fit is repeated
)

// pro is pairwise ranking optimisation (Hopkins and May 2011). The classifier
// gives a direction; the real search then finds how far to go along it. For
// tense agreement it tries several prices of a right tense in sentence BLEU.
func (p *pool) pro(objective func(tally) float64, options TuneOptions, jobs int) [][]float64 {
	prices := []float64{0}
	if options.Objective != BLEU {
		prices = append(prices, 0.01, 0.02, 0.05, 0.1, 1)
	}
	summits := make([][]float64, len(prices))
	parallel.For(jobs, len(prices), func() func(int) {
		return func(i int) {
			at := p.newPoint(p.start)
			for round := range proRounds {
				random := rand.New(rand.NewPCG(options.Seed, uint64(round)))
				for _, weights := range p.ladder(at.weights, classify(p.pairs(at, prices[i], random))) {
					if trial := p.newPoint(weights); objective(trial.tally) > objective(at.tally) {
						at = trial
					}
				}
			}
			summits[i] = at.weights
		}
	})
	return summits
}

// pairs returns feature differences, the better hypothesis less the worse. The
// last column is the part of the score that is not tuned.
func (p *pool) pairs(at *point, price float64, random *rand.Rand) [][]float64 {
	type pair struct {
		better, worse int
		gain          float64
	}
	var (
		rows  [][]float64
		drawn []pair
		gains []float64
	)
	for s, fm := range p.context(at, nil) {
		first, n := p.starts[s], p.starts[s+1]-p.starts[s]
		gains, drawn = gains[:0], drawn[:0]
		for i := range n {
			if gains = append(gains, sentenceBLEU(p.stats[first+i])); p.agrees[first+i] {
				gains[i] += price
			}
		}
		for range min(proDraws, n*n) {
			if a, b := random.IntN(n), random.IntN(n); gains[a] != gains[b] {
				if gains[a] < gains[b] {
					a, b = b, a
				}
				drawn = append(drawn, pair{first + a, first + b, gains[a] - gains[b]})
			}
		}
		slices.SortFunc(drawn, func(a, b pair) int { return cmp.Or(cmp.Compare(b.gain, a.gain), a.better-b.better, a.worse-b.worse) })
		for _, pr := range drawn[:min(len(drawn), proKept)] {
			row := make([]float64, len(p.columns)+1)
			for d, column := range p.columns {
				if d == p.fm {
					row[d] = fm[p.main[pr.better]] - fm[p.main[pr.worse]]
				} else {
					row[d] = column[pr.better] - column[pr.worse]
				}
			}
			row[len(p.columns)] = p.base[pr.better] - p.base[pr.worse]
			rows = append(rows, row)
		}
	}
	return rows
}

// sentenceBLEU is BLEU+1 (Lin and Och 2004), from 0 to 1.
func sentenceBLEU(s metric.BLEUStats) float64 {
	length, reference := float64(s[1]), float64(s[8])
	if length == 0 {
		return 0
	}
	precision := float64(s[0]) / length
	for n := 1; n < 4; n++ {
		precision *= float64(s[2*n]+1) / float64(s[2*n+1]+1)
	}
	return math.Pow(precision, 0.25) * math.Exp(min(0, 1-reference/length))
}

// classify fits a logistic regression, with a weak prior, that gives each row a
// positive score. It changes the rows.
func classify(rows [][]float64) []float64 {
	if len(rows) == 0 {
		return nil
	}
	sizes := make([]float64, len(rows[0]))
	for _, row := range rows {
		for d, v := range row {
			sizes[d] += v * v / float64(len(rows))
		}
	}
	for d, square := range sizes {
		sizes[d] = cmp.Or(math.Sqrt(square), 1)
	}
	for _, row := range rows {
		floats.Div(row, sizes)
	}
	const prior = 1e-4
	problem := optimize.Problem{
		Func: func(w []float64) float64 {
			loss := 0.0
			for _, row := range rows {
				margin := floats.Dot(w, row)
				loss += max(-margin, 0) + math.Log1p(math.Exp(-math.Abs(margin)))
			}
			return loss/float64(len(rows)) + prior*floats.Dot(w, w)/2
		},
		Grad: func(grad, w []float64) {
			floats.ScaleTo(grad, prior, w)
			for _, row := range rows {
				floats.AddScaled(grad, -1/(1+math.Exp(floats.Dot(w, row)))/float64(len(rows)), row)
			}
		},
	}
	// A run that stalls still returns its best point, which the real search judges.
	result, _ := optimize.Minimize(problem, make([]float64, len(sizes)), &optimize.Settings{MajorIterations: 100, GradientThreshold: 1e-5}, &optimize.LBFGS{})
	if result == nil {
		return nil
	}
	floats.Div(result.X, sizes)
	return result.X
}

// ladder returns weights to try for a fitted direction: steps from the current
// weights towards it, or where the decoder's score is fixed, its multiples.
func (p *pool) ladder(current, fitted []float64) (steps [][]float64) {
	if fitted == nil {
		return nil
	}
	fitted = fitted[:len(p.columns)]
	size := norm(fitted)
	if size == 0 {
		return nil
	}
	step := func(keep, take float64) {
		weights := make([]float64, len(fitted))
		for d := range weights {
			low, high := p.bounds(d)
			weights[d] = min(max(rounded(keep*current[d]+take*fitted[d]/size), low), high)
		}
		steps = append(steps, weights)
	}
	if len(p.decoder) > 0 {
		for i := 1.0; i <= 20; i++ {
			step(1-i/20, i/20*cmp.Or(norm(current), 1))
		}
		return steps
	}
	for power := -6.0; power <= 6; power += 0.25 {
		step(0, p.unit*math.Exp2(power))
	}
	return steps
}
