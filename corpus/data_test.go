package corpus_test

import (
	"strings"
	"testing"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
)

func TestTreebanks(t *testing.T) {
	rows, err := fileio.ReadLines(testenv.Data(t, "treebank", "gum-dev.tenses.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	sentences, err := fileio.Load(testenv.Data(t, "treebank", "gum-dev-trees.tar.gz"), corpus.ReadSentences)
	if err != nil || len(sentences) != len(rows) {
		t.Fatalf("got %d trees and error %v, want %d", len(sentences), err, len(rows))
	}
	for i, s := range sentences {
		var forms, tags []string
		for _, token := range s.Tokens {
			forms, tags = append(forms, token.Form), append(tags, token.Tag)
		}
		if got := "\t" + strings.Join(forms, " ") + "\t" + strings.Join(tags, " ") + "\t"; !strings.Contains(rows[i], got) {
			t.Errorf("tree %d: got %q, want %q", i, got, rows[i])
		}
	}
	for _, language := range []string{"de", "en", "ja", "zh"} {
		sentences, err := fileio.Load(testenv.Data(t, "treebank", "pud-"+language+".conllu.gz"), corpus.ReadSentences)
		if err != nil || len(sentences) != 1000 {
			t.Errorf("PUD %s: got %d sentences and error %v, want 1000", language, len(sentences), err)
		}
	}
}
