package verb

import (
	"strings"

	"tenserank/tense"
)

// Japanese returns the complex's Japanese form, plain or polite, and the same in
// Latin letters with hyphens between its elements: 泳いでいたらしい and
// "oyoi-de-i-ta-rashii". Each element is joined at the tail of those inside it.
// latin is empty if the table has no reading for the root.
//
// A root that the table lacks stands in angle brackets before する, and known
// is false.
func (r *Roots) Japanese(c Complex, polite bool) (text, latin string, known bool) {
	c = c.wellFormed()
	written, reading, err := parseJapanese(r.equivalent(c, japaneseColumn))
	if err != nil {
		written = predicate{pick(c.Root == "", "する", "\x00-する"), suru}
		reading = written
	}
	text = strings.ReplaceAll(japaneseTail(c, written, polite, false), "-", "")
	if reading.text != "" {
		latin = romanise(japaneseTail(c, reading, polite, true))
	}
	mark := strings.NewReplacer("\x00", unknownRoot(c.Root))
	return mark.Replace(text), mark.Replace(latin), err == nil || c.Root == ""
}

// japaneseTail joins the elements of c to its root p, spelt in kana or with kanji.
func japaneseTail(c Complex, p predicate, polite, kana bool) string {
	if c.Voice == Passive {
		p = p.passive()
	}
	if c.Aspect&Iterative != 0 {
		p = predicate{p.stem() + pick(kana, "-つづける", "-続ける"), ichidan}
	}
	if c.Aspect&Terminative != 0 {
		p = predicate{p.text + "-の-を-やめる", ichidan}
	}
	if c.Aspect&Inchoative != 0 {
		p = predicate{p.stem() + pick(kana, "-はじめる", "-始める"), ichidan}
	}
	// -ta is both past and perfect; any other perfect is the state in -te-iru.
	past, perfect := c.Tense == tense.Past && !c.Conditional, c.Aspect&Perfect != 0
	state := perfect && (past || c.Negated || c.Tense == tense.Future)
	if (c.Aspect&Progressive != 0 || state && !c.Able) && p.class != godanAru {
		p = predicate{p.te() + "-いる", ichidan}
	}
	past = past || perfect && (!state || c.Conditional)
	if c.Able && c.Voice == Passive {
		p = predicate{p.text + "-こと-が-できる", ichidan}
	} else if c.Able {
		p = p.potential()
	}
	negated, head := c.Negated, c.Head()
	if c.External.Modality != 0 {
		p, negated, past = japaneseExternal(c, p, past, kana)
	}
	switch {
	case head.Imperative && polite:
		return pick(negated, p.negative().text+"-で", p.te()) + "-ください"
	case head.Imperative:
		return pick(negated, p.text+"-な", p.stem()+"-なさい")
	case head.Tense == tense.Future || head.Conditional:
		return strings.TrimSuffix(p.capped(negated, past, false), pick(past, "", "-だ")) + pick(polite, "-でしょう", "-だろう")
	}
	return p.capped(negated, past, polite)
}

// japaneseExternal closes p with the internal cap and joins the modality, which
// becomes the head. It returns that head, and the cap that it is to carry.
func japaneseExternal(c Complex, p predicate, innerPast, kana bool) (head predicate, negated, past bool) {
	modality, negated := c.External.Modality, c.External.Negated
	past = c.External.Tense == tense.Past && !c.External.Conditional
	clause := p.capped(c.Negated, innerPast, false)
	switch {
	case modality == Possible && negated:
		return predicate{clause + "-はず-が-ある", godanAru}, true, false
	case modality == Possible:
		return predicate{clause + "-かも-しれる", ichidan}, true, false // "could" is no past
	case modality == Certain && negated:
		return predicate{clause + pick(kana, "-と-は-かぎる", "-と-は-限る"), godan}, true, past
	case modality == Certain:
		return predicate{clause + pick(kana, "-に-ちがい-ある", "-に-違い-ある"), godanAru}, true, past
	case modality == Hearsay && (negated || past):
		return predicate{clause + pick(kana, "-と-いわ", "-と-言わ") + "-れ-て-いる", ichidan}, negated, past
	case modality == Hearsay:
		return predicate{clause + "-そう-だ", copula}, false, false
	case modality == Seem && negated:
		return predicate{clause + "-よう-だ", copula}, true, past
	case modality == Seem:
		return predicate{clause + "-らしい", adjective}, false, past
	}
	// The deontic modalities join a form without tense, so they carry its past.
	past = past || innerPast
	if modality == Advisable {
		return predicate{p.text + "-べき-だ", copula}, negated != c.Negated, past
	}
	if modality == Obliged && !negated && !c.Negated {
		return predicate{p.negative().cut(1) + "ければ-なる", godan}, true, past
	}
	// "Must not" is "may not", and "need not" is "may leave undone".
	if c.Negated != (modality == Obliged) {
		p = p.negative()
	}
	if negated != (modality == Obliged) {
		return predicate{p.te() + "-は-いける", ichidan}, true, past
	}
	return predicate{p.te() + "-も-いい", adjective}, false, past
}
