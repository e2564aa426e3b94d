package verb

import (
	"cmp"
	"strings"
)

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
	case short == "d":
		return s.spellOutD(i)
	case short == "s":
		return s.spellOutS(i)
	default:
		return cmp.Or(contractions[short], word)
	}
}

// verbAfterContraction returns the position of the verb that the contraction at i
// may govern. In a question, the subject stands between them.
func (s *sentence) verbAfterContraction(i int) int {
	j := s.SkipAdverbs(i+1, 1)
	if s.Has(i-1, "WP", "WRB") && s.startsPhrase(j) {
		return s.SkipAdverbs(s.phraseEnd(j), 1)
	}
	return j
}

// spellOutD reads 'd by the verb after it, and gives both the tags that fit.
func (s *sentence) spellOutD(i int) string {
	j := s.verbAfterContraction(i)
	isBase, isParticiple := s.listed(j, base), s.listed(j, participle) || hasSuffix(s.Word(j), "ed") && s.Verb(j)
	had := !s.Has(i, "MD")
	switch {
	case s.Is(i+1, "better"):
		had = true
	case isBase && isParticiple: // "cut", "come"
		had = had || s.In(j-1, perfectAdverb)
	case isBase || isParticiple:
		had = isParticiple
	}
	switch {
	case had && isParticiple:
		s.Tags[i], s.Tags[j] = "VBD", "VBN"
	case isBase && s.Is(i-1, "how", "where", "why") && !s.Is(j, "like"): // "how'd it go"
		s.Tags[i] = "VBD"
		return "did"
	case !had:
		s.Tags[i] = "MD"
		return "would"
	}
	return "had"
}

// spellOutS tells "he's taken it" from "it's taken" and "what's he want".
func (s *sentence) spellOutS(i int) string {
	j := s.verbAfterContraction(i)
	inverted := s.Has(i-1, "WP", "WRB") && s.startsPhrase(i+1)
	isBase := s.listed(j, base) && !s.listed(j, participle)
	if inverted && isBase && (s.Has(j, "VB", "VBP") || s.Has(i+1, "PRP") && !s.Is(j, "like") && !s.In(j, predicative)) {
		s.Tags[j] = "VB"
		return "does"
	}
	mistagged := s.Has(j, "VBD", "VB", "VBP") || s.Is(j, "finished") && s.Has(j+1, "VBG")
	if mistagged && s.listed(j, participle) && (!inverted || s.Has(i+1, "PRP")) {
		s.Tags[j] = "VBN"
	}
	if s.Has(j, "VBN") && s.activeParticiple(j, i-1) {
		return "has"
	}
	return "is"
}

// activeParticiple reports whether the participle at j makes a perfect rather than a passive.
func (s *sentence) activeParticiple(j, subject int) bool {
	lemma, _ := s.lemma(j)
	object := j + 1
	if s.Has(object, "RP") {
		object++
	}
	switch {
	case s.In(j, activeParticiple), objectless[lemma]:
		return true
	case s.Is(j+1, "to"):
		return takesInfinitive[lemma]
	case hasSuffix(s.Word(j+1), "ing") && (takesIng[lemma] || lemma == "finish"):
		return true
	case s.startsPhrase(object) && !s.timePhrase(object, s.phraseEnd(object)):
		return !s.In(j, namingParticiple)
	case s.Is(j+1, "by"), s.Is(subject, "it", "that", "this"):
		return false
	}
	intransitive := s.Is(j, "left") || ingModifier[lemma] && s.Is(subject, "he", "she")
	objectFronted := s.Is(subject, "what") && j > subject+2
	return intransitive || objectFronted || s.Is(j+1, "that") || s.In(j-1, perfectAdverb)
}
