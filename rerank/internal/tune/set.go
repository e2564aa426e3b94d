package tune

import (
	"math"
	"slices"

	"tenserank/metric"
	"tenserank/rerank/internal/search"
	"tenserank/tense"
)

// Set is a tuning set reduced to numbers.
type Set struct {
	Columns []Column
	Decoder int // how many of the first columns are the decoder's; the rest are the reranker's
	Fm      int // the column whose values come from Chain, or -1
	Chain   search.Chain
	Greedy  bool

	Unit      float64 // the typical spread of a sentence's scores
	Initial   Tally   // of the choices under the starting weights
	Unchanged Tally   // of the decoder's own choices

	sentences []sentence
	// A hypothesis's tally is stored as its difference from its sentence's first.
	// Few distinct differences occur, so they stay in the processor's cache.
	differences []Tally
	numbers     map[Tally]int32 // of the differences
}

// Column is a feature to tune.
type Column struct {
	Start float64 // its starting weight
	// Sign is the sign that the feature's meaning asks of its weight, or 0. It is
	// enforced only under Options.Tense.
	Sign float64
}

// AddDecoderColumn adds a column after the decoder's others. The sentences so
// far have 0 in it.
func (s *Set) AddDecoderColumn(start float64) {
	s.Columns = slices.Insert(s.Columns, s.Decoder, Column{Start: start})
	for n := range s.sentences {
		s.sentences[n].offsets = slices.Insert(s.sentences[n].offsets, s.Decoder, -1)
	}
	s.Decoder++
	if s.Fm >= 0 {
		s.Fm++
	}
}

// Tally is the additive statistics of some hypotheses.
type Tally struct {
	Stats  metric.BLEUStats
	Agreed int32 // how many have the reference's main tense
}

// Add adds other to t.
func (t *Tally) Add(other *Tally) {
	t.Stats.Add(other.Stats)
	t.Agreed += other.Agreed
}

func (t *Tally) sub(other *Tally) {
	t.Stats.Sub(other.Stats)
	t.Agreed -= other.Agreed
}

// Hypotheses are those of one sentence. The slices have an entry for each.
type Hypotheses struct {
	NewDocument bool
	Main        []tense.Tense // as the chain sees it
	Tallies     []Tally
	Base        []float64   // the part of the score that is not tuned
	Columns     [][]float64 // for each column, the values, or none if they are 0
}

// sentence is Hypotheses in little memory, since millions must fit.
type sentence struct {
	newDocument bool
	main        []tense.Tense
	first       Tally
	tallies     []int32   // the places in Set.differences
	base        []float64 // nil if all are equal
	values      []float32 // the columns that vary, less the first hypothesis's values
	offsets     []int32   // of each column in values, or -1
}

// Len returns the number of sentences.
func (s *Set) Len() int { return len(s.sentences) }

// Add appends a copy of a sentence's hypotheses.
func (s *Set) Add(h Hypotheses) {
	added := sentence{newDocument: h.NewDocument, main: slices.Clone(h.Main), first: h.Tallies[0]}
	added.tallies = make([]int32, len(h.Tallies))
	for i, tally := range h.Tallies {
		tally.sub(&added.first)
		added.tallies[i] = s.number(tally)
	}
	if varies(h.Base) {
		added.base = slices.Clone(h.Base)
	}
	added.setValues(h.Columns)
	s.sentences = append(s.sentences, added)
}

func (s *Set) number(difference Tally) int32 {
	number, seen := s.numbers[difference]
	if !seen {
		if s.numbers == nil {
			s.numbers = map[Tally]int32{}
		}
		number = int32(len(s.differences))
		s.numbers[difference] = number
		s.differences = append(s.differences, difference)
	}
	return number
}

// tally returns the tally of a hypothesis of sentence n.
func (s *Set) tally(n, hypothesis int) Tally {
	tally := s.sentences[n].first
	tally.Add(&s.differences[s.sentences[n].tallies[hypothesis]])
	return tally
}

func (s *sentence) setValues(columns [][]float64) {
	size := 0
	s.offsets = slices.Repeat([]int32{-1}, len(columns))
	for d, column := range columns {
		if varies(column) {
			s.offsets[d] = int32(size)
			size += len(column)
		}
	}
	s.values = make([]float32, size)
	for d, column := range columns {
		stored := s.column(d)
		for i := range stored {
			difference := column[i] - column[0]
			if math.Abs(difference) > math.MaxFloat32 {
				difference = math.Copysign(math.MaxFloat32, difference)
			}
			stored[i] = float32(difference)
		}
	}
}

func varies(values []float64) bool {
	return slices.ContainsFunc(values, func(v float64) bool { return v != values[0] })
}

// column returns the values of column d, or nil if they are all equal.
func (s *sentence) column(d int) []float32 {
	if s.offsets[d] < 0 {
		return nil
	}
	return s.values[s.offsets[d]:][:len(s.main)]
}

// ranges returns, for each column, the median difference between a sentence's
// highest and lowest value, over the sentences where there is one. Otherwise it is 1.
func (s *Set) ranges() []float64 {
	medians := slices.Repeat([]float64{1}, len(s.Columns))
	for d := range s.Columns {
		var ranges []float64
		for i := range s.sentences {
			if values := s.sentences[i].column(d); values != nil {
				ranges = append(ranges, float64(slices.Max(values))-float64(slices.Min(values)))
			}
		}
		slices.Sort(ranges)
		if len(ranges) > 0 && ranges[len(ranges)/2] > 0 {
			medians[d] = ranges[len(ranges)/2]
		}
	}
	return medians
}
