package main

import (
	"slices"
	"strings"

	"tenserank/tagger/internal/pos"
)

// inPresent retells a sentence in the present, where verbs look like nouns. A past form is seldom mistaken for one,
// so the labels are better than a tagger could give the result. It returns nil if no such verb comes of it, or if
// a subject is unclear.
func (ps *paradigms) inPresent(e example) example {
	if !slices.ContainsFunc(e, func(w word) bool { return w.tag == pos.VBD && w.form != "said" && ps.of(w) != nil }) {
		return nil
	}
	e = slices.Clone(e)
	for i, w := range e {
		if w.tag != pos.VBD {
			continue
		}
		tag, p := e.presentTag(i), ps.of(w)
		switch w.form {
		case "was":
			tag, p = pos.VBZ, &paradigm{third: "is"}
		case "were":
			tag, p = pos.VBP, &paradigm{base: "are"}
		case "had":
			p = &paradigm{base: "have", third: "has"}
		case "did":
			p = &paradigm{base: "do", third: "does"}
		}
		if p == nil || tag == pos.None || tag == pos.VBP && p.base == w.form {
			return nil // "they cut" would teach the present where the past is likelier
		}
		e[i].form, e[i].tag = p.inflect(tag).form, tag
	}
	return e
}

// presentTag returns VBZ or VBP as the subject of the verb at i demands, or None if it finds no subject.
// The earlier verbs are in the present already.
func (e example) presentTag(i int) pos.Tag {
	i--
	for i >= 0 && e[i].tag == pos.RB {
		i--
	}
	if i < 0 {
		return pos.None
	}
	switch w := e[i]; {
	case w.tag == pos.CC || w.tag == pos.Comma && hasTense(e[:i]):
		return e[:i].lastPresentTag()
	case w.tag == pos.Comma: // the subject stands before an apposition
		start := slices.IndexFunc(e, func(w word) bool { return w.tag == pos.Comma })
		return e[:start].subjectTag()
	case w.tag == pos.WDT || w.tag == pos.WP:
		if i > 1 && e[i-1].tag == pos.Comma {
			i--
		}
		return e[max(i-1, 0):i].subjectTag()
	}
	return e[:i+1].subjectTag()
}

func (e example) lastPresentTag() pos.Tag {
	for _, w := range slices.Backward(e) {
		if w.tag == pos.VBZ || w.tag == pos.VBP {
			return w.tag
		}
	}
	return pos.None
}

// subjectTag returns the present tag that agrees with the noun phrase at the end of e, or None if there is none.
func (e example) subjectTag() pos.Tag {
	head := len(e) - 1
	if head < 0 || !e[head].tag.Noun() && e[head].tag != pos.PRP {
		return pos.None
	}
	for e[head].tag != pos.PRP {
		start := e.phraseStart(head)
		if start < 2 || !e[start-2].tag.Noun() {
			break
		}
		joint := e[start-1]
		if joint.form == "and" && !hasTense(e) {
			return pos.VBP
		}
		if joint.tag != pos.IN || lists["subordinator"][joint.form] || joint.form == "that" {
			break
		}
		head = start - 2
	}
	if w := e[head]; w.tag == pos.NNS || w.tag == pos.NNPS || lists["plural"][strings.ToLower(w.form)] {
		return pos.VBP
	}
	return pos.VBZ
}

// phraseStart returns where the base noun phrase that ends at head begins.
func (e example) phraseStart(head int) int {
	i := head
	for i > 0 && pos.NN <= e[i-1].tag && e[i-1].tag <= pos.PRPS && e[i].tag != pos.DT && e[i].tag != pos.PRPS {
		i--
	}
	return i
}
