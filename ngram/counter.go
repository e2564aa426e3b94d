package ngram

import "tenserank/tense"

// Counter builds a Model from the tenses of documents. Its memory depends on the
// order alone, however long a document is.
type Counter struct {
	settings Settings
	tally    Tally
	tables   [kinds]table

	// The document under way.
	sentences  int64
	unknownRun int
	tenseless  bool
}

// NewCounter returns a Counter, or an error if a setting is out of range.
func NewCounter(s Settings) (*Counter, error) {
	s, err := s.normal()
	if err != nil {
		return nil, err
	}
	c := &Counter{settings: s}
	for i := range c.tables {
		c.tables[i] = newTable(s.Order)
	}
	return c, nil
}

// Add counts the document's next sentence.
func (c *Counter) Add(verbs tense.Sequence) {
	main := verbs.Main()
	c.tables[inter].add(WordOf(main, false))
	c.sentences++
	c.unknownRun++
	if main != tense.Unknown {
		c.unknownRun = 0
	}
	if limit := c.settings.MaxUnknown; limit >= 0 && c.unknownRun > limit {
		c.tenseless = true
	}

	if c.settings.SkipQuotes {
		verbs = verbs.Unquoted()
	}
	if len(verbs) == 0 {
		verbs = tense.Sequence{{Tense: tense.Unknown}}
	}
	for _, v := range verbs {
		c.tables[intra].add(WordOf(v.Tense, false))
		c.tables[intraMain].add(WordOf(v.Tense, v.Main))
	}
	c.tables[intra].add(End)
	c.tables[intraMain].add(End)
}

// EndDocument ends a document that has size bytes of text, and keeps its counts
// if it passes the filter. The sentences of one that is too short need not have
// been added.
func (c *Counter) EndDocument(size int64) {
	keep := false
	switch {
	case c.settings.TooShort(size) || c.sentences == 0:
		c.tally.Short++
	case c.tenseless:
		c.tally.Tenseless++
	default:
		keep = true
		c.tables[inter].add(End)
		c.tally.Documents++
		c.tally.Sentences += c.sentences
	}
	c.settle(keep)
}

// DropDocument forgets the document under way and tallies it as malformed.
//
// Deprecated: Use tenserank.Train with SkipBad.
func (c *Counter) DropDocument() {
	c.tally.Malformed++
	c.settle(false)
}

func (c *Counter) settle(keep bool) {
	for i := range c.tables {
		c.tables[i].settle(keep)
	}
	c.sentences, c.unknownRun, c.tenseless = 0, 0, false
}

// Model returns the model of the documents that have been ended.
func (c *Counter) Model() *Model {
	m := newModel(c.settings)
	m.tally = c.tally
	for kind, t := range c.tables {
		for cell, n := range t.kept {
			if n > 0 {
				m.counts[kind][gramOf(cell, c.settings.Order)] = n
			}
		}
	}
	return m
}

// table counts n-grams in cells numbered by their words, as digits in base
// wordCount. Short histories are padded with Begin.
type table struct {
	kept, pending []uint64
	touched       []int // the cells of pending that are not 0
	start, cell   int   // all Begin; the latest n-gram
}

func newTable(order int) table {
	cells, start := 1, 0
	for range order {
		cells, start = cells*wordCount, start*wordCount+int(Begin)
	}
	return table{kept: make([]uint64, cells), pending: make([]uint64, cells), start: start, cell: start}
}

func (t *table) add(w Word) {
	t.cell = (t.cell*wordCount + int(w)) % len(t.kept)
	t.pending[t.cell]++
	if t.pending[t.cell] == 1 {
		t.touched = append(t.touched, t.cell)
	}
	if w == End {
		t.cell = t.start
	}
}

func (t *table) settle(keep bool) {
	for _, cell := range t.touched {
		if keep {
			t.kept[cell] += t.pending[cell]
		}
		t.pending[cell] = 0
	}
	t.touched, t.cell = t.touched[:0], t.start
}

func gramOf(cell, order int) (g gram) {
	for ; len(g) < order && (g == "" || Word(g[0]) != Begin); cell /= wordCount {
		g = gram("").then(Word(cell%wordCount)) + g
	}
	return g
}
