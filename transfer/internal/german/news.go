package german

import (
	"slices"

	"tenserank/tense"
	"tenserank/verb"
)

// The papers' rules were made for dialogues about appointments, where every
// perfect is over and every date is ahead. These take their place for news.

// lastPastYear is the last year that is taken to be past. A parse does not say
// when its text was written, so a later one may lie on either side.
const lastPastYear = 1999

// decideNews uses Schiehlen's scope and Butt's composed tenses, and moves from
// the German tense only where an adverbial or the neighbouring clause calls for it.
func decideNews(c *Clause, parent Ruling) Ruling {
	_, specific := c.Scope(Frequency | Ambiguous)
	underPast := parent.Tense == tense.Past && !parent.Would
	afterPast := underPast && c.Quoted == c.Parent.Quoted && !c.Main
	switch subjunctive := c.Mood == Subjunctive; {
	case c.Modal == "sollen" && c.Past && !c.Perfect && first(specific, isOver) != nil:
		return rule("news-past").by(first(specific, isOver)) // was to
	case c.Past && (subjunctive || c.Modal == "sollen" && !c.Perfect):
		return decideNewsUnreal(c, afterPast)
	case subjunctive && underPast:
		return backshifted(c, specific)
	case subjunctive && c.Perfect && !c.Future:
		return rule("news-reported")
	case c.Future, c.Perfect && c.Past:
		r, _ := decideComposed(c)
		return r
	case c.Past:
		return decideNewsPast(specific, afterPast)
	case c.Perfect:
		return decideNewsPerfect(c, specific, afterPast)
	}
	return decideNewsPresent(c, specific)
}

// decideNewsUnreal translates Konjunktiv II.
func decideNewsUnreal(c *Clause, afterPast bool) Ruling {
	r := decideSubjunctive(c)
	reported := afterPast && c.Relation == "ccomp" && c.Parent.Class.Has(Reporting)
	switch {
	case !c.Perfect && (c.Modal == "dürfen" || c.Modal == "mögen"): // should, wants to
		return rule("news-modal")
	case c.Perfect && c.Modal == "müssen" && !c.Negated: // should have
		return rule("news-modal").inPerfect(perfectNow)
	case c.Modal != "":
		return r
	case c.Conjunction == "wenn" || c.Conjunction == "falls":
		unreal := rule("news-unreal")
		unreal.Relations, unreal.Aspect = r.Relations, r.Aspect
		return unreal
	case reported && c.Plural && c.Root != "sein" && !c.Future:
		return backshifted(c, nil) // the plural has no Konjunktiv I of its own
	}
	return r
}

// backshifted moves reported speech one step into the past, as English does.
func backshifted(c *Clause, specific []*Adverbial) Ruling {
	r := rule("news-backshift").by(first(specific, isLimitative))
	if c.Future {
		r.Relations, r.Would = futureInPast, true
	}
	if c.Perfect || r.Adverbial != nil {
		return r.inPerfect(perfectBefore)
	}
	return r
}

func decideNewsPast(specific []*Adverbial, afterPast bool) Ruling {
	a := first(specific, func(a *Adverbial) bool {
		// "Schon lange" counts back from whatever time the verb has.
		return a.Class.Has(Lately) || isLimitative(a) && !a.Class.Has(Duration)
	})
	if a == nil || afterPast || first(specific, isDate) != nil {
		return rule("news-past")
	}
	return rule("news-up-to-now").by(a)
}

func decideNewsPerfect(c *Clause, specific []*Adverbial, afterPast bool) Ruling {
	if a := first(specific, isLimitative); a != nil {
		return rule("news-perfect").by(a)
	}
	if a := first(specific, isDate); a != nil {
		return rule("news-dated").by(a)
	}
	if a := first(specific, func(a *Adverbial) bool { return a.Class.Has(Recent | Lately) }); a != nil {
		return rule("news-perfect").by(a)
	}
	if afterPast || c.Conjunction == "als" || c.Root == "gebären" || slices.ContainsFunc(c.Children, setsPastTime) {
		return rule("news-narrated")
	}
	if c.Person == 1 && !c.Plural {
		return rule("butt-8") // speech, which that rule was made for
	}
	return rule("news-perfect")
}

func decideNewsPresent(c *Clause, specific []*Adverbial) Ruling {
	event := !c.Class.Has(Stative)
	lasts := event && !c.Passive && !c.Class.Has(Punctual|Reporting)
	if a := first(specific, isLimitative); a != nil {
		r := rule("schiehlen-4").by(a)
		if lasts {
			r.Aspect |= verb.Progressive
		}
		return r
	}
	// A date after the verb is too often that of a noun.
	if a := first(specific, isOver); a != nil && a.Words[0] < c.Finite && event && !c.Class.Has(Immune) {
		return rule("news-historic").by(a)
	}
	// English too keeps the present for states and timetables, and after "when".
	if event && !c.Class.Has(Immune|Punctual) && !listed(c.Conjunction, "no-future") {
		a := first(specific, isAhead)
		if a == nil && (c.Passive || c.Class.Has(Scheduled)) {
			a = first(specific, mayBeScheduled)
		}
		if a != nil {
			return rule("news-ahead").by(a)
		}
	}
	if a := first(specific, isNow); a != nil && lasts {
		return rule("news-ongoing").by(a)
	}
	return rule("news-present")
}

// isDate reports whether an adverbial puts an event at some time other than now.
func isDate(a *Adverbial) bool { return !a.Class.Has(Present | Recent | Lately) }

func isOver(a *Adverbial) bool {
	return isDate(a) && (a.Times() == Past && a.Class.Has(Deictic) || a.Year > 0 && a.Year <= lastPastYear)
}

func isAhead(a *Adverbial) bool { return a.Times() == Future && a.Class.Has(Deictic) }

// isNow picks "derzeit" and leaves "jetzt", which more often marks a change.
func isNow(a *Adverbial) bool { return a.Times() == Present && !a.Class.Has(Recent) }

func mayBeScheduled(a *Adverbial) bool {
	onCalendar := a.Year > 0 || a.recurring
	return isDate(a) && a.Class.Has(Future) && onCalendar
}

// setsPastTime reports whether a dependent clause ties its parent to a past time.
func setsPastTime(c *Clause) bool {
	joined := c.Relation == "conj" || c.Relation == "advcl" && listed(c.Conjunction, "same-time")
	return joined && c.Past && c.Mood == Indicative && c.Modal != "sollen"
}
