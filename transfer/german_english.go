package transfer

import (
	"strings"

	"tenserank/tense"
	"tenserank/transfer/internal/german"
	"tenserank/verb"
)

// English returns the English verb form, such as "will not have arrived". It
// reports false if the table lacks the root, and then the German infinitive
// stands in angle brackets for it: "will not have <eintrudeln>".
func (v GermanVerb) English(roots *verb.Roots) (form string, known bool) {
	c := v.clause
	if c == nil {
		return "", false
	}
	root, known := englishRoot(c, roots)
	if !known {
		root = placeholder
	}
	inner := verb.Complex{Root: root, Transitive: c.Object}
	if c.Passive {
		inner.Voice = verb.Passive
	}
	head := verb.Cap{Tense: v.Tense, Conditional: v.would, Negated: c.Negated, Imperative: c.Mood == german.Imperative}
	switch {
	case c.Modal != "" && !head.Imperative:
		form = v.withModal(head, inner)
	default:
		inner.Cap, inner.Aspect = head, v.Aspect
		form = inner.English(personOf(c))
	}
	if i := strings.Index(form, placeholder); !known && i >= 0 {
		form = form[:i] + "<" + c.Root + ">"
	}
	return strings.TrimSpace(form), known
}

// placeholder stands for a root that is not known. Its forms all begin with it.
const placeholder = "xx"

func englishRoot(c *german.Clause, roots *verb.Roots) (string, bool) {
	switch {
	case c.Root == "": // a modal on its own
		return "", true
	case c.Root == "geben" && c.Class.Has(german.Stative): // es gibt
		return "be", true
	case c.Reflexive:
		return roots.FromGerman("sich " + c.Root)
	}
	return roots.FromGerman(c.Root)
}

// englishModal is what a German modal becomes: an English modal in the simple
// present and in the conditional if there is one, and otherwise a verb with "to".
type englishModal struct{ present, conditional, verb, adjective string }

func modalOf(lemma string) englishModal {
	switch lemma {
	case "können":
		return englishModal{"can", "could", "be", " able"}
	case "müssen":
		return englishModal{"must", "", "have", ""}
	case "dürfen":
		return englishModal{"may", "", "be", " allowed"}
	case "sollen":
		return englishModal{"should", "should", "be", " supposed"}
	case "mögen":
		return englishModal{"may", "", "like", ""}
	}
	return englishModal{verb: "want"}
}

func (v GermanVerb) withModal(head verb.Cap, inner verb.Complex) string {
	c, m := v.clause, modalOf(v.clause.Modal)
	if c.ModalPerfect {
		inner.Aspect = verb.Perfect
	}
	word, subjunctive := "", c.Past && c.Mood == german.Subjunctive
	switch {
	case v.would, c.Modal == "sollen" && c.Past && v.Tense == tense.Present:
		word = m.conditional
	case (c.Modal == "dürfen" || c.Modal == "müssen") && subjunctive && v.Tense == tense.Present:
		word = "should"
	case c.Modal == "mögen" && subjunctive:
		m = modalOf("wollen")
	case v.Aspect != 0, c.Modal == "müssen" && c.Negated, c.Modal == "mögen" && c.Root == "":
	case v.Tense == tense.Present:
		word = m.present
	case v.Tense == tense.Past && c.Modal == "können":
		word = m.conditional
	}
	if word == "" {
		outer := verb.Complex{Root: m.verb, Cap: head, Aspect: v.Aspect}.English(personOf(c)) + m.adjective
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
	inner.Aspect |= v.Aspect // hätte kommen können: could have come
	return word + " " + bareInfinitive(inner)
}

func bareInfinitive(c verb.Complex) string {
	return strings.TrimPrefix(c.English(verb.ThirdSingular), "to ")
}

func personOf(c *german.Clause) verb.Person {
	if c.Plural {
		return [...]verb.Person{verb.FirstPlural, verb.SecondPlural, verb.ThirdPlural}[c.Person-1]
	}
	return [...]verb.Person{verb.FirstSingular, verb.SecondSingular, verb.ThirdSingular}[c.Person-1]
}
