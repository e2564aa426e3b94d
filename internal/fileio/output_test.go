package fileio_test

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"tenserank/internal/fileio"
)

func file(name, content string, err error) fileio.File {
	return fileio.File{Name: name, Content: func(w *bufio.Writer) error {
		w.WriteString(content)
		return err
	}}
}

// checkFolder compares the working folder with a list of "name=content".
func checkFolder(t *testing.T, want ...string) {
	t.Helper()
	var got []string
	for _, entry := range must(os.ReadDir(".")) {
		got = append(got, entry.Name()+"="+strings.Join(must(fileio.ReadLines(entry.Name())), "|"))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %.100q, want %q", got, want)
	}
}

func TestWriteIsAllOrNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	must(0, fileio.Write(file("a", "old", nil), file("b.gz", "packed", nil)))
	if stored := must(os.ReadFile("b.gz")); stored[0] != 0x1f {
		t.Errorf("b.gz is not compressed: %q", stored)
	}
	failure := errors.New("bad input")
	if err := fileio.Write(file("a", "new", nil), file("c", strings.Repeat("x", 200_000), failure)); err != failure {
		t.Errorf("got error %v", err)
	}
	checkFolder(t, "a=old", "b.gz=packed")
}

func TestWriteKeepsLinkAndMode(t *testing.T) {
	t.Chdir(t.TempDir())
	must(0, os.WriteFile("a", []byte("old"), 0o600))
	if err := os.Symlink("a", "link"); err != nil {
		t.Skip(err)
	}
	mode := must(os.Stat("a")).Mode()
	must(0, fileio.Write(file("link", "new", nil)))
	checkFolder(t, "a=new", "link=new")
	if got := must(os.Stat("a")).Mode(); got != mode {
		t.Errorf("got the mode %v, want %v", got, mode)
	}
}

func TestCheckOutput(t *testing.T) {
	t.Chdir(t.TempDir())
	must(0, fileio.Write(file("in", "text", nil), file("old", "text", nil)))
	must(0, os.Link("in", "twin"))
	for output, want := range map[string]string{
		"-":      "<nil>",
		"new":    "<nil>",
		"old":    "<nil>",
		"./in":   "./in: the output would overwrite the input in",
		"twin":   "twin: the output would overwrite the input in",
		".":      ".: the output is a folder",
		"no/out": "no/out: the folder no does not exist",
	} {
		if err := fileio.CheckOutput(output, "", "in"); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("got error %v, want %q", err, want)
		}
	}
}
