package verb

import (
	"cmp"
	"slices"
	"strings"

	"tenserank/tense"
)

// link is an English auxiliary: the words that express one element, and the
// form of the verb that follows them.
type link struct {
	element Element
	verb    string
	tail    string // the words after the verb, such as "able to"
	governs form
	modal   bool // it has one form, which is finite and in its own tense
}

// links holds the rows of data/en-auxiliaries.txt.
var links = func() (all []link) {
	elements := []Element{Future, Conditional, Perfect, Able, Progressive, Inchoative, Terminative, Iterative,
		Passive, Possible, Obliged, Certain, Permitted, Advisable, Hearsay, Seem}
	for row := range dataLines("en-auxiliaries.txt") {
		e := elements[slices.IndexFunc(elements, func(e Element) bool { return e.String() == row[0] })]
		all = append(all, link{e, row[3], strings.Join(row[4:], " "), formOf(row[1]), row[2] == "MD"})
	}
	return all
}()

// fits reports whether the link can stand under a cap. The cap of a verb that
// is not the finite one is zero.
func (l *link) fits(c Cap) bool {
	switch {
	case !l.modal:
		return true
	case l.element.place() == atTense:
		return c.Tense != tense.Unknown
	case l.verb == "could":
		return c.Tense == tense.Past
	case l.verb == "need":
		return c.Tense == tense.Present && c.Negated
	}
	return c.Tense == tense.Present && (!c.Negated || !l.negatesBelow())
}

// negatesBelow reports whether a "not" after the link negates the next verb, as
// in "must not", and not the link itself, as in "cannot".
func (l *link) negatesBelow() bool {
	return l.modal && l.element.place() == atExternal && l.verb != "can" && l.verb != "could" && l.verb != "need"
}

// operator reports whether the link's verb takes "not" and precedes the subject
// in questions without the help of "do".
func (l *link) operator() bool { return l.modal || l.verb == "be" || l.element == Perfect }

// wording holds the choices of an English writer that leave the complex as it is.
type wording struct {
	links      [places]*link // the synonym chosen for a place
	do         bool          // do-support even without a negation: questions, emphasis
	splitNot   bool          // "to not go"
	reduced    bool          // a passive without "be": "the value returned"
	regularLie bool          // the root is the "lie" of "lied", not of "lay"
	bare       bool          // an infinitive without "to"
	form       form          // of a group that is not finite
}

// link returns the writer's link for an element if it fits, else the usual one.
// There is always one, since each element has a link that is no modal.
func (w *wording) link(at place, e Element, c Cap) (usual *link) {
	chosen := w.links[at]
	for i := range links {
		l := &links[i]
		if l.element != e || !l.fits(c) {
			continue
		}
		if chosen != nil && l.verb == chosen.verb && l.tail == chosen.tail && l.governs == chosen.governs {
			return l
		}
		usual = cmp.Or(usual, l)
	}
	return usual
}

// word is a generated word with the place of the element that it expresses.
type word struct {
	text string
	at   place
}

// chain generates an English group from left to right.
type chain struct {
	words    []word
	wording  *wording
	person   Person
	cap      Cap  // the tense and negation that the next verb takes
	form     form // of the next verb
	operator bool // the first word can take "not" and stand before the subject
}

// English returns the words of the complex for a subject, with do-support where
// it is needed and without contractions: "does not have to play". A complex
// without a tense gives an infinitive with "to".
func (c Complex) English(subject Person) string {
	return joinWords(c.chain(subject, &wording{}).words)
}

func joinWords(words []word) string {
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.text
	}
	return strings.Replace(strings.Join(texts, " "), "can not", "cannot", 1)
}

func (c Complex) chain(subject Person, w *wording) *chain {
	c = c.wellFormed()
	ch := &chain{wording: w, person: subject, form: w.form}
	head := c.Head()
	if head.Imperative && (head.Negated || w.do) {
		ch.emit(nowhere, "do")
	} else if head.tenseMark() == 0 && w.form == base && !w.bare {
		ch.emit(nowhere, "to")
	}
	ch.setCap(head)
	if c.External.Modality != 0 {
		ch.auxiliary(atExternal, c.External.Modality)
		ch.setCap(Cap{Negated: c.Negated})
		switch c.Tense { // an infinitive has only these means to show a tense
		case tense.Past:
			c.Aspect |= Perfect
		case tense.Future:
			ch.auxiliary(atTense, Future)
		}
	}
	for _, e := range c.Elements() {
		if at := e.place(); atPerfect <= at && at < atRoot && (at != atVoice || !w.reduced) {
			ch.auxiliary(at, e)
		}
	}
	ch.root(c.Root)
	return ch
}

func (ch *chain) emit(at place, words string) {
	for text := range strings.FieldsSeq(words) {
		ch.words = append(ch.words, word{text, at})
	}
}

func (ch *chain) setCap(c Cap) {
	switch m := c.tenseMark(); {
	case m == Future || m == Conditional:
		ch.cap = Cap{Tense: tense.Present, Negated: c.Negated}
		if m == Conditional {
			ch.cap.Tense = tense.Past
		}
		ch.auxiliary(atExternalTense, m)
	case c.Tense != tense.Unknown:
		ch.cap = c
	case c.Negated:
		ch.emit(atNot, "not")
		// "Not" goes before "to", as in "seems not to go". But "has not to go" would mean "need not go".
		n := len(ch.words)
		haveTo := n > 2 && slices.Contains([]string{"have", "has", "had", "having"}, ch.words[n-3].text)
		if n > 1 && ch.words[n-2].text == "to" && !ch.wording.splitNot && !haveTo {
			ch.words[n-2], ch.words[n-1] = ch.words[n-1], ch.words[n-2]
		}
	}
}

func (ch *chain) auxiliary(at place, e Element) {
	l := ch.wording.link(at, e, ch.cap)
	if l.modal {
		ch.finite(at, l.verb)
	} else {
		ch.verb(at, l.verb, l.operator())
	}
	ch.emit(at, l.tail)
	ch.form = l.governs
}

func (ch *chain) root(root string) {
	verb, particle, _ := strings.Cut(root, " ")
	switch {
	case verb == "bear" && len(ch.words) > 0 && ch.words[len(ch.words)-1].at == atVoice && particle == "":
		ch.emit(atRoot, "born")
	case verb != "":
		ch.verb(atRoot, verb, verb == "be")
		last := &ch.words[len(ch.words)-1].text
		if ch.wording.regularLie && (*last == "lay" || *last == "lain") {
			*last = "lied"
		}
		ch.emit(atRoot, particle)
	case ch.cap.Tense != tense.Unknown:
		ch.verb(atTense, "do", true)
	}
}

// verb adds a verb in the form that the words before it call for. The first
// verb takes the cap, or passes it to "do" if it is no operator and needs one.
func (ch *chain) verb(at place, lemma string, operator bool) {
	switch {
	case ch.cap.Tense == tense.Unknown:
		ch.emit(at, inflect(lemma, ch.form))
	case operator:
		ch.finite(at, agree(lemma, ch.cap.Tense, ch.person))
	case ch.cap.Negated || ch.wording.do:
		ch.finite(nowhere, agree("do", ch.cap.Tense, ch.person))
		ch.emit(at, lemma)
	default:
		ch.emit(at, agree(lemma, ch.cap.Tense, ch.person))
		ch.cap = Cap{}
	}
}

func (ch *chain) finite(at place, operator string) {
	ch.emit(at, operator)
	if ch.cap.Negated {
		ch.emit(nowhere, "not")
	}
	ch.cap, ch.operator = Cap{}, true
}

// agree returns the finite form of a verb in the present or the past.
func agree(lemma string, t tense.Tense, p Person) string {
	switch {
	case lemma == "be" && t == tense.Past && p > FirstSingular:
		return "were"
	case t == tense.Past:
		return inflect(lemma, pastForm)
	case p == ThirdSingular:
		return inflect(lemma, sForm)
	case lemma == "be" && p == FirstSingular:
		return "am"
	case lemma == "be":
		return "are"
	}
	return lemma
}
