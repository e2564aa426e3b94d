package main

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tenserank/tagger/internal/pos"
)

// The treebanks and the news have few of the short sentences of chat, subtitles and fiction. This file builds them
// from phrases of labelled sentences. They need not make sense, and their tags are right by construction.

// listed returns a random word of a list, with a tag.
func (g *augmenter) listed(list string, tag pos.Tag) example {
	return example{{form: pick(g.random, sortedLists[list]), tag: tag}}
}

// maybe returns e one time in n, and else nothing.
func (g *augmenter) maybe(n int, e example) example {
	if g.random.IntN(n) > 0 {
		return nil
	}
	return e
}

var (
	comma    = example{{form: ",", tag: pos.Comma}}
	and      = example{{form: "and", tag: pos.CC}}
	not      = example{{form: "n't", tag: pos.RB}}
	stop     = example{{form: ".", tag: pos.Stop}}
	question = example{{form: "?", tag: pos.Stop}}
)

// capitalised joins phrases and gives the first word a capital.
func capitalised(parts ...example) example {
	e := slices.Concat(parts...)
	first, size := utf8.DecodeRuneInString(e[0].form)
	e[0].form = string(unicode.ToUpper(first)) + e[0].form[size:]
	return e
}

// uncapitalised returns a sentence as it is written inside another.
func (e example) uncapitalised() example {
	e = slices.Clone(e)
	if e[0].tag != pos.NNP && e[0].form != "I" {
		e[0].form = strings.ToLower(e[0].form)
	}
	return e
}

// sentence is as capitalised, and makes the first tense verb the main one.
func sentence(parts ...example) example {
	e := capitalised(parts...)
	if first := slices.IndexFunc(e, func(w word) bool { return w.tag.Finite() }); first >= 0 {
		e[first].main = true
	}
	return e
}

// subject returns a pronoun or a noun phrase, and the tag of a present verb that agrees with it.
func (g *augmenter) subject() (example, pos.Tag) {
	e := pick(g.random, g.nouns)
	switch n := g.random.IntN(20); {
	case n < 7:
		e = g.listed("pronoun", pos.PRP)
	case n < 8:
		e = pick(g.random, g.compounds)
	case n < 9:
		return pick(g.random, g.participles), pos.VBP
	}
	if last := e[len(e)-1]; last.tag == pos.NN && e[0].tag != pos.DT && e[0].tag != pos.PRPS && g.random.IntN(4) > 0 {
		e = slices.Concat(example{{form: "the", tag: pos.DT}}, e)
	}
	return e, e.subjectTag()
}

// predicate returns a verb with a tag, and its complements. Now and then the verb is swapped for an irregular one.
func (g *augmenter) predicate(tag pos.Tag) example {
	p := pick(g.random, g.predicates)
	if g.random.IntN(8) == 0 && (len(p.rest) > 0 && p.rest[0].tag == pos.DT || g.random.IntN(3) == 0) {
		p.verb = pick(g.random, g.verbs.irregular)
	}
	if tag == pos.VBP && p.verb.base == p.verb.past {
		return g.predicate(tag)
	}
	return slices.Concat(example{p.verb.inflect(tag)}, p.rest)
}

// complement returns what may follow "is" or "has". An adjective or a participle often stands alone.
func (g *augmenter) complement() example {
	tag := pick(g.random, []pos.Tag{pos.JJ, pos.JJ, pos.VBG, pos.VBG, pos.VBN, pos.VBN, pos.IN, pos.RB, pos.DT})
	e := pick(g.random, g.complements[tag])
	if tag <= pos.JJ && g.random.IntN(3) == 0 {
		e = e[:1]
	}
	return slices.Concat(e, g.maybe(6, g.listed("time", pos.RB)))
}

// series returns one to three predicates with the same tag: "turn, grab my coat, and run".
func (g *augmenter) series(tag pos.Tag) example {
	e := g.predicate(tag)
	adverb := g.maybe(8, g.listed("adverb", pos.RB))
	switch g.random.IntN(10) {
	case 0, 1:
		return slices.Concat(e, g.maybe(5, comma), and, adverb, g.predicate(tag))
	case 2, 3:
		return slices.Concat(e, comma, g.predicate(tag), g.maybe(2, comma), and, adverb, g.predicate(tag))
	case 4:
		return slices.Concat(e, g.maybe(2, slices.Concat(comma, example{{form: "then", tag: pos.RB}}, g.predicate(tag))))
	}
	return e
}

// clause returns a subject with predicates in the past, in the present, or under a modal.
func (g *augmenter) clause() example {
	subject, tag := g.subject()
	verbs := g.maybe(12, g.listed("adverb", pos.RB))
	switch n := g.random.IntN(20); {
	case n < 8:
		tag = pos.VBD
	case n < 10:
		verbs, tag = g.modal(), pos.VB
	case n < 11:
		verbs, tag = example{g.verbs.byForm[g.listed("catenative", 0)[0].form].inflect(tag), {form: "to", tag: pos.TO}}, pos.VB
	}
	return slices.Concat(subject, verbs, g.series(tag))
}

func (g *augmenter) modal() example {
	if g.random.IntN(3) == 0 {
		return slices.Concat(g.listed("negated-modal", pos.MD), not)
	}
	return g.listed("modal", pos.MD)
}

// statement returns one clause, or two: "The shop closed at six."
func (g *augmenter) statement() example {
	switch g.random.IntN(16) {
	case 0:
		return sentence(g.clause(), g.listed("subordinator", pos.IN), g.clause(), stop)
	case 1:
		return sentence(g.listed("interjection", pos.UH), g.maybe(2, comma), g.clause(), stop)
	}
	return sentence(g.clause(), stop)
}

// actions returns a series in the present whose last verb has little or nothing after it: "I nod, then walk away."
func (g *augmenter) actions() example {
	subject := g.listed("pronoun", pos.PRP)
	tag := subject.subjectTag()
	first, second, last := g.predicate(tag), g.predicate(tag), g.predicate(tag)
	if len(first) > 3 || len(last) > 2 || len(last) == 2 && last[1].tag < pos.RB {
		return nil
	}
	second = second[:pick(g.random, []int{1, len(second)})]
	switch g.random.IntN(4) {
	case 0:
		return sentence(subject, first, comma, example{{form: "then", tag: pos.RB}}, last, stop)
	case 1:
		return sentence(subject, first, and, last, stop)
	}
	return sentence(subject, first, comma, second, g.maybe(2, comma), and, last, stop)
}

// intransitive returns a statement whose past tense could be a participle: "The shop closed at six"
func (g *augmenter) intransitive() example {
	subject, p := pick(g.random, g.nouns), pick(g.random, g.predicates)
	hasObjectOrAgent := len(p.rest) > 0 && (p.rest[0].tag < pos.RB || p.rest[0].form == "by")
	if subject[0].tag != pos.DT && subject[0].tag != pos.PRPS || hasObjectOrAgent {
		return nil
	}
	return sentence(subject, example{p.verb.inflect(pos.VBD)}, p.rest, g.maybe(2, stop))
}

// command returns an imperative, often after an interjection: "Okay don't touch that."
func (g *augmenter) command() example {
	opening := slices.Concat(g.listed("interjection", pos.UH), g.maybe(4, comma))
	negation := g.maybe(4, slices.Concat(example{{form: "do", tag: pos.VB}}, not))
	return sentence(g.maybe(4, g.listed("interjection", pos.UH)), g.maybe(2, opening), negation, g.series(pos.VB), stop)
}

// contraction returns a sentence with 's or 'd: "Dinner's ready."
func (g *augmenter) contraction() example {
	subject, tag := g.subject()
	rest := g.complement()
	switch {
	case tag == pos.VBZ && g.random.IntN(6) > 0:
		return sentence(subject, example{{form: "'s", tag: pos.VBZ}}, rest, stop)
	case rest[0].tag == pos.VBN:
		return sentence(subject, example{{form: "'d", tag: pos.VBD}}, g.maybe(4, g.listed("adverb", pos.RB)), rest, stop)
	case g.random.IntN(3) == 0:
		return sentence(subject, example{{form: "'d", tag: pos.MD}}, g.predicate(pos.VB), stop)
	}
	return nil
}

// question returns a question with do, a modal or be: "When does the shop open?"
func (g *augmenter) question() example {
	subject, tag := g.subject()
	wh, rest := g.maybe(2, g.listed("wh", pos.WRB)), g.predicate(pos.VB)
	verb := (&paradigm{"do", "does", "did"}).inflect(pick(g.random, []pos.Tag{tag, pos.VBD}))
	switch g.random.IntN(5) {
	case 0:
		verb = g.listed("modal", pos.MD)[0]
	case 1, 2:
		verb, rest = (&paradigm{"are", "is", "was"}).inflect(verb.tag), g.complement()
	}
	if verb.tag == pos.VBZ && wh != nil && g.random.IntN(3) == 0 {
		verb.form = "'s"
	}
	return sentence(wh, example{verb}, subject, rest, question)
}

// title returns a noun phrase alone, which has no tense: "Cheap train fares from Leeds"
func (g *augmenter) title() example {
	e := pick(g.random, g.titles)
	if len(e) > 1 && isArticle(e[0]) && g.random.IntN(3) > 0 {
		e = e[1:]
	}
	return sentence(e, g.maybe(5, stop))
}

// ambiguousTitle returns a noun phrase that looks like a clause: "Bus times for Sunday", "The dog's dinner"
func (g *augmenter) ambiguousTitle() example {
	other := pick(g.random, g.titles)
	if isArticle(other[0]) {
		other = other[1:]
	}
	switch g.random.IntN(10) {
	case 0, 1, 2:
		owner := pick(g.random, g.nouns)
		if other[0].tag > pos.JJS || owner.subjectTag() != pos.VBZ {
			return nil
		}
		return sentence(owner, example{{form: "'s", tag: pos.POS}}, other, g.maybe(2, stop))
	case 3:
		return sentence(pick(g.random, g.premodified))
	case 4:
		return sentence(slices.DeleteFunc(slices.Clone(pick(g.random, g.participles)), isArticle))
	}
	e := pick(g.random, g.compounds)
	if e[0].tag == pos.DT || e[0].tag == pos.PRPS {
		e = e[1:]
	}
	preposition := slices.IndexFunc(other, func(w word) bool { return w.tag == pos.IN })
	switch {
	case preposition > 0:
		return sentence(e, other[preposition:])
	case g.random.IntN(4) == 0:
		return sentence(e, and, pick(g.random, g.compounds)[1:])
	}
	return g.maybe(2, sentence(e))
}
