package german

// The rules of Miriam Butt, "Transfer I: Tense and Aspect", Verbmobil Report 55
// (1995), by her numbers. Rules 11 and 12 translate adverbs, and are the
// lexicon's "en=". The named rules are those that the text gives in words.

// Butt's kinds of adverbial, her table (35).
const (
	distant        = "st_dist"
	coincident     = "st_equ"
	preceding      = "st_prec"
	perfectivizing = "st_perf"
)

// Kind returns one of Butt's kinds, or "frequency" or "particle".
func (a *Adverbial) Kind() string {
	switch times := a.Times(); {
	case a.Class.Has(Frequency):
		return "frequency"
	case isLimitative(a):
		return perfectivizing
	case times == 0:
		return "particle"
	case times.Has(Present):
		return coincident
	case times == Past:
		return preceding
	}
	return distant
}

// decideButt follows the report's appendix A. Negation changes nothing (section 7).
func decideButt(c *Clause, _ Ruling) Ruling {
	if r, ok := decideComposed(c); ok {
		return r
	}
	// Montags locates and does not quantify (6.2). Scope is by the size of the
	// periods, as 6.1 proposes.
	quantifier, specific := c.Scope(Frequency)
	find := func(kind string) *Adverbial {
		return first(specific, func(a *Adverbial) bool { return a.Kind() == kind })
	}
	dist, perf, stative := find(distant), find(perfectivizing), c.Class.Has(Stative)
	switch {
	case c.Modal != "":
		return rule("butt-modal")
	case quantifier != nil && dist != nil:
		return rule("butt-14").by(dist)
	case quantifier != nil:
		return rule("butt-13").by(quantifier)
	case perf != nil:
		return rule("butt-10").by(perf)
	case dist != nil && stative:
		return rule("butt-4").by(dist)
	case dist != nil:
		return rule("butt-1").by(dist)
	case stative:
		return rule("butt-3")
	case isPerformed(c) && find(coincident) == nil:
		return rule("butt-performative")
	}
	return rule("butt-2")
}

// decideComposed decides where the complex alone fixes R against S (table (2)):
// everywhere but in the simple present.
func decideComposed(c *Clause) (r Ruling, ok bool) {
	switch {
	case c.Past && (c.Mood == Subjunctive || c.Modal == "sollen" && !c.Perfect):
		return decideSubjunctive(c), true
	case c.Future && c.Perfect:
		return rule("butt-7/perfect"), true
	case c.Future:
		return rule("butt-7"), true
	case c.Perfect && c.Past:
		return rule("butt-9"), true
	case c.Perfect:
		return rule("butt-8"), true
	case c.Past && c.Class.Has(Stative):
		return rule("butt-6"), true
	case c.Past:
		return rule("butt-5"), true
	}
	return Ruling{}, false
}

// decideSubjunctive is section 8: Konjunktiv II looks like a past and is none.
func decideSubjunctive(c *Clause) Ruling {
	r := rule("butt-subjunctive")
	if c.Modal == "sollen" {
		r = rule("butt-subjunctive/should")
	}
	if c.Perfect {
		return r.inPerfect(perfectNow)
	}
	return r
}
