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

const (
	epochs = 8 // of each run
	runs   = 4 // of the second round; the first has half as many
)

// build returns the weights that the data in a folder gives.
func build(data string) ([]byte, error) {
	gum, gumErr := readTreebank(filepath.Join(data, "treebank", "gum-train-trees.tar.gz"))
	ewt, ewtErr := readTreebank(filepath.Join(data, "treebank", "ewt-train.conllu.gz"))
	news, newsErr := readNews(filepath.Join(data, "news"))
	lex, proseErr := readProse()
	if err := errors.Join(gumErr, ewtErr, newsErr, proseErr); err != nil {
		return nil, err
	}
	gold := slices.Concat(gum, ewt)
	lex.markSure(lex.addProfiles(news), gold)
	model := lex.model()
	train(model, runs/2, epochs, func(*rand.Rand) []example { return gold })
	train(model, runs, epochs, newAugmenter(model, gold, news).epoch)
	return model.Encode()
}
