package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// contents holds the files of an archive by their names in it.
type contents map[string][]byte

// stamp is the time of every file in an archive.
var stamp = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)

// add adds a file, or a folder without its hidden files and Go code, under a name.
func (c contents) add(name, from string) error {
	return filepath.WalkDir(from, func(file string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasPrefix(entry.Name(), ".") || strings.HasSuffix(file, ".go") {
			return err
		}
		below, err := filepath.Rel(from, file)
		if err != nil {
			return err
		}
		c[path.Join(name, filepath.ToSlash(below))], err = os.ReadFile(file)
		return err
	})
}

// mode goes by name and content, since a checkout's modes depend on the machine.
func (c contents) mode(name string) fs.FileMode {
	if strings.HasPrefix(name, "bin/") || bytes.HasPrefix(c[name], []byte("#!")) {
		return 0o755
	}
	return 0o644
}

func (c contents) tar(dst io.Writer, top string) error {
	w := tar.NewWriter(dst)
	for _, name := range slices.Sorted(maps.Keys(c)) {
		header := tar.Header{Name: path.Join(top, name), Size: int64(len(c[name])), Mode: int64(c.mode(name)), ModTime: stamp}
		if err := w.WriteHeader(&header); err != nil {
			return err
		}
		if _, err := w.Write(c[name]); err != nil {
			return err
		}
	}
	return w.Close()
}

func (c contents) zip(dst io.Writer, top string) error {
	w := zip.NewWriter(dst)
	for _, name := range slices.Sorted(maps.Keys(c)) {
		header := zip.FileHeader{Name: path.Join(top, name), Method: zip.Deflate, Modified: stamp}
		header.SetMode(c.mode(name))
		file, err := w.CreateHeader(&header)
		if err != nil {
			return err
		}
		if _, err := file.Write(c[name]); err != nil {
			return err
		}
	}
	return w.Close()
}
