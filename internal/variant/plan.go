package variant

import (
	"slices"

	"tenserank/internal/syntax"
	"tenserank/tense"
	"tenserank/verb"
)

// change is the edits that put one verb group into a tense.
type change struct {
	token int // the group's first
	to    tense.Tense
	edits []verb.Edit
}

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
	if main.Head().Tense == to || s.Question || !s.rough && (s.mayHideVerb() || s.severalSentences()) {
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
	speech := rootIn(main, "speech")
	for _, i := range s.finite {
		g := s.groups[i]
		inSubject := main.ClauseStart <= g.ClauseStart && i < s.main
		switch {
		case g.Quoted && !main.Quoted:
		case !speech || i == s.main || inSubject || g.ClauseStart == main.ClauseStart:
			own = append(own, i)
		case s.ClauseAt(g.ClauseStart) == syntax.Time && len(reported) == 0:
			own = append(own, i)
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
		return when(reports && rootIn(main, "speech") && to == tense.Present, follow)
	case to == tense.Past:
		return when(reports, follow)
	}
	return stay
}

// moveUnderFuture gives "will" to coordinated clauses, and leaves the present in dependent ones.
func (s *sentence) moveUnderFuture(i int) move {
	g, main := s.groups[i], s.groups[s.main]
	if s.ClauseAt(g.ClauseStart) != syntax.Independent {
		return when(g.Head().Tense == tense.Present, stay)
	}
	previous := s.groups[s.finite[max(slices.Index(s.finite, i)-1, 0)]]
	afterDependent := s.ClauseAt(previous.ClauseStart) != syntax.Independent
	return when(g.Head().Tense == main.Head().Tense && !afterDependent && !rootIn(main, "speech"), follow)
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

// change rewrites one group, and reports whether that is safe.
func (s *sentence) change(i int, to tense.Tense) (change, bool) {
	g := s.groups[i]
	if g.Finite() && !s.surelyFinite(g) || s.pinned(i, to) || s.boundToTense(g) || !s.suits(g, to) {
		return change{}, false
	}
	var edits []verb.Edit
	var doubt verb.Doubt
	c, head := g.In(to), g.Head()
	plain := g.External.Modality == 0 && !g.Able
	switch {
	case i != s.main && head.Tense == tense.Future && to == tense.Past && g.External.Modality == 0:
		c.Conditional = true
		edits, doubt = g.Rewrite(c)
	case i != s.main && head.Conditional:
		to = tense.Future
		edits, doubt = g.Retense(to)
	case i != s.main && head.Tense == tense.Future && to == tense.Past:
		return change{}, false
	case to == tense.Past && head.Tense == tense.Present && g.Aspect&verb.Perfect != 0 && plain && s.independent(i):
		c.Aspect &^= verb.Perfect // "has gone" becomes "went"
		edits, doubt = g.Rewrite(c)
	case to == tense.Present && head.Tense == tense.Past && s.needsPerfect(g):
		c.Aspect |= verb.Perfect // "died" becomes "has died"
		edits, doubt = g.Rewrite(c)
	default:
		edits, doubt = g.Retense(to)
	}
	return change{g.Tokens[0], to, edits}, doubt == 0 && edits != nil
}

// independent reports whether a group is the main verb or on a par with it.
func (s *sentence) independent(i int) bool {
	g, main := s.groups[i], s.groups[s.main]
	return g.ClauseStart == main.ClauseStart || s.ClauseAt(g.ClauseStart) == syntax.Independent && !rootIn(main, "speech")
}

// needsPerfect reports whether a past tells of a single event, in a sentence with no other clause to follow.
func (s *sentence) needsPerfect(g verb.Group) bool {
	return isEvent(g) && rootIn(g, "event") && !slices.ContainsFunc(s.finite, func(i int) bool {
		other := s.groups[i]
		return s.ClauseAt(other.ClauseStart) == syntax.Time
	})
}

// boundToTense reports whether a group is part of a formula or a wish, which has its sense in one tense only.
func (s *sentence) boundToTense(g verb.Group) bool {
	first, last := g.Tokens[0], g.Tokens[len(g.Tokens)-1]
	personal := s.Is(s.before(g), "i", "we", "you")
	switch {
	case g.Root == "wish", g.Root == "get" && g.Aspect&verb.Perfect != 0:
		return true
	case rootIn(g, "formula") && (personal && g.Head().Tense == tense.Present || !g.HasSubject):
		return true
	case s.in(last, "formula-predicate"), s.in(last+1, "formula-predicate"), s.Adverb(last+1) && s.in(last+2, "formula-predicate"):
		return true
	}
	// "That is," and "what is more,"
	return g.Root == "be" && s.Is(first-1, "that", "what") && s.Is(last+1, ",", "more", "to")
}

// suits reports whether a group keeps its sense in a tense.
func (s *sentence) suits(g verb.Group, to tense.Tense) bool {
	switch {
	case s.Is(g.Tokens[0], "must"):
		return g.Root != "be" && !g.Negated && g.Aspect == 0 // else it may be a guess
	case s.Is(g.Tokens[0], "could"):
		return to == tense.Present
	case g.Aspect&verb.Perfect != 0 && s.hasDuration(g):
		return false
	case to == tense.Future:
		return g.Aspect&verb.Perfect == 0 && !rootIn(g, "attitude") && !g.Able && g.External.Modality == 0
	}
	return to != tense.Present || !s.afterForeignWord(g)
}

// hasDuration reports whether a perfect tells how long something has lasted: "has lived here for years".
func (s *sentence) hasDuration(g verb.Group) bool {
	afterFor := false
	for i := g.Tokens[0]; i < len(s.Tokens); i++ {
		if afterFor && (s.in(i, "period") || s.Is(i, "long", "while")) {
			return true
		}
		afterFor = afterFor || s.Is(i, "for")
	}
	return false
}
