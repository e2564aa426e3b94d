package main

import (
	"math/rand/v2"
	"slices"
	"strings"
	"sync"

	"tenserank/internal/words"
	"tenserank/tagger/internal/pos"
)

const (
	margin  = 40 // by which the right answer must lead
	dropout = 70 // the chance, in 256, that a feature is hidden
	scale   = 3  // what weights are multiplied by before they are rounded
)

// trainer trains both learned stages while they run, so that each learns from
// the kind of mistake that is made before it.
type trainer struct {
	verb, main perceptron
	random     *rand.Rand
	analyzer   *pos.Analyzer
	scanner    words.Scanner
	example    example
	tokens     []words.Token
	keep       mask
	rows       []uint32
}

// train fills the tables of a model with the mean of several independent runs,
// which depends less on chance than any one of them.
func train(m *pos.Model, runs, epochs int, epoch func(*rand.Rand) []example) {
	var verb, main []*perceptron
	var done sync.WaitGroup
	for run := range runs {
		t := &trainer{random: rand.New(rand.NewPCG(1, uint64(run))), analyzer: pos.NewAnalyzer(m)}
		t.analyzer.Trainer = t
		verb, main = append(verb, &t.verb), append(main, &t.main)
		done.Go(func() {
			for range epochs {
				examples := epoch(t.random)
				for _, i := range t.random.Perm(len(examples)) {
					t.learn(examples[i])
				}
			}
		})
	}
	done.Wait()
	for row := range m.Verb {
		for class := range pos.Classes {
			m.Verb[row][class] = average(verb, row, class)
		}
		m.Main[row] = average(main, row, 0)
	}
}

// learn trains on a sentence in one of the ways in which it may be written.
func (t *trainer) learn(e example) {
	text := e.text(t.random.IntN(2) == 0)
	if t.random.IntN(2) == 0 {
		text = strings.ToLower(text)
	}
	t.example, t.tokens = e, t.scanner.Scan(text)
	t.analyzer.Load(t.tokens)
	t.analyzer.TagVerbs()
	t.analyzer.Main()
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

func (t *trainer) Class(i int, features []uint32) pos.Tag {
	t.keep.draw(t.random)
	t.rows = rows(t.rows[:0], features, 0, &t.keep)
	scores, right := t.verb.score(t.rows), t.answer(i)
	guess := pos.Tag(slices.Index(scores[:], slices.Max(scores[:])))
	for class := range pos.Tag(pos.Classes) {
		// A mistake that changes the tense sequence costs more.
		if class != right {
			scores[class] += margin / 2
			if class.Finite() || right.Finite() {
				scores[class] += margin / 2
			}
		}
	}
	t.verb.steps++
	if wrong := pos.Tag(slices.Index(scores[:], slices.Max(scores[:]))); wrong != right {
		t.verb.update(t.rows, right, 1)
		t.verb.update(t.rows, wrong, -1)
	}
	return guess
}

func (t *trainer) Main(tokens []int, features []uint32) int {
	main, width := t.example.main(), len(features)/len(tokens)
	tokens = append(tokens, -1)
	right := slices.IndexFunc(tokens, func(i int) bool {
		return i < 0 && main < 0 || i >= 0 && t.tokens[i].Word == main
	})
	if right < 0 {
		return -1
	}
	t.keep.draw(t.random)
	option := func(n int) []uint32 {
		if tokens[n] < 0 {
			t.rows = rows(t.rows[:0], features[:width], width, &t.keep)
		} else {
			t.rows = rows(t.rows[:0], features[n*width:][:width], 0, &t.keep)
		}
		return t.rows
	}
	wrong, top := right, t.main.score(option(right))[0]
	for n := range tokens {
		if score := t.main.score(option(n))[0] + margin; n != right && score > top {
			wrong, top = n, score
		}
	}
	t.main.steps++
	if wrong != right {
		t.main.update(option(right), 0, 1)
		t.main.update(option(wrong), 0, -1)
	}
	return tokens[right]
}
