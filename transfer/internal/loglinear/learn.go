package loglinear

import (
	"math"
	"math/bits"
	"math/rand/v2"

	"tenserank/tense"
)

// learner is AdaGrad on a table.
type learner struct {
	weights, squares table
	sentence
	words             []word
	scores, gradients []Distribution
	noise             uint32
}

func (t *Trainer) load(l *learner, pair *example) {
	l.words = l.words[:0]
	for _, id := range pair.words {
		l.words = append(l.words, t.vocabulary[id])
	}
	l.set(l.words)
	if pair.cues != nil {
		l.addCues(l.words, pair.cues)
	}
}

// fit runs over the chosen pairs in a fixed random order.
func (t *Trainer) fit(chosen func(int) bool, rounds int, learn func(*learner, *example)) table {
	size := 1 << min(max(bits.Len(uint(t.words))+1, minTableBits), maxTableBits)
	l := &learner{weights: make(table, size), squares: make(table, size)}
	random := rand.New(rand.NewPCG(1, 1))
	for range max(rounds, min(50, 10_000/len(t.pairs))) { // a small corpus needs more rounds
		for _, i := range random.Perm(len(t.pairs)) {
			if chosen(i) {
				t.load(l, &t.pairs[i])
				l.hide()
				learn(l, &t.pairs[i])
			}
		}
	}
	l.weights.quantise()
	return l.weights
}

// hidden takes the place of a feature that is dropped. Its row stays zero.
const hidden = 1

func (l *learner) hide() {
	for _, features := range [...][]uint32{l.bag, l.clauses, l.windows} {
		for k := range features {
			l.noise = l.noise*1664525 + 1013904223
			if float64(l.noise) < dropout*(1<<32) {
				features[k] = hidden
			}
		}
	}
}

// step moves the features' weights along a gradient. Most words have next to no
// share in the main verb, and are passed over.
func (l *learner) step(features []uint32, gradient Distribution, rate float64) {
	if max(math.Abs(gradient[0]), math.Abs(gradient[1]), math.Abs(gradient[2]), math.Abs(gradient[3])) < negligible {
		return
	}
	mask := uint32(len(l.weights) - 1)
	for _, f := range features {
		if f&mask == hidden {
			continue
		}
		w, square := &l.weights[f&mask], &l.squares[f&mask]
		for t, g := range gradient {
			square[t] += float32(g * g)
			w[t] += float32(rate * g / math.Sqrt(float64(square[t]+damping)))
		}
	}
}

// main learns from the main tense. Its credit goes partly to the words aligned
// to the main verb, and partly to wherever the model already looks, since
// alignments are often wrong.
func (l *learner) main(pair *example) {
	verb := pair.main()
	var p Distribution
	l.scores, p = l.weights.joint(&l.sentence, l.scores)
	aligned := 0.0
	for _, pos := range verb.Source {
		aligned += l.scores[pos][verb.Tense]
	}
	trust := guidance
	if aligned < 1e-100 {
		trust = 0
	}
	l.gradients = l.gradients[:0]
	for i, scores := range l.scores {
		var g Distribution
		g[verb.Tense] = (1 - trust) * scores[verb.Tense] / max(p[verb.Tense], 1e-100)
		for _, pos := range verb.Source {
			if pos == i && trust > 0 {
				g[verb.Tense] += trust * scores[verb.Tense] / aligned
			}
		}
		for t := tense.Present; t < tense.Count; t++ {
			g[t] -= scores[t]
			g[0] += g[t]
		}
		l.gradients = append(l.gradients, g)
	}
	l.stepWords(mainRate)
	l.step(l.bag, errorOf(p, verb.Tense), bagRate)
}

// errorOf returns the gradient of ln P(want) by the scores.
func errorOf(probabilities Distribution, want tense.Tense) (g Distribution) {
	for t, p := range probabilities {
		g[t] = -p
	}
	g[want]++
	return g
}

// verbs learns from each word whether it is aligned to a tense verb, and if so,
// that verb's tense. The words of one verb share the weight of an example.
func (l *learner) verbs(pair *example) {
	l.scores = l.weights.wordTenses(&l.sentence, l.scores)
	l.gradients = append(l.gradients[:0], make([]Distribution, len(l.scores))...)
	var sum Distribution
	for _, verb := range pair.verbs {
		for _, pos := range verb.Source {
			for t, g := range errorOf(l.scores[pos].WithoutUnknown().Probabilities(), verb.Tense) {
				l.gradients[pos][t] += g / float64(len(verb.Source))
				sum[t] += g / float64(len(verb.Source))
			}
			l.gradients[pos][tense.Unknown] = 1
		}
	}
	for i := range l.gradients {
		l.gradients[i][tense.Unknown] += math.Expm1(l.scores[i][tense.Unknown])
	}
	l.stepWords(verbRate)
	sum[tense.Unknown] = 0
	l.step(l.bag, sum, bagRate)
}

// stepWords applies the gradient of each word to its window and its clause.
func (l *learner) stepWords(rate float64) {
	var clause Distribution
	for i, g := range l.gradients {
		l.step(l.window(i), g, rate)
		for t, v := range g {
			clause[t] += v
		}
		if c := l.clauseOf[i]; i+1 == len(l.gradients) || l.clauseOf[i+1] != c {
			l.step(l.clause(c), clause, rate*clauseShare)
			clause = Distribution{}
		}
	}
}
