package rerank

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"tenserank/nbest"
	"tenserank/rerank/internal/tune"
)

// layout gives each of the decoder's feature values a column. As in Moses' tools
// the first line decides, but later lines are matched by name, not by position.
type layout struct {
	names   []string         // of each column
	columns map[string][]int // of each name
	line    int              // that decided
	buffer  []nbest.Feature
	used    map[string]int
}

func newLayout(first *nbest.Hypothesis) *layout {
	l := &layout{columns: map[string][]int{}, used: map[string]int{}, line: first.Line}
	for _, f := range decoderFeatures(first, nil) {
		if !f.Sparse || first.Glued() {
			l.columns[f.Name] = append(l.columns[f.Name], len(l.names))
			l.names = append(l.names, f.Name)
		}
	}
	return l
}

// clone returns a layout for another goroutine.
func (l *layout) clone() *layout {
	return &layout{names: l.names, columns: l.columns, line: l.line, used: map[string]int{}}
}

// fill writes a hypothesis's values into row, and returns the sparse features
// that have no column. They are valid until the next call.
func (l *layout) fill(h *nbest.Hypothesis, row []float64) ([]nbest.Feature, error) {
	l.buffer = decoderFeatures(h, l.buffer[:0])
	same := len(l.buffer) == len(l.names)
	for i := 0; same && i < len(l.names); i++ {
		row[i], same = l.buffer[i].Value, l.buffer[i].Name == l.names[i]
	}
	if same {
		return nil, nil
	}
	clear(row)
	clear(l.used)
	extra, filled := l.buffer[:0], 0
	for _, f := range l.buffer {
		switch columns, n := l.columns[f.Name], l.used[f.Name]; {
		case n < len(columns):
			row[columns[n]] = f.Value
			l.used[f.Name]++
			filled++
		case f.Sparse:
			extra = append(extra, f)
		default:
			return nil, fmt.Errorf("%s has more values than on line %d; want the same features on every line", f.Name, l.line)
		}
	}
	if filled < len(l.names) && !h.Glued() {
		return nil, fmt.Errorf("%d dense feature values, but line %d has %d; want the same features on every line",
			filled, l.line, len(l.names))
	}
	return extra, nil
}

// start returns a weight for each column: the given one, or 0 if it has none. If
// the weights name none of the decoder's features, all are recovered.
func (l *layout) start(given *Weights, r *recovery) []float64 {
	if given == nil || len(given.Decoder) == 0 {
		return r.weights(len(l.names))
	}
	out := make([]float64, len(l.names))
	for _, w := range given.Decoder {
		columns := l.columns[w.Name]
		for i := range min(len(columns), len(w.Values)) {
			out[columns[i]] = w.Values[i]
		}
	}
	return out
}

// recovery finds the weights that the decoder used from its features and totals.
// Totals also hold terms that the list does not print, so it fits differences
// within a sentence, by least absolute error.
type recovery struct {
	rows  [][]float64 // differences of the features, then of the total
	first []float64   // the features and total of the sentence's first candidate
	taken int         // from this sentence
}

const (
	recoveryRows    = 20_000
	recoveryPerList = 20
	recoveryRounds  = 8
	recoveryColumns = 200 // with more, the fit would be slow and loose
)

// add takes the candidates of each sentence in turn.
func (r *recovery) add(candidate int, row []float64, total float64) {
	switch {
	case candidate == 0:
		r.first, r.taken = append(append(r.first[:0], row...), total), 0
	case r.taken < recoveryPerList && len(r.rows) < recoveryRows && len(row) <= recoveryColumns:
		diff := append(slices.Clip(row), total)
		floats.Sub(diff, r.first)
		r.rows, r.taken = append(r.rows, diff), r.taken+1
	}
}

// weights runs iteratively reweighted least squares.
func (r *recovery) weights(columns int) []float64 {
	w := make([]float64, columns)
	if len(r.rows) == 0 || columns == 0 {
		return w
	}
	for round := range recoveryRounds {
		gram := mat.NewSymDense(columns+1, nil) // the last row is the right-hand side
		for _, row := range r.rows {
			trust := 1.0
			if round > 0 {
				trust = 1 / max(math.Abs(row[columns]-floats.Dot(w, row[:columns])), 1e-3)
			}
			gram.SymRankOne(gram, trust, mat.NewVecDense(len(row), row))
		}
		for i := range columns { // a column that never varies gets 0
			gram.SetSym(i, i, gram.At(i, i)*(1+1e-7)+1e-9)
		}
		var factor mat.Cholesky
		if !factor.Factorize(gram.SliceSym(0, columns)) {
			break
		}
		// A poor condition still gives a usable start.
		_ = factor.SolveVecTo(mat.NewVecDense(columns, w), mat.NewVecDense(columns, mat.Row(nil, columns, gram)[:columns]))
	}
	for i := range w {
		w[i] = tune.Round(w[i])
	}
	return w
}
