package transfer

import (
	"tenserank/tense"
	"tenserank/transfer/internal/german"
	"tenserank/verb"
)

var (
	newsPresent = ruling{name: "news-present", reason: "present", relations: atSpeech, tense: tense.Present}
	newsPast    = ruling{name: "news-past", reason: "past", relations: beforeSpeech, tense: tense.Past}
	newsPerfect = ruling{name: "news-perfect", reason: "perfect with no past time", relations: perfectNow, tense: tense.Present, aspect: verb.Perfect}
)

func decideNews(c *german.Clause, parent ruling) ruling {
	_, specific := c.Scope(german.Frequency | german.Ambiguous)
	limitative := firstAdverbial(specific, isLimitative)
	switch {
	case c.Past && c.Mood == german.Subjunctive, c.Future, c.Past && c.Perfect:
		r, _ := decideComposed(c)
		return r
	case c.Past:
		return newsPast
	case c.Perfect:
		if a := firstAdverbial(specific, func(a *german.Adverbial) bool { return !a.Class.Has(german.Present | german.Recent) }); a != nil && limitative == nil {
			return butt8.by(a)
		}
		return newsPerfect
	case limitative != nil:
		return schiehlen4.by(limitative)
	}
	if a := firstAdverbial(specific, func(a *german.Adverbial) bool { return a.Times() == german.Future }); a != nil && !c.Class.Has(german.Immune) {
		return schiehlen5.by(a)
	}
	return newsPresent
}
