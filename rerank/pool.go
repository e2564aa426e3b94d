package rerank

import (
	"cmp"
	"math"
	"slices"

	"tenserank/features"
	"tenserank/internal/parallel"
	"tenserank/metric"
	"tenserank/rerank/internal/search"
	"tenserank/tense"
)

// pool is a tuning set reduced to numbers. The slices that are not marked
// otherwise have an entry for each hypothesis.
type pool struct {
	starts []int  // of each sentence's hypotheses, and then the end
	newDoc []bool // for each sentence

	main   []tense.Tense // as Fm sees it
	agrees []bool        // with the reference's main tense
	stats  []metric.BLEUStats
	base   []float64 // the part of the score that is not tuned

	// The tuned features: the decoder's, if any, then the tense features.
	// Fm's column is nil, since its values depend on the choices.
	columns [][]float64
	sorted  [][]int32 // for each column, each sentence's hypotheses by rising value
	decoder []string  // the names of the decoder's columns
	tense   []features.Feature
	fm      int // Fm's column, or -1

	chain  search.Chain
	search Search
	unit   float64   // the typical spread of a sentence's scores
	start  []float64 // the starting weight of each column
	signed bool      // the tense weights must have the signs that their meaning asks for
	first  tally     // the quality of the choices under the starting weights
}

// sortColumns does once the sorting that every line search along a column needs.
func (p *pool) sortColumns(jobs int) {
	p.sorted = make([][]int32, len(p.columns))
	parallel.For(jobs, len(p.columns), func() func(int) {
		return func(d int) {
			column := p.columns[d]
			order := make([]int32, len(column))
			for i := range order {
				order[i] = int32(i)
			}
			for s := 0; column != nil && s < len(p.newDoc); s++ {
				slices.SortFunc(order[p.starts[s]:p.starts[s+1]], func(a, b int32) int {
					return cmp.Or(cmp.Compare(column[a], column[b]), int(a-b))
				})
			}
			p.sorted[d] = order
		}
	})
}

// bounds returns the range of a column's weight. A likelier tense is never
// worse, and an edit never a merit in itself; the other sign only fits noise.
func (p *pool) bounds(d int) (low, high float64) {
	switch i := d - len(p.decoder); {
	case !p.signed || i < 0:
		return math.Inf(-1), math.Inf(1)
	case p.tense[i] == features.Edits:
		return math.Inf(-1), 0
	}
	return 0, math.Inf(1)
}

// tally is the additive statistics of a choice for each sentence.
type tally struct {
	stats  metric.BLEUStats
	agreed int
}

// count adds a hypothesis to a tally, or with sign -1 takes it out.
func (p *pool) count(t *tally, hypothesis, sign int) {
	stats := &p.stats[hypothesis]
	for i := range stats {
		t.stats[i] += int32(sign) * stats[i]
	}
	if p.agrees[hypothesis] {
		t.agreed += sign
	}
}

// point is a setting of the weights and what the document search makes of it.
type point struct {
	weights []float64
	scores  []float64 // of each hypothesis, without Fm
	choices []int     // a hypothesis for each sentence
	tally
}

func (p *pool) newPoint(weights []float64) *point {
	at := &point{weights: slices.Clone(weights), scores: slices.Clone(p.base)}
	for d, column := range p.columns {
		for i, v := range column {
			at.scores[i] += float64(weights[d] * v)
		}
	}
	p.choose(at)
	return at
}

// move sets to to from with one weight changed.
func (p *pool) move(to, from *point, d int, weight float64) {
	to.weights, to.scores = append(to.weights[:0], from.weights...), append(to.scores[:0], from.scores...)
	to.weights[d] = weight
	change, scores := weight-from.weights[d], to.scores[:len(p.columns[d])]
	for i, v := range p.columns[d] {
		scores[i] += float64(change * v)
	}
	p.choose(to)
}

func (p *pool) fmWeight(at *point) float64 {
	if p.fm < 0 {
		return 0
	}
	return at.weights[p.fm]
}

func (p *pool) options(at *point, sentence int) (o search.Options) {
	for i := p.starts[sentence]; i < p.starts[sentence+1]; i++ {
		o.Offer(i, p.main[i], at.scores[i])
	}
	return o
}

// choose runs the real search.
func (p *pool) choose(at *point) {
	searcher := search.New(p.chain, p.search == Greedy)
	at.choices, at.tally = at.choices[:0], tally{}
	for s, newDoc := range p.newDoc {
		if newDoc {
			at.choices = searcher.EndDocument(at.choices)
		}
		o := p.options(at, s)
		at.choices = searcher.Add(&o, p.fmWeight(at), at.choices)
	}
	at.choices = searcher.EndDocument(at.choices)
	for _, i := range at.choices {
		p.count(&at.tally, i, +1)
	}
}

// context returns, for each sentence and main tense, what Fm would give the
// document if that sentence alone changed its choice, up to a constant. Greedy
// search does not see the effect on later sentences.
func (p *pool) context(at *point, dst [][tense.Count]float64) [][tense.Count]float64 {
	dst = append(dst[:0], make([][tense.Count]float64, len(p.newDoc))...)
	state := 0
	for s := 0; p.fm >= 0 && s < len(p.newDoc); s++ {
		if p.newDoc[s] {
			state = 0
		}
		row := &p.chain[state]
		state = row.Next[p.main[at.choices[s]]]
		dst[s] = row.Value
		for t := 0; p.search != Greedy && t < tense.Count; t++ {
			changed, kept := row.Next[t], state
			for later := s + 1; changed != kept && later < len(p.newDoc) && !p.newDoc[later]; later++ {
				main := p.main[at.choices[later]]
				dst[s][t] += p.chain[changed].Value[main] - p.chain[kept].Value[main]
				changed, kept = p.chain[changed].Next[main], p.chain[kept].Next[main]
			}
		}
	}
	return dst
}
