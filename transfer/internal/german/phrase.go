package german

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// phrase gathers what the words of an adverbial say.
type phrase struct {
	entry               // of its head, with the properties of the other words
	words       []int   // those that have said something
	temporal    bool    // some word names a time
	isAdverb    bool    // its head is an adverb
	coarsest    float64 // the days of its longest part
	preposition *entry  // nil if it has none
	foreign     bool    // its preposition is not one of time
	count       float64 // the number before a unit
	genitive    bool    // its head has a genitive attribute
	plural      bool
	year        int
}

// add takes in a noun or adverb. In an apposition the first gives the granularity.
func (p *phrase) add(e entry) {
	switch {
	case !p.temporal:
		e.class |= p.class
		p.entry, p.temporal = e, true
	case p.part > 0: // Anfang Juli
		p.days, p.cycle, p.part = e.days.times(p.part), e.cycle, 0
		p.orient(e.class &^ event)
	default:
		p.orient(e.class &^ (unit | event))
		if shorter := min(p.days.max, e.days.max); shorter > 0 && shorter < 1 && p.class&AnyTime == AnyTime {
			p.class &^= Present // heute Abend
		}
	}
	p.coarsest = max(p.coarsest, e.days.max)
}

// orient adds properties, and narrows the orientation where both have one.
func (p *phrase) orient(class Class) {
	times := p.class & class & AnyTime
	p.class |= class
	if times != 0 {
		p.class = p.class&^AnyTime | times
	}
}

// read takes in a word that names a time, and its dependents. It reports
// whether the word does.
func (p *phrase) read(t *tree, pos, depth int) bool {
	const maxDepth = 3 // am Ende der ersten Woche des Jahres
	w := &t.words[pos]
	named := p.readName(t, pos, depth == 0)
	if !named && depth > 0 {
		return false
	}
	p.words = append(p.words, pos)
	if depth == 0 {
		p.genitive = slices.ContainsFunc(w.children, t.isGenitive)
	}
	for _, child := range w.children {
		switch d := &t.words[child]; {
		case d.rel == "case" || d.rel == "mark" && d.form == "seit":
			if depth == 0 {
				p.readPreposition(t, child)
			}
		case d.rel == "det" || d.rel == "amod" || d.rel == "nummod" && child < pos || d.form == "lang":
			p.readModifier(t, child, depth)
		case named && depth < maxDepth && oneOf(d.rel, "nmod", "appos", "flat", "compound", "nummod", "advmod", "obl") &&
			!t.has(child, "case"):
			p.read(t, child, depth+1)
		}
	}
	return named
}

// isGenitive reports whether a word heads a phrase such as "des Monats".
func (t *tree) isGenitive(pos int) bool {
	return t.words[pos].rel == "nmod" && t.has(pos, "det") && !t.has(pos, "case")
}

// readName takes in a year, a date, a noun or an adverb.
func (p *phrase) readName(t *tree, pos int, isHead bool) bool {
	w := &t.words[pos]
	if year := yearOf(w.form); year > 0 {
		p.year = year
		p.add(entry{days: granularity{365, 366}})
		return true
	}
	isNoun := w.isNoun() || t.has(pos, "det")
	e, ok := t.lex.entries[adverbs][w.form]
	if ok && (!isNoun || e.class.Has(Ambiguous)) && (isHead || e.class.Has(Deictic) && e.days.known()) {
		p.isAdverb = p.isAdverb || isHead
		p.add(e)
		return true
	}
	e, ok = t.lex.findDeclined(nouns, w)
	if ok && !oneOf(w.UPOS, "ADV", "ADJ") && !w.isVerb() && (isHead || p.part > 0 || !e.class.Has(event)) {
		p.plural = p.plural || isHead && (w.feature("Number") == "Plur" || w.form != w.lemma && hasEnding(w.form, "n"))
		p.add(e)
		return true
	}
	isAn := func(c *word) bool { return oneOf(c.form, "am", "an") }
	if isHead && isOrdinal(w.form) && t.child(isAn, pos) != nil && w.UPOS != "ADV" {
		p.add(entry{days: granularity{1, 1}, cycle: 31}) // am achten
		return true
	}
	return false
}

func (p *phrase) readPreposition(t *tree, pos int) {
	w := &t.words[pos]
	e, ok := t.lex.entries[prepositions][w.form]
	p.words = append(p.words, pos)
	if p.preposition == nil { // the first of "bis zu" decides
		p.preposition, p.foreign = &e, !ok
	}
	if listed(w.form, "contracted") {
		p.class |= definite
	}
}

// readModifier takes in a determiner, an adjective or a number.
func (p *phrase) readModifier(t *tree, pos, depth int) {
	w := &t.words[pos]
	p.words = append(p.words, pos)
	if e, ok := t.lex.findDeclined(determiners, w); ok {
		if e.class.Has(Present) && p.days.max <= 1 && !p.plural {
			e.class &^= Present // diesen Montag is not today, as diese Woche is now
		}
		p.orient(e.class)
	} else if e, ok := t.lex.findDeclined(adjectives, w); ok {
		if p.genitive && depth == 0 {
			e.class &^= AnyTime | Deictic // am letzten Tag des Monats
		}
		p.orient(e.class)
		p.cycle = cmp.Or(e.cycle, p.cycle)
	} else if year := yearOf(w.form); year > 0 && (w.rel == "amod" || !p.plural) {
		p.year = year // die 1960er Jahre
	} else if isOrdinal(w.form) || pos+1 < len(t.words) && t.words[pos+1].form == "." {
		p.readOrdinal(w)
	} else if w.rel == "nummod" || w.UPOS == "NUM" {
		p.class |= amount
		p.count = numberOf(w.form)
	}
}

// readOrdinal reads "im 5. Jahrhundert" as a year and "am 1. April" as a day.
func (p *phrase) readOrdinal(w *word) {
	switch {
	case p.class.Has(unit) && p.days.min > 36000:
		p.year = max(1, int(numberOf(strings.TrimSuffix(w.form, ".")))*100-50)
	case !p.class.Has(unit) && p.days.min >= 28 && p.days.max <= 31:
		p.days = granularity{1, 1}
	}
}

// adverbial works out orientation and granularity (Schiehlen 2.1 and 5.2).
func (p *phrase) adverbial(head *word) (Adverbial, bool) {
	var preposition Class
	if p.preposition != nil {
		preposition = p.preposition.class
	}
	if !preposition.Has(Limitative) && !p.isTime(head, preposition) {
		return Adverbial{}, false
	}
	a := Adverbial{Words: p.words, Class: p.class, Year: p.year, days: p.days, recurring: p.cycle > 0 && p.year == 0}
	if p.isAdverb && p.preposition == nil {
		a.English = p.english
	}
	measure := p.class.Has(unit) && p.year == 0 && !p.class.Has(definite|AnyTime) && (p.class.Has(amount) || p.plural)
	if measure && p.count > 0 {
		a.days = a.days.times(p.count)
	}
	switch {
	case p.class.Has(particle) && !preposition.Has(Limitative):
		return a, true
	case preposition.Has(Limitative):
		a.Class = AnyTime | Limitative
		if measure || !p.temporal || p.class.Has(Deictic) {
			a.Class |= Deictic
		}
		a.days = openEnded(p.coarsest)
	case (p.class | preposition).Has(Frequency):
		a.Class = AnyTime | Frequency
		if p.cycle > 0 {
			a.days = granularity{p.cycle, p.cycle}
		}
	case measure && preposition.Has(ago):
		a.Class = Past | Deictic
	case measure && preposition.Has(hence) && p.class.Has(amount):
		a.Class = Future | Deictic
	case measure && !preposition.Has(open), p.class.Has(Duration) && !p.class.Has(AnyTime):
		a.Class = AnyTime | Duration
	case preposition.Has(Present): // für Montag, über die Jahre
		a.Class |= AnyTime
	case preposition.Has(open):
		a.days = openEnded(p.coarsest)
	case p.plural && p.class.Has(unit) && p.class&(AnyTime|Deictic) == Past|Deictic:
		a.Class |= Lately // in den letzten Jahren
	}
	if a.Times() == 0 {
		a.Class |= cmp.Or(preposition&AnyTime, Past|Future)
	}
	return a, true
}

// isTime tells a time adverbial from other phrases with a word of time in them.
func (p *phrase) isTime(head *word, preposition Class) bool {
	switch {
	case !p.temporal || p.foreign || p.part > 0:
		return false
	case p.class.Has(event):
		return preposition.Has(open|Duration|Frequency) || p.class.Has(Frequency) && p.preposition != nil
	case head.rel == "obj" || head.Rel == "obl:arg": // parsers take "nächste Woche" for an object
		return p.preposition == nil && p.class.Has(Deictic|Frequency)
	}
	return true
}

// yearOf reads 1989, 1960er, 1960ern and 2016/17. It returns 0 for anything else.
func yearOf(form string) int {
	if len(form) < 4 || form[0] != '1' && form[0] != '2' {
		return 0
	}
	year, err := strconv.Atoi(form[:4])
	if rest := form[4:]; err != nil || year > 2200 || !oneOf(rest, "", "er", "ern") && rest[0] != '/' {
		return 0
	}
	return year
}

func isOrdinal(form string) bool {
	if digits, ok := strings.CutSuffix(form, "."); ok {
		return numberOf(digits) > 0
	}
	stem := strings.TrimSuffix(strings.TrimSuffix(form, "n"), "e")
	number, _ := strings.CutSuffix(stem, "t")
	regular := number != stem && numberOf(number) > 0
	return stem != form && (regular || listed(stem, "ordinal") || endsAsListed(stem, "ordinal-ending"))
}

// numberOf reads digits and the words up to twelve. It returns 0 for anything else.
func numberOf(form string) float64 {
	if n, err := strconv.ParseUint(form, 10, 16); err == nil {
		return float64(n)
	}
	return float64(slices.Index(lists()["number"], form) + 1)
}
