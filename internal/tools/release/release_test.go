package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func TestArchives(t *testing.T) {
	dir := t.TempDir()
	err := os.CopyFS(dir, fstest.MapFS{
		"run.sh": {Data: []byte("#!/bin/sh\n")}, "a/b.md": {Data: []byte("text"), Mode: 0o777}, ".swap": {}, "a_test.go": {},
	})
	files := contents{"bin/score": []byte("ELF")}
	if err != nil || files.add("scripts", dir) != nil {
		t.Fatal("cannot collect the files", err)
	}
	want := []string{"top/bin/score 755 3 2000", "top/scripts/a/b.md 644 4 2000", "top/scripts/run.sh 755 10 2000"}
	var tarred, zipped bytes.Buffer
	if files.tar(&tarred, "top") != nil || files.zip(&zipped, "top") != nil {
		t.Fatal("cannot pack the files")
	}

	var got []string
	for r := tar.NewReader(&tarred); ; {
		h, err := r.Next()
		if err != nil {
			break
		}
		got = append(got, fmt.Sprintf("%s %o %d %d", h.Name, h.Mode, h.Size, h.ModTime.UTC().Year()))
	}
	if !slices.Equal(got, want) {
		t.Errorf("the tar holds %q, want %q", got, want)
	}

	r, err := zip.NewReader(bytes.NewReader(zipped.Bytes()), int64(zipped.Len()))
	if err != nil {
		t.Fatal(err)
	}
	got = nil
	for _, f := range r.File {
		got = append(got, fmt.Sprintf("%s %o %d %d", f.Name, f.Mode(), f.UncompressedSize64, f.Modified.UTC().Year()))
	}
	if !slices.Equal(got, want) {
		t.Errorf("the zip holds %q, want %q", got, want)
	}
}

func TestLicences(t *testing.T) {
	files := contents{}
	if err := (target{runtime.GOOS, runtime.GOARCH}).addLicences(files, []string{"tenserank/cmd/train"}); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"go/LICENSE", "github.com/spf13/cobra/LICENSE.txt", "github.com/klauspost/compress/zstd/internal/xxhash/LICENSE.txt"} {
		if len(files["licenses/"+name]) == 0 {
			t.Errorf("%s is missing", name)
		}
	}
}

func TestAdaptManual(t *testing.T) {
	const clone = "<!-- clone -->\nIn a clone: go install ./cmd/...\n<!-- /clone -->\n"
	files := contents{
		"README.md": []byte(clone + "$ go run ./cmd/score -h\n" + clone + "[a](docs/a.md#b) [all](docs) [web](https://go.dev)\n"),
		"docs/a.md": []byte("[roots](../verb/roots.tsv), [back](../README.md), [below](#b)\n"),
	}
	files.adaptManual()
	for name, want := range map[string]string{
		"README.md": install + "$ score -h\n[a](docs/a.md#b) [all](docs) [web](https://go.dev)\n",
		"docs/a.md": "roots (in the source: `verb/roots.tsv`), [back](../README.md), [below](#b)\n",
	} {
		if got := string(files[name]); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestArchiveREADMENeedsNoGo(t *testing.T) {
	files := contents{}
	if err := files.add("README.md", "../../../README.md"); err != nil {
		t.Fatal(err)
	}
	files.adaptManual()
	readme := string(files["README.md"])
	if command := regexp.MustCompile(`\bgo (run|install|test|build)\b.*`).FindString(readme); command != "" {
		t.Errorf("put %q between <!-- clone --> and <!-- /clone -->", command)
	}
	if !strings.Contains(readme, install) {
		t.Error("the archive's README does not say how to install")
	}
}
