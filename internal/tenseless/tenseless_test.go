package tenseless_test

import (
	"strings"
	"testing"

	"tenserank/internal/tenseless"
	"tenserank/tagger"
)

func TestAllTensesGiveTheSameWords(t *testing.T) {
	for _, verb := range []string{"leaves", "left", "will leave", "would leave", "has left", "had been leaving", "did leave"} {
		tagged := tagger.New().Tag("The ferry " + verb + " on Monday.")
		words, at := tenseless.Words(tagged)
		if got := strings.Join(words, " "); got != "the ferry leave on monday ." || at[tagged.Verbs[0].Pos] != 2 {
			t.Errorf("%s: got %q, with the tokens at %v", verb, got, at)
		}
	}
}
