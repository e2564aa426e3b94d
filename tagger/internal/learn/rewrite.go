package main

import (
	"math/rand/v2"
	"slices"
	"strings"

	"tenserank/tagger/internal/pos"
)

// The rewritings below may change their argument, and return nil if it does not suit them.

// attribute makes a statement into reported speech: "..., she said."
func (g *augmenter) attribute(r *rand.Rand, e example) example {
	main, last := e.main(), len(e)-1
	if main < 1 || e[last].form != "." || slices.ContainsFunc(e, func(w word) bool {
		return w.tag == pos.OpenQuote || w.tag == pos.CloseQuote || w.form == "said"
	}) {
		return nil
	}
	e[main].main, e[last] = false, word{form: ",", tag: pos.Comma}
	if r.IntN(3) == 0 {
		e = slices.Concat(example{{form: `"`, tag: pos.OpenQuote}}, e, example{{form: `"`, tag: pos.CloseQuote}})
	}
	return append(e, pick(r, g.tails)...)
}

// interpose puts an apposition or a relative clause between subject and verb.
func (g *augmenter) interpose(r *rand.Rand, e example) example {
	main := e.main()
	if main < 1 || !e[main-1].tag.Noun() || pos.Auxiliary(e[main].form) && r.IntN(4) > 0 {
		return nil
	}
	return slices.Insert(e, main, pick(r, g.asides)...)
}

// core returns a sentence's subject, main verb and first complements.
func core(r *rand.Rand, e example) example {
	main := e.main()
	if main < 1 || main > 6 || main+1 == len(e) || hasTense(e[:main]) || e[main].form == "said" ||
		slices.ContainsFunc(e[:main], func(w word) bool { return w.tag >= pos.Comma }) || !e[main-1].tag.Noun() {
		return nil
	}
	if next := e[main+1].tag; next == pos.Stop || next == pos.IN && r.IntN(3) == 0 {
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

// simplify cuts a sentence down to a short one: "The mill closed in May."
func simplify(r *rand.Rand, e example) example {
	if e = core(r, e); e == nil || pos.Auxiliary(e[e.main()].form) {
		return nil
	}
	if next := e.main() + 1; next < len(e) && e[next].tag != pos.IN && r.IntN(3) > 0 {
		return nil // verbs with an object are easy
	}
	return append(e, word{form: ".", tag: pos.Stop})
}

// headline cuts a sentence down to a headline.
func headline(r *rand.Rand, e example) example {
	if e = core(r, e); e == nil {
		return nil
	}
	main := e.main()
	switch verb := &e[main]; {
	case (verb.form == "was" || verb.form == "were") && len(e) > main+1 && e[main+1].tag == pos.VBN:
		e = slices.Delete(e, main, main+1)
	case verb.form == "will" && r.IntN(2) == 0:
		*verb = word{form: "to", tag: pos.TO}
	case pos.Auxiliary(verb.form) || verb.tag == pos.MD:
		return nil
	case verb.tag == pos.VBD:
		if e = inPresent(e); e == nil {
			return nil
		}
	}
	if r.IntN(12) == 0 {
		e = append(slices.Insert(e, main, word{form: "‘", tag: pos.OpenQuote}), word{form: "’", tag: pos.CloseQuote})
	}
	return slices.DeleteFunc(e, isArticle)
}

// shorten ends a sentence with the verbs of its main clause: "He is swimming."
func (g *augmenter) shorten(r *rand.Rand, e example) example {
	main := e.main()
	last := main
	for i := main + 1; i < len(e) && (e[i].tag.Class() != pos.None && !e[i].tag.Finite() || e[i].tag == pos.RB); i++ {
		if e[i].tag != pos.RB {
			last = i
		}
	}
	switch {
	case main > 6 || last+1 == len(e) || hasTense(e[:main]) || pos.Auxiliary(e[last].form) || e[last].form == "said":
		return nil
	case e[last].tag == pos.VBG:
		e[last].form = pick(r, g.gerunds)
	case e[last+1].tag != pos.IN && e[last+1].tag != pos.Stop || r.IntN(2) == 0:
		return nil
	}
	e = append(e[:last+1], word{form: ".", tag: pos.Stop})
	if present := inPresent(e); present != nil && r.IntN(3) == 0 {
		return present
	}
	return e
}

func isArticle(w word) bool {
	return w.tag == pos.DT && slices.Contains([]string{"a", "an", "the"}, strings.ToLower(w.form))
}

// modalNouns are the modals that are also nouns, the commonest twice.
var modalNouns = []string{"will", "will", "might", "can", "must"}

// misuseModal puts a noun that is spelled like a modal in the place of another.
func misuseModal(r *rand.Rand, e example) example {
	i := r.IntN(len(e))
	switch {
	case len(e) > 2 && e[0].tag == pos.NNP && e[1].tag == pos.NNP && e.main() == 2:
		e[0].form = "Will"
	case i == 0 || i+1 == len(e):
		return nil
	case e[i].tag == pos.NN && !e[i+1].tag.Noun() && (isArticle(e[i-1]) || slices.Contains([]pos.Tag{pos.PRPS, pos.POS, pos.JJ}, e[i-1].tag)):
		e[i].form = pick(r, modalNouns)
	case e[i].tag == pos.NNP && e[i-1].tag == pos.NNP && e[i+1].tag.Finite():
		e[i].form = "May"
	case e[i].tag == pos.NNP && !e[i-1].tag.Noun() && e[i+1].tag == pos.NNP && !isArticle(e[i-1]) && r.IntN(4) == 0:
		e[i].form = "Will"
	default:
		return nil
	}
	return e
}

// garble makes a decoder's mistakes: it leaves nouns untranslated, drops
// articles and breaks agreement.
func garble(r *rand.Rand, e example) example {
	if e.main() < 0 {
		return nil
	}
	for i := range e {
		switch w := &e[i]; {
		case w.tag.Noun() && r.IntN(6) == 0:
			w.form = pick(r, []string{"名词", "hauptwort", "wörter", "bezeichnungen", "benennung"})
		case w.tag == pos.NNS && r.IntN(4) == 0:
			w.form = strings.TrimSuffix(w.form, "s")
		}
	}
	return slices.DeleteFunc(e, func(w word) bool { return w.form == "" || isArticle(w) && r.IntN(3) == 0 })
}
