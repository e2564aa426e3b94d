package linker

import (
	_ "embed"
	"strings"
	"unicode"

	"tenserank/internal/wordlist"
	"tenserank/internal/words"
	"tenserank/tense"
	"tenserank/transfer/internal/units"
)

//go:embed english.txt
var englishText string

var (
	classes    = wordlist.Sets(englishText)
	auxiliary  = classes["auxiliary"]
	between    = classes["between"]
	complement = classes["complement"]
)

// VerbOf describes a tense verb of an English sentence. Without the sentence's
// words, the verb's tense stands in for them.
func VerbOf(english []string, v tense.Verb) Verb {
	if v.Pos < 0 || v.Pos >= len(english) {
		return Verb{Words: [2]uint32{units.Hash(v.Tense.String())}, Main: v.Main}
	}
	first := bare(english[v.Pos])
	verb := Verb{Words: [2]uint32{stem(first)}, Place: uint8(v.Pos * places / len(english)), Main: v.Main}
	if !auxiliary[first] {
		return verb
	}
	for _, next := range english[v.Pos+1 : min(v.Pos+5, len(english))] {
		word := bare(next)
		if word == "" || complement[word] {
			break
		}
		if !between[word] && !strings.HasSuffix(word, "ly") {
			verb.Words[1] = stem(word)
			break
		}
	}
	return verb
}

// bare returns a word's letters in lower case. Of a contraction it keeps the verb.
func bare(word string) string {
	notLetter := func(r rune) bool { return !unicode.IsLetter(r) }
	parts := strings.FieldsFunc(strings.ToLower(words.Unescape(word)), notLetter)
	switch {
	case len(parts) == 0:
		return ""
	case len(parts) > 1 && auxiliary[parts[1]]:
		return parts[1]
	}
	return parts[0]
}

// stem hashes a word without its regular ending.
func stem(word string) uint32 {
	if len(word) > 4 {
		for _, ending := range [...]string{"ing", "ed", "es", "s", "e"} {
			if rest, ok := strings.CutSuffix(word, ending); ok {
				return units.Hash(rest)
			}
		}
	}
	return units.Hash(word)
}
