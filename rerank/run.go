package rerank

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"

	"golang.org/x/sync/semaphore"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/internal/parallel"
	"tenserank/metric"
	"tenserank/nbest"
	"tenserank/rerank/internal/search"
)

// readAhead bounds the bytes of the lists that wait for a core.
const readAhead = 32 << 20

// run is one pass over a list: one goroutine reads, all cores score, and the
// caller's goroutine searches and emits.
type run struct {
	Config
	list   *nbest.Reader
	emit   func(*Sentence) error
	budget *semaphore.Weighted

	ahead []nbest.List // read by newRun, and not yet by next
	read  int

	chain    search.Chain
	searcher *search.Searcher
	waiting  []*Sentence
	unit     float64 // what multiplies the weights: the last spread that was not 0, or 1
	state    int     // of the chain, after the last sentence emitted
}

// newRun checks the configuration, and names bare weights after the first line.
func newRun(list *nbest.Reader, config Config, refs metric.TestSet) (*run, error) {
	r := &run{Config: config, list: list, budget: semaphore.NewWeighted(readAhead)}
	for _, needs := range []struct {
		feature features.Feature
		missing bool
	}{{features.Fs, r.Models.Intra == nil}, {features.Fstar, r.Models.IntraMain == nil}, {features.Fm, r.Models.Inter == nil}} {
		if r.Features.Has(needs.feature) && needs.missing {
			return nil, fmt.Errorf("the feature %s has no model", needs.feature)
		}
	}
	r.Expect = slices.Clone(r.Expect)
	atLeast := func(field, what string, n int) { r.Expect = append(r.Expect, Count{field, what, n, n}) }
	if r.Docs != nil {
		atLeast("Config.Docs", "document ids", len(r.Docs))
	}
	if r.Sources != nil {
		atLeast("Config.Sources", "sentences", len(r.Sources))
	}
	for _, ref := range refs.References {
		atLeast("TestSet.References", "references", len(ref))
	}
	for r.Weights != nil && r.Weights.columns != nil {
		next, err := list.Next()
		if err != nil {
			return nil, err
		}
		if r.ahead = append(r.ahead, next); len(next.Hypotheses) > 0 {
			if r.Weights, err = r.Weights.bind(&next.Hypotheses[0], r.Features); err != nil {
				return nil, err
			}
		}
	}
	r.chain = search.NewChain(&r.Models, r.Features)
	r.searcher = search.New(r.chain, r.Search == Greedy)
	return r, nil
}

// absolute returns a feature's weight, or 0 if there is none that is absolute.
func (r *run) absolute(f features.Feature) float64 {
	if r.Weights == nil || r.Weights.Relative {
		return 0
	}
	return r.Weights.Tense[f]
}

func (r *run) each(emit func(*Sentence) error) error {
	r.emit = emit
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	if err := parallel.Ordered(r.Jobs, func() (nbest.List, error) { return r.next(ctx) }, r.newWorker, r.take); err != nil {
		return err
	}
	if err := r.checkCount(r.read, false); err != nil {
		return err
	}
	return r.flush(r.searcher.EndDocument(nil))
}

func (r *run) nextList() (list nbest.List, err error) {
	if len(r.ahead) > 0 {
		list, r.ahead = r.ahead[0], r.ahead[1:]
	} else if list, err = r.list.Next(); err != nil {
		return list, err
	}
	r.read++
	return list, nil
}

func (r *run) next(ctx context.Context) (nbest.List, error) {
	list, err := r.nextList()
	if err != nil {
		return list, err
	}
	if r.checkCount(r.read, true) != nil {
		for err == nil { // count the rest, for the message
			_, err = r.nextList()
		}
		if err == io.EOF {
			err = r.checkCount(r.read, true)
		}
		return list, err
	}
	return list, r.budget.Acquire(ctx, min(int64(list.Bytes()), readAhead))
}

// checkCount compares the number of sentences read, so far or in all, with the
// other inputs.
func (r *run) checkCount(sentences int, soFar bool) error {
	for _, c := range r.Expect {
		if sentences > c.Sentences || !soFar && sentences < c.Sentences-c.Blank {
			return fileio.Errorf(c.File, 0, "%d %s, but %s has %d sentences, so sentence %d is the first that differs; want one for each sentence",
				c.Sentences, c.What, r.list.Name(), sentences, min(sentences, c.Sentences)+1)
		}
	}
	return nil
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
	r.unit = cmp.Or(s.spread, r.unit, 1)
	for f := range r.Features.All() {
		s.Weights[f] = r.unit * r.Weights.Tense[f]
	}
	for k := range s.Candidates {
		c := &s.Candidates[k]
		o.Offer(k, c.Verbs.Main(), s.Base[k]-s.Base[0]+weigh(&s.Weights, &c.Values))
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
		s.Choice = choice
		r.state = row.Next[s.Chosen().Verbs.Main()]
		if err := r.emit(s); err != nil {
			return err
		}
	}
	return nil
}
