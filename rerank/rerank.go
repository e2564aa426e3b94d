// Package rerank chooses one hypothesis for each sentence of a document, by the
// decoder's score and the tense features, and tunes the weights of that choice.
//
// [Choose] does that for candidates in memory, and [Run] for a list of any
// length. Both take a [Config], whose zero value needs no set-up.
package rerank

import (
	"tenserank/metric"
	"tenserank/nbest"
)

// Choose returns the best candidate of each sentence. Unlike Run, it takes the
// built-in weights if config has none.
func Choose(sentences []nbest.Candidates, config Config) ([]string, error) {
	if config.Weights == nil {
		config.Weights = Builtin(0, "")
	}
	var best []string
	err := Run(nbest.FromCandidates(sentences), config, func(s *Sentence) error {
		best = append(best, s.Chosen().Text)
		return nil
	})
	return best, err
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
