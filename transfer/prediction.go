package transfer

import (
	"math"

	"tenserank/corpus"
	"tenserank/nbest"
	"tenserank/tense"
)

// Distribution holds ln P for each tense. Index it by tense.Tense.
type Distribution [tense.Count]float64

// Best returns the likeliest of present, past and future.
func (d Distribution) Best() tense.Tense {
	best := tense.Present
	for t := tense.Past; t < tense.Count; t++ {
		if d[t] > d[best] {
			best = t
		}
	}
	return best
}

// normalised turns scores into log probabilities.
func (d Distribution) normalised() Distribution {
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

// never is a logarithm that stands for no chance, and is still finite.
const never = -30

// OfVerb returns ln P(t), given that there is a tense verb.
func (d Distribution) OfVerb(t tense.Tense) float64 {
	return d[t] - math.Log(max(-math.Expm1(d[tense.Unknown]), minVerb))
}

// minVerb is the least probability that a word gives a verb.
const minVerb = 1e-14

// withoutUnknown returns the distribution given that there is a tense.
func (d Distribution) withoutUnknown() Distribution {
	d[tense.Unknown] = max(d[1], d[2], d[3]) + never
	return d.normalised()
}

// Prediction is the English tenses that a source sentence calls for.
type Prediction struct {
	// Main is the distribution of the main tense.
	Main Distribution
	// words has, for each source word, the distribution of the tense of the verb
	// that translates it, where Unknown stands for none.
	words []Distribution
}

// Verb returns the distribution of the tense of a verb that translates the
// source words at the given positions: their mean, in which each counts by its
// likelihood of being a verb. Unknown has the probability that not even the
// likeliest is one. With no words, it follows the main tense from afar.
func (p *Prediction) Verb(source []int) Distribution {
	if len(source) == 1 && uint(source[0]) < uint(len(p.words)) {
		return p.words[source[0]]
	}
	var sum Distribution
	none := math.Inf(1)
	for _, pos := range source {
		if uint(pos) < uint(len(p.words)) {
			for t, v := range p.words[pos].probabilities() {
				sum[t] += v
			}
			none = min(none, p.words[pos][tense.Unknown])
		}
	}
	if none > 0 {
		return Distribution{0, p.Main[1] / 2, p.Main[2] / 2, p.Main[3] / 2}.withoutUnknown()
	}
	share := max(-math.Expm1(none), minVerb) / (sum[1] + sum[2] + sum[3])
	return Distribution{none, math.Log(sum[1] * share), math.Log(sum[2] * share), math.Log(sum[3] * share)}
}

func (d Distribution) probabilities() Distribution {
	for t, v := range d {
		d[t] = math.Exp(v)
	}
	return d
}

// SourceOf appends the source words that the verb at a target position
// translates. An auxiliary often has no link of its own, and then takes those of
// the next two words, else of the one before.
func SourceOf(target int, links []nbest.Link, dst []int) []int {
	start := len(dst)
	for _, offset := range [...]int{0, 1, 2, -1} {
		for _, l := range links {
			if l.Target.Has(target + offset) {
				for pos := l.Source.First; pos <= min(l.Source.Last, l.Source.First+maxPhrase); pos++ {
					dst = append(dst, pos)
				}
			}
		}
		if len(dst) > start {
			break
		}
	}
	return dst
}

// maxPhrase is well above the length of any decoder's phrases.
const maxPhrase = 100

// ruleTrust is the probability given to a rule's tense: about its accuracy on news.
const ruleTrust = 0.9

// Predict puts the rules' decisions for a sentence as probabilities.
func (r *GermanRules) Predict(s corpus.Sentence) *Prediction {
	sure := func(t tense.Tense) Distribution {
		doubt := math.Log((1 - ruleTrust) / 3)
		d := Distribution{doubt, doubt, doubt, doubt}
		d[t] = math.Log(ruleTrust)
		return d
	}
	p := &Prediction{Main: Distribution{}.normalised(), words: make([]Distribution, len(s.Tokens))}
	for i := range p.words {
		p.words[i] = sure(tense.Unknown)
	}
	for _, v := range r.Verbs(s) {
		if v.Main {
			p.Main = sure(v.Tense)
		}
		for _, pos := range v.Words {
			p.words[pos] = sure(v.Tense)
		}
	}
	return p
}

// Combine returns the normalised geometric mean of two predictions for one sentence.
func Combine(a, b *Prediction) *Prediction {
	mean := func(x, y Distribution) Distribution {
		for t := range x {
			x[t] = (x[t] + y[t]) / 2
		}
		return x.normalised()
	}
	both := &Prediction{Main: mean(a.Main, b.Main), words: make([]Distribution, min(len(a.words), len(b.words)))}
	for i := range both.words {
		both.words[i] = mean(a.words[i], b.words[i])
	}
	return both
}
