package search

import (
	"tenserank/features"
	"tenserank/tense"
)

// Chain is Fm as a table, with a state for each history that the model tells
// apart. State 0 is the start of a document.
type Chain []State

// State gives, for each main tense, its value of Fm and the state that follows.
type State struct {
	Value [tense.Count]float64
	Next  [tense.Count]int
}

// NewChain tabulates Fm. If Fm is not in use, the chain has one state.
func NewChain(models *features.Models, use features.Set) Chain {
	if !use.Has(features.Fm) {
		return Chain{{}}
	}
	histories := []features.History{{}}
	numbers := map[features.History]int{{}: 0}
	var chain Chain
	for len(chain) < len(histories) {
		var state State
		for t := range tense.Tense(tense.Count) {
			value, next := models.Fm(histories[len(chain)], t)
			if _, seen := numbers[next]; !seen {
				numbers[next] = len(histories)
				histories = append(histories, next)
			}
			state.Value[t], state.Next[t] = value, numbers[next]
		}
		chain = append(chain, state)
	}
	return chain
}
