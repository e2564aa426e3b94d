package rerank

import (
	"errors"
	"fmt"
	"slices"

	"tenserank/metric"
	"tenserank/nbest"
	"tenserank/rerank/internal/tune"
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
	// Progress, if set, follows the search, which begins once the list is read.
	Progress TuneProgress
}

// TuneProgress is told how many steps of the search are done, first with none.
// The calls come one at a time, but from any goroutine.
type TuneProgress interface {
	Searched(done, total int)
}

// Quality is how good the choices on the tuning set are, from 0 to 100.
type Quality struct{ BLEU, Tense float64 }

// Tuned is the result of Tune.
type Tuned struct {
	Weights       *Weights
	Before, After Quality
}

// maxTuningSentences bounds the memory of tuning, which holds the whole list.
const maxTuningSentences = 500_000

// Tune finds weights for config.Features. It starts from config.Weights, or from
// the decoder's first choices, and judges every result by the document search
// of config, so the result is never worse on this list than the start. Nor is it
// worse than to change nothing, with all of config.Features at 0, which wins a
// tie. refs needs its References, Tenses and Tokenizer, for at most 500,000
// sentences.
func Tune(list *nbest.Reader, config Config, refs metric.TestSet, options TuneOptions) (Tuned, error) {
	switch {
	case len(refs.References) == 0 || len(refs.Tenses) != len(refs.References[0]):
		return Tuned{}, errors.New("tuning needs references, and a main tense for each sentence")
	case len(refs.Tenses) > maxTuningSentences:
		return Tuned{}, fmt.Errorf("the references have %d sentences, and tuning takes at most %d; a few thousand are enough",
			len(refs.Tenses), maxTuningSentences)
	case config.Weights != nil && config.Weights.Relative:
		return Tuned{}, errors.New("tuning cannot start from relative weights")
	case options.Restarts < 0 || !(options.MaxLoss >= 0):
		return Tuned{}, errors.New("the restarts and the loss of BLEU cannot be negative")
	case !slices.Contains([]Objective{"", BLEU, BLEUAndTense}, options.Objective):
		return Tuned{}, fmt.Errorf("%q is no objective; want %s or %s", options.Objective, BLEUAndTense, BLEU)
	case !slices.Contains([]Method{"", MERT, PRO}, options.Method):
		return Tuned{}, fmt.Errorf("%q is no method; want %s or %s", options.Method, MERT, PRO)
	}
	if config.Weights == nil {
		config.Weights = &Weights{}
	}
	config.tuning = true
	r, err := newRun(list, config, refs)
	if err != nil {
		return Tuned{}, err
	}
	l, err := load(r, refs, options.Retune)
	if err != nil {
		return Tuned{}, err
	}
	settings := tune.Options{
		Tense: options.Objective != BLEU, MaxLoss: options.MaxLoss,
		PRO: options.Method == PRO, Restarts: options.Restarts, Seed: options.Seed, Jobs: r.Jobs,
	}
	if options.Progress != nil {
		settings.Progress = options.Progress.Searched
	}
	best := tune.Run(&l.Set, settings)

	weights := &Weights{Features: r.Features, Decoder: r.Weights.Decoder, Scale: r.Models.Scale}
	if !best.Unchanged {
		weights.Tense, weights.more = r.Weights.Tense, r.Weights.more
	}
	if best.Weights != nil {
		l.store(weights, best.Weights)
	}
	return Tuned{weights, l.quality(l.Initial), l.quality(best.Tally)}, nil
}

func (l *loader) quality(t tune.Tally) Quality {
	return Quality{t.Stats.Score(), 100 * float64(t.Agreed) / float64(l.Len())}
}

// store puts a weight for each column into w. Weights of the decoder's features
// that have no column stay.
func (l *loader) store(w *Weights, columns []float64) {
	for i, f := range slices.Collect(w.Features.All()) {
		w.Set(f, columns[l.Decoder+i])
	}
	kept := slices.DeleteFunc(slices.Clone(w.Decoder), func(d Weight) bool { return slices.Contains(l.names, d.Name) })
	w.Decoder = append(named(l.names, columns), kept...)
}
