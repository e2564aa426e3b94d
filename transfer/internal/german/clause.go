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
	SeinZu       bool // sein governs an infinitive with zu: ist zu bezahlen

	Root      string // the full verb's lemma, with its separable prefix
	Class     Class  // the root's properties; a modal or a state passive makes it Stative
	Reflexive bool
	Object    bool
	Person    int // 1 to 3
	Plural    bool

	Existential bool // es gibt
	ManyExist   bool // its object, the English subject, is plural

	Adverbials []Adverbial // from left to right

	Parent      *Clause // the clause that it depends on, if any
	Children    []*Clause
	Relation    string // its dependency relation, without the subtype
	Conjunction string // the word that introduces it, folded: dass, wenn
	Quoted      bool

	Ruling Ruling // set by RuleSet.Decide

	inverted bool // the subject follows the finite verb
}

// TenseName returns the German name of the clause's tense or mood.
func (c *Clause) TenseName() string {
	switch {
	case c.Mood == Imperative:
		return "Imperativ"
	case c.Mood == Subjunctive && c.Past:
		return "Konjunktiv II"
	case c.Mood == Subjunctive:
		return "Konjunktiv I"
	case c.Future && c.Perfect:
		return "Futur II"
	case c.Future:
		return "Futur I"
	case c.Perfect && c.Past:
		return "Plusquamperfekt"
	case c.Perfect:
		return "Perfekt"
	case c.Past:
		return "Präteritum"
	}
	return "Präsens"
}

// Clauses returns a clause for each finite verb, every parent before its children.
func (lex *Lexicon) Clauses(tokens []corpus.Token) []*Clause {
	t := newTree(lex, tokens)
	if t.isTIGER() {
		t = newTree(lex, t.toUD())
	}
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
		for _, child := range t.dependents(members) {
			if !slices.Contains(members, child) {
				queue = append(queue, visit{child, parent})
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
		reports := c.Class.Has(Reporting) && c.inverted && !c.Quoted && c.Mood == Indicative
		if reports && c.Relation == "parataxis" && c.Finite > root.Finite && (root.Quoted || root.Mood == Subjunctive) {
			root.Main, c.Main = false, true
			return
		}
	}
}

// clause reads a complex, whose head is its first member. It returns nil if no
// member is finite.
func (t *tree) clause(members []int, parent *Clause) *Clause {
	chain := t.chain(members)
	if chain == nil {
		return nil
	}
	head, verb := &t.words[members[0]], &t.words[chain[0]]
	c := &Clause{Finite: chain[0], Words: slices.Clone(chain), Parent: parent, Relation: head.rel, Quoted: verb.quoted}
	subject := t.child(isSubject, members...)
	c.Person, c.Plural = agreement(verb, subject)
	if subject == nil && c.Relation == "conj" && parent != nil {
		c.Person = parent.Person
	}
	c.Past, c.Mood = verb.inflection(c.Person)
	t.readChain(c, chain, members)
	t.readDependents(c, members)
	if c.Mood == Imperative && subject != nil && !listed(subject.form, "addressee") {
		c.Mood = Subjunctive // sei and komme are both
	}
	if t.isRequest(c, subject) {
		c.Mood = Imperative
	}
	c.Adverbials = t.adverbials(c, members)
	slices.Sort(c.Words)
	return c
}

// readRoot finds the lemma of the full verb and what the lexicon says of it.
func (t *tree) readRoot(c *Clause, pos int, members []int) {
	w := &t.words[pos]
	c.Root = cmp.Or(w.auxiliary().lemma, strings.ToLower(lemmaOf(w.Token)))
	expletive := false
	for m, child := range t.dependents(members) {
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
	root := fold(c.Root)
	e, _ := t.lex.find(verbs, root)
	if sense, ok := t.lex.entries[verbs]["es_"+root]; ok && expletive {
		e = sense
	} else if sense, ok := t.lex.entries[verbs]["sich_"+root]; ok && c.Reflexive {
		e = sense
	}
	c.Class = e.class
	c.Existential = expletive && root == "geben" && !c.Reflexive
	if c.Existential {
		c.ManyExist = t.child(t.isPluralArgument, members...) != nil
	}
}

// isPluralArgument reports whether a word is a plural object, or one that a parser took for the subject.
func (t *tree) isPluralArgument(w *word) bool {
	if !oneOf(w.rel, "obj", "dobj", "nsubj") || w.form == "es" {
		return false
	}
	if number := w.feature("Number"); number != "" {
		return number == "Plur"
	}
	counts := func(pos int) bool {
		d := &t.words[pos]
		return listed(d.form, "plural") || d.rel == "nummod" && !oneOf(d.form, "1", "ein", "eine", "einen")
	}
	return listed(w.form, "plural") || w.isNoun() && w.form != w.lemma || slices.ContainsFunc(w.children, counts)
}

func (t *tree) readDependents(c *Clause, members []int) {
	for _, child := range t.dependents(members) {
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

// isRequest recognises the polite imperative, which parsers tag as an
// indicative: the verb opens a sentence that is no question, and Sie follows.
func (t *tree) isRequest(c *Clause, subject *word) bool {
	opens := c.Finite == 0 || c.Finite == 1 && listed(t.words[0].form, "before-request")
	simple := len(c.Words) <= 2 && !c.Past && !c.Perfect && !c.Future && !c.Passive && !c.Class.Has(Stative)
	polite := subject != nil && subject.Form == "Sie" && c.inverted
	return opens && simple && polite && c.Parent == nil && t.words[len(t.words)-1].form != "?"
}

// agreement returns the subject's person and number, from the verb's features
// where the subject does not show them.
func agreement(verb, subject *word) (person int, plural bool) {
	number := verb.feature("Number")
	person, plural = 3, number == "Plur" || number != "Sing" && hasEnding(verb.form, "en", "rn", "ln", "sind")
	switch marked := verb.feature("Person"); {
	case subject != nil && oneOf(subject.form, "ich", "wir"):
		person = 1
	case subject != nil && oneOf(subject.form, "du", "ihr"):
		person = 2
	case subject != nil && subject.UPOS != "PRON":
	case marked == "1" || marked == "2":
		person = int(marked[0] - '0')
	}
	return person, plural
}
