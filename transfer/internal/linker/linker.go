// Package linker finds the source unit that each English verb translates.
//
// It is IBM Model 2 for verbs alone. Since a unit may give a
// word that is no verb, its translation probabilities are its expected counts
// over its number of occurrences, and sum to less than 1.
package linker

import (
	"math"

	"tenserank/transfer/internal/units"
)

// Verb is a tense verb of a translation.
type Verb struct {
	// Words holds hashes of the tense verb and, if that is an auxiliary, of the verb that it governs; else 0.
	Words [2]uint32
	// Place is its position in the sentence, in tenths.
	Place uint8
	Main  bool
}

// Corpus returns a sentence pair by its number. The slices are valid until its next call.
type Corpus func(pair int) ([]units.Unit, []Verb)

// discounts are taken from each expected count after each round of EM, so that a
// rare unit does not explain the verbs of its own sentence.
var discounts = [...]float32{0.03, 0.15, 0.4, 0.4}

const (
	places         = 10
	minOccurrences = 6 // of a key that may be linked, unless the corpus is tiny

	// The numbers of pairs that are enough to learn the word order, and the verbs that matter.
	orderPairs, lexiconPairs = 15_000, 100_000

	smoothing  = 300   // added to a key's occurrences, unless the corpus is small
	unlinked   = 0.003 // the score of giving a verb no unit
	minShare   = 0.25  // the least probability of a link that is returned
	sharpening = 1.5   // the power to which the first run's distortion is raised
)

// Linker holds the model. Its tables are indexed by hash. It is for one goroutine.
type Linker struct {
	occurrences []float32
	cells       []cell // for each pair of a source key and an English word
	discount    float32
	smoothing   float32
	sentences   float32
	distortion  byPlace
	// linked sums the links' probabilities in this round, and offered what they would be in a random order.
	linked, offered byPlace

	keys           []uint32
	scales, scores []float32
}

// cell has the expected count from the last round, and that being summed in this one.
type cell struct{ count, next float32 }

// byPlace has a number for a main or other verb, the verb's place and a unit's place.
type byPlace [2][places][places]float32

// Train fits a linker to a corpus of so many pairs.
//
// EM ends far from the best model if it starts with no idea of the word order. So a
// first run on part of the corpus learns the order, and a second starts from that.
func Train(pairs int, corpus Corpus) *Linker {
	var order byPlace
	order.update(func(_, _, _ int) float32 { return 1 })
	first := train(pairs, corpus, orderPairs, order)
	// The first run's links are unsure, which makes its distortion too flat.
	order.update(func(role, from, to int) float32 {
		return float32(math.Pow(float64(first.distortion[role][from][to]), sharpening))
	})
	return train(pairs, corpus, lexiconPairs, order)
}

func (b *byPlace) update(value func(role, from, to int) float32) {
	for role := range b {
		for from := range places {
			for to := range places {
				b[role][from][to] = value(role, from, to)
			}
		}
	}
}

// train runs EM on at most limit pairs.
func train(pairs int, corpus Corpus, limit int, distortion byPlace) *Linker {
	stride := 1 + pairs/limit
	cells := min(max(128*pairs/stride, 1<<14), 1<<23)
	l := &Linker{occurrences: make([]float32, cells/4), cells: make([]cell, cells), distortion: distortion}
	for i := 0; i < pairs; i += stride {
		sentence, _ := corpus(i)
		l.see(sentence)
	}
	l.smoothing = min(smoothing, 1+l.sentences/100)
	for _, discount := range discounts {
		for i := 0; i < pairs; i += stride {
			l.count(corpus(i))
		}
		l.endRound()
		l.discount = discount
	}
	return l
}

func slot(hash uint32, size int) int { return int(uint64(hash) * uint64(size) >> 32) }

// load gives each unit two keys: its form, and its stem or the bigram that it begins.
func (l *Linker) load(sentence []units.Unit) {
	l.keys, l.scales = l.keys[:0], l.scales[:0]
	for i, u := range sentence {
		second := units.Mix(u.Start5, 0)
		if u.Class.IsCharacter() && i+1 < len(sentence) {
			second = units.Mix(u.Form, sentence[i+1].Form)
		}
		l.keys = append(l.keys, u.Form, second)
	}
	for k, key := range l.keys {
		var scale float32
		occurrences := l.occurrences[slot(key, len(l.occurrences))]
		if occurrences >= min(minOccurrences, l.sentences/1000) && sentence[k/2].Class.IsLetters() {
			scale = 1 / (occurrences + l.smoothing)
		}
		l.scales = append(l.scales, scale)
	}
}

func (l *Linker) cell(key, word uint32) *cell {
	return &l.cells[slot(units.Mix(key, word), len(l.cells))]
}

func role(v Verb) int {
	if v.Main {
		return 1
	}
	return 0
}

// posterior sets l.scores to the probability that each key gives the word.
func (l *Linker) posterior(v Verb, word uint32) {
	l.scores = l.scores[:0]
	total := float32(unlinked)
	distortion := &l.distortion[role(v)][v.Place]
	step := places / float32(len(l.keys))
	for k, key := range l.keys {
		score := l.scales[k]
		switch prior := distortion[int(float32(k)*step)]; {
		case score == 0:
		case l.discount == 0: // the first round
			score = prior
		default:
			score *= max(l.cell(key, word).count-l.discount, 0) * prior
		}
		l.scores = append(l.scores, score)
		total += score
	}
	for k := range l.scores {
		l.scores[k] /= total
	}
}

// see counts a sentence's keys.
func (l *Linker) see(sentence []units.Unit) {
	l.load(sentence)
	l.sentences++
	for _, key := range l.keys {
		l.occurrences[slot(key, len(l.occurrences))]++
	}
}

// count adds a sentence pair's expected counts.
func (l *Linker) count(sentence []units.Unit, verbs []Verb) {
	l.load(sentence)
	step := places / float32(len(l.keys))
	for _, v := range verbs {
		linked, offered := &l.linked[role(v)][v.Place], &l.offered[role(v)][v.Place]
		for _, word := range v.Words {
			if word == 0 {
				continue
			}
			l.posterior(v, word)
			for k, p := range l.scores {
				place := int(float32(k) * step)
				offered[place] += step / places
				if p > 0 {
					l.cell(l.keys[k], word).next += p
					linked[place] += p
				}
			}
		}
	}
}

// endRound takes the counts as the new model.
func (l *Linker) endRound() {
	for i, c := range l.cells {
		l.cells[i] = cell{count: c.next}
	}
	l.distortion.update(func(role, from, to int) float32 {
		return (l.linked[role][from][to] + 1) / (l.offered[role][from][to] + 1)
	})
	l.linked, l.offered = byPlace{}, byPlace{}
}

// Links appends the likeliest unit for each of the verb's words that has one.
func (l *Linker) Links(sentence []units.Unit, v Verb, dst []int) []int {
	l.load(sentence)
	for _, word := range v.Words {
		if word == 0 {
			continue
		}
		l.posterior(v, word)
		best, share := -1, float32(minShare)
		for i := range sentence {
			if p := l.scores[2*i] + l.scores[2*i+1]; p > share {
				best, share = i, p
			}
		}
		if best >= 0 && (len(dst) == 0 || dst[len(dst)-1] != best) {
			dst = append(dst, best)
		}
	}
	return dst
}

// Work returns about how many pairs Train asks for.
func Work(pairs int) int {
	return (1 + len(discounts)) * (pairs/(1+pairs/orderPairs) + pairs/(1+pairs/lexiconPairs))
}
