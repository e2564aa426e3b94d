package verb

import "strings"

// Noun phrases here are flat: a determiner, modifiers and nouns, without what
// follows the head.

func (s *sentence) modifier(i int) bool {
	return s.has(i, "JJ", "JJR", "JJS", "CD", "$", "#", "POS", "HYPH") || s.is(i, "@-@", "&")
}

func (s *sentence) determiner(i int) bool { return s.has(i, "DT", "PDT", "PRP$", "WP$") }

// startsPhrase reports whether a noun phrase can begin at i.
func (s *sentence) startsPhrase(i int) bool {
	return s.determiner(i) || s.has(i, "PRP", "CD", "$", "#") || s.head(s.phraseEnd(i)-1) && s.phraseEnd(i) > i
}

// head reports whether a noun phrase can end at i.
func (s *sentence) head(i int) bool {
	return s.noun(i) || s.has(i, "PRP", "CD", "DT", "FW") || s.in(i, pluralWord|partitive) || s.is(i, "much")
}

// phraseEnd returns the position after the noun phrase that begins at i.
func (s *sentence) phraseEnd(i int) int {
	if s.has(i, "PRP") {
		return i + 1
	}
	j := i
	for j < i+2 && s.determiner(j) {
		j++
	}
	for ; j < i+reach; j++ {
		afterNoun := j > i && s.noun(j-1)
		switch {
		case s.noun(j) || s.has(j, "POS", "HYPH", "FW") || s.is(j, "@-@", "&"):
		case afterNoun:
			return j
		case s.modifier(j):
		case s.has(j, "VBN", "VBG") && (s.noun(j+1) || s.has(j+1, "JJ")) && (j > i || s.has(j, "VBN")):
		case j > i && (s.adverb(j) && s.has(j+1, "JJ", "VBN") || s.has(j, "``") || s.has(j, "CC", ",") && s.has(j-1, "JJ") && s.has(j+1, "JJ")):
		default:
			return j
		}
	}
	return j
}

// phraseStart returns the first position of the noun phrase whose head is at i.
func (s *sentence) phraseStart(i int) int {
	if s.has(i, "PRP", "DT") {
		return i
	}
	j := i - 1
	for ; j > i-reach; j-- {
		switch {
		case s.determiner(j):
			if s.has(j-1, "PDT") {
				return j - 1
			}
			return j
		case s.noun(j) || s.modifier(j) || s.has(j, "FW"):
		case s.is(j, "at") && s.is(j+1, "least"):
		case s.has(j, "VBN", "VBG") && s.groupAt(j) == nil:
		case s.adverb(j) && s.has(j+1, "JJ", "VBN", "CD"), s.quote(j) && (s.determiner(j-1) || s.has(j, "''") && s.head(j-1)):
		case s.has(j, "CC", ",") && s.has(j-1, "JJ") && s.has(j+1, "JJ"):
		default:
			return j + 1
		}
	}
	return j + 1
}

// personOf returns the person of the noun phrase whose head is at i.
func (s *sentence) personOf(i int) Person {
	switch word := s.word(i); {
	case word == "i" && s.has(i, "PRP"):
		return FirstSingular
	case word == "we":
		return FirstPlural
	case word == "you":
		return SecondSingular
	case s.in(i, singularWord), s.is(i-1, "united", "the") && word == "us", s.is(i-1, "united") && s.is(i, "states", "nations"):
		return ThirdSingular
	case s.in(i, pluralWord), s.has(i, "NNS", "NNPS"), s.is(i, "some", "most", "all"):
		return ThirdPlural
	case s.has(i, "NNP") && s.is(s.phraseStart(i), "the") && strings.HasSuffix(word, "s") && s.tokens[i].Word != strings.ToUpper(word) &&
		!hasSuffix(word, "ss", "us", "is", "as", "times"):
		return ThirdPlural // "the Alps"
	case s.has(i, "CD") && s.noun(i-1):
		return ThirdSingular // "Register 3"
	case s.has(i, "CD") && word != "1" && (len(word) != 4 || !strings.ContainsAny(word[:1], "12")):
		return ThirdPlural
	}
	return ThirdSingular
}

// timePhrase reports whether the noun phrase from start to end is an adverbial
// such as "last year" or "two days later".
func (s *sentence) timePhrase(start, end int) bool {
	return s.in(start, dayName) && end-start <= 2 || s.in(end-1, timeNoun|dayName) &&
		(s.is(start, "last", "next", "this", "that", "every", "each") || s.is(end-1, "times") || s.is(end, "ago", "later", "earlier"))
}
