package rerank

import (
	"slices"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/metric"
)

// maxSparseColumns is how many sparse features are retuned, in the order in
// which they appear. The line search does not scale to thousands; the others
// keep their weights.
const maxSparseColumns = 50

// loader builds a pool from the sentences of a run.
type loader struct {
	pool
	run    *run
	refs   metric.TestSet
	retune bool

	layout   *layout
	row      []float64
	dense    [][]float64
	sparse   map[string][]float64
	order    []string           // of the sparse columns
	fixed    map[string]float64 // the given weights of sparse features
	ours     [len(features.Vector{})][]float64
	recovery recovery
	spreads  []float64
}

// load reads a run, which must have weights.
func load(r *run, refs metric.TestSet, retune bool) (*pool, error) {
	l := &loader{run: r, refs: refs, retune: retune, sparse: map[string][]float64{}, fixed: map[string]float64{}}
	l.chain, l.search, l.fm = r.chain, r.Search, -1
	for _, w := range r.Weights.Decoder {
		l.fixed[w.Name] = w.Values[0]
	}
	if err := r.each(l.sentence); err != nil {
		return nil, err
	}
	l.starts = append(l.starts, len(l.main))
	l.unit = 1
	if slices.Sort(l.spreads); len(l.spreads) > 0 {
		l.unit = l.spreads[len(l.spreads)/2]
	}
	if retune {
		l.start = l.layout.start(r.Weights, &l.recovery)
		l.decoder, l.columns = slices.Concat(l.layout.names, l.order), l.dense
		for _, name := range l.order {
			l.columns, l.start = append(l.columns, l.sparse[name]), append(l.start, l.fixed[name])
		}
		for d := range l.columns {
			l.columns[d] = padded(l.columns[d], len(l.main))
		}
	}
	for f := range r.Features.All() {
		if f == features.Fm {
			l.fm = len(l.columns)
		}
		l.tense, l.columns, l.start = append(l.tense, f), append(l.columns, l.ours[f]), append(l.start, r.absolute(f))
	}
	l.sortColumns(r.Jobs)
	return &l.pool, nil
}

func padded(column []float64, length int) []float64 {
	return append(column, make([]float64, length-len(column))...)
}

func (l *loader) sentence(s *Sentence) error {
	start := len(l.main)
	l.starts, l.newDoc = append(l.starts, start), append(l.newDoc, s.NewDocument)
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
		l.main, l.agrees = append(l.main, c.Verbs.Main()), append(l.agrees, c.Tense == l.refs.Tenses[s.Index])
		l.stats, l.base = append(l.stats, reference.Stats(l.refs.Tokenizer.Split(c.Text))), append(l.base, base)
		for f := range l.run.Features.All() {
			if f != features.Fm {
				l.ours[f] = append(l.ours[f], c.Values[f])
			}
		}
	}
	l.count(&l.first, start+s.Choice, +1)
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
		l.row, l.dense = make([]float64, len(l.layout.names)), make([][]float64, len(l.layout.names))
	}
	extra, err := l.layout.fill(&c.Hypothesis, l.row)
	if err != nil {
		return 0, err
	}
	l.recovery.add(k, l.row, c.Total)
	at, rest := len(l.main), 0.0
	for d, v := range l.row {
		l.dense[d] = append(padded(l.dense[d], at), v)
	}
	for _, f := range extra {
		column, ok := l.sparse[f.Name]
		if !ok && (len(l.order) == maxSparseColumns || l.layout.columns[f.Name] != nil) {
			rest += l.fixed[f.Name] * f.Value
			continue
		}
		if !ok {
			l.order = append(l.order, f.Name)
		}
		l.sparse[f.Name] = padded(column, at+1)
		l.sparse[f.Name][at] = f.Value
	}
	return rest, nil
}
