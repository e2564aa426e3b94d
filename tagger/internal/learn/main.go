// Command learn rebuilds the tagger's built-in weights. On amd64 it gives the same bytes every time:
//
//	go run ./tagger/internal/learn $TENSERANK_DATA tagger/internal/pos/weights.bin
package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"

	"tenserank/tagger/internal/pos"
)

func main() {
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "usage: learn DATA WEIGHTS")
		os.Exit(2)
	}
	weights, err := build(os.Args[1])
	if err == nil {
		err = os.WriteFile(os.Args[2], weights, 0o644)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "learn:", err)
		os.Exit(1)
	}
}

// seed starts the random numbers of the final model. It was chosen among twelve on the development sets.
const seed = 6

// build returns the weights that the data in a folder gives.
func build(data string) ([]byte, error) {
	gum, gumErr := readTreebank(filepath.Join(data, "treebank", "gum-train-trees.tar.gz"))
	ewt, ewtErr := readTreebank(filepath.Join(data, "treebank", "ewt-train.conllu.gz"))
	text, textErr := readText(data)
	lex, proseErr := readProse()
	if err := errors.Join(gumErr, ewtErr, textErr, proseErr); err != nil {
		return nil, err
	}
	gold := slices.Concat(gum, ewt)
	labelled := selfLabel(lex, gold, text)
	model := lex.model()
	trainFinal(model, gold, labelled, seed)
	return model.Encode()
}

// selfLabel completes the lexicon from raw text, and returns that text labelled. The tags come from a first model,
// which is trained on the treebanks and their rewritings.
func selfLabel(lex *lexicon, gold []example, text []string) []example {
	all := slices.Clone(text)
	for _, e := range gold {
		all = append(all, e.text(true))
	}
	counts := countTags(gold)
	lex.fixTags(counts)
	lex.addCounts(all)
	lex.markSure(lex.addProfiles(lex.model(), all, false), counts)
	first := lex.model()
	g := newAugmenter(rand.New(rand.NewPCG(0, 1)), gold, gold)
	lastEpoch := func(float32) []example { return g.epoch(1) }
	train(first, pos.Clause, g.random, 5, lastEpoch)
	train(first, pos.Main, g.random, 3, lastEpoch)
	lex.addProfiles(first, all, true)
	return label(first, text)
}

// trainFinal trains the three networks, each on the output of those before it.
func trainFinal(m *pos.Model, gold, labelled []example, seed uint64) {
	g := newAugmenter(rand.New(rand.NewPCG(seed, 1)), gold, labelled)
	train(m, pos.Local, g.random, 6, g.epoch)
	train(m, pos.Clause, g.random, 12, g.epoch)
	train(m, pos.Main, g.random, 4, g.epoch)
}
