package german

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"tenserank/internal/wordlist"
)

// The data files and the code spell words as a dictionary does. Forms are
// compared after fold, so a form with an umlaut or ß is named only in a data file.

var umlauts = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "\u0308", "e", "ß", "ss")

// fold evens out case and the spellings of umlauts and ß.
func fold(text string) string {
	text = strings.ToLower(text)
	if !strings.ContainsFunc(text, func(r rune) bool { return r > 127 }) {
		return text
	}
	return umlauts.Replace(text)
}

//go:embed grammar/words.txt
var wordsFile string

// lists holds the folded words of each list, in the file's order.
var lists = sync.OnceValue(func() map[string][]string {
	lists := map[string][]string{}
	for words := range wordlist.Lines(fold(wordsFile)) {
		lists[words[0]] = append(lists[words[0]], words[1:]...)
	}
	return lists
})

// listed reports whether a folded word is in a list of grammar/words.txt.
func listed(word, list string) bool { return slices.Contains(lists()[list], word) }

// endsAsListed reports whether a folded word has an ending in such a list.
func endsAsListed(word, list string) bool { return wordlist.HasEnding(word, lists()[list]...) }

func oneOf(text string, choices ...string) bool { return slices.Contains(choices, text) }

func hasEnding(word string, endings ...string) bool { return wordlist.HasEnding(word, endings...) }
