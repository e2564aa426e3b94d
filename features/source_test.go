package features_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"tenserank/corpus"
	"tenserank/features"
	"tenserank/internal/distribution"
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/ngram"
	"tenserank/tense"
	"tenserank/transfer"
)

// The rules give this sentence's "sagte" the past and "kommt" the future, each
// with the probability 0.9, and any other tense a third of the rest.
const german = `1	Sie	sie	PRON	PPER	Number=Sing|Person=3	2	nsubj	_	_
2	sagte	sagen	VERB	VVFIN	Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin	0	root	_	_
3	,	,	PUNCT	$,	_	5	punct	_	_
4	er	er	PRON	PPER	Number=Sing|Person=3	5	nsubj	_	_
5	kommt	kommen	VERB	VVFIN	Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin	2	ccomp	_	_
6	morgen	morgen	ADV	ADV	_	5	advmod	_	_

`

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func parses(text string) []corpus.Sentence {
	return must(corpus.ReadSentences(strings.NewReader(text), "parse"))
}

// toyModel knows a made-up language in which -as is the present, -is the past and -os the future.
func toyModel() *transfer.SourceModel {
	return must(fileio.Load("../transfer/testdata/source-v1.model", transfer.ReadSourceModel))
}

// extract returns a list's candidates with all features.
func extract(list string, models features.Models, source *features.Source, variants bool) []features.Candidate {
	r := must(nbest.NewReader(strings.NewReader(list), "list", nbest.Options{}))
	e := features.NewExtractor(models, must(features.ParseSet("Fs,Fstar,Fm,Ft,Fv,Edits")))
	found := must(e.Candidates(must(r.Next()), source, "list"))
	if variants {
		return e.AddVariants(found, source)
	}
	return found
}

func TestEachFeatureHasItsValue(t *testing.T) {
	lm := must(ngram.ReadARPA(strings.NewReader(arpa), "test"))
	models := features.Models{Intra: lm, IntraMain: lm, Inter: lm}
	c := extract("0 ||| \" it is late , \" she said . ||| F= 1 ||| 1", models, nil, false)[0]
	near(t, "Fs", c.Values[features.Fs], -0.5*math.Ln10)
	near(t, "Fstar", c.Values[features.Fstar], -2*math.Ln10)

	source := &must(features.SourceText{Parses: parses(german)}.Sources(nil, 1))[0]
	second := source.Tenses.Verb([]int{4}).Best()
	if second == tense.Present {
		t.Fatal("the rules no longer set the second verb apart")
	}
	const list = `0 ||| she said he comes tomorrow ||| F= 1 ||| 1 ||| 0-0 1-1 3-2 4-3 5-4
0 ||| she says he comes tomorrow ||| F= 1 ||| 1 ||| 0-0 1-1 3-2 4-3 5-4
0 ||| she said so ||| F= 1 ||| 1 ||| 0-0 1-1 5-2
0 ||| tomorrow ||| F= 1 ||| 1 ||| 5-0`
	const right, wrong, anyVerb = 0.9, 0.1 / 3, 1 - 0.1/3
	want := [][2]float64{ // Ft and Fv, as probabilities
		{right, math.Sqrt(right*wrong) / anyVerb},
		{wrong, wrong / anyVerb},
		{right, right / anyVerb},
		{wrong, 0.25},
	}
	for i, c := range extract(list, models, source, false) {
		near(t, "Ft of "+c.Text, c.Values[features.Ft], math.Log(want[i][0]))
		near(t, "Fv of "+c.Text, c.Values[features.Fv], math.Log(want[i][1]))
	}
	models.Scale = features.Prob
	for i, c := range extract(list, models, source, false) {
		near(t, "Ft of "+c.Text, c.Values[features.Ft], want[i][0])
		near(t, "Fv of "+c.Text, c.Values[features.Fv], want[i][1])
	}
}

func TestEachVariantIsListedOnce(t *testing.T) {
	source := &must(features.SourceText{Sentences: []string{"li venos ."}, Model: toyModel()}.Sources(nil, 1))[0]
	const links = " ||| F= 1 ||| 1 ||| 0-0 1-1 2-2\n"
	for list, want := range map[string]int{
		"0 ||| he comes ." + links + "0 ||| he came ." + links:                                  1,
		"0 ||| he comes ." + links + "0 ||| he came ." + links + "0 ||| he will come ." + links: 0,
	} {
		found := extract(list, features.ModelsOf(ngram.Builtin()), source, true)
		variants := slices.DeleteFunc(found, func(c features.Candidate) bool { return !c.Variant })
		if len(variants) != want {
			t.Fatalf("%d variants, want %d, of\n%s", len(variants), want, list)
		}
		for _, v := range variants {
			if v.Text != "he will come ." || v.Parent != 0 || v.Values[features.Edits] != 1 || v.Tense != tense.Future {
				t.Errorf("the variant is %+v", v)
			}
			near(t, "the variant's Ft", v.Values[features.Ft], source.Tenses.Main[tense.Future])
			near(t, "the variant's Fv", v.Values[features.Fv], distribution.Tenses(source.Tenses.Verb([]int{1})).OfVerb(tense.Future))
		}
	}
}

func TestSourcesFollowTheDocuments(t *testing.T) {
	model := must(transfer.BuiltinSourceModel("de"))
	var text features.SourceText
	var docs []string
	var want []*transfer.Prediction
	for _, length := range []int{3, 100, 1} {
		var document [][]string
		for i := range length {
			sentence := []string{"Sie kam gestern .", "Er hat es getan .", "Wir gehen heim ."}[i*i%7%3]
			text.Sentences, docs = append(text.Sentences, sentence), append(docs, fmt.Sprint(length))
			document = append(document, strings.Fields(sentence))
		}
		want = append(want, model.Predict(document)...)
	}
	text.Model = model
	for name, sources := range map[string][]features.Source{
		"at once":  must(text.Sources(docs, 2)),
		"in parts": append(text.Part(0, 50, docs, 2), text.Part(50, 1000, docs, 2)...),
	} {
		if len(sources) != len(want) {
			t.Fatalf("%s: %d sentences", name, len(sources))
		}
		for i, s := range sources {
			if s.Tenses.Main != want[i].Main {
				t.Errorf("%s: sentence %d has %v, want %v", name, i+1, s.Tenses.Main, want[i].Main)
			}
		}
	}
}

func TestModelAndRulesAreCombined(t *testing.T) {
	text := features.SourceText{Parses: parses(german)}
	rules := must(text.Sources(nil, 1))[0]
	if !slices.Equal(rules.TopVerb, []int{1}) {
		t.Errorf("the top-level verb is at %v", rules.TopVerb)
	}
	text.Model = toyModel()
	model := text.Model.Predict([][]string{strings.Fields(text.Text()[0])})[0]
	got := must(text.Sources(nil, 1))[0].Tenses.Main
	odds := func(d transfer.Distribution) float64 { return d[tense.Past] - d[tense.Future] }
	near(t, "the combined log odds", odds(got), (odds(model.Main)+odds(rules.Tenses.Main))/2)
}

func TestParsesMustMatchTheSentences(t *testing.T) {
	text := features.SourceText{Parses: parses(german + german), Sentences: []string{"Sie sagte , er kommt morgen"}}
	if _, err := text.Sources(nil, 1); err == nil || !strings.Contains(err.Error(), "2 parses, but the source has 1 sentences") {
		t.Errorf("got %v", err)
	}
}

func TestSetsRoundTrip(t *testing.T) {
	if got := must(features.ParseSet("Fm, Fs")).String(); got != "Fs,Fm" {
		t.Errorf("got %s", got)
	}
	if _, err := features.ParseSet("Fs,Fx"); err == nil {
		t.Error("Fx is taken for a feature")
	}
}
