package labeller_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/labeller"
	"tenserank/internal/testenv"
)

func TestShardsReadEachDocumentOnce(t *testing.T) {
	dir := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		var files, want, got []string
		for i, n := range rapid.SliceOfN(rapid.IntRange(0, 6), 1, 5).Draw(t, "documents of each file") {
			var docs []string
			for j := range n {
				docs = append(docs, fmt.Sprintf("Text %d of file %d", j, i))
			}
			files, want = append(files, filepath.Join(dir, fmt.Sprint(i))), append(want, docs...)
			if err := os.WriteFile(files[i], []byte(strings.Join(docs, "\n\n")), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		shards, corpora := rapid.IntRange(1, 12).Draw(t, "shards"), map[string]bool{}
		for i := range shards {
			share := labeller.ShareOf(rapid.Permutation(files).Draw(t, "order"), i+1, shards)
			corpora[share.Corpus] = true
			l := labeller.Labeller{Inputs: share.Inputs}
			if err := l.Run(func(p labeller.Part) error {
				for _, s := range p.Sentences {
					got = append(got, s.Text)
				}
				return nil
			}); err != nil {
				t.Fatal(err)
			}
		}
		slices.Sort(got)
		if slices.Sort(want); !slices.Equal(got, want) || len(corpora) != 1 {
			t.Fatalf("got %q from the corpora %v, want %q", got, corpora, want)
		}
	})
}

func TestCorpusIsKnownByNamesBelowItsFolder(t *testing.T) {
	id := func(files ...string) string { return labeller.ShareOf(files, 1, 2).Corpus }
	if here := id("/a/x/1", "/a/y/1"); here != id("b/y/1", "b/x/1") || here == id("/a/x/1", "/a/z/1") {
		t.Error("want the same fingerprint for a moved corpus, and another for other files")
	}
}

func TestLanguage(t *testing.T) {
	for text, foreign := range map[string]bool{
		"Shares rose after the bank cut its rates. ":   false,
		"Die Aktien stiegen nach der Zinssenkung an. ": true,
		"Les actions ont monté après la baisse. ":      true,
		"银行降息之后股票上涨了。":                                 true,
	} {
		var l labeller.Language
		if l.See([]corpus.Sentence{{Text: text}}); l.Foreign() {
			t.Errorf("%s: judged on too few words", text)
		}
		if l.See([]corpus.Sentence{{Text: strings.Repeat(text, 10)}}); l.Foreign() != foreign {
			t.Errorf("%s: got foreign = %v", text, l.Foreign())
		}
	}
}

func TestGUMTrees(t *testing.T) {
	for _, set := range []string{"gum-dev", "gum-train"} {
		rows, err := fileio.ReadLines(testenv.Data(t, "treebank", set+".tenses.tsv"))
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		l := labeller.Labeller{Inputs: labeller.Whole([]string{testenv.Data(t, "treebank", set+"-trees.tar.gz")})}
		err = l.Run(func(p labeller.Part) error {
			for _, verbs := range p.Verbs {
				positions := []int{}
				for _, v := range verbs {
					positions = append(positions, v.Pos)
				}
				got = append(got, fmt.Sprintf("\t%v\t%v\t%s", verbs.Main(), verbs, strings.Trim(fmt.Sprint(positions), "[]")))
			}
			return p.Fault
		})
		if err != nil || len(got) != len(rows) {
			t.Fatalf("%s: got %d sentences and error %v, want %d", set, len(got), err, len(rows))
		}
		for i, row := range rows {
			if !strings.HasSuffix(row, got[i]) {
				t.Errorf("got %q, want %q", got[i], row)
			}
		}
		t.Logf("%s: compared %d sentences", set, len(rows))
	}
}
