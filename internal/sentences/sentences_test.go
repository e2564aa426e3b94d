package sentences_test

import (
	"fmt"
	"strings"
	"testing"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/sentences"
	"tenserank/internal/testenv"
	"tenserank/tagger"
	"tenserank/tense"
)

func TestLongSentenceStandsForItsDocument(t *testing.T) {
	text := "First.\n\n" + strings.Repeat("a ", 300_000) + "\n" + strings.Repeat("Dropped.\n", 20_000) + "\nLast.\n"
	var got []string
	err := sentences.Stream[string]{
		Inputs:  []sentences.Input{{Name: "in", Reader: strings.NewReader(text)}},
		Format:  corpus.Lines,
		Analyse: func(_ *tagger.Tagger, s corpus.Sentence) string { return s.Text },
	}.Run(func(p sentences.Part[string]) error {
		got = append(got, p.Results...)
		if p.Fault != nil {
			got = append(got, p.Fault.Error()[:5])
		}
		return nil
	})
	if want := "First. in:3: Last."; err != nil || strings.Join(got, " ") != want {
		t.Errorf("got %.99q and error %v, want %q", strings.Join(got, " "), err, want)
	}
}

func TestGUMTrees(t *testing.T) {
	for _, set := range []string{"gum-dev", "gum-train"} {
		rows, err := fileio.ReadLines(testenv.Data(t, "treebank", set+".tenses.tsv"))
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		l := sentences.Stream[tense.Sequence]{Analyse: (*tagger.Tagger).Read,
			Inputs: sentences.Files([]string{testenv.Data(t, "treebank", set+"-trees.tar.gz")})}
		err = l.Run(func(p sentences.Part[tense.Sequence]) error {
			for _, verbs := range p.Results {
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
