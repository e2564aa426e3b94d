package ngram_test

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"

	"tenserank/ngram"
)

// FuzzRead signs each text, so as to get past the checksum.
func FuzzRead(f *testing.F) {
	for _, name := range []string{"testdata/v1.model", "testdata/v1-shard.model"} {
		text, _, _ := strings.Cut(readFile(f, name), "sha256")
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		m, err := ngram.ReadShard(strings.NewReader(fmt.Sprintf("%ssha256 %x\n", text, sha256.Sum256([]byte(text)))), "name")
		if err != nil {
			if !strings.HasPrefix(err.Error(), "name:") {
				t.Errorf("the error %q does not name the file", err)
			}
			return
		}
		checkSums(t, m)
		if back, err := ngram.ReadShard(strings.NewReader(encode(m)), "name"); err != nil || encode(back) != encode(m) {
			t.Errorf("the model does not read back; error %v", err)
		}
	})
}

func FuzzReadARPA(f *testing.F) {
	f.Add(backoffModel)
	f.Add(arpa(train(settings(1, ngram.Katz), parse("past*")).IntraMain()))
	f.Fuzz(func(t *testing.T, text string) {
		if lm, err := ngram.ReadARPA(strings.NewReader(text), "name"); err == nil {
			checkRoundTrip(t, lm)
		} else if !strings.HasPrefix(err.Error(), "name:") {
			t.Errorf("the error %q does not name the file", err)
		}
	})
}
