package german

import (
	"cmp"
	"slices"
	"strings"
)

// maxComplex is more verbs than a complex can have.
const maxComplex = 8

// complex appends a head and the verbs that share its finite verb: auxiliaries
// and copulas, and the verb under an auxiliary that a parser has made the head.
func (t *tree) complex(members []int, head int) []int {
	members = append(members, head)
	hasFinite := t.words[head].auxiliary().shape == finite
	for i := 0; i < len(members); i++ {
		governor := &t.words[members[i]]
		governs := governor.auxiliary().lemma != ""
		for _, child := range governor.children {
			w := &t.words[child]
			isFinite := w.auxiliary().shape == finite
			switch {
			case len(members) == maxComplex, isFinite && hasFinite:
			case (w.rel == "aux" || w.rel == "cop") && (w.isVerb() || w.auxiliary().lemma != ""):
				members, hasFinite = append(members, child), hasFinite || isFinite
			case governs && (t.isGoverned(child) || governor.auxiliary().lemma == "sein" && t.isZuPassive(child)):
				members, governs = append(members, child), false
			}
		}
	}
	return members
}

// isGoverned reports whether a word heads a bare infinitive or participle phrase.
func (t *tree) isGoverned(pos int) bool {
	w := &t.words[pos]
	if !oneOf(w.rel, "xcomp", "ccomp", "obj", "dep") || w.hasZuInside() || w.shape() == finite {
		return false
	}
	return t.child(marksClause, pos) == nil && (w.isVerb() || t.has(pos, "cop"))
}

// isZuPassive reports whether a word is the "bezahlen" of "ist zu bezahlen", and
// not that of "das Ziel ist, alles zu bezahlen".
func (t *tree) isZuPassive(pos int) bool {
	w := &t.words[pos]
	ownClause := func(c *word) bool { return oneOf(c.rel, "obj", "punct", "mark") && !isZu(c) }
	return w.rel == "xcomp" && (w.hasZuInside() || t.child(isZu, pos) != nil) && t.child(ownClause, pos) == nil
}

// marksClause reports whether a word shows that its head has a clause of its own.
func marksClause(w *word) bool {
	return isSubject(w) || w.rel == "mark" || isZu(w) || (w.rel == "aux" || w.rel == "cop") && w.shape() == finite
}

// chain returns the verbs of a complex, each before the one that it governs:
// the finite verb, then the others from the right. It is nil if none is finite.
func (t *tree) chain(members []int) []int {
	var chain []int
	for _, m := range members {
		if t.isLink(m) {
			chain = append(chain, m)
		}
	}
	if len(chain) == 0 {
		return nil
	}
	// Full verbs come last, whatever the order: hat kommen lassen.
	slices.SortFunc(chain, func(a, b int) int {
		return cmp.Or(cmp.Compare(t.depth(a, chain), t.depth(b, chain)), b-a)
	})
	top := t.words[chain[0]]
	switch top.shape() {
	case finite:
		return chain
	case participle:
		return nil
	}
	// A parser can take a plural for the infinitive that it looks like, or not say.
	bare := t.child(isZu, members...) == nil && !top.hasZuInside()
	plural := top.form != "sein" && t.child(isSubject, members...) != nil && !oneOf(top.rel, "conj", "xcomp")
	if bare && (plural || top.shape() == unmarked && t.isUnmarkedFinite(chain[0], members)) {
		return chain
	}
	return nil
}

// depth ranks a verb by how far down its chain it must be.
func (t *tree) depth(pos int, chain []int) int {
	w := &t.words[pos]
	switch a := w.auxiliary(); {
	case a.lemma == "":
		return 4
	case a.shape == finite:
		return 0
	case a.shape == unmarked && w.form != "sein" && slices.Min(chain) == pos && !slices.Contains(chain, pos+1):
		return 1 // apart from the cluster, so in second place
	case w.shape() == finite:
		return 2
	}
	return 3
}

// isLink tells the verbs of a complex from a copula's predicate. Parsers confuse
// participles and adjectives, so the relation of the auxiliary counts too.
func (t *tree) isLink(pos int) bool {
	w := &t.words[pos]
	switch {
	case w.auxiliary().lemma != "":
		return true
	case w.isVerb():
		return !strings.HasPrefix(w.Tag, "ADJ") || !t.has(pos, "cop")
	}
	return w.shape() == participle && t.has(pos, "aux") && !t.has(pos, "cop")
}

// isUnmarkedFinite decides for a verb without features and without a subject of
// its own: it is finite as the root, or when joined to a verb that stands alone.
func (t *tree) isUnmarkedFinite(pos int, members []int) bool {
	w, head := &t.words[pos], &t.words[members[0]]
	if head.rel == "conj" && head.Head > 0 && head.Head <= len(t.words) {
		first := &t.words[head.Head-1]
		looksFinite := !strings.HasSuffix(w.form, "n") && (!strings.Contains(w.form, "ge") || hasEnding(w.form, "te"))
		bothPast := first.form != first.lemma && first.looksPast() && w.looksPast() && hasEnding(w.form, "ten")
		return looksFinite || bothPast || t.child(isSubject, members...) != nil
	}
	return head.rel == "root" && w.form != w.lemma
}

// readChain composes tense, modality and voice from the auxiliaries, outermost
// first, and takes the last verb as the root.
func (t *tree) readChain(c *Clause, chain, members []int) {
	last := chain[len(chain)-1]
	t.readRoot(c, last, members)
	for i, pos := range chain[:len(chain)-1] {
		w, next := &t.words[pos], &t.words[chain[i+1]]
		zu := chain[i+1] == last && (next.hasZuInside() || t.child(isZu, last) != nil)
		markedPassive := strings.HasSuffix(w.Rel, "pass")
		// "erhalten" is participle and infinitive alike, but a passive has no object.
		active := next.form == next.lemma && !markedPassive && t.has(chain[i+1], "obj")
		passive := next.isParticiple() || chain[i+1] == last && next.shape() != infinitive && markedPassive
		noPerfect := next.auxiliary().lemma == "" && (!c.Class.Has(seinPerfect) || !next.isParticiple())
		switch lemma := w.auxiliary().lemma; {
		case lemma == "":
		case lemma == "werden" && passive && !active:
			c.Passive = true
		case lemma == "werden":
			c.Future = i == 0 && (!c.Past || c.Mood == Subjunctive)
			c.Passive = c.Passive || !c.Future
		case lemma == "haben" && zu:
			c.Modal = cmp.Or(c.Modal, "müssen")
			c.Class |= Stative | Immune
		case lemma == "sein" && (zu || noPerfect):
			c.Class |= Stative // ist zu sehen, and the state passive: ist geschlossen
			c.Passive, c.SeinZu = true, zu
		case lemma == "haben" || lemma == "sein":
			c.Perfect, c.ModalPerfect = c.Perfect || c.Modal == "", c.Modal != ""
		case c.Modal == "":
			c.Modal = lemma
			c.Class |= Stative | Immune
		}
	}
	if lemma := t.words[last].auxiliary().lemma; c.Modal == "" && !oneOf(lemma, "", "sein", "haben", "werden") {
		c.Modal, c.Root = lemma, "" // ich muss nach Hause
		c.Class |= Stative | Immune
	}
}
