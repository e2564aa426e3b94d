// Package search chooses a hypothesis for each sentence of a document, where Fm
// ties each choice to those before it.
package search

import (
	"cmp"
	"math"
	"slices"

	"tenserank/tense"
)

// Options is what the search needs of a sentence. Fm sees only the main tense,
// so of each main tense only the best hypothesis can win.
type Options [tense.Count]struct {
	Score float64 // without Fm
	Index int
	Open  bool // some hypothesis has this main tense
}

// Offer considers a hypothesis. Of equal scores the first offered stays.
func (o *Options) Offer(index int, main tense.Tense, score float64) {
	if best := &o[main]; !best.Open || score > best.Score {
		best.Score, best.Index, best.Open = score, index, true
	}
}

// step is the end of the best path to one state of the chain.
type step struct {
	score  float64
	state  int
	from   int // its place in the sentence before
	choice int // the hypothesis
}

// Searcher runs the Viterbi search over a stream of sentences. It can hand out a
// choice once no later sentence can change it, which is mostly within a few
// sentences, so it need not hold a whole document.
type Searcher struct {
	chain  Chain
	greedy bool

	last    []step // the paths so far, earliest hypotheses first
	steps   []step // those of all undecided sentences
	starts  []int  // where each undecided sentence begins in steps
	place   []int  // of each state in the sentence under way, from 1
	checkAt int    // look for decided sentences when this many are waiting
}

// New returns a searcher at the start of a document. A greedy one decides each
// sentence at once, as the paper does.
func New(c Chain, greedy bool) *Searcher {
	return &Searcher{chain: c, greedy: greedy, last: []step{{}}, place: make([]int, len(c))}
}

// Add takes the next sentence and its weight of Fm. Greedy search appends its choice.
// Among paths of equal score, the one with the earlier hypothesis at the first
// difference wins: paths are kept and extended in that order.
func (s *Searcher) Add(o *Options, weight float64, choices []int) []int {
	order := [tense.Count]int{0, 1, 2, 3}
	slices.SortFunc(order[:], func(a, b int) int { return o[a].Index - o[b].Index })
	start := len(s.steps)
	for from, path := range s.last {
		row := &s.chain[path.state]
		for _, t := range order {
			if !o[t].Open {
				continue
			}
			gain := o[t].Score + float64(weight*row.Value[t])
			next := step{score: path.score + gain, state: row.Next[t], from: from, choice: o[t].Index}
			if at := s.place[next.state]; at == 0 {
				s.steps = append(s.steps, next)
				s.place[next.state] = len(s.steps)
			} else if next.score > s.steps[at-1].score {
				s.steps[at-1] = next
			}
		}
	}
	paths := s.steps[start:]
	slices.SortFunc(paths, func(a, b step) int { return cmp.Or(a.from-b.from, a.choice-b.choice) })
	best := paths[bestOf(paths)]
	for i := range paths {
		s.place[paths[i].state] = 0
		paths[i].score -= best.score // keeps the sums small, and so exact
	}
	if s.greedy {
		s.steps, s.last = s.steps[:0], append(s.last[:0], step{state: best.state})
		return append(choices, best.choice)
	}
	s.starts, s.last = append(s.starts, start), append(s.last[:0], paths...)
	return choices
}

func bestOf(paths []step) int {
	best, top := 0, math.Inf(-1)
	for i, p := range paths {
		if p.score > top {
			best, top = i, p.score
		}
	}
	return best
}

// Settle appends the choices on which all live paths agree.
func (s *Searcher) Settle(choices []int) []int {
	if len(s.starts) < s.checkAt {
		return choices
	}
	defer func() { s.checkAt = 2 * len(s.starts) }() // so the checks take linear time in all
	live := make([]int, len(s.last))
	for i := range live {
		live[i] = i
	}
	for n := len(s.starts); n > 0; n-- {
		live = slices.Compact(live)
		if len(live) == 1 {
			return s.decide(n, live[0], choices)
		}
		for i, at := range live {
			live[i] = s.steps[s.starts[n-1]+at].from
		}
	}
	return choices
}

// decide hands out the first n waiting sentences, along the path that ends at
// the given place of the last of them.
func (s *Searcher) decide(n, at int, choices []int) []int {
	first := len(choices)
	for i := n - 1; i >= 0; i-- {
		st := s.steps[s.starts[i]+at]
		choices, at = append(choices, st.choice), st.from
	}
	slices.Reverse(choices[first:])
	cut := len(s.steps)
	if n < len(s.starts) {
		cut = s.starts[n]
	}
	s.steps, s.starts = slices.Delete(s.steps, 0, cut), slices.Delete(s.starts, 0, n)
	for i := range s.starts {
		s.starts[i] -= cut
	}
	return choices
}

// EndDocument appends all remaining choices and forgets the history.
func (s *Searcher) EndDocument(choices []int) []int {
	choices = s.decide(len(s.starts), bestOf(s.last), choices)
	s.last, s.checkAt = append(s.last[:0], step{}), 0
	return choices
}
