package metric

import "slices"

// The longest n-grams that BLEU and NIST compare.
const (
	bleuOrder = 4
	nistOrder = 5
)

// trie numbers n-grams from 1. A word's number is that of its unigram.
type trie struct {
	words map[string]int32
	edges map[uint64]int32 // from an n-gram and a word to the longer n-gram
}

func newTrie() trie { return trie{map[string]int32{}, map[uint64]int32{}} }

func edge(ngram, word int32) uint64 { return uint64(ngram)<<32 | uint64(word) }

// size is one more than the highest number.
func (t trie) size() int { return 1 + len(t.words) + len(t.edges) }

// add returns, for each position, the numbers of the n-grams that start there,
// with 0 for those that would pass the end.
func (t trie) add(words []string) [][nistOrder]int32 {
	ngrams := make([][nistOrder]int32, len(words))
	for i := len(words) - 1; i >= 0; i-- {
		if t.words[words[i]] == 0 {
			t.words[words[i]] = int32(t.size())
		}
		ngrams[i][0] = t.words[words[i]]
		for n := 1; n < nistOrder && i+n < len(words); n++ {
			e := edge(ngrams[i][n-1], ngrams[i+n][0])
			if t.edges[e] == 0 {
				t.edges[e] = int32(t.size())
			}
			ngrams[i][n] = t.edges[e]
		}
	}
	return ngrams
}

// Reference holds the reference translations of one sentence. It is safe for
// concurrent use.
type Reference struct {
	trie
	limit   []int32 // for each n-gram, its highest count in any one reference
	lengths []int   // ascending
}

// NewReference takes the words of each reference translation of a sentence.
func NewReference(refs ...[]string) *Reference {
	r := &Reference{trie: newTrie()}
	for _, words := range refs {
		ngrams := r.add(words)
		counts := make([]int32, r.size())
		for _, starting := range ngrams {
			for _, ngram := range starting {
				counts[ngram]++
			}
		}
		for ngram, limit := range r.limit {
			counts[ngram] = max(counts[ngram], limit)
		}
		r.limit, r.lengths = counts, append(r.lengths, len(words))
	}
	slices.Sort(r.lengths)
	return r
}

// match calls found for each n-gram of hyp that a reference has, up to its
// limit. It passes n-1 and the n-gram's number.
func (r *Reference) match(hyp []string, order int, found func(n int, ngram int32)) {
	var (
		stack [512]int32       // spares most sentences an allocation
		open  [nistOrder]int32 // the n-grams that end at the word before
	)
	left := append(stack[:0], r.limit...)
	for _, text := range hyp {
		word := r.words[text]
		for n := order - 1; n >= 0; n-- {
			switch {
			case n == 0:
				open[n] = word
			case word == 0 || open[n-1] == 0:
				open[n] = 0
			default:
				open[n] = r.edges[edge(open[n-1], word)]
			}
			if ngram := open[n]; ngram != 0 && left[ngram] > 0 {
				left[ngram]--
				found(n, ngram)
			}
		}
	}
}

// closest returns the reference length nearest to n, the shorter on a tie.
func (r *Reference) closest(n int) int {
	best := 0
	for i, length := range r.lengths {
		if i == 0 || length-n < n-best {
			best = length
		}
	}
	return best
}
