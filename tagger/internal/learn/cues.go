package main

import (
	"cmp"
	"slices"

	"tenserank/tagger/internal/pos"
)

// Each rewriting here deletes a word that made a sentence easy to tag, so its labels are better than a tagger could
// give the result. It may change its argument, and returns nil if that does not suit it.

// dropAuxiliary turns "has closed" or "will close" into "closed" or "closes".
func (g *augmenter) dropAuxiliary(e example) example {
	i := slices.IndexFunc(e[:len(e)-1], func(w word) bool {
		return w.tag == pos.MD || w.tag.Finite() && lists["perfect"][w.form]
	})
	if i < 1 || e[i-1].tag == pos.PRP && g.random.IntN(4) > 0 {
		return nil // verbs after a pronoun are easy
	}
	auxiliary, tag := e[i], pos.VBD
	e = slices.Delete(e, i, i+1)
	// The new verb mostly takes the tense of the others.
	hasPast := slices.ContainsFunc(e, func(w word) bool { return w.tag == pos.VBD })
	if !hasPast && (hasTense(e) || g.random.IntN(2) == 0) || hasPast && g.random.IntN(8) == 0 {
		tag = e.presentTag(i)
	}
	if e[i].tag == pos.RB && !lists["negation"][e[i].form] && i+1 < len(e) {
		i++
	}
	governed := pos.VBN
	if auxiliary.tag == pos.MD {
		governed = pos.VB
	}
	if e[i].tag != governed || tag == pos.None {
		return nil
	}
	for _, j := range e.conjuncts(i) {
		p := g.verbs.byForm[cmp.Or(pos.Irregular[e[j].form].Base, e[j].form)]
		if p == nil || pos.Auxiliary(e[j].form) || tag == pos.VBP && p.base == p.past {
			return nil
		}
		e[j] = p.inflect(tag)
	}
	e[i].main = auxiliary.main
	return e
}

// conjuncts returns i and the positions of the verbs with the same tag that are coordinated with it.
func (e example) conjuncts(i int) []int {
	found := []int{i}
	for j := i + 1; j < len(e) && !e[j].tag.Finite(); j++ {
		joint := e[j-1].tag
		if joint == pos.RB {
			joint = e[j-2].tag
		}
		switch {
		case e[j].tag != e[i].tag:
		case joint == pos.CC || joint == pos.Comma && e[i].tag == pos.VB:
			found = append(found, j)
		default:
			return found
		}
	}
	return found
}

// makeCommand turns "you should stay until it ends" into "stay until it ends", which has no main tense.
func makeCommand(e example) example {
	i := e.main()
	if i < 1 || i+2 >= len(e) || e[i-1].tag != pos.PRP || !lists["advice"][e[i].form] {
		return nil
	}
	if verb := e[i+1]; verb.tag != pos.VB || pos.Auxiliary(verb.form) {
		return nil
	}
	joint := slices.IndexFunc(e[i:], func(w word) bool {
		return w.tag == pos.CC || w.tag == pos.Comma || w.tag == pos.Colon
	})
	if joint >= 0 && hasTense(e[i+joint:]) || i > 1 && e[i-2].tag != pos.Comma {
		return nil // another clause might become the main one
	}
	return capitalised(e[:i-1], e[i+1:])
}

// reduceRelative turns "the man who was arrested" into "the man arrested", and "the law that they passed" into
// "the law they passed".
func reduceRelative(e example) example {
	for i := 1; i+3 < len(e); i++ {
		isRelative := e[i].form == "that" || e[i].form == "which" || e[i].form == "who"
		switch next := e[i+1]; {
		case !isRelative || next.main:
		case lists["be"][next.form] && e[i+2].tag == pos.VBN && (e[i-1].tag.Noun() || e[i-1].tag == pos.Comma):
			return slices.Delete(e, i, i+2)
		case e[i-1].tag.Noun() && (next.tag == pos.DT || next.tag == pos.NNP) && hasTense(e[i:min(i+5, len(e))]):
			return slices.Delete(e, i, i+1)
		}
	}
	return nil
}
