package transfer

import (
	"math"
	"slices"

	"tenserank/corpus"
	"tenserank/internal/alignment"
	"tenserank/internal/distribution"
	"tenserank/nbest"
	"tenserank/tense"
)

// Distribution holds ln P for each tense. Index it by tense.Tense.
type Distribution [tense.Count]float64

// Best returns the likeliest of present, past and future.
func (d Distribution) Best() tense.Tense { return distribution.Tenses(d).Best() }

// OfVerb returns ln P(t), given that there is a tense verb.
//
// Deprecated: it is a step of the feature Fv; use package features.
func (d Distribution) OfVerb(t tense.Tense) float64 { return distribution.Tenses(d).OfVerb(t) }

// Prediction is the English tenses that a source sentence calls for.
type Prediction struct {
	// Main is the distribution of the main tense.
	Main Distribution
	// words has, for each source word, the distribution of the tense of the verb
	// that translates it, where Unknown stands for none.
	words []distribution.Tenses
}

// Verb returns the distribution of the tense of a verb that translates the
// source words at the given positions: their mean, in which each counts by its
// likelihood of being a verb. Unknown has the probability that not even the
// likeliest is one. With no words, it is the main tense's distribution,
// flattened by taking its square root.
func (p *Prediction) Verb(source []int) Distribution {
	if len(source) == 1 && uint(source[0]) < uint(len(p.words)) {
		return Distribution(p.words[source[0]])
	}
	var sum Distribution
	none := math.Inf(1)
	for _, pos := range source {
		if uint(pos) < uint(len(p.words)) {
			for t, v := range p.words[pos].Probabilities() {
				sum[t] += v
			}
			none = min(none, p.words[pos][tense.Unknown])
		}
	}
	if none > 0 {
		return Distribution(distribution.Tenses{0, p.Main[1] / 2, p.Main[2] / 2, p.Main[3] / 2}.WithoutUnknown())
	}
	share := max(-math.Expm1(none), distribution.MinVerb) / (sum[1] + sum[2] + sum[3])
	return Distribution{none, math.Log(sum[1] * share), math.Log(sum[2] * share), math.Log(sum[3] * share)}
}

// SourceOf appends the source words that the verb at a target position translates.
//
// Deprecated: it is a step of the feature Fv; use package features.
func SourceOf(target int, links []nbest.Link, dst []int) []int {
	return alignment.SourceOf(target, links, dst)
}

// ruleTrust is the probability given to a rule's tense: about its accuracy on news.
const ruleTrust = 0.9

// Predict puts the rules' decisions for a sentence as probabilities.
func (r *GermanRules) Predict(s corpus.Sentence) *Prediction {
	sure := func(t tense.Tense) distribution.Tenses {
		doubt := math.Log((1 - ruleTrust) / 3)
		d := distribution.Tenses{doubt, doubt, doubt, doubt}
		d[t] = math.Log(ruleTrust)
		return d
	}
	main := distribution.Tenses{}.Normalised()
	words := slices.Repeat([]distribution.Tenses{sure(tense.Unknown)}, len(s.Tokens))
	for _, v := range r.Verbs(s) {
		if v.Main {
			main = sure(v.Tense)
		}
		for _, pos := range v.Words {
			words[pos] = sure(v.Tense)
		}
	}
	return &Prediction{Distribution(main), words}
}

// Refine averages a source model's prediction for a sentence with the rules' own, in the logarithm.
func (r *GermanRules) Refine(p *Prediction, s corpus.Sentence) *Prediction {
	return Combine(p, r.Predict(s))
}

// Combine returns the normalised geometric mean of two predictions for one sentence.
//
// Deprecated: use [GermanRules.Refine].
func Combine(a, b *Prediction) *Prediction {
	mean := func(x, y [tense.Count]float64) (d distribution.Tenses) {
		for t := range d {
			d[t] = (x[t] + y[t]) / 2
		}
		return d.Normalised()
	}
	both := &Prediction{Main: Distribution(mean(a.Main, b.Main))}
	for i := range min(len(a.words), len(b.words)) {
		both.words = append(both.words, mean(a.words[i], b.words[i]))
	}
	return both
}
