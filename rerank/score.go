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

func (r *run) newWorker() func(input) (*Sentence, error) {
	// Cn takes time, and the built-in weights use it only where the extractor finds it anyway.
	use := r.Features &^ (r.unasked & features.SetOf(features.Cn))
	s := &scorer{run: r, extractor: features.NewExtractor(r.Models, use)}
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
		columns: sc.Features &^ sc.unasked, Unscored: list.Unscored, bytes: cost(list),
	}
	s.Document = list.Document
	if sc.Docs != nil {
		s.Document = sc.Docs[list.Index]
	}
	if source == nil || source.Tenses == nil {
		s.Features &^= sc.unasked & sourceFeatures
	}
	err := sc.restoreTotals(list)
	if err != nil {
		return nil, err
	}
	s.Candidates, err = sc.extractor.Candidates(list, source, sc.list.Name())
	if err != nil {
		return nil, err
	}
	if sc.Variants && !s.Missing {
		s.Candidates = sc.extractor.AddVariants(s.Candidates, source)
	}

	s.Base = make([]float64, len(s.Candidates))
	for k := range s.Candidates {
		s.Base[k], err = sc.baseOf(&s.Candidates[k].Hypothesis)
		if err != nil {
			return nil, err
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

// baseOf returns a hypothesis's score without the tense features.
func (sc *scorer) baseOf(h *nbest.Hypothesis) (float64, error) {
	if sc.dot == nil {
		return h.Total, nil
	}
	sum, err := sc.dot.of(h)
	if err != nil {
		return 0, fileio.Errorf(sc.list.Name(), h.Line, "%w", err)
	}
	return sum, nil
}

// restoreTotals gives a list that was reranked before the decoder's own totals again.
func (sc *scorer) restoreTotals(list nbest.List) (err error) {
	if sc.base == nil || sc.base == sc.Weights {
		return nil
	}
	for k := 0; k < len(list.Hypotheses) && err == nil; k++ {
		h := &list.Hypotheses[k]
		h.Total, err = sc.baseOf(h)
	}
	return err
}
