package verb

import (
	"cmp"
	"slices"

	"tenserank/tense"
)

// Element is one part of a Complex: a Root, an Aspect, a Voice, a Modality or a
// Mark. Its type fixes its place.
type Element interface {
	String() string
	place() place
}

// Root is the element that carries the meaning; see Complex.Root.
type Root string

// String returns the root's name.
func (r Root) String() string { return string(r) }

// Mark is a tense, a negation or the internal modality, as an element.
type Mark uint8

// The marks. The external ones belong to an external modality.
const (
	Present Mark = iota + 1
	Past
	Future
	Conditional
	Not
	ExternalPresent
	ExternalPast
	ExternalFuture
	ExternalConditional
	ExternalNot
	Able
	Imperative
)

// String returns a name such as "past" or "external not".
func (m Mark) String() string {
	return nameOf(m, "none", "present", "past", "future", "conditional", "not", "external present",
		"external past", "external future", "external conditional", "external not", "able", "imperative")
}

// place is an element's type: its position in a complex, from the outside in.
// Each holds one element.
type place uint8

const (
	nowhere place = iota
	atExternalTense
	atExternalNot
	atExternal
	atTense
	atNot
	atPerfect
	atAble
	atProgressive
	atInchoative
	atTerminative
	atIterative
	atVoice
	atRoot
	places
)

func placeIf(valid bool, p place) place {
	if valid {
		return p
	}
	return nowhere
}

func (r Root) place() place     { return placeIf(r != "", atRoot) }
func (v Voice) place() place    { return placeIf(v <= Passive, atVoice) }
func (m Modality) place() place { return placeIf(Possible <= m && m <= Seem, atExternal) }

func (a Aspect) place() place { return aspectPlaces[a] }

var aspectPlaces = [256]place{
	Perfect: atPerfect, Progressive: atProgressive,
	Inchoative: atInchoative, Terminative: atTerminative, Iterative: atIterative,
}

func (m Mark) place() place {
	switch m {
	case Present, Past, Future, Conditional, Imperative:
		return atTense
	case ExternalPresent, ExternalPast, ExternalFuture, ExternalConditional:
		return atExternalTense
	case Not:
		return atNot
	case ExternalNot:
		return atExternalNot
	case Able:
		return atAble
	}
	return nowhere
}

// Compose builds the well-formed complex that the elements allow, and returns
// those that are left over. The order of the elements changes neither result.
//
// Left over are an external tense or negation without an external modality, an
// internal Conditional or an Imperative with one, and all but one of the
// elements that compete for a place: the first by name stays.
func Compose(elements ...Element) (c Complex, leftover []Element) {
	var sorted []Element
	for _, e := range elements {
		if set, ok := e.(Aspect); ok {
			sorted = set.appendEach(sorted)
		} else if e != nil {
			sorted = append(sorted, e)
		}
	}
	slices.SortFunc(sorted, func(a, b Element) int {
		return cmp.Or(cmp.Compare(a.place(), b.place()), cmp.Compare(a.String(), b.String()))
	})
	external := slices.ContainsFunc(sorted, func(e Element) bool { return e.place() == atExternal })
	taken := nowhere
	for _, e := range sorted {
		p := e.place()
		if p == taken || (p < atExternal && !external) || (external && (e == Conditional || e == Imperative)) {
			leftover = append(leftover, e)
			continue
		}
		taken = p
		c.set(e)
	}
	return c, leftover
}

// Add composes the complex with further elements.
func (c Complex) Add(elements ...Element) (sum Complex, leftover []Element) {
	sum, leftover = Compose(append(c.Elements(), elements...)...)
	sum.Transitive = sum.Transitive || c.Transitive
	return sum, leftover
}

func (c *Complex) set(e Element) {
	switch e := e.(type) {
	case Root:
		c.Root = string(e)
	case Aspect:
		c.Aspect |= e
	case Voice:
		c.Voice, c.Transitive = e, e == Passive
	case Modality:
		c.External.Modality = e
	case Mark:
		switch {
		case e == Able:
			c.Able = true
		case e.place() < atExternal:
			c.External.mark(e - Not)
		default:
			c.mark(e)
		}
	}
}

func (c *Cap) mark(m Mark) {
	switch m {
	case Not:
		c.Negated = true
	case Imperative:
		c.Imperative = true
	case Conditional:
		c.Tense, c.Conditional = tense.Past, true
	default:
		c.Tense = tense.Tense(m)
	}
}

// tenseMark returns the internal mark of the cap's tense, or 0.
func (c Cap) tenseMark() Mark {
	switch {
	case c.Conditional:
		return Conditional
	case c.Tense == tense.Unknown && c.Imperative:
		return Imperative
	case c.Tense >= tense.Count:
		return 0
	}
	return Mark(c.Tense)
}

// Elements returns the elements of the complex from the outside in.
func (c Complex) Elements() []Element {
	elements := c.External.appendMarks(make([]Element, 0, 8), Not)
	if c.External.Modality != 0 {
		elements = append(elements, c.External.Modality)
	}
	elements = (c.Aspect & Perfect).appendEach(c.appendMarks(elements, 0))
	if c.Able {
		elements = append(elements, Able)
	}
	elements = (c.Aspect &^ Perfect).appendEach(elements)
	if c.Voice != Active {
		elements = append(elements, c.Voice)
	}
	if c.Root != "" {
		elements = append(elements, Root(c.Root))
	}
	return elements
}

// appendMarks appends the cap's marks: internal at offset 0, external at Not.
func (c Cap) appendMarks(elements []Element, offset Mark) []Element {
	if m := c.tenseMark(); m != 0 && (m != Imperative || offset == 0) {
		elements = append(elements, m+offset)
	}
	if c.Negated {
		elements = append(elements, Not+offset)
	}
	return elements
}

func (a Aspect) appendEach(elements []Element) []Element {
	for one := Perfect; one != 0; one <<= 1 {
		if a&one != 0 {
			elements = append(elements, one)
		}
	}
	return elements
}

// wellFormed drops whatever Compose would leave over, so that generation meets
// only well-typed values.
func (c Complex) wellFormed() Complex {
	c, _ = c.Add()
	return c.withHead(c.Head())
}
