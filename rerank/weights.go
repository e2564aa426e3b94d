package rerank

import (
	"fmt"
	"slices"
	"strings"

	"tenserank/features"
	"tenserank/nbest"
)

// featureCount is the number of features.
const featureCount = features.Fw + 1

// Weights says how a hypothesis is scored: the decoder's total, or a weighted
// sum of its features, plus the weighted tense features.
type Weights struct {
	// Features is the set of tense features that have a weight.
	Features features.Set
	Tense    features.Vector
	// Scale is the scale that the weights were tuned for, or "" if unknown.
	Scale features.Scale
	// Relative weights are multiplied by the spread of each sentence's totals,
	// so they suit any decoder; where all are equal, by the last sentence's that
	// had one, or 1. They cannot be stored in a file.
	Relative bool
	// Decoder weighs the decoder's own features. If it has any, their weighted
	// sum takes the place of the total.
	Decoder []Weight

	more [featureCount - features.Fd]float64 // the weights of the features that Tense has no room for
	// columns are weights of the decoder's features by position, from a tuner's
	// bare output. The list's first line gives them their names.
	columns []float64
	file    string // for messages
}

// Of returns the weight of any feature.
func (w *Weights) Of(f features.Feature) float64 {
	if f >= features.Fd {
		return w.more[f-features.Fd]
	}
	return w.Tense[f]
}

// Set gives any feature a weight, and adds it to Features.
func (w *Weights) Set(f features.Feature, weight float64) {
	w.Features |= features.SetOf(f)
	if f >= features.Fd {
		w.more[f-features.Fd] = weight
	} else {
		w.Tense[f] = weight
	}
}

// Weight is the weights of one of the decoder's features, one for each value.
type Weight struct {
	Name   string
	Values []float64
}

// decoderFeatures appends a hypothesis's features, less any tense features that
// an earlier run added.
func decoderFeatures(h *nbest.Hypothesis, dst []nbest.Feature) []nbest.Feature {
	return slices.DeleteFunc(h.Features(dst), func(f nbest.Feature) bool {
		_, ours := features.Lookup(f.Name)
		return ours
	})
}

// named groups values by the names of their columns.
func named(columns []string, values []float64) []Weight {
	var out []Weight
	at := map[string]int{}
	for i, name := range columns {
		if _, seen := at[name]; !seen {
			at[name], out = len(out), append(out, Weight{Name: name})
		}
		out[at[name]].Values = append(out[at[name]].Values, values[i])
	}
	return out
}

// bind returns the weights with bare columns named after the list's first line
// and the features in use.
func (w *Weights) bind(first *nbest.Hypothesis, use features.Set) (*Weights, error) {
	if w == nil || w.columns == nil {
		return w, nil
	}
	names := newLayout(first).names
	ours := slices.Collect(use.All())
	if len(w.columns) != len(names)+len(ours) {
		return nil, fmt.Errorf("%s has %d weights, but an export of this list has %d columns (%d of the decoder's, then %s); give the --features that the export had",
			w.file, len(w.columns), len(names)+len(ours), len(names), use)
	}
	bound := *w
	bound.Features, bound.columns = use, nil
	bound.Decoder = append(named(names, w.columns), w.Decoder...)
	for i, f := range ours {
		bound.Set(f, w.columns[len(names)+i])
	}
	return &bound, nil
}

// dot computes the weighted sum of the decoder's features. It is for one goroutine.
type dot struct {
	weights *Weights
	index   map[string]int
	used    []int // how many values of each weight the line has had
	touched []int
	buffer  []nbest.Feature
}

func newDot(w *Weights) *dot {
	d := &dot{weights: w, index: map[string]int{}, used: make([]int, len(w.Decoder))}
	for i, weight := range w.Decoder {
		d.index[weight.Name] = i
	}
	return d
}

func (d *dot) of(h *nbest.Hypothesis) (float64, error) {
	d.buffer, d.touched = decoderFeatures(h, d.buffer[:0]), d.touched[:0]
	sum, missing := 0.0, ""
	for _, f := range d.buffer {
		i, ok := d.index[f.Name]
		if !ok {
			if !f.Sparse && missing == "" {
				missing = f.Name
			}
			continue
		}
		if d.used[i] == 0 {
			d.touched = append(d.touched, i)
		}
		if values := d.weights.Decoder[i].Values; d.used[i] < len(values) {
			sum += float64(values[d.used[i]] * f.Value)
		}
		d.used[i]++
	}
	var err error
	for _, i := range d.touched {
		if w := d.weights.Decoder[i]; d.used[i] != len(w.Values) && err == nil {
			err = fmt.Errorf("%s has %d values in the list and %d in %s; give it a weight for each value", w.Name, d.used[i], len(w.Values), d.source())
		}
		d.used[i] = 0
	}
	if missing == "" && len(d.touched) == 0 && len(d.buffer) > 0 && h.Glued() {
		missing = d.buffer[0].Name
	}
	if err == nil && missing != "" {
		var given []string
		for _, w := range d.weights.Decoder[:min(len(d.weights.Decoder), 8)] {
			given = append(given, w.Name)
		}
		err = fmt.Errorf("%s has no weight in %s, which names %s as the decoder's; weigh all of the decoder's features, or none",
			missing, d.source(), strings.Join(given, ", "))
	}
	return sum, err
}

func (d *dot) source() string {
	if d.weights.file == "" {
		return "the weights"
	}
	return d.weights.file
}
