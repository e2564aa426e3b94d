package main

import (
	"slices"
	"strings"

	"tenserank/tagger/internal/pos"
)

// The rewritings below may change their argument, and return nil if it does not suit them.

// attribute makes a statement into reported speech: "..., she said."
func (g *augmenter) attribute(e example) example {
	main, last := e.main(), len(e)-1
	if main < 1 || e[last].form != "." || slices.ContainsFunc(e, func(w word) bool {
		return w.tag == pos.OpenQuote || w.tag == pos.CloseQuote || w.form == "said"
	}) {
		return nil
	}
	e[main].main, e[last] = false, word{form: ",", tag: pos.Comma}
	if g.random.IntN(3) == 0 {
		e = slices.Concat(example{{form: `"`, tag: pos.OpenQuote}}, e, example{{form: `"`, tag: pos.CloseQuote}})
	}
	return append(e, pick(g.random, g.attributions)...)
}

// interpose puts an apposition or a relative clause between subject and verb.
func (g *augmenter) interpose(e example) example {
	main := e.main()
	if main < 1 || !e[main-1].tag.Noun() || pos.Auxiliary(e[main].form) && g.random.IntN(4) > 0 {
		return nil
	}
	return slices.Insert(e, main, pick(g.random, g.asides)...)
}

// interrupt puts a comment clause into a statement, and the main verb stays: "The cause, she said, is unknown."
func (g *augmenter) interrupt(e example) example {
	main, comment := e.main(), slices.Clone(pick(g.random, g.attributions))
	if main < 1 || len(comment) > 5 || hasTense(e[:main]) && e[0].tag != pos.IN {
		return nil
	}
	comment[comment.main()].main, comment[len(comment)-1] = false, comma[0]
	if at := slices.Index(e[:main], comma[0]); at > 0 {
		return slices.Insert(e, at+1, comment...)
	}
	if !e[main-1].tag.Noun() {
		return nil
	}
	return slices.Insert(e, main, slices.Concat(comma, comment)...)
}

// subordinate joins a short statement to another sentence or to a command: "If it rains, stay at home."
func (g *augmenter) subordinate(e example) example {
	main, last := e.main(), len(e)-1
	opensWithSubject := pos.NN <= e[0].tag && e[0].tag <= pos.EX
	if main < 1 || last > 12 || e[last].form != "." || !opensWithSubject || slices.Contains(e, comma[0]) {
		return nil
	}
	e[main].main = false
	clause := slices.Concat(g.listed("subordinator", pos.IN), e[:last].uncapitalised())
	matrix := pick(g.random, g.gold)
	if g.random.IntN(2) == 0 {
		matrix = slices.Concat(g.series(pos.VB), stop)
	}
	end := len(matrix) - 1
	switch {
	case end > 12 || matrix[end].form != "." || matrix[0].tag > pos.EX || matrix.main() < 0 && matrix[0].tag != pos.VB:
		return nil
	case g.random.IntN(3) > 0:
		return capitalised(clause, pick(g.random, []example{comma, comma, comma, nil}), matrix.uncapitalised())
	case matrix[0].tag == pos.VB && g.random.IntN(2) == 0:
		return capitalised(pick(g.random, g.clauseCommands), clause[1:], stop)
	}
	return capitalised(matrix[:end], clause, stop)
}

// contract writes "is" or "has" after a noun as 's, unless a noun phrase follows.
func contract(e example) example {
	i := e.main()
	if i < 1 || i+1 == len(e) || len(e) > 16 || e[i].tag != pos.VBZ || !e[i-1].tag.Noun() || !isComplement(e[i], e[i+1:]) {
		return nil
	}
	e[i].form = "'s"
	return e
}

// core returns a sentence's subject, main verb and first complements.
func (g *augmenter) core(e example) example {
	main := e.main()
	if main < 1 || main > 6 || main+1 == len(e) || hasTense(e[:main]) || e[main].form == "said" ||
		slices.ContainsFunc(e[:main], func(w word) bool { return w.tag >= pos.Comma }) || !e[main-1].tag.Noun() {
		return nil
	}
	if next := e[main+1].tag; next == pos.Stop || next == pos.IN && g.random.IntN(3) == 0 {
		return e[:main+1]
	}
	end := main + 1
	for end < len(e) && e[end].tag < pos.CC && !e[end].tag.Finite() && (end < main+4 || e[end].tag != pos.IN) {
		end++
	}
	if end == len(e) || e[end].tag.Finite() || !e[end-1].tag.Noun() {
		return nil
	}
	return e[:end]
}

// shorten cuts a sentence whose verb has no object down to a short one: "The mill closed in May."
func (g *augmenter) shorten(e example) example {
	e = g.core(e)
	main := e.main()
	if main < 0 || g.verbs.of(e[main]) == nil || main+1 < len(e) && e[main+1].tag < pos.RB {
		return nil
	}
	return slices.Concat(e, stop)
}

// headline cuts a sentence down to a headline.
func (g *augmenter) headline(e example) example {
	e = g.core(e)
	if e == nil {
		return nil
	}
	main := e.main()
	switch verb := &e[main]; {
	case (verb.form == "was" || verb.form == "were") && len(e) > main+1 && e[main+1].tag == pos.VBN:
		e = slices.Delete(e, main, main+1)
	case verb.form == "will" && g.random.IntN(2) == 0:
		*verb = word{form: "to", tag: pos.TO}
	case pos.Auxiliary(verb.form) || verb.tag == pos.MD:
		return nil
	case verb.tag == pos.VBD:
		e = g.verbs.inPresent(e)
		if e == nil {
			return nil
		}
	}
	if g.random.IntN(12) == 0 {
		e = append(slices.Insert(e, main, word{form: "‘", tag: pos.OpenQuote}), word{form: "’", tag: pos.CloseQuote})
	}
	return slices.DeleteFunc(e, isArticle)
}

func isArticle(w word) bool {
	return w.tag == pos.DT && slices.Contains([]string{"a", "an", "the"}, strings.ToLower(w.form))
}

func precedesNoun(w word) bool {
	return isArticle(w) || w.tag == pos.PRPS || w.tag == pos.POS || w.tag == pos.JJ
}

// misuseModal puts a noun that is spelled like a modal in the place of another.
func (g *augmenter) misuseModal(e example) example {
	i := g.random.IntN(len(e))
	switch {
	case len(e) > 2 && e[0].tag == pos.NNP && e[1].tag == pos.NNP && e.main() == 2:
		e[0].form = "Will"
	case i == 0 || i+1 == len(e):
		return nil
	case e[i].tag == pos.NN && !e[i+1].tag.Noun() && precedesNoun(e[i-1]):
		e[i].form = g.listed("modal-noun", pos.NN)[0].form
	case e[i].tag == pos.NNP && e[i-1].tag == pos.NNP && e[i+1].tag.Finite():
		e[i].form = "May"
	case e[i].tag == pos.NNP && !e[i-1].tag.Noun() && e[i+1].tag == pos.NNP && !isArticle(e[i-1]) && g.random.IntN(4) == 0:
		e[i].form = "Will"
	default:
		return nil
	}
	return e
}

// garble makes a decoder's mistakes: it leaves words untranslated, drops and adds function words, breaks agreement,
// and keeps a foreign word order.
func (g *augmenter) garble(e example) example {
	main := e.main()
	if main < 0 || len(e) < 6 {
		return nil
	}
	if main > 1 && e[main-1].tag.Noun() && g.random.IntN(6) == 0 {
		start := e.phraseStart(main - 1)
		e = slices.Concat(e[:start], e[main:main+1], e[start:main], e[main+1:]) // the verb before its subject
	}
	var out example
	for i, w := range e {
		switch {
		case (w.tag.Noun() || w.tag == pos.JJ || w.tag == pos.VBN && i > main) && g.random.IntN(6) == 0:
			w.form, w.tag = g.untranslated(), pos.NN
		case w.tag == pos.NNS && len(w.form) > 1 && g.random.IntN(4) == 0:
			w.form = strings.TrimSuffix(w.form, "s")
		case isArticle(w) && g.random.IntN(4) == 0, w.tag == pos.IN && !hasTense(e[i:]) && g.random.IntN(8) == 0:
			continue
		}
		out = append(out, w)
		if w.tag.Noun() {
			out = append(out, g.maybe(25, comma)...)
			out = append(out, g.maybe(25, example{{form: g.untranslated(), tag: pos.NN}})...)
		}
	}
	return out
}

// untranslated returns a word in another script, or a made-up German one.
func (g *augmenter) untranslated() string {
	if g.random.IntN(2) == 0 {
		return "名词"
	}
	return g.listed("german-stem", pos.NN)[0].form + g.listed("german-ending", pos.NN)[0].form
}
