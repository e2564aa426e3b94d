// Package verb takes verb groups apart and builds them again, around one value
// that belongs to no language: the Complex.
//
// Analyse finds the groups of an English sentence. A Complex is generated in
// English, German or Japanese, and a Group is rewritten in place. The types of
// the elements and the Japanese follow Tojo (1990); transitivity and the German
// follow rules R1 to R6 of IBM Germany's system of 1969. See docs/verbs.md.
package verb

import (
	"fmt"
	"strings"

	"tenserank/tense"
)

// Complex is a verb with its auxiliaries. From the outside in, its parts nest as
//
//	External.Cap(External.Modality(Cap(Perfect(Able(Progressive(
//	    Inchoative(Terminative(Iterative(Voice(Root))))))))))
//
// The zero value of each part means that it is absent.
type Complex struct {
	// Root is named by its English lemma, with any particle: "swim", "give up".
	// It is empty in an elliptical group such as "she has not".
	Root string
	// Cap is the internal tense and negation. Under an external modality, the
	// tense is relative to that of the modality.
	Cap
	Aspect     Aspect
	Voice      Voice
	Able       bool // the internal modality: "can", "be able to"
	Transitive bool // the root has an object; a passive always counts as having one
	External   External
}

// Cap is what the head of a complex carries: tense and negation. Without a
// tense, a complex is not finite.
type Cap struct {
	Tense       tense.Tense
	Conditional bool // "would", the future as seen from the past; Tense is Past
	Imperative  bool // a command; Tense is Unknown
	Negated     bool
}

// External is a modality with a tense and a negation of its own. "Don't have to
// play" is negated here, and "must not play" in the Complex's own Cap.
type External struct {
	Modality Modality
	Cap
}

// Aspect is a set of aspects.
type Aspect uint8

// The aspects.
const (
	Perfect     Aspect = 1 << iota // has swum
	Progressive                    // is swimming
	Inchoative                     // begins to swim
	Terminative                    // stops swimming
	Iterative                      // keeps swimming
)

// String returns the names of the aspects with spaces between them.
func (a Aspect) String() string {
	var names []string
	for i, name := range [...]string{"perfect", "progressive", "inchoative", "terminative", "iterative"} {
		if a&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	return strings.Join(names, " ")
}

// Voice is active or passive.
type Voice uint8

// The voices.
const (
	Active Voice = iota
	Passive
)

// String returns "active" or "passive".
func (v Voice) String() string { return nameOf(v, "active", "passive") }

// Modality is an external modality. The zero value is none.
type Modality uint8

// The external modalities.
const (
	Possible  Modality = iota + 1 // epistemic possibility: may, might
	Certain                       // epistemic necessity: must, is bound to
	Permitted                     // deontic possibility: may, is allowed to
	Obliged                       // deontic necessity: must, has to
	Advisable                     // should, ought to, is supposed to
	Hearsay                       // is said to
	Seem                          // seems to, appears to
)

// String returns the modality's name in lower case.
func (m Modality) String() string {
	return nameOf(m, "none", "possible", "certain", "permitted", "obliged", "advisable", "hearsay", "seem")
}

// Person is the person and number of a subject.
type Person uint8

// The persons. The zero value is the commonest.
const (
	ThirdSingular Person = iota
	FirstSingular
	SecondSingular
	FirstPlural
	SecondPlural
	ThirdPlural
)

// String returns an abbreviation such as "3sg".
func (p Person) String() string { return nameOf(p, "3sg", "1sg", "2sg", "1pl", "2pl", "3pl") }

func nameOf[T ~uint8](value T, names ...string) string {
	if int(value) >= len(names) {
		return fmt.Sprintf("%T(%d)", value, uint8(value))
	}
	return names[value]
}

// Head returns the cap of the outermost verb, the finite one if there is any.
// An external modality without a tense, over a tensed verb, is in the present.
func (c Complex) Head() Cap {
	if c.External.Modality == 0 {
		return c.Cap
	}
	head := c.External.Cap
	if head.Tense == tense.Unknown && c.Tense != tense.Unknown {
		head.Tense = tense.Present
	}
	return head
}

// In returns the complex with its outermost verb in tense t, and not conditional.
func (c Complex) In(t tense.Tense) Complex {
	return c.withHead(Cap{Tense: t, Negated: c.Head().Negated})
}

func (c Complex) withHead(head Cap) Complex {
	if c.External.Modality == 0 {
		c.Cap = head
	} else {
		c.External.Cap = head
	}
	return c
}

// String returns the elements as nested functions, such as
// "present(seem(past(progressive(swim))))".
func (c Complex) String() string {
	elements := c.Elements()
	var names []string
	for _, e := range elements {
		names = append(names, strings.TrimPrefix(e.String(), "external "))
	}
	if c.Root == "" {
		names = append(names, "")
	}
	return strings.Join(names, "(") + strings.Repeat(")", len(names)-1)
}
