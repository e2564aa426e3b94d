package rerank

import (
	"tenserank/features"
	"tenserank/internal/fileio"
)

// scorer does all that can be done for a sentence without its neighbours. It is
// for one goroutine.
type scorer struct {
	*run
	extractor *features.Extractor
	dot       *dot // nil where the decoder's total counts
	totals    []float64
}

func (r *run) newWorker() func(input) (*Sentence, error) {
	s := &scorer{run: r, extractor: features.NewExtractor(r.Models, r.Features&^r.unasked|r.Features&sourceFeatures)}
	if r.base != nil {
		s.dot = newDot(r.base)
	}
	return s.score
}

func (sc *scorer) score(in input) (*Sentence, error) {
	list, source := in.list, in.source
	s := &Sentence{
		ID: list.ID, Index: list.Index, NewDocument: in.newDocument, Missing: len(list.Hypotheses) == 0,
		Features: sc.Features, Decoder: sc.Decoder, Source: source,
		columns: sc.Features &^ sc.unasked, unscored: list.Unscored, bytes: cost(list),
	}
	if source == nil || source.Tenses == nil {
		s.Features &^= sc.unasked & sourceFeatures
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
	if sc.Weights != nil && sc.Weights.Relative && list.Unscored {
		s.spread = 1
	} else if sc.Weights != nil && sc.Weights.Relative {
		sc.totals = append(sc.totals[:0], s.Base[:len(list.Hypotheses)]...)
		s.spread = spread(sc.totals)
	}
	return s, nil
}
