package rerank

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/internal/parallel"
	"tenserank/metric"
	"tenserank/nbest"
	"tenserank/rerank/internal/tune"
	"tenserank/tense"
)

// maxSparseColumns is how many sparse features are retuned, in the order in
// which they appear. The line search does not scale to thousands; the others
// keep their weights.
const maxSparseColumns = 50

// batchSize is how many hypotheses the loader collects before all cores work on them.
const batchSize = 4000

// loader builds a tuning set from the sentences of a run.
type loader struct {
	tune.Set
	names []string // of the decoder's columns

	run    *run
	refs   metric.TestSet
	layout *layout // nil unless the decoder's features are tuned

	batch    []measured
	batched  int                // hypotheses
	sparse   map[string]int     // the column of each sparse feature that has one
	fixed    map[string]float64 // the given weights of sparse features
	recovery recovery
	spreads  []float64
	columns  [][]float64 // of the sentence under way
}

// measured is a sentence with the numbers that take time to find.
type measured struct {
	*Sentence
	numbers tune.Hypotheses
	rows    [][]float64       // each candidate's dense features of the decoder
	extra   [][]nbest.Feature // and its sparse ones
	err     error
}

// load reads a run, which must have weights.
func load(r *run, refs metric.TestSet, retune bool) (*loader, error) {
	l := &loader{run: r, refs: refs, sparse: map[string]int{}, fixed: map[string]float64{}}
	l.Set = tune.Set{Chain: r.chain, Greedy: r.Search == Greedy, Fm: -1, Unit: 1}
	for _, w := range r.Weights.Decoder {
		l.fixed[w.Name] = w.Values[0]
	}
	for f := range r.Features.All() {
		if f == features.Fm {
			l.Fm = len(l.Columns)
		}
		l.Columns = append(l.Columns, columnOf(f, r.absolute(f)))
	}
	if first := r.firstHypothesis(true); retune && first != nil && len(decoderFeatures(first, nil)) > 0 {
		l.layout = newLayout(first)
		for _, name := range l.layout.names {
			l.addColumn(name, 0)
		}
	}
	if err := r.each(l.collect); err != nil {
		return nil, err
	}
	if err := l.flush(); err != nil {
		return nil, err
	}
	if len(l.spreads) > 0 {
		slices.Sort(l.spreads)
		l.Unit = l.spreads[len(l.spreads)/2]
	}
	if l.layout != nil {
		for d, weight := range l.layout.start(r.Weights, &l.recovery) {
			l.Columns[d].Start = weight
		}
	}
	return l, nil
}

// columnOf describes a feature to the tuner. A likelier tense or more consensus
// is never worse, and an edit is never a merit in itself.
func columnOf(f features.Feature, start float64) tune.Column {
	column := tune.Column{Start: start, Sign: +1}
	if f == features.Edits {
		column.Sign = -1
	}
	return column
}

func (l *loader) addColumn(name string, start float64) {
	l.names = append(l.names, name)
	l.AddDecoderColumn(start)
}

func (l *loader) collect(s *Sentence) error {
	l.batch = append(l.batch, measured{Sentence: s})
	l.batched += len(s.Candidates)
	if l.batched < batchSize {
		return nil
	}
	return l.flush()
}

// flush measures the collected sentences, and adds them to the set in order.
func (l *loader) flush() error {
	parallel.For(l.run.Jobs, len(l.batch), func() func(int) {
		var own *layout
		if l.layout != nil {
			own = l.layout.clone()
		}
		return func(i int) { l.batch[i].err = l.measure(&l.batch[i], own) }
	})
	for i := range l.batch {
		if err := l.batch[i].err; err != nil {
			return err
		}
		l.add(&l.batch[i])
	}
	clear(l.batch)
	l.batch, l.batched = l.batch[:0], 0
	return nil
}

// measure compares each candidate with the references and, given a layout, reads
// its features of the decoder.
func (l *loader) measure(m *measured, columns *layout) error {
	reference, n := referenceOf(l.refs, m.Index), len(m.Candidates)
	tallies := make([]tune.Tally, n)
	m.numbers = tune.Hypotheses{NewDocument: m.NewDocument, Main: make([]tense.Tense, n), Tallies: tallies}
	for k := range m.Candidates {
		c := &m.Candidates[k]
		m.numbers.Main[k] = c.Verbs.Main()
		tallies[k].Stats = reference.Stats(l.refs.Tokenizer.Split(c.Text))
		if c.Tense == l.refs.Tenses[m.Index] {
			tallies[k].Agreed = 1
		}
	}
	if columns == nil || m.Missing {
		return nil
	}
	width := len(columns.names)
	values := make([]float64, n*width)
	m.rows, m.extra = make([][]float64, n), make([][]nbest.Feature, n)
	for k := range m.Candidates {
		c := &m.Candidates[k]
		m.rows[k] = values[k*width : (k+1)*width]
		extra, err := columns.fill(&c.Hypothesis, m.rows[k])
		if err != nil {
			return fileio.Errorf(l.run.list.Name(), c.Line, "%w", err)
		}
		m.extra[k] = slices.Clone(extra)
	}
	return nil
}

// add appends a measured sentence to the set.
func (l *loader) add(m *measured) {
	l.Initial.Add(&m.numbers.Tallies[m.Choice])
	l.Unchanged.Add(&m.numbers.Tallies[floats.MaxIdx(m.Base)])
	base := slices.Clone(m.Base)
	if apart := spread(m.Base); apart > 0 {
		l.spreads = append(l.spreads, apart)
	}
	floats.AddConst(-base[0], base)
	for k := range m.extra {
		base[k] = l.untunedScore(m.extra[k])
	}
	m.numbers.Base, m.numbers.Columns = base, l.values(m)
	l.Add(m.numbers)
}

// untunedScore gives new sparse features a column while there is room, and
// returns the weighted sum of those that have none.
func (l *loader) untunedScore(sparse []nbest.Feature) (sum float64) {
	for _, f := range sparse {
		_, known := l.sparse[f.Name]
		switch {
		case known:
		case len(l.sparse) == maxSparseColumns || l.layout.columns[f.Name] != nil:
			sum += float64(l.fixed[f.Name] * f.Value)
		default:
			l.sparse[f.Name] = l.Decoder
			l.addColumn(f.Name, l.fixed[f.Name])
		}
	}
	return sum
}

// values returns a sentence's value in each column, for each candidate. They are
// valid until the next call.
func (l *loader) values(m *measured) [][]float64 {
	l.columns = append(l.columns, make([][]float64, len(l.Columns)-len(l.columns))...)
	for d := range l.columns {
		l.columns[d] = append(l.columns[d][:0], make([]float64, len(m.Candidates))...)
	}
	for k, row := range m.rows {
		l.recovery.add(k, row, m.Candidates[k].Total)
		for d, v := range row {
			l.columns[d][k] = v
		}
		for _, f := range m.extra[k] {
			if d, ok := l.sparse[f.Name]; ok {
				l.columns[d][k] = f.Value
			}
		}
	}
	d := l.Decoder
	for f := range l.run.Features.All() {
		for k := 0; f != features.Fm && k < len(m.Candidates); k++ {
			l.columns[d][k] = m.Candidates[k].Value(f)
		}
		d++
	}
	return l.columns
}
