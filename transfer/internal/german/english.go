package german

import (
	"strings"

	"tenserank/tense"
	"tenserank/verb"
)

// English returns the verb form that the clause's Ruling calls for. A root that
// the table lacks stands in angle brackets, and known is false.
func (c *Clause) English(roots *verb.Roots) (form string, known bool) {
	root, known := englishRoot(c, roots)
	if !known {
		root = placeholder
	}
	inner := verb.Complex{Root: root, Transitive: c.Object}
	if c.Passive {
		inner.Voice = verb.Passive
	}
	r := c.Ruling
	head := verb.Cap{Tense: r.Tense, Conditional: r.Would, Negated: c.Negated, Imperative: c.Mood == Imperative}
	switch {
	case c.Modal != "" && !head.Imperative:
		form = c.withModal(head, inner)
	case c.SeinZu:
		form = verb.Complex{Root: "be", Cap: head, Aspect: r.Aspect}.English(personOf(c)) + " to " + bareInfinitive(inner)
	default:
		inner.Cap, inner.Aspect = head, r.Aspect
		form = inner.English(personOf(c))
	}
	if i := strings.Index(form, placeholder); !known && i >= 0 {
		form = form[:i] + "<" + c.Root + ">"
	}
	return strings.TrimSpace(form), known
}

// placeholder stands for a root that is not known. Its forms all begin with it.
const placeholder = "xx"

func englishRoot(c *Clause, roots *verb.Roots) (string, bool) {
	switch {
	case c.Root == "": // a modal on its own
		return "", true
	case c.Existential:
		return "be", true
	case c.Reflexive:
		return roots.FromGerman("sich " + c.Root)
	}
	return roots.FromGerman(c.Root)
}

// englishModal is what a German modal becomes: an English modal in the simple
// present and in the conditional if there is one, and otherwise a verb with "to".
type englishModal struct{ present, conditional, verb, adjective string }

var englishModals = map[string]englishModal{
	"können": {present: "can", conditional: "could", verb: "be", adjective: " able"},
	"müssen": {present: "must", verb: "have"},
	"dürfen": {present: "may", verb: "be", adjective: " allowed"},
	"sollen": {present: "should", conditional: "should", verb: "be", adjective: " supposed"},
	"mögen":  {present: "may", verb: "like"},
	"wollen": {verb: "want"},
}

// modalWord returns the English modal, or "" where a verb with "to" is needed.
func (c *Clause) modalWord() (word string, m englishModal) {
	m, r := englishModals[c.Modal], c.Ruling
	subjunctive := c.Past && c.Mood == Subjunctive
	switch {
	case r.Would, c.Modal == "sollen" && c.Past && r.Tense == tense.Present:
		return m.conditional, m
	case (c.Modal == "dürfen" || c.Modal == "müssen") && subjunctive && r.Tense == tense.Present:
		return "should", m
	case c.Modal == "mögen" && subjunctive:
		return "", englishModals["wollen"]
	case r.Aspect != 0, c.Modal == "müssen" && c.Negated, c.Modal == "mögen" && c.Root == "":
		return "", m
	case r.Tense == tense.Present:
		return m.present, m
	case r.Tense == tense.Past && c.Modal == "können":
		return m.conditional, m
	}
	return "", m
}

func (c *Clause) withModal(head verb.Cap, inner verb.Complex) string {
	if c.ModalPerfect {
		inner.Aspect = verb.Perfect
	}
	word, m := c.modalWord()
	if word == "" {
		outer := verb.Complex{Root: m.verb, Cap: head, Aspect: c.Ruling.Aspect}.English(personOf(c)) + m.adjective
		switch {
		case inner.Root != "":
			return outer + " to " + bareInfinitive(inner)
		case c.Object:
			return outer
		}
		return outer + " to"
	}
	if c.Negated && word == "can" {
		word = "cannot"
	} else if c.Negated {
		word += " not"
	}
	if inner.Root == "" {
		return word
	}
	inner.Aspect |= c.Ruling.Aspect // hätte kommen können: could have come
	return word + " " + bareInfinitive(inner)
}

func bareInfinitive(c verb.Complex) string {
	return strings.TrimPrefix(c.English(verb.ThirdSingular), "to ")
}

func personOf(c *Clause) verb.Person {
	if c.Plural || c.ManyExist {
		return [...]verb.Person{verb.FirstPlural, verb.SecondPlural, verb.ThirdPlural}[c.Person-1]
	}
	return [...]verb.Person{verb.FirstSingular, verb.SecondSingular, verb.ThirdSingular}[c.Person-1]
}
