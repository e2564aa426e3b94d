package rerank

import (
	"cmp"
	"context"
	"io"

	"tenserank/features"
	"tenserank/internal/parallel"
	"tenserank/metric"
	"tenserank/nbest"
	"tenserank/rerank/internal/search"
)

// run is one pass over a list: one goroutine reads, all cores score, and the
// caller's goroutine searches and emits.
type run struct {
	Config
	*feed
	emit func(*Sentence) error
	// base weighs the decoder's features where their sum takes the place of the total.
	base *Weights

	sources sourceQueue

	linker   features.Linker
	chain    search.Chain
	searcher *search.Searcher
	waiting  []*Sentence
	unit     float64 // what multiplies relative weights: the last spread that was not 0, or 1
	state    int     // of the chain, after the last sentence emitted
}

// newRun resolves the configuration, in part by the first lines of the list.
func newRun(list *nbest.Reader, config Config, refs metric.TestSet) (*run, error) {
	feed := newFeed(list)
	feed.expect(config, refs)
	first := feed.firstHypothesis(config.Search != Greedy || config.Weights != nil && config.Weights.columns != nil)
	if first == nil && feed.err != nil && feed.err != io.EOF {
		return nil, feed.err
	}
	config, err := config.resolveFor(list, feed.peek(0))
	if err != nil {
		return nil, err
	}
	r := &run{Config: config, feed: feed}
	r.expect(config, refs) // which now has the sources of any parses
	if first != nil {
		r.Weights, err = r.Weights.bind(first, r.Features)
		if err != nil {
			return nil, err
		}
	}
	r.advise()
	r.base = r.baseWeights(first)
	r.chain = search.NewChain(&r.Models, r.Features)
	r.searcher = search.New(r.chain, r.Search == Greedy)
	return r, nil
}

// absolute returns a feature's weight, or 0 if there is none that is absolute.
func (r *run) absolute(f features.Feature) float64 {
	if r.Weights == nil || r.Weights.Relative {
		return 0
	}
	return r.Weights.Of(f)
}

func (r *run) each(emit func(*Sentence) error) error {
	r.emit = emit
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	next := func() (input, error) { return r.nextInput(ctx) }
	if err := parallel.Ordered(r.Jobs, next, r.newWorker, r.take); err != nil {
		return err
	}
	for _, warning := range r.list.Warnings() {
		r.notef("warning: %s", warning)
	}
	if note := r.linker.Note(r.list.Name()); note != "" {
		r.notef("%s", note)
	}
	return r.flush(r.searcher.EndDocument(nil))
}

// take gives a scored sentence to the search.
func (r *run) take(s *Sentence) error {
	r.budget.Release(s.bytes)
	var choices []int
	if s.NewDocument {
		choices = r.searcher.EndDocument(choices)
	}
	r.waiting = append(r.waiting, s)
	o := r.weighCandidates(s)
	return r.flush(r.searcher.Settle(r.searcher.Add(&o, s.Weights[features.Fm], choices)))
}

// weighCandidates sets the sentence's weights and returns what the search may
// choose from: without weights, only the decoder's first choice.
func (r *run) weighCandidates(s *Sentence) (o search.Options) {
	if r.Weights == nil {
		o.Offer(0, s.Candidates[0].Verbs.Main(), 0)
		return o
	}
	weights := r.Weights
	if r.builtin {
		weights = builtinFor(s, r.Models.Scale)
	}
	r.unit = cmp.Or(s.spread, r.unit, 1)
	for f := range s.Features.All() {
		s.weights.Set(f, r.unit*weights.Of(f))
		if r.unasked.Has(f) && weights.Of(f) == 0 {
			s.Features &^= features.SetOf(f)
		}
	}
	s.Weights = s.weights.Tense
	for k := range s.Candidates {
		c := &s.Candidates[k]
		o.Offer(k, c.Verbs.Main(), s.Base[k]-s.Base[0]+s.weigh(c))
	}
	return o
}

// flush fills in Fm for the sentences that are decided, and emits them.
func (r *run) flush(choices []int) error {
	for _, choice := range choices {
		s := r.waiting[0]
		r.waiting[0], r.waiting = nil, r.waiting[1:]
		if s.NewDocument {
			r.state = 0
		}
		row := &r.chain[r.state]
		for i := range s.Candidates {
			c := &s.Candidates[i]
			c.Values[features.Fm] = row.Value[c.Verbs.Main()]
		}
		s.Choice, s.chain, s.state = choice, r.chain, r.state
		r.state = row.Next[s.Chosen().Verbs.Main()]
		if r.Watch != nil {
			r.Watch(s)
		}
		if err := r.emit(s); err != nil {
			return err
		}
	}
	return nil
}
