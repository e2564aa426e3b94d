package loglinear

import (
	"encoding/binary"
	"slices"

	"tenserank/tense"
	"tenserank/transfer/internal/langid"
	"tenserank/transfer/internal/linker"
	"tenserank/transfer/internal/units"
)

// Pair is a sentence pair to learn from.
type Pair struct {
	Source, English []string
	Verbs           tense.Sequence // of English
	// Links has for each verb the positions in Source that it translates; nil if they are not known.
	Links          [][]int
	Weight         float64
	StartsDocument bool
}

// Corpus holds pairs compactly, in the order in which they were added. The zero value is ready for use.
type Corpus struct {
	splitter   units.Splitter
	ids        map[uint32]uint32 // by form
	vocabulary []units.Unit
	counts     []int // of each unit of the vocabulary
	pairs      []pair
	size       int // in units
	linked     int // the pairs that came with links
	buffer     []byte
	language   langid.Sample
}

type pair struct {
	ids    string // of its units, as varints
	verbs  []verb
	cues   packedCues // from a model that has not seen the pair
	weight float32
	starts bool
}

// maxLinks is the number of units that a verb may be linked to.
const maxLinks = 3

type verb struct {
	linker.Verb
	tense tense.Tense
	count uint8 // of links
	links [maxLinks]uint16
}

func (v *verb) linksTo(unit int) bool { return slices.Contains(v.links[:v.count], uint16(unit)) }

func (v *verb) link(unit int) {
	if v.count < maxLinks && !v.linksTo(unit) {
		v.links[v.count] = uint16(unit)
		v.count++
	}
}

func (p *pair) linksTo(unit int) bool {
	for i := range p.verbs {
		if p.verbs[i].linksTo(unit) {
			return true
		}
	}
	return false
}

func (p *pair) mainVerb() verb {
	for _, v := range p.verbs {
		if v.Main {
			return v
		}
	}
	return verb{}
}

// Empty reports whether no pair has any source text.
func (c *Corpus) Empty() bool { return c.size == 0 }

// Add appends a pair. A link to a word goes to the first unit that comes from it.
func (c *Corpus) Add(p Pair) {
	sentence, spans := c.splitter.Split(p.Source)
	stored := pair{ids: c.encode(sentence), weight: float32(p.Weight), starts: p.StartsDocument}
	stored.verbs = make([]verb, 0, len(p.Verbs))
	for k, v := range p.Verbs {
		if v.Tense == tense.Unknown || v.Tense >= tense.Count {
			continue
		}
		kept := verb{Verb: linker.VerbOf(p.English, v), tense: v.Tense}
		if p.Links != nil {
			for _, word := range p.Links[k] {
				if unit, found := slices.BinarySearchFunc(spans, word, compareSpan); found {
					kept.link(unit)
				}
			}
		}
		stored.verbs = append(stored.verbs, kept)
	}
	if p.Links != nil {
		c.linked++
	}
	if len(c.pairs) < runLength || len(c.pairs)%runLength == 0 {
		c.language.Add(p.Source)
	}
	c.pairs = append(c.pairs, stored)
	c.size += len(sentence)
}

func compareSpan(s units.Span, word int) int {
	switch {
	case int(s.Last) < word:
		return -1
	case int(s.First) > word:
		return 1
	}
	return 0
}

func (c *Corpus) encode(sentence []units.Unit) string {
	if c.ids == nil {
		c.ids = map[uint32]uint32{}
	}
	c.buffer = c.buffer[:0]
	for _, u := range sentence {
		id, ok := c.ids[u.Form]
		if !ok {
			id = uint32(len(c.vocabulary))
			c.ids[u.Form] = id
			c.vocabulary, c.counts = append(c.vocabulary, u), append(c.counts, 0)
		}
		c.counts[id]++
		c.buffer = binary.AppendUvarint(c.buffer, uint64(id))
	}
	return string(c.buffer)
}

// decode returns a pair's units in dst's memory.
func (c *Corpus) decode(p *pair, dst []units.Unit) []units.Unit {
	dst = dst[:0]
	for rest := []byte(p.ids); len(rest) > 0; {
		id, size := binary.Uvarint(rest)
		dst, rest = append(dst, c.vocabulary[id]), rest[size:]
	}
	return dst
}
