// Package rerank chooses one hypothesis for each sentence of a document, by the
// decoder's score and the tense features, and tunes the weights of that choice.
package rerank

import (
	"tenserank/features"
	"tenserank/metric"
	"tenserank/nbest"
)

// Search is a way to choose a hypothesis for each sentence of a document.
type Search string

// The searches. The zero value counts as Exact.
const (
	// Exact maximises the document's summed score.
	Exact Search = "exact"
	// Greedy is the paper's: choose, remember the main tense, go on.
	Greedy Search = "greedy"
)

// Config says what to compute for a list and how to choose.
type Config struct {
	Models   features.Models
	Features features.Set
	// Weights may be nil, which keeps the decoder's first choices.
	Weights *Weights
	Search  Search
	// Docs has a document id for each sentence; a document is a run of equal
	// ids. Without it the list is one document.
	Docs []string
	// Sources has an entry for each sentence, or is nil.
	Sources []features.Source
	// Variants adds re-inflected forms of the best hypotheses to each list whose
	// source has tenses.
	Variants bool
	// Expect lists the inputs that have an entry for each sentence. A list of
	// another length is an error.
	Expect []Count
	// Jobs is the number of goroutines, or 0 for one a core. It does not change
	// the result.
	Jobs int
}

// Count is the number of sentences in an input that goes with the list.
type Count struct {
	File      string
	What      string // in the plural, such as "references"
	Sentences int
	Blank     int // how many of the last are blank lines, and so need not count
}

// Sentence is a sentence's list and the choice from it.
type Sentence struct {
	ID, Index int // as in nbest.List
	// NewDocument says that it is the first of its document.
	NewDocument bool
	// Missing says that the list skips it. It then has one, empty, candidate.
	Missing bool
	// Candidates are in the decoder's order, and any variants follow. Their Fm
	// is given the choices for the earlier sentences.
	Candidates []features.Candidate
	// Base is each candidate's score without the tense features.
	Base []float64
	// Weights are the weights of the tense features for this sentence.
	Weights features.Vector
	// Choice is the index of the chosen candidate.
	Choice int

	spread float64 // of Base, for relative weights
	bytes  int64
}

// Score returns the score of a candidate.
func (s *Sentence) Score(candidate int) float64 {
	return s.Base[candidate] + weigh(&s.Weights, &s.Candidates[candidate].Values)
}

// Chosen returns the chosen candidate.
func (s *Sentence) Chosen() *features.Candidate { return &s.Candidates[s.Choice] }

// weigh rounds each product, so that no machine fuses it with the sum and the
// result is the same everywhere.
func weigh(weights, values *features.Vector) float64 {
	sum := 0.0
	for f, w := range weights {
		sum += float64(w * values[f])
	}
	return sum
}

// Run reads a list and calls emit for each sentence in order, as soon as its
// choice is certain: with greedy search, once its list is complete. It holds
// only the sentences that are still undecided.
func Run(list *nbest.Reader, config Config, emit func(*Sentence) error) error {
	r, err := newRun(list, config, metric.TestSet{})
	if err != nil {
		return err
	}
	return r.each(emit)
}
