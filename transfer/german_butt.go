package transfer

import (
	"tenserank/tense"
	"tenserank/transfer/internal/german"
	"tenserank/verb"
)

// The rules of Miriam Butt, "Transfer I: Tense and Aspect", Verbmobil Report 55
// (1995), by her numbers. Rules 11 and 12 translate adverbs, and are the
// lexicon's "en=". The named rules are those that the text gives in words.
var (
	butt1  = ruling{name: "butt-1", reason: "event with an adverbial off the present", relations: afterSpeech, tense: tense.Future}
	butt2  = ruling{name: "butt-2", reason: "present event", relations: atSpeech, tense: tense.Present, aspect: verb.Progressive}
	butt3  = ruling{name: "butt-3", reason: "present state", relations: atSpeech, tense: tense.Present}
	butt4  = ruling{name: "butt-4", reason: "state with an adverbial off the present", relations: afterSpeech, tense: tense.Present}
	butt5  = ruling{name: "butt-5", reason: "past event", relations: beforeSpeech, tense: tense.Past, aspect: verb.Progressive}
	butt6  = ruling{name: "butt-6", reason: "past state", relations: beforeSpeech, tense: tense.Past}
	butt7  = ruling{name: "butt-7", reason: "future", relations: afterSpeech, tense: tense.Future}
	butt8  = ruling{name: "butt-8", reason: "perfect", relations: perfectNow, tense: tense.Past}
	butt9  = ruling{name: "butt-9", reason: "past perfect", relations: perfectBefore, tense: tense.Past, aspect: verb.Perfect}
	butt10 = ruling{name: "butt-10", reason: "present with a perfectivizing adverbial", relations: perfectNow, tense: tense.Present, aspect: verb.Perfect}
	butt13 = ruling{name: "butt-13", reason: "quantified present", relations: atSpeech, tense: tense.Present}
	butt14 = ruling{name: "butt-14", reason: "quantified under an adverbial off the present", relations: afterSpeech, tense: tense.Future}

	buttFuturePerfect = ruling{name: "butt-7", reason: "future perfect", relations: perfectAfter, tense: tense.Future, aspect: verb.Perfect}
	buttPerformative  = ruling{name: "butt-performative", reason: "the saying is the act", relations: atSpeech, tense: tense.Present}
	buttModal         = ruling{name: "butt-modal", reason: "a modal is a state", relations: atSpeech, tense: tense.Present}
	buttShould        = ruling{name: "butt-subjunctive", reason: "should", relations: atSpeech, tense: tense.Present}
	buttWould         = ruling{name: "butt-subjunctive", reason: "would or could", relations: atSpeech, tense: tense.Past, would: true}
)

// Butt's kinds of adverbial, her table (35), and two that are none of them.
const (
	distant        = "st_dist"
	coincident     = "st_equ"
	preceding      = "st_prec"
	perfectivizing = "st_perf"
	frequency      = "frequency"
	particle       = "particle"
)

func adverbialKind(a *german.Adverbial) string {
	switch times := a.Times(); {
	case a.Class.Has(german.Frequency):
		return frequency
	case isLimitative(a):
		return perfectivizing
	case times == 0:
		return particle
	case times.Has(german.Present):
		return coincident
	case times == german.Past:
		return preceding
	}
	return distant
}

// decideButt follows the report's appendix A. Negation changes nothing (section 7).
func decideButt(c *german.Clause, _ ruling) ruling {
	if r, ok := decideComposed(c); ok {
		return r
	}
	// Montags locates and does not quantify (6.2). Scope is by the size of the
	// periods, as 6.1 proposes.
	quantifier, specific := c.Scope(german.Frequency)
	find := func(kind string) *german.Adverbial {
		return firstAdverbial(specific, func(a *german.Adverbial) bool { return adverbialKind(a) == kind })
	}
	dist, perf, stative := find(distant), find(perfectivizing), c.Class.Has(german.Stative)
	switch {
	case c.Modal != "":
		return buttModal
	case quantifier != nil && dist != nil:
		return butt14.by(dist)
	case quantifier != nil:
		return butt13.by(quantifier)
	case perf != nil:
		return butt10.by(perf)
	case dist != nil && stative:
		return butt4.by(dist)
	case dist != nil:
		return butt1.by(dist)
	case stative:
		return butt3
	case isPerformed(c) && find(coincident) == nil:
		return buttPerformative
	}
	return butt2
}

// decideComposed decides where the complex alone fixes R against S (table (2)):
// everywhere but in the simple present.
func decideComposed(c *german.Clause) (r ruling, ok bool) {
	switch {
	case c.Past && (c.Mood == german.Subjunctive || c.Modal == "sollen" && !c.Perfect):
		return decideSubjunctive(c), true
	case c.Future && c.Perfect:
		return buttFuturePerfect, true
	case c.Future:
		return butt7, true
	case c.Perfect && c.Past:
		return butt9, true
	case c.Perfect:
		return butt8, true
	case c.Past && c.Class.Has(german.Stative):
		return butt6, true
	case c.Past:
		return butt5, true
	}
	return ruling{}, false
}

// decideSubjunctive is section 8: Konjunktiv II looks like a past and is none.
func decideSubjunctive(c *german.Clause) ruling {
	r := buttWould
	if c.Modal == "sollen" {
		r = buttShould
	}
	if c.Perfect {
		r.relations, r.aspect = perfectNow, verb.Perfect
	}
	return r
}
