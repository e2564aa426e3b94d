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
	case to == tense.Present && head.Tense == tense.Past && isEvent(g) && rootIn(g, "event") && !s.hasTimeClause():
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

func (s *sentence) hasTimeClause() bool {
	return slices.ContainsFunc(s.finite, func(i int) bool { return s.ClauseAt(s.groups[i].ClauseStart) == syntax.Time })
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
	case s.in(last, "formula-predicate"), s.in(last+1, "formula-predicate"):
		return true
	case s.Adverb(last+1) && s.in(last+2, "formula-predicate"):
		return true
	}
	// "That is," and "what is more,"
	return g.Root == "be" && s.Is(first-1, "that", "what") && s.Is(last+1, ",", "more", "to")
}

// suits reports whether a group keeps its sense in a tense.
func (s *sentence) suits(g verb.Group, to tense.Tense) bool {
	switch {
	case s.Is(g.Tokens[0], "must"):
		return !rootIn(g, "state") && !g.Negated && g.Aspect == 0 && to == tense.Past // else it may be a guess
	case s.Is(g.Tokens[0], "could"):
		return to == tense.Present && (s.rough || !g.Main) // else it may be a conditional
	case g.Aspect&verb.Perfect != 0 && (s.hasDuration(g) || g.Main && s.hasTimeClause()):
		return false
	case g.Aspect&verb.Perfect != 0 && g.Root == "be" && s.Is(g.Tokens[len(g.Tokens)-1]+1, "to"):
		return false // "has been to Paris"
	case to == tense.Future && g.Voice == verb.Passive && g.Aspect&verb.Progressive != 0:
		return false // "will be being sold"
	case to == tense.Future:
		return g.Aspect&verb.Perfect == 0 && !rootIn(g, "attitude") && !g.Able && g.External.Modality == 0
	}
	// The number of a subject is a guess if it is untranslated, ends in a name, or stands before an aside.
	before := s.before(g)
	pluralName := g.Subject == verb.ThirdPlural && before > 0 && s.Noun(before) && s.Tokens[before].Word != s.Word(before)
	guessed := s.afterForeignWord(g) || (pluralName || s.Is(before, ",")) && !s.Is(g.Tokens[0], "was", "were")
	return to != tense.Present || !guessed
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
