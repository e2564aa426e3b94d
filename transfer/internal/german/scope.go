package german

import "math"

// granularity is the least and the most days that a period lasts (Schiehlen 5.1).
// The zero value is unknown.
type granularity struct{ min, max float64 }

func (g granularity) known() bool { return g.max > 0 }

func (g granularity) times(factor float64) granularity {
	return granularity{g.min * factor, g.max * factor}
}

// coarser is Schiehlen's (15). Equal or overlapping values do not compare.
func (g granularity) coarser(h granularity) bool {
	return h.known() && g != h && g.min >= h.max
}

// openEnded is the granularity of "before X", where X's longest part has so many
// days: the next step of the scale day, month, year, eternity (Schiehlen's (20)).
func openEnded(days float64) granularity {
	switch {
	case days == 0:
		return granularity{}
	case days < 1:
		return granularity{1, 1}
	case days < 28:
		return granularity{28, 366}
	case days < 365:
		return granularity{365, 366}
	}
	return granularity{math.Inf(1), math.Inf(1)}
}

// Scope carries out Schiehlen's steps 2 and 3. It returns the quantifying
// adverbial with the widest scope, if there is one, and the specific adverbials
// that are in the scope of none. The properties that quantify are Frequency,
// or Frequency and Ambiguous.
func (c *Clause) Scope(quantifying Class) (quantifier *Adverbial, specific []*Adverbial) {
	var bare *Adverbial // a quantifier with no granularity: immer
	for i := range c.Adverbials {
		a := &c.Adverbials[i]
		if a.Class.Has(quantifying) && (quantifier == nil || a.days.max > quantifier.days.max) {
			quantifier = a
		}
		if a.Class.Has(quantifying) && !a.days.known() && bare == nil {
			bare = a
		}
	}
	for i := range c.Adverbials {
		a := &c.Adverbials[i]
		if a.Times() != 0 && !a.Class.Has(quantifying) && a.outscopes(quantifier) && a.outscopes(bare) {
			specific = append(specific, a)
		}
	}
	return quantifier, specific
}

// outscopes decides by deixis (Schiehlen 6.4), then by granularity (6.3). The
// paper leaves the other cases open. Here a time that recurs is then the one
// that is quantified over, as in Butt's "immer im April", and any other is not.
func (a *Adverbial) outscopes(quantifier *Adverbial) bool {
	switch {
	case quantifier == nil, a.Class.Has(Deictic), a.days.coarser(quantifier.days):
		return true
	case quantifier.days.coarser(a.days):
		return false
	}
	return a.Class.Has(Limitative) || !a.recurring && !a.Class.Has(Duration)
}
