package german

// The steps of Michael Schiehlen, "Granularity Effects in Tense Translation"
// (COLING 2000), section 7.

// decideSchiehlen translates the simple present. The paper treats no other
// tense, so those are left to Butt's rules.
func decideSchiehlen(c *Clause, _ Ruling) Ruling {
	if r, ok := decideComposed(c); ok {
		return r
	}
	quantifier, specific := c.Scope(Frequency | Ambiguous) // steps 1 to 3
	limitative := first(specific, isLimitative)
	aspect := decideAspect(c, quantifier, specific)
	notNow := first(specific, func(a *Adverbial) bool { return !a.Class.Has(Present) })
	switch future := notNow != nil && !c.Class.Has(Immune); {
	case future && limitative != nil:
		return rule("schiehlen-5").by(notNow).inPerfect(perfectAfter)
	case future:
		return rule("schiehlen-5").by(notNow)
	case limitative != nil:
		r := rule("schiehlen-4").by(limitative)
		r.Aspect |= aspect.Aspect
		return r
	}
	return aspect
}

// decideAspect is step 6.
func decideAspect(c *Clause, quantifier *Adverbial, specific []*Adverbial) Ruling {
	switch {
	case c.Class.Has(Stative):
		return rule("schiehlen-6a")
	case isPerformed(c), c.Class.Has(Punctual) && c.Person == 1:
		return rule("schiehlen-6b")
	case len(specific) > 0:
		return rule("schiehlen-6c").by(specific[0])
	case quantifier != nil:
		return rule("schiehlen-6d").by(quantifier)
	}
	return rule("schiehlen-6e")
}
