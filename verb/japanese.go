package verb

import (
	"strings"

	"tenserank/tense"
	"tenserank/verb/internal/ja"
)

// Japanese returns the complex's Japanese form, plain or polite, and the same in
// Latin letters with hyphens between its elements: 泳いでいたらしい and
// "oyoi-de-i-ta-rashii". Each element is joined at the tail of those inside it.
// latin is empty if the table has no reading for the root.
//
// A root that the table lacks stands in angle brackets before する, and known
// is false.
func (r *Roots) Japanese(c Complex, polite bool) (text, latin string, known bool) {
	return r.japanese(c, usage{}, polite)
}

// Japanese is [Roots.Japanese] for a group in its sentence. The preposition, the
// object and the subject choose the root's sense.
func (g Group) Japanese(roots *Roots, polite bool) (text, latin string, known bool) {
	u := g.usage()
	return roots.japanese(g.Complex, u, polite || u.please && g.Imperative)
}

func (r *Roots) japanese(c Complex, u usage, polite bool) (text, latin string, known bool) {
	const standIn = "\x00" // for the English root, whose own hyphens must stay
	c = c.withUsage(u)
	written, reading, err := ja.Parse(r.equivalent(&c, u.cues, japaneseColumn))
	if c.Root == "" {
		written, reading, err = ja.Parse("する")
	} else if err != nil {
		written, reading = ja.Unknown(standIn)
	}
	// A passive in the simple present mostly describes a state too: 記載されている.
	statePassive := c.Voice == Passive && c.Tense == tense.Present && c.Aspect == 0 && !u.condition && !u.step
	switch {
	case u.role == pastParticiple:
		c.Tense, polite = tense.Past, false // 書かれた手紙
		if objectless[c.Root] {
			c.Voice = Active
		}
	case u.role == presentParticiple && written.IsState(c.Negated):
		c.Aspect, polite = c.Aspect|Progressive, false
	case u.inverted:
		c.External = External{}
	case (statePassive || u.ongoing || written.IsState(c.Negated)) && isPlainStatement(c):
		c.Aspect = Progressive
	}
	text = strings.ReplaceAll(japaneseTail(c, u, written, polite), "-", "")
	if reading != (ja.Predicate{}) {
		latin = ja.Romanise(japaneseTail(c, u, reading, polite))
	}
	mark := unknownRoot(c.Root)
	return strings.ReplaceAll(text, standIn, mark), strings.ReplaceAll(latin, standIn, mark), err == nil
}

// isPlainStatement reports whether a complex says that something is or was so,
// and not that it will, can or must come about.
func isPlainStatement(c Complex) bool {
	m := c.External.Modality
	deontic := m == Permitted || m == Obliged || m == Advisable
	tensed := c.Tense == tense.Present || c.Tense == tense.Past && !c.Conditional
	return tensed && !deontic && !c.Able && c.Aspect&^(Perfect|Progressive) == 0
}

// japaneseTail joins the elements of c to its root p.
func japaneseTail(c Complex, u usage, p ja.Predicate, polite bool) string {
	if c.Voice == Passive && !c.Able { // "can be carried" is the active's potential, 運べる
		p = p.Passive()
	}
	if c.Aspect&Iterative != 0 {
		p = p.Join("keep")
	}
	if c.Aspect&Terminative != 0 && u.finished {
		p = p.Join("finish")
	} else if c.Aspect&Terminative != 0 {
		p = p.Join("stop")
	}
	if c.Aspect&Inchoative != 0 {
		p = p.Join("begin")
	}
	// -ta is both past and perfect; any other perfect is the state in -te-iru.
	past, perfect := c.Tense == tense.Past && !c.Conditional, c.Aspect&Perfect != 0
	state := perfect && (past || c.Negated || c.Tense == tense.Future)
	if c.Aspect&Progressive != 0 || state && !c.Able {
		p = p.Join("state")
	}
	past = past || perfect && (!state || c.Conditional)
	if c.Able && c.Voice == Active && u.cues["subject=@thing"] && !p.IsExistence() {
		p = p.Join("can") // the potential form wants an agent
	} else if c.Able {
		p = p.Potential()
	}
	negated, head := c.Negated, c.Head()
	if c.External.Modality != 0 {
		p, negated, past = japaneseModality(c, p, past)
	}
	switch {
	case u.role == adverbialParticiple:
		return p.Cap(negated, false).Te()
	case head.Imperative:
		return p.Command(negated, polite)
	case (head.Tense == tense.Future || head.Conditional) && !u.intended && !u.condition:
		return p.Conjecture(negated, past, polite)
	}
	return p.Statement(negated, past, polite)
}

// japaneseModality closes p with the internal cap and joins the modality, which
// becomes the head. It returns that head, and the cap that it is to carry.
func japaneseModality(c Complex, p ja.Predicate, innerPast bool) (head ja.Predicate, negated, past bool) {
	modality, negated := c.External.Modality, c.External.Negated
	past = c.External.Tense == tense.Past && !c.External.Conditional
	clause := p.Cap(c.Negated, innerPast)
	switch {
	case modality == Possible && negated:
		return clause.Join("expected"), true, false
	case modality == Possible:
		return clause.Join("ruled-out"), true, false // "could" is no past
	case modality == Certain && negated:
		return clause.Join("necessarily"), true, past
	case modality == Certain:
		return clause.Join("doubted"), true, past
	case modality == Hearsay && (negated || past):
		return clause.Join("is-said"), negated, past
	case modality == Hearsay:
		return clause.Join("reportedly"), false, false
	case modality == Seem && negated:
		return clause.Join("look-as-if"), true, past
	case modality == Seem:
		return clause.Join("seem"), false, past
	}
	// The deontic modalities join a form without tense, so they carry its past.
	past = past || innerPast
	if modality == Advisable {
		return p.Join("should"), negated != c.Negated, past
	}
	if modality == Obliged && !negated && !c.Negated {
		return p.Negative().Join("do-if"), true, past
	}
	// "Must not" is "may not", and "need not" is "may leave undone".
	if c.Negated != (modality == Obliged) {
		p = p.Negative()
	}
	if negated != (modality == Obliged) {
		return p.Join("acceptable"), true, past
	}
	return p.Join("may"), false, past
}
