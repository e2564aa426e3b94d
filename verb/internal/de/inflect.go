package de

import (
	_ "embed"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"tenserank/internal/wordlist"
)

// Form is a form of a verb. Those from Present on are finite.
type Form uint8

// The forms.
const (
	ZuInfinitive Form = iota
	Infinitive
	Noun // the infinitive as a noun
	PresentParticiple
	Participle
	Present
	Past
	PastSubjunctive
	Imperative
)

// Person is the person and number of a subject, in the order of verb.Person.
type Person uint8

const (
	thirdSingular Person = iota
	firstSingular
	secondSingular
	firstPlural
	secondPlural
)

// principalParts are the forms from which all others follow.
type principalParts struct{ third, past, participle, subjunctive string }

//go:embed strong.txt
var strongFile string

var strongVerbs = sync.OnceValue(func() map[string]principalParts {
	verbs := map[string]principalParts{}
	for words := range wordlist.Lines(strongFile) {
		verbs[words[0]] = principalParts{words[1], words[2], words[3], words[4]}
	}
	return verbs
})

func isStrong(base string) bool { return strongVerbs()[base].past != "" }

func (v Verb) stem() string {
	if stem, ok := strings.CutSuffix(v.base, "en"); ok {
		return stem
	}
	return strings.TrimSuffix(v.base, "n")
}

func (v Verb) parts() (parts principalParts, strong bool) {
	if weak := lists()["weak"]; isStrong(v.base) && !weak[v.infinitive()] && !weak[v.fixed+v.base] {
		return strongVerbs()[v.base], true
	}
	third := withT(v.stem(), "t")
	participle := "ge" + third
	loan, inIeren := strings.CutSuffix(v.base, "ieren")
	if inIeren && strings.ContainsAny(loan, vowels) || lists()["no-ge"][v.base] {
		participle = third
	}
	return principalParts{third, third + "e", participle, third + "e"}, false
}

// withT adds an ending in t or st to a stem, with an e where it could not be
// spoken without: arbeitet, atmest, but lernt and heißt.
func withT(stem, ending string) string {
	nasalAfterObstruent := wordlist.HasEnding(stem, "m", "n") && len(stem) > 2 &&
		!wordlist.HasEnding(stem[:len(stem)-1], strings.Split(vowels+"lrmnh", "")...)
	switch {
	case nasalAfterObstruent || wordlist.HasEnding(stem, "d", "t", "chn", "chm"):
		return stem + "e" + ending
	case ending == "st" && wordlist.HasEnding(stem, "s", "ß", "x", "z"):
		return stem + "t"
	}
	return stem + ending
}

// inflect returns a form without the separable prefix, if the form is finite,
// and without the words before the verb.
func (v Verb) inflect(f Form, p Person) string {
	parts, strong := v.parts()
	switch {
	case f == ZuInfinitive && v.separable == "":
		return "zu " + v.infinitive()
	case f == ZuInfinitive:
		return v.separable + "zu" + v.fixed + v.base
	case f == Infinitive || v.unknown:
		return v.infinitive()
	case f == Noun:
		first, size := utf8.DecodeRuneInString(v.infinitive())
		return string(unicode.ToUpper(first)) + v.infinitive()[size:]
	case f == PresentParticiple && (v.base == "sein" || v.base == "werden") && v.before != "":
		return "" // the adjective alone: "überzeugt"
	case f == PresentParticiple && (v.base == "sein" || v.base == "tun"):
		return strings.TrimSuffix(v.infinitive(), "n") + "end"
	case f == PresentParticiple:
		return v.infinitive() + "d"
	case f == Participle && v.fixed != "":
		return v.separable + v.fixed + v.withoutGe(parts.participle)
	case f == Participle:
		return v.separable + parts.participle
	case f == Present:
		return v.fixed + v.present(parts.third, p)
	case f == Past:
		return v.fixed + withPerson(parts.past, p)
	case f == PastSubjunctive:
		return v.fixed + withPerson(parts.subjunctive, p)
	case p >= firstPlural:
		return v.fixed + v.present(parts.third, secondPlural)
	case strong:
		return v.fixed + v.strongImperative(parts.third)
	}
	return v.fixed + v.present(parts.third, firstSingular)
}

// withoutGe removes a participle's ge-, but not that of gewinnen and its like.
func (v Verb) withoutGe(participle string) string {
	if strings.HasPrefix(v.base, "ge") && !strings.HasPrefix(participle, "geg") {
		return participle
	}
	return strings.TrimPrefix(participle, "ge")
}

func (v Verb) present(third string, p Person) string {
	stem := v.stem()
	switch {
	case v.base == "sein":
		return [...]string{"ist", "bin", "bist", "sind", "seid", "sind"}[p]
	case p == thirdSingular || p == firstSingular && v.isModal():
		return third
	case p == firstSingular && strings.HasSuffix(v.base, "eln"):
		return strings.TrimSuffix(stem, "el") + "le"
	case p == firstSingular:
		return stem + "e"
	case p == secondPlural:
		return withT(stem, "t")
	case p != secondSingular:
		return v.base
	case v.base == "werden":
		return "wirst"
	case v.isModal():
		return withT(third, "st")
	case wordlist.HasEnding(stem, "s", "ß", "x", "z", "st") && !strings.HasSuffix(third, "stet"):
		return third
	case strings.HasSuffix(stem, "t") && !strings.HasSuffix(third, "et"):
		return third + "st" // hältst, trittst
	}
	return strings.TrimSuffix(third, "t") + "st"
}

// withPerson adds the endings of the past to its first person singular.
func withPerson(first string, p Person) string {
	switch {
	case p == thirdSingular || p == firstSingular:
		return first
	case p == secondPlural:
		return withT(first, "t")
	case p == secondSingular && wordlist.HasEnding(first, "s", "ß", "z"):
		return first + "est"
	case p == secondSingular:
		return withT(first, "st")
	}
	return strings.TrimSuffix(first, "e") + "en"
}

// strongImperative returns the singular, which shares the third person's change of e to i.
func (v Verb) strongImperative(third string) string {
	stem := v.stem()
	changes := strings.Contains(third, "i") && !strings.Contains(stem, "i") && v.base != "werden" && v.base != "wollen"
	switch {
	case changes && strings.HasSuffix(stem, "t"):
		return third // tritt
	case changes:
		return strings.TrimSuffix(third, "t") // gib, nimm
	case withT(stem, "t") == stem+"et" || v.base == "wissen":
		return stem + "e"
	}
	return stem
}
