package verb

import "sync"

// wordClass is a set of the closed classes in data/en-classes.txt, which
// describes them.
type wordClass uint32

const (
	subordinator wordClass = 1 << iota
	timeOrCondition
	midAdverb
	inverter
	nominative
	pluralWord
	singularWord
	partitive
	timeNoun
	dayName
	linking
	reporting
	objectless
	activeParticiple
	namingParticiple
	takesClause
	particleWord
	feeling
	demanding
)

var wordClasses = sync.OnceValue(func() map[string]wordClass {
	names := map[string]wordClass{
		"subordinator": subordinator, "time-or-condition": timeOrCondition, "mid-adverb": midAdverb,
		"inverter": inverter, "nominative": nominative, "plural": pluralWord, "singular": singularWord,
		"partitive": partitive, "time-noun": timeNoun, "day-name": dayName, "linking": linking,
		"reporting": reporting, "objectless": objectless, "active-participle": activeParticiple,
		"naming-participle": namingParticiple, "takes-clause": takesClause, "particle": particleWord, "feeling": feeling,
		"demanding": demanding,
	}
	classes := map[string]wordClass{}
	for words := range dataLines("en-classes.txt") {
		for _, word := range words[1:] {
			classes[word] |= names[words[0]]
		}
	}
	return classes
})
