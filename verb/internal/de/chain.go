package de

import (
	"slices"
	"strings"
)

// The verbs that govern others.
var (
	Werden    = Verb{base: "werden", sein: true}
	Können    = Verb{base: "können"}
	Müssen    = Verb{base: "müssen"}
	Dürfen    = Verb{base: "dürfen"}
	Sollen    = Verb{base: "sollen"}
	Scheinen  = Verb{base: "scheinen"}
	Beginnen  = Verb{base: "beginnen"}
	Aufhören  = Verb{separable: "auf", base: "hören"}
	Tun       = Verb{base: "tun"}
	perfectOf = map[bool]Verb{false: {base: "haben"}, true: {base: "sein"}} // by Verb.sein
)

// pronouns holds the reflexive pronouns, by Verb.dative.
var pronouns = map[bool][]string{
	false: {"sich", "mich", "dich", "uns", "euch", "sich"},
	true:  {"sich", "mir", "dir", "uns", "euch", "sich"},
}

// Chain is a verb complex, built from the outside in.
type Chain struct {
	Form    Form // of the next verb
	Perfect bool // the next verb is in the perfect, and chooses its auxiliary

	outer  []clause // the clauses that govern the open one
	clause          // the open one
}

// clause is a finite or infinitival clause's verbs, outermost first, and the
// words of its middle field.
type clause struct {
	verbs     []inflected
	reflexive []string // the pronoun for each Person, or nil
	adverbs   []string
}

type inflected struct {
	Verb
	form Form
}

// Add puts a verb into the open clause, after the auxiliary of its perfect or
// its "würde". The next verb will have the form that this one governs.
func (ch *Chain) Add(v Verb, governs Form) {
	auxiliary := v.isModal() || v.base == "haben" || v.base == "sein" || v.base == "werden"
	switch {
	case ch.Perfect:
		ch.Perfect = false
		ch.Add(perfectOf[v.sein], Participle)
	case ch.Form == PastSubjunctive && !auxiliary:
		ch.Add(Werden, Infinitive)
	}
	if ch.Form == Noun && (v.before != "" || v.reflexive || v.base == "sein" || v.base == "haben" || ch.adverbs != nil) {
		ch.Form = ZuInfinitive // only a lone full verb makes a good noun
	}
	passive := ch.Form == Participle && (len(ch.verbs) == 0 || ch.verbs[len(ch.verbs)-1].Verb == Werden)
	if v.reflexive && !passive {
		ch.reflexive = pronouns[v.dative]
	}
	ch.verbs = append(ch.verbs, inflected{v, ch.Form})
	ch.Form = governs
}

// AddWithClause adds a verb that governs a clause with "zu", and opens that clause.
func (ch *Chain) AddWithClause(v Verb) {
	ch.Add(v, ZuInfinitive)
	ch.outer, ch.clause = append(ch.outer, ch.clause), clause{}
}

// AddAdverb puts a word into the middle field of the open clause.
func (ch *Chain) AddAdverb(word string) { ch.adverbs = append(ch.adverbs, word) }

// NeedsVerb reports whether the chain cannot end as it is.
func (ch *Chain) NeedsVerb() bool { return len(ch.verbs) == 0 || ch.Perfect }

// Words returns the chain in the order of a main or a subordinate clause.
func (ch *Chain) Words(subject Person, subordinate bool) string {
	var words []string
	clauses := append(ch.outer, ch.clause)
	if ch.verbs[len(ch.verbs)-1].impersonal && clauses[0].verbs[0].form >= Present {
		words, subject = []string{"es"}, thirdSingular
	}
	for i, c := range clauses {
		words = append(words, c.words(subject, subordinate || i > 0)...)
	}
	return strings.Join(words, " ")
}

// words puts the clause in order. The verbs stand at its end, innermost first
// (rule R6), but in a main clause the finite one leads and leaves its prefix behind.
func (c clause) words(p Person, verbLast bool) []string {
	var front, middle, cluster []string
	if c.reflexive != nil {
		middle = append(middle, c.reflexive[p])
	}
	middle = append(middle, c.adverbs...)
	doubleInfinitive := false
	for i, v := range slices.Backward(c.verbs) {
		word, governs := v.inflect(v.form, p), i+1 < len(c.verbs)
		modal := governs && v.isModal()
		switch {
		case modal && v.form == Participle:
			word = v.base // hat schwimmen können
		case governs && v.form == Participle && v.base == "werden":
			word = "worden"
		}
		switch finite := v.form >= Present; {
		case finite && (!verbLast || v.form == Imperative):
			front, cluster = append(front, word), append(cluster, v.before, v.separable)
		case finite && doubleInfinitive && (v.base == "haben" || v.base == "werden"):
			cluster = slices.Insert(cluster, 0, word) // weil er hat schwimmen können
		case finite:
			cluster = append(cluster, v.before, v.separable+word)
		default:
			cluster = append(cluster, v.before, word)
		}
		doubleInfinitive = doubleInfinitive || modal
	}
	return slices.DeleteFunc(slices.Concat(front, middle, cluster), func(w string) bool { return w == "" })
}
