package verb

import (
	"slices"
	"strings"
	"sync"

	"tenserank/internal/wordlist"
)

// form is one of the five forms of an English verb.
type form uint8

const (
	base form = iota
	sForm
	pastForm
	participle
	ingForm
)

func formOf(tag string) form {
	switch tag {
	case "VBZ":
		return sForm
	case "VBD":
		return pastForm
	case "VBN":
		return participle
	case "VBG":
		return ingForm
	}
	return base
}

type englishTables struct {
	known     map[string]bool
	irregular map[string][2][]string // past forms and participles, the usual one first
	lemmas    map[string]string      // from those forms
	doubles   endings
	silentE   endings
	prefixes  []string
}

var english = sync.OnceValue(func() *englishTables {
	t := &englishTables{
		known:     map[string]bool{},
		irregular: map[string][2][]string{},
		lemmas:    map[string]string{},
		doubles:   dataEndings("en-doubling.txt"),
		silentE:   dataEndings("en-silent-e.txt"),
		prefixes:  slices.Concat(slices.Collect(dataLines("en-prefixes.txt"))...),
	}
	for words := range dataLines("en-verbs.txt") {
		for _, word := range words {
			t.known[word] = true
		}
	}
	for words := range dataLines("en-irregular.txt") {
		forms := [2][]string{strings.Split(words[1], "/"), strings.Split(words[len(words)-1], "/")}
		t.known[words[0]], t.irregular[words[0]] = true, forms
		for _, word := range slices.Concat(forms[0], forms[1]) {
			t.lemmas[word] = words[0]
		}
	}
	return t
})

func (t *englishTables) isIrregular(lemma string) bool { return t.irregular[lemma][0] != nil }

// cutPrefix splits a word into a prefix and a rest that is accepted.
func (t *englishTables) cutPrefix(word string, accept func(rest string) bool) (prefix, rest string, ok bool) {
	if i := strings.LastIndexByte(word, '-') + 1; i > 0 && accept(word[i:]) {
		return word[:i], word[i:], true
	}
	for _, prefix := range t.prefixes {
		if rest, ok := strings.CutPrefix(word, prefix); ok && accept(rest) {
			return prefix, rest, true
		}
	}
	return "", word, false
}

// Inflect returns the form of a lower-case English lemma that a Penn Treebank
// tag names: VBZ, VBD, VBN, VBG, or else the lemma itself ("are" for the VBP of
// "be"). Words after the first are kept, as in "gave up". Spelling is American.
func Inflect(lemma, tag string) string {
	verb, _, _ := strings.Cut(lemma, " ")
	if verb == "be" && tag == "VBP" {
		return "are" + lemma[len(verb):]
	}
	return inflect(verb, formOf(tag)) + lemma[len(verb):]
}

func inflect(lemma string, f form) string {
	switch {
	case f == base || lemma == "":
		return lemma
	case f == sForm:
		return withS(lemma)
	case f == ingForm:
		return withIng(lemma)
	}
	t := english()
	if forms, ok := t.irregular[lemma]; ok {
		return forms[f-pastForm][0]
	}
	if prefix, rest, ok := t.cutPrefix(lemma, t.isIrregular); ok {
		return prefix + inflect(rest, f)
	}
	switch {
	case strings.HasSuffix(lemma, "e"):
		return lemma + "d"
	case endsInConsonantY(lemma):
		return lemma[:len(lemma)-1] + "ied"
	}
	return beforeVowel(lemma) + "ed"
}

func withS(lemma string) string {
	switch {
	case lemma == "be":
		return "is"
	case lemma == "have":
		return "has"
	case endsInConsonantY(lemma):
		return lemma[:len(lemma)-1] + "ies"
	case hasSuffix(lemma, "quiz", "whiz"):
		return lemma + "zes"
	case hasSuffix(lemma, "oo", "io", "eo", "solo", "demo", "memo", "disco", "tango", "stomach"):
		return lemma + "s"
	case hasSuffix(lemma, "s", "x", "z", "ch", "sh", "o"):
		return lemma + "es"
	}
	return lemma + "s"
}

func withIng(lemma string) string {
	switch {
	case strings.HasSuffix(lemma, "ie"):
		return lemma[:len(lemma)-2] + "ying"
	case lemma == "be" || lemma == "singe" || hasSuffix(lemma, "ee", "oe", "ye"):
		return lemma + "ing"
	case strings.HasSuffix(lemma, "e"):
		return lemma[:len(lemma)-1] + "ing"
	}
	return beforeVowel(lemma) + "ing"
}

// beforeVowel returns the lemma as it is spelt before a vowel: stopp, panick, visit.
func beforeVowel(lemma string) string {
	if !endsShort(lemma) {
		return lemma
	}
	if strings.HasSuffix(lemma, "c") {
		return lemma + "k"
	}
	last := lemma[strings.LastIndexByte(lemma, '-')+1:]
	doubles, listed := english().doubles.match(last)
	if doubles || !listed || monosyllabic(last) {
		return lemma + lemma[len(lemma)-1:]
	}
	return lemma
}

// endsShort reports whether a word ends in one vowel and one consonant that
// could be doubled.
func endsShort(word string) bool {
	n := len(word)
	return n >= 2 && strings.IndexByte("bcdfgklmnprstvz", word[n-1]) >= 0 && vowelAt(word, n-2) && !vowelAt(word, n-3)
}

func monosyllabic(word string) bool {
	syllables := 0
	for i := range len(word) {
		if vowelAt(word, i) && !vowelAt(word, i-1) {
			syllables++
		}
	}
	return syllables == 1
}

func vowelAt(word string, i int) bool {
	if i < 0 {
		return false
	}
	switch word[i] {
	case 'a', 'e', 'i', 'o':
		return true
	case 'u':
		return i == 0 || word[i-1] != 'q'
	case 'y':
		return i > 0 && strings.IndexByte("aeiou", word[i-1]) < 0
	}
	return false
}

func endsInConsonantY(word string) bool {
	return strings.HasSuffix(word, "y") && vowelAt(word, len(word)-1) || strings.HasSuffix(word, "quy")
}

var hasSuffix = wordlist.HasEnding

// Lemma returns the lower-case lemma of an English verb form with a Penn
// Treebank tag, and whether it is a verb of the built-in list in that form.
func Lemma(word, tag string) (lemma string, known bool) {
	return lemmaOf(strings.ToLower(word), formOf(tag))
}

func lemmaOf(word string, f form) (lemma string, known bool) {
	switch word {
	case "be", "am", "is", "are", "was", "were", "been", "being":
		return "be", true
	case "has":
		return "have", true
	}
	t := english()
	if lemma, ok := t.listedLemma(word, f); ok {
		return lemma, true
	}
	prefix, _, ok := t.cutPrefix(word, func(rest string) (ok bool) {
		lemma, ok = t.listedLemma(rest, f)
		return ok && (len(rest) > 4 || t.isIrregular(lemma) && !strings.HasSuffix(rest, "ed"))
	})
	if ok {
		return prefix + lemma, true
	}
	return t.guessLemma(word, f), false
}

// listedLemma finds the listed verb that has the word as its form f.
func (t *englishTables) listedLemma(word string, f form) (string, bool) {
	if f == base {
		return word, t.known[word]
	}
	if lemma, ok := t.lemmas[word]; ok && (f == pastForm || f == participle) {
		return lemma, true
	}
	stem, ok := strings.CutSuffix(word, [...]string{sForm: "s", pastForm: "ed", participle: "ed", ingForm: "ing"}[f])
	if !ok || len(stem) < 2 {
		return "", false
	}
	short := stem[:len(stem)-1]
	for _, lemma := range [...]string{stem, stem + "e", short, short + "y", short + "ie", short[:len(short)-1] + "y"} {
		if t.known[lemma] && inflect(lemma, f) == word {
			return lemma, true
		}
	}
	// Spellings that Inflect does not choose: travelled, focussed, ageing.
	doubled := stem[len(short)] == short[len(short)-1]
	if f != sForm && doubled && t.known[short] && (!monosyllabic(short) || hasSuffix(short, "uel", "ial")) {
		return short, true
	}
	return stem, f == ingForm && t.known[stem] && strings.HasSuffix(stem, "e")
}

// guessLemma undoes the regular endings by spelling alone.
func (t *englishTables) guessLemma(word string, f form) string {
	switch {
	case f == base || len(word) < 4:
		return word
	case f == sForm && hasSuffix(word, "ies"), f != sForm && hasSuffix(word, "ied"):
		return word[:len(word)-3] + "y"
	case f == sForm && hasSuffix(word, "sses", "xes", "zzes", "ches", "shes", "oes"):
		return word[:len(word)-2]
	case f == sForm && !hasSuffix(word, "ss"):
		return strings.TrimSuffix(word, "s")
	case f == ingForm && hasSuffix(word, "ing") && len(word) > 4:
		return t.stemLemma(word[:len(word)-3])
	case f != ingForm && hasSuffix(word, "ed"):
		return t.stemLemma(word[:len(word)-2])
	}
	return word
}

// stemLemma turns what stands before -ed or -ing into a lemma.
func (t *englishTables) stemLemma(stem string) string {
	short := stem[:len(stem)-1]
	if stem[len(short)] == short[len(short)-1] && endsShort(short) && !hasSuffix(stem, "ll", "ss", "ff", "zz") {
		return short
	}
	if silent, _ := t.silentE.match(stem); silent || endsShort(stem) && monosyllabic(stem) {
		return stem + "e"
	}
	return stem
}
