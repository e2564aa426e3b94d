package metric

import "math"

// nistStats are the sums from which NIST follows. They add up like BLEUStats.
type nistStats struct {
	info     [nistOrder]float64 // of the matched n-grams, in bits
	total    [nistOrder]int
	refWords float64 // the mean over the references
}

func (s *nistStats) add(other nistStats) {
	for n := range nistOrder {
		s.info[n] += other.info[n]
		s.total[n] += other.total[n]
	}
	s.refWords += other.refWords
}

// score returns NIST (Doddington 2002) as mteval-v13a.pl computes it.
func (s nistStats) score() float64 {
	sum := 0.0
	for n := range nistOrder {
		sum += s.info[n] / float64(max(1, s.total[n]))
	}
	if words := float64(s.total[0]); words < s.refWords {
		// The penalty is ½ at two thirds of the references' length.
		x := math.Log(words/s.refWords) / math.Log(1.5)
		sum *= math.Exp2(-x * x)
	}
	return sum
}

// ngramPool counts the n-grams of all references of a test set.
type ngramPool struct {
	trie
	counts []int32
	words  int
}

func (p *ngramPool) count(words []string) {
	ngrams := p.add(words)
	p.counts = append(p.counts, make([]int32, p.size()-len(p.counts))...)
	for _, starting := range ngrams {
		for _, ngram := range starting {
			p.counts[ngram]++
		}
	}
	p.words += len(words)
}

// information returns the information of each n-gram of r, whose references
// these are. They have been counted, so neither trie changes.
func (p *ngramPool) information(r *Reference, refs [][]string) []float64 {
	info := make([]float64, r.size())
	for _, words := range refs {
		own, pooled := r.add(words), p.add(words)
		for i := range words {
			context := float64(p.words)
			for n := 0; n < nistOrder && i+n < len(words); n++ {
				count := float64(p.counts[pooled[i][n]])
				info[own[i][n]] = math.Log2(context / count)
				if n > 0 || words[i] != "0" { // to Perl, and so to mteval, "0" is no context
					context = count
				}
			}
		}
	}
	return info
}

func (r *Reference) nistStats(hyp []string, info []float64) nistStats {
	var s nistStats
	r.match(hyp, nistOrder, func(n int, ngram int32) { s.info[n] += info[ngram] })
	for n := range nistOrder {
		s.total[n] = max(0, len(hyp)-n)
	}
	for _, length := range r.lengths {
		s.refWords += float64(length) / float64(len(r.lengths))
	}
	return s
}
