// Package syntax holds a tagged English sentence for the rules that read it:
// those of package verb and those of the variants.
package syntax

import (
	"slices"
	"strings"

	"tenserank/internal/wordlist"
	"tenserank/tagger"
	"tenserank/tense"
)

// Reach bounds every search from a verb, in tokens, so that the time for a
// sentence grows no faster than its length.
const Reach = 48

// Sentence is tagged English. Its methods take the position of a token, which
// may lie outside the sentence: the word and the tag there are "".
type Sentence struct {
	Text     string
	Tokens   []tagger.Token
	Words    []string // in lower case
	Tags     []string
	Question bool // it has a question mark
}

// New returns the sentence for a text and the tagger's tokens of it.
func New(text string, tokens []tagger.Token) Sentence {
	s := Sentence{Text: text, Tokens: tokens, Words: make([]string, len(tokens)), Tags: make([]string, len(tokens))}
	for i, t := range tokens {
		s.Words[i], s.Tags[i] = strings.ToLower(t.Word), t.Tag
		s.Question = s.Question || t.Word == "?"
	}
	return s
}

// Word returns the word at i in lower case.
func (s *Sentence) Word(i int) string { return at(s.Words, i) }

// Tag returns the Penn Treebank tag at i.
func (s *Sentence) Tag(i int) string { return at(s.Tags, i) }

func at(list []string, i int) string {
	if i < 0 || i >= len(list) {
		return ""
	}
	return list[i]
}

// Is reports whether the word at i is one of the words.
func (s *Sentence) Is(i int, words ...string) bool { return slices.Contains(words, s.Word(i)) }

// Has reports whether the word at i has one of the tags.
func (s *Sentence) Has(i int, tags ...string) bool { return slices.Contains(tags, s.Tag(i)) }

// In reports whether the word at i belongs to one of the classes.
func (s *Sentence) In(i int, classes ...wordlist.Set) bool {
	return slices.ContainsFunc(classes, func(c wordlist.Set) bool { return c[s.Word(i)] })
}

// Verb, Finite, Noun, Adverb, Quote and Negation tell the kind of the token at i.
func (s *Sentence) Verb(i int) bool     { return strings.HasPrefix(s.Tag(i), "VB") || s.Tag(i) == "MD" }
func (s *Sentence) Finite(i int) bool   { return tense.Of("", s.Tag(i)) != tense.Unknown }
func (s *Sentence) Noun(i int) bool     { return strings.HasPrefix(s.Tag(i), "NN") }
func (s *Sentence) Adverb(i int) bool   { return strings.HasPrefix(s.Tag(i), "RB") }
func (s *Sentence) Quote(i int) bool    { return s.Has(i, "``", "''") || s.Is(i, `"`) }
func (s *Sentence) Negation(i int) bool { return s.Is(i, "not") && !s.Is(i+1, "only", "merely") }

// SkipAdverbs returns the first position from i on that holds no adverb. step
// is 1 to go right and -1 to go left.
func (s *Sentence) SkipAdverbs(i, step int) int {
	for n := 0; n < Reach && s.Adverb(i); n++ {
		i += step
	}
	return i
}
