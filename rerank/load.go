package rerank

import (
	"slices"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/metric"
	"tenserank/rerank/internal/tune"
)

// maxSparseColumns is how many sparse features are retuned, in the order in
// which they appear. The line search does not scale to thousands; the others
// keep their weights.
const maxSparseColumns = 50

// loader builds a tuning set from the sentences of a run.
type loader struct {
	tune.Set
	names []string // of the decoder's columns

	run    *run
	refs   metric.TestSet
	retune bool

	layout   *layout
	row      []float64
	sparse   map[string]int     // the column of each sparse feature that has one
	fixed    map[string]float64 // the given weights of sparse features
	ours     [features.Ct + 1][]float64
	recovery recovery
	spreads  []float64
}

// load reads a run, which must have weights.
func load(r *run, refs metric.TestSet, retune bool) (*loader, error) {
	l := &loader{run: r, refs: refs, retune: retune, sparse: map[string]int{}, fixed: map[string]float64{}}
	l.Set = tune.Set{Chain: r.chain, Greedy: r.Search == Greedy, Fm: -1, Unit: 1}
	for _, w := range r.Weights.Decoder {
		l.fixed[w.Name] = w.Values[0]
	}
	if err := r.each(l.sentence); err != nil {
		return nil, err
	}
	l.Starts = append(l.Starts, len(l.Main))
	if len(l.spreads) > 0 {
		slices.Sort(l.spreads)
		l.Unit = l.spreads[len(l.spreads)/2]
	}
	if retune {
		l.Start = append(l.layout.start(r.Weights, &l.recovery), l.Start...)
		for d := range l.Columns {
			l.Columns[d].Values = padded(l.Columns[d].Values, len(l.Main))
		}
		l.Decoder = len(l.Columns)
	}
	for f := range r.Features.All() {
		// A likelier tense is never worse, and an edit never a merit in itself.
		column := tune.Column{Values: l.ours[f], Sign: +1}
		switch f {
		case features.Fm:
			l.Fm = len(l.Columns)
		case features.Edits:
			column.Sign = -1
		}
		l.Columns, l.Start = append(l.Columns, column), append(l.Start, r.absolute(f))
	}
	return l, nil
}

func padded(column []float64, length int) []float64 {
	return append(column, make([]float64, length-len(column))...)
}

func (l *loader) sentence(s *Sentence) error {
	start := len(l.Main)
	l.Starts, l.NewDocument = append(l.Starts, start), append(l.NewDocument, s.NewDocument)
	reference := referenceOf(l.refs, s.Index)
	for k := range s.Candidates {
		c := &s.Candidates[k]
		base := s.Base[k] - s.Base[0]
		if l.retune && !s.Missing {
			var err error
			if base, err = l.decoderColumns(k, c); err != nil {
				return fileio.Errorf(l.run.list.Name(), c.Line, "%w", err)
			}
		}
		l.Main, l.Agrees = append(l.Main, c.Verbs.Main()), append(l.Agrees, c.Tense == l.refs.Tenses[s.Index])
		l.Stats, l.Base = append(l.Stats, reference.Stats(l.refs.Tokenizer.Split(c.Text))), append(l.Base, base)
		for f := range l.run.Features.All() {
			if f != features.Fm {
				l.ours[f] = append(l.ours[f], c.Value(f))
			}
		}
	}
	l.Add(&l.Initial, start+s.Choice)
	if apart := spread(s.Base); apart > 0 {
		l.spreads = append(l.spreads, apart)
	}
	return nil
}

// decoderColumns stores the decoder's features of the next hypothesis, and
// returns the weighted sum of those that have no column.
func (l *loader) decoderColumns(k int, c *features.Candidate) (float64, error) {
	if l.layout == nil {
		l.layout = newLayout(&c.Hypothesis)
		l.names = slices.Clone(l.layout.names)
		l.row, l.Columns = make([]float64, len(l.names)), make([]tune.Column, len(l.names))
	}
	extra, err := l.layout.fill(&c.Hypothesis, l.row)
	if err != nil {
		return 0, err
	}
	l.recovery.add(k, l.row, c.Total)
	set := func(d int, value float64) { // a sparse feature may be named twice
		l.Columns[d].Values = append(padded(l.Columns[d].Values, len(l.Main)+1)[:len(l.Main)], value)
	}
	for d, v := range l.row {
		set(d, v)
	}
	rest := 0.0
	for _, f := range extra {
		d, known := l.sparse[f.Name]
		if !known && (len(l.sparse) == maxSparseColumns || l.layout.columns[f.Name] != nil) {
			rest += l.fixed[f.Name] * f.Value
			continue
		}
		if !known {
			d, l.sparse[f.Name] = len(l.Columns), len(l.Columns)
			l.names, l.Start = append(l.names, f.Name), append(l.Start, l.fixed[f.Name])
			l.Columns = append(l.Columns, tune.Column{})
		}
		set(d, f.Value)
	}
	return rest, nil
}
