package features_test

import (
	"fmt"
	"strings"
	"testing"

	"tenserank/features"
	"tenserank/nbest"
	"tenserank/ngram"
)

// contracted has the multiword token "Im", for "In dem".
const contracted = `1-2	Im	_	_	_	_	_	_	_	_
1	In	in	ADP	APPR	_	3	case	_	_
2	dem	der	DET	ART	_	3	det	_	_
3	Hafenamt	Hafenamt	NOUN	NN	_	4	obl	_	_
4	sagte	sagen	VERB	VVFIN	Mood=Ind|Tense=Past|VerbForm=Fin	0	root	_	_
5	sie	sie	PRON	PPER	_	4	nsubj	_	_
6	,	,	PUNCT	$,	_	8	punct	_	_
7	er	er	PRON	PPER	_	8	nsubj	_	_
8	kommt	kommen	VERB	VVFIN	Mood=Ind|Tense=Pres|VerbForm=Fin	4	ccomp	_	_
9	.	.	PUNCT	$.	_	4	punct	_	_

`

// The main verb is "said" only by the links, and Fv is right only with both verbs' links.
func TestLinksReachTheSourceInAnyTokens(t *testing.T) {
	const (
		text   = "he comes , she said ."
		moses  = "0 ||| " + text + " ||| LM0= 1 ||| 1 ||| "
		marian = "0 ||| " + text + " ||| %s ||| F0= 1 ||| 1"
		tokens = "Im Hafenamt sagte sie , er kommt ."
		raw    = "Im Hafenamt sagte sie, er kommt."
		pieces = "Im Hafen@@ am@@ t sagte sie , er kom@@ mt ."

		byWord  = "6-0 7-1 5-2 4-3 3-4 8-5"
		byToken = "5-0 6-1 4-2 3-3 2-4 7-5"
		byPiece = "7-0 8-1 9-1 6-2 5-3 4-4 10-5"
	)
	read := func(list, source string) features.Candidate {
		given := features.SourceText{Parses: parses(contracted)}
		if source != "" {
			given.Sentences = []string{source}
		}
		return extract(list+"\n", features.ModelsOf(ngram.Builtin()), &must(given.Sources(nil, 1))[0], false)[0]
	}
	linked, unlinked := read(moses+byWord, ""), read(moses, "")
	if !linked.Aligned || unlinked.Aligned || linked.Values[features.Fv] < unlinked.Values[features.Fv]+0.5 {
		t.Fatalf("the links make no difference: %v and %v", linked.Values, unlinked.Values)
	}
	for _, c := range []struct {
		name, list, source string
		want               features.Candidate
	}{
		{"multiword token", moses + byToken, "", linked},
		{"tokenised source", moses + byToken, tokens, linked},
		{"raw source", moses + byToken, raw, linked},
		{"raw source, the parse's words", moses + byWord, raw, linked},
		{"subwords", moses + byPiece, pieces, linked},
		{"subwords that the decoder did not see", moses + byToken, pieces, linked},
		{"fairseq's S- line", "S-0\t" + pieces + "\nH-0\t-1\t" + text + "\nA-0\t" + byPiece, raw, linked},
		{"end marker", fmt.Sprintf(marian, byToken+" 8-6"), tokens, linked},
		{"a word linked to the end marker", fmt.Sprintf(marian, "5-0 6-1 4-2 3-3 2-4 8-5 7-6"), tokens, linked},
		{"unknown source pieces", moses + byPiece, tokens, unlinked},
		{"unknown target pieces", fmt.Sprintf(marian, byToken+" 7-6 8-7"), tokens, unlinked},
		{"a shorter source", moses + "0-4=0-5", tokens, unlinked},
		{"malformed", moses + byToken + " x", tokens, unlinked},
	} {
		got := read(c.list, c.source)
		if got.Aligned != c.want.Aligned || got.Verbs.String() != c.want.Verbs.String() {
			t.Errorf("%s: the verbs are %s, want %s", c.name, got.Verbs, c.want.Verbs)
		}
		if diff := got.Values[features.Fv] - c.want.Values[features.Fv]; diff*diff > 0.05*0.05 {
			t.Errorf("%s: Fv is %g, want %g", c.name, got.Values[features.Fv], c.want.Values[features.Fv])
		}
	}
}

// Another segmenter gives some sentences the right number of tokens by chance.
func TestLinkerDistrustsAChanceFit(t *testing.T) {
	list := ""
	for id := range 4 {
		list += fmt.Sprintf("%d ||| he came ||| LM0= 1 ||| 1 ||| 0=0 1-2=1\n", id)
	}
	for last, text := range map[bool][]string{
		true:  {"他 来 了", "他来 了", "他 来 了", "他 来 了"},
		false: {"他来 了", "他来了", "他来 了", "他昨 天 来"},
	} {
		r := must(nbest.NewReader(strings.NewReader(list), "list", nbest.Options{}))
		e := features.NewExtractor(features.ModelsOf(ngram.Builtin()), features.SetOf(features.Fs))
		var linker features.Linker
		aligned := false
		for _, source := range must(features.SourceText{Sentences: text, File: "src"}.Sources(nil, 1)) {
			source.TopVerb = []int{1}
			sentence := must(r.Next())
			aligned = must(e.Candidates(sentence, linker.Link(sentence, &source), "list"))[0].Aligned
		}
		want := map[bool]string{
			true:  "for 1 of 4 sentences: in sentence 2 they count 3 source tokens, but src:2 has 2",
			false: "for 4 of 4 sentences",
		}[last]
		if note := linker.Note("list"); aligned != last || !strings.Contains(note, want) {
			t.Errorf("%q: the last is aligned: %t; note %q", text, aligned, note)
		}
	}
}

func TestParseOfAnotherText(t *testing.T) {
	_, err := features.SourceText{Sentences: []string{"Der Rat tagte ."}, Parses: parses(contracted), File: "src"}.Sources(nil, 1)
	if err == nil || !strings.Contains(err.Error(), "sentence 1 is not the text at src:1") {
		t.Errorf("got %v", err)
	}
}
