package main

import (
	"slices"

	"tenserank/tagger/internal/pos"
)

// phrases holds the parts that sentences are generated from.
type phrases struct {
	nouns       []example           // "the old kettle"
	predicates  []predicate         // "closed at six"
	complements [pos.Tags][]example // what follows "is" or "has", by its first tag: "late again", "gone home"
	titles      []example           // "cheap fares from Leeds"
	compounds   []example           // noun phrases whose head could be a verb: "weather reports"
	participles []example           // plural noun phrases with a past participle after them: "lessons learned from it"
	premodified []example           // and before them: "recently added items"
}

type predicate struct {
	verb *paradigm
	rest example
}

// maxPerWord limits the phrases of one verb or noun, so that rare words are met too.
const maxPerWord = 40

func (g *augmenter) collectPhrases(examples []example) {
	seen := map[string]int{}
	isNew := func(kind, word string) bool {
		seen[kind+word]++
		return seen[kind+word] <= maxPerWord
	}
	for _, e := range examples {
		for i, w := range e[:len(e)-1] {
			g.collectAmbiguous(e, i)
			rest, whole := e[i+1:].untilClauseEnd()
			switch verb := g.verbs.of(w); {
			case verb != nil && whole && i > 0 && isNew("verb ", verb.base):
				g.predicates = append(g.predicates, predicate{verb, rest})
			case whole && len(rest) > 0 && isComplement(w, rest) && isNew("complement ", rest[0].form):
				g.complements[rest[0].tag] = append(g.complements[rest[0].tag], rest)
			case w.tag.Noun() && e[i+1].tag > pos.PRPS || w.tag.Noun() && e[i+1].tag.Finite():
				start := e.phraseStart(i)
				if start > 1 && e[start].tag.Noun() && e[start-1].tag == pos.VBG && e[start-2].tag == pos.DT {
					start-- // "rising prices"
				}
				if i-start > 3 || e[start].tag == pos.POS || !isNew("noun ", w.form) {
					continue
				}
				g.nouns = append(g.nouns, e[start:i+1])
				if whole && !slices.ContainsFunc(rest, isVerb) && (len(rest) == 0 || rest[0].tag == pos.IN) {
					g.titles = append(g.titles, e[start:i+1+len(rest)])
				}
			}
		}
	}
}

// collectAmbiguous keeps the noun phrase that ends at e[i] if it could be mistaken for a clause.
func (g *augmenter) collectAmbiguous(e example, i int) {
	if i < 3 || e[i].tag != pos.NN && e[i].tag != pos.NNS || e[i+1].tag.Noun() {
		return
	}
	start, verb := e.phraseStart(i), g.verbs.byForm[e[i].form]
	if start < 2 || i-start > 3 || e[start].tag == pos.POS {
		return
	}
	if verb != nil && verb.third == e[i].form && e[i-1].tag == pos.NN {
		g.compounds = append(g.compounds, e[start:i+1])
	}
	if e[i].tag == pos.NNS && start > 2 && e[start-1].tag == pos.VBN && e[start].tag.Noun() && e[start-2].tag == pos.RB {
		if before := e[start-3].tag; before == pos.DT || before == pos.IN || before == pos.PRPS {
			g.premodified = append(g.premodified, e[start-2:i+1])
		}
	}
	if e[i+1].tag == pos.VBN && e[i].tag == pos.NNS {
		rest, whole := e[i+2:].untilClauseEnd()
		if whole && len(rest) > 0 && rest[0].tag == pos.IN {
			g.participles = append(g.participles, e[start:i+2+len(rest)])
		}
	}
}

func isVerb(w word) bool { return w.tag.Class() != pos.None }

// isComplement reports whether rest follows "is" or "has", and could not be taken for a noun phrase after 's.
func isComplement(verb word, rest example) bool {
	if verb.form == "has" || verb.form == "had" {
		return rest[0].tag == pos.VBN
	}
	nominal := rest[0].tag.Noun() || rest[0].tag == pos.CD || rest[0].tag == pos.JJ && len(rest) > 1 && rest[1].tag <= pos.JJ
	return (verb.form == "is" || verb.form == "was") && !nominal && rest[0].tag != pos.TO
}

// untilClauseEnd returns the words before the next comma, conjunction or stop, if they are few and hold no clause.
func (e example) untilClauseEnd() (example, bool) {
	const maxWords = 6
	for i, w := range e[:min(len(e), maxWords+1)] {
		switch {
		case w.tag == pos.Stop || w.tag == pos.Comma && i > 0 || w.tag == pos.CC:
			return e[:i], i == 0 || e[i-1].tag != pos.JJ || w.tag == pos.Stop
		case w.tag.Finite() || w.tag >= pos.FW || pos.WDT <= w.tag && w.tag <= pos.WRB || w.form == "that":
			return nil, false
		}
	}
	return nil, false
}
