package ngram

import (
	"fmt"
	"slices"
	"strings"

	"tenserank/tense"
)

// Word is a word of a tense model: a tense, a main tense, Begin or End.
type Word uint8

// The words that frame a sentence, or in the inter model a document.
const (
	End   Word = 2*tense.Count - 1 + iota // </s>
	Begin                                 // <s>
	other                                 // <unk> in ARPA files

	wordCount = int(Begin) + 1
)

var wordNames = [...]string{"UNK", "present", "past", "future", "present*", "past*", "future*", "</s>", "<s>", "<unk>"}

// WordOf returns the word for a tense. Only the intra-main model marks main
// tenses, and Unknown is never marked.
func WordOf(t tense.Tense, main bool) Word {
	if main && t != tense.Unknown {
		return Word(t) + tense.Count - 1
	}
	return Word(t)
}

// String returns the word as model files write it, such as "past*".
func (w Word) String() string {
	if int(w) >= len(wordNames) {
		return fmt.Sprintf("Word(%d)", uint8(w))
	}
	return wordNames[w]
}

func (w Word) marked() bool { return w >= tense.Count && w < End }

func (w Word) unmarked() Word {
	if w.marked() {
		return w - (tense.Count - 1)
	}
	return w
}

// gram is a sequence of words, a byte each.
type gram string

func (g gram) then(w Word) gram { return g + gram(rune(w)) }
func (g gram) last() Word       { return Word(g[len(g)-1]) }
func (g gram) history() gram    { return g[:len(g)-1] }

func (g gram) String() string {
	names := make([]string, len(g))
	for i := range names {
		names[i] = Word(g[i]).String()
	}
	return strings.Join(names, " ")
}

func parseGram(names []string) (g gram, unknown string) {
	for _, name := range names {
		w := slices.Index(wordNames[:], name)
		if w < 0 {
			return "", name
		}
		g = g.then(Word(w))
	}
	return g, ""
}

// compareGrams orders by length, then word by word with Begin first.
func compareGrams(a, b gram) int {
	if len(a) != len(b) {
		return len(a) - len(b)
	}
	rank := func(w byte) int { return (int(w) + len(wordNames) - int(Begin)) % len(wordNames) }
	for i := range len(a) {
		if a[i] != b[i] {
			return rank(a[i]) - rank(b[i])
		}
	}
	return 0
}
