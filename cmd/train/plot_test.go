package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"tenserank/ngram"
)

func TestPlotModel(t *testing.T) {
	dir := t.TempDir()
	for name, start := range map[string]string{"m.png": "\x89PNG", "m.SVG": "<?xml", "m.pdf": "%PDF"} {
		if err := plotModel(ngram.Builtin(), filepath.Join(dir, name)); err != nil {
			t.Fatal(err)
		}
		if content, _ := os.ReadFile(filepath.Join(dir, name)); !strings.HasPrefix(string(content), start) {
			t.Errorf("%s begins %.8q, want %q", name, content, start)
		}
	}
	if err := plotModel(ngram.Builtin(), filepath.Join(dir, "m.gif")); err == nil || !strings.Contains(err.Error(), ".png, .svg, .pdf") {
		t.Errorf("m.gif: %v", err)
	}
	if files, _ := os.ReadDir(dir); len(files) != 3 {
		t.Errorf("the folder holds %v", files)
	}
}

// In news, a tense is most often followed by itself.
func TestLowOrders(t *testing.T) {
	p := lowOrders(ngram.Builtin().Inter())
	for before, row := range p.Bigram {
		if sum := row[0] + row[1] + row[2] + row[3]; sum < 0.999 || sum > 1.001 || row[before] <= p.Unigram[before] {
			t.Errorf("after tense %d: %v; unigrams: %v", before, row, p.Unigram)
		}
	}
}
