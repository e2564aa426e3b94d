package ngram

import (
	"maps"
	"math"
	"slices"
)

// logZero is the log10 that stands for probability 0 in ARPA files.
const logZero = -99

// LM is a back-off n-gram model over tenses, compiled into a table of states.
// It is safe for concurrent use.
type LM struct {
	order   int
	entries map[gram]entry
	states  []gram // the history that each State stands for
	steps   [][wordCount]step
}

// entry is a line of an ARPA file, in log10.
type entry struct{ p, backoff float64 }

type step struct {
	lnP  float64
	next State
}

// State stands for as much of a history as its LM can use. Equal states score
// every continuation alike. The zero State is the empty history, after which
// words have their unigram probabilities.
type State struct{ index int32 }

// Start returns the state at the beginning of a sentence, or in the inter model
// of a document.
func (lm *LM) Start() State { return lm.steps[0][Begin].next }

// Score returns the natural logarithm of P(w | s), which is finite, and the
// state after w. A model that marks no main tenses reads "past*" as "past".
func (lm *LM) Score(s State, w Word) (lnP float64, next State) {
	step := &lm.steps[s.index][w]
	return step.lnP, step.next
}

// Order returns the length of the longest n-grams.
func (lm *LM) Order() int { return lm.order }

// Words returns the words that the model predicts, with End last.
func (lm *LM) Words() []Word {
	var words []Word
	for w := range End + 1 {
		if lm.has(w) {
			words = append(words, w)
		}
	}
	return words
}

// Histories returns the histories that have probabilities of their own, shorter
// ones first, beginning with the empty one. All others back off to these.
//
// Deprecated: Follow the states that Score returns.
func (lm *LM) Histories() [][]Word {
	histories := make([][]Word, len(lm.states))
	for i, g := range lm.states {
		histories[i] = []Word(g)
	}
	return histories
}

func (lm *LM) has(w Word) bool {
	_, ok := lm.entries[gram("").then(w)]
	return ok
}

func compile(order int, entries map[gram]entry) *LM {
	lm := &LM{order: order, entries: entries}
	index := map[gram]int32{"": 0}
	for g, e := range entries {
		if len(g) == order || e.backoff == 0 {
			g = g.history()
		}
		for ; g != ""; g = g.history() {
			index[g] = 0
		}
	}
	lm.states = slices.SortedFunc(maps.Keys(index), compareGrams)
	for i, g := range lm.states {
		index[g] = int32(i)
	}
	marks := slices.ContainsFunc(lm.Words(), Word.marked)
	lm.steps = make([][wordCount]step, len(lm.states))
	for i, history := range lm.states {
		for w := range Begin + 1 {
			known := w
			if !marks {
				known = w.unmarked()
			}
			if !lm.has(known) && w != Begin {
				known = other
			}
			g := history.then(known)
			next := g
			for next != "" && index[next] == 0 {
				next = next[1:]
			}
			lm.steps[i][w] = step{lm.log10(g) * math.Ln10, State{index[next]}}
		}
	}
	return lm
}

// log10 applies the back-off rule to an n-gram.
func (lm *LM) log10(g gram) float64 {
	backoff := 0.0
	for ; g != ""; g = g[1:] {
		if e, ok := lm.entries[g]; ok {
			return backoff + e.p
		}
		backoff += lm.entries[g.history()].backoff
	}
	return backoff - 100 // as KenLM scores a word when there is no <unk>
}
