package words

import (
	"slices"
	"testing"
)

func TestTokensCountTheWordsOfFields(t *testing.T) {
	for text, want := range map[string][]string{
		" he\tleft  early ":  {"he", "left", "early"},
		"so\fhe\vleft early": {"so\fhe\vleft", "early"},
		"he \f left\r early": {"he", "\f", "left\r", "early"},
	} {
		if got := Fields(text); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
		for i, start := range Starts(text) {
			if word, _ := Cut(text[start:]); word != want[i] || IsSpace(text[start]) {
				t.Errorf("%q: word %d does not start at byte %d", text, i, start)
			}
		}
		tokens := new(Scanner).Scan(text)
		if got := tokens[len(tokens)-1].Word; got != len(want)-1 {
			t.Errorf("%q: the last token is in word %d, want %d", text, got, len(want)-1)
		}
	}
}

func TestUnescape(t *testing.T) {
	const text, want = "&quot;R&D&quot; &#91;it&apos;s&#93; &amp;lt; a @-@ b &", `"R&D" [it's] &lt; a @-@ b &`
	if got := Unescape(text); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
