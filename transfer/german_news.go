package transfer

import (
	"slices"

	"tenserank/tense"
	"tenserank/transfer/internal/german"
	"tenserank/verb"
)

// The papers' rules were made for dialogues about appointments, where every
// perfect is over and every date is ahead. These take their place for news.
var (
	newsPresent     = ruling{name: "news-present", reason: "present", relations: atSpeech, tense: tense.Present}
	newsOngoing     = ruling{name: "news-ongoing", reason: "event going on now", relations: atSpeech, tense: tense.Present, aspect: verb.Progressive}
	newsAhead       = ruling{name: "news-ahead", reason: "event at a time to come", relations: afterSpeech, tense: tense.Future}
	newsHistoric    = ruling{name: "news-historic", reason: "historical present", relations: beforeSpeech, tense: tense.Past}
	newsPast        = ruling{name: "news-past", reason: "past", relations: beforeSpeech, tense: tense.Past}
	newsUpToNow     = ruling{name: "news-up-to-now", reason: "past that reaches the present", relations: perfectNow, tense: tense.Present, aspect: verb.Perfect}
	newsPerfect     = ruling{name: "news-perfect", reason: "perfect with no past time", relations: perfectNow, tense: tense.Present, aspect: verb.Perfect}
	newsDated       = ruling{name: "news-dated", reason: "perfect at a past time", relations: beforeSpeech, tense: tense.Past}
	newsNarrated    = ruling{name: "news-narrated", reason: "perfect joined to a past", relations: beforeSpeech, tense: tense.Past}
	newsReported    = ruling{name: "news-reported", reason: "reported perfect", relations: beforeSpeech, tense: tense.Past}
	newsBackshift   = ruling{name: "news-backshift", reason: "reported after a past verb", relations: beforeSpeech, tense: tense.Past}
	newsUnreal      = ruling{name: "news-unreal", reason: "unreal condition", relations: atSpeech, tense: tense.Past}
	newsPoliteModal = ruling{name: "news-modal", reason: "past form with a present sense", relations: atSpeech, tense: tense.Present}
)

// lastPastYear is the last year that is taken to be past. A parse does not say
// when its text was written, so a later one may lie on either side.
const lastPastYear = 1999

// decideNews uses Schiehlen's scope and Butt's composed tenses, and moves from
// the German tense only where an adverbial or the neighbouring clause calls for it.
func decideNews(c *german.Clause, parent ruling) ruling {
	_, specific := c.Scope(german.Frequency | german.Ambiguous)
	afterPast := parent.tense == tense.Past && !parent.would && c.Quoted == c.Parent.Quoted && !c.Main
	switch subjunctive := c.Mood == german.Subjunctive; {
	case c.Modal == "sollen" && c.Past && !c.Perfect && firstAdverbial(specific, isOver) != nil:
		return newsPast.by(firstAdverbial(specific, isOver)) // was to
	case c.Past && (subjunctive || c.Modal == "sollen" && !c.Perfect):
		return decideNewsUnreal(c, afterPast)
	case subjunctive && parent.tense == tense.Past && !parent.would:
		return backshifted(c, specific)
	case subjunctive && c.Perfect && !c.Future:
		return newsReported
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
func decideNewsUnreal(c *german.Clause, afterPast bool) ruling {
	r := decideSubjunctive(c)
	switch {
	case !c.Perfect && (c.Modal == "dürfen" || c.Modal == "mögen"): // should, wants to
		return newsPoliteModal
	case c.Perfect && c.Modal == "müssen" && !c.Negated: // should have
		r = newsPoliteModal
		r.relations, r.aspect = perfectNow, verb.Perfect
		return r
	case c.Modal != "":
		return r
	case c.Conjunction == "wenn" || c.Conjunction == "falls":
		unreal := newsUnreal
		unreal.relations, unreal.aspect = r.relations, r.aspect
		return unreal
	case afterPast && c.Plural && c.Root != "sein" && !c.Future && c.Relation == "ccomp" && c.Parent.Class.Has(german.Reporting):
		return backshifted(c, nil) // the plural has no Konjunktiv I of its own
	}
	return r
}

// backshifted moves reported speech one step into the past, as English does.
func backshifted(c *german.Clause, specific []*german.Adverbial) ruling {
	r := newsBackshift.by(firstAdverbial(specific, isLimitative))
	if r.would = c.Future; c.Future {
		r.relations = "E>R R<S"
	}
	if c.Perfect || r.adverbial != nil {
		r.relations, r.aspect = perfectBefore, verb.Perfect
	}
	return r
}

func decideNewsPast(specific []*german.Adverbial, afterPast bool) ruling {
	a := firstAdverbial(specific, func(a *german.Adverbial) bool {
		// "Schon lange" counts back from whatever time the verb has.
		return a.Class.Has(german.Lately) || isLimitative(a) && !a.Class.Has(german.Duration)
	})
	if a == nil || afterPast || firstAdverbial(specific, isDate) != nil {
		return newsPast
	}
	return newsUpToNow.by(a)
}

func decideNewsPerfect(c *german.Clause, specific []*german.Adverbial, afterPast bool) ruling {
	if a := firstAdverbial(specific, isLimitative); a != nil {
		return newsPerfect.by(a)
	}
	if a := firstAdverbial(specific, isDate); a != nil {
		return newsDated.by(a)
	}
	if a := firstAdverbial(specific, func(a *german.Adverbial) bool { return a.Class.Has(german.Recent | german.Lately) }); a != nil {
		return newsPerfect.by(a)
	}
	if afterPast || c.Conjunction == "als" || c.Root == "gebären" || slices.ContainsFunc(c.Children, setsPastTime) {
		return newsNarrated
	}
	if c.Person == 1 && !c.Plural {
		return butt8 // speech, which that rule was made for
	}
	return newsPerfect
}

func decideNewsPresent(c *german.Clause, specific []*german.Adverbial) ruling {
	event := !c.Class.Has(german.Stative)
	lasts := event && !c.Passive && !c.Class.Has(german.Punctual|german.Reporting)
	if a := firstAdverbial(specific, isLimitative); a != nil {
		r := schiehlen4.by(a)
		if lasts {
			r.aspect |= verb.Progressive
		}
		return r
	}
	// A date after the verb is too often that of a noun.
	if a := firstAdverbial(specific, isOver); a != nil && a.Words[0] < c.Finite && event && !c.Class.Has(german.Immune) {
		return newsHistoric.by(a)
	}
	// English too keeps the present for states and timetables, and after "when".
	if event && !c.Class.Has(german.Immune|german.Punctual) && !isTimeClause(c) {
		a := firstAdverbial(specific, isAhead)
		if a == nil && (c.Passive || c.Class.Has(german.Scheduled)) {
			a = firstAdverbial(specific, func(a *german.Adverbial) bool { return isDate(a) && a.Class.Has(german.Future) && a.OnCalendar() })
		}
		if a != nil {
			return newsAhead.by(a)
		}
	}
	if a := firstAdverbial(specific, isNow); a != nil && lasts {
		return newsOngoing.by(a)
	}
	return newsPresent
}

// isDate reports whether an adverbial puts an event at some time other than now.
func isDate(a *german.Adverbial) bool {
	return !a.Class.Has(german.Present | german.Recent | german.Lately)
}

func isOver(a *german.Adverbial) bool {
	return isDate(a) && (a.Times() == german.Past && a.Class.Has(german.Deictic) || a.Year > 0 && a.Year <= lastPastYear)
}

func isAhead(a *german.Adverbial) bool {
	return a.Times() == german.Future && a.Class.Has(german.Deictic)
}

// isNow picks "derzeit" and leaves "jetzt", which more often marks a change.
func isNow(a *german.Adverbial) bool {
	return a.Times() == german.Present && !a.Class.Has(german.Recent)
}

func isTimeClause(c *german.Clause) bool {
	return slices.Contains([]string{"wenn", "falls", "sofern", "sobald", "solange", "bevor", "ehe", "bis", "nachdem"}, c.Conjunction)
}

// setsPastTime reports whether a dependent clause ties its parent to a past time.
func setsPastTime(c *german.Clause) bool {
	if !c.Past || c.Mood != german.Indicative || c.Modal == "sollen" {
		return false
	}
	return c.Relation == "conj" || c.Relation == "advcl" && slices.Contains([]string{"als", "nachdem", "bevor", "waehrend", "bis"}, c.Conjunction)
}
