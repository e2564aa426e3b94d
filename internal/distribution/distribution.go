// Package distribution is the arithmetic of probabilities over tenses.
package distribution

import (
	"math"

	"tenserank/tense"
)

// Tenses holds a score, a probability or its logarithm for each tense.
type Tenses [tense.Count]float64

// Best returns the likeliest of present, past and future.
func (d Tenses) Best() tense.Tense {
	best := tense.Present
	for t := tense.Past; t < tense.Count; t++ {
		if d[t] > d[best] {
			best = t
		}
	}
	return best
}

// Normalised turns scores into log probabilities.
func (d Tenses) Normalised() Tenses {
	top, sum := max(d[0], d[1], d[2], d[3]), 0.0
	for _, v := range d {
		sum += math.Exp(v - top)
	}
	total := top + math.Log(sum)
	for t := range d {
		d[t] -= total
	}
	return d
}

// Never is a logarithm that stands for no chance, and is still finite.
const Never = -30

// WithoutUnknown returns the distribution given that there is a tense.
func (d Tenses) WithoutUnknown() Tenses {
	d[tense.Unknown] = max(d[1], d[2], d[3]) + Never
	return d.Normalised()
}

// Probabilities undoes the logarithm.
func (d Tenses) Probabilities() Tenses {
	for t, v := range d {
		d[t] = math.Exp(v)
	}
	return d
}

// OfVerb returns ln P(t), given that there is a tense verb.
func (d Tenses) OfVerb(t tense.Tense) float64 {
	return d[t] - math.Log(max(-math.Expm1(d[tense.Unknown]), MinVerb))
}

// MinVerb is the least probability that a word gives a verb.
const MinVerb = 1e-14
