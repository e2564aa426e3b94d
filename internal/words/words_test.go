package words

import (
	"slices"
	"strings"
	"testing"
)

// keys returns a sentence's keys, with those of quoted tokens in angle brackets.
func keys(text string) string {
	var list []string
	for _, t := range new(Scanner).Scan(text) {
		key := string(t.Key)
		if t.Quoted {
			key = "<" + key + ">"
		}
		list = append(list, key)
	}
	return strings.Join(list, " ")
}

// spellings lists the keys of a sentence, then ways to write it.
var spellings = [][]string{
	{"they did n't go .", "They didn't go.", "They didn’t go.", "they didn &apos;t go .", "they did n't go .", "they did n&apos;t go .", "THEY DIDN &APOS;T GO .", "they didnt go."},
	{"we 've , he 'd , it 's", "We've, he’d, IT'S", "we &apos;ve , he &apos;d , it &apos;s", "we 've , he ’d , it 's"},
	{"i can not", "I cannot", "i can not"},
	{"he should n't 've", "He shouldn't've", "he shouldn &apos;t &apos;ve"},
	{"a well-known re-election", "A well-known re-election", "a well @-@ known re @-@ election", "a well-kn@@ own re-elec\u00adtion"},
	{"o'reilly said `` <stop> '' and left .", "O'Reilly said 'stop' and left.", "O &apos;Reilly said &apos; stop &apos; and left .", "O’Reilly said ‘stop’ and left."},
	{"`` <no> <,> '' she said", `"No," she said`, "“No,” she said", "`` no , '' she said", "&quot; no , &quot; she said", "„No,“ she said", "'No,' she said"},
	{"<we> <won> <,> '' she said .", `We won," she said.`, `we won , " she said .`, "We won,' she said."},
	{"she said , `` <we> <won> <.>", `She said, "We won.`, `she said , " we won .`, "She said, ‘We won."},
	{"<so> <,> '' he said , `` <we> <won> <.>", `So," he said, "we won.`, `so , " he said , " we won .`},
	{"`` <he> <said> <``> <no> <''> <.> ''", `"He said 'no'."`, `" he said ' no ' . "`},
	{"`` <the> <boys> <'> <toys> '' broke", "'The boys' toys' broke"},
	{"the boys ' and girls ' toys", "The boys' and girls' toys", "the boys &apos; and girls &apos; toys"},
	{`a 5 " nail`, `A 5" nail`},
	{"mr. li of the u.s. paid $ 3,000.50 ( 5 % ) .", "Mr. Li of the U.S. paid £3,000.50 (5%).", "mr. li of the u.s. paid $ 3,000.50 -LRB- 5 % &#93; ."},
	{"at & t -- well ... and / or", "AT&T—well…and/or", "at &amp; t --- well .. and @/@ or"},
	{"see http , then", "See http://example.com/is/it, then"},
	{"über 中文 x", "\ufeffÜber\u00a0中文\x00x"},
}

func TestSpellingsReadAlike(t *testing.T) {
	for _, c := range spellings {
		for _, text := range c[1:] {
			if got := keys(text); got != c[0] {
				t.Errorf("%s:\n got %s\nwant %s", text, got, c[0])
			}
		}
	}
}

func TestNormalize(t *testing.T) {
	for token, want := range map[string]string{
		"Word": "Word", "n &apos;t": "n't", "re @-@ Elect@@ ed": "re-Elected", "“": `"`, "-LRB-": "(", "&amp;": "&", "Hong Kong": "Hong Kong",
	} {
		if got := Normalize(token); got != want {
			t.Errorf("%q: got %q, want %q", token, got, want)
		}
	}
}

// paragraphs has a bar at each boundary.
var paragraphs = []string{
	"He left. |She stays! |Why? |Nobody knows.",
	"Mr. Li met Gov. J. K. Moss in the U.S. Senate on Jan. 5 at 9 a.m. |They talked.",
	"It rose 3.5 pct. |No. 2 fell. |Acme Corp. said so.",
	"“It is late.” |He left. |(She did not.) |'Why?' |That was all.",
	`"Why?" he asked. |"Go!" Smith said. |We went.`,
	"He waited ... and waited. |So . . . what now?",
	"1. Mix it.[12] |Bake it. [3] |Eat.",
	"he left . |she said , &quot; go . &quot; |&quot; no . &quot; |mr. li stays .",
	"It was Bob's. |Now it isn't. |Yahoo! Finance knows.",
}

func TestSplit(t *testing.T) {
	for _, p := range paragraphs {
		if got, want := Split(strings.ReplaceAll(p, "|", "")), strings.Split(p, " |"); !slices.Equal(got, want) {
			t.Errorf("got %q\nwant %q", got, want)
		}
	}
	if got := Split(" \t "); got != nil {
		t.Errorf("blank paragraph: got %q", got)
	}
}

// FuzzScan checks that tokens are in order, lose no visible character, and
// name the words that they end in.
func FuzzScan(f *testing.F) {
	for _, c := range spellings {
		f.Add(strings.Join(c, " "))
	}
	f.Fuzz(func(t *testing.T, text string) {
		end := 0
		skipped := func(to int) {
			if strings.TrimFunc(text[end:to], isBlank) != "" {
				t.Fatalf("lost %q", text[end:to])
			}
		}
		for _, k := range new(Scanner).Scan(text) {
			if k.Start < end || k.End <= k.Start || len(k.Key) == 0 || Normalize(text[k.Start:k.End]) == "" {
				t.Fatalf("token %+v after byte %d", k, end)
			}
			skipped(k.Start)
			end = k.End
			if n := len(strings.FieldsFunc(text[:end], func(r rune) bool { return r < 128 && IsSpace(byte(r)) })); k.Word != n-1 {
				t.Fatalf("token %+v ends in word %d", k, n-1)
			}
		}
		skipped(len(text))
	})
}

// FuzzSplit checks that only space is lost.
func FuzzSplit(f *testing.F) {
	for _, p := range paragraphs {
		f.Add(strings.ReplaceAll(p, "|", ""))
	}
	f.Fuzz(func(t *testing.T, paragraph string) {
		if got := strings.Join(Split(paragraph), " "); !slices.Equal(strings.Fields(got), strings.Fields(paragraph)) {
			t.Fatalf("got %q", got)
		}
	})
}
