package ngram_test

import (
	"bytes"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/ngram"
)

func TestKindOfBuiltinModels(t *testing.T) {
	m := ngram.Builtin()
	for want, lm := range map[string]*ngram.LM{"intra": m.Intra(), "intra-main": m.IntraMain(), "inter": m.Inter()} {
		var text bytes.Buffer
		if err := lm.WriteARPA(&text); err != nil {
			t.Fatal(err)
		}
		if back, err := ngram.ReadARPA(&text, want); err != nil || back.Kind() != want {
			t.Errorf("%s: got error %v, or another kind", want, err)
		}
	}
}

func TestKindOfKenLMsModels(t *testing.T) {
	for _, want := range []string{"intra", "inter"} {
		lm, err := fileio.Load(testenv.Data(t, "reference", want+".arpa"), ngram.ReadARPA)
		if err != nil || lm.Kind() != want {
			t.Errorf("%s: got error %v, or another kind", want, err)
		}
	}
}
