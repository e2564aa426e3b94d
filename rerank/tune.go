package rerank

import (
	"cmp"
	"errors"
	"slices"

	"tenserank/features"
	"tenserank/metric"
	"tenserank/nbest"
)

// Objective is what tuning maximises.
type Objective string

// The objectives. The zero value counts as BLEUAndTense.
const (
	BLEU Objective = "bleu"
	// BLEUAndTense is the best tense agreement within a given loss of BLEU.
	BLEUAndTense Objective = "bleu+tense"
)

// Method is a way to search for weights.
type Method string

// The methods. The zero value counts as MERT.
const (
	MERT Method = "mert"
	PRO  Method = "pro"
)

// TuneOptions are the settings of Tune.
type TuneOptions struct {
	Objective Objective
	Method    Method
	// MaxLoss is how far BLEUAndTense lets BLEU fall below the start's, in
	// points out of 100.
	MaxLoss float64
	// Retune tunes the decoder's features too. Otherwise its score stays fixed.
	Retune bool
	// Restarts is the number of random starting points of MERT.
	Restarts int
	Seed     uint64
}

// Quality is how good the choices on the tuning set are, from 0 to 100.
type Quality struct{ BLEU, Tense float64 }

// Tuned is the result of Tune.
type Tuned struct {
	Weights       *Weights
	Before, After Quality
}

// Tune finds weights for config.Features. It starts from config.Weights, or from
// the decoder's first choices, and judges every result by the document search
// of config, so the result is never worse on this list than the start. refs
// needs its References, Tenses and Tokenizer.
func Tune(list *nbest.Reader, config Config, refs metric.TestSet, options TuneOptions) (Tuned, error) {
	switch {
	case len(refs.References) == 0 || len(refs.Tenses) != len(refs.References[0]):
		return Tuned{}, errors.New("tuning needs references, and a main tense for each sentence")
	case config.Weights != nil && config.Weights.Relative:
		return Tuned{}, errors.New("tuning cannot start from relative weights")
	case options.Restarts < 0 || !(options.MaxLoss >= 0):
		return Tuned{}, errors.New("the restarts and the loss of BLEU cannot be negative")
	}
	if config.Weights == nil {
		config.Weights = &Weights{}
	}
	r, err := newRun(list, config, refs)
	if err != nil {
		return Tuned{}, err
	}
	p, err := load(r, refs, options.Retune)
	if err != nil {
		return Tuned{}, err
	}

	weights := &Weights{Features: r.Features, Tense: r.Weights.Tense, Decoder: r.Weights.Decoder, Scale: cmp.Or(r.Models.Scale, features.Log)}
	winner, best := p.tune(options, r.Jobs)
	if winner != nil {
		p.store(weights, winner)
	}
	return Tuned{weights, p.quality(p.first), p.quality(best)}, nil
}

// tune returns a weight for each column, or nil if none beat the start.
func (p *pool) tune(options TuneOptions, jobs int) (winner []float64, best tally) {
	objective, method := p.objective(options), p.mert
	if options.Method == PRO {
		method = p.pro
	}
	p.signed, best = options.Objective != BLEU, p.first
	for _, summit := range method(objective, options, jobs) {
		if at := p.newPoint(summit); objective(at.tally) > objective(best) {
			best, winner = at.tally, summit
		}
	}
	return winner, best
}

// objective ranks tallies. For BLEUAndTense, BLEU breaks ties of agreement, and
// below the floor it alone counts, which leads a climb back up to the floor.
func (p *pool) objective(options TuneOptions) func(tally) float64 {
	if options.Objective == BLEU {
		return func(t tally) float64 { return t.stats.Score() }
	}
	floor := p.first.stats.Score() - options.MaxLoss
	return func(t tally) float64 {
		bleu := t.stats.Score()
		if bleu < floor {
			return bleu - floor
		}
		return float64(t.agreed) + bleu/101
	}
}

func (p *pool) quality(t tally) Quality {
	return Quality{t.stats.Score(), 100 * float64(t.agreed) / float64(len(p.newDoc))}
}

// store puts a weight for each column into w. Weights of the decoder's features
// that have no column stay.
func (p *pool) store(w *Weights, columns []float64) {
	for i, f := range p.tense {
		w.Tense[f] = columns[len(p.decoder)+i]
	}
	kept := slices.DeleteFunc(slices.Clone(w.Decoder), func(d Weight) bool { return slices.Contains(p.decoder, d.Name) })
	w.Decoder = append(named(p.decoder, columns), kept...)
}
