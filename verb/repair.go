package verb

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tenserank/tagger"
	"tenserank/tense"
)

// repair gives a verb's tag to listed verbs that are tagged as something else
// where the grammar calls for a verb, and takes it from names. The tagger is built to
// find a sentence's tenses; a rewrite needs every word of every group.
func (s *sentence) repair(hasMain bool) {
	if !hasMain {
		s.findMainVerb()
	}
	present := -1 // the last verb that a conjunct in the present could continue
	plainCase := slices.ContainsFunc(s.Tokens, func(t tagger.Token) bool {
		return tense.Of(t.Word, t.Tag) != tense.Unknown && !capitalised(t.Word)
	})
	for i := range s.Tags {
		if plainCase && s.Finite(i) && s.Has(i-1, "NNP") && capitalised(s.Tokens[i].Word) && s.Tokens[i].Word != strings.ToUpper(s.Tokens[i].Word) {
			s.Tags[i] = "NNP" // "Stuart Rose said"
		}
		if s.Has(i, "VBP") && (s.afterPerception(i) || s.subjunctive(i)) {
			s.Tags[i] = "VB"
		}
		if s.strayPlural(i) {
			s.Tags[i] = "NNS"
		}
		s.Tags[i] = s.afterAuxiliary(i)
		s.Tags[i] = s.besidePronoun(i)
		if present >= 0 && i-present < reach && s.continuesPresent(i, present) {
			s.Tags[i] = s.Tag(present)
		}
		switch {
		case s.Has(i, "VBZ", "VBP") && !s.Is(i, "do", "does"):
			present = i
		case s.Finite(i) || s.Has(i, "VB"):
			present = -1
		}
	}
}

func capitalised(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first)
}

// afterPerception reports whether the verb at i is the infinitive of "sees its
// sales rise" or "helps them grow".
func (s *sentence) afterPerception(i int) bool {
	if !s.head(i-1) || s.In(i-1, nominative) || s.Is(i-1, "you") || s.Is(i, "are", "am", "have", "do") {
		return false
	}
	verb := s.phraseStart(i-1) - 1
	lemma, _ := s.lemma(verb)
	return s.Verb(verb) && slices.Contains([]string{"see", "watch", "help", "let"}, lemma)
}

// subjunctive reports whether the verb at i is that of "demands that he leave".
func (s *sentence) subjunctive(i int) bool {
	j := s.SkipAdverbs(i-1, -1)
	if !s.head(j) || s.Is(i, "are", "am") {
		return false
	}
	verb := s.phraseStart(j) - 1
	if s.Is(verb, "that") {
		verb--
	}
	lemma, _ := s.lemma(verb)
	return s.Verb(verb) && (demanding[lemma] ||
		slices.Contains([]string{"suggest", "insist"}, lemma) && s.personOf(j) == ThirdSingular)
}

func (s *sentence) listed(i int, f form) bool {
	_, ok := english().listedLemma(s.Word(i), f)
	return ok
}

// strayPlural reports whether an unlisted word in -s that is tagged as a present
// verb must be a noun: the tag denies its ending, or its own verb follows.
func (s *sentence) strayPlural(i int) bool {
	if !s.Has(i, "VBP") && (!s.Has(i, "VBZ") || !s.Has(i+1, "VB", "VBP", "VBN", "MD")) {
		return false
	}
	_, known := s.lemma(i)
	return !known && strings.HasSuffix(s.Word(i), "s") && !strings.HasSuffix(s.Word(i), "ss")
}

// afterAuxiliary returns the tag of a word after "will", "has" or "is".
func (s *sentence) afterAuxiliary(i int) string {
	j := s.SkipAdverbs(i-1, -1)
	if !s.Verb(j) || !s.Has(i, "NN", "JJ", "VB", "VBN") {
		return s.Tag(i)
	}
	before, _ := s.lemma(j)
	modifies := s.Noun(i+1) || s.Has(i+1, "JJ")
	switch {
	case s.Has(j, "MD") || before == "do" && s.Is(j+1, "not"):
		if s.listed(i, base) || s.Has(i, "NN") && !s.Question && j > 0 {
			return "VB"
		}
	case before == "have" && !modifies && s.listed(i, participle) && (s.Has(i, "VB") || !s.listed(i, base)):
		return "VBN"
	case slices.Contains([]string{"be", "stop", "keep", "begin", "start"}, before) && !modifies && s.listed(i, ingForm) &&
		(s.Has(i, "NN") || j == i-1 && !s.In(i, feeling)):
		return "VBG"
	}
	return s.Tag(i)
}

// besidePronoun returns the tag of a word next to "she" or "they".
func (s *sentence) besidePronoun(i int) string {
	if s.Has(i, "VB") && s.Is(i, "have", "do") && s.In(i+1, nominative) {
		return "VBP"
	}
	j := s.SkipAdverbs(i-1, -1)
	switch {
	case !s.In(j, nominative) || s.Is(j, "i") && !s.Has(j, "PRP") || s.Verb(j-1):
	case s.Has(i, "VBP") && s.Verb(i+1) && !s.listed(i, base) && !s.Is(i, "am", "are"):
		return "RB"
	case s.Verb(i) || s.Finite(i+1):
	case s.listed(i, pastForm):
		return "VBD"
	case s.Is(j, "he", "she") && s.listed(i, sForm):
		return "VBZ"
	}
	return s.Tag(i)
}

// continuesPresent reports whether the word at i is the second verb of "takes
// the town and marches north" or "take the town and march north".
func (s *sentence) continuesPresent(i, first int) bool {
	joint := s.SkipAdverbs(i-1, -1)
	object := s.Has(i+1, "DT", "PRP", "PRP$", "RP", "CD") && !s.In(i+1, nominative) && !s.Is(i+1, "that")
	switch {
	case !s.Is(joint, "and") && (!s.Is(joint, ",", "but") || !object || s.Has(i, "VB")), s.Is(i, "let", "do"):
		return false
	case s.Has(first, "VBZ"):
		return s.Has(i, "NNS") && s.listed(i, sForm) && (object || s.Adverb(i+1) && !s.Noun(joint-1) || s.Is(joint-1, ",") && s.Has(i+1, "IN", "TO"))
	}
	return s.listed(i, base) && (s.Has(i, "VB") || s.Has(i, "NN") && object)
}

// findMainVerb looks for the verb of a sentence that is written as a whole one,
// with a capital and a full stop, though the tagger found none.
func (s *sentence) findMainVerb() {
	n := len(s.Tokens)
	if n < 3 || !s.Is(n-1, ".") || !capitalised(s.Tokens[0].Word) {
		return
	}
	if first := s.SkipAdverbs(0, 1); s.listed(first, base) || s.Is(0, "please") { // a command
		return
	}
	best, tag := -1, ""
	for i := 1; i < n-1 && !s.Finite(i) && !s.Has(i, ":"); i++ {
		j := s.SkipAdverbs(i-1, -1)
		if s.Is(j, ",") {
			j = s.beforeAside(j)
		}
		candidate := ""
		switch {
		case !s.Noun(j) || s.Tokens[i].Word != s.Word(i) || s.Is(i+1, "of", "by", ",") || s.Finite(i+1):
		case s.Has(i, "NNS") && s.listed(i, sForm) && !s.Has(j, "NNS"):
			candidate = "VBZ"
		case s.Has(i, "VB", "NN") && s.listed(i, base) && (s.Has(j, "NNS", "NNPS") || s.Has(i, "VB")):
			candidate = "VBP"
		case s.Has(i, "VBN") && s.listed(i, pastForm) && s.startsPhrase(i+1):
			candidate = "VBD"
		}
		if candidate != "" && (best < 0 || !s.determiner(best+1) && s.determiner(i+1)) {
			best, tag = i, candidate
		}
	}
	if best >= 0 {
		s.Tags[best] = tag
	}
}
