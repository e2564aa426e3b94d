// Sourcemodels trains the built-in source models.
//
//	go run ./internal/tools/sourcemodels DATA transfer/models [LANGUAGE...]
//
// DATA holds the folders bitext and parallel. The same data gives the same bytes.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"html"
	"log"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"tenserank/internal/bitext"
	"tenserank/internal/fileio"
	"tenserank/transfer"
)

var languages = []string{"zh", "ja", "de"}

func main() {
	log.SetFlags(0)
	if len(os.Args) < 3 {
		log.Fatal("usage: sourcemodels DATA FOLDER [LANGUAGE...]")
	}
	if len(os.Args) > 3 {
		languages = os.Args[3:]
	}
	for _, language := range languages {
		file, err := train(os.Args[1], language)
		if err == nil {
			err = os.WriteFile(filepath.Join(os.Args[2], language+".model"), file, 0o666)
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}

// weightOf says how much a corpus counts. Users translate text that was first
// written in the source language, and its tenses are unlike those of translations.
func weightOf(corpus, language string) float64 {
	switch {
	case strings.HasSuffix(corpus, "-"+language+"en"): // WMT news, first written in the source language
		return 4
	case strings.HasSuffix(corpus, "-en"+language), corpus == "ntrex": // news, first written in English
		return 1
	case strings.HasPrefix(corpus, "wmt"): // news, first written in either
		return 2
	}
	return 0.5
}

// train returns the file of a language's model.
func train(data, language string) ([]byte, error) {
	trainer := transfer.SourceTrainer{Thorough: true}
	raw := filepath.Join(data, "bitext", language+"-en")
	documents, err := fileio.ReadLines(raw + ".docids.gz")
	if err != nil {
		return nil, err
	}
	seen := map[string]bool{}
	line := 0
	total, err := read(raw, func(p transfer.SourcePair) {
		if line < len(documents) {
			corpus, _, _ := strings.Cut(documents[line], "/")
			p.Weight = weightOf(corpus, language)
			p.StartsDocument = line == 0 || documents[line] != documents[line-1]
		}
		trainer.AddPair(p)
		seen[letters(p.Source)] = true
		line++
	})
	if err != nil {
		return nil, err
	}
	if total != len(documents) {
		return nil, fmt.Errorf("%s: %d pairs, but %d document ids", raw, total, len(documents))
	}
	// The tokenised corpus has mostly the same sentences, and none in Japanese.
	_, err = read(filepath.Join(data, "parallel", language+"-en"), func(p transfer.SourcePair) {
		if !seen[letters(p.Source)] {
			p.Weight = weightOf("parallel", language)
			trainer.AddPair(p)
		}
	})
	if err != nil && (language != "ja" || !errors.Is(err, os.ErrNotExist)) {
		return nil, err
	}
	model, accuracy, err := trainer.Train(0)
	if err != nil {
		return nil, err
	}
	log.Printf("%s: main tense right in %.1f%% of %d held-out pairs", language, accuracy.Model, accuracy.Pairs)
	var file bytes.Buffer
	err = model.Write(&file)
	return file.Bytes(), err
}

func read(prefix string, use func(transfer.SourcePair)) (pairs int, err error) {
	corpus := bitext.Corpus{Source: prefix + ".src.gz", Target: prefix + ".en.gz", MaxPairs: 1_000_000}
	summary, err := corpus.Read(use)
	return summary.Total, err
}

// letters returns what tokenising leaves alone of a sentence.
func letters(words []string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKC.String(html.UnescapeString(strings.Join(words, ""))))
}
