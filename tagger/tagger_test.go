package tagger

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"tenserank/corpus"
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
	{"The mill closed in May.", "past*"},
	{"Will Smith won an award.", "past*"},
	{"Will Smith win an award?", "future*"},
	{"Theresa May said she may go in May.", "past* present"},
	{"The king raises an army and marches north.", "present* present"},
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

func TestEverydayEnglish(t *testing.T) {
	data, err := os.ReadFile("testdata/everyday.tsv")
	if err != nil {
		t.Fatal(err)
	}
	tagger := New()
	for _, section := range strings.Split(string(data), "\nkind\t")[1:] {
		lines := strings.Split(strings.TrimSpace(section), "\n")
		var wrong []string
		for _, line := range lines[1:] {
			want, text, _ := strings.Cut(line, "\t")
			want, required := strings.CutPrefix(want, "!")
			if got := tagger.Tenses(text).String(); got != want && required {
				t.Errorf("%s: got %s, want %s", text, got, want)
			}
			for _, text := range []string{text, strings.ToLower(text)} {
				if tagger.Tenses(text).String() != want {
					wrong = append(wrong, text)
				}
			}
		}
		if tried := 2 * len(lines[1:]); 5*len(wrong) > tried {
			t.Errorf("%s: %d of %d are misread: %q", lines[0], len(wrong), tried, wrong)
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

// What a Tagger remembers of earlier sentences must not change a result.
func TestMemoryChangesNothing(t *testing.T) {
	used := New()
	for n := range 600 {
		list := strings.Fields(sequences[n%3].text + " " + newWords(n%250))
		list[n%len(list)], list[n/3%len(list)] = list[n/3%len(list)], list[n%len(list)]
		text := strings.Join(list, " ")
		if got, want := used.Tag(text), New().Tag(text); show(got) != show(want) || !slices.Equal(got.Verbs, want.Verbs) {
			t.Fatalf("%s:\n got %s\nwant %s", text, show(got), show(want))
		}
	}
}

func TestLongSentence(t *testing.T) {
	const clauses = 10000
	tagger := New()
	if got := len(tagger.Tenses(strings.Repeat(`she said "he is (late), `, clauses))); got != 2*clauses {
		t.Errorf("got %d tense verbs, want %d", got, 2*clauses)
	}
	if got := tagger.Tenses("He left.").String(); got != "past*" {
		t.Errorf("after it: got %s", got)
	}
}

// FuzzTag checks that tags, verbs and positions agree with each other.
func FuzzTag(f *testing.F) {
	for _, c := range sequences {
		f.Add(c.text)
	}
	tagger := New()
	f.Fuzz(func(t *testing.T, text string) {
		s := tagger.Tag(text)
		var byTags []tense.Tense
		given := corpus.Sentence{}
		for _, k := range s.Tokens {
			given.Tokens = append(given.Tokens, corpus.Token{Form: k.Word, Tag: k.Tag})
			if found := tense.Of(k.Word, k.Tag); found != tense.Unknown {
				byTags = append(byTags, found)
			}
		}
		if got := tagger.Tenses(text).String(); !slices.Equal(byTags, tensesOf(s.Verbs)) || got != s.Verbs.String() || strings.Count(got, "*") > 1 {
			t.Fatalf("%s: Tag has %s, Tenses has %s", show(s), s.Verbs, got)
		}
		if got := tagger.Read(given); !slices.Equal(byTags, tensesOf(got)) {
			t.Fatalf("%s: Read has %s", show(s), got)
		}
		list := strings.Split(text, " ")
		s = tagger.TagWords(list)
		for i, k := range s.Tokens {
			isVerb := slices.ContainsFunc(s.Verbs, func(v tense.Verb) bool { return v.Pos == i })
			if isVerb != (tense.Of(k.Word, k.Tag) != tense.Unknown) || len(s.Tokens) != len(list) {
				t.Fatalf("TagWords has %s and %#v", show(s), s.Verbs)
			}
		}
	})
}

func tensesOf(verbs tense.Sequence) (list []tense.Tense) {
	for _, v := range verbs {
		list = append(list, v.Tense)
	}
	return list
}
