package verb

import (
	"slices"
	"strings"

	"tenserank/internal/wordlist"
)

// More classes of English words. data/en-objects.txt describes them.
var (
	objectClasses = wordlist.Sets(dataFile("en-objects.txt"))

	addressing    = objectClasses["addressing"]
	adverbialNoun = objectClasses["adverbial-noun"]
	durationNoun  = objectClasses["duration"]
	numberWord    = objectClasses["number"]
	personNoun    = objectClasses["person"]
	scalar        = objectClasses["scalar"]
	takesTime     = objectClasses["takes-time"]
	unitNoun      = objectClasses["unit"]
)

// hasObject reports whether an active group has a direct object inside its own
// clause (rules R1 and R2).
func (s *sentence) hasObject(g *Group) bool { return s.objectOf(g) >= 0 }

// objectOf returns the position of the last word of an active group's object, or -1.
func (s *sentence) objectOf(g *Group) int {
	lemma, particle, _ := strings.Cut(g.Root, " ")
	switch {
	case lemma == "" || linking[lemma] || objectless[lemma] && particle == "":
		return -1
	case particle == "place":
		return g.last()
	case particle != "" && g.Tokens[len(g.Tokens)-2] < g.last()-1: // "gave it up"
		return g.last() - 1
	}
	start := s.objectStart(g.last() + 1)
	switch {
	case start == g.subject.start, s.Is(start, "home", "thanks") && !s.Noun(start+1) && lemma != "leave":
		return -1
	case s.isDemonstrative(start) && (!reporting[lemma] || s.Has(start+1, ".", "TO")):
		return start
	case s.isDemonstrative(start):
		return -1
	case s.Is(start, "what", "whatever") && !reporting[lemma]:
		return start
	case s.Is(start, "that") && s.startsPhrase(start+1) && !s.isSubject(start+1) && !reporting[lemma]:
		return s.phraseEnd(start+1) - 1 // a determiner that is tagged as a conjunction
	case s.startsPhrase(start) && !s.timePhrase(start, s.phraseEnd(start)) && !s.measures(lemma, start):
		mayEnd := reporting[lemma] && lemma != "tell" || g.Subordinate // a clause may begin here without a mark
		if s.In(start, nominative) || mayEnd && s.isSubject(start) {
			return -1
		}
		return max(start, s.phraseEnd(start)-1)
	case reporting[lemma] && !s.Has(start, ".", ",") && !s.Finite(start):
		return -1
	}
	return s.objectBefore(g, start)
}

// isDemonstrative reports whether the word at i is a "that" which stands alone.
func (s *sentence) isDemonstrative(i int) bool {
	return s.Is(i, "that") && !s.startsPhrase(i+1) && !s.In(i+1, subordinator) && !s.Has(i+1, "EX", "VBG", "``")
}

// objectStart passes over the adverbs that may stand before an object.
func (s *sentence) objectStart(i int) int {
	for end := i + reach; i < end; i++ {
		approximates := s.Is(i, "about", "around", "over", "than", "to") && s.Has(i+1, "CD", "$") &&
			(!s.Is(i, "to") || s.Is(i-1, "up")) && !s.In(s.phraseEnd(i+1)-1, timeNoun)
		if !approximates && !s.Adverb(i) && !s.Has(i, "``") && !s.Is(i+1, "than", "least") {
			break
		}
	}
	return i
}

// measures reports whether the phrase at start says how much, how far or how
// long: "fell 4 percent", "waited two hours".
func (s *sentence) measures(lemma string, start int) bool {
	if s.Is(start, "the", "this", "that", "these", "those") || s.Has(start, "PRP$") {
		return false
	}
	last := s.skipQuantity(start)
	modifiesNoun := s.Has(last+1, "POS", "HYPH") || s.Noun(last+1) && !s.In(last+1, dayName)
	switch {
	case s.isListedNoun(last, durationNoun):
		return !takesTime[lemma] && !modifiesNoun && last > start && !s.Is(last+1, "of")
	case s.isListedNoun(last, unitNoun):
		return scalar[lemma] && !modifiesNoun && (!s.Is(last+1, "of") || s.isListedNoun(last+3, unitNoun))
	}
	isFigure := s.Has(start, "$", "#") || s.Has(start, "CD") && strings.ContainsAny(s.Word(start), "0123456789")
	return scalar[lemma] && isFigure && (!s.Noun(s.phraseEnd(start)-1) || s.In(last, dayName, timeNoun))
}

// skipQuantity passes over what stands before a unit: "a few", "2.5 percentage".
func (s *sentence) skipQuantity(i int) int {
	for end := i + reach; i < end; i++ {
		quantifies := (s.determiner(i) || s.modifier(i) || s.In(i, numberWord)) && !s.isListedNoun(i, unitNoun)
		beginsUnit := s.Is(i+1, "point", "points", "cent", "bit") || s.Is(i, "half") && s.determiner(i+1)
		if !quantifies && !beginsUnit {
			break
		}
	}
	return i
}

// singulars returns the word at i, and what it would be without a plural ending.
func (s *sentence) singulars(i int) []string {
	word := s.Word(i)
	words := []string{word, strings.TrimSuffix(word, "s"), strings.TrimSuffix(word, "es")}
	if stem, ok := strings.CutSuffix(word, "ies"); ok {
		words = append(words, stem+"y")
	}
	return words
}

func (s *sentence) isListedNoun(i int, class wordlist.Set) bool {
	return slices.ContainsFunc(s.singulars(i), func(word string) bool { return class[word] })
}

// isSubject reports whether the noun phrase at i belongs to the next clause.
func (s *sentence) isSubject(i int) bool {
	for j := i + 1; j < i+reach; j++ {
		if g := s.groupAt(j); g != nil && g.Finite() && g.subject.start == i && !g.subject.relative {
			return true
		}
	}
	return false
}

// objectBefore finds the object of "the book that she wrote", "the book she
// wrote" and "what did she write", or returns -1. The group's words end before next.
func (s *sentence) objectBefore(g *Group, next int) int {
	stranded := s.Has(next, "IN", "TO") && !s.startsPhrase(next+1) && !s.In(next, subordinator)
	if stranded || s.Has(next, "VB", "VBG") {
		return -1
	}
	if governor := s.groupAt(g.Tokens[0] - 1); governor != nil && !g.Finite() {
		g = governor // the book that she tried to write
	}
	opener := g.subject.opener
	if g.parse.subjectEnd > 0 {
		opener = g.Tokens[0] - 1
	}
	switch {
	case g.subject.relative || !g.Finite() || s.Has(opener-1, "IN", "TO"):
	case s.Has(opener, "WDT", "WP") && !s.Is(opener, "that") && !s.Noun(opener-1):
		return opener
	case s.Has(opener, "WDT", "WP") && !s.Is(opener, "that"), s.Is(opener, "that") && s.isAntecedent(opener-1):
		return opener - 1
	case opener < 0 && s.lacksPronoun(g, next):
		return g.subject.start - 1
	}
	return -1
}

// isAntecedent reports whether a clause after the word at i can have it as its object.
func (s *sentence) isAntecedent(i int) bool {
	if !s.Noun(i) && !s.Is(i, "all", "those", "one") || s.In(i, takesClause, timeNoun, dayName, adverbialNoun) {
		return false
	}
	g := s.groupAt(s.phraseStart(i) - 1)
	return g == nil || !addressing[g.Root]
}

// lacksPronoun reports whether the group is in a relative clause with no
// pronoun. Its antecedent must be the subject of the verb at next, or an object.
func (s *sentence) lacksPronoun(g *Group, next int) bool {
	start := g.subject.start
	if !s.determiner(start) && !s.Has(start, "PRP") || !s.isAntecedent(start-1) {
		return false
	}
	return s.Finite(next) || s.groupAt(s.phraseStart(start-1)-1) != nil
}
