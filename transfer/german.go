package transfer

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"tenserank/corpus"
	"tenserank/tense"
	"tenserank/transfer/internal/german"
	"tenserank/verb"
)

// GermanRules finds the English tense of each finite verb of a German
// dependency parse. It does not change once made, so goroutines may share it.
type GermanRules struct {
	decide  func(c *german.Clause, parent ruling) ruling
	lexicon *german.Lexicon
}

// GermanRuleSets returns the names of the rule sets, the default first.
func GermanRuleSets() []string { return []string{"news", "butt", "schiehlen"} }

// NewGermanRules returns a rule set with the built-in lexicon: "butt" for Butt
// (1995), "schiehlen" for Schiehlen (2000), and "news" or "" for the mixture
// that measures best on news.
func NewGermanRules(set string) (*GermanRules, error) {
	var r GermanRules
	switch set {
	case "", "news":
		r.decide = decideNews
	case "butt":
		r.decide = decideButt
	case "schiehlen":
		r.decide = decideSchiehlen
	default:
		return nil, fmt.Errorf("%q is no German rule set; want one of %s", set, strings.Join(GermanRuleSets(), ", "))
	}
	var err error
	if r.lexicon, err = german.Builtin(); err != nil {
		return nil, err
	}
	return &r, nil
}

// Extend returns the rules with the entries of a lexicon file added; see
// docs/german.md. The name is for messages.
func (r *GermanRules) Extend(src io.Reader, name string) (*GermanRules, error) {
	lexicon, err := r.lexicon.With(src, name)
	if err != nil {
		return nil, err
	}
	return &GermanRules{r.decide, lexicon}, nil
}

// IsGerman reports whether the sentences are German and have dependencies.
func IsGerman(sentences []corpus.Sentence) bool { return german.Detect(sentences) }

// GermanVerb is a finite German verb, with the English tense that it calls for.
// Positions index the sentence's Tokens.
type GermanVerb struct {
	Pos   int   // the finite verb
	Words []int // its whole complex from left to right, with Pos and any separable prefix
	Main  bool  // it is the verb of the main clause

	// Tense is the class of the English finite verb: Present for "has gone" and
	// "should go", Past for "would go". It is Unknown for an imperative.
	Tense  tense.Tense
	Aspect verb.Aspect // any of Perfect and Progressive

	Form      string // the German tense and mood: "Perfekt", "Konjunktiv I"
	Relations string // event, reference and speech time as the rule leaves them: "E<R R=S"
	Rule      string // the rule that decided, as docs/german.md lists it: "butt-1"
	Reason    string // that rule in a few words

	Adverbials []GermanAdverbial // from left to right

	clause *german.Clause
	would  bool
}

// GermanAdverbial is a time adverbial of a verb.
type GermanAdverbial struct {
	Words    []int
	Kind     string // Butt's st_dist, st_equ, st_prec or st_perf; or "frequency" or "particle"
	English  string // the translation of an adverb, where there is one
	Decisive bool   // the rule went by it
}

// Verbs returns the finite verbs of a sentence from left to right. It has none
// without dependencies, and none is Main if the root has no finite verb.
func (r *GermanRules) Verbs(s corpus.Sentence) []GermanVerb {
	if !slices.ContainsFunc(s.Tokens, func(t corpus.Token) bool { return t.Rel != "" }) {
		return nil
	}
	clauses := r.lexicon.Clauses(s.Tokens)
	rulings := make(map[*german.Clause]ruling, len(clauses))
	verbs := make([]GermanVerb, len(clauses))
	for i, c := range clauses {
		d := imperative
		if c.Mood != german.Imperative {
			d = r.decide(c, rulings[c.Parent])
		}
		rulings[c] = d
		verbs[i] = GermanVerb{
			Pos: c.Finite, Words: c.Words, Main: c.Main, Tense: d.tense, Aspect: d.aspect, Form: germanForm(c),
			Relations: d.relations, Rule: d.name, Reason: d.reason, clause: c, would: d.would,
		}
		for j := range c.Adverbials {
			a := &c.Adverbials[j]
			verbs[i].Adverbials = append(verbs[i].Adverbials, GermanAdverbial{a.Words, adverbialKind(a), a.English, a == d.adverbial})
		}
	}
	slices.SortFunc(verbs, func(a, b GermanVerb) int { return a.Pos - b.Pos })
	return verbs
}

// ruling is a rule with its result, and once applied the adverbial that it went by.
type ruling struct {
	name, reason string
	relations    string
	tense        tense.Tense
	aspect       verb.Aspect
	would        bool // the Past is a conditional
	adverbial    *german.Adverbial
}

// Reichenbach's relations between the times of event, reference and speech.
const (
	atSpeech      = "E=R R=S"
	beforeSpeech  = "E=R R<S"
	afterSpeech   = "E=R R>S"
	perfectNow    = "E<R R=S"
	perfectBefore = "E<R R<S"
	perfectAfter  = "E<R R>S"
)

var imperative = ruling{name: "imperative", reason: "an imperative has no tense"}

func (r ruling) by(a *german.Adverbial) ruling {
	r.adverbial = a
	return r
}

// firstAdverbial returns the first of the adverbials that passes the test, or nil.
func firstAdverbial(adverbials []*german.Adverbial, test func(*german.Adverbial) bool) *german.Adverbial {
	if i := slices.IndexFunc(adverbials, test); i >= 0 {
		return adverbials[i]
	}
	return nil
}

func isLimitative(a *german.Adverbial) bool { return a.Class.Has(german.Limitative) }

// isPerformed reports whether a clause does what it says: "ich danke Ihnen".
func isPerformed(c *german.Clause) bool {
	return c.Class.Has(german.Performative) && c.Person == 1 && !c.Passive
}

func germanForm(c *german.Clause) string {
	switch {
	case c.Mood == german.Imperative:
		return "Imperativ"
	case c.Mood == german.Subjunctive && c.Past:
		return "Konjunktiv II"
	case c.Mood == german.Subjunctive:
		return "Konjunktiv I"
	case c.Future && c.Perfect:
		return "Futur II"
	case c.Future:
		return "Futur I"
	case c.Perfect && c.Past:
		return "Plusquamperfekt"
	case c.Perfect:
		return "Perfekt"
	case c.Past:
		return "Präteritum"
	}
	return "Präsens"
}
