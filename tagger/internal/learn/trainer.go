package main

import (
	"math/rand/v2"
	"slices"
	"strings"

	"tenserank/internal/words"
	"tenserank/tagger/internal/pos"
)

var stageSettings = [pos.Stages]settings{
	pos.Local:  {rows: 1 << 14, dropout: 0.1, rate: 0.1},
	pos.Clause: {rows: 1 << 16, dropout: 0.3, rate: 0.03},
	pos.Main:   {rows: 1 << 15, dropout: 0.3, rate: 0.02},
}

// The chances that a sentence is shown in lower case, and without its final stop.
const (
	lowerCaseChance = 0.5
	noStopChance    = 0.3
)

// trainer trains a network while the tagger runs, so that it learns from the kind of mistake that is made before it.
type trainer struct {
	stage       pos.Stage
	network     *network
	random      *rand.Rand
	example     example
	tokens      []words.Token
	activations []activation
}

// train replaces one of a model's networks. The function epoch gives the examples of a pass, given the share of the
// passes that is done.
func train(m *pos.Model, stage pos.Stage, r *rand.Rand, epochs int, epoch func(progress float32) []example) {
	n := newNetwork(&m.Networks[stage], stageSettings[stage], r)
	t := &trainer{stage: stage, network: n, random: r, activations: make([]activation, 1)}
	var scanner words.Scanner
	analyzer := pos.NewAnalyzer(m)
	analyzer.Trainer = t
	for done := range epochs {
		examples := epoch(float32(done) / float32(epochs-1))
		for seen, i := range r.Perm(len(examples)) {
			n.remaining = 1 - (float32(done)+float32(seen)/float32(len(examples)))/float32(epochs)
			t.example, t.tokens = examples[i], scanner.Scan(t.write(examples[i]))
			analyzer.Load(t.tokens)
			switch stage {
			case pos.Local:
				analyzer.TagLocally()
			case pos.Clause:
				analyzer.TagVerbs()
			case pos.Main:
				analyzer.TagVerbs()
				analyzer.Main()
			}
		}
	}
	n.store()
}

// write returns a sentence in one of the ways in which it may be written.
func (t *trainer) write(e example) string {
	if e[len(e)-1].tag == pos.Stop && t.random.Float64() < noStopChance {
		e = e[:len(e)-1]
	}
	text := e.text(t.random.IntN(2) == 0)
	if t.random.Float64() < lowerCaseChance {
		return strings.ToLower(text)
	}
	return text
}

// answer returns the right class of a token.
func (t *trainer) answer(i int) pos.Tag {
	e, w := t.example, t.tokens[i].Word
	class := e[w].tag.Class()
	switch {
	case i > 0 && t.tokens[i-1].Word == w:
		return pos.None
	case w > 1 && e[w-1].joins && (i == 0 || t.tokens[i-1].Word < w-1) && !class.Finite():
		// A whole compound before a noun is an adjective.
		if w+1 < len(e) && (e[w+1].tag.Noun() || e[w+1].tag == pos.JJ) {
			return pos.None
		}
	}
	return class
}

// Classify minimises the cross-entropy of a token's class.
func (t *trainer) Classify(stage pos.Stage, token int, features []uint32, scores *pos.Scores) bool {
	n, a := t.network, &t.activations[0]
	if stage != t.stage {
		return false
	}

	n.forward(a, features)
	for class, logit := range a.logits {
		scores[class] = int32(logit * pos.ScoreScale)
	}
	gradient := a.logits
	softmax(gradient[:])
	gradient[t.answer(token)]--
	n.backward(a, &gradient)
	return true
}

// Rank minimises the cross-entropy of the main verb. The last choice is to have none.
func (t *trainer) Rank(tokens []int, features []uint32) {
	n, main := t.network, t.example.main()
	right := len(tokens)
	if main >= 0 {
		right = slices.IndexFunc(tokens, func(i int) bool { return t.tokens[i].Word == main })
	}
	if right < 0 {
		return // the main verb was not found
	}
	for len(t.activations) < len(tokens) {
		t.activations = append(t.activations, activation{})
	}
	gradient, width := make([]float32, len(tokens)+1), len(features)/len(tokens)
	for i := range tokens {
		n.forward(&t.activations[i], features[i*width:][:width])
		gradient[i] = t.activations[i].logits[0]
	}
	softmax(gradient)
	gradient[right]--
	for i := range tokens {
		n.backward(&t.activations[i], &logits{gradient[i]})
	}
}
