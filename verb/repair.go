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
	plainCase := slices.ContainsFunc(s.tokens, func(t tagger.Token) bool {
		return tense.Of(t.Word, t.Tag) != tense.Unknown && !capitalised(t.Word)
	})
	for i := range s.tags {
		if plainCase && s.finite(i) && s.has(i-1, "NNP") && capitalised(s.tokens[i].Word) && s.tokens[i].Word != strings.ToUpper(s.tokens[i].Word) {
			s.tags[i] = "NNP" // "Stuart Rose said"
		}
		if s.has(i, "VBP") && (s.afterPerception(i) || s.subjunctive(i)) {
			s.tags[i] = "VB"
		}
		if s.strayPlural(i) {
			s.tags[i] = "NNS"
		}
		s.tags[i] = s.afterAuxiliary(i)
		s.tags[i] = s.besidePronoun(i)
		if present >= 0 && i-present < reach && s.continuesPresent(i, present) {
			s.tags[i] = s.tag(present)
		}
		switch {
		case s.has(i, "VBZ", "VBP") && !s.is(i, "do", "does"):
			present = i
		case s.finite(i) || s.has(i, "VB"):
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
	if !s.head(i-1) || s.in(i-1, nominative) || s.is(i-1, "you") || s.is(i, "are", "am", "have", "do") {
		return false
	}
	verb := s.phraseStart(i-1) - 1
	lemma, _ := s.lemma(verb)
	return s.verb(verb) && slices.Contains([]string{"see", "watch", "help", "let"}, lemma)
}

// subjunctive reports whether the verb at i is that of "demands that he leave".
func (s *sentence) subjunctive(i int) bool {
	j := s.skipAdverbs(i-1, -1)
	if !s.head(j) || s.is(i, "are", "am") {
		return false
	}
	verb := s.phraseStart(j) - 1
	if s.is(verb, "that") {
		verb--
	}
	lemma, _ := s.lemma(verb)
	return s.verb(verb) && (wordClasses()[lemma]&demanding != 0 ||
		slices.Contains([]string{"suggest", "insist"}, lemma) && s.personOf(j) == ThirdSingular)
}

func (s *sentence) listed(i int, f form) bool {
	_, ok := english().listedLemma(s.word(i), f)
	return ok
}

// strayPlural reports whether an unlisted word in -s that is tagged as a present
// verb must be a noun: the tag denies its ending, or its own verb follows.
func (s *sentence) strayPlural(i int) bool {
	if !s.has(i, "VBP") && (!s.has(i, "VBZ") || !s.has(i+1, "VB", "VBP", "VBN", "MD")) {
		return false
	}
	_, known := s.lemma(i)
	return !known && strings.HasSuffix(s.word(i), "s") && !strings.HasSuffix(s.word(i), "ss")
}

// afterAuxiliary returns the tag of a word after "will", "has" or "is".
func (s *sentence) afterAuxiliary(i int) string {
	j := s.skipAdverbs(i-1, -1)
	if !s.verb(j) || !s.has(i, "NN", "JJ", "VB", "VBN") {
		return s.tag(i)
	}
	before, _ := s.lemma(j)
	modifies := s.noun(i+1) || s.has(i+1, "JJ")
	switch {
	case s.has(j, "MD") || before == "do" && s.is(j+1, "not"):
		if s.listed(i, base) || s.has(i, "NN") && !s.question && j > 0 {
			return "VB"
		}
	case before == "have" && !modifies && s.listed(i, participle) && (s.has(i, "VB") || !s.listed(i, base)):
		return "VBN"
	case slices.Contains([]string{"be", "stop", "keep", "begin", "start"}, before) && !modifies && s.listed(i, ingForm) &&
		(s.has(i, "NN") || j == i-1 && !s.in(i, feeling)):
		return "VBG"
	}
	return s.tag(i)
}

// besidePronoun returns the tag of a word next to "she" or "they".
func (s *sentence) besidePronoun(i int) string {
	if s.has(i, "VB") && s.is(i, "have", "do") && s.in(i+1, nominative) {
		return "VBP"
	}
	j := s.skipAdverbs(i-1, -1)
	switch {
	case !s.in(j, nominative) || s.is(j, "i") && !s.has(j, "PRP") || s.verb(j-1):
	case s.has(i, "VBP") && s.verb(i+1) && !s.listed(i, base) && !s.is(i, "am", "are"):
		return "RB"
	case s.verb(i) || s.finite(i+1):
	case s.listed(i, pastForm):
		return "VBD"
	case s.is(j, "he", "she") && s.listed(i, sForm):
		return "VBZ"
	}
	return s.tag(i)
}

// continuesPresent reports whether the word at i is the second verb of "takes
// the town and marches north" or "take the town and march north".
func (s *sentence) continuesPresent(i, first int) bool {
	joint := s.skipAdverbs(i-1, -1)
	object := s.has(i+1, "DT", "PRP", "PRP$", "RP", "CD") && !s.in(i+1, nominative) && !s.is(i+1, "that")
	switch {
	case !s.is(joint, "and") && (!s.is(joint, ",", "but") || !object || s.has(i, "VB")), s.is(i, "let", "do"):
		return false
	case s.has(first, "VBZ"):
		return s.has(i, "NNS") && s.listed(i, sForm) && (object || s.adverb(i+1) && !s.noun(joint-1) || s.is(joint-1, ",") && s.has(i+1, "IN", "TO"))
	}
	return s.listed(i, base) && (s.has(i, "VB") || s.has(i, "NN") && object)
}

// findMainVerb looks for the verb of a sentence that is written as a whole one,
// with a capital and a full stop, though the tagger found none.
func (s *sentence) findMainVerb() {
	n := len(s.tokens)
	if n < 3 || !s.is(n-1, ".") || !capitalised(s.tokens[0].Word) {
		return
	}
	if first := s.skipAdverbs(0, 1); s.listed(first, base) || s.is(0, "please") { // a command
		return
	}
	best, tag := -1, ""
	for i := 1; i < n-1 && !s.finite(i) && !s.has(i, ":"); i++ {
		j := s.skipAdverbs(i-1, -1)
		if s.is(j, ",") {
			j = s.beforeAside(j)
		}
		candidate := ""
		switch {
		case !s.noun(j) || s.tokens[i].Word != s.word(i) || s.is(i+1, "of", "by", ",") || s.finite(i+1):
		case s.has(i, "NNS") && s.listed(i, sForm) && !s.has(j, "NNS"):
			candidate = "VBZ"
		case s.has(i, "VB", "NN") && s.listed(i, base) && (s.has(j, "NNS", "NNPS") || s.has(i, "VB")):
			candidate = "VBP"
		case s.has(i, "VBN") && s.listed(i, pastForm) && s.startsPhrase(i+1):
			candidate = "VBD"
		}
		if candidate != "" && (best < 0 || !s.determiner(best+1) && s.determiner(i+1)) {
			best, tag = i, candidate
		}
	}
	if best >= 0 {
		s.tags[best] = tag
	}
}
