package metric

import (
	"math"
	"slices"
	"strings"
)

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

// ngramPool counts the n-grams of all references of a test set. They stand in
// one row, sentence by sentence, and an n-gram is known by where it starts.
type ngramPool struct {
	starts []int32            // of each sentence's references
	counts [][nistOrder]int32 // by start, then by n-1
	words  int
}

// newPool counts by sorting the starts, which takes far less memory than a map.
func newPool(sentences int, references func(sentence int) [][]string) *ngramPool {
	p, numbers := &ngramPool{}, map[string]int32{}
	var row []int32 // the words' numbers, with 0 after each reference
	for i := range sentences {
		p.starts = append(p.starts, int32(len(row)))
		for _, words := range references(i) {
			for _, word := range words {
				if numbers[word] == 0 {
					numbers[strings.Clone(word)] = int32(len(numbers) + 1)
				}
				row = append(row, numbers[word])
			}
			row = append(row, 0)
			p.words += len(words)
		}
	}
	sorted := make([]int32, len(row))
	for i := range sorted {
		sorted[i] = int32(i)
	}
	ngram := func(start int32, n int) []int32 { return row[start:min(int(start)+n, len(row))] }
	slices.SortFunc(sorted, func(a, b int32) int { return slices.Compare(ngram(a, nistOrder), ngram(b, nistOrder)) })

	p.counts = make([][nistOrder]int32, len(row))
	for n := range nistOrder {
		for rest := sorted; len(rest) > 0; {
			equal := 1
			for equal < len(rest) && slices.Equal(ngram(rest[equal], n+1), ngram(rest[0], n+1)) {
				equal++
			}
			for _, start := range rest[:equal] {
				p.counts[start][n] = int32(equal)
			}
			rest = rest[equal:]
		}
	}
	return p
}

// information returns the information of each n-gram of r, which was made of
// refs, the references of the given sentence.
func (p *ngramPool) information(sentence int, r *Reference, refs [][]string) []float64 {
	info, counts := make([]float64, r.size()), p.counts[p.starts[sentence]:]
	for _, words := range refs {
		ngrams := r.add(words) // r has them all, and does not change
		for i := range words {
			context := float64(p.words)
			for n := 0; n < nistOrder && i+n < len(words); n++ {
				count := float64(counts[i][n])
				info[ngrams[i][n]] = math.Log2(context / count)
				if n > 0 || words[i] != "0" { // to Perl, and so to mteval, "0" is no context
					context = count
				}
			}
		}
		counts = counts[len(words)+1:]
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
