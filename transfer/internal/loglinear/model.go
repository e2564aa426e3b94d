// Package loglinear is the learned source model: its templates, its learner and its file.
//
// The model has three log-linear stages. The first says of each unit of a sentence
// whether it gives a tense verb, and in which tense. The second scores each likely
// verb with each tense as the origin of the main verb, and adds up the verbs'
// probabilities; so it finds the main clause with no parser. The third corrects
// that by the neighbours in the document.
package loglinear

import (
	"math"
	"sync"

	"tenserank/internal/distribution"
	"tenserank/tense"
	"tenserank/transfer/internal/units"
)

// Model is a source model of format 2. It is safe for concurrent use.
type Model struct {
	// Profile describes the text that it was learned from.
	Profile     Profile
	verbs, main *table
	context     contextWeights
}

// Document predicts for the sentences of one document. It is for one goroutine.
type Document struct {
	model     *Model
	splitter  units.Splitter
	scorer    scorer
	summaries []summary
}

// released holds documents for the sake of their buffers, which take a good part of a short document's time to grow.
var released = sync.Pool{New: func() any { return new(Document) }}

// NewDocument returns an empty document.
func (m *Model) NewDocument() *Document {
	d, _ := released.Get().(*Document)
	d.model, d.summaries = m, d.summaries[:0]
	return d
}

// Release gives up a document, so that a later one can use its memory. It is optional.
func (d *Document) Release() { released.Put(d) }

// Add appends a sentence. It returns sums for each of its words, which Finish completes.
func (d *Document) Add(words []string) []distribution.Tenses {
	sentence, spans := d.splitter.Split(words)
	s := &d.scorer
	s.set(sentence)
	s.scoreVerbs(d.model.verbs)
	verbs := wordVerbs(len(words), s.scores, spans)
	d.summaries = append(d.summaries, summarise(s.scoreMain(d.model.main), s.cues))
	return verbs
}

// wordVerbs gathers the units' scores in the words from which they come. A word
// gets ln P(none of its units gives a verb), and the expected number of its verbs in each tense.
func wordVerbs(words int, scores []row, spans []units.Span) []distribution.Tenses {
	verbs := make([]distribution.Tenses, words)
	for i, r := range scores {
		verb := 1 / (1 + math.Exp(-float64(min(max(r[verbScore], -20), 20))))
		tenses := r.tenses()
		for word := spans[i].First; word <= spans[i].Last; word++ {
			v := &verbs[word]
			v[tense.Unknown] += math.Log1p(-verb)
			for t := tense.Present; t < tense.Count; t++ {
				v[t] += verb * float64(tenses[t])
			}
		}
	}
	return verbs
}

// Finish returns ln P of the main tense of sentence i among the sentences that
// have been added. It turns what Add returned for that sentence into ln P of each
// word's tense, where Unknown stands for no verb.
func (d *Document) Finish(i int, verbs []distribution.Tenses) distribution.Tenses {
	x := contextOf(d.summaries, i)
	main := d.model.context.apply(&x)
	// The neighbours move the other verbs' tenses as they move the main verb's.
	alone := contextOf(d.summaries[i:i+1], 0)
	shift := d.model.context.apply(&alone)
	for t := range shift {
		shift[t] = math.Exp(min(max(main[t]-shift[t], -5), 5))
	}
	for k := range verbs {
		v := &verbs[k]
		none := min(v[tense.Unknown], -distribution.MinVerb)
		total := 0.0
		for t := tense.Present; t < tense.Count; t++ {
			v[t] = (v[t] + distribution.MinVerb) * shift[t]
			total += v[t]
		}
		scale := -math.Expm1(none) / total
		*v = distribution.Tenses{none, math.Log(v[1] * scale), math.Log(v[2] * scale), math.Log(v[3] * scale)}
	}
	return main
}
