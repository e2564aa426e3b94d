package loglinear

import (
	"slices"

	"tenserank/transfer/internal/units"
)

// The columns that templates read. Each unit has a row of them.
const (
	_ = iota // always 0

	// Of the unit.
	formColumn
	start2Column
	start5Column
	end1Column
	end2Column
	end3Column
	classColumn
	positionColumn  // in the sentence
	fromStartColumn // of its clause
	toEndColumn
	enclosedColumn // by quotation marks, by brackets
	stopColumn     // the first stop before it that is neither enclosed nor a comma

	// Of its clause.
	placeColumn // its number, whether it is the last, and whether the unit is enclosed
	firstColumn
	firstTwoColumn
	lastColumn       // its last word, or its last two characters
	lastBeforeColumn // the same of the clause before
	lastShapeColumn  // the last word's first letters and last letter, which show a German participle
	openerColumn     // the punctuation before it
	closerColumn
	clauseLengthColumn

	// Of the sentence.
	initialColumn
	finalColumn // its final stop, or else the class of its last unit
	lengthColumn

	// From the model of single verbs.
	cueColumn
	likelihoodColumn
	pastColumn
	futureColumn
	rankColumn        // the numbers of likely verbs before and after the unit
	clauseRankColumn  // the number of them before it in its clause
	clauseAfterColumn // and after it
	tenseBeforeColumn
	tenseAfterColumn
	verbBeforeColumn
	verbAfterColumn
	strongestColumn
	verbCountColumn
	firstCueColumn
	lastCueColumn

	columnCount
)

var columnNames = [columnCount]string{
	formColumn:         "form",
	start2Column:       "start2",
	start5Column:       "start5",
	end1Column:         "end1",
	end2Column:         "end2",
	end3Column:         "end3",
	classColumn:        "class",
	positionColumn:     "position",
	fromStartColumn:    "fromStart",
	toEndColumn:        "toEnd",
	enclosedColumn:     "enclosed",
	stopColumn:         "stop",
	placeColumn:        "place",
	firstColumn:        "first",
	firstTwoColumn:     "firstTwo",
	lastColumn:         "last",
	lastBeforeColumn:   "lastBefore",
	lastShapeColumn:    "lastShape",
	openerColumn:       "opener",
	closerColumn:       "closer",
	clauseLengthColumn: "clauseLength",
	initialColumn:      "initial",
	finalColumn:        "final",
	lengthColumn:       "length",
	cueColumn:          "cue",
	likelihoodColumn:   "likelihood",
	pastColumn:         "past",
	futureColumn:       "future",
	rankColumn:         "rank",
	clauseRankColumn:   "clauseRank",
	clauseAfterColumn:  "clauseAfter",
	tenseBeforeColumn:  "tenseBefore",
	tenseAfterColumn:   "tenseAfter",
	verbBeforeColumn:   "verbBefore",
	verbAfterColumn:    "verbAfter",
	strongestColumn:    "strongest",
	verbCountColumn:    "verbCount",
	firstCueColumn:     "firstCue",
	lastCueColumn:      "lastCue",
}

// margin is the number of empty rows on each side of a sentence.
const margin = 4

// sentence is the table from which templates make features.
type sentence struct {
	units     []units.Unit
	cells     []uint32
	templates *templateSet
	clauses   []clause
	clauseOf  []int // for each unit
	last      int   // the last unit that is no punctuation
	verbs     []int // the likely ones
}

// clause is a run of units that ends at punctuation.
type clause struct {
	start, end int
	last       int // its last unit that is no punctuation
}

func (s *sentence) row(unit int) *[columnCount]uint32 {
	return (*[columnCount]uint32)(s.cells[(unit+margin)*columnCount:])
}

// set fills in all columns but the cues, reusing the slices.
func (s *sentence) set(sentence []units.Unit) {
	s.units, s.templates = sentence, templates()["words"]
	if units.ByCharacter(sentence) {
		s.templates = templates()["characters"]
	}
	size := (len(sentence) + 2*margin + 1) * columnCount
	s.cells = slices.Grow(s.cells[:0], size)[:size]
	clear(s.cells)
	s.findClauses()
	if len(sentence) == 0 {
		return
	}
	s.markEnclosed()
	for number, c := range s.clauses {
		s.describeClause(number, c)
	}
	row := s.row(s.last)
	row[initialColumn] = sentence[0].Form
	row[lengthColumn] = lengthBin(len(sentence))
	row[finalColumn] = uint32(sentence[len(sentence)-1].Class)
	for _, u := range sentence[s.last:] {
		if u.Class == units.Stop {
			row[finalColumn] = u.Form
		}
	}
}

func lengthBin(n int) uint32 {
	limits := [...]int{1, 2, 3, 4, 6, 8, 11, 15, 20, 28, 40, 60}
	bin, _ := slices.BinarySearch(limits[:], n)
	return uint32(bin)
}

// findClauses ends a clause before the first letter or number after a stop.
func (s *sentence) findClauses() {
	s.clauses, s.clauseOf = s.clauses[:0], s.clauseOf[:0]
	var c clause
	filled, stopped := false, false
	for i := range s.units {
		class := s.units[i].Class
		if class.IsLetters() || class == units.Number {
			if filled && stopped {
				s.clauses = append(s.clauses, c)
				c = clause{start: i}
			}
			c.last, filled, stopped = i, true, false
		}
		stopped = stopped || class == units.Stop
		c.end = i + 1
		s.clauseOf = append(s.clauseOf, len(s.clauses))
	}
	s.clauses, s.last = append(s.clauses, c), c.last
}

// markEnclosed finds the units inside quotation marks and brackets, and those after a stop outside them.
func (s *sentence) markEnclosed() {
	const inQuotes, inBrackets = 1, 2
	var state, stop uint32
	if s.beginsQuoted() {
		state = inQuotes
	}
	for i := range s.units {
		switch s.units[i].Class {
		case units.Quote:
			state ^= inQuotes
		case units.Open:
			state |= inBrackets
		case units.Close:
			state &^= inBrackets
		}
		row := s.row(i)
		row[enclosedColumn], row[stopColumn] = state, stop
		if u := &s.units[i]; u.Class == units.Stop && u.Form != comma.Form && state == 0 && stop == 0 {
			stop = u.Form
		}
	}
}

var comma, colon = units.Punctuation(','), units.Punctuation(':')

// beginsQuoted reports whether the first quotation mark closes a quotation from an earlier sentence.
func (s *sentence) beginsQuoted() bool {
	first, count := 0, 0
	for i := range slices.Backward(s.units) {
		if s.units[i].Class == units.Quote {
			first = i
			count++
		}
	}
	if first == 0 || count%2 == 0 {
		return false
	}
	before := s.units[first-1]
	endsSentence := before.Class == units.Stop && before != comma && before != colon
	return endsSentence || first+1 == len(s.units) || s.units[first+1].Class == units.Stop
}

// punctuation hashes the two units that follow a clause's last word.
func (s *sentence) punctuation(c clause) (hash uint32) {
	for i := c.last + 1; i < min(c.end, c.last+3); i++ {
		hash = units.Mix(hash, s.units[i].Form)
	}
	return hash
}

func (s *sentence) describeClause(number int, c clause) {
	const isLast = 1 << 2 // above the bits of enclosedColumn
	place := uint32(min(number, 3)) << 3
	if number == len(s.clauses)-1 {
		place |= isLast
	}
	var opener, lastBefore uint32
	if number > 0 {
		opener, lastBefore = s.punctuation(s.clauses[number-1]), s.row(c.start - 1)[lastColumn]
	}
	closer, length := s.punctuation(c), lengthBin(c.last-c.start+1)
	first, last := s.units[c.start].Form, s.units[c.last].Form
	firstTwo := units.Mix(first, s.units[min(c.start+1, c.last)].Form)
	if c.last > c.start && s.units[c.last].Class.IsCharacter() {
		last = units.Mix(last, s.units[c.last-1].Form)
	}
	lastShape := units.Mix(s.units[c.last].Start2, s.units[c.last].End1)
	for i := c.start; i < c.end; i++ {
		u, row := &s.units[i], s.row(i)
		row[formColumn], row[classColumn] = u.Form, uint32(u.Class)
		row[start2Column], row[start5Column] = u.Start2, u.Start5
		row[end1Column], row[end2Column], row[end3Column] = u.End1, u.End2, u.End3
		row[positionColumn] = uint32(min(i, 10+i/6))
		row[fromStartColumn] = uint32(min(i-c.start, 6))
		row[toEndColumn] = uint32(min(c.last-i, 5))
		row[placeColumn] = place | row[enclosedColumn]
		row[firstColumn], row[firstTwoColumn] = first, firstTwo
		row[lastColumn], row[lastBeforeColumn] = last, lastBefore
		row[lastShapeColumn] = lastShape
		row[openerColumn], row[closerColumn] = opener, closer
		row[clauseLengthColumn] = length
	}
}
