package verb

import (
	"cmp"

	"tenserank/tense"
	"tenserank/verb/internal/de"
)

// German returns the complex's German words, in the order of a main or a
// subordinate clause: "hat sich erhöht", "sich erhöht hat". The equivalent is the
// transitive, intransitive or reflexive one (rules R1 to R4), and its perfect
// takes "haben" or "sein" (R5). German has no progressive.
//
// A root that the table lacks stands in angle brackets, and known is false.
func (r *Roots) German(c Complex, subject Person, subordinate bool) (words string, known bool) {
	return r.german(c, usage{}, subject, subordinate)
}

// German is [Roots.German] for a group in its sentence. The preposition, the
// object and the subject choose the root's sense, and a participle stays one.
func (g Group) German(roots *Roots) (words string, known bool) {
	if g.Root == "thank" && !g.HasSubject {
		g.Subject = FirstSingular // "thank you" leaves out the "I"
	}
	return roots.german(g.Complex, g.usage(), g.Subject, g.Subordinate)
}

func (r *Roots) german(c Complex, u usage, subject Person, subordinate bool) (words string, known bool) {
	c = c.withUsage(u)
	root, err := de.Parse(r.equivalent(&c, u.cues, germanColumn))
	if err != nil {
		root = de.Unknown(unknownRoot(c.Root))
	}
	chain := germanChain(c, u, root)
	return chain.Words(de.Person(min(subject, ThirdPlural)), subordinate), err == nil || c.Root == ""
}

// germanForms gives the form of the outermost verb.
var germanForms = map[Mark]de.Form{
	Present: de.Present, Past: de.Past, Future: de.Present, Conditional: de.PastSubjunctive, Imperative: de.Imperative,
}

// germanRoles gives that form in a group that is not finite.
var germanRoles = map[role]de.Form{
	bareInfinitive: de.Infinitive, verbalNoun: de.Noun,
	presentParticiple: de.PresentParticiple, adverbialParticiple: de.PresentParticiple,
	pastParticiple: de.PresentParticiple, // of an active equivalent: "based" is "basierend"
}

func germanChain(c Complex, u usage, root de.Verb) *de.Chain {
	mark := c.Head().tenseMark()
	chain := &de.Chain{Form: cmp.Or(germanForms[mark], germanRoles[u.role])}
	if u.role == pastParticiple && c.Voice == Passive {
		chain.Form, c.Voice = de.Participle, Active
	}
	if mark == Future {
		chain.Add(de.Werden, de.Infinitive)
	}
	if c.External.Modality != 0 {
		addGermanModality(chain, c)
	}
	if c.Negated {
		chain.AddAdverb("nicht")
	}
	chain.Perfect = chain.Perfect || c.Aspect&Perfect != 0
	if c.Able {
		chain.Add(de.Können, de.Infinitive)
	}
	if c.Aspect&Inchoative != 0 {
		chain.AddWithClause(de.Beginnen)
	}
	if c.Aspect&Terminative != 0 && u.finished {
		chain.AddAdverb("zu Ende")
	} else if c.Aspect&Terminative != 0 {
		chain.AddWithClause(de.Aufhören)
	}
	if c.Aspect&Iterative != 0 {
		chain.AddAdverb("immer wieder")
	}
	if c.Voice == Passive {
		chain.Add(de.Werden, de.Participle)
	}
	if c.Root != "" {
		chain.Add(root, de.Infinitive)
	} else if chain.NeedsVerb() {
		chain.Add(de.Tun, de.Infinitive)
	}
	return chain
}

// germanModals gives the verb of a modality, and that of the modality over a
// negation. A "nicht" negates the modal verb, so "must not" is "darf nicht".
var germanModals = map[Modality]struct{ plain, overNot de.Verb }{
	Possible:  {plain: de.Können},
	Certain:   {de.Müssen, de.Können},
	Permitted: {de.Dürfen, de.Müssen},
	Obliged:   {de.Müssen, de.Dürfen},
	Advisable: {de.Sollen, de.Sollen},
	Hearsay:   {de.Sollen, de.Sollen},
}

func addGermanModality(chain *de.Chain, c Complex) {
	modality := c.External.Modality
	if modality == Advisable && chain.Form == de.Present || modality == Possible && chain.Form == de.Past {
		chain.Form = de.PastSubjunctive // sollte, könnte
	}
	if c.External.Negated {
		chain.AddAdverb("nicht")
	}
	switch overNot := c.Negated && !c.External.Negated; {
	case modality == Seem:
		chain.Add(de.Scheinen, de.ZuInfinitive)
	case overNot && modality == Possible:
		chain.AddAdverb("vielleicht")
	case overNot:
		chain.Add(germanModals[modality].overNot, de.Infinitive)
	default:
		chain.Add(germanModals[modality].plain, de.Infinitive)
	}
	chain.Perfect = c.Tense == tense.Past
}
