package main

import (
	"bytes"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"tenserank/internal/testenv"
	"tenserank/ngram"
)

// trainOn returns the model file that train writes.
func trainOn(tb testing.TB, args ...string) ([]byte, error) {
	output := filepath.Join(tb.TempDir(), "model")
	cmd := newTrainCommand()
	cmd.SetArgs(append(args, "-o", output))
	cmd.SetOut(io.Discard)
	cmd.SetErr(io.Discard)
	err := cmd.Execute()
	model, _ := os.ReadFile(output)
	return model, err
}

func writeCorpus(t *testing.T, text string) string {
	name := filepath.Join(t.TempDir(), "corpus")
	if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return name
}

func TestLongInput(t *testing.T) {
	long := strings.Repeat("He left and ", 17_000) + "she stays.\n"
	for _, c := range []struct {
		name, text string
		want       ngram.Tally
	}{
		{"a line of 200 KB, then a short one", long + "It rained.\n", ngram.Tally{Documents: 1, Sentences: 2}},
		{"1,000 copies on their lines", strings.Repeat("He left. She stays.\n", 1000), ngram.Tally{Documents: 1, Sentences: 2000}},
		{"a document in many parts", strings.Repeat("He left. She stays. ", 20_000), ngram.Tally{Documents: 1, Sentences: 40_000}},
		{"a fault late in such a document", strings.Repeat("He/PRP left/VBD\n", 20_000) + "x\n\nGo/VB\n", ngram.Tally{Documents: 1, Sentences: 1, Malformed: 1}},
		{"a sentence past the limit", strings.Repeat("a ", 600_000) + "\n" + long + "x\x00\n\nIt rained.\n", ngram.Tally{Documents: 1, Sentences: 1, Malformed: 1}},
	} {
		text, err := trainOn(t, writeCorpus(t, c.text), "--min-bytes", "0", "--skip-bad")
		if err != nil {
			t.Fatalf("%s: %v", c.name, err)
		}
		if m, err := ngram.Read(bytes.NewReader(text), c.name); err != nil {
			t.Error(err)
		} else if m.Tally() != c.want {
			t.Errorf("%s: got %+v, want %+v", c.name, m.Tally(), c.want)
		}
	}
}

func TestCutGzipLeavesNoModel(t *testing.T) {
	name := writeCorpus(t, "\x1f\x8b\x08\x00\x00\x00\x00\x00\x00\x03\xf3\x48\x55\xc8\x49")
	model, err := trainOn(t, name, "--skip-bad")
	if model != nil || err == nil || !strings.HasPrefix(err.Error(), name+": the gzip data is cut short") {
		t.Errorf("got error %v and the model %q", err, model)
	}
}

// The variable is set because the C library can exhaust the cap before main runs.
func TestAddressSpaceCap(t *testing.T) {
	if runtime.GOOS != "linux" || raceDetector() {
		t.Skip("needs Linux, and no race detector")
	}
	name := writeCorpus(t, "He left.\n"+strings.Repeat("a ", 10<<20))
	out, _ := exec.Command("sh", "-c", `ulimit -v 1048576; GOMAXPROCS=2 MALLOC_ARENA_MAX=1 exec train "$0"`, name).CombinedOutput()
	if want := "train: " + name + ":2: the line is longer than the limit"; !strings.HasPrefix(string(out), want) {
		t.Errorf("got %.200q, want %q", out, want)
	}
}

func raceDetector() bool {
	info, ok := debug.ReadBuildInfo()
	return ok && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}

func news(tb testing.TB) []string {
	text, _ := filepath.Glob(testenv.Data(tb, "news", "*.txt.gz"))
	reuters, _ := filepath.Glob(testenv.Data(tb, "news", "reut2-*.sgm.gz"))
	return append(text, reuters...)
}

func TestBuiltinModelIsUpToDate(t *testing.T) {
	got, err := trainOn(t, news(t)...)
	var want bytes.Buffer
	if err := errors.Join(err, ngram.Builtin().Write(&want)); err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(got, want.Bytes()) {
		t.Error("the built-in model is out of date; run the command in docs/training.md")
	}
}

// BenchmarkNews is for profiles of the whole pipeline.
func BenchmarkNews(b *testing.B) {
	args := append(news(b), "--min-bytes", "0")
	for b.Loop() {
		if _, err := trainOn(b, args...); err != nil {
			b.Fatal(err)
		}
	}
}
