package german

import (
	"strings"
	"sync"
)

// Mood is the mood of a finite verb.
type Mood uint8

// The moods. Subjunctive is Konjunktiv I in the present and II in the past.
const (
	Indicative Mood = iota
	Subjunctive
	Imperative
)

// shape is what kind of verb form a word is.
type shape uint8

const (
	unmarked shape = iota // the parse does not say
	finite
	infinitive
	participle
)

// auxiliary is a form of sein, haben, werden or a modal. These forms are few,
// so the table overrules a parser wherever a form has only one reading.
type auxiliary struct {
	lemma       string
	shape       shape // unmarked for a form that is finite or an infinitive
	past        bool
	subjunctive bool
	eitherMood  bool // habe, sollte
}

var auxiliaries = sync.OnceValue(func() map[string]auxiliary {
	// Lemma, present, present of either mood, Konjunktiv I, past, past of
	// either mood, Konjunktiv II, participles.
	paradigms := [][8]string{
		{"sein", "bin bist ist sind seid", "", "sei seiest seist seien", "war warst waren wart", "", "wäre wär wärest wärst wären wäret", "gewesen"},
		{"haben", "hab hast hat habt", "habe", "habest habet", "hatte hattest hatten hattet", "", "hätte hätt hättest hätten hättet", "gehabt"},
		{"werden", "werd wirst wird werdet", "werde", "werdest", "wurde wurdest wurden wurdet ward", "", "würde würd würdest würden würdet", "worden geworden"},
		{"können", "kann kannst könnt", "", "könne", "konnte konntest konnten konntet", "", "könnte könntest könnten könntet", "gekonnt"},
		{"müssen", "muss musst müsst", "", "müsse", "musste musstest mussten musstet", "", "müsste müsstest müssten müsstet", "gemusst"},
		{"dürfen", "darf darfst dürft", "", "dürfe", "durfte durftest durften durftet", "", "dürfte dürftest dürften dürftet", "gedurft"},
		{"mögen", "mag magst mögt", "", "möge", "mochte mochtest mochten mochtet", "", "möchte möchtest möchten möchtet", "gemocht"},
		{"sollen", "soll sollst sollt", "", "solle", "", "sollte solltest sollten solltet", "", "gesollt"},
		{"wollen", "will willst wollt", "", "wolle", "", "wollte wolltest wollten wolltet", "", "gewollt"},
	}
	columns := [8]auxiliary{
		{},
		{shape: finite},
		{shape: finite, eitherMood: true},
		{shape: finite, subjunctive: true},
		{shape: finite, past: true},
		{shape: finite, past: true, eitherMood: true},
		{shape: finite, past: true, subjunctive: true},
		{shape: participle},
	}
	table := map[string]auxiliary{}
	for _, paradigm := range paradigms {
		for i, a := range columns {
			a.lemma = paradigm[0]
			a.eitherMood = a.eitherMood || i == 0 && a.lemma != "sein"
			for _, form := range strings.Fields(paradigm[i]) {
				table[fold(form)] = a
			}
		}
	}
	return table
})

// isVerb goes by the universal tag, and by the treebank's own where that is
// missing or the relation bears it out.
func (w *word) isVerb() bool {
	if w.UPOS == "VERB" || w.UPOS == "AUX" {
		return !isZu(w)
	}
	tagged := strings.HasPrefix(w.Tag, "V")
	return tagged && (w.UPOS == "" || w.UPOS == "_" || w.UPOS == "X" || w.rel == "root" && strings.HasSuffix(w.Tag, "FIN"))
}

// auxiliary returns the word's entry in the table, whose lemma is "" if it has none.
func (w *word) auxiliary() auxiliary {
	if !w.isVerb() && w.rel != "aux" && w.rel != "cop" {
		return auxiliary{}
	}
	return auxiliaries()[w.form]
}

// shape reads the verb form from the table, the features or the tag, whichever
// speaks first. PUD marks a finite verb by its mood and a participle by a bare tense.
func (w *word) shape() shape {
	if s := w.auxiliary().shape; s != unmarked {
		return s
	}
	switch w.feature("VerbForm") {
	case "Fin":
		return finite
	case "Inf":
		return infinitive
	case "Part":
		return participle
	}
	switch tag := w.Tag; {
	case w.feature("Mood") != "", strings.HasSuffix(tag, "FIN"), strings.HasSuffix(tag, "IMP"), tag == "VBC":
		return finite
	case strings.HasSuffix(tag, "INF"), strings.HasSuffix(tag, "IZU"), tag == "VB":
		return infinitive
	case strings.HasSuffix(tag, "PP"), tag == "VBN":
		return participle
	case w.feature("Person") != "" && w.isVerb():
		return finite
	}
	return unmarked
}

// isParticiple decides for a verb that an auxiliary governs.
func (w *word) isParticiple() bool {
	if s := w.shape(); s == participle || s == infinitive {
		return s == participle
	}
	if !strings.HasSuffix(w.form, "n") {
		return true
	}
	return w.form != w.lemma && w.form != "sein" && !strings.Contains(w.form, "zu") || w.feature("Tense") == "Past"
}

// inflection returns the tense and mood of a finite verb.
func (w *word) inflection(person int) (past bool, mood Mood) {
	switch {
	case w.feature("Mood") == "Imp", strings.HasSuffix(w.Tag, "IMP"):
		mood = Imperative
	case w.feature("Mood") == "Sub":
		mood = Subjunctive
	}
	a := w.auxiliary()
	switch {
	case a.lemma == "":
		past = w.isPast()
	case a.subjunctive && mood != Imperative:
		return a.past, Subjunctive
	case mood == Subjunctive && (!a.eitherMood || person == 1 && !a.past):
		return a.past, Indicative
	default:
		past = a.past
	}
	// Only Konjunktiv I ends in -e in the third person of the present.
	if !past && mood == Indicative && person == 3 && strings.HasSuffix(w.form, "e") {
		mood = Subjunctive
	}
	return past, mood
}

// isPast tells the tense of a finite full verb. A form that leaves no doubt
// overrules the features.
func (w *word) isPast() bool {
	ending, regular := strings.CutPrefix(w.form, w.stem())
	switch tense := w.feature("Tense"); {
	case regular && oneOf(ending, "te", "ten", "ete", "eten"), !regular && isStrongPastInT(w.form):
		return true
	case tense != "":
		return tense != "Pres"
	}
	return w.looksPast()
}

func (w *word) stem() string { return strings.TrimSuffix(strings.TrimSuffix(w.lemma, "n"), "e") }

// looksPast guesses the tense of a finite verb from its form and its lemma.
func (w *word) looksPast() bool {
	stem := w.stem()
	if w.form == w.lemma && !strings.HasSuffix(w.form, "n") { // there is no real lemma
		return !hasEnding(w.form, "t", "e", "weiss") || hasEnding(w.form, "te") || isStrongPastInT(w.form)
	}
	for _, ending := range [...]string{"", "e", "st", "est", "t", "et", "en", "n"} {
		// The lemma may have a prefix that the form has lost.
		if rest, ok := strings.CutSuffix(w.form, ending); ok && len(rest) > 1 && strings.HasSuffix(stem, rest) {
			return false
		}
	}
	return !hasEnding(w.form, "t", "weiss", "le") || isStrongPastInT(w.form)
}

func isStrongPastInT(form string) bool {
	return hasEnding(form, "bat", "bot", "galt", "hielt", "litt", "riet", "schnitt", "schritt", "stritt", "tat", "trat")
}

func hasEnding(text string, endings ...string) bool {
	for _, ending := range endings {
		if strings.HasSuffix(text, ending) {
			return true
		}
	}
	return false
}
