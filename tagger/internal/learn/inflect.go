package main

import (
	"maps"
	"slices"
	"strings"

	"tenserank/internal/wordlist"
	"tenserank/tagger/internal/pos"
)

// paradigm holds the forms of a verb that rewriting needs.
type paradigm struct{ base, third, past string }

// inflect returns the verb with the tag VB, VBP, VBZ or VBD.
func (p *paradigm) inflect(tag pos.Tag) word {
	switch tag {
	case pos.VBZ:
		return word{form: p.third, tag: tag}
	case pos.VBD:
		return word{form: p.past, tag: tag}
	}
	return word{form: p.base, tag: tag}
}

// paradigms finds a full verb by its base form, its -s form or its past tense. It is built from the examples, so
// the weights do not depend on package verb.
type paradigms struct {
	byForm    map[string]*paradigm
	irregular []*paradigm
}

// findParadigms keeps each word that is tagged as a base form and has an irregular past, or a regular one in the examples.
func findParadigms(examples []example) paradigms {
	bases, pasts := map[string]int{}, map[string]int{}
	for _, e := range examples {
		for _, w := range e {
			switch w.tag {
			case pos.VB, pos.VBP:
				bases[w.form]++
			case pos.VBD, pos.VBN:
				pasts[w.form]++
			}
		}
	}
	ps := paradigms{byForm: map[string]*paradigm{}}
	// Frequent verbs come last, so that they win a shared form: "hoped" belongs to hope, not to hop.
	sorted := slices.Sorted(maps.Keys(bases))
	slices.SortStableFunc(sorted, func(a, b string) int { return bases[a] - bases[b] })
	for _, base := range sorted {
		past := slices.MaxFunc(regularPasts(base), func(a, b string) int { return pasts[a] - pasts[b] })
		if pasts[past] > 0 && len(base) > 2 && base == strings.ToLower(base) {
			ps.add(base, past)
		}
	}
	for _, past := range slices.Sorted(maps.Keys(pos.Irregular)) {
		if form := pos.Irregular[past]; form.Past && bases[form.Base] > 0 && !pos.Auxiliary(past) {
			ps.irregular = append(ps.irregular, ps.add(form.Base, past))
		}
	}
	return ps
}

func (ps *paradigms) add(base, past string) *paradigm {
	p := &paradigm{base, thirdPerson(base), past}
	ps.byForm[p.base], ps.byForm[p.third], ps.byForm[p.past] = p, p, p
	return p
}

// of returns the paradigm of a word, or nil if it is no full verb in one of those forms.
func (ps *paradigms) of(w word) *paradigm {
	p := ps.byForm[w.form]
	if p == nil || pos.Auxiliary(w.form) || w.tag != pos.VB && !w.tag.Finite() || w.tag == pos.MD {
		return nil
	}
	if p.inflect(w.tag).form != w.form {
		return nil
	}
	return p
}

func regularPasts(base string) []string {
	stem, last := base[:len(base)-1], base[len(base)-1:]
	switch last {
	case "e":
		return []string{base + "d"}
	case "y":
		return []string{base + "ed", stem + "ied"}
	}
	return []string{base + "ed", base + last + "ed"}
}

func thirdPerson(base string) string {
	stem, endsInY := strings.CutSuffix(base, "y")
	switch {
	case endsInY && !wordlist.HasEnding(stem, "a", "e", "o", "u"):
		return stem + "ies"
	case wordlist.HasEnding(base, "s", "x", "z", "ch", "sh", "o"):
		return base + "es"
	}
	return base + "s"
}
