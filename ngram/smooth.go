package ngram

import (
	"maps"
	"math"
	"slices"
)

// Smoothing is a way to give unseen n-grams a probability.
type Smoothing string

// The smoothing methods. Kneser-Ney is not among them: it needs n-grams that
// were seen just once, and a corpus of four words has none.
const (
	WittenBell Smoothing = "witten-bell" // interpolated with the shorter history
	AddK       Smoothing = "add-k"       // Settings.K is added to every count
	Katz       Smoothing = "katz"        // back-off with Good-Turing discounts
)

// row holds a number for each word that can follow a history.
type row [End + 1]float64

// estimate smooths counts into a model that lists every word after every seen
// history, so that it needs no back-off weights: with so few words, that is
// small, and exact for every method.
func estimate(s Settings, words []Word, counts map[gram]uint64) *LM {
	seen := map[gram]row{"": {}}
	for _, g := range slices.SortedFunc(maps.Keys(counts), compareGrams) {
		for n := float64(counts[g]); g != ""; g = g[1:] {
			r := seen[g.history()]
			r[g.last()] += n
			seen[g.history()] = r
		}
	}
	var uniform row
	for _, w := range words {
		uniform[w] = 1 / float64(len(words))
	}
	discounts := goodTuring(seen)
	probabilities := map[gram]row{}
	entries := map[gram]entry{gram("").then(Begin): {p: logZero}, gram("").then(other): {p: logZero}}
	for _, history := range slices.SortedFunc(maps.Keys(seen), compareGrams) {
		lower := uniform
		if history != "" {
			lower = probabilities[history[1:]]
		}
		var p row
		switch s.Smoothing {
		case AddK:
			p = interpolate(seen[history], s.K*float64(len(words)), uniform)
		case Katz:
			p = katz(seen[history], discounts[len(history)], lower)
		default:
			p = interpolate(seen[history], max(seen[history].types(), 1), lower)
		}
		probabilities[history] = p
		for _, w := range words {
			entries[history.then(w)] = entry{p: min(max(math.Log10(p[w]), logZero), 0)}
		}
	}
	return compile(s.Order, entries)
}

func (r row) sum() (sum float64) {
	for _, x := range r {
		sum += x
	}
	return sum
}

func (r row) types() (n float64) {
	for _, x := range r {
		n += min(x, 1)
	}
	return n
}

// interpolate adds to the counts a mass that is spread as the prior is. Witten
// and Bell's mass is the number of different words seen.
func interpolate(counts row, mass float64, prior row) (p row) {
	total := counts.sum() + mass
	for w := range p {
		p[w] = (counts[w] + float64(mass*prior[w])) / total // no fused multiply-add: the same bits on all machines
	}
	return p
}

// maxDiscounted is Katz's k: higher counts are taken as they are.
const maxDiscounted = 5

// discount holds the share of each low count that is given to unseen words.
type discount [maxDiscounted + 1]float64

// goodTuring returns Katz's (1987) discounts for each length of history. Where
// counts of counts are too few to give one between 0 and 1, there is none.
func goodTuring(seen map[gram]row) (discounts [MaxOrder]discount) {
	var countsOfCounts [MaxOrder][maxDiscounted + 2]float64
	for history, counts := range seen {
		for _, c := range counts {
			if c <= maxDiscounted+1 {
				countsOfCounts[len(history)][int(c)]++
			}
		}
	}
	for i, n := range countsOfCounts {
		common := (maxDiscounted + 1) * n[maxDiscounted+1] / n[1]
		for c := 1; c <= maxDiscounted && common < 1; c++ {
			ratio := float64(c+1) * n[c+1] / (float64(c) * n[c])
			if kept := (ratio - common) / (1 - common); kept > 0 && kept < 1 {
				discounts[i][c] = 1 - kept
			}
		}
	}
	return discounts
}

// katz shares what the discounts free among the unseen words, in proportion to
// their probabilities after the shorter history. If they free nothing, the
// unseen words share one extra count, as in SRILM. If there are no unseen
// words, nothing is discounted.
func katz(counts row, d discount, lower row) row {
	for w, c := range counts {
		if c > 0 {
			lower[w] = 0
		}
	}
	unseen := lower.sum()
	if unseen == 0 {
		return interpolate(counts, 0, lower)
	}
	freed := 0.0
	for w, c := range counts {
		lower[w] /= unseen
		if c <= maxDiscounted {
			cut := float64(c * d[int(c)])
			counts[w], freed = c-cut, freed+cut
		}
	}
	if freed == 0 {
		freed = 1
	}
	return interpolate(counts, freed, lower)
}
