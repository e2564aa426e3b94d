package verb

import (
	"cmp"
	"strings"

	"tenserank/internal/syntax"
	"tenserank/tagger"
	"tenserank/tense"
)

const reach = syntax.Reach

// sentence is tagged English under analysis. Its words have their contractions
// spelt out.
type sentence struct {
	syntax.Sentence
	owner  []*Group // the group that each token belongs to
	groups []*Group
}

func newSentence(text string, tagged tagger.Sentence) *sentence {
	s := &sentence{Sentence: syntax.New(text, tagged.Tokens), owner: make([]*Group, len(tagged.Tokens))}
	for i := range s.Words {
		s.Words[i] = s.spellOut(i)
	}
	s.repair(tagged.Verbs.Main() != tense.Unknown)
	return s
}

func (s *sentence) groupAt(i int) *Group {
	if i < 0 || i >= len(s.owner) {
		return nil
	}
	return s.owner[i]
}

func (s *sentence) lemma(i int) (string, bool) { return lemmaOf(s.Word(i), formOf(s.Tag(i))) }

// spellOut returns the full form of a contracted word.
func (s *sentence) spellOut(i int) string {
	word := s.Word(i)
	switch short := strings.TrimPrefix(word, "'"); {
	case word == "n't" || word == "nt" && s.Adverb(i):
		return "not"
	case word == "na" && s.Is(i-1, "going"):
		return "to"
	case !s.Verb(i):
		return word
	case short == "d" && s.Has(i, "MD"):
		return "would"
	case short == "s" && s.activeParticipleFollows(i):
		return "has"
	default:
		return cmp.Or(contractions[short], word)
	}
}

// activeParticipleFollows tells "he's taken it" from "it's taken".
func (s *sentence) activeParticipleFollows(i int) bool {
	j := s.SkipAdverbs(i+1, 1)
	return s.Has(j, "VBN") && (s.In(j, activeParticiple) || s.startsPhrase(j+1) && !s.In(j, namingParticiple))
}
