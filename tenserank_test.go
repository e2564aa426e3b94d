package tenserank_test

import (
	"io"
	"strings"
	"testing"

	"tenserank"
	"tenserank/ngram"
)

func TestTrainChecksAsTheCommandDoes(t *testing.T) {
	short := func() []io.Reader { return []io.Reader{strings.NewReader("He left.\n")} }
	for want, c := range map[string]tenserank.TrainConfig{
		"there is no corpus":            {},
		"missing.txt: ":                 {Files: []string{"missing.txt"}},
		"reader 1: no document is left": {Readers: short()},
		"the order is 9":                {Readers: short(), Settings: ngram.Settings{Order: 9}},
	} {
		if model, err := tenserank.Train(c); model != nil || err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}
