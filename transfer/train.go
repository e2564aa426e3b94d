package transfer

import (
	"errors"

	"tenserank/internal/alignment"
	"tenserank/nbest"
	"tenserank/tense"
	"tenserank/transfer/internal/loglinear"
)

// SourceTrainer collects the pairs of a parallel corpus, in the corpus's order.
// The zero value is ready for use.
type SourceTrainer struct {
	// Thorough trains for several times as long, for a slightly better model.
	Thorough bool
	// Progress, if not nil, is told the share of Train's work that is done. Any goroutine may call it.
	Progress func(share float64)

	corpus loglinear.Corpus
}

// SourcePair is a sentence and its translation.
type SourcePair struct {
	// Source and English hold whatever stands between the spaces of each side.
	Source, English []string
	// Verbs are the tense verbs of English.
	Verbs tense.Sequence
	// Links is the word alignment. If most pairs have none, the trainer finds its own.
	Links []nbest.Link
	// Weight says how much the pair counts, up to 100. 0 stands for 1.
	Weight float64
	// StartsDocument says that the pairs before it are not its context.
	StartsDocument bool
}

const maxPairWeight = 100

// AddPair adds a pair. Links outside the sentence are passed over.
func (t *SourceTrainer) AddPair(p SourcePair) {
	pair := loglinear.Pair{Source: p.Source, English: p.English, Verbs: p.Verbs, Weight: 1, StartsDocument: p.StartsDocument}
	if p.Weight > 0 {
		pair.Weight = min(p.Weight, maxPairWeight)
	}
	if len(p.Links) > 0 {
		pair.Links = make([][]int, len(p.Verbs))
		for k, v := range p.Verbs {
			pair.Links[k] = alignment.SourceOf(v.Pos, p.Links, nil)
		}
	}
	t.corpus.Add(pair)
}

// Add is AddPair without the English words. Where there are no links, AddPair learns more.
func (t *SourceTrainer) Add(source []string, verbs tense.Sequence, links []nbest.Link) {
	t.AddPair(SourcePair{Source: source, Verbs: verbs, Links: links})
}

// SourceAccuracy says how a model did on pairs that were held out from a first
// round of training, in percent of main tenses.
type SourceAccuracy struct {
	Pairs     int
	Model     float64
	Commonest float64 // of always giving the commonest tense
}

// Train fits a model on jobs cores, or all for 0, which changes nothing in it.
func (t *SourceTrainer) Train(jobs int) (*SourceModel, SourceAccuracy, error) {
	if t.corpus.Empty() {
		return nil, SourceAccuracy{}, errors.New("no sentence pairs to learn from")
	}
	model, accuracy := t.corpus.Train(loglinear.Options{Jobs: jobs, Thorough: t.Thorough, Progress: t.Progress})
	return newSourceModel(model), SourceAccuracy(accuracy), nil
}
