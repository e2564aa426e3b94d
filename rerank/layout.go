package rerank

import (
	"fmt"
	"math"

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
			l.add(f.Name)
		}
	}
	return l
}

func (l *layout) add(name string) {
	l.columns[name] = append(l.columns[name], len(l.names))
	l.names = append(l.names, name)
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
		return nil, fmt.Errorf("%d dense feature values, but line %d has %d; want the same features on every line", filled, l.line, len(l.names))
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
		for i, column := range l.columns[w.Name] {
			if i < len(w.Values) {
				out[column] = w.Values[i]
			}
		}
	}
	return out
}

// recovery finds the weights that the decoder used from its features and totals.
// Totals also hold terms that the list does not print, so it fits differences
// within a sentence, by least absolute error.
type recovery struct {
	rows       [][]float64 // differences of the features, then of the total
	first      []float64
	firstTotal float64
	taken      int // from this sentence
}

const (
	recoveryRows    = 20_000
	recoveryPerList = 20
	recoveryColumns = 200 // with more, the fit would be slow and loose
)

// add takes the candidates of each sentence in turn.
func (r *recovery) add(candidate int, row []float64, total float64) {
	switch {
	case candidate == 0:
		r.first, r.firstTotal, r.taken = append(r.first[:0], row...), total, 0
	case r.taken < recoveryPerList && len(r.rows) < recoveryRows && len(row) <= recoveryColumns:
		diff := make([]float64, len(row)+1)
		for i, v := range row {
			diff[i] = v - r.first[i]
		}
		diff[len(row)] = total - r.firstTotal
		r.rows, r.taken = append(r.rows, diff), r.taken+1
	}
}

// weights runs iteratively reweighted least squares.
func (r *recovery) weights(columns int) []float64 {
	w := make([]float64, columns)
	if len(r.rows) == 0 || columns == 0 {
		return w
	}
	for round := range 8 {
		gram, moment := make([]float64, columns*columns), make([]float64, columns)
		for _, row := range r.rows {
			trust, residual := 1.0, row[columns]
			for i, v := range w {
				residual -= v * row[i]
			}
			if round > 0 {
				trust = 1 / max(math.Abs(residual), 1e-3)
			}
			for i, v := range row[:columns] {
				moment[i] += trust * v * row[columns]
				for j := i; j < columns && v != 0; j++ {
					gram[i*columns+j] += trust * v * row[j]
				}
			}
		}
		for i := range columns { // a column that never varies gets 0
			gram[i*columns+i] = gram[i*columns+i]*(1+1e-7) + 1e-9
		}
		var factor mat.Cholesky
		if !factor.Factorize(mat.NewSymDense(columns, gram)) {
			break
		}
		// A poor condition still gives a usable start.
		_ = factor.SolveVecTo(mat.NewVecDense(columns, w), mat.NewVecDense(columns, moment))
	}
	for i := range w {
		w[i] = tune.Round(w[i])
	}
	return w
}
