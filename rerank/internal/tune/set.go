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
	Sentences []Sentence
	Columns   []Column
	Decoder   int // how many of the first columns are the decoder's; the rest are the reranker's
	Fm        int // the column whose values come from Chain, or -1
	Chain     search.Chain
	Greedy    bool

	Unit      float64 // the typical spread of a sentence's scores
	Initial   Tally   // of the choices under the starting weights
	Unchanged Tally   // of the decoder's own choices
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
	for n := range s.Sentences {
		s.Sentences[n].offsets = slices.Insert(s.Sentences[n].offsets, s.Decoder, -1)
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

// Sentence is the hypotheses of a sentence. Millions must fit in memory, so equal
// tallies are stored once, and values in 32 bits if they vary at all.
type Sentence struct {
	NewDocument bool
	Main        []tense.Tense // of each hypothesis, as the chain sees it

	base    []float64 // the part of each score that is not tuned, or nil
	values  []float32 // column after column, less those of the first hypothesis
	offsets []int32   // of each column in values, or -1
	tallies []Tally
	tallyOf []int32 // for each hypothesis
}

// SetTallies stores the tally of each hypothesis.
func (s *Sentence) SetTallies(tallies []Tally) {
	numbers := make(map[Tally]int32, len(tallies))
	s.tallyOf = make([]int32, len(tallies))
	for i, t := range tallies {
		number, seen := numbers[t]
		if !seen {
			number = int32(len(numbers))
			numbers[t] = number
		}
		s.tallyOf[i] = number
	}
	s.tallies = make([]Tally, len(numbers))
	for i, number := range s.tallyOf {
		s.tallies[number] = tallies[i]
	}
}

// Tally returns the tally of a hypothesis.
func (s *Sentence) Tally(hypothesis int) *Tally { return &s.tallies[s.tallyOf[hypothesis]] }

// SetValues stores, for each hypothesis, the part of the score that is not tuned
// and its value in each column. An empty slice counts as all zero.
func (s *Sentence) SetValues(base []float64, columns [][]float64) {
	if varies(base) {
		s.base = slices.Clone(base)
	}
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
func (s *Sentence) column(d int) []float32 {
	if s.offsets[d] < 0 {
		return nil
	}
	return s.values[s.offsets[d]:][:len(s.Main)]
}

// ranges returns, for each column, the median difference between a sentence's
// highest and lowest value, over the sentences where there is one. Otherwise it is 1.
func (s *Set) ranges() []float64 {
	medians := slices.Repeat([]float64{1}, len(s.Columns))
	for d := range s.Columns {
		var ranges []float64
		for i := range s.Sentences {
			if values := s.Sentences[i].column(d); values != nil {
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
