package syntax

import (
	_ "embed"

	"tenserank/internal/wordlist"
)

// Clause is the kind of a finite clause.
type Clause uint8

// The kinds of clause.
const (
	Independent Clause = iota // a main clause, or one after "and" or a comma
	Embedded                  // a relative clause or a complement, with or without "that"
	Adverbial                 // of cause, concession or manner
	Time
	Condition
)

//go:embed clause.txt
var clauseList string

var clauseWords = wordlist.Sets(clauseList)

// TimeConjunction holds the words that open a clause of time.
var TimeConjunction = clauseWords["time"]

// ClauseAt returns the kind of the clause that begins at start, with its
// conjunction or relative pronoun, or else with its subject.
func (s *Sentence) ClauseAt(start int) Clause {
	in := func(i int, class string) bool { return clauseWords[class][s.Word(i)] }
	before := start - 1
	switch {
	case in(start, "condition"), in(before, "condition-verb") && !s.Is(before-1, "is", "are", "has", "have"):
		return Condition
	case s.Is(before, "case") && s.Is(before-1, "in"), s.Is(before, "condition", "event") && s.Is(start, "that"):
		return Condition
	case in(start, "time"), s.Is(start, "as") && in(before, "time-degree"):
		return Time
	case in(before, "time-head") && s.opensTimeClause(before):
		return Time
	case in(start, "adverbial"), s.Is(before, "so", "now") && s.Is(start, "that"):
		return Adverbial
	case in(start, "embedding") && !s.Has(start, "DT"), s.Has(start, "WDT", "WP", "WP$", "WRB"):
		return Embedded
	case s.Verb(before), s.Noun(before), s.Has(before, "PRP", "DT", "JJ", "JJS", "IN", "WP", "WP$", "WDT", "WRB"):
		return Embedded
	}
	return Independent
}

// opensTimeClause tells "by the time" and "the moment" from the noun at i of "it is time".
func (s *Sentence) opensTimeClause(i int) bool {
	return s.Is(i-1, "each", "every", "next", "any") || s.Is(i-1, "the") && (!s.Is(i, "time", "day") || !s.Verb(i-2))
}
