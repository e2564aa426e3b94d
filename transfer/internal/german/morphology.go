package german

import (
	_ "embed"
	"strings"
	"sync"

	"tenserank/internal/wordlist"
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

//go:embed grammar/auxiliaries.txt
var auxiliariesFile string

// auxiliaries holds the table by folded form.
var auxiliaries = sync.OnceValue(func() map[string]auxiliary {
	table := map[string]auxiliary{}
	for words := range wordlist.Lines(auxiliariesFile) {
		lemma, kind := words[0], words[1]
		table[fold(lemma)] = auxiliary{lemma: lemma, eitherMood: lemma != "sein"}
		a := auxiliary{lemma: lemma, shape: finite, past: oneOf(kind, "past", "past?", "konjunktiv-2")}
		a.subjunctive, a.eitherMood = strings.HasPrefix(kind, "konjunktiv"), strings.HasSuffix(kind, "?")
		if kind == "participle" {
			a.shape = participle
		}
		for _, form := range words[2:] {
			table[fold(form)] = a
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
	return tagged && (oneOf(w.UPOS, "", "_", "X") || w.rel == "root" && strings.HasSuffix(w.Tag, "FIN"))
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
	case regular && oneOf(ending, "te", "ten", "ete", "eten"), !regular && endsAsListed(w.form, "past-in-t"):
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
	present := endsAsListed(w.form, "present-ending") && !endsAsListed(w.form, "past-in-t")
	if w.form == w.lemma && !strings.HasSuffix(w.form, "n") { // there is no real lemma
		return !present && !hasEnding(w.form, "e") || hasEnding(w.form, "te")
	}
	for _, ending := range [...]string{"", "e", "st", "est", "t", "et", "en", "n"} {
		// The lemma may have a prefix that the form has lost.
		if rest, ok := strings.CutSuffix(w.form, ending); ok && len(rest) > 1 && strings.HasSuffix(stem, rest) {
			return false
		}
	}
	return !present && !hasEnding(w.form, "le")
}

// hasZuInside reports whether a word is an infinitive such as "abzulehnen".
func (w *word) hasZuInside() bool {
	i := strings.LastIndex(w.form, "zu")
	return w.Tag == "VVIZU" || i > 0 && w.form[:i]+w.form[i+len("zu"):] == w.lemma
}
