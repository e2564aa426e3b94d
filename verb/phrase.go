package verb

import "strings"

// Noun phrases here are flat: a determiner, modifiers and nouns, without what
// follows the head.

func (s *sentence) modifier(i int) bool {
	return s.Has(i, "JJ", "JJR", "JJS", "CD", "$", "#", "POS", "HYPH") || s.Is(i, "@-@", "&")
}

func (s *sentence) determiner(i int) bool { return s.Has(i, "DT", "PDT", "PRP$", "WP$") }

func (s *sentence) joinsAdjectives(i int) bool {
	return s.Has(i, "CC", ",") && s.Has(i-1, "JJ") && s.Has(i+1, "JJ")
}

// startsPhrase reports whether a noun phrase can begin at i.
func (s *sentence) startsPhrase(i int) bool {
	return s.determiner(i) || s.Has(i, "PRP", "CD", "$", "#") || s.head(s.phraseEnd(i)-1) && s.phraseEnd(i) > i
}

// head reports whether a noun phrase can end at i.
func (s *sentence) head(i int) bool {
	return s.Noun(i) || s.Has(i, "PRP", "CD", "DT", "FW") || s.In(i, pluralWord, partitive) || s.Is(i, "much") ||
		s.age(i) && s.Verb(s.SkipAdverbs(i+1, 1))
}

// age reports whether "52-year-old" ends at i, however it is spaced.
func (s *sentence) age(i int) bool {
	return hasSuffix(s.Word(i), "year-old") || s.Is(i, "old") && s.Is(i-1, "year") && s.Has(i-2, "CD")
}

// phraseEnd returns the position after the noun phrase that begins at i.
func (s *sentence) phraseEnd(i int) int {
	if s.Has(i, "PRP") {
		return i + 1
	}
	j := i
	for j < i+2 && s.determiner(j) {
		j++
	}
	for ; j < i+reach; j++ {
		afterNoun := j > i && s.Noun(j-1)
		switch {
		case s.Noun(j) || s.Has(j, "POS", "HYPH", "FW") || s.Is(j, "@-@", "&"):
		case afterNoun:
			return j
		case s.modifier(j):
		case s.Has(j, "VBN", "VBG") && (s.Noun(j+1) || s.Has(j+1, "JJ")) && (j > i || s.Has(j, "VBN")):
		case j > i && (s.Adverb(j) && s.Has(j+1, "JJ", "VBN") || s.Has(j, "``") || s.joinsAdjectives(j)):
		default:
			return j
		}
	}
	return j
}

// phraseStart returns the first position of the noun phrase whose head is at i.
func (s *sentence) phraseStart(i int) int {
	if s.Has(i, "PRP", "DT") {
		return i
	}
	j := i - 1
	for ; j > i-reach; j-- {
		switch {
		case s.determiner(j):
			if s.Has(j-1, "PDT") {
				return j - 1
			}
			return j
		case s.Noun(j) || s.modifier(j) || s.Has(j, "FW"):
		case s.Is(j, "at") && s.Is(j+1, "least"):
		case s.Has(j, "VBN", "VBG") && s.groupAt(j) == nil:
		case s.Adverb(j) && s.Has(j+1, "JJ", "VBN", "CD"):
		case s.Quote(j) && (s.determiner(j-1) || s.Has(j, "''") && s.head(j-1)):
		case s.joinsAdjectives(j):
		default:
			return j + 1
		}
	}
	return j + 1
}

// personOf returns the person of the noun phrase whose head is at i.
func (s *sentence) personOf(i int) Person {
	switch word := s.Word(i); {
	case word == "i" && s.Has(i, "PRP"):
		return FirstSingular
	case word == "we":
		return FirstPlural
	case word == "you":
		return SecondSingular
	case s.In(i, singularWord), s.Is(i-1, "united", "the") && word == "us", s.Is(i-1, "united") && s.Is(i, "states", "nations"):
		return ThirdSingular
	case s.In(s.phraseStart(i), singularDeterminer) && !s.Has(i, "NNS", "NNPS") && !s.In(i, pluralWord):
		return ThirdSingular // "a 30-year-old"
	case s.In(i, pluralWord), s.Has(i, "NNS", "NNPS"), s.Is(i, "some", "most", "all"):
		return ThirdPlural
	case s.Has(i, "NNP") && s.Is(s.phraseStart(i), "the") && looksPlural(s.Tokens[i].Word):
		return ThirdPlural // "the Alps"
	case s.Has(i, "CD") && s.Noun(i-1):
		return ThirdSingular // "Register 3"
	case s.Has(i, "CD") && word != "1" && (len(word) != 4 || !strings.ContainsAny(word[:1], "12")):
		return ThirdPlural // a number, but not a year
	}
	return ThirdSingular
}

func looksPlural(name string) bool {
	return strings.HasSuffix(name, "s") && !hasSuffix(strings.ToLower(name), "ss", "us", "is", "as", "times")
}

// timePhrase reports whether the noun phrase from start to end is an adverbial
// such as "last year" or "two days later".
func (s *sentence) timePhrase(start, end int) bool {
	return s.In(start, dayName) && end-start <= 2 || s.In(end-1, timeNoun, dayName) &&
		(s.In(start, timeDeterminer) || s.Is(end-1, "times") || s.Is(end, "ago", "later", "earlier"))
}
