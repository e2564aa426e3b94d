package verb

import (
	"errors"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// germanVerb is a German verb taken apart: sich | stehen | an | er | kennen.
type germanVerb struct {
	reflexive bool
	before    string // the other words of a composite verb: "stehen" in "stehen bleiben"
	separable string
	fixed     string // an inseparable prefix
	base      string // the infinitive that is left
	sein      bool   // its perfect takes "sein"
	unknown   bool   // base is a mark, which has no forms
}

// strongForms are the principal parts of an irregular verb.
type strongForms struct{ third, past, participle, subjunctive string }

type germanTables struct {
	strong map[string]strongForms
	lists  map[string][]string        // by the first word of the lines of de-words.txt
	sets   map[string]map[string]bool // the same
	marked map[string]string          // from an infinitive to its spelling with | or +
}

var german = sync.OnceValue(func() *germanTables {
	t := &germanTables{strong: map[string]strongForms{}, lists: map[string][]string{},
		sets: map[string]map[string]bool{}, marked: map[string]string{}}
	for words := range dataLines("de-strong.txt") {
		t.strong[words[0]] = strongForms{words[1], words[2], words[3], words[4]}
	}
	for words := range dataLines("de-words.txt") {
		name := words[0]
		t.lists[name] = append(t.lists[name], words[1:]...)
		if t.sets[name] == nil {
			t.sets[name] = map[string]bool{}
		}
		for _, word := range words[1:] {
			t.sets[name][word] = true
		}
	}
	for _, word := range t.lists["marked"] {
		t.marked[strings.NewReplacer("|", "", "+", "").Replace(word)] = word
	}
	slices.SortStableFunc(t.lists["separable"], func(a, b string) int { return len(b) - len(a) })
	return t
})

// parseGerman reads an entry such as "sich vor|bereiten", "über+setzen" or
// "fahren (haben)". What the entry does not mark follows from the word lists.
func parseGerman(entry string) (germanVerb, error) {
	var v germanVerb
	entry, sein := strings.CutSuffix(entry, " (sein)")
	entry, haben := strings.CutSuffix(entry, " (haben)")
	entry, v.reflexive = strings.CutPrefix(entry, "sich ")
	last := strings.LastIndexByte(entry, ' ')
	v.before, v.base = entry[:max(last, 0)], entry[last+1:]
	t := german()
	if marked, ok := t.marked[v.base]; ok {
		v.base = marked
	}
	if prefix, rest, ok := strings.Cut(v.base, "|"); ok {
		v.separable, v.base = prefix, rest
	} else if !strings.Contains(v.base, "+") {
		v.separable, v.base = t.cutPrefix(v.base, "separable")
	}
	if marked, ok := t.marked[v.base]; ok && !strings.Contains(marked, "|") {
		v.base = marked
	}
	if prefix, rest, ok := strings.Cut(v.base, "+"); ok {
		v.fixed, v.base = prefix, rest
	} else {
		v.fixed, v.base = t.cutPrefix(v.base, "inseparable")
	}
	notLetter := func(r rune) bool { return !unicode.Is(unicode.Latin, r) && r != '-' }
	if len(v.base) < 3 || !hasSuffix(v.base, "en", "ln", "rn", "tun", "sein") || strings.ContainsFunc(v.separable+v.fixed+v.base, notLetter) {
		return v, errors.New(`want an infinitive, such as "kaufen", "sich ändern", "an|kommen" or "fahren (sein)"`)
	}
	v.sein = !v.reflexive && !haben && (sein || t.takesSein(v))
	return v, nil
}

// cutPrefix splits off the longest prefix of a list that leaves a possible verb.
func (t *germanTables) cutPrefix(verb, list string) (prefix, rest string) {
	if _, strong := t.strong[verb]; strong || t.sets["simple"][verb] {
		return "", verb
	}
	for _, prefix := range t.lists[list] {
		rest, ok := strings.CutPrefix(verb, prefix)
		if ok && t.possibleVerb(rest) && (list != "separable" || !t.foreign(prefix, rest)) && (prefix != "hin" || !strings.HasPrefix(rest, "ter")) {
			return prefix, rest
		}
	}
	return "", verb
}

// foreign reports whether a seeming prefix is just the start of a loan in -ieren.
func (t *germanTables) foreign(prefix, rest string) bool {
	return strings.HasSuffix(rest, "ieren") && t.strong[rest].past == "" &&
		(!t.sets["before-ieren"][prefix] || len(rest) <= len("mieren") || prefix == "an" && vowelAt(rest, 0))
}

// possibleVerb reports whether a word has a stem that begins as German words do.
func (t *germanTables) possibleVerb(word string) bool {
	stem := strings.TrimSuffix(word, "n")
	for _, ending := range [...]string{"e", "el", "er"} {
		if short, ok := strings.CutSuffix(stem, ending); ok {
			stem = short
			break
		}
	}
	vowel := strings.IndexAny(stem, "aeiouäöüy")
	return word == "tun" || vowel == 0 && len(stem) > 1 || vowel > 0 && t.sets["onset"][stem[:vowel]]
}

func (t *germanTables) takesSein(v germanVerb) bool {
	whole := v.separable + v.fixed + v.base
	switch {
	case t.sets["haben"][whole]:
		return false
	case t.sets["sein"][whole]:
		return true
	case v.fixed == "" || v.fixed == "ent":
		return t.sets["motion"][v.base]
	}
	return false
}

// lemma returns the verb as a dictionary spells it.
func (v germanVerb) lemma() string {
	lemma := strings.TrimSpace(v.before + " " + v.separable + v.fixed + v.base)
	if v.reflexive {
		return "sich " + lemma
	}
	return lemma
}

func (v germanVerb) stem() string {
	if strings.HasSuffix(v.base, "en") {
		return v.base[:len(v.base)-2]
	}
	return strings.TrimSuffix(v.base, "n")
}

func (v germanVerb) parts() (forms strongForms, strong bool) {
	t := german()
	if forms, strong = t.strong[v.base]; strong && !t.sets["weak"][v.separable+v.fixed+v.base] && !t.sets["weak"][v.fixed+v.base] {
		return forms, true
	}
	third := withT(v.stem(), "t")
	participle := "ge" + third
	if loan, ok := strings.CutSuffix(v.base, "ieren"); ok && strings.ContainsAny(loan, "aeiouäöüy") || t.sets["no-ge"][v.base] {
		participle = third
	}
	return strongForms{third, third + "e", participle, third + "e"}, false
}

// withT adds an ending in t or st to a stem, with an e where it could not be
// spoken without: arbeitet, atmest, but lernt and heißt.
func withT(stem, ending string) string {
	nasal := hasSuffix(stem, "m", "n") && len(stem) > 2 &&
		(!strings.ContainsRune("aeiouylrmnh", rune(stem[len(stem)-2])) && stem[len(stem)-2] < 0x80 || hasSuffix(stem, "chn", "chm"))
	switch {
	case nasal || hasSuffix(stem, "d", "t"):
		return stem + "e" + ending
	case ending == "st" && hasSuffix(stem, "s", "ß", "x", "z"):
		return stem + "t"
	}
	return stem + ending
}

// germanForm is a form of a German verb.
type germanForm uint8

const (
	infinitive germanForm = iota
	zuInfinitive
	pastParticiple
	presentIndicative
	pastIndicative
	pastSubjunctive
	command
)

// inflect returns a form without the separable prefix, if the form is finite,
// and without the words before the verb.
func (v germanVerb) inflect(f germanForm, p Person) string {
	if v.unknown {
		if f == zuInfinitive {
			return "zu " + v.base
		}
		return v.base
	}
	forms, strong := v.parts()
	switch f {
	case infinitive:
		return v.separable + v.fixed + v.base
	case zuInfinitive:
		if v.separable == "" {
			return "zu " + v.fixed + v.base
		}
		return v.separable + "zu" + v.fixed + v.base
	case pastParticiple:
		if v.fixed != "" {
			return v.separable + v.fixed + v.withoutGe(forms.participle)
		}
		return v.separable + v.fixed + forms.participle
	case presentIndicative:
		return v.fixed + v.present(forms, p)
	case pastIndicative:
		return v.fixed + withPerson(forms.past, p)
	case pastSubjunctive:
		return v.fixed + withPerson(forms.subjunctive, p)
	}
	return v.fixed + v.command(forms, strong, p)
}

// withoutGe removes a participle's ge-, but not that of gewinnen and its like.
func (v germanVerb) withoutGe(participle string) string {
	if strings.HasPrefix(v.base, "ge") && !strings.HasPrefix(participle, "geg") {
		return participle
	}
	return strings.TrimPrefix(participle, "ge")
}

func (v germanVerb) present(forms strongForms, p Person) string {
	stem, third := v.stem(), forms.third
	modal := german().sets["modal"][v.base]
	switch {
	case v.base == "sein":
		return [...]string{"ist", "bin", "bist", "sind", "seid", "sind"}[p]
	case p == ThirdSingular || p == FirstSingular && modal:
		return third
	case p == FirstSingular && strings.HasSuffix(v.base, "eln"):
		return stem[:len(stem)-2] + "le"
	case p == FirstSingular:
		return stem + "e"
	case p == SecondPlural:
		return withT(stem, "t")
	case p != SecondSingular:
		return v.base
	case v.base == "werden":
		return "wirst"
	case modal:
		return withT(third, "st")
	case hasSuffix(stem, "s", "ß", "x", "z", "st") && !strings.HasSuffix(third, "stet"):
		return third
	case strings.HasSuffix(stem, "t") && !strings.HasSuffix(third, "et"):
		return third + "st" // hältst, trittst
	}
	return strings.TrimSuffix(third, "t") + "st"
}

// withPerson adds the endings of the past to its first person singular.
func withPerson(first string, p Person) string {
	switch {
	case p == ThirdSingular || p == FirstSingular:
		return first
	case p == SecondPlural:
		return withT(first, "t")
	case p == SecondSingular && hasSuffix(first, "s", "ß", "z"):
		return first + "est"
	case p == SecondSingular:
		return withT(first, "st")
	}
	return strings.TrimSuffix(first, "e") + "en"
}

func (v germanVerb) command(forms strongForms, strong bool, p Person) string {
	stem := v.stem()
	switch {
	case p >= FirstPlural:
		return v.present(forms, SecondPlural)
	case !strong:
		return v.present(forms, FirstSingular)
	case v.base == "werden" || strings.Contains(stem, "i") || !strings.Contains(forms.third, "i") || v.base == "wollen":
		if withT(stem, "t") == stem+"et" || v.base == "wissen" {
			return stem + "e"
		}
		return stem
	case strings.HasSuffix(stem, "t"):
		return forms.third // tritt
	}
	return strings.TrimSuffix(forms.third, "t") // gib, nimm
}
