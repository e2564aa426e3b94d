// Package tune finds the weights of a linear model by MERT or PRO. It sees a
// tuning set as columns of numbers, and judges weights by the document search.
package tune

import (
	"math"
	"sync"
)

// Options are the settings of a search for weights.
type Options struct {
	// Tense makes the objective tense agreement, within MaxLoss of the initial
	// BLEU. Without it the objective is BLEU.
	Tense    bool
	MaxLoss  float64
	PRO      bool // in place of MERT
	Restarts int
	Seed     uint64
	Jobs     int
	// Progress, if set, is told how many of the searches from a starting point are done.
	Progress func(done, total int)
}

// Result is the best point found, and the tally of its choices.
type Result struct {
	// Weights has a weight for each column. It is nil if the best is the start, or
	// if Unchanged says that the best is to keep the decoder's own choices.
	Weights   []float64
	Unchanged bool
	Tally
}

// tuner is one search for weights.
type tuner struct {
	*Set
	Options
	start  []float64
	floor  float64   // of BLEU, under Tense
	ranges []float64 // of each column
}

// Run searches for the best weights. Of equally good results it prefers the
// decoder's own choices, then the start, then weights of the reranker that are 0.
func Run(set *Set, options Options) Result {
	t := &tuner{Set: set, Options: options, floor: set.Initial.Stats.Score() - options.MaxLoss, ranges: set.ranges()}
	for _, column := range t.Columns {
		t.start = append(t.start, column.Start)
	}
	best := Result{Unchanged: true, Tally: t.Unchanged}
	if t.objective(&t.Initial) > t.objective(&best.Tally) {
		best = Result{Tally: t.Initial}
	}
	method := t.mert
	if t.PRO {
		method = t.pro
	}
	weights, tally := t.simplify(method())
	if t.objective(&tally) > t.objective(&best.Tally) {
		best = Result{Weights: weights, Tally: tally}
	}
	return best
}

// simplify sets all of the reranker's weights to 0 if that loses nothing.
func (t *tuner) simplify(weights []float64) ([]float64, Tally) {
	var at point
	t.place(&at, weights)
	tally := at.Tally
	clear(at.weights[t.Decoder:])
	t.place(&at, at.weights)
	if t.objective(&at.Tally) >= t.objective(&tally) {
		return at.weights, at.Tally
	}
	return weights, tally
}

// counter returns a function to call after each of total searches, from any goroutine.
func (t *tuner) counter(total int) func() {
	if t.Progress == nil {
		return func() {}
	}
	t.Progress(0, total)
	var lock sync.Mutex
	done := 0
	return func() {
		lock.Lock()
		defer lock.Unlock()
		done++
		t.Progress(done, total)
	}
}

// aboveAnyBLEU is more than the highest score, 100.
const aboveAnyBLEU = 101

// objective ranks tallies. With Tense, BLEU only breaks ties of agreement; but
// below the floor it alone counts, which leads the search back to the floor.
func (t *tuner) objective(tally *Tally) float64 {
	bleu := tally.Stats.Score()
	switch {
	case !t.Tense:
		return bleu
	case bleu < t.floor:
		return bleu - t.floor
	}
	return float64(tally.Agreed) + bleu/aboveAnyBLEU
}

// bounds returns the range of the weight of column d.
func (t *tuner) bounds(d int) (low, high float64) {
	switch sign := t.Columns[d].Sign; {
	case t.Tense && sign > 0:
		return 0, math.Inf(1)
	case t.Tense && sign < 0:
		return math.Inf(-1), 0
	}
	return math.Inf(-1), math.Inf(1)
}

// Round keeps 6 significant digits, so that a weights file is short and exact.
func Round(v float64) float64 {
	if math.Abs(v) < 1e-15 || math.IsNaN(v) || math.IsInf(v, 0) {
		return 0
	}
	digits := 5 - int(math.Floor(math.Log10(math.Abs(v))))
	if digits < 0 {
		return math.Round(v)
	}
	return math.Round(v*math.Pow10(digits)) / math.Pow10(digits)
}
