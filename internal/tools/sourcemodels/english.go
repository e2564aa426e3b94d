package main

import (
	"path/filepath"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/tenseless"
	"tenserank/nbest"
	"tenserank/tagger"
	"tenserank/transfer"
)

// addEnglish pairs the English of all three corpora with itself, less its tenses.
func addEnglish(trainer *transfer.SourceTrainer, data string) error {
	t, seen := tagger.New(), map[string]bool{}
	for _, language := range []string{"zh", "de", "ja"} {
		prefix := filepath.Join(data, "bitext", language+"-en")
		documents, err := fileio.ReadLines(prefix + ".docids.gz")
		if err != nil {
			return err
		}
		sentences, err := fileio.ReadLines(prefix + ".en.gz")
		if err != nil {
			return err
		}
		for i, text := range sentences[:min(len(sentences), len(documents))] {
			corpus, _, _ := strings.Cut(documents[i], "/")
			if seen[text] || corpus == "kyoto" {
				continue
			}
			seen[text] = true
			p := englishPair(t.Tag(text))
			p.Weight = weightOf(p, corpus, "en")
			p.StartsDocument = i == 0 || documents[i] != documents[i-1]
			trainer.AddPair(p)
		}
	}
	return nil
}

// englishPair links each tense verb to the word that is left of its group.
func englishPair(s tagger.Sentence) transfer.SourcePair {
	words, at := tenseless.Words(s)
	p := transfer.SourcePair{Source: words, Verbs: s.Verbs}
	for _, v := range s.Verbs {
		word := min(at[v.Pos], len(words)-1)
		p.Links = append(p.Links, nbest.Link{Source: nbest.Span{First: word, Last: word}, Target: nbest.Span{First: v.Pos, Last: v.Pos}})
	}
	return p
}
