package loglinear

import (
	"math"

	"tenserank/tense"
	"tenserank/transfer/internal/units"
)

// Settings of the learner, chosen on the development sets.
const (
	damping     = 0.1  // keeps AdaGrad's first steps short
	dropout     = 0.3  // the share of features hidden from each example
	stopDropout = 0.15 // the share of final stops that are hidden
	guidance    = 0.5  // how far the links are trusted to find the main verb
	negligible  = 0.01 // a gradient that is not worth a step
	negatives   = 0.35 // the share of the units without a verb that are learned from
	finalPace   = 0.1  // the share of the learning rates that is left at the end
)

var (
	verbRates = rates{window: 0.13, clause: 0.035, sentence: 0.012}
	mainRates = rates{window: 0.035, clause: 0.021, sentence: 0.01}
)

// rates are AdaGrad's learning rates for the features of each level.
type rates struct{ window, clause, sentence float32 }

// adaGrad is a table of weights, each beside the sum of its squared gradients.
type adaGrad []struct{ weights, squares row }

func (a adaGrad) sum(features []uint32) row {
	var s0, s1, s2, s3 float32
	for _, f := range features {
		w := &a[slot(f, len(a))].weights
		s0, s1, s2, s3 = s0+w[0], s1+w[1], s2+w[2], s3+w[3]
	}
	return row{s0, s1, s2, s3}
}

// step moves the features' weights along a gradient.
func (a adaGrad) step(features []uint32, gradient row, rate float32) {
	for t, g := range gradient {
		if abs(g) < negligible {
			continue
		}
		square, move := g*g, rate*g
		for _, f := range features {
			cell := &a[slot(f, len(a))]
			cell.squares[t] += square
			cell.weights[t] += move / float32(math.Sqrt(float64(cell.squares[t]+damping)))
		}
	}
}

func abs(x float32) float32 { return math.Float32frombits(math.Float32bits(x) &^ (1 << 31)) }

// learner fits one table.
type learner struct {
	table adaGrad
	scorer
	gradients []row
	noise     uint32  // the state of a linear congruential generator
	weight    float32 // of the pair
	pace      float32 // the share of the learning rates that is left
}

func nextNoise(noise uint32) uint32 { return noise*1664525 + 1013904223 }

// below returns the value under which the noise stays with the probability p.
func below(p float64) uint32 { return uint32(p * (1 << 32)) }

// drop hides some features of a group.
func (l *learner) drop(g *group) {
	features, kept := l.of(*g), 0
	noise, limit := l.noise, below(dropout)
	for _, f := range features {
		noise = nextNoise(noise)
		features[kept] = f
		if noise >= limit {
			kept++
		}
	}
	l.noise, g.end = noise, g.start+kept
}

// dropStop hides the final stop of some sentences. In the corpora a line without one
// is mostly a title, but people who chat leave it out of whole sentences too.
func (l *learner) dropStop(sentence []units.Unit) []units.Unit {
	l.noise = nextNoise(l.noise)
	last := len(sentence) - 1
	if last > 0 && sentence[last].Class == units.Stop && l.noise < below(stopDropout) {
		return sentence[:last]
	}
	return sentence
}

// scoreWithDropout scores the chosen units by some of their features.
func (l *learner) scoreWithDropout(cued bool) {
	l.extract(cued)
	l.drop(&l.whole)
	for k := range l.windows {
		l.drop(&l.windows[k])
	}
	for k := range l.contexts {
		l.drop(&l.contexts[k])
	}
	l.score(l.table)
}

// learnVerbs learns of each unit whether it is linked to a tense verb, and if
// so, that verb's tense. The units of one verb share the weight of an example.
func (l *learner) learnVerbs(p *pair) {
	l.chosen = l.chosen[:0]
	for i := range l.units {
		l.noise = nextNoise(l.noise)
		if l.noise < below(negatives) || p.linksTo(i) {
			l.chosen = append(l.chosen, i)
		}
	}
	l.scoreWithDropout(false)
	l.gradients = l.gradients[:0]
	var whole row
	for k, unit := range l.chosen {
		var g row
		for i := range p.verbs {
			if v := &p.verbs[i]; v.linksTo(unit) {
				g.add(errorOf(l.scores[k].tenses(), v.tense).times(1 / float32(v.count)))
				g[verbScore] = 1
			}
		}
		whole.add(g)
		// The odds among the chosen units are higher than among all.
		g[verbScore] -= 1 / (1 + negatives*exp(-l.scores[k][verbScore]))
		l.gradients = append(l.gradients, g)
	}
	whole[verbScore] = 0
	l.step(whole, verbRates)
}

// errorOf returns the gradient of ln P(want) by the scores.
func errorOf(probabilities row, want tense.Tense) row {
	g := probabilities.times(-1)
	g[want]++
	return g
}

// learnMain learns from the main tense. Its credit goes partly to the units linked
// to the main verb, and partly to wherever the model already looks, since links
// are often wrong.
func (l *learner) learnMain(p *pair) {
	l.cues = p.cues.unpack(l.cues, len(l.units))
	l.chosen = l.addCues(l.cues, l.chosen[:0])
	l.scoreWithDropout(true)
	main, verb := l.joint(), p.mainVerb()
	var linked float32
	for k, unit := range l.chosen {
		if verb.linksTo(unit) {
			linked += l.scores[k][verb.tense]
		}
	}
	const tiny = 1e-20
	trust := float32(guidance)
	if linked < tiny {
		trust = 0
	}
	l.gradients = l.gradients[:0]
	for k, unit := range l.chosen {
		var g row
		share := l.scores[k][verb.tense]
		g[verb.tense] = (1 - trust) * share / max(main[verb.tense], tiny)
		if trust > 0 && verb.linksTo(unit) {
			g[verb.tense] += trust * share / linked
		}
		for t := tense.Present; t < tense.Count; t++ {
			g[t] -= l.scores[k][t]
			g[verbScore] += g[t]
		}
		l.gradients = append(l.gradients, g)
	}
	l.step(errorOf(main, verb.tense), mainRates)
}

// step applies each unit's gradient to its window and its clause, and whole to the sentence's features.
func (l *learner) step(whole row, r rates) {
	var clause row
	for k, unit := range l.chosen {
		l.table.step(l.of(l.windows[k]), l.gradients[k].times(l.weight), l.pace*r.window)
		clause.add(l.gradients[k])
		number := l.clauseOf[unit]
		if k+1 == len(l.chosen) || l.clauseOf[l.chosen[k+1]] != number {
			l.table.step(l.of(l.contexts[number]), clause.times(l.weight), l.pace*r.clause)
			clause = row{}
		}
	}
	l.table.step(l.of(l.whole), whole.times(l.weight), l.pace*r.sentence)
}
