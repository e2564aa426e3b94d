package variant

import (
	"slices"

	"tenserank/internal/syntax"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/verb"
)

// move is what a clause does when the main verb changes its tense.
type move uint8

const (
	stay   move = iota
	follow      // it takes the main verb's new tense, or the "will" or "would" that goes with it
	refuse      // it is in doubt either way, so the sentence stays as it is
)

// plan returns the changes that put the main verb into a tense and keep the
// sequence of tenses. It returns nil if there is nothing to do, or any doubt.
func (s *sentence) plan(to tense.Tense) []change {
	main := s.groups[s.main]
	if main.Head().Tense == to || s.asks() || !s.rough && (s.mayHideVerb() || s.severalSentences()) {
		return nil
	}
	own, reported := s.clauses()
	changes, ok := s.changes(own, to)
	if !ok {
		return nil
	}
	more, ok := s.changes(reported, to)
	if !ok && !s.mayKeep(reported, to) {
		return nil
	}
	return append(changes, more...)
}

// clauses divides the clauses outside quotations into the sentence's own, and
// those that a main verb such as "say" reports.
func (s *sentence) clauses() (own, reported []int) {
	main := s.groups[s.main]
	impersonal := s.Is(main.Tokens[len(main.Tokens)-1]+1, "that") // "it was reported that"
	speech := rootIn(main, "speech") && (main.Voice == verb.Active || impersonal)
	for _, i := range s.finite {
		g := s.groups[i]
		inSubject := main.ClauseStart <= g.ClauseStart && i < s.main
		switch {
		case g.Quoted && !main.Quoted:
		case !speech || i == s.main || inSubject || g.ClauseStart == main.ClauseStart:
			own = append(own, i)
		case len(reported) == 0 && (s.ClauseAt(g.ClauseStart) == syntax.Time || s.Has(g.ClauseStart-1, "CC") && i > s.main):
			own = append(own, i) // no report has begun
		default:
			reported = append(reported, i)
		}
	}
	return own, reported
}

// mayKeep reports whether reported clauses can stay as they are when the verb
// that reports them changes: "says that he died", "said that prices have risen".
func (s *sentence) mayKeep(reported []int, to tense.Tense) bool {
	return s.rough || !slices.ContainsFunc(reported, func(i int) bool {
		g := s.groups[i]
		backshifted := g.Head().Conditional || g.Head().Tense == tense.Past && (g.Aspect&verb.Perfect != 0 || g.Able)
		joined := s.Has(g.ClauseStart-1, "CC") && s.Is(g.ClauseStart-2, ",") // it may be no part of the report
		return to != tense.Past && backshifted || joined && g.Head().Tense == s.groups[s.main].Head().Tense
	})
}

// changes makes the moves of some clauses, and reports whether all could be made.
func (s *sentence) changes(clauses []int, to tense.Tense) ([]change, bool) {
	var all []change
	for _, i := range clauses {
		m := s.moveOf(i, to)
		if m == stay {
			continue
		}
		c, ok := s.change(i, to)
		if m == follow && ok {
			all = append(all, c)
		} else if !s.mayLag(i) {
			return nil, false
		}
	}
	return all, true
}

// mayLag reports whether a clause that cannot follow the main verb may stay behind.
func (s *sentence) mayLag(i int) bool {
	g, main := s.groups[i], s.groups[s.main]
	kind := s.ClauseAt(g.ClauseStart)
	return s.rough && i != s.main && kind != syntax.Condition && kind != syntax.Time && g.ClauseStart != main.ClauseStart
}

// moveOf decides what a clause does when the main verb goes into a tense.
func (s *sentence) moveOf(i int, to tense.Tense) move {
	g, from := s.groups[i], s.groups[s.main].Head().Tense
	head, kind := g.Head(), s.ClauseAt(g.ClauseStart)
	switch {
	case i == s.main && (head.Tense == tense.Future || head.Conditional):
		return when(s.rough && head.Tense == tense.Future && to == tense.Present, follow) // German "wird gebaut"
	case i == s.main && head.Tense == tense.Past && to == tense.Future:
		return when(s.rough && kind == syntax.Independent, follow)
	case i == s.main:
		return when(kind == syntax.Independent || s.rough && to != tense.Future, follow)
	case kind == syntax.Condition || s.Is(g.Tokens[0], "were", "had", "should") && g.ClauseStart > g.Tokens[0]:
		return refuse
	case g.Quoted != s.groups[s.main].Quoted:
		return refuse
	case from == tense.Unknown:
		return stay
	case head.Tense == tense.Future || head.Conditional:
		return s.moveOfWill(i, to)
	case to == tense.Future:
		return s.moveUnderFuture(i)
	case head.Tense == to:
		return stay
	case to == tense.Present && kind != syntax.Time && g.ClauseStart != s.groups[s.main].ClauseStart:
		// A past event may lie before the main verb's time: "was sad because his dog died".
		return when(!isEvent(g) || kind == syntax.Independent && !rootIn(s.groups[s.main], "speech"), follow)
	}
	return follow
}

// when returns the move if the condition holds, and else refuse.
func when(condition bool, m move) move {
	if condition {
		return m
	}
	return refuse
}

// isEvent reports whether a group tells of an event rather than of a state.
func isEvent(g verb.Group) bool {
	state := rootIn(g, "state") && g.Voice == verb.Active
	return !state && g.Aspect&(verb.Perfect|verb.Progressive) == 0 && !g.Able && g.External.Modality == 0
}

// moveOfWill keeps "will" and "would" relative to a verb of saying or thinking:
// "says he will", "said he would". Elsewhere "would" may be a conditional.
func (s *sentence) moveOfWill(i int, to tense.Tense) move {
	g, main := s.groups[i], s.groups[s.main]
	reports := rootIn(main, "speech") || rootIn(main, "attitude") && s.ClauseAt(g.ClauseStart) == syntax.Embedded
	switch {
	case g.Head().Conditional:
		complement := slices.Index(s.finite, i) == slices.Index(s.finite, s.main)+1 && !slices.Contains(s.Words, "otherwise")
		return when(rootIn(main, "speech") && complement && !rootIn(g, "state") && to == tense.Present, follow)
	case to == tense.Past:
		return when(reports, follow)
	}
	return stay
}

// moveUnderFuture gives "will" to coordinated clauses, and leaves the present in dependent ones.
func (s *sentence) moveUnderFuture(i int) move {
	g, main := s.groups[i], s.groups[s.main]
	if s.ClauseAt(g.ClauseStart) != syntax.Independent {
		// After a comma, a clause with no conjunction may be independent after all.
		spliced := !g.Subordinate && s.Has(slices.Index(s.clauseOf, i), ",", ":", "CC")
		return when(g.Head().Tense == tense.Present && !spliced, stay)
	}
	previous := s.groups[s.finite[max(slices.Index(s.finite, i)-1, 0)]]
	afterDependent := s.ClauseAt(previous.ClauseStart) != syntax.Independent
	return when(g.Head().Tense == main.Head().Tense && !afterDependent && !rootIn(main, "speech"), follow)
}

// asks reports whether the sentence is a question, rather than quotes one.
func (s *sentence) asks() bool {
	quoted := s.groups[s.main].Quoted
	return slices.ContainsFunc(s.Tokens, func(t tagger.Token) bool { return t.Word == "?" && (quoted || !t.Quoted) })
}

// severalSentences reports whether a sentence ends before the text does.
func (s *sentence) severalSentences() bool {
	for i := range len(s.Tokens) - 2 {
		if s.Has(i, ".") && !s.Tokens[i].Quoted {
			return true
		}
	}
	return false
}
