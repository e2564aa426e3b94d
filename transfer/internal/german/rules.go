package german

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"tenserank/internal/wordlist"
	"tenserank/tense"
	"tenserank/verb"
)

// RuleSet decides the English tense of a clause that is no imperative, given
// the ruling on the clause that it depends on.
type RuleSet func(c *Clause, parent Ruling) Ruling

// RuleSets holds the rule sets by name.
var RuleSets = map[string]RuleSet{"news": decideNews, "butt": decideButt, "schiehlen": decideSchiehlen}

// Decide sets the Ruling of each clause. Parents must precede their children.
func (decide RuleSet) Decide(clauses []*Clause) {
	for _, c := range clauses {
		switch {
		case c.Mood == Imperative:
			c.Ruling = Ruling{Name: "imperative", Reason: "an imperative has no tense"}
		case c.Parent == nil:
			c.Ruling = decide(c, Ruling{})
		default:
			c.Ruling = decide(c, c.Parent.Ruling)
		}
	}
}

// Ruling is a rule with its result, and once applied the adverbial that it went by.
type Ruling struct {
	Name, Reason string
	Relations    string
	Tense        tense.Tense
	Aspect       verb.Aspect
	Would        bool // the Past is a conditional
	Adverbial    *Adverbial
}

//go:embed grammar/rules.txt
var rulesFile string

var rulings = sync.OnceValue(func() map[string]Ruling {
	tenses := map[string]tense.Tense{
		"present": tense.Present, "past": tense.Past, "future": tense.Future, "would": tense.Past,
	}
	aspects := map[string]verb.Aspect{"perfect": verb.Perfect, "progressive": verb.Progressive}
	table := map[string]Ruling{}
	for words := range wordlist.Lines(rulesFile) {
		name, _, _ := strings.Cut(words[0], "/")
		table[words[0]] = Ruling{
			Name: name, Relations: words[1] + " " + words[2], Reason: strings.Join(words[5:], " "),
			Tense: tenses[words[3]], Would: words[3] == "would", Aspect: aspects[words[4]],
		}
	}
	return table
})

// rule returns the line of grammar/rules.txt with that name.
func rule(name string) Ruling { return rulings()[name] }

func (r Ruling) by(a *Adverbial) Ruling {
	r.Adverbial = a
	return r
}

// inPerfect returns the ruling with the perfect as its aspect.
func (r Ruling) inPerfect(relations string) Ruling {
	r.Relations, r.Aspect = relations, verb.Perfect
	return r
}

// Reichenbach's relations between the times of event, reference and speech.
const (
	perfectNow    = "E<R R=S"
	perfectBefore = "E<R R<S"
	perfectAfter  = "E<R R>S"
	futureInPast  = "E>R R<S"
)

// first returns the first of the adverbials that passes the test, or nil.
func first(adverbials []*Adverbial, test func(*Adverbial) bool) *Adverbial {
	if i := slices.IndexFunc(adverbials, test); i >= 0 {
		return adverbials[i]
	}
	return nil
}

func isLimitative(a *Adverbial) bool { return a.Class.Has(Limitative) }

// isPerformed reports whether a clause does what it says: "ich danke Ihnen".
func isPerformed(c *Clause) bool { return c.Class.Has(Performative) && c.Person == 1 && !c.Passive }
