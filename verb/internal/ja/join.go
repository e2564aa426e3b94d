package ja

import (
	_ "embed"
	"strings"
	"sync"

	"tenserank/internal/wordlist"
)

// auxiliary is a line of auxiliaries.txt.
type auxiliary struct{ follows, class, written, reading string }

//go:embed auxiliaries.txt
var auxiliariesFile string

var auxiliaries = sync.OnceValue(func() map[string]auxiliary {
	table := map[string]auxiliary{}
	for words := range wordlist.Lines(auxiliariesFile) {
		table[words[0]] = auxiliary{words[1], words[2], words[3], words[len(words)-1]}
	}
	return table
})

// Join returns the predicate with the auxiliary of that name in auxiliaries.txt at its tail.
func (p Predicate) Join(name string) Predicate {
	a, before := auxiliaries()[name], p.text
	switch {
	case name == "state" && p.IsExistence():
		return p
	case a.follows == "stem":
		before = p.in(stem)
	case a.follows == "te":
		before = p.in(teForm)
	case a.follows == "ba":
		before = p.in(stem) + "ければ"
	}
	return p.as(a.class, before+"-"+pick(p.kana, a.reading, a.written))
}

// IsExistence reports whether the predicate is ある or いる, which are states as they stand.
func (p Predicate) IsExistence() bool { return p.class == "aru" || p.text == "いる" }

// Cap ends the predicate with its negation and tense, in that order.
func (p Predicate) Cap(negated, past bool) Predicate {
	if negated {
		p = p.Negative()
	}
	if past {
		p.text = p.in(pastForm)
	}
	return p
}

// Statement returns the capped predicate, plain or polite.
func (p Predicate) Statement(negated, past, polite bool) string {
	switch masu := polite && p.class != "adjective" && p.class != "copula"; {
	case masu && negated:
		before := p.in(politeStem)
		if noun, ok := strings.CutSuffix(p.text, "である"); ok {
			before = noun + "で-は-あり"
		}
		return before + pick(past, "-ませ-ん-でし-た", "-ませ-ん")
	case masu:
		return p.in(politeStem) + pick(past, "-まし-た", "-ます")
	case polite && p.class == "copula" && !negated:
		return p.in(stem) + pick(past, "でし-た", "です")
	}
	return p.Cap(negated, past).text + pick(polite, "-です", "")
}

// Conjecture returns the capped predicate with "darou", which stands for the future.
func (p Predicate) Conjecture(negated, past, polite bool) string {
	text := p.Cap(negated, past).text
	if !past {
		text = strings.TrimSuffix(strings.TrimSuffix(text, "-だ"), "である")
	}
	return strings.TrimPrefix(text+pick(polite, "-でしょう", "-だろう"), "-")
}

// Te returns the form that joins a clause to the next.
func (p Predicate) Te() string { return p.in(teForm) }

// Command returns the imperative, or the polite request.
func (p Predicate) Command(negated, polite bool) string {
	if polite {
		return pick(negated, p.Negative().text+"-で", p.in(teForm)) + "-ください"
	}
	return pick(negated, p.text+"-な", p.in(stem)+"-なさい")
}
