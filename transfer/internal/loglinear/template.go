package loglinear

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"
	"sync"

	"tenserank/internal/wordlist"
	"tenserank/transfer/internal/units"
)

//go:embed templates.txt
var templateText string

// scope says where a template is applied; templates.txt explains each.
type scope int

const (
	inWindow scope = iota
	ofClause
	inClause
	ofSentence
	inSentence
	inCuedWindow
	ofCuedSentence
	scopeCount
)

var scopeNames = [scopeCount]string{
	inWindow:       "window",
	ofClause:       "clause",
	inClause:       "clause-unit",
	ofSentence:     "sentence",
	inSentence:     "sentence-unit",
	inCuedWindow:   "cued-window",
	ofCuedSentence: "cued-sentence",
}

// template is a conjunction of three cells, given by their distances from a unit's first cell.
// One with fewer is filled up with the unit's first cell, which is 0.
type template struct {
	seed  uint32
	cells [3]int32
}

type templateSet [scopeCount][]template

// templates returns the sets for sentences of "characters" and of "words".
var templates = sync.OnceValue(func() map[string]*templateSet { return parseTemplates(templateText) })

// parseTemplates panics on a fault, since the text is the package's own.
func parseTemplates(text string) map[string]*templateSet {
	sets := map[string]*templateSet{"characters": {}, "words": {}}
	var heading []string
	for words := range wordlist.Lines(text) {
		line := strings.Join(words, " ")
		if line[0] == '[' {
			heading = strings.Fields(strings.Trim(line, "[]"))
			continue
		}
		_, cells, _ := strings.Cut(line, ":")
		t := template{seed: units.Hash(heading[0] + cells)}
		for i, cell := range strings.Fields(cells) {
			t.cells[i] = parseCell(cell)
		}
		scope := slices.Index(scopeNames[:], heading[0])
		for _, kind := range heading[1:] {
			sets[kind][scope] = append(sets[kind][scope], t)
		}
	}
	return sets
}

// parseCell reads such as form[-1].
func parseCell(cell string) int32 {
	name, offset, shifted := strings.Cut(strings.TrimSuffix(cell, "]"), "[")
	column := slices.Index(columnNames[:], name)
	rows, err := strconv.Atoi(offset)
	if column < 0 || shifted && err != nil || max(rows, -rows) > margin {
		panic("templates.txt: no such cell: " + cell)
	}
	return int32(rows*columnCount + column)
}

// features appends the hashes of a scope's templates at the units from first to last.
func (s *sentence) features(dst []uint32, scope scope, first, last int) []uint32 {
	cells, templates := s.cells, s.templates[scope]
	for unit := first; unit <= last; unit++ {
		at := int32((unit + margin) * columnCount)
		for i := range templates {
			t := &templates[i]
			a, b, c := cells[at+t.cells[0]], cells[at+t.cells[1]], cells[at+t.cells[2]]
			dst = append(dst, units.Mix(a+t.seed, b+c*0x9e3779b1))
		}
	}
	return dst
}
