package transfer

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/tense"
	"tenserank/transfer/internal/german"
	"tenserank/verb"
)

// GermanRules finds the English tense of each finite verb of a German
// dependency parse. It does not change once made, so goroutines may share it.
type GermanRules struct {
	set     german.RuleSet
	lexicon *german.Lexicon
}

// GermanRuleSets returns the names of the rule sets, the default first.
func GermanRuleSets() []string { return []string{"news", "butt", "schiehlen"} }

// NewGermanRules returns a rule set with the built-in lexicon: "butt" for Butt
// (1995), "schiehlen" for Schiehlen (2000), and "news" or "" for the mixture
// that measures best on news.
func NewGermanRules(set string) (*GermanRules, error) {
	rules, ok := german.RuleSets[cmp.Or(set, "news")]
	if !ok {
		return nil, fmt.Errorf("%q is no German rule set; want one of %s", set, strings.Join(GermanRuleSets(), ", "))
	}
	return &GermanRules{rules, german.Builtin()}, nil
}

// Extend returns the rules with the entries of a lexicon file added; see
// docs/german.md. The name is for messages.
func (r *GermanRules) Extend(src io.Reader, name string) (*GermanRules, error) {
	lexicon, err := r.lexicon.With(src, name)
	if err != nil {
		return nil, err
	}
	return &GermanRules{r.set, lexicon}, nil
}

// IsGerman reports whether the sentences are German and have dependencies.
func IsGerman(sentences []corpus.Sentence) bool { return german.Detect(sentences) }

// CheckGermanLabels returns an error if the parses' dependency labels are neither
// those of Universal Dependencies nor those of TIGER. The name is for the message.
func CheckGermanLabels(parses []corpus.Sentence, name string) error {
	labels, line := german.UnknownLabels(parses)
	if labels == nil {
		return nil
	}
	return fileio.Errorf(name, line, "the German rules do not know the dependency labels %q; "+
		"want those of Universal Dependencies (Stanza, UDPipe) or of TIGER (spaCy)",
		fileio.Clip(strings.Join(labels, " ")))
}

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
	r.set.Decide(clauses)
	verbs := make([]GermanVerb, len(clauses))
	for i, c := range clauses {
		d := c.Ruling
		verbs[i] = GermanVerb{
			Pos: c.Finite, Words: c.Words, Main: c.Main, Tense: d.Tense, Aspect: d.Aspect, Form: c.TenseName(),
			Relations: d.Relations, Rule: d.Name, Reason: d.Reason, clause: c,
		}
		for j := range c.Adverbials {
			a := &c.Adverbials[j]
			adverbial := GermanAdverbial{a.Words, a.Kind(), a.English, a == d.Adverbial}
			verbs[i].Adverbials = append(verbs[i].Adverbials, adverbial)
		}
	}
	slices.SortFunc(verbs, func(a, b GermanVerb) int { return a.Pos - b.Pos })
	return verbs
}

// English returns the English verb form, such as "will not have arrived". It
// reports false if the table lacks the root, and then the German infinitive
// stands in angle brackets for it: "will not have <eintrudeln>".
func (v GermanVerb) English(roots *verb.Roots) (form string, known bool) {
	if v.clause == nil {
		return "", false
	}
	c := *v.clause
	c.Ruling.Tense, c.Ruling.Aspect = v.Tense, v.Aspect // the caller may have changed them
	return c.English(roots)
}
