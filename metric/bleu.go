package metric

import "math"

// BLEUStats are the counts from which BLEU follows, in the order of Moses'
// scores.dat: the matched and all n-grams of the hypothesis for n = 1 to 4, then
// the length of the closest reference. Those of a text are the sum of its
// sentences'.
type BLEUStats [2*bleuOrder + 1]int32

// Stats compares the words of a hypothesis with the references.
func (r *Reference) Stats(hyp []string) BLEUStats {
	var s BLEUStats
	r.match(hyp, bleuOrder, func(n int, _ int32) { s[2*n]++ })
	for n := range bleuOrder {
		s[2*n+1] = int32(max(0, len(hyp)-n))
	}
	s[2*bleuOrder] = int32(r.closest(len(hyp)))
	return s
}

// Add adds other to s.
func (s *BLEUStats) Add(other BLEUStats) {
	for i := range s {
		s[i] += other[i]
	}
}

// Sub takes other from s.
func (s *BLEUStats) Sub(other BLEUStats) {
	for i := range s {
		s[i] -= other[i]
	}
}

// Score returns BLEU (Papineni et al. 2002), from 0 to 100. As in sacreBLEU, the
// k-th order without a match counts 1/2^k matches; in Moses it makes BLEU 0.
func (s BLEUStats) Score() float64 {
	unigramMatches, longestNGrams := s[0], s[2*bleuOrder-1]
	if unigramMatches == 0 || longestNGrams == 0 {
		return 0
	}
	product, smoothed := 1.0, 1.0
	for n := range bleuOrder {
		matches := float64(s[2*n])
		if matches == 0 {
			smoothed /= 2
			matches = smoothed
		}
		product *= matches / float64(s[2*n+1])
	}
	score := 100 * math.Sqrt(math.Sqrt(product))
	hypWords, refWords := s[1], s[2*bleuOrder]
	if hypWords < refWords { // the brevity penalty
		score *= math.Exp(1 - float64(refWords)/float64(hypWords))
	}
	return score
}
