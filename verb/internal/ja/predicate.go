// Package ja conjugates Japanese verbs, joins auxiliaries to them, and spells
// the result in Latin letters.
package ja

import (
	_ "embed"
	"errors"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"tenserank/internal/wordlist"
)

// Predicate is a Japanese verb or adjective in its dictionary form, with a
// hyphen between its elements.
type Predicate struct {
	text  string
	class string // as conjugations.txt names it
	state bool   // it names a change, whose result -te iru describes: 知っている
	kana  bool   // it is a reading, so what is joined to it has no kanji
}

var (
	//go:embed classes.txt
	classesFile string
	//go:embed conjugations.txt
	conjugationsFile string
)

// classes gives the class of the verbs with an ending.
var classes = sync.OnceValue(func() map[string]string {
	classes := map[string]string{}
	for words := range wordlist.Lines(classesFile) {
		for _, ending := range words[1:] {
			classes[ending] = words[0]
		}
	}
	return classes
})

// form is a column of conjugations.txt.
type form int

const (
	stem form = iota + 2
	politeStem
	teForm
	pastForm
	negative
	passive
	potential
)

// conjugations holds the rows of the table by class and ending.
var conjugations = sync.OnceValue(func() map[[2]string][]string {
	rows := map[[2]string][]string{}
	for row := range wordlist.Lines(conjugationsFile) {
		rows[[2]string(row)] = row
	}
	return rows
})

// Parse reads an entry such as "泳ぐ およぐ", "かえる (godan)" or "住む (state)".
// The reading is the zero Predicate if the entry has kanji and no reading.
func Parse(entry string) (written, reading Predicate, err error) {
	entry, isState := strings.CutSuffix(entry, " (state)")
	entry, isGodan := strings.CutSuffix(entry, " (godan)")
	entry, isIchidan := strings.CutSuffix(entry, " (ichidan)")
	fields := strings.Fields(entry)
	if len(fields) == 0 || len(fields) > 2 || !isVerb(fields[0]) || isIchidan && lastRune(fields[0]) != "る" {
		return written, reading, errors.New(`want a verb's dictionary form and then its reading, such as "泳ぐ およぐ"`)
	}
	written = Predicate{text: fields[0], class: classOf(fields[0]), state: isState}
	if isGodan {
		written.class = "godan"
	} else if isIchidan {
		written.class = "ichidan"
	}
	kana := fields[len(fields)-1]
	switch {
	case isKana(kana) && isVerb(kana) && lastRune(kana) == lastRune(written.text):
		reading = Predicate{text: kana, class: written.class, kana: true}
	case len(fields) == 2:
		err = errors.New("want the reading in kana, with the verb's own ending")
	}
	return written, reading, err
}

// Unknown returns a verb in する, and its reading, in which a mark stands for the noun.
func Unknown(mark string) (written, reading Predicate) {
	return Predicate{text: mark + "-する", class: "suru"}, Predicate{text: mark + "-する", class: "suru", kana: true}
}

func isVerb(word string) bool {
	return utf8.RuneCountInString(word) >= 2 && strings.Contains("うくぐすつぬぶむる", lastRune(word))
}

func isKana(word string) bool {
	other := func(r rune) bool { return !unicode.In(r, unicode.Hiragana, unicode.Katakana) && r != 'ー' }
	return !strings.ContainsFunc(word, other)
}

func lastRune(s string) string {
	_, size := utf8.DecodeLastRuneInString(s)
	return s[len(s)-size:]
}

// classOf finds a verb's class by its longest listed ending. Otherwise a verb is
// ichidan if it ends in -iru or -eru with that vowel written in kana.
func classOf(verb string) string {
	whole := "^" + verb
	for i := range whole {
		if class, ok := classes()[whole[i:]]; ok {
			return class
		}
	}
	const inIOrE = "いきぎしじちぢにひびぴみり" + "えけげせぜてでねへべぺめれ"
	rest, inRu := strings.CutSuffix(verb, "る")
	return pick(inRu && strings.Contains(inIOrE, lastRune(rest)), "ichidan", "godan")
}

// in returns a form of the predicate.
func (p Predicate) in(f form) string {
	for i := range p.text {
		if row, ok := conjugations()[[2]string{p.class, p.text[i:]}]; ok {
			return p.text[:i] + strings.Trim(row[f], "_")
		}
	}
	return p.text
}

// as returns another predicate in the same spelling.
func (p Predicate) as(class, text string) Predicate {
	return Predicate{text: text, class: class, kana: p.kana}
}

// IsState reports whether the English simple tenses of the verb call for -te iru.
// The negative of 知っている is 知らない.
func (p Predicate) IsState(negated bool) bool { return p.state && (!negated || p.text != "知る") }

// Negative returns the form in -nai.
func (p Predicate) Negative() Predicate { return p.as("adjective", p.in(negative)) }

// Passive returns the form in -(r)areru.
func (p Predicate) Passive() Predicate { return p.as("ichidan", p.in(passive)) }

// Potential returns the form that means "can". A few verbs mean that already.
func (p Predicate) Potential() Predicate {
	if wordlist.HasEnding(p.text, "できる", "わかる", "分かる", "見える", "みえる", "聞こえる", "きこえる") {
		return p
	}
	return p.as("ichidan", p.in(potential))
}

func pick(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
