package verb

import "tenserank/internal/syntax"

// subject is what is known about a group's subject.
type subject struct {
	person   Person
	sure     bool // the person is beyond reasonable doubt
	start    int  // where its noun phrase begins, or -1 if none was found
	opener   int  // the conjunction or relative pronoun that begins its clause, or -1
	relative bool // it is the relative pronoun
	follows  bool // it follows a verb that is no operator: "said Smith"
}

var noSubject = subject{start: -1, opener: -1}

// subjectOf finds a group's subject, and takes its number from the finite verb
// where that shows it.
func (s *sentence) subjectOf(g *Group) subject {
	i := g.Tokens[0]
	sub := s.findSubject(g)
	pronoun := sub.sure && s.In(sub.start, nominative)
	switch {
	case pronoun || !s.Finite(i):
	case s.Is(i, "am"):
		sub.person, sub.sure = FirstSingular, true
	case s.Has(i, "VBZ") || s.Is(i, "was"):
		sub.person, sub.sure = ThirdSingular, true
	case s.Has(i, "VBP") || s.Is(i, "were"):
		sub.sure = true
		if sub.person == ThirdSingular {
			sub.person = ThirdPlural
		}
	}
	return sub
}

func (s *sentence) findSubject(g *Group) subject {
	i := g.Tokens[0]
	j := s.SkipAdverbs(i-1, -1)
	floats := s.Is(j, "all", "both", "each") && s.head(j-1)
	if floats {
		j--
	}
	switch {
	case g.parse.subjectEnd > 0 && !s.Is(g.parse.subjectEnd-1, "there"):
		return s.subjectAfter(s.SkipAdverbs(i+1, 1))
	case g.parse.subjectEnd > 0:
		return s.subjectAfter(max(g.parse.subjectEnd, s.afterExistential(g)))
	case s.existential(g) >= 0:
		sub, there := s.subjectAfter(s.afterExistential(g)), s.existential(g)
		sub.start, sub.opener = there, s.openerAt(there-1)
		return sub
	case g.Imperative:
		return subject{person: SecondSingular, start: -1, opener: -1}
	case !g.Finite() && (!g.wording.bare || !s.head(j)):
		return noSubject
	case s.followsQuotation(g, j):
		sub := s.subjectAfter(g.last() + 1)
		sub.follows = true
		return sub
	}
	if s.Is(j, ",") && s.Has(s.beforeAside(j), "CC", "WDT", "WP") && !s.afterRelative(j) {
		j = s.beforeAside(j)
	}
	switch {
	case s.Has(j, "CC"):
		return s.sharedSubject(j, i)
	case s.Has(j, "WDT", "WP") || s.Is(j, "that") && s.head(j-1):
		return s.antecedent(j)
	}
	sub := s.subjectBefore(j)
	inSeries := s.Is(j, ",") && sub.start > 0 && s.inPredicate(sub.start) // "I go in, take a seat, dip my finger"
	if (sub.start < 0 || inSeries) && g.Finite() {
		sub = s.sharedSubject(j, i)
		sub.sure = false
	}
	if floats && s.Is(j+1, "both") && sub.person == ThirdSingular {
		sub.person = ThirdPlural
	}
	if !g.Finite() && !s.clauseStart(sub.start-1) {
		return noSubject
	}
	return sub
}

// existential returns the position of the "there" that stands for a group's subject, or -1.
func (s *sentence) existential(g *Group) int {
	j := g.Tokens[0] - 1
	for j > g.Tokens[0]-4 && s.Adverb(j) && !s.Is(j, "there") {
		j--
	}
	if s.Has(j, "EX") || s.Is(j, "there") && (s.clauseStart(j-1) || g.Root == "be" && !s.head(j-1)) {
		return j
	}
	return -1
}

// afterExistential returns where the subject of "there is" or "there happen to be" begins.
func (s *sentence) afterExistential(g *Group) int {
	i := s.SkipAdverbs(g.last()+1, 1)
	for i < g.last()+reach && (s.Is(i, "to") && s.Verb(i+1) || s.Is(i, "be", "have", "been")) {
		i++
	}
	return s.objectStart(i)
}

// ownsSubject tells the verb of "the men going home" from that of "the men going
// home are tired" and "let the men go".
func (s *sentence) ownsSubject(g *Group) bool {
	for i := g.subject.start; i < g.Tokens[0]; i++ {
		if s.groupAt(i) != nil || s.Is(i, "me", "him", "us", "them") {
			return false
		}
	}
	return !s.isSubject(g.subject.start)
}

// followsQuotation reports whether the group precedes its subject, as in "said Smith".
func (s *sentence) followsQuotation(g *Group, before int) bool {
	verb := g.Tokens[0]
	if !reporting[g.Root] || len(g.Tokens) > 1 || !s.startsPhrase(verb+1) {
		return false
	}
	if before < 0 || s.Quote(before) && !s.head(before-1) {
		return true
	}
	// After a comma, the phrase is the subject if it has no verb of its own and no subject precedes.
	return s.Is(before, ",") && !s.Finite(s.SkipAdverbs(s.phraseEnd(verb+1), 1)) && !s.In(verb+1, nominative) &&
		s.subjectBefore(before).start < 0
}

func (s *sentence) subjectAfter(start int) subject {
	if !s.startsPhrase(start) {
		return noSubject
	}
	end := s.phraseEnd(start)
	sub := subject{person: s.personOf(end - 1), start: start, opener: -1}
	sub.sure = !s.Is(end, "and") && !s.In(end-1, partitive)
	if s.In(end-1, partitive) && s.Is(end, "of") {
		sub.person = s.personOf(s.phraseEnd(end+1) - 1)
	}
	return sub
}

// sharedSubject returns the subject of the clause that the verb at i continues:
// the nearest one before j with a verb of the same tag, else the nearest.
func (s *sentence) sharedSubject(j, i int) subject {
	sub, rank, persons := noSubject, 0, 0
	for k := j; k > j-reach; k-- {
		g := s.groupAt(k)
		if g == nil || k != g.Tokens[0] || !g.Finite() {
			continue
		}
		persons |= 1 << g.Subject
		r := 1
		if s.Tag(k) == s.Tag(i) {
			r += 2
		}
		if !g.Subordinate {
			r++
		}
		if r > rank {
			sub, rank = g.subject, r
		}
	}
	sub.sure = sub.sure && persons == 1<<sub.person
	return sub
}

// antecedent returns the subject that the relative pronoun at j stands for.
func (s *sentence) antecedent(j int) subject {
	sub := subject{start: j, opener: j, relative: true}
	k := j - 1
	for k > j-3 && (s.Is(k, ",", "(") || s.Quote(k)) {
		k--
	}
	if s.Is(k, ")") {
		k = s.beforeAside(k)
	}
	if s.Is(j, "what") || !s.head(k) {
		sub.sure = s.Is(j, "what") || j == 0
		if j == 0 {
			sub.opener = -1 // a question
		}
		return sub
	}
	whole := s.subjectBefore(k)
	sub.start, sub.person = whole.start, s.personOf(k)
	sub.sure = whole.sure && whole.person == sub.person && (!s.Is(j, "which") || sub.person == ThirdSingular)
	if s.Is(j, "who") && !s.Has(k, "NNS", "NNP", "NNPS", "DT", "PRP") {
		sub.person = whole.person
	}
	return sub
}

// beforeAside returns the position before the comma, dash or bracket that opens
// the aside that closes at j, or -1.
func (s *sentence) beforeAside(j int) int {
	opening := s.Word(j)
	if opening == ")" {
		opening = "("
	}
	for k := j - 1; k >= max(0, j-reach); k-- {
		if s.Word(k) == opening && (!s.Has(k-1, "JJ") || !s.Has(k+1, "JJ")) {
			return k - 1
		}
	}
	return -1
}

func (s *sentence) afterRelative(j int) bool { return s.Has(s.beforeAside(j)+2, "WDT", "WP") }

// openerAt returns the conjunction or relative pronoun at i or before adverbs there, or -1.
func (s *sentence) openerAt(i int) int {
	if !s.Is(i, "once") {
		i = s.SkipAdverbs(i, -1)
	}
	if s.In(i, subordinator, syntax.TimeConjunction) || s.Has(i, "WDT", "WP") || s.Is(i, "as", "since") {
		return i
	}
	return -1
}

// clauseStart reports whether a clause can begin after i.
func (s *sentence) clauseStart(i int) bool {
	i = s.SkipAdverbs(i, -1)
	return i == -1 || s.Has(i, ",", ":", "``", "CC") || s.In(i, subordinator) ||
		s.groupAt(i) != nil && reporting[s.groupAt(i).Root]
}

// subjectBefore walks left from j, over whatever follows the head of a subject,
// to the noun phrase that nothing governs. It is sure if all noun phrases on
// the way agree in number.
func (s *sentence) subjectBefore(j int) subject {
	sub, persons := noSubject, 0
	for limit := j - reach; j > limit; {
		j = s.previousHead(j, sub.start >= 0)
		if j < 0 {
			break
		}
		if !s.head(j) { // "making cars is hard", but "rising prices hurt"
			if lemma, _ := s.lemma(j); !ingModifier[lemma] || sub.start != j+1 || s.determiner(j+1) {
				sub.person = ThirdSingular
			}
			sub.start, persons = j, persons|1<<ThirdSingular
			break
		}
		start := s.phraseStart(j)
		person := s.personOf(j)
		if sub.start >= 0 && s.Is(j+1, "of") && (s.In(j, partitive) || s.Is(j, "number") && s.Is(start, "a", "an")) {
			person = sub.person
		}
		if sub.start >= 0 && s.Is(sub.start-1, "and") && !s.Is(sub.start-2, ",") && s.clauseStart(start-1) {
			person = ThirdPlural
		} else if sub.start >= 0 && s.Has(sub.start-1, "CC") && !s.governed(start) {
			break
		}
		sub.person, sub.start, persons = person, start, persons|1<<person
		if s.In(j, nominative) && !s.Is(j-1, "and") || !s.governed(start) && !s.coordinated(start) {
			break
		}
		j = start - 1
	}
	sub.sure = persons == 1<<sub.person
	if sub.start >= 0 {
		sub.opener = s.openerAt(sub.start - 1)
	}
	return sub
}

// governed reports whether the noun phrase at start depends on the word before
// it, and so is not a subject.
func (s *sentence) governed(start int) bool {
	i := start - 1
	if s.Quote(i) {
		i--
	}
	if g := s.groupAt(i); g != nil {
		return !reporting[g.Root] && (!g.Finite() || g.subject.relative)
	}
	if s.Is(i, "as") {
		return s.Is(i-1, "such", "known", "well")
	}
	conjunction := s.In(i, subordinator, syntax.TimeConjunction) || s.Is(i, "since", "so")
	return s.Has(i, "IN", "TO") && !conjunction || s.Is(i, "including")
}

// inPredicate reports whether the noun phrase at start is the object of a main
// clause's verb, or of a preposition after it.
func (s *sentence) inPredicate(start int) bool {
	i := start - 1
	for i > start-3 && s.Has(i, "IN", "TO", "RP") && !s.In(i, subordinator) {
		i--
	}
	g := s.groupAt(i)
	return g != nil && g.Finite() && !g.Subordinate && !reporting[g.Root]
}

// coordinated reports whether the noun phrase at start is joined to another
// that no verb has as its object, as in "Smith and Jones left".
func (s *sentence) coordinated(start int) bool {
	if !s.Has(start-1, "CC") || s.Is(start-1, "but") || !s.head(start-2) {
		return false
	}
	for k := start - 2; k >= max(0, start-reach); k-- {
		if g := s.groupAt(k); g != nil && g.Finite() {
			return reporting[g.Root] && !s.In(start, nominative)
		}
		if s.In(k, subordinator) || s.Has(k, ":") {
			break
		}
	}
	return true
}

// previousHead searches left from j for the head of a noun phrase, or the first
// word of a clause, that may be a subject. It returns -1 if there is none.
// inside says that a noun phrase to the right has been passed.
func (s *sentence) previousHead(j int, inside bool) int {
	for limit := j - reach; j >= 0 && j > limit; {
		switch g := s.groupAt(j); {
		case g != nil:
			before, isSubject := s.beforeClause(g, j, inside)
			if isSubject {
				return before
			}
			j = before
		case s.head(j) && !s.In(j, subordinator), s.Is(j, "that") && s.Has(j, "DT"):
			return j
		case s.Is(j, ")"), !inside && s.Is(j, ",", "--", "—", "–", "-"):
			j = s.beforeAppositions(j, limit)
		case s.Has(j, "IN", "TO", "CC", "RP", "POS") && !s.In(j, subordinator):
			j--
		case s.Adverb(j), s.Quote(j), s.Has(j, "JJ", "JJR", "JJS"):
			j--
		default:
			return -1
		}
	}
	return -1
}

// beforeClause returns the position before the clause of the group at j, or -1
// if no subject can lie beyond it. A clause that is itself a subject gives its
// first position and true.
func (s *sentence) beforeClause(g *Group, j int, inside bool) (at int, isSubject bool) {
	sub := g.subject
	switch {
	case !g.Finite():
		before := g.first() - 1
		opens := before < 0 || s.In(before, subordinator) || s.Has(before, ",", "``", ":")
		if opens && g.wording.form != participle {
			return g.first(), true // "making cars is hard"
		}
		return before, false
	case sub.relative && s.Is(sub.opener-1, ","):
		return sub.opener - 2, false
	case sub.relative:
		return sub.opener - 1, false
	case inside && !g.Subordinate, sub.start < 0, sub.start > j:
		return -1, false
	case s.Is(sub.start-1, "what"):
		return sub.start - 1, true
	case g.Subordinate:
		return sub.opener - 1, false
	}
	return sub.start - 1, false
}

// beforeAppositions returns the end of the noun phrase before the asides that
// close at j, or -1: "Smith" in "Smith, 42, of Leeds, said".
func (s *sentence) beforeAppositions(j, limit int) int {
	j = s.beforeAside(j)
	for s.head(j) && s.Is(s.phraseStart(j)-1, ",") && s.Has(s.phraseStart(j)-2, "NNP") && j > limit {
		earlier := s.phraseStart(j) - 2
		if s.Has(j, "NNP") && s.governed(s.phraseStart(earlier)) {
			break // "in Athens, Ulrich, as the winner, said"
		}
		j = earlier
	}
	if !s.head(j) && !s.Quote(j) && !s.Is(j, ")") {
		return -1
	}
	return j
}
