package verb

import (
	"slices"
	"strings"

	"tenserank/tagger"
	"tenserank/tense"
)

// reach bounds every search from a verb, in tokens, so that the time for a
// sentence grows no faster than its length.
const reach = 48

// sentence is tagged English under analysis. Its accessors take any position,
// and give "" outside the sentence.
type sentence struct {
	text     string
	tokens   []tagger.Token
	words    []string // in lower case, with contractions spelt out
	tags     []string // the tagger's, but see repair
	classes  []wordClass
	owner    []*Group // the group that each token belongs to
	groups   []*Group
	question bool
}

func newSentence(text string, tagged tagger.Sentence) *sentence {
	tokens := tagged.Tokens
	n := len(tokens)
	s := &sentence{text: text, tokens: tokens, words: make([]string, n), tags: make([]string, n),
		classes: make([]wordClass, n), owner: make([]*Group, n)}
	for i, t := range tokens {
		s.words[i], s.tags[i] = strings.ToLower(t.Word), t.Tag
		s.classes[i] = wordClasses()[s.words[i]]
		s.question = s.question || t.Word == "?"
	}
	for i := range tokens {
		s.words[i] = s.spellOut(i)
	}
	s.repair(tagged.Verbs.Main() != tense.Unknown)
	return s
}

func (s *sentence) word(i int) string {
	if i < 0 || i >= len(s.words) {
		return ""
	}
	return s.words[i]
}

func (s *sentence) tag(i int) string {
	if i < 0 || i >= len(s.tags) {
		return ""
	}
	return s.tags[i]
}

func (s *sentence) groupAt(i int) *Group {
	if i < 0 || i >= len(s.owner) {
		return nil
	}
	return s.owner[i]
}

func (s *sentence) is(i int, words ...string) bool { return slices.Contains(words, s.word(i)) }
func (s *sentence) has(i int, tags ...string) bool { return slices.Contains(tags, s.tag(i)) }
func (s *sentence) in(i int, class wordClass) bool {
	return 0 <= i && i < len(s.classes) && s.classes[i]&class != 0
}
func (s *sentence) verb(i int) bool            { return strings.HasPrefix(s.tag(i), "VB") || s.tag(i) == "MD" }
func (s *sentence) finite(i int) bool          { return tense.Of("", s.tag(i)) != tense.Unknown }
func (s *sentence) noun(i int) bool            { return strings.HasPrefix(s.tag(i), "NN") }
func (s *sentence) adverb(i int) bool          { return strings.HasPrefix(s.tag(i), "RB") }
func (s *sentence) quote(i int) bool           { return s.has(i, "``", "''") || s.is(i, `"`) }
func (s *sentence) negation(i int) bool        { return s.word(i) == "not" && !s.is(i+1, "only", "merely") }
func (s *sentence) lemma(i int) (string, bool) { return lemmaOf(s.word(i), formOf(s.tag(i))) }

// spellOut returns the full form of a contracted word.
func (s *sentence) spellOut(i int) string {
	switch word := s.word(i); {
	case word == "n't" || word == "nt" && s.adverb(i):
		return "not"
	case word == "na" && s.is(i-1, "going"):
		return "to"
	case !s.verb(i):
		return word
	}
	switch strings.TrimPrefix(s.word(i), "'") {
	case "wo", "ll":
		return "will"
	case "sha":
		return "shall"
	case "ca":
		return "can"
	case "m":
		return "am"
	case "re", "ai":
		return "are"
	case "ve":
		return "have"
	case "gon":
		return "going"
	case "d":
		if s.has(i, "MD") {
			return "would"
		}
		return "had"
	case "s":
		if s.activeParticipleFollows(i) {
			return "has"
		}
		return "is"
	}
	return s.word(i)
}

// activeParticipleFollows tells "he's taken it" from "it's taken".
func (s *sentence) activeParticipleFollows(i int) bool {
	j := s.skipAdverbs(i+1, 1)
	return s.has(j, "VBN") && (s.in(j, activeParticiple) || s.startsPhrase(j+1) && !s.in(j, namingParticiple))
}

// skipAdverbs returns the first position from i on, in a direction, that holds
// no adverb.
func (s *sentence) skipAdverbs(i, step int) int {
	for n := 0; n < reach && s.adverb(i); n++ {
		i += step
	}
	return i
}
