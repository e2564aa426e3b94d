package bitext

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"tenserank/transfer"
)

func TestSampleIsSpreadEvenly(t *testing.T) {
	var source strings.Builder
	for i := range 1650 {
		fmt.Fprintln(&source, i)
	}
	c := Corpus{Source: filepath.Join(t.TempDir(), "source"), Target: filepath.Join(t.TempDir(), "target"), MaxPairs: 500}
	for name, text := range map[string]string{c.Source: source.String(), c.Target: strings.Repeat("he left .\n", 1650)} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var starts []int
	summary, err := c.Read(func(p transfer.SourcePair) {
		if i, _ := strconv.Atoi(p.Source[0]); i%runLength == 0 {
			starts = append(starts, i)
		}
	})
	if want := (Summary{Total: 1650, Used: 450, Tensed: 450}); err != nil || summary != want {
		t.Errorf("got %+v and %v, want %+v", summary, err, want)
	}
	if want := []int{0, 400, 800, 1200, 1600}; !slices.Equal(starts, want) {
		t.Errorf("the runs start at %v, want %v", starts, want)
	}
}
