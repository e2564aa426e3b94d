package german

import (
	"slices"
	"strings"
)

// Adverbial is a time adverbial of a clause.
type Adverbial struct {
	Words   []int  // its positions, from left to right
	English string // its translation, if it is an adverb that has one
	Class   Class  // its orientation and other properties
	Year    int    // the year that it names, if any

	days      granularity
	recurring bool // it names a time that comes round again: am Montag
}

// Times returns the times that the adverbial can refer to. It is empty for one
// that has no bearing on tense, such as mal.
func (a *Adverbial) Times() Class { return a.Class & AnyTime }

// adverbials collects the time adverbials of a complex: Schiehlen's step 1.
func (t *tree) adverbials(c *Clause, members []int) []Adverbial {
	var found []Adverbial
	read := func(pos int) {
		if a, ok := t.adverbial(pos); ok {
			slices.Sort(a.Words)
			for _, w := range a.Words {
				t.words[w].taken = true
			}
			found = append(found, a)
		}
	}
	for _, m := range members {
		head := &t.words[m]
		if !head.isVerb() && (head.UPOS == "ADV" || t.has(m, "case")) {
			read(m) // the predicate: ist am Montag
		}
		for _, child := range head.children {
			// What follows a predicate noun modifies the noun: ist der Sieger von 1990.
			ofNoun := child > m && head.isNoun()
			w := &t.words[child]
			if !w.taken && (oneOf(w.rel, "advmod", "obl", "obj", "nummod", "advcl", "dep") || w.rel == "nmod" && !ofNoun) {
				read(child)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Adverbial) int { return a.Words[0] - b.Words[0] })
	t.limitDurations(found)
	t.translate(c, found)
	return found
}

// adverbial reads the phrase that a word heads, if it is one of time.
func (t *tree) adverbial(pos int) (Adverbial, bool) {
	w := &t.words[pos]
	if w.rel == "advcl" {
		for _, c := range w.children {
			if mark := &t.words[c]; mark.rel == "mark" && oneOf(mark.form, "seit", "seitdem") {
				return Adverbial{Words: []int{c}, English: "since", Class: AnyTime | Limitative | Deictic}, true
			}
		}
		return Adverbial{}, false
	}
	if a, ok := t.fixedPhrase(pos); ok {
		return a, true
	}
	var p phrase
	p.read(t, pos, 0)
	if first := slices.Min(p.words); first > 0 {
		before := &t.words[first-1]
		stray := before.UPOS == "ADP" && !before.taken && before.rel != "compound" &&
			(before.rel != "case" || before.Head > first)
		switch {
		case t.words[first].form == "seit" && listed(before.form, "first-time"):
			return Adverbial{}, false // in "zum ersten Mal seit 1952" the period is not the verb's
		case stray && p.temporal && p.preposition == nil && !p.isAdverb:
			p.readPreposition(t, first-1) // the parser has attached it elsewhere
		}
	}
	return p.adverbial(w)
}

// fixedPhrase finds the longest adverb of several words that a word is part of.
// Parsers disagree on the structure of these, so only the order of words counts.
func (t *tree) fixedPhrase(pos int) (Adverbial, bool) {
	var best []string
	var first int
	for start := max(0, pos-maxPhrase+1); start <= pos; start++ {
		for _, words := range t.lex.phrases[t.words[start].form] {
			end := start + len(words)
			if end > pos && end <= len(t.words) && len(words) > len(best) &&
				slices.EqualFunc(t.words[start:end], words, func(w word, form string) bool { return w.form == form }) {
				best, first = words, start
			}
		}
	}
	if best == nil {
		return Adverbial{}, false
	}
	e := t.lex.entries[adverbs][strings.Join(best, "_")]
	p := phrase{isAdverb: true}
	p.add(e)
	for i := range best {
		p.words = append(p.words, first+i)
	}
	if first > 0 && t.words[first-1].rel == "case" && t.words[first-1].Head == pos+1 {
		p.readPreposition(t, first-1)
	}
	return p.adverbial(&t.words[pos])
}

// limitDurations makes a duration limitative after schon, bereits or erst
// (Schiehlen, footnote 1), wherever the parser has attached that word.
func (t *tree) limitDurations(found []Adverbial) {
	for i := range found {
		a := &found[i]
		for pos := a.Words[0] - 1; a.Class.Has(Duration) && pos >= max(0, a.Words[0]-3); pos-- {
			form := t.words[pos].form
			if listed(form, "limiting") {
				a.Words = slices.Insert(a.Words, 0, pos)
				a.Class |= Limitative | Deictic
				a.English = ""
			}
			if !listed(form, "approximating") {
				break
			}
		}
	}
}

// translate chooses among the translations of gleich and gerade, as Butt's
// appendix B does.
func (t *tree) translate(c *Clause, found []Adverbial) {
	locates := func(a Adverbial) bool { return a.Times() == Past|Future || a.English == "there" }
	located := slices.ContainsFunc(found, locates)
	for i := range found {
		a := &found[i]
		pos := a.Words[0]
		if len(a.Words) > 1 {
			continue
		}
		switch t.words[pos].form {
		case "gleich":
			if pos+1 < len(t.words) && (t.words[pos+1].UPOS == "ADP" || listed(t.words[pos+1].form, "after-gleich")) {
				a.English, a.Class = "right", particle
			}
		case "gerade", "grade":
			if c.Class.Has(Stative) && located {
				a.English, a.Class = "right", particle
			} else if c.Class.Has(Stative) {
				a.English = "now"
			}
		}
	}
}
