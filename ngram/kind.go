package ngram

import (
	"math"
	"slices"

	"tenserank/tense"
)

// Kind guesses from the probabilities which of the three models this is:
// "intra", "intra-main" or "inter", or "" if it could be either of intra and
// inter. It is sure only of "intra-main", the one model that marks main tenses.
//
// The others differ in the length of their sequences: few sentences have more
// than six tense verbs, and most documents have more than six sentences. Also,
// UNK is a whole sequence in an intra model.
func (lm *LM) Kind() string {
	if slices.ContainsFunc(lm.Words(), Word.marked) {
		return kindNames[intraMain]
	}
	unknown := WordOf(tense.Unknown, false)
	_, afterUnknown := lm.Score(lm.Start(), unknown)
	lnEnd, _ := lm.Score(afterUnknown, End)
	unknownGoesOn := lm.order > 1 && lm.has(unknown) && math.Exp(lnEnd) < 0.5
	switch long := lm.longerThan(6); {
	case !lm.has(End):
	case long > 0.4:
		return kindNames[inter]
	case long < 0.15 && !unknownGoesOn:
		return kindNames[intra]
	}
	return ""
}

// longerThan returns the probability of a sequence of more than n tenses.
func (lm *LM) longerThan(n int) (p float64) {
	reached := make([]float64, len(lm.states)) // the probability of being in each state
	reached[lm.Start().index] = 1
	for range n + 1 {
		next := make([]float64, len(reached))
		for state, before := range reached {
			for _, step := range lm.steps[state][:tense.Count] {
				next[step.next.index] += before * math.Exp(step.lnP)
			}
		}
		reached = next
	}
	for _, share := range reached {
		p += share
	}
	return p
}
