package tagger

import (
	"slices"
	"strings"
	"testing"

	"tenserank/corpus"
	"tenserank/tense"
)

func parse(t *testing.T, text string) corpus.Sentence {
	t.Helper()
	sentences, err := corpus.ReadSentences(strings.NewReader(text+"\n"), "test")
	if err != nil || len(sentences) != 1 {
		t.Fatalf("%s: %d sentences, %v", text, len(sentences), err)
	}
	return sentences[0]
}

// tokens reads words of the form "word/TAG" or "word/TAG/head/relation".
func tokens(text string) (s corpus.Sentence) {
	for word := range strings.FieldsSeq(text) {
		f := strings.Split(word, "/")
		k := corpus.Token{Form: f[0], Tag: f[1]}
		if len(f) == 4 {
			k.Head, k.Rel = int(f[2][0]-'0'), f[3]
		}
		s.Tokens = append(s.Tokens, k)
	}
	return s
}

func TestReadTrees(t *testing.T) {
	for tree, want := range map[string]string{
		// Sentences (a), (b) and (c) of Gong et al. (2012).
		`(ROOT (S (NP (NP (NNP Japan) (POS 's)) (NN constitution))
		  (VP (VP (VBZ renounces) (NP (DT the) (NN right) (S (VP (TO to) (VP (VB go) (PP (TO to) (NN war))))))) (CC and)
		    (VP (VBZ prohibits) (NP (DT the) (NN nation)) (PP (IN from) (S (VP (VBG having) (NP (JJ military) (NNS forces))
		      (PP (IN except) (IN for) (NN self-defense))))))) (. .)))`: "present* present",
		`(ROOT (SINV (S-TPC (NP (PRP We)) (RB also) (VP (VBP hope) (SBAR (S (NP (NNP Hong) (NNP Kong))
		    (VP (MD will) (RB not) (VP (VB be) (VP (VBN affected) (PP (IN by) (NP (NNS diseases) (PP (IN like)
		      (NP (DT the) (JJ severe) (JJ acute) (JJ respiratory) (NN syndrome))))) (RB again))))))) (. !))
		  (, ,) (VP (VBD added) (S (-NONE- *T*))) (NP-SBJ (NNP Ms.) (NNP Yang)) (. .)))`: "present future past*",
		`(ROOT (S (S (NP (NNP Cheng)) (VP (VBD said) (SBAR (S (NP (PRP he))
		    (VP (VBD felt) (PP (IN at) (NN home)) (PP (IN in) (NP (NNP Hong) (NNP Kong)))))))) (CC and)
		  (S (NP (PRP he)) (RB sincerely) (VP (VBD wished) (S (NP (NNP Hong) (NNP Kong))
		    (ADJP (RBR more) (JJ peaceful) (CC and) (RBR more) (JJ prosperous))))) (. .)))`: "past* past past",
		`(ROOT (SBARQ (WHNP (WP What)) (SQ (VBD did) (NP (PRP he)) (VP (VB say))) (. ?)))`:      "past*",
		`(ROOT (S (VP (VB Say) (S (NP (PRP you)) (VP (VBP agree)))) (. .)))`:                    "present",
		`(ROOT (S (S (VP (VB Go))) (CC and) (S (NP (PRP I)) (VP (MD will) (VP (VB follow))))))`: "future*",
		`(ROOT (NP (NP (NNS Things)) (SBAR (S (NP (PRP we)) (VP (VBD lost))))))`:                "past",
		`(ROOT (S (VP (VBD Left))))`: "past*",
	} {
		if got := New().Read(parse(t, tree)).String(); got != want {
			t.Errorf("%s: got %s, want %s", tree, got, want)
		}
	}
}

func TestReadTokens(t *testing.T) {
	for text, want := range map[string]string{
		"If/IN/3/mark it/PRP/3/nsubj fell/VBD/6/advcl it/PRP/6/nsubj:pass is/VBZ/6/aux:pass broken/VBN/0/root": "past present*",
		"He/PRP/3/nsubj was/VBD/3/cop late/JJ/0/root":                                                          "past*",
		"Say/VB/0/root you/PRP/3/nsubj agree/VBP/1/ccomp":                                                      "present",
		"He//3/nsubj was//3/cop late//0/root":                                                                  "past*",
		"If/IN it/PRP rains/VBZ ,/, we/PRP wo/MD n't/RB go/VB ./.":                                             "present future*",
		"we/PRP won/MD &apos;t/RB go/VB":                                                                       "future*",
		"The/DT table/VBD is/NN here/RB ./.":                                                                   "past*", // given tags are trusted
		"The/DET dog/NOUN barked/VERB ./PUNCT":                                                                 "past*", // unless they are not Penn's
	} {
		if got := New().Read(tokens(text)).String(); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestReadMarksQuotations(t *testing.T) {
	want := tense.Sequence{{Pos: 2, Tense: tense.Future, Quoted: true}, {Pos: 7, Tense: tense.Past, Main: true}}
	for _, s := range []corpus.Sentence{
		tokens("``/`` We/PRP will/MD win/VB ,/, ''/'' she/PRP said/VBD ./."),
		{Text: `" we will win , " she said .`},
	} {
		if got := New().Read(s); !slices.Equal(got, want) {
			t.Errorf("%v: got %#v", s, got)
		}
	}
}

func TestTopVerb(t *testing.T) {
	for _, c := range []struct {
		source corpus.Sentence
		want   []int
	}{
		{parse(t, "(ROOT (IP (NP (IP (VP (VV 来))) (NN 人)) (VP (VV 说) (IP (VP (VV 去))))))"), []int{2}},
		{parse(t, "(ROOT (IP (NP (PN 这)) (VP (VC 是) (IP (VP (VV 去))))))"), []int{2}},
		{parse(t, "(ROOT (IP (NP (PN 这)) (VP (VA 好))))"), []int{1}},
		{parse(t, "(ROOT (S (PPER er) (VAFIN hat) (VP (VVPP gelacht))))"), []int{1}},
		{parse(t, "(ROOT (NP (NN 人)))"), nil},
		{tokens("Er//4/nsubj hat//4/aux laut//4/advmod gelacht//0/root"), []int{1, 3}},
		{tokens("Er/PPER lacht/VVFIN"), nil},
	} {
		if got := TopVerb(c.source); !slices.Equal(got, c.want) {
			t.Errorf("%v: got %v, want %v", c.source.Tokens, got, c.want)
		}
	}
}

func TestMainNear(t *testing.T) {
	verbs := tense.Sequence{{Pos: 2, Tense: tense.Past}, {Pos: 8, Tense: tense.Future}, {Pos: 20, Tense: tense.Present, Main: true}}
	for _, c := range []struct {
		first, last int
		want        string
		found       bool
	}{
		{3, 9, "past future* present", true},
		{0, 9, "past* future present", true},
		{5, 5, "past* future present", true},
		{6, 6, "past future* present", true},
		{12, 16, "past future present*", false},
	} {
		if got, found := MainNear(verbs, c.first, c.last); got.String() != c.want || found != c.found {
			t.Errorf("%d to %d: got %s, %v", c.first, c.last, got, found)
		}
	}
	if verbs.Main() != tense.Present {
		t.Error("the argument was changed")
	}
}
