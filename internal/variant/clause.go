package variant

import (
	"slices"
	"strings"
	"unicode"

	"tenserank/internal/syntax"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/verb"
)

// sentence is a hypothesis with its verb groups, and the tests of which of them
// can be rewritten without harm. Decoder output is often ungrammatical, so the
// tests are strict.
type sentence struct {
	syntax.Sentence
	starts []int // of the space-separated words
	groups []verb.Group
	leader []int // for each group, the first of those that it is coordinated with
	wanted func(pos int) Distribution
	main   int // the group that is or would become the main verb, or -1
}

func newSentence(text string, tagged tagger.Sentence, wanted func(int) Distribution) *sentence {
	s := &sentence{Sentence: syntax.New(text, tagged.Tokens), wanted: wanted, starts: wordStarts(text)}
	s.groups = verb.Analyse(text, tagged)
	for i := range s.groups {
		s.leader = append(s.leader, s.leaderOf(i))
	}
	s.main = slices.IndexFunc(s.groups, func(g verb.Group) bool { return g.Main })
	if s.main >= 0 {
		s.main = s.leader[s.main]
		return s
	}
	for i, g := range s.groups {
		if !g.Finite() && s.rewritable(i) {
			s.main = i
			break
		}
	}
	return s
}

func (s *sentence) wordAt(offset int) int {
	at, exact := slices.BinarySearch(s.starts, offset)
	if !exact {
		at--
	}
	return max(at, 0)
}

func (s *sentence) wordOf(token int) int { return s.wordAt(s.Tokens[token].Start) }

// before returns the token before a group, past any adverbs.
func (s *sentence) before(group int) int {
	at := s.groups[group].Tokens[0] - 1
	for s.Tag(at) == "RB" {
		at--
	}
	return at
}

// leaderOf joins a finite group that follows "and", with no subject of its own,
// to the finite group before it if they have the same tense.
func (s *sentence) leaderOf(group int) int {
	g := s.groups[group]
	if !g.Finite() || !g.Shared && s.Tag(s.before(group)) != "CC" {
		return group
	}
	for i := group - 1; i >= 0; i-- {
		if earlier := s.groups[i]; earlier.Finite() {
			if earlier.Head().Tense == g.Head().Tense {
				return s.leader[i]
			}
			break
		}
	}
	return group
}

// clause returns the range of tokens round a group, between punctuation marks.
func (s *sentence) clause(group int) (from, to int) {
	isBoundary := func(token int) bool { return s.Has(token, "", ",", ":", ".") }
	from, to = s.groups[group].Tokens[0], s.groups[group].Tokens[0]
	for !isBoundary(from - 1) {
		from--
	}
	for !isBoundary(to) {
		to++
	}
	return from, to
}

// alone reports whether no other group of the clause is finite.
func (s *sentence) alone(group int) bool {
	from, to := s.clause(group)
	for i, g := range s.groups {
		if i != group && g.Finite() && g.Tokens[0] >= from && g.Tokens[0] < to {
			return false
		}
	}
	return true
}

// verbThreshold is how likely the source must make it that a word is a verb,
// where the English leaves room for a noun or a participle.
const verbThreshold = 0.4

// rewritable reports whether a group is surely a verb, and so has or needs a tense.
func (s *sentence) rewritable(group int) bool {
	g := s.groups[group]
	first, before := g.Tokens[0], s.before(group)
	word, pronoun := s.Word(first), s.Is(before, "i", "he", "she", "we", "they", "who", "which")
	afterNoun := s.Noun(before) || s.Is(before, "it", "you", "this", "that")
	inSource := verbProbability(s.wanted(s.wordOf(first))) > verbThreshold
	lemma, _ := verb.Lemma(word, s.Tag(first))
	switch {
	case g.Shared:
		return false
	case !g.Finite():
		hasSubject := g.HasSubject && (pronoun || afterNoun && inSource)
		return hasSubject && s.Has(first, "VB", "VBG") && word != "going" && s.alone(group)
	case word == "'s":
		return s.Is(before, "he", "she", "it", "that", "there")
	case s.Is(first, "ca", "wo", "sha"):
		return s.Word(first+1) == "n't"
	case s.Tag(first) == "MD" || lemma == "be" || lemma == "have" || lemma == "do":
		return true
	case pronoun || lemma == "say":
		return true
	case s.Tag(before) == "CC":
		return s.leader[group] != group
	}
	// "The plan agreed by both sides is": a participle, which looks like a past.
	objectFollows := s.Is(first+1, "that", "the", "a")
	participle := s.Has(first, "VBD") && verb.Inflect(lemma, "VBN") == word &&
		(s.Is(first+1, "by") || !s.alone(group) && !objectFollows)
	return afterNoun && inSource && !participle
}

// allows reports whether a group can stand in a tense where it is: no future
// after a conjunction, and no tense against an adverb of time.
func (s *sentence) allows(group int, to tense.Tense) bool {
	g := s.groups[group]
	if to == tense.Future && g.Subordinate {
		return false
	}
	// The number of a subject that was left untranslated is anyone's guess.
	foreign := func(r rune) bool { return r > unicode.MaxLatin1 && unicode.IsLetter(r) }
	if to == tense.Present && strings.ContainsFunc(s.Word(s.before(group)), foreign) {
		return false
	}
	against := []string{"yesterday", "ago", "last"}
	if to == tense.Past {
		against = []string{"tomorrow", "next", "currently", "since"}
	}
	from, end := s.clause(group)
	return !slices.ContainsFunc(s.Words[from:end], func(word string) bool { return slices.Contains(against, word) })
}
