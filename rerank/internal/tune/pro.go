package tune

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"

	"tenserank/internal/parallel"
)

const (
	proDraws  = 1000    // pairs drawn for each sentence
	proKept   = 50      // of which those with the largest gains are kept
	proPairs  = 200_000 // but no more than this in all, to bound the memory
	proRounds = 3       // Fm's values follow the choices, so the fit is repeated
)

// pro is pairwise ranking optimisation (Hopkins and May 2011). The classifier
// gives a direction; the document search then finds how far to go along it. For
// tense agreement it tries several bonuses to the BLEU+1 of a right tense.
func (t *tuner) pro() []float64 {
	bonuses := []float64{0}
	if t.Tense {
		bonuses = append(bonuses, 0.01, 0.02, 0.05, 0.1, 1)
	}
	optima, values := make([][]float64, len(bonuses)), make([]float64, len(bonuses))
	count := t.counter(len(bonuses) * proRounds)
	parallel.For(t.Jobs, len(bonuses), func() func(int) {
		var at point
		return func(i int) {
			optima[i] = t.start
			for round := range proRounds {
				t.place(&at, optima[i])
				values[i] = t.objective(&at.Tally)
				random := rand.New(rand.NewPCG(t.Seed, uint64(round)))
				direction := classify(t.pairs(&at, bonuses[i], random))
				for _, weights := range t.stepsAlong(optima[i], direction) {
					t.place(&at, weights)
					if value := t.objective(&at.Tally); value > values[i] {
						optima[i], values[i] = weights, value
					}
				}
				count()
			}
		}
	})
	return optima[floats.MaxIdx(values)]
}

// pair is two hypotheses of a sentence, and how much better the first is.
type pair struct {
	better, worse int
	gain          float64
}

// pairs returns feature differences, the better hypothesis less the worse. The
// last column is the part of the score that is not tuned.
func (t *tuner) pairs(at *point, bonus float64, random *rand.Rand) (rows [][]float64) {
	kept := min(proKept, max(1, proPairs/len(t.sentences)))
	for n, fm := range t.fmValues(at, nil) {
		sentence := &t.sentences[n]
		drawn := t.drawPairs(n, bonus, random)
		for _, p := range drawn[:min(len(drawn), kept)] {
			row := make([]float64, len(t.Columns)+1)
			for d := range t.Columns {
				if d == t.Fm {
					row[d] = fm[sentence.main[p.better]] - fm[sentence.main[p.worse]]
				} else if values := sentence.column(d); values != nil {
					row[d] = float64(values[p.better]) - float64(values[p.worse])
				}
			}
			if sentence.base != nil {
				row[len(t.Columns)] = sentence.base[p.better] - sentence.base[p.worse]
			}
			rows = append(rows, row)
		}
	}
	return rows
}

// drawPairs draws pairs from a sentence, and returns them by falling gain.
func (t *tuner) drawPairs(sentence int, bonus float64, random *rand.Rand) []pair {
	n := len(t.sentences[sentence].main)
	gains, drawn := make([]float64, n), make([]pair, 0, min(proDraws, n*n))
	for i := range gains {
		tally := t.tally(sentence, i)
		gains[i] = tally.Stats.PlusOne()/100 + bonus*float64(tally.Agreed)
	}
	for range cap(drawn) {
		a, b := random.IntN(n), random.IntN(n)
		if gains[a] < gains[b] {
			a, b = b, a
		}
		if gains[a] != gains[b] {
			drawn = append(drawn, pair{a, b, gains[a] - gains[b]})
		}
	}
	slices.SortFunc(drawn, func(a, b pair) int {
		return cmp.Or(cmp.Compare(b.gain, a.gain), a.better-b.better, a.worse-b.worse)
	})
	return drawn
}

// classify fits a logistic regression, with a weak prior, that gives each row a
// positive score, and returns all weights but the last. It changes the rows.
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
	// A run that stalls still returns its best point, which the document search judges.
	settings := &optimize.Settings{MajorIterations: 100, GradientThreshold: 1e-5}
	result, _ := optimize.Minimize(problem, make([]float64, len(sizes)), settings, &optimize.LBFGS{})
	if result == nil {
		return nil
	}
	floats.Div(result.X, sizes)
	return result.X[:len(sizes)-1]
}

// stepsAlong returns weights to try for a fitted direction: steps from the current
// weights towards it, or where the decoder's score is fixed, its multiples.
func (t *tuner) stepsAlong(current, fitted []float64) (steps [][]float64) {
	size := floats.Norm(fitted, 1)
	if size == 0 {
		return nil
	}
	step := func(keep, take float64) {
		weights := make([]float64, len(fitted))
		for d := range weights {
			low, high := t.bounds(d)
			weights[d] = min(max(Round(keep*current[d]+take*fitted[d]/size), low), high)
		}
		steps = append(steps, weights)
	}
	if t.Decoder > 0 {
		for i := 1.0; i <= 20; i++ {
			step(1-i/20, i/20*cmp.Or(floats.Norm(current, 1), 1))
		}
		return steps
	}
	for power := -6.0; power <= 6; power += 0.25 {
		step(0, t.Unit*math.Exp2(power))
	}
	return steps
}
