package main

import (
	"math/rand/v2"
	"slices"
	"strings"

	"tenserank/internal/words"
	"tenserank/tagger"
	"tenserank/tagger/internal/pos"
	"tenserank/tense"
	"tenserank/verb"
)

// inPresent retells a sentence in the present, where verbs look like nouns. A
// past form is seldom mistaken for one, so the labels are better than a tagger
// could give the result. It returns nil if no such verb comes of it.
func inPresent(e example) example {
	if !slices.ContainsFunc(e, isFullPast) {
		return nil
	}
	e = slices.Clone(e)
	for _, g := range verb.Analyse(e.tagged()) {
		w := &e[g.Tokens[0]]
		if w.tag != pos.VBD {
			continue
		}
		lemma, _ := verb.Lemma(w.form, "VBD")
		w.tag = pos.VBP
		if g.Subject == verb.ThirdSingular {
			w.tag = pos.VBZ
		}
		if w.tag == pos.VBP && lemma == w.form {
			return nil // "they cut" would teach the present where the past is likelier
		}
		w.form = verb.Inflect(lemma, w.tag.String())
		if lemma == "be" && g.Subject == verb.FirstSingular {
			w.form = "am"
		}
	}
	return e
}

// addModal puts two verbs that "and" joins under one modal, lest every such
// pair be taken for a present: "will take the town and march north".
func addModal(r *rand.Rand, e example) example {
	first := -1
	for i, w := range e {
		switch {
		case !w.tag.Finite():
		case w.tag == pos.MD || pos.Auxiliary(w.form) || i == 0:
			first = -1
		case first < 0 || e[i-1].form != "and" && (e[i-1].tag != pos.RB || e[i-2].form != "and"):
			first = i
		default:
			modal := word{form: pick(r, []string{"will", "would", "can", "could", "should", "may"}), tag: pos.MD, main: e[first].main}
			for _, k := range []int{first, i} {
				lemma, _ := verb.Lemma(e[k].form, e[k].tag.String())
				e[k] = word{form: lemma, tag: pos.VB}
			}
			return slices.Insert(e, first, modal)
		}
	}
	return nil
}

func isFullPast(w word) bool {
	return w.tag == pos.VBD && !pos.Auxiliary(w.form) && w.form != "said" && w.form == strings.ToLower(w.form)
}

// tagged returns the sentence as package tagger would.
func (e example) tagged() (string, tagger.Sentence) {
	var s tagger.Sentence
	start := 0
	for i, w := range e {
		s.Tokens = append(s.Tokens, tagger.Token{Word: words.Normalize(w.form), Tag: w.tag.String(), Start: start, End: start + len(w.form)})
		start += len(w.form) + 1
		if w.tag.Finite() {
			s.Verbs = append(s.Verbs, tense.Verb{Pos: i, Tense: tense.Of(w.form, w.tag.String()), Main: w.main})
		}
	}
	return e.text(false), s
}
