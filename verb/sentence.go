package verb

import (
	"tenserank/internal/syntax"
	"tenserank/tagger"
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
		s.Tags[i] = s.governedTag(i)
	}
	for i := range s.Words {
		s.retagQuestion(i)
	}
	return s
}

func (s *sentence) groupAt(i int) *Group {
	if i < 0 || i >= len(s.owner) {
		return nil
	}
	return s.owner[i]
}

func (s *sentence) lemma(i int) (string, bool) { return lemmaOf(s.Word(i), formOf(s.Tag(i))) }

// governedTag returns the tag at i, or that of the verb form which an auxiliary
// before it calls for, if the word is that form of a listed verb. The tagger is
// trained to find finite verbs, and a rewrite needs the other verbs too.
func (s *sentence) governedTag(i int) string {
	j := s.SkipAdverbs(i-1, -1)
	switch {
	case s.Has(i, "VBG", "NN") && s.Is(j, "to") && s.Verb(j-1) && hasSuffix(s.Word(i), "ing") && s.listed(i, base):
		return "VB" // "sing", "ring"
	case s.Has(i, "VBP", "NN") && s.modalNeed(j) && s.listed(i, base):
		return "VB"
	case !s.Verb(j) || !s.Has(i, "NN", "JJ", "VB", "VBN", "VBG"):
		return s.Tag(i)
	}
	auxiliary, _ := s.lemma(j)
	modifiesNoun := s.Noun(i+1) || s.Has(i+1, "JJ")
	switch {
	case s.Has(j, "MD") || auxiliary == "do" && s.Is(j+1, "not"):
		if s.listed(i, base) {
			return "VB"
		}
	case modifiesNoun:
	case auxiliary == "have" && s.listed(i, participle) && (s.Has(i, "VB") || !s.listed(i, base)):
		return "VBN"
	case takesIng[auxiliary] && s.listed(i, ingForm) && (s.Has(i, "NN") || j == i-1 && !s.In(i, feeling)):
		return "VBG"
	}
	return s.Tag(i)
}

// listed reports whether the word at i is form f of a listed verb.
func (s *sentence) listed(i int, f form) bool {
	_, ok := english().listedLemma(s.Word(i), f)
	return ok
}

// modalNeed reports whether the word at i is "need" or "dare" used as a modal: "need not go".
func (s *sentence) modalNeed(i int) bool {
	return s.Is(i, "need", "dare", "dares", "dared") && s.Finite(i) && s.Is(i+1, "not") && !s.Is(i+2, "to", "only")
}
