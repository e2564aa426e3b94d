package transfer

import (
	"tenserank/tense"
	"tenserank/transfer/internal/german"
	"tenserank/verb"
)

// The steps of Michael Schiehlen, "Granularity Effects in Tense Translation"
// (COLING 2000), section 7.
var (
	schiehlen4  = ruling{name: "schiehlen-4", reason: "limitative adverbial", relations: perfectNow, tense: tense.Present, aspect: verb.Perfect}
	schiehlen5  = ruling{name: "schiehlen-5", reason: "the adverbials exclude the present", relations: afterSpeech, tense: tense.Future}
	schiehlen6a = ruling{name: "schiehlen-6a", reason: "state", relations: atSpeech, tense: tense.Present}
	schiehlen6b = ruling{name: "schiehlen-6b", reason: "performative or self-commentary", relations: atSpeech, tense: tense.Present}
	schiehlen6c = ruling{name: "schiehlen-6c", reason: "event or habit in a limited time", relations: atSpeech, tense: tense.Present, aspect: verb.Progressive}
	schiehlen6d = ruling{name: "schiehlen-6d", reason: "permanent habit", relations: atSpeech, tense: tense.Present}
	schiehlen6e = ruling{name: "schiehlen-6e", reason: "event with duration", relations: atSpeech, tense: tense.Present, aspect: verb.Progressive}
)

// decideSchiehlen translates the simple present. The paper treats no other
// tense, so those are left to Butt's rules.
func decideSchiehlen(c *german.Clause, _ ruling) ruling {
	if r, ok := decideComposed(c); ok {
		return r
	}
	quantifier, specific := c.Scope(german.Frequency | german.Ambiguous) // steps 1 to 3
	limitative := firstAdverbial(specific, isLimitative)
	aspect := decideAspect(c, quantifier, specific)
	if a := excludesPresent(specific); a != nil && !c.Class.Has(german.Immune) {
		r := schiehlen5.by(a)
		if limitative != nil {
			r.relations, r.aspect = perfectAfter, verb.Perfect
		}
		return r
	}
	if limitative != nil {
		r := schiehlen4.by(limitative)
		r.aspect |= aspect.aspect
		return r
	}
	return aspect
}

// excludesPresent returns the adverbial that takes the present out of the
// unified orientations, or nil.
func excludesPresent(specific []*german.Adverbial) *german.Adverbial {
	return firstAdverbial(specific, func(a *german.Adverbial) bool { return !a.Class.Has(german.Present) })
}

// decideAspect is step 6.
func decideAspect(c *german.Clause, quantifier *german.Adverbial, specific []*german.Adverbial) ruling {
	switch {
	case c.Class.Has(german.Stative):
		return schiehlen6a
	case isPerformed(c), c.Class.Has(german.Punctual) && c.Person == 1:
		return schiehlen6b
	case len(specific) > 0:
		return schiehlen6c.by(specific[0])
	case quantifier != nil:
		return schiehlen6d.by(quantifier)
	}
	return schiehlen6e
}
