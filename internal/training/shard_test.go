package training

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tenserank/ngram"
)

var keepAll = ngram.Settings{Order: 2, Smoothing: ngram.WittenBell, MaxUnknown: -1}

func TestShardsCountEachDocumentOnce(t *testing.T) {
	dir := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		var files []string
		sentences := 0 // each document has a length of its own
		for i, n := range rapid.SliceOfN(rapid.IntRange(1, 4), 1, 5).Draw(t, "documents of each file") {
			text := ""
			for range n {
				sentences++
				text += strings.Repeat("He/PRP left/VBD\n", sentences) + "\n"
			}
			files = append(files, filepath.Join(dir, fmt.Sprint(i)))
			if err := os.WriteFile(files[i], []byte(text), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		parts := make([]*ngram.Model, rapid.IntRange(2, 12).Draw(t, "shards"))
		for i := range parts {
			c := Config{Files: rapid.Permutation(files).Draw(t, "order"), Settings: keepAll}
			part, err := TrainShard(c, Shard{Index: i + 1, Count: len(parts)})
			if err != nil {
				t.Fatal(err)
			}
			parts[i] = part
		}
		encode := func(m *ngram.Model, err error) string {
			var text bytes.Buffer
			if err != nil || m.Write(&text) != nil {
				t.Fatal(err)
			}
			return text.String()
		}
		got, want := encode(ngram.Merge(parts...)), encode(Train(Config{Files: files, Settings: keepAll}))
		if got != want {
			t.Fatalf("got\n%s\nwant\n%s", got, want)
		}
	})
}

func TestCorpusIsKnownByNamesBelowItsFolder(t *testing.T) {
	id := func(names ...string) string {
		_, fingerprint := sortByKey(names)
		return fingerprint
	}
	if here := id("/a/x/1", "/a/y/1"); here != id("b/y/1", "b/x/1") || here == id("/a/x/1", "/a/z/1") {
		t.Error("want the same fingerprint for a moved corpus, and another for other files")
	}
}
