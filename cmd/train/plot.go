package main

import (
	"bufio"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"tenserank/internal/chart"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/ngram"
	"tenserank/tense"
)

// plotModel draws the paper's Figure 2, in the format of the file's extension.
func plotModel(model *ngram.Model, file string) error {
	format := strings.ToLower(strings.TrimPrefix(filepath.Ext(file), "."))
	if !slices.Contains(chart.Formats, format) {
		return cli.Usagef("--plot %s: want a file name that ends in .%s", file, strings.Join(chart.Formats, ", ."))
	}
	picture, err := chart.Model(lowOrders(model.Intra()), lowOrders(model.Inter()))
	if err != nil {
		return err
	}
	return fileio.Write(fileio.File{Name: file, Content: func(w *bufio.Writer) error { return picture.Write(w, format) }})
}

func lowOrders(lm *ngram.LM) chart.Probabilities {
	p := chart.Probabilities{Unigram: nextTense(lm, ngram.State{})}
	for before := range tense.Tense(tense.Count) {
		_, state := lm.Score(ngram.State{}, ngram.WordOf(before, false))
		p.Bigram[before] = nextTense(lm, state)
	}
	return p
}

// nextTense returns the probability of each tense, given that one follows.
func nextTense(lm *ngram.LM, state ngram.State) (p [tense.Count]float64) {
	sum := 0.0
	for t := range tense.Tense(tense.Count) {
		lnP, _ := lm.Score(state, ngram.WordOf(t, false))
		p[t] = math.Exp(lnP)
		sum += p[t]
	}
	for t := range p {
		p[t] /= sum
	}
	return p
}
