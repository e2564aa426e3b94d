package tagger

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"tenserank/tense"
)

// The three examples of section 3.1 of Gong et al. (2012).
const (
	paperA = "Japan’s constitution renounces the right to go to war and prohibits the nation from having military forces except for self-defense."
	paperB = "“We also hope Hong Kong will not be affected by diseases like the severe acute respiratory syndrome again!” , added Ms. Yang."
	paperC = "Cheng said he felt at home in Hong Kong and he sincerely wished Hong Kong more peaceful and more prosperous."
)

var sequences = []struct{ text, want string }{
	{paperA, "present* present"},
	{paperB, "present future past*"},
	{paperC, "past* past past"},
	{"", "UNK"},
	{"They won’t go.", "future*"},
	{"they won &apos;t go .", "future*"},
	{"they wo n't go .", "future*"},
	{"they won .", "past*"},
	{`"We will win," she said.`, "future past*"},
	{`“We will win,” she said.`, "future past*"},
	{`'We will win,' she said.`, "future past*"},
	{`‘We will win,’ she said.`, "future past*"},
	{`&quot;We will win,&quot; she said.`, "future past*"},
	{`&quot; we will win , &quot; she said .`, "future past*"},
	{`"We hope it will not rain," she added.`, "present future past*"},
	{"Bush Visits Japan", "present*"},
	{"They cut jobs after the cut was announced.", "past* past"},
	{"O'Reilly said 'stop' and left.", "past* past"},
	{"Prices have fallen.", "present*"},
	{"The signed treaty remains in force.", "present*"},
	{"They contested the will.", "past*"},
	{"she walk@@ ed home", "past*"},
	{"voters re @-@ elected the mayor .", "past*"},
	{"He left.", "past*"},
	{"She stays.", "present*"},
	{"Call me when you arrive.", "present"},
	{"The bank, which employs 3,000 people in Leeds, closed two branches.", "present past*"},
	{"If it rains, the match will be postponed.", "present future*"},
	{"Exports are likely to fall, the ministry said on Monday.", "present past*"},
}

func TestTenses(t *testing.T) {
	tagger := New()
	for _, c := range sequences {
		for _, text := range []string{c.text, strings.ToLower(c.text), strings.ToUpper(c.text)} {
			if got := tagger.Tenses(text).String(); got != c.want {
				t.Errorf("%s: got %s, want %s", text, got, c.want)
			}
		}
	}
}

func TestPositionsCountWords(t *testing.T) {
	for text, want := range map[string][]int{
		`"Well," he said, "it's late."`:              {2, 3},
		"they didn &apos;t say they &apos;ve left .": {1, 5},
		"  the  well @-@ known poet\tdied .":         {5},
		"O &apos;Reilly left .":                      {2},
	} {
		var got []int
		for _, v := range New().Tenses(text) {
			got = append(got, v.Pos)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
}

func show(s Sentence) string {
	var parts []string
	for _, k := range s.Tokens {
		parts = append(parts, k.Word+"/"+k.Tag)
	}
	return strings.Join(parts, " ")
}

func TestTag(t *testing.T) {
	const text = "Ann said, “I didn’t go.”"
	want := Sentence{
		Tokens: []Token{
			{"Ann", "NNP", 0, 3, false}, {"said", "VBD", 4, 8, false}, {",", ",", 8, 9, false}, {`"`, "``", 10, 13, false},
			{"I", "PRP", 13, 14, true}, {"did", "VBD", 15, 18, true}, {"n't", "RB", 18, 23, true}, {"go", "VB", 24, 26, true},
			{".", ".", 26, 27, true}, {`"`, "''", 27, 30, false},
		},
		Verbs: tense.Sequence{{Pos: 1, Tense: tense.Past, Main: true}, {Pos: 5, Tense: tense.Past, Quoted: true}},
	}
	if diff := cmp.Diff(want, New().Tag(text)); diff != "" {
		t.Error(diff)
	}
}

func TestTagWords(t *testing.T) {
	for _, c := range []struct {
		words       []string
		tags, verbs string
	}{
		{nil, "", "[]"},
		{[]string{"they", "won", "&apos;t", "go"}, "they/PRP wo/MD n't/RB go/VB", "[{1 future true false}]"},
		{[]string{"They", "didn't", "go."}, "They/PRP didn't/VBD go./VB", "[{1 past true false}]"},
		{[]string{"", "Hong Kong", "it's", " ", "big"}, "/SYM Hong Kong/NNP it's/VBZ  /SYM big/JJ", "[{2 present true false}]"},
		{[]string{"we", "re", "@-@", "elected", "him"}, "we/PRP re/SYM -/SYM elected/VBD him/PRP", "[{3 past true false}]"},
	} {
		s := New().TagWords(c.words)
		if verbs := fmt.Sprint([]tense.Verb(s.Verbs)); show(s) != c.tags || verbs != c.verbs {
			t.Errorf("%q: got %s %s, want %s %s", c.words, show(s), verbs, c.tags, c.verbs)
		}
	}
}
