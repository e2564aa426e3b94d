package table

import (
	"os/exec"
	"path/filepath"
	"testing"

	"tenserank/internal/testenv"
)

func TestTrigramModelIsUpToDate(t *testing.T) {
	args := []string{"run", "tenserank/cmd/train", "--order", "3"}
	for _, pattern := range []string{"*.txt.gz", "reut2-*.sgm.gz"} {
		corpora, err := filepath.Glob(testenv.Data(t, "news", pattern))
		if err != nil {
			t.Fatal(err)
		}
		args = append(args, corpora...)
	}
	got, err := exec.Command("go", args...).Output()
	if err != nil || string(got) != newsTrigrams {
		t.Errorf("news3.model is stale: train it as the built-in model, with --order 3 (error: %v)", err)
	}
}
