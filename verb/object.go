package verb

import "strings"

// hasObject reports whether an active group has a direct object inside its own
// clause (rules R1 and R2).
func (s *sentence) hasObject(g *Group) bool {
	lemma, particle, _ := strings.Cut(g.Root, " ")
	verb := g.last()
	if particle != "" {
		verb = g.Tokens[len(g.Tokens)-2]
	}
	switch {
	case lemma == "" || linking[lemma] || objectless[lemma] && particle == "":
		return false
	case g.last() > verb+1 || particle == "place": // "gave it up", "took place"
		return true
	}
	start := s.objectStart(g.last() + 1)
	if start == g.subject.start {
		return false
	}
	if s.Is(start, "that") && !s.startsPhrase(start+1) && !s.In(start+1, subordinator) && !s.Has(start+1, "EX", "VBG", "``") {
		return !reporting[lemma] || s.Has(start+1, ".", "TO")
	}
	if s.startsPhrase(start) {
		mayEnd := reporting[lemma] && lemma != "tell" || g.Subordinate // a clause may begin here without a mark
		return !s.timePhrase(start, s.phraseEnd(start)) && !s.In(start, nominative) && (!mayEnd || !s.isSubject(start))
	}
	if s.Is(start, "what", "whatever") {
		return !reporting[lemma]
	}
	return s.objectPrecedes(g, start) && (!reporting[lemma] || s.Has(start, ".", ","))
}

// objectStart passes over the adverbs that may stand before an object.
func (s *sentence) objectStart(i int) int {
	for end := i + reach; i < end; i++ {
		approximates := s.Is(i, "about", "around", "over", "than", "to") && s.Has(i+1, "CD", "$") &&
			(!s.Is(i, "to") || s.Is(i-1, "up")) && !s.In(s.phraseEnd(i+1)-1, timeNoun)
		if !approximates && !s.Adverb(i) && !s.Has(i, "``") && !s.Is(i+1, "than", "least") {
			break
		}
	}
	return i
}

// isSubject reports whether the noun phrase at i belongs to the next clause.
func (s *sentence) isSubject(i int) bool {
	for j := i + 1; j < i+reach; j++ {
		if g := s.groupAt(j); g != nil && g.Finite() && g.subject.start == i && !g.subject.relative {
			return true
		}
	}
	return false
}

// objectPrecedes finds the object of "the book which she wrote" and "what did
// she write". The group's own words end before next.
func (s *sentence) objectPrecedes(g *Group, next int) bool {
	opener := g.subject.opener
	if g.parse.subjectEnd > 0 {
		opener = g.Tokens[0] - 1
	}
	stranded := s.Has(next, "IN", "TO") && !s.startsPhrase(next+1)
	pronoun := s.Has(opener, "WDT", "WP") || s.Is(opener, "that") && s.Noun(opener-1) && !s.In(opener-1, takesClause)
	return pronoun && !g.subject.relative && !s.Has(opener-1, "IN", "TO") && !stranded && !s.Verb(next)
}
