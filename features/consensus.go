package features

import (
	"math"
	"slices"

	"tenserank/metric"
	"tenserank/tense"
)

const consensusOrder = 4

// consensus holds the n-gram counts of a list's hypotheses, summed. Comparing
// each with the mean of those, and not with every other, takes linear time
// (DeNero, Chiang and Knight 2009). The counts are whole numbers, so the order
// of the hypotheses changes nothing.
type consensus struct {
	numbers     map[uint64]int32 // of the n-grams, by their hashes
	counts      []int32          // of each n-gram in all hypotheses
	own         []int32          // and in the one that is being scored
	ngrams      []int32          // of all hypotheses in turn; see add
	ends        []int            // of each hypothesis in ngrams
	size, words int              // the hypotheses that were counted, and their words
}

// reset counts the n-grams of a list.
func (c *consensus) reset(list []Candidate) {
	if c.numbers == nil {
		c.numbers = map[uint64]int32{}
	}
	clear(c.numbers)
	c.counts, c.ngrams, c.ends = append(c.counts[:0], 0), c.ngrams[:0], append(c.ends[:0], 0)
	for i := range list {
		c.add(list[i].Text)
	}
	for _, ngram := range c.ngrams {
		c.counts[ngram]++
	}
	c.size, c.words = len(list), len(c.ngrams)/consensusOrder
}

// add numbers the n-grams of a text, and returns its place. For each word it
// appends those of each order that end there, or 0 where there are too few words.
func (c *consensus) add(text string) int {
	var hashes [consensusOrder]uint64
	for i, word := range (metric.Tokenizer{}).Split(text) {
		hash := hashOf(word)
		for n := consensusOrder - 1; n > 0; n-- {
			hashes[n] = hashes[n-1]*0x9e3779b97f4a7c15 + hash
		}
		hashes[0] = hash
		for n, hash := range hashes {
			number := c.numbers[hash]
			if n > i {
				number = 0
			} else if number == 0 {
				number = int32(len(c.counts))
				c.numbers[hash], c.counts = number, append(c.counts, 0)
			}
			c.ngrams = append(c.ngrams, number)
		}
	}
	c.ends = append(c.ends, len(c.ngrams))
	return len(c.ends) - 2
}

// hashOf is 64-bit FNV-1a.
func hashOf(word string) uint64 {
	hash := uint64(14695981039346656037)
	for i := range len(word) {
		hash = (hash ^ uint64(word[i])) * 1099511628211
	}
	return hash
}

// cn is Cn: the BLEU, from 0 to 1, of the text at a place against the mean
// n-gram counts and the mean length of the list.
func (c *consensus) cn(place int) float64 {
	ngrams := c.ngrams[c.ends[place]:c.ends[place+1]]
	words := len(ngrams) / consensusOrder
	if words == 0 {
		return 0
	}
	c.own = slices.Grow(c.own[:0], len(c.counts))[:len(c.counts)]
	var matches [consensusOrder]int // times the size of the list
	for i, ngram := range ngrams {
		if ngram != 0 {
			left := int(c.counts[ngram]) - c.size*int(c.own[ngram])
			matches[i%consensusOrder] += min(max(left, 0), c.size)
			c.own[ngram]++
		}
	}
	for _, ngram := range ngrams {
		c.own[ngram] = 0
	}
	product := 1.0
	for n, matched := range matches { // with one added to each count, for short sentences
		product *= (float64(matched)/float64(c.size) + 1) / float64(max(words-n, 0)+1)
	}
	brevity := min(0, 1-float64(c.words)/float64(c.size*words))
	return math.Sqrt(math.Sqrt(product)) * math.Exp(brevity)
}

// votes counts the main tenses of a list's hypotheses.
type votes [tense.Count]int

// ct is Ct: the logarithm of the share of the list that has a main tense. A
// tense that none has counts as half a hypothesis.
func (v *votes) ct(main tense.Tense) float64 {
	all := v[0] + v[1] + v[2] + v[3]
	return math.Log(max(float64(v[main]), 0.5) / float64(max(all, 1)))
}
