// Package tune finds the weights of a linear model by MERT or PRO. It sees a
// tuning set as columns of numbers, and judges weights by the document search.
package tune

import (
	"math"

	"tenserank/metric"
	"tenserank/rerank/internal/search"
	"tenserank/tense"
)

// Set is a tuning set reduced to numbers.
type Set struct {
	Starts      []int  // of each sentence's hypotheses, and then the end
	NewDocument []bool // for each sentence

	// These have an entry for each hypothesis.
	Main   []tense.Tense // as the chain sees it
	Agrees []bool        // with the reference's main tense
	Stats  []metric.BLEUStats
	Base   []float64 // the part of the score that is not tuned

	Columns []Column
	Decoder int // how many of the first columns are the decoder's
	Fm      int // the column whose values come from Chain, or -1
	Chain   search.Chain
	Greedy  bool

	Unit    float64   // the typical spread of a sentence's scores
	Start   []float64 // the starting weight of each column
	Initial Tally     // of the choices under the starting weights
}

// Column is a feature to tune.
type Column struct {
	Values []float64 // for each hypothesis; nil for Fm
	// Sign is the sign that the feature's meaning asks of its weight, or 0. It is
	// enforced only under Options.Tense.
	Sign float64
}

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
}

// Tally is the additive statistics of a choice for each sentence.
type Tally struct {
	Stats  metric.BLEUStats
	Agreed int
}

// Add counts a hypothesis in a tally.
func (s *Set) Add(t *Tally, hypothesis int) {
	t.Stats.Add(s.Stats[hypothesis])
	if s.Agrees[hypothesis] {
		t.Agreed++
	}
}

func (s *Set) remove(t *Tally, hypothesis int) {
	t.Stats.Sub(s.Stats[hypothesis])
	if s.Agrees[hypothesis] {
		t.Agreed--
	}
}

// tuner is one search for weights.
type tuner struct {
	*Set
	Options
	sorted [][]int32 // for each column, each sentence's hypotheses by rising value
}

// Run returns a weight for each column, or nil if none beat the start, and the
// tally of their choices.
func Run(set *Set, options Options) (winner []float64, best Tally) {
	t := &tuner{Set: set, Options: options}
	method := t.mert
	if t.PRO {
		method = t.pro
	}
	best = t.Initial
	for _, weights := range method() {
		if at := t.newPoint(weights); t.objective(at.Tally) > t.objective(best) {
			winner, best = weights, at.Tally
		}
	}
	return winner, best
}

// objective ranks tallies. With Tense, BLEU only breaks ties of agreement; but
// below the floor it alone counts, which leads the search back to the floor.
func (t *tuner) objective(tally Tally) float64 {
	bleu := tally.Stats.Score()
	if !t.Tense {
		return bleu
	}
	if floor := t.Initial.Stats.Score() - t.MaxLoss; bleu < floor {
		return bleu - floor
	}
	const aboveAnyBLEU = 101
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
