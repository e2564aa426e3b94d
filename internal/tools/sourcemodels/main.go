// Sourcemodels trains the built-in source models, and the English one of Fw.
// Run it from the root of the checkout:
//
//	go run ./internal/tools/sourcemodels DATA [LANGUAGE...]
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
	"path"
	"path/filepath"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"tenserank/internal/bitext"
	"tenserank/internal/fileio"
	"tenserank/tense"
	"tenserank/transfer"
)

var languages = []string{"zh", "ja", "de", "en"}

// fileOf returns the path of a model in the checkout.
func fileOf(language string) string {
	if language == "en" {
		return filepath.Join("features", "en.model")
	}
	return filepath.Join("transfer", "models", language+".model")
}

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: sourcemodels DATA [LANGUAGE...]")
	}
	if len(os.Args) > 2 {
		languages = os.Args[2:]
	}
	for _, language := range languages {
		file, err := train(os.Args[1], language)
		if err == nil {
			err = os.WriteFile(fileOf(language), file, 0o666)
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}

// weights says how much the corpora count, by the first pattern that fits a name.
// Users translate text that was first written in the source language, and its
// tenses are unlike those of translations from English.
var weights = []struct {
	pattern string
	weight  float64
}{
	{"wmt*-??en", 4.5},  // news, first written in the source language
	{"wmt2[23]-*", 4.5}, // first written in English, but the only text from shops, chats and forums
	{"wmt*-en??", 1.25}, // news, first written in English
	{"ntrex", 1.25},
	{"wmt1[45]", 3},  // news, half of it first written in the source language
	{"wmt*", 2},      // news, first written in any of several languages
	{"tatoeba", 1.5}, // conversation
	{"ami", 1.25},
	{"kyoto", 0.35}, // three quarters of the Japanese, and all of it an encyclopaedia
	{"*", 0.4},
}

// pastDiscount lowers the weight of Chinese and German pairs in the past. The
// development sets' translators take the present perfect more often than these corpora do.
const pastDiscount = 0.87

func weightOf(p transfer.SourcePair, corpus, language string) (weight float64) {
	for _, w := range weights {
		if fits, _ := path.Match(w.pattern, corpus); fits {
			weight = w.weight
			break
		}
	}
	if (language == "zh" || language == "de") && p.Verbs.Main() == tense.Past {
		weight *= pastDiscount
	}
	return weight
}

// train returns the file of a language's model.
func train(data, language string) ([]byte, error) {
	trainer := transfer.SourceTrainer{Thorough: true}
	var err error
	if language == "en" {
		err = addEnglish(&trainer, data)
	} else {
		err = addPairs(&trainer, data, language)
	}
	if err != nil {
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

func addPairs(trainer *transfer.SourceTrainer, data, language string) error {
	raw := filepath.Join(data, "bitext", language+"-en")
	documents, err := fileio.ReadLines(raw + ".docids.gz")
	if err != nil {
		return err
	}
	seen := map[string]bool{}
	line := 0
	total, err := read(raw, func(p transfer.SourcePair) {
		if line < len(documents) {
			corpus, _, _ := strings.Cut(documents[line], "/")
			p.Weight = weightOf(p, corpus, language)
			p.StartsDocument = line == 0 || documents[line] != documents[line-1]
		}
		trainer.AddPair(p)
		seen[letters(p.Source)] = true
		line++
	})
	if err != nil {
		return err
	}
	if total != len(documents) {
		return fmt.Errorf("%s: %d pairs, but %d document ids", raw, total, len(documents))
	}
	// The tokenised corpus has mostly the same sentences, and none in Japanese.
	_, err = read(filepath.Join(data, "parallel", language+"-en"), func(p transfer.SourcePair) {
		if !seen[letters(p.Source)] {
			p.Weight = weightOf(p, "parallel", language)
			trainer.AddPair(p)
		}
	})
	if err != nil && (language != "ja" || !errors.Is(err, os.ErrNotExist)) {
		return err
	}
	return nil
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
