package loglinear

import (
	"math"
	"math/rand/v2"

	"tenserank/internal/distribution"
	"tenserank/tense"
)

// summary is what a sentence says by itself.
type summary struct {
	main  row // the probabilities of its main tense
	verbs row // the share of each tense among its likely verbs
	blank bool
}

func summarise(main row, cues []cue) summary {
	var verbs row
	total := float32(1)
	for _, c := range cues {
		if c.likelyVerb() {
			verbs[c.tense()]++
			total++
		}
	}
	return summary{main: main, verbs: verbs.times(1 / total), blank: len(cues) == 0}
}

// The inputs of the context stage come in blocks with a value for each tense.
const (
	ownBlock      = iota // ln P of the sentence's main tense
	ownAloneBlock        // the same, fading as the sentence gets neighbours
	ownVerbsBlock        // the tenses of its verbs
	previousBlock        // P of the main tense of the sentence before
	nextBlock            // and after
	nearBlock            // the mean of that over the sentences nearby
	farBlock             // and over all within reach
	farVerbsBlock        // the mean of the tenses of their verbs
	constantBlock        // 1, and the fading share itself
	blockCount
)

// reach is how many sentences on each side have a say.
const reach = 20

// A neighbour's weight in the two means falls by these factors with each sentence between.
const nearDecay, farDecay = 0.7, 0.93

type contextInput [blockCount]row

// contextWeights has a row of weights for each input.
type contextWeights [blockCount][tense.Count]row

// contextOf describes sentence i of a document. Blank sentences count for nothing.
func contextOf(document []summary, i int) (x contextInput) {
	nearTotal, farTotal := float32(1), float32(1)
	near, far := float32(1), float32(1)
	for distance := 1; distance <= reach; distance++ {
		for side, k := range [...]int{i - distance, i + distance} {
			if k < 0 || k >= len(document) || document[k].blank {
				continue
			}
			s := &document[k]
			if distance == 1 {
				x[previousBlock+side] = s.main
			}
			x[nearBlock].add(s.main.times(near))
			x[farBlock].add(s.main.times(far))
			x[farVerbsBlock].add(s.verbs.times(far))
			nearTotal, farTotal = nearTotal+near, farTotal+far
		}
		near, far = near*nearDecay, far*farDecay
	}
	for t, p := range document[i].main {
		x[ownBlock][t] = float32(math.Log(float64(p) + 1e-3))
	}
	x[ownAloneBlock] = x[ownBlock].times(1 / nearTotal)
	x[ownVerbsBlock] = document[i].verbs
	x[nearBlock] = x[nearBlock].times(1 / nearTotal)
	x[farBlock] = x[farBlock].times(1 / farTotal)
	x[farVerbsBlock] = x[farVerbsBlock].times(1 / farTotal)
	x[constantBlock] = row{1, 1 / nearTotal}
	return x
}

// apply returns ln P of the main tense.
func (w *contextWeights) apply(x *contextInput) (d distribution.Tenses) {
	var sum row
	for b := range x {
		for k, v := range x[b] {
			sum.add(w[b][k].times(v))
		}
	}
	for t, v := range sum {
		d[t] = float64(v)
	}
	return d.Normalised()
}

// contextExample is a held-out sentence among some of its neighbours.
type contextExample struct {
	input  contextInput
	want   tense.Tense
	weight float32
}

const contextRate, contextRounds = 0.05, 4

// examplesOf appends an example for each sentence of a document.
func examplesOf(document []summary, pairs []pair, dst []contextExample) []contextExample {
	for i := range document {
		// The stage has few weights, so it can do with the pairs that count most.
		e := contextExample{want: pairs[i].mainVerb().tense, weight: pairs[i].weight * pairs[i].weight}
		e.input = contextOf(document, i)
		dst = append(dst, e)
		// Users may also give a sentence alone, or with the earlier ones only.
		switch len(dst) % 10 {
		case 1:
			e.input = contextOf(document[i:i+1], 0)
			dst = append(dst, e)
		case 6:
			e.input = contextOf(document[:i+1], i)
			dst = append(dst, e)
		}
	}
	return dst
}

// fitContext learns how far to trust a sentence's own prediction and its
// neighbours'. It starts from trusting the sentence alone, which is what stays
// if there are no examples.
func fitContext(examples []contextExample) (w contextWeights) {
	var squares contextWeights
	for t := range tense.Count {
		w[ownBlock][t][t] = 1
	}
	random := rand.New(rand.NewPCG(1, 2))
	for round := range contextRounds {
		rate := contextRate * (1 - float32(round)/contextRounds)
		for _, i := range random.Perm(len(examples)) {
			e := &examples[i]
			errors := w.apply(&e.input).Probabilities()
			errors[e.want]--
			for b := range e.input {
				for k, v := range e.input[b] {
					for t, err := range errors {
						g := e.weight * v * float32(err)
						squares[b][k][t] += g * g
						w[b][k][t] -= rate * g / float32(math.Sqrt(float64(squares[b][k][t]+1)))
					}
				}
			}
		}
	}
	return w
}
