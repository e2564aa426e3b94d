// Package linker finds the source unit that each English verb translates.
//
// It is IBM Model 2 (Brown et al. 1993) for verbs alone. Since a unit may give a
// word that is no verb, its translation probabilities are its expected counts
// over its number of occurrences, and sum to less than 1.
package linker

import (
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

// Rounds is how often the corpus must be passed to Count.
const Rounds = len(discounts)

// discounts are taken from each expected count after each round, so that a rare
// unit does not explain the verbs of its own sentence.
var discounts = [...]float32{0.03, 0.15, 0.4}

const (
	places         = 10
	smoothing      = 30   // added to a key's occurrences
	minOccurrences = 6    // of a key that may be linked, unless the corpus is tiny
	unlinked       = 0.02 // the score of giving a verb no unit
	minShare       = 0.25 // the least probability of a link that is returned
)

// Linker holds the model. Its tables are indexed by hash.
type Linker struct {
	occurrences []float32
	cells       []cell // for each pair of a source key and an English word
	discount    float32
	round       int
	sentences   float32
	// The distortion is by main or other verb, the verb's place and the unit's place.
	distortion, linked, offered [2][places][places]float32

	keys           []uint32
	scales, scores []float32
}

// cell has the expected count from the last round, and that being summed in this one.
type cell struct{ count, next float32 }

// New returns a linker for a corpus of so many units.
func New(size int) *Linker {
	cells := min(max(4*size, 1<<12), 1<<22)
	return &Linker{occurrences: make([]float32, cells/4), cells: make([]cell, cells)}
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
			scale = 1 / (occurrences + smoothing)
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
		if score > 0 && l.round > 0 {
			score *= max(l.cell(key, word).count-l.discount, 0) * distortion[int(float32(k)*step)]
		} else if score > 0 {
			score = 1
		}
		l.scores = append(l.scores, score)
		total += score
	}
	for k := range l.scores {
		l.scores[k] /= total
	}
}

// See counts a sentence's keys. The corpus must be passed to it before the first round.
func (l *Linker) See(sentence []units.Unit) {
	l.load(sentence)
	l.sentences++
	for _, key := range l.keys {
		l.occurrences[slot(key, len(l.occurrences))]++
	}
}

// Count adds a sentence pair's expected counts.
func (l *Linker) Count(sentence []units.Unit, verbs []Verb) {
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

// EndRound takes the counts as the new model.
func (l *Linker) EndRound() {
	for i, c := range l.cells {
		l.cells[i] = cell{count: c.next}
	}
	for r := range l.distortion {
		for from := range places {
			for to := range places {
				l.distortion[r][from][to] = (l.linked[r][from][to] + 1) / (l.offered[r][from][to] + 1)
			}
		}
	}
	clear(l.linked[:])
	clear(l.offered[:])
	l.discount = discounts[l.round]
	l.round++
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
