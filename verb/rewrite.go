package verb

import (
	"slices"
	"strings"

	"tenserank/tense"
)

// Doubt is a set of reasons why a rewrite may not be grammatical. The zero
// value is none.
type Doubt uint8

// The reasons for doubt.
const (
	UnknownVerb    Doubt = 1 << iota // the word that changes is not a listed verb
	UnknownSubject                   // the new form depends on a subject whose number is not sure
	NoCounterpart                    // the group has no form in that tense, and is left as it is
	OddShape                         // the group is broken, elliptical, or precedes its subject
)

// Retense returns the edits that put the group into tense t. A group that is
// not finite becomes so, and a participle gets its "be": "he going" gives "he
// was going".
//
// "Can" becomes "could" or "will be able to", "must" becomes "had to", and "is
// going to" becomes "was going to". Other modals, "would have", "would like"
// and "used to" have NoCounterpart.
func (g Group) Retense(t tense.Tense) ([]Edit, Doubt) {
	c, head := g.In(t), g.Head()
	switch {
	case t == tense.Unknown:
		return nil, NoCounterpart
	case t == head.Tense:
		return nil, 0
	case g.fixed():
		return nil, NoCounterpart
	case g.s.modalNeed(g.Tokens[0]):
		return g.retenseNeed(t), 0
	case g.haveGot():
		return g.retenseGot(t), 0
	case g.tagQuestion() && g.Root == "be" && t == tense.Future:
		c.Root = "" // "isn't it?" becomes "won't it?"
	case g.tagQuestion() && head.Tense == tense.Future && g.standsForBe():
		c.Root = "be"
	case g.goingTo() && t == tense.Past:
		c = c.withHead(Cap{Tense: t, Conditional: true, Negated: head.Negated})
	case g.goingTo():
		c = g.In(tense.Future)
	case g.External.Modality == Obliged && g.Negated && !head.Negated: // "must not" is "is not allowed to"
		c.External.Modality, c.External.Negated, c.Negated = Permitted, true, false
	case !g.Finite() && g.wording.form == ingForm && g.Aspect&Perfect == 0 && (g.Voice == Passive || !stative[g.Root]):
		c.Aspect |= Progressive
	}
	return g.Rewrite(c)
}

// retenseNeed turns "need not" into "did not need to", and "dare not" likewise.
func (g Group) retenseNeed(t tense.Tense) []Edit {
	i := g.Tokens[0]
	lemma, _ := g.s.lemma(i)
	return g.replace([]int{i, i + 1}, Complex{Root: lemma + " to", Cap: Cap{Tense: t, Negated: true}})
}

// haveGot reports whether the group is the "has got" that means "has".
func (g *Group) haveGot() bool {
	s, got := g.s, g.last()
	return s.Is(g.Tokens[0], "has", "have") && g.Aspect == Perfect && g.External.Modality == 0 &&
		s.Is(got, "got") && (s.Is(got+1, "to", "ta") || s.startsPhrase(got+1))
}

// retenseGot turns "has got" into "had", and "has gotta" into "had to".
func (g Group) retenseGot(t tense.Tense) []Edit {
	c := Complex{Root: "have", Cap: Cap{Tense: t, Negated: g.Negated}}
	if g.s.Is(g.last()+1, "ta") {
		c.Root, g.Tokens = "have to", append(slices.Clip(g.Tokens), g.last()+1)
	}
	return g.replace(g.Tokens, c)
}

// replace returns the edits that turn tokens, which begin with an operator, into the words of c.
func (g Group) replace(tokens []int, c Complex) []Edit {
	from := &chain{operator: true}
	for _, i := range tokens {
		from.emit(nowhere, g.s.Word(i))
	}
	g.Tokens = tokens
	e := newEditor(g.s, tokens[0])
	e.group(&g, from, c.chain(g.Subject, &wording{do: g.parse.subjectEnd > 0}))
	return e.finish()
}

func (g *Group) tagQuestion() bool {
	return g.parse.subjectEnd > 0 && g.s.Is(g.Tokens[0]-1, ",") && g.s.Is(g.parse.subjectEnd, "?")
}

// standsForBe reports whether the sentence's first finite group has a form of "be".
func (g *Group) standsForBe() bool {
	i := slices.IndexFunc(g.s.groups, func(first *Group) bool { return first.Finite() })
	first := g.s.groups[i]
	return first.Root == "be" || first.Voice == Passive || first.Aspect&Progressive != 0
}

func (g *Group) goingTo() bool {
	l := g.wording.links[atExternalTense]
	return l != nil && !l.modal
}

// misspelt reports whether the finite verb is no form of any verb: "gotta", "wouldnt".
func (g *Group) misspelt() bool {
	s, i := g.s, g.Tokens[0]
	_, known := s.lemma(i)
	return !known && (s.Has(i, "VBD") && !hasSuffix(s.Word(i), "ed") || s.Has(i, "VBZ") && !hasSuffix(s.Word(i), "s"))
}

// subjunctive reports whether the group is that of "demands that they leave".
func (g *Group) subjunctive() bool {
	s, before := g.s, g.subject.start-1
	if s.Is(before, "that") {
		before--
	}
	governor := s.groupAt(before)
	return governor != nil && demanding[governor.Root] && s.Has(g.Tokens[0], "VBP") && !s.Is(g.Tokens[0], "am", "are")
}

// fixed reports whether the group has no form in another tense.
func (g *Group) fixed() bool {
	s, first := g.s, g.Tokens[0]
	switch {
	case g.modality().modal && g.External.Modality != Obliged: // "may", "should"
		return true
	case s.Is(first-1, "need", "dare") && s.Has(first, "VBP"): // "nobody need know"
		return true
	case s.Question && (s.Is(first, "need", "dare") && s.Has(first+1, "PRP") && s.Verb(first+2) ||
		s.Is(first-2, "need", "dare") && s.Has(first-1, "PRP")): // "how dare you say that?"
		return true
	case s.modalNeed(first):
		return s.Is(first+2, "have") && s.Has(first+3, "VBN")
	case s.Has(g.last(), "MD") && g.Root != "", g.misspelt(), g.subjunctive():
		return true
	case g.Head().Conditional:
		return g.Aspect&Perfect != 0 || g.Root == "like" || s.Is(first+1, "rather")
	case s.Is(first, "used") && s.Is(g.last()+1, "to"), s.Is(first, "had") && s.Is(first+1, "better"):
		return true
	}
	return s.Is(first, "had", "were") && g.parse.subjectEnd > 0 && !s.Question // "had he known"
}

// Rewrite returns the edits that make the group express c, in order and without
// overlap. They touch only words that change, and keep case, spacing, escapes
// and contracted negations. Verbs that share the group's auxiliaries change
// with it, so a Shared group has no edits of its own.
func (g Group) Rewrite(c Complex) ([]Edit, Doubt) {
	if g.Shared || g.s == nil {
		return nil, 0
	}
	w := g.wordingFor(c)
	from, to := g.chain(g.Subject, &g.wording), c.chain(g.Subject, w)
	e := newEditor(g.s, g.Tokens[0])
	var doubt Doubt
	switch end := g.s.phraseEnd(g.subject.start); {
	case !g.subject.follows || !to.operator:
		e.group(&g, from, to)
	case g.s.Is(end, ".", ""): // "said Smith." to "Smith will say."
		e.remove(g.Tokens[0])
		e.insertAfter(end-1, joinWords(to.words))
	default:
		e.group(&g, from, to)
		doubt = OddShape
	}
	doubt |= g.doubt(e, from)
	if len(e.edits) > 0 && !g.subject.sure && c.showsNumber(w) {
		doubt |= UnknownSubject
	}
	for _, conjunct := range g.conjuncts {
		doubt |= conjunct.follow(e, g.Complex, c)
	}
	return e.finish(), doubt
}

func (c Complex) showsNumber(w *wording) bool {
	return !slices.Equal(c.chain(ThirdSingular, w).words, c.chain(ThirdPlural, w).words)
}

// wordingFor returns the group's wording as far as it suits c.
func (g *Group) wordingFor(c Complex) *wording {
	w := g.wording
	if c.Head().Tense != tense.Unknown {
		w.form, w.reduced = base, false
	}
	if g.parse.subjectEnd > 0 {
		w.do = true
	}
	return &w
}

// follow changes a conjunct's own words as its head changes from one complex to another.
func (g *Group) follow(e *editor, from, to Complex) Doubt {
	c := g.withHead(to.Head())
	c.Aspect = c.Aspect&^(from.Aspect&^to.Aspect) | to.Aspect&^from.Aspect
	if c.External.Modality == from.External.Modality && from.External.Modality != to.External.Modality {
		c.External, c.Cap = to.External, to.Cap
	}
	old, tokens := g.chain(g.Subject, &g.wording), g.Tokens[g.own:]
	if len(old.words) != len(g.Tokens) {
		return OddShape
	}
	words := c.chain(g.Subject, g.wordingFor(c)).words
	own := slices.IndexFunc(words, func(w word) bool { return w.at >= old.words[g.own].at })
	e.align(tokens, old.words[g.own:], words[max(own, 0):], -1)
	return g.doubt(e, old)
}

// doubt judges the group's own words, given the edits made to them.
func (g *Group) doubt(e *editor, generated *chain) (d Doubt) {
	s := g.s
	for k, i := range g.Tokens {
		if k >= g.own && e.touched[i] && strings.HasPrefix(s.Tag(i), "VB") {
			if _, known := s.lemma(i); !known {
				d |= UnknownVerb
			}
		}
	}
	next := s.SkipAdverbs(g.last()+1, 1)
	before := s.SkipAdverbs(g.first()-1, -1)
	governed := !g.Shared && (s.Verb(before) || s.Has(before, "TO") || s.Is(before, "not"))
	besideVerb := governed || s.Has(next, "VB") || s.Finite(next)
	falsePassive := g.wording.reduced && (objectless[g.Root] || s.startsPhrase(next))
	if len(generated.words) != len(g.Tokens) || g.Root == "" || besideVerb || falsePassive {
		d |= OddShape
	}
	if !g.Finite() && !g.HasSubject {
		d |= UnknownSubject
	}
	return d
}
