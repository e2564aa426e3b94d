package transfer_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"tenserank/corpus"
	"tenserank/tense"
	"tenserank/transfer"
	"tenserank/verb"
)

const quotedGerman = `1	„	„	PUNCT	_	_	3	punct	_	_
2	gestern	gestern	ADV	_	_	3	advmod	_	_
3	kam	kommen	VERB	VVFIN	_	0	root	_	_
4	er	er	PRON	_	_	3	nsubj	_	_
5	oft	oft	ADV	_	_	3	advmod	_	_
6	an	an	ADP	_	_	3	compound:prt	_	_
7	“	“	PUNCT	_	_	3	punct	_	_
8	,	,	PUNCT	_	_	3	punct	_	_
9	hat	haben	AUX	VAFIN	_	12	aux	_	_
10	sie	sie	PRON	_	_	12	nsubj	_	_
11	heute	heute	ADV	_	_	12	advmod	_	_
12	gesagt	sagen	VERB	VVPP	_	3	parataxis	_	_
`

func newsRules(t *testing.T) (*transfer.GermanRules, corpus.Sentence) {
	t.Helper()
	sentences, err := corpus.ReadSentences(strings.NewReader(quotedGerman), "parse")
	if err != nil {
		t.Fatal(err)
	}
	rules, err := transfer.NewGermanRules("")
	if err != nil {
		t.Fatal(err)
	}
	return rules, sentences[0]
}

func TestGermanVerbFields(t *testing.T) {
	want := []transfer.GermanVerb{{
		Pos: 2, Words: []int{2, 5}, Tense: tense.Past,
		Form: "Präteritum", Relations: "E=R R<S", Rule: "news-past", Reason: "past",
		Adverbials: []transfer.GermanAdverbial{
			{Words: []int{1}, Kind: "st_prec", English: "yesterday"},
			{Words: []int{4}, Kind: "frequency", English: "often"},
		},
	}, {
		Pos: 8, Words: []int{8, 11}, Main: true, Tense: tense.Present, Aspect: verb.Perfect,
		Form: "Perfekt", Relations: "E<R R=S", Rule: "news-perfect", Reason: "perfect with no past time",
		Adverbials: []transfer.GermanAdverbial{{Words: []int{10}, Kind: "st_equ", English: "today"}},
	}}
	rules, s := newsRules(t)
	if diff := cmp.Diff(want, rules.Verbs(s), cmpopts.IgnoreUnexported(transfer.GermanVerb{})); diff != "" {
		t.Error(diff)
	}
}

func TestGermanNeedsDependencies(t *testing.T) {
	rules, s := newsRules(t)
	if !transfer.IsGerman([]corpus.Sentence{s}) || transfer.IsGerman(nil) {
		t.Error("IsGerman wants German")
	}
	for i := range s.Tokens {
		s.Tokens[i].Head, s.Tokens[i].Rel = 0, ""
	}
	if verbs := rules.Verbs(s); verbs != nil || transfer.IsGerman([]corpus.Sentence{s}) {
		t.Errorf("tags alone pass for a parse, with the verbs %v", verbs)
	}
}

func TestUnknownGermanRules(t *testing.T) {
	_, err := transfer.NewGermanRules("reichenbach")
	if err == nil || !strings.Contains(err.Error(), "news, butt, schiehlen") {
		t.Errorf("got %v, want the names of the rule sets", err)
	}
}

func ExampleGermanRules() {
	const parse = `1	Wir	wir	PRON	PPER	_	2	nsubj	_	_
2	kommen	kommen	VERB	VVFIN	Mood=Ind|Tense=Pres	0	root	_	_
3	morgen	morgen	ADV	ADV	_	2	advmod	_	_
4	an	an	ADP	PTKVZ	_	2	compound:prt	_	_
`
	sentences, err := corpus.ReadSentences(strings.NewReader(parse), "example")
	if err != nil {
		panic(err)
	}
	rules, err := transfer.NewGermanRules("butt")
	if err != nil {
		panic(err)
	}
	for _, v := range rules.Verbs(sentences[0]) {
		form, _ := v.English(verb.BuiltinRoots())
		fmt.Println(v.Words, v.Tense, form, v.Rule, v.Adverbials[0].English)
	}
	// Output: [1 3] future will arrive butt-1 tomorrow
}
