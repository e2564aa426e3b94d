package rerank_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"tenserank/rerank"
)

// decoderScore returns the weighted sum of a line's features.
func decoderScore(t *testing.T, w *rerank.Weights, features string) (score float64) {
	t.Helper()
	list := reader(t, strings.NewReader("0 ||| a ||| "+features+" ||| 0\n"))
	err := rerank.Run(list, rerank.Config{Weights: w}, func(s *rerank.Sentence) error {
		score = s.Base[0]
		return nil
	})
	if err != nil {
		t.Error(err)
	}
	return score
}

func TestMosesSections(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "sparse"), []byte("# run 3\nTWI_= 10\nTWI_# 100\nTWI_: 7\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	const sparse = "LM0= 1 TWI_== 1 TWI_#= 1 TWI_:= 1"
	for _, c := range []struct {
		ini, features string
		want          float64
	}{
		{"[weight-overwrite]\nTM0= x 30 LM0= 100 Fm= x\n[weight]\nTM0= 1 2\nLM0= 5\nFm= 0\n", "LM0= 1 TM0= 1 1", 131},
		{"[weight-file]\n/moved/sparse\n[weight]\nLM0= 1\nTWI_:= 1000\nFm= 0\n", sparse, 1111},
		{"[weight]\nLM0= 1\nTWI_== 10\nTWI_#= 100 # a comment\nTWI_:= 1000\nFm= 0\n", sparse, 1111},
		{"F0 1\nF1 0\nF2 0\nTWI_= 10\nTWI_# 100\nTWI_: 1000\n", sparse, 1111},
		{"[feature]\nTable name=TM0 tuneable-components=1,0,1\nKENLM\nKENLM tuneable-components=false,true\n" +
			"[weight]\nTM0= 1 5 10\nKENLM1= 5 100\nFm= 0\n", "TM0= 1 1 KENLM1= 1", 111},
	} {
		w, err := rerank.ReadWeights(strings.NewReader(c.ini), filepath.Join(dir, "moses.ini"))
		if err != nil {
			t.Fatal(err)
		}
		if got := decoderScore(t, w, c.features); got != c.want {
			t.Errorf("%q scores %g, want %g", c.ini, got, c.want)
		}
		var written bytes.Buffer
		if w.Write(&written) != nil { // weights by column have no names to write
			continue
		}
		if w, err = rerank.ReadWeights(&written, "written"); err != nil || decoderScore(t, w, c.features) != c.want {
			t.Errorf("%q does not come back from its file; error %v", c.ini, err)
		}
	}
	_, err := rerank.ReadWeights(strings.NewReader("[weight-file]\ngone\n[weight]\nLM0= 1\n"), "moses.ini")
	if err == nil || !strings.Contains(err.Error(), "[weight-file] names gone") {
		t.Errorf("got %v", err)
	}
}
