package features

import (
	"math"
	"slices"

	"tenserank/internal/words"
	"tenserank/metric"
	"tenserank/tense"
)

const (
	consensusOrder = 4
	hashFactor     = 0x9e3779b97f4a7c15
)

// consensus holds the n-gram counts of a list's hypotheses, summed. Comparing
// each with the mean of those, and not with every other, takes linear time
// (DeNero, Chiang and Knight 2009). The counts are whole numbers, so the order
// of the hypotheses changes nothing.
type consensus struct {
	numbers     []ngramNumber // an open-addressed hash table, at most a quarter full; its length is a power of two
	counts      []int32       // of each n-gram in all hypotheses
	own         []int32       // and in the one that is being scored
	ngrams      []int32       // of all hypotheses in turn; see add
	ends        []int         // of each hypothesis in ngrams
	size, words int           // the hypotheses that were counted, and their words
}

// ngramNumber is the number of the n-gram with a hash, or 0 in an empty slot.
type ngramNumber struct {
	hash   uint64
	number int32
}

// reset counts the n-grams of a list.
func (c *consensus) reset(list []Candidate) {
	if c.numbers == nil {
		c.numbers = make([]ngramNumber, 1<<10)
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
		hash := words.Hash([]byte(word))
		for n := consensusOrder - 1; n > 0; n-- {
			hashes[n] = hashes[n-1]*hashFactor + hash
		}
		hashes[0] = hash
		for n, hash := range hashes {
			var number int32
			if n <= i {
				number = c.numberOf(hash)
			}
			c.ngrams = append(c.ngrams, number)
		}
	}
	c.ends = append(c.ends, len(c.ngrams))
	return len(c.ends) - 2
}

// numberOf returns the number of an n-gram, which is the next free one if it is new.
func (c *consensus) numberOf(hash uint64) int32 {
	slot := c.find(hash)
	if slot.number != 0 {
		return slot.number
	}
	number := int32(len(c.counts))
	*slot, c.counts = ngramNumber{hash, number}, append(c.counts, 0)
	if old := c.numbers; 4*len(c.counts) > len(old) {
		c.numbers = make([]ngramNumber, 2*len(old))
		for _, entry := range old {
			if entry.number != 0 {
				*c.find(entry.hash) = entry
			}
		}
	}
	return number
}

// find returns the slot that has a hash, or else the empty one where it belongs.
func (c *consensus) find(hash uint64) *ngramNumber {
	for i := hash * hashFactor >> 32; ; i++ {
		if slot := &c.numbers[i&uint64(len(c.numbers)-1)]; slot.hash == hash || slot.number == 0 {
			return slot
		}
	}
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
