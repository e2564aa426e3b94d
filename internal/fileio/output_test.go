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

func TestWriteCompressesByName(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, magic := range map[string]string{"a.GZ": "\x1f\x8b", "b.xz": "\xfd7zXZ", "c.zst": "\x28\xb5\x2f\xfd"} {
		for _, content := range []string{"", "text"} {
			must(0, fileio.Write(file(name, content, nil)))
			if stored := must(os.ReadFile(name)); !strings.HasPrefix(string(stored), magic) {
				t.Errorf("%s is not compressed: %q", name, stored)
			}
		}
	}
	if err := fileio.Write(file("d.bz2", "text", nil)); !strings.Contains(fmt.Sprint(err), ".bz2 files are not written") {
		t.Errorf("got error %v", err)
	}
	checkFolder(t, "a.GZ=text", "b.xz=text", "c.zst=text")
}

func TestWriteFollowsDanglingLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	must(0, os.MkdirAll("deep/er", 0o777))
	for link, target := range map[string]string{
		"dir": "deep/er", "deep/er/first": "../second", "deep/second": "new", "loop": "loop", "lost": "nowhere/new",
	} {
		if err := os.Symlink(target, link); err != nil {
			t.Skip(err)
		}
	}
	must(0, fileio.Write(file("dir/first", "text", nil)))
	if got := must(os.ReadFile("deep/new")); string(got) != "text" {
		t.Errorf("got %q", got)
	}
	for link, want := range map[string]string{"loop": "run in a circle", "lost": "the folder nowhere does not exist"} {
		if err := fileio.Write(file(link, "text", nil)); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got error %v, want %q", link, err, want)
		}
		must(os.Readlink(link))
	}
}

func TestInputIsNotStandardOutput(t *testing.T) {
	t.Chdir(t.TempDir())
	must(0, fileio.Write(file("x", "text", nil)))
	stdout := os.Stdout
	os.Stdout = must(os.OpenFile("x", os.O_WRONLY|os.O_APPEND, 0))
	_, err := fileio.Open("x")
	must(0, os.Stdout.Close())
	os.Stdout = stdout
	if want := "stdout: the output would overwrite the input x"; !strings.HasPrefix(fmt.Sprint(err), want) {
		t.Errorf("got error %v, want %q", err, want)
	}
}

func TestHugeWindowsAreRefused(t *testing.T) {
	for command, header := range map[string]string{
		"zstd -dc --long=31": "\x28\xb5\x2f\xfd\x04\xa8\x29\x00\x00text\n",
		"xz -dc":             "\xfd7zXZ\x00\x00\x04\xe6\xd6\xb4\x46\x02\x00\x21\x01\x25\x00\x00\x00",
	} {
		r, err := fileio.NewReader(strings.NewReader(header), "f")
		if err == nil {
			r.Scan()
			err = r.Err()
		}
		if want := "limit of 128 MiB; pipe it in from: " + command; !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got error %v, want %q", err, want)
		}
	}
}
