// Command learn rebuilds the tagger's built-in weights, byte for byte:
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

// The number of passes in training the local network, and the other two.
var (
	localEpochs = 3
	epochs      = 8
)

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
	model := lex.complete(gold, text)
	r := rand.New(rand.NewPCG(1, 1))
	train(model, r, epochs, func() []example { return gold }, pos.Clause, pos.Main)
	g := newAugmenter(r, gold, label(model, text))
	train(model, r, localEpochs, g.epoch, pos.Local)
	train(model, r, epochs, g.epoch, pos.Clause, pos.Main)
	return model.Encode()
}

// complete adds what the treebanks and the raw text say of each word, and returns a model with empty networks.
func (l *lexicon) complete(gold []example, text []string) *pos.Model {
	counts := countTags(gold)
	l.fixTags(counts)
	text = slices.Clip(text)
	for _, e := range gold {
		text = append(text, e.text(true))
	}
	l.markSure(l.addProfiles(text), counts)
	return l.model()
}
