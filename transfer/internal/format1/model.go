// Package format1 predicts with source models of format 1, which read the words as they are given.
package format1

import (
	"math"

	"tenserank/internal/distribution"
	"tenserank/tense"
)

// Distribution holds a number for each tense.
type Distribution = distribution.Tenses

// Model has three log-linear parts. The first says of each word whether it gives a
// tense verb, and in which tense. The second scores each pair of a word and a
// tense as the origin of the main verb, and sums over the words; so it finds the
// main clause with no parser. The third corrects that by the neighbours in the
// document.
type Model struct {
	main, verbs table
	context     [contextSize]Distribution
}

// row holds a feature's weight for each tense. The place of Unknown has the
// weight that the word gives a verb at all, or the main verb, in whatever tense.
type row [tense.Count]float32

// table is a row for each hash. Its length is a power of two.
type table []row

func (t table) sum(features []uint32) (sum row) {
	mask := uint32(len(t) - 1)
	for _, f := range features {
		r := &t[f&mask]
		sum[0], sum[1], sum[2], sum[3] = sum[0]+r[0], sum[1]+r[1], sum[2]+r[2], sum[3]+r[3]
	}
	return sum
}

// localScores returns, for each word, the summed rows of its window and clause.
func (t table) localScores(s *sentence, dst []Distribution) []Distribution {
	dst = dst[:0]
	var clause row
	for i, c := range s.clauseOf {
		if i == 0 || c != s.clauseOf[i-1] {
			clause = t.sum(s.clause(c))
		}
		var d Distribution
		for k, v := range t.sum(s.window(i)) {
			d[k] = float64(v + clause[k])
		}
		dst = append(dst, d)
	}
	return dst
}

// joint returns P(word, tense) in words and P(tense) in main. A sentence with no
// main verb has no word, so Unknown is only in main.
func (t table) joint(s *sentence, dst []Distribution) (words []Distribution, main Distribution) {
	bag := t.sum(s.bag)
	words = t.localScores(s, dst)
	top := float64(bag[tense.Unknown])
	for i := range words {
		w := &words[i]
		for k := tense.Present; k < tense.Count; k++ {
			w[k] += w[0] + float64(bag[k])
			top = max(top, w[k])
		}
	}
	main[tense.Unknown] = math.Exp(float64(bag[tense.Unknown]) - top)
	for i := range words {
		w := &words[i]
		w[0] = 0
		for k := tense.Present; k < tense.Count; k++ {
			w[k] = math.Exp(w[k] - top)
			main[k] += w[k]
		}
	}
	total := main[0] + main[1] + main[2] + main[3]
	for k := range main {
		main[k] /= total
		for i := range words {
			words[i][k] /= total
		}
	}
	return words, main
}

// contextSize counts the inputs of the third part: a constant, and four
// distributions.
const contextSize = 1 + 4*tense.Count

// reach is how many sentences on each side have a say.
const reach = 6

// contextOf describes sentence i by its own log probabilities, those of the
// sentences before and after it, and the mean of all within reach. Neighbours
// enter as differences from ¼, so one that is absent says nothing.
func contextOf(probabilities []Distribution, i int) (x [contextSize]float64) {
	x[0] = 1
	first, last := max(0, i-reach), min(len(probabilities)-1, i+reach)
	for t := range tense.Count {
		x[1+t] = math.Log(probabilities[i][t] + 1e-3)
		for k := first; k <= last; k++ {
			p := probabilities[k][t] - 0.25
			switch k {
			case i:
				continue
			case i - 1:
				x[1+tense.Count+t] = p
			case i + 1:
				x[1+2*tense.Count+t] = p
			}
			x[1+3*tense.Count+t] += p / float64(last-first+1)
		}
	}
	return x
}

func (m *Model) inContext(x *[contextSize]float64) (d Distribution) {
	for k, v := range x {
		for t := range d {
			d[t] += v * m.context[k][t]
		}
	}
	return d.Normalised()
}

// Predict returns ln P of each sentence's main tense, and of the tense that each of its words gives.
func (m *Model) Predict(document [][]string) (main []Distribution, verbs [][]Distribution) {
	var (
		s              sentence
		words          []word
		alone, scratch []Distribution
	)
	for i, sentence := range document {
		words = words[:0]
		for _, text := range sentence {
			words = append(words, newWord(text))
		}
		s.set(words)
		verbs = append(verbs, m.verbs.wordTenses(&s, nil))
		s.addCues(words, cuesOf(verbs[i]))
		alone = append(alone, Distribution{})
		scratch, alone[i] = m.main.joint(&s, scratch)
	}
	for i := range alone {
		x := contextOf(alone, i)
		main = append(main, m.inContext(&x))
	}
	return main, verbs
}

// wordTenses returns, for each word, the distribution of the tense of the verb
// that it gives, where Unknown stands for none.
func (t table) wordTenses(s *sentence, dst []Distribution) []Distribution {
	bag := t.sum(s.bag)
	dst = t.localScores(s, dst)
	for i, d := range dst {
		odds := min(max(d[tense.Unknown], distribution.Never), -distribution.Never)
		none := -math.Log1p(math.Exp(odds))
		for k, v := range bag {
			d[k] += float64(v)
		}
		d = d.WithoutUnknown()
		for k := range d {
			d[k] += odds + none
		}
		d[tense.Unknown] = none
		dst[i] = d
	}
	return dst
}

// Knows reports whether the model has probably seen a word: the rows of several
// of its features are all in use. In a full table that holds for any word.
func (m *Model) Knows(text string) bool {
	form := newWord(text).form
	for _, template := range [...]uint32{5, 17, 20, 26, 27, 28, 29} {
		if m.main.sum([]uint32{mix(template, form)}) == (row{}) {
			return false
		}
	}
	return true
}

// Small reports whether the model was learned from too little text to know the common words.
func (m *Model) Small() bool { return len(m.main) < 1<<16 }
