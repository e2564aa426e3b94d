// Package tenseless takes the tense out of an English sentence, so that a model
// can learn which tense its other words call for.
package tenseless

import (
	"slices"
	"strings"

	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/verb"
)

// Words returns a sentence's tokens in lower case, with each verb as its lemma
// and without the auxiliaries of tense, aspect and voice. For each token, at has
// the position of the word that it became, or else of the next.
func Words(s tagger.Sentence) (words []string, at []int) {
	for i, token := range s.Tokens {
		at = append(at, len(words))
		word := strings.ToLower(token.Word)
		switch {
		case token.Tag == "MD" && (word == "could" || word == "ca"):
			word = "can"
		case token.Tag == "MD" && tense.Of(word, token.Tag) != tense.Present: // will and would
			continue
		case isVerb(token):
			word, _ = verb.Lemma(word, token.Tag)
			if (word == "be" || word == "have" || word == "do") && verbFollows(s.Tokens[i+1:]) {
				continue
			}
		}
		words = append(words, word)
	}
	return words, at
}

func isVerb(token tagger.Token) bool { return strings.HasPrefix(token.Tag, "VB") }

// verbFollows looks past adverbs.
func verbFollows(tokens []tagger.Token) bool {
	next := slices.IndexFunc(tokens, func(token tagger.Token) bool { return token.Tag != "RB" })
	return next >= 0 && isVerb(tokens[next])
}
