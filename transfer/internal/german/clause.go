package german

import (
	"cmp"
	"slices"
	"strings"

	"tenserank/corpus"
)

// Clause is a finite verb with its complex and its time adverbials.
type Clause struct {
	Finite int   // the finite verb's position, from 0
	Words  []int // the complex from left to right: verbs and separable prefix
	Main   bool

	Past         bool // the finite verb has a past form
	Mood         Mood
	Future       bool   // werden governs an infinitive
	Perfect      bool   // haben or sein governs the rest: hat kommen können
	Modal        string // the lemma of the outermost modal
	ModalPerfect bool   // the modal governs a perfect: kann gekommen sein
	Passive      bool
	Negated      bool

	Root      string // the full verb's lemma, with its separable prefix
	Class     Class  // the root's properties; a modal or a state passive makes it Stative
	Reflexive bool
	Object    bool
	Person    int // 1 to 3
	Plural    bool

	Adverbials []Adverbial // from left to right

	Parent      *Clause // the clause that it depends on, if any
	Children    []*Clause
	Relation    string // its dependency relation, without the subtype
	Conjunction string // the word that introduces it, folded: dass, wenn
	Quoted      bool

	head     int  // the word that the others depend on
	inverted bool // the subject follows the finite verb
}

// Clauses returns a clause for each finite verb, every parent before its children.
func (lex *Lexicon) Clauses(tokens []corpus.Token) []*Clause {
	t := newTree(lex, tokens)
	type visit struct {
		head   int
		parent *Clause
	}
	var clauses []*Clause
	queue := make([]visit, 0, len(tokens))
	for _, root := range t.roots {
		queue = append(queue, visit{head: root})
	}
	var members []int
	for i := 0; i < len(queue); i++ {
		head, parent := queue[i].head, queue[i].parent
		members = t.complex(members[:0], head)
		if c := t.clause(members, parent); c != nil {
			c.Main = i == 0
			if parent != nil {
				parent.Children = append(parent.Children, c)
			}
			clauses, parent = append(clauses, c), c
		}
		for _, m := range members {
			for _, child := range t.words[m].children {
				if !slices.Contains(members, child) {
					queue = append(queue, visit{child, parent})
				}
			}
		}
	}
	if len(clauses) > 0 && clauses[0].Main {
		promoteReport(clauses[0])
	}
	return clauses
}

// promoteReport makes the reporting clause of „Es regnet“, sagte sie the main
// one, as UD asks, where a parser has hung it under what is reported.
func promoteReport(root *Clause) {
	for _, c := range root.Children {
		if c.Relation == "parataxis" && c.Class.Has(Reporting) && c.inverted && c.Finite > root.Finite && !c.Quoted &&
			(root.Quoted || root.Mood == Subjunctive) && c.Mood == Indicative {
			root.Main, c.Main = false, true
			return
		}
	}
}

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
			case governs && t.isGoverned(child):
				members, governs = append(members, child), false
			}
		}
	}
	return members
}

// isGoverned reports whether a word heads a bare infinitive or participle phrase.
func (t *tree) isGoverned(pos int) bool {
	w := &t.words[pos]
	if !oneOf(w.rel, "xcomp", "ccomp", "obj", "dep") || w.Tag == "VVIZU" || w.shape() == finite {
		return false
	}
	if t.child(func(c *word) bool { return isSubject(c) || c.rel == "mark" || isZu(c) || isFiniteAuxiliary(c) }, pos) != nil {
		return false
	}
	return w.isVerb() || t.child(func(c *word) bool { return c.rel == "cop" }, pos) != nil
}

func isFiniteAuxiliary(w *word) bool {
	return (w.rel == "aux" || w.rel == "cop") && w.shape() == finite
}

// clause reads a complex, whose head is its first member. It returns nil if no
// member is finite.
func (t *tree) clause(members []int, parent *Clause) *Clause {
	chain := t.chain(members)
	if chain == nil {
		return nil
	}
	head, verb := &t.words[members[0]], &t.words[chain[0]]
	c := &Clause{Finite: chain[0], Words: slices.Clone(chain), Parent: parent, Relation: head.rel, Quoted: verb.quoted, head: members[0]}
	subject := t.child(isSubject, members...)
	c.Person, c.Plural = agreement(verb, subject, parent)
	c.Past, c.Mood = verb.inflection(c.Person)
	t.readChain(c, chain, members)
	t.readDependents(c, members)
	if c.Mood == Imperative && subject != nil && !oneOf(subject.form, "sie", "du", "ihr", "wir") {
		c.Mood = Subjunctive // sei and komme are both
	}
	if t.isRequest(c, subject) {
		c.Mood = Imperative
	}
	c.Adverbials = t.adverbials(c, members)
	slices.Sort(c.Words)
	return c
}

// chain returns the verbs of a complex, each before the one that it governs:
// the finite verb, then the others from the right. It is nil if none is finite.
func (t *tree) chain(members []int) []int {
	var chain []int
	for _, m := range members {
		if w := &t.words[m]; w.isVerb() || w.auxiliary().lemma != "" || len(members) > 1 && t.isVerbalAdjective(m) {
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
	bare := t.child(isZu, members...) == nil && top.Tag != "VVIZU"
	if bare && top.form != "sein" && t.child(isSubject, members...) != nil && top.rel != "conj" && top.rel != "xcomp" {
		return chain
	}
	if bare && top.shape() == unmarked && t.isUnmarkedFinite(chain[0], members) {
		return chain
	}
	return nil
}

// depth ranks a verb by how far down its chain it must be.
func (t *tree) depth(pos int, chain []int) int {
	w := &t.words[pos]
	a := w.auxiliary()
	switch {
	case a.shape == finite:
		return 0
	case a.lemma != "" && a.shape == unmarked && w.form != "sein" && slices.Min(chain) == pos && !slices.Contains(chain, pos+1):
		return 1 // apart from the cluster, so in second place
	case a.lemma != "" && w.shape() == finite:
		return 2
	case a.lemma != "":
		return 3
	}
	return 4
}

// isVerbalAdjective reports whether a word is a participle that is tagged as an adjective.
func (t *tree) isVerbalAdjective(pos int) bool {
	w := &t.words[pos]
	return w.shape() == participle && t.child(func(c *word) bool { return c.rel == "aux" }, pos) != nil &&
		t.child(func(c *word) bool { return c.rel == "cop" }, pos) == nil
}

// isUnmarkedFinite decides for a verb without features and without a subject of
// its own: it is finite as the root, or when joined to a verb that stands alone.
func (t *tree) isUnmarkedFinite(pos int, members []int) bool {
	w, head := &t.words[pos], &t.words[members[0]]
	if head.rel == "conj" && head.Head > 0 && head.Head <= len(t.words) {
		first := &t.words[head.Head-1]
		looksFinite := !strings.HasSuffix(w.form, "n") && (!strings.Contains(w.form, "ge") || hasEnding(w.form, "te"))
		return looksFinite || t.child(isSubject, members...) != nil || first.form != first.lemma && first.looksPast() && w.looksPast() && hasEnding(w.form, "ten")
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
		zu := chain[i+1] == last && (next.Tag == "VVIZU" || t.child(isZu, last) != nil)
		switch lemma := w.auxiliary().lemma; {
		case lemma == "":
		case lemma == "werden" && (next.isParticiple() || chain[i+1] == last && next.shape() != infinitive && strings.HasSuffix(w.Rel, "pass")):
			c.Passive = true
		case lemma == "werden":
			c.Future = i == 0 && (!c.Past || c.Mood == Subjunctive)
			c.Passive = c.Passive || !c.Future
		case zu && (lemma == "haben" || lemma == "sein"): // hat zu tun, ist zu tun
			c.Class |= Stative
			c.Passive = lemma == "sein"
		case lemma == "sein" && next.auxiliary().lemma == "" && (!c.Class.Has(seinPerfect) || !next.isParticiple()):
			c.Class |= Stative // the state passive: ist geschlossen
			c.Passive = true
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

// readRoot finds the lemma of the full verb and what the lexicon says of it.
func (t *tree) readRoot(c *Clause, pos int, members []int) {
	w := &t.words[pos]
	c.Root = cmp.Or(w.auxiliary().lemma, strings.ToLower(lemmaOf(w.Token)))
	expletive := false
	for _, m := range members {
		for _, child := range t.words[m].children {
			switch d := &t.words[child]; {
			case m == pos && (d.Rel == "compound:prt" || d.Tag == "PTKVZ") && len(c.Words) <= maxComplex:
				c.Words = append(c.Words, child)
				if !strings.HasPrefix(w.lemma, d.form) || strings.HasPrefix(w.form, d.form) {
					c.Root = strings.ToLower(d.Form) + c.Root
				}
			case d.form == "sich" || d.feature("Reflex") == "Yes" || d.Tag == "PRF":
				c.Reflexive = true
			case d.form == "es" && d.rel != "obj":
				expletive = true
			case d.rel == "obj" || d.rel == "dobj":
				c.Object = true
			}
		}
	}
	root := fold(c.Root)
	e, _ := t.lex.find(verbs, root)
	if sense, ok := t.lex.entries[verbs]["es_"+root]; ok && expletive {
		e = sense
	} else if sense, ok := t.lex.entries[verbs]["sich_"+root]; ok && c.Reflexive {
		e = sense
	}
	c.Class = e.class
}

func (t *tree) readDependents(c *Clause, members []int) {
	for _, m := range members {
		for _, child := range t.words[m].children {
			switch w := &t.words[child]; {
			case w.form == "nicht":
				c.Negated = true
			case w.rel == "mark" && c.Conjunction == "":
				c.Conjunction = w.form
			case w.rel == "nsubj":
				c.inverted = child > c.Finite
			}
		}
	}
}

// isRequest recognises the polite imperative, which parsers tag as an
// indicative: the verb opens a sentence that is no question, and Sie follows.
func (t *tree) isRequest(c *Clause, subject *word) bool {
	if subject == nil || subject.Form != "Sie" || !c.inverted || c.Past || c.Parent != nil || len(c.Words) > 2 ||
		c.Class.Has(Stative) || c.Perfect || c.Future || c.Passive || t.words[len(t.words)-1].form == "?" {
		return false
	}
	return c.Finite == 0 || c.Finite == 1 && oneOf(t.words[0].form, "bitte", "gut", "also", "ja")
}

// agreement returns the subject's person and number, from the verb's features
// or else from the subject. A conjunct without either shares its parent's.
func agreement(verb, subject *word, parent *Clause) (person int, plural bool) {
	person, plural = 3, verb.feature("Number") == "Plur" || hasEnding(verb.form, "en", "rn", "ln", "sind")
	if verb.feature("Number") == "Sing" {
		plural = false
	}
	switch marked := verb.feature("Person"); {
	case subject != nil && oneOf(subject.form, "ich", "wir"):
		person = 1
	case subject != nil && oneOf(subject.form, "du", "ihr"):
		person = 2
	case subject != nil && subject.UPOS != "PRON":
	case marked == "1" || marked == "2":
		person = int(marked[0] - '0')
	case marked == "" && subject == nil && parent != nil:
		person = parent.Person
	}
	return person, plural
}
