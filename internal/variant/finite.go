package variant

import (
	"slices"
	"strings"
	"unicode"

	"tenserank/verb"
)

// This file tells finite verbs from the nouns, participles and adjectives that
// the tagger may take for them, and the reverse.

// verbThreshold is how likely the source must make it that a word is a verb,
// where rough text leaves room for a noun or a participle.
const verbThreshold = 0.4

// surelyFinite reports whether a group's first word is beyond doubt a finite verb.
func (s *sentence) surelyFinite(g verb.Group) bool {
	first, before := g.Tokens[0], s.before(g)
	lemma, _ := verb.Lemma(s.Word(first), s.Tag(first))
	switch {
	case s.Is(first, "'s"):
		return s.Is(before, "he", "she", "it", "that", "there")
	case s.Is(first, "'d", "ai"):
		return false
	case s.Is(first, "ca", "wo", "sha"):
		return s.Is(first+1, "n't")
	case !g.HasSubject && !s.rough:
		return false
	case s.Has(first, "MD"), lemma == "be", lemma == "have", lemma == "do":
		return true
	case lemma == "say":
		return s.rough || s.afterPronoun(g) || s.afterNoun(g) || s.Is(before, ",") || s.Quote(before)
	case s.afterPronoun(g):
		return true
	case s.Has(before, "CC"):
		return s.rough || s.objectFollows(first) && s.continuesClause(g)
	case s.Is(before, ","):
		return !s.rough && s.objectFollows(first) && s.continuesClause(g)
	case !s.afterNoun(g):
		return false
	case s.rough:
		return s.verbProbability(first) > verbThreshold && !s.likeParticiple(g)
	}
	if s.Has(first, "VBP") && s.Has(before, "NN") && !g.Main {
		return false // it does not agree with that noun, and may be an infinitive
	}
	return s.objectFollows(first) || s.endsAsSentence() && !s.likeParticiple(g) && !s.likeNoun(g)
}

// continuesClause reports whether a verb after "and" or a comma cannot be an
// infinitive or a participle that is joined to an earlier one.
func (s *sentence) continuesClause(g verb.Group) bool {
	first := g.Tokens[0]
	nonFinite := map[string]string{"VBP": "VB", "VBD": "VBN"}[s.Tag(first)]
	return s.Has(first, "VBZ") || slices.Contains(s.Tags[:first], s.Tag(first)) && !slices.Contains(s.Tags[:first], nonFinite)
}

func (s *sentence) afterPronoun(g verb.Group) bool {
	before := s.before(g)
	return s.Is(before, "i", "he", "she", "we", "they", "who", "which") ||
		s.Is(before, "it", "you") && s.clauseBoundary(s.SkipAdverbs(before-1, -1))
}

func (s *sentence) afterNoun(g verb.Group) bool {
	return s.Noun(s.before(g)) || s.Is(s.before(g), "it", "you", "this", "that")
}

func (s *sentence) clauseBoundary(i int) bool {
	return s.Has(i, "", ",", ":", ".", "CC", "``", "WRB") || s.Is(i, "that", "because", "so")
}

// objectFollows reports whether the word after i begins an object or a complement clause.
func (s *sentence) objectFollows(i int) bool {
	return s.Has(i+1, "DT", "PRP$", "PRP") && !s.Is(i+1, "i") || s.Is(i+1, "that") && !s.Finite(i+2)
}

// likeParticiple reports whether a past could be the participle of "the plan agreed by both sides".
func (s *sentence) likeParticiple(g verb.Group) bool {
	first := g.Tokens[0]
	if !s.Has(first, "VBD") || verb.Inflect(g.Root, "VBN") != verb.Inflect(g.Root, "VBD") {
		return false
	}
	if s.rough {
		return s.Is(first+1, "by") || !s.alone(g) && !s.objectFollows(first)
	}
	return !rootIn(g, "intransitive") && !rootIn(g, "speech") && !s.Has(first+1, "CD", "NNP")
}

// likeNoun reports whether a present could be the last noun of "train fares" or "sales increase".
func (s *sentence) likeNoun(g verb.Group) bool {
	first := g.Tokens[0]
	determined := s.Has(g.ClauseStart, "DT", "PRP$", "PRP")
	endsPhrase := s.Has(first+1, ".", ",", "CC") || s.Is(first+1, "of")
	return s.Has(first, "VBZ", "VBP") && !rootIn(g, "state") && (!determined || endsPhrase)
}

func (s *sentence) endsAsSentence() bool {
	last := len(s.Tokens) - 1
	return s.Has(last, ".") || s.Quote(last) && s.Has(last-1, ".")
}

// lacksTense reports whether a group is the bare or -ing verb of a clause with a
// subject and no finite verb: "the police looking for a witness".
func (s *sentence) lacksTense(g verb.Group) bool {
	first := g.Tokens[0]
	if g.Finite() || g.Shared || !g.HasSubject || !s.Has(first, "VB", "VBG") || s.Is(first, "going") || !s.alone(g) {
		return false
	}
	return s.afterPronoun(g) || s.afterNoun(g) && s.verbProbability(first) > verbThreshold
}

// alone reports whether no other finite verb stands between the same punctuation marks as a group.
func (s *sentence) alone(g verb.Group) bool {
	for _, step := range []int{-1, 1} {
		for i := g.Tokens[0] + step; !s.Has(i, "", ",", ":", "."); i += step {
			if s.Finite(i) {
				return false
			}
		}
	}
	return true
}

// mayHideVerb reports whether the tagger may have missed a finite verb, which a
// rewrite would leave behind in the old tense.
func (s *sentence) mayHideVerb() bool {
	for _, g := range s.groups {
		first := g.Tokens[0]
		if g.Shared && s.Is(first, "do", "does", "did") && slices.Contains(s.Words[first:g.Tokens[len(g.Tokens)-1]], ",") {
			return true // "they do not work, live on benefits"
		}
		if g.Finite() || g.Quoted != s.groups[s.main].Quoted || !s.Has(first, "VB", "VBN", "RB") {
			continue
		}
		joined := s.Has(s.before(g), "CC") || s.Is(s.before(g), ",") && s.Has(first, "VB")
		if g.Imperative || joined || s.afterPronoun(g) || g.HasSubject && s.Has(first, "VB") {
			return true
		}
	}
	for i := range s.Tokens {
		if s.nounLikeVerb(i) {
			return true
		}
	}
	return false
}

// nounLikeVerb reports whether the noun or adjective at i could be a verb that
// follows "and" or a pronoun: "writes poems and paints", "it works".
func (s *sentence) nounLikeVerb(i int) bool {
	before := s.SkipAdverbs(i-1, -1)
	subject := s.Is(before, "i", "he", "she", "we", "they", "it", "which", "who")
	if !s.Has(i, "NN", "NNS", "JJ") || !subject && !s.Has(before, "CC") && !s.Is(before, ",") {
		return false
	}
	listed := slices.ContainsFunc([]string{"VBZ", "VBD", "VBP"}, func(tag string) bool {
		_, known := verb.Lemma(s.Word(i), tag)
		return known
	})
	if !listed || subject {
		return listed && !s.Verb(before-1)
	}
	inList := s.Tag(before-1) == s.Tag(i) || s.Is(before-1, ",")
	complement := s.Has(i+1, "IN", "TO", "RP") && !s.Is(i+1, "of") && s.Verb(before-1)
	return s.objectFollows(i) || complement || s.Has(i, "NNS") && s.Has(before, "CC") && !inList
}

// afterForeignWord reports whether a group's subject was left untranslated, so that its number is unknown.
func (s *sentence) afterForeignWord(g verb.Group) bool {
	return strings.ContainsFunc(s.Word(s.before(g)), func(r rune) bool { return r > unicode.MaxLatin1 && unicode.IsLetter(r) })
}
