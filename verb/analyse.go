package verb

import (
	"cmp"
	"slices"
	"strings"

	"tenserank/tagger"
	"tenserank/tense"
)

// Group is a verb complex as it stands in an English sentence.
type Group struct {
	Complex
	// Tokens are the positions of its words among the sentence's tokens: verbs,
	// "not", "to" and a particle, but no other adverb. In a finite group the
	// first is the finite verb.
	Tokens      []int
	Subject     Person
	HasSubject  bool // a subject was found; if the group is not finite, one that no finite verb claims
	Main        bool // it carries the sentence's main tense
	Quoted      bool
	Subordinate bool // its clause begins with a conjunction or a relative pronoun
	Shared      bool // its first words are those of an earlier group: "will come and go"
	// ClauseStart is the position of the conjunction or relative pronoun that opens
	// its clause, else of its subject, else of its own first word.
	ClauseStart int

	s         *sentence
	wording   wording
	parse     *parse
	subject   subject
	own       int // how many of Tokens are shared
	conjuncts []*Group
}

// Analyse returns the verb groups of a sentence from left to right, finite or
// not. tagged is the tagger's result for text.
func Analyse(text string, tagged tagger.Sentence) []Group {
	s := newSentence(text, tagged)
	for i := range s.Tokens {
		if s.Verb(i) && s.owner[i] == nil {
			s.addGroup(i)
		}
	}
	for _, v := range tagged.Verbs {
		if g := s.groupAt(v.Pos); g != nil && v.Main {
			g.Main = true
		}
	}
	groups := make([]Group, len(s.groups))
	for i, g := range s.groups {
		// A passive is transitive without an object (rule R4).
		g.Transitive = g.Voice == Passive || s.hasObject(g)
		g.HasSubject = g.HasSubject && (g.Finite() || s.ownsSubject(g))
		groups[i] = *g
	}
	return groups
}

// Finite reports whether the group has a tense.
func (g Group) Finite() bool { return g.Head().Tense != tense.Unknown }

// Generate builds the group's words again from its complex and subject, with
// the same choice among synonyms ("shall", "get" for "be") and no contractions.
func (g Group) Generate() string { return joinWords(g.chain(g.Subject, &g.wording).words) }

func (g *Group) first() int { return g.Tokens[g.own] }
func (g *Group) last() int  { return g.Tokens[len(g.Tokens)-1] }

// modality returns the auxiliary that expresses the external modality, or the zero link.
func (g *Group) modality() *link { return cmp.Or(g.wording.links[atExternal], &link{}) }

func (s *sentence) addGroup(i int) {
	g := &Group{s: s, Quoted: s.Tokens[i].Quoted}
	head, shared := s.sharedAuxiliary(i)
	if head != nil {
		g.parse, g.own, g.Shared = s.extend(shared, i), len(shared.tokens), true
		g.subject, g.Subordinate = head.subject, head.Subordinate
		head.conjuncts = append(head.conjuncts, g)
	} else {
		g.parse = s.parseFrom(i)
	}
	if g.parse == nil {
		return
	}
	g.Complex, g.wording, g.Tokens = g.parse.Complex, g.parse.wording, g.parse.tokens
	if g.modality().verb == "must" && (g.Tense == tense.Past || g.Aspect&Progressive != 0) {
		g.External.Modality = Certain // "must have left", "must be leaving"
	}
	if !g.Shared {
		g.subject = s.subjectOf(g)
		g.Subordinate = g.subject.opener >= 0
	}
	g.Subject, g.HasSubject = g.subject.person, g.subject.start >= 0
	switch {
	case g.Subordinate:
		g.ClauseStart = g.subject.opener
	case g.HasSubject:
		g.ClauseStart = g.subject.start
	default:
		g.ClauseStart = g.Tokens[0]
	}
	for _, j := range g.Tokens[g.own:] {
		s.owner[j] = g
	}
	s.groups = append(s.groups, g)
}

// parse is the analysis of the first words of a group. It is never changed once
// it is shared, so alternatives and conjuncts can go on from any stage.
type parse struct {
	Complex
	wording    wording
	tokens     []int
	at         place // of the last auxiliary
	governs    form  // the form of the verb that comes next
	subjectEnd int   // if the subject follows the finite verb, the position after it; else 0
	previous   *parse
}

func (p *parse) next(tokens ...int) *parse {
	q := *p
	q.tokens, q.previous = append(slices.Clip(p.tokens), tokens...), p
	return &q
}

func (p *parse) finiteHead() bool { return len(p.tokens) == 0 && p.Tense != tense.Unknown }

// parseFrom analyses the group whose first verb is at i. It returns nil for a
// participle that only modifies a noun.
func (s *sentence) parseFrom(i int) *parse {
	p := &parse{}
	s.Tags[i] = s.conjunctTag(i)
	switch {
	case s.Has(i, "VBD") || s.Is(i, "could", "would"):
		p.Tense = tense.Past
	case s.Finite(i):
		p.Tense = tense.Present
	case s.attributive(i):
		return nil
	default:
		p = s.nonFinite(i)
	}
	if q := s.doSupport(p, i); q != nil {
		return q
	}
	return s.extend(p, i)
}

// conjunctTag returns the tag at i, or that of the finite verb to which a base form
// there is joined: "I nod, then walk away", "she turned and let him in".
func (s *sentence) conjunctTag(i int) string {
	joint := s.SkipAdverbs(i-1, -1)
	inSeries := s.Is(joint, ",") && (s.Is(i-1, "then") || s.listed(i, pastForm) && s.determiner(i+1))
	joined := s.Has(joint, "CC") || inSeries
	command := s.Is(i, "be", "do") || s.Is(i-1, "please") || s.Is(i, "let") && s.Is(i+1, "'s", "us", "me")
	for j := joint; j > joint-reach && s.Has(i, "VB") && joined && !command; j-- {
		g := s.groupAt(j)
		if g == nil || !g.Imperative && (!g.Finite() || g.Subordinate) {
			continue
		}
		first := g.Tokens[0]
		fits := s.Has(first, "VBP") || s.Has(first, "VBD") && s.listed(i, pastForm)
		predicates := g.Root == "be" && s.Has(i+1, ".") // "they are earth, water and fire."
		if fits && !predicates && !g.Imperative && g.Quoted == s.Tokens[i].Quoted {
			return s.Tag(first)
		}
		break
	}
	return s.Tag(i)
}

// attributive reports whether the participle at i modifies a noun or serves as a preposition.
func (s *sentence) attributive(i int) bool {
	inPhrase := s.Has(s.SkipAdverbs(i-1, -1), "DT", "PRP$", "POS", "JJ") && (s.Noun(i+1) || s.Has(i+1, "JJ"))
	return s.Has(i, "VBN", "VBG") && (inPhrase || s.Is(i, "according", "including", "regarding"))
}

// nonFinite reads the "to" and "not" before a verb that has no tense.
func (s *sentence) nonFinite(i int) *parse {
	p := &parse{wording: wording{form: formOf(s.Tag(i)), bare: true}}
	p.governs = p.wording.form
	start, before := i, s.SkipAdverbs(i-1, -1)
	if p.governs == base && s.Is(before, "to") && s.groupAt(before) == nil {
		start, p.wording.bare = before, false
	}
	opensClause := before < 0 || s.Has(before, "``", ":", "UH") || s.Is(i-1, "please") ||
		s.Is(before, ",") && !s.Has(s.beforeAside(before), "NN", "NNS", "NNP", "TO", "MD")
	p.Imperative = p.governs == base && p.wording.bare && opensClause
	for j := start - 1; j < i; j++ {
		if s.Negation(j) && s.groupAt(j) == nil && !p.Negated {
			p.tokens, p.Negated, p.wording.splitNot = append(p.tokens, j), true, j > start
		} else if j == start {
			p.tokens = append(p.tokens, j)
		}
	}
	return p
}

// doSupport analyses a group that begins with an auxiliary "do", if it does.
func (s *sentence) doSupport(p *parse, i int) *parse {
	if len(p.tokens) > 0 || !s.Is(i, "do", "does", "did") {
		return nil
	}
	gap := s.gapAfter(i, p.finiteHead(), base)
	q := p.next(i)
	q.subjectEnd = gap.subjectEnd
	if len(gap.nots) > 0 {
		q.tokens, q.Negated = append(q.tokens, gap.nots[0]), true
	}
	q.wording.do = !q.Negated || q.subjectEnd > 0
	if !p.finiteHead() || q.Negated && i == 0 && q.subjectEnd == 0 && s.Is(i, "do") {
		q.Tense, q.Imperative = tense.Unknown, true
	}
	switch {
	case s.hasForm(gap.end, base):
		return s.extend(q, gap.end)
	case q.Negated || q.subjectEnd > 0:
		return q
	}
	return nil
}

// extend returns the longest analysis that goes on from p with the verb at i.
// Among equally long ones, the first in the order of links wins.
func (s *sentence) extend(p *parse, i int) *parse {
	lemma, _ := s.lemma(i)
	best := s.asRoot(p, i, lemma)
	for k := range links {
		l := &links[k]
		if l.verb != lemma || l.modal != s.Has(i, "MD") {
			continue
		}
		q, next := s.asAuxiliary(p, i, l)
		switch {
		case q == nil:
			continue
		case s.hasForm(next, l.governs):
			q = s.extend(q, next)
		case !l.modal && (l.element != Perfect || !q.Negated || !p.finiteHead()):
			continue // only an operator can stand without its verb
		}
		if len(q.tokens) > len(best.tokens) || l.modal && best.at == nowhere {
			best = q
		}
	}
	return best
}

// hasForm reports whether the word at i can be a verb that is not finite, in
// form f.
func (s *sentence) hasForm(i int, f form) bool {
	return strings.HasPrefix(s.Tag(i), "VB") && !s.Finite(i) && formOf(s.Tag(i)) == f && s.owner[i] == nil
}

func (s *sentence) asRoot(p *parse, i int, lemma string) *parse {
	q := p.next(i)
	q.Root = lemma
	q.wording.regularLie = lemma == "lie" && s.tellsLie(i)
	if len(p.tokens) == 0 && p.wording.form == participle {
		q.Voice, q.wording.reduced = Passive, true
	}
	if lemma == "be" && p.finiteHead() {
		gap := s.gapAfter(i, true, participle)
		q.subjectEnd = gap.subjectEnd
		if len(gap.nots) > 0 {
			q.tokens, q.Negated = append(q.tokens, gap.nots[0]), true
		}
	}
	if j := s.particle(i); j > 0 && lemma != "be" {
		q.tokens, q.Root = append(q.tokens, j), lemma+" "+s.Word(j)
	}
	return q
}

// tellsLie reports whether the form of "lie" at i means to say what is untrue.
func (s *sentence) tellsLie(i int) bool {
	return s.Is(i, "lied") || !s.Is(i, "lay", "lain") && s.Is(i+1, "about", "to") && !s.In(i+3, bearing)
}

// particle returns the position of the particle of the verb at i, or 0.
func (s *sentence) particle(i int) int {
	j := i + 1
	if s.startsPhrase(j) {
		j = s.phraseEnd(j)
	}
	if s.Has(j, "RP") && s.owner[j] == nil && s.In(j, particleWord) {
		return j
	}
	if s.Is(i+1, "place") && s.Is(i, "take", "takes", "took", "taken", "taking") {
		return i + 1
	}
	return 0
}

// asAuxiliary reads the verb at i as the link l. It returns nil if the link has
// no place here, and else also the position where the next verb must stand.
func (s *sentence) asAuxiliary(p *parse, i int, l *link) (q *parse, next int) {
	at := p.placeFor(l)
	if at <= p.at {
		return nil, 0
	}
	operator := p.finiteHead() && l.operator()
	q = p.next(i)
	q.at, q.governs, q.wording.links[at] = at, l.governs, l
	gap := s.gapAfter(i, operator, l.governs)
	nots := gap.nots
	q.subjectEnd = max(q.subjectEnd, gap.subjectEnd)
	if operator && len(nots) > 0 && !l.negatesBelow() {
		q.Negated, q.tokens, nots = true, append(q.tokens, nots[0]), nots[1:]
	}
	for word := range strings.FieldsSeq(l.tail) {
		if s.Word(gap.end) != word {
			return nil, 0
		}
		q.tokens = append(q.tokens, gap.end)
		gap = s.gapAfter(gap.end, false, l.governs)
		nots = append(nots, gap.nots...)
		q.wording.splitNot = q.wording.splitNot || word == "to" && len(gap.nots) > 0
	}
	if len(nots) > 1 || len(nots) == 1 && at != atExternal {
		return nil, 0
	}
	q.apply(l.element)
	if len(nots) == 1 {
		q.Negated, q.tokens = true, append(q.tokens, nots[0])
		slices.Sort(q.tokens)
	}
	return q, gap.end
}

// placeFor returns the place that a link would take after p, or nowhere. A
// first "will" counts as external, since an external modality may yet follow.
func (p *parse) placeFor(l *link) place {
	at := l.element.place()
	switch {
	case l.modal && !p.finiteHead(), at == atExternal && p.Imperative:
		return nowhere
	case at != atTense:
		return at
	case p.finiteHead():
		return placeIf(l.modal || (l.element == Conditional) == (p.Tense == tense.Past), atExternalTense)
	}
	return placeIf(p.at == atExternal && p.Tense != tense.Unknown && l.element == Future, atTense)
}

func (p *parse) apply(e Element) {
	switch {
	case e.place() == atExternal: // the cap read so far is the modality's
		p.External.Cap, p.Cap = p.Cap, Cap{Tense: min(p.Tense, tense.Present)}
		p.set(e)
	case e == Perfect && p.previous.at == atExternal && p.Tense != tense.Unknown:
		p.Tense = tense.Past // "seems to have swum"
	default:
		p.set(e)
	}
}

// sharedAuxiliary finds, for a verb after "and", the earlier group whose
// auxiliaries it shares, and the analysis of those.
func (s *sentence) sharedAuxiliary(i int) (*Group, *parse) {
	f := formOf(s.Tag(i))
	joint := s.SkipAdverbs(i-1, -1)
	listed := s.Is(joint, ",") && (f == base || s.groupAt(joint-1) != nil && s.Has(i+1, ",", "CC"))
	if s.Finite(i) || !s.Has(joint, "CC") && !listed {
		return nil, nil
	}
	for j := joint - 1; j >= max(0, i-reach); j-- {
		g := s.owner[j]
		if g == nil || j != g.first() || g.Quoted != s.Tokens[i].Quoted {
			continue
		}
		for p := g.parse.previous; p != nil; p = p.previous {
			objectAfterPassive := p.at == atVoice && s.Has(i+1, "DT", "PRP", "PRP$") && g.Aspect&Perfect != 0
			if len(p.tokens) > 0 && p.governs == f && !objectAfterPassive {
				return s.owner[g.Tokens[0]], p
			}
		}
		if g.Finite() && (f != base || !g.Subordinate) {
			break // the clause begins here
		}
		if !g.Finite() && g.wording.form == f && f != participle {
			break // the verb is coordinated with this one
		}
	}
	return nil, nil
}
