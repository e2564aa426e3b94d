package variant

import (
	"regexp"
	"slices"

	"tenserank/tagger"
	"tenserank/tense"
)

// Pin returns the date or adverb that pins the main verb of a sentence to its
// tense, as the text has it: "yesterday", "last week", "in 2019". It returns ""
// if there is none.
func Pin(t *tagger.Tagger, text string) string {
	s := newSentence(t, text, nil)
	if s == nil {
		return ""
	}
	now := s.groups[s.main].Head().Tense
	for _, a := range s.adverbialsOf(s.main) {
		if slices.Contains(a.tenses, now) && len(a.tenses) < len(anyTense) {
			return text[s.Tokens[a.first].Start:s.Tokens[a.last].End]
		}
	}
	return ""
}

// adverbial is an expression of time, with the tenses that it goes with.
type adverbial struct {
	first, last int
	tenses      []tense.Tense
}

var (
	onlyPast    = []tense.Tense{tense.Past}
	onlyPresent = []tense.Tense{tense.Present}
	onlyFuture  = []tense.Tense{tense.Future}
	notPresent  = []tense.Tense{tense.Past, tense.Future}
	anyTense    = []tense.Tense{tense.Present, tense.Past, tense.Future}

	year       = regexp.MustCompile(`^(1[0-9]|20)[0-9][0-9]s?$`)
	dayOfMonth = regexp.MustCompile(`^[0-3]?[0-9](st|nd|rd|th)?$`)
	clockTime  = regexp.MustCompile(`^([0-9]{1,2}:[0-9][0-9]|[0-9]*[ap]\.m\.?|[0-9]+[ap]m|o'clock)$`)
)

// pinned reports whether an expression of time forbids a group to move to a
// tense. In a fluent sentence any does. In a rough one, the verb may move to a
// tense that the expression goes with, unless that is the one it has.
func (s *sentence) pinned(group int, to tense.Tense) bool {
	from := s.groups[group].Head().Tense
	return slices.ContainsFunc(s.adverbialsOf(group), func(a adverbial) bool {
		pins := slices.Contains(a.tenses, from) && len(a.tenses) < len(anyTense)
		return !s.rough || pins || !slices.Contains(a.tenses, to)
	})
}

// adverbialsOf returns the expressions of time in a group's clause. Those before
// the first clause count for the main verb too.
func (s *sentence) adverbialsOf(group int) (found []adverbial) {
	g := &s.groups[group]
	for i := range s.Tokens {
		fronted := group == s.main && i < s.groups[s.finite[0]].ClauseStart
		if s.clauseOf[i] != group && !fronted {
			continue
		}
		a := s.adverbialAt(i)
		if a.tenses != nil && s.Tokens[i].Quoted == g.Quoted {
			found = append(found, a)
		}
	}
	return found
}

// adverbialAt reads the expression of time whose key word is at i. Its tenses
// are nil if there is none.
func (s *sentence) adverbialAt(i int) adverbial {
	switch {
	case s.Is(i, "ago"):
		return adverbial{s.quantityStart(i - 1), i, onlyPast}
	case s.in(i, "past-adverb"):
		return s.unlessCompared(adverbial{i, i, onlyPast})
	case s.in(i, "present-adverb"):
		return adverbial{i, i, onlyPresent}
	case s.in(i, "future-adverb"):
		return s.unlessCompared(adverbial{i, i, onlyFuture})
	case s.Is(i, "since"):
		return adverbial{i, i, onlyPresent}
	case s.Is(i, "far", "now") && s.Is(i-1, "so", "thus", "right"), s.Is(i, "present") && s.Is(i-1, "at"):
		return adverbial{i - 1, i, onlyPresent}
	case s.Is(i, "future") && s.Is(i-1, "in", "the", "near") && !s.Is(i+1, "of"):
		return adverbial{i - 1, i, onlyFuture}
	case s.in(i, "loose-adverb"), s.Is(i, "past", "recent", "coming", "moment"):
		return adverbial{i, i, anyTense}
	case s.Is(i, "once", "before") && (s.Adverb(i) || s.Has(i+1, ".", ",")):
		return adverbial{i, i, anyTense}
	}
	return s.dateAt(i)
}

// dateAt reads a date, a time of day, or a period such as "last week".
func (s *sentence) dateAt(i int) adverbial {
	period := s.in(i, "period") || s.in(i, "weekday") || s.in(i, "month")
	first := i
	if s.in(i-1, "date-preposition") {
		first--
	}
	switch {
	case period && s.Is(i-1, "last") && !s.Is(i-2, "the"):
		return s.unlessCompared(adverbial{i - 1, i, onlyPast})
	case period && s.Is(i-1, "next") && !s.Is(i-2, "the"):
		return s.unlessCompared(adverbial{i - 1, i, onlyFuture})
	case period && s.Is(i-1, "that", "those"):
		return adverbial{i - 1, i, notPresent}
	case period && s.Is(i-1, "this", "these", "the", "last", "next", "same", "every", "each"):
		return adverbial{i - 1, i, anyTense}
	case s.in(i, "month") && dayOfMonth.MatchString(s.Word(i+1)):
		return s.unlessCompared(adverbial{first, i + 1, notPresent})
	case s.in(i, "weekday"), s.in(i, "month") && (first < i && !s.Verb(i) || dayOfMonth.MatchString(s.Word(i-1))):
		return s.unlessCompared(adverbial{first, i, notPresent})
	case !s.Has(i, "CD", "NN", "NNS", "JJ", "RB"):
	case year.MatchString(s.Word(i)) && (first < i || s.Is(i-1, "the", ",")):
		return s.unlessCompared(adverbial{first, i, notPresent})
	case clockTime.MatchString(s.Word(i)), s.Is(i-1, "the") && s.Is(i-2, "on") && dayOfMonth.MatchString(s.Word(i)):
		return adverbial{i, i, anyTense}
	}
	return adverbial{}
}

// unlessCompared frees the verb from a time that is not its own: "more than
// last year", "yesterday's game".
func (s *sentence) unlessCompared(a adverbial) adverbial {
	if s.Is(a.first-1, "than", "from", "with", "to", "since", "as", "of", "for") || s.Is(a.first, "of", "from") ||
		s.Has(a.last+1, "POS") {
		a.tenses = anyTense
	}
	return a
}

// quantityStart returns the start of a phrase such as "a few days" that ends at i.
func (s *sentence) quantityStart(i int) int {
	for s.Has(i-1, "CD", "JJ", "DT") {
		i--
	}
	return max(i, 0)
}
