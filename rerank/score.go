package rerank

import (
	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/nbest"
)

// scorer does all that can be done for a sentence without its neighbours. It is
// for one goroutine.
type scorer struct {
	*run
	extractor *features.Extractor
	dot       *dot // nil where the decoder's total counts
	totals    []float64
}

func (r *run) newWorker() func(nbest.List) (*Sentence, error) {
	s := &scorer{run: r, extractor: features.NewExtractor(r.Models, r.Features)}
	if r.base != nil {
		s.dot = newDot(r.base)
	}
	return s.score
}

func (sc *scorer) score(list nbest.List) (*Sentence, error) {
	i := list.Index
	s := &Sentence{
		ID: list.ID, Index: i, Missing: len(list.Hypotheses) == 0, Features: sc.Features,
		NewDocument: i == 0 || sc.Docs != nil && sc.Docs[i] != sc.Docs[i-1],
		bytes:       cost(list),
	}
	var source *features.Source
	if sc.Sources != nil {
		source = &sc.Sources[i]
	}
	var err error
	if s.Candidates, err = sc.extractor.Candidates(list, source, sc.list.Name()); err != nil {
		return nil, err
	}
	if sc.Variants && !s.Missing {
		s.Candidates = sc.extractor.AddVariants(s.Candidates, source)
	}

	s.Base = make([]float64, len(s.Candidates))
	for k := range s.Candidates {
		c := &s.Candidates[k]
		s.Base[k] = c.Total
		if sc.dot != nil {
			if s.Base[k], err = sc.dot.of(&c.Hypothesis); err != nil {
				return nil, fileio.Errorf(sc.list.Name(), c.Line, "%w", err)
			}
		}
	}
	if sc.Weights != nil && sc.Weights.Relative {
		sc.totals = append(sc.totals[:0], s.Base[:len(list.Hypotheses)]...)
		s.spread = spread(sc.totals)
	}
	return s, nil
}
