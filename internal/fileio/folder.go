package fileio

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Files replaces each folder by the files below it that are not hidden. A name
// that cannot be looked up is kept, to fail where it is read.
func Files(names []string) (files []string, err error) {
	for _, name := range names {
		before := len(files)
		files, err = appendFiles(files, name, nil)
		if err != nil {
			return nil, err
		}
		if len(files) == before {
			return nil, Errorf(name, 0, "the folder holds no files")
		}
	}
	return files, nil
}

func appendFiles(files []string, name string, above []os.FileInfo) ([]string, error) {
	info, err := os.Stat(name)
	if name == "-" || err != nil || !info.IsDir() {
		return append(files, name), nil
	}
	if slices.ContainsFunc(above, func(dir os.FileInfo) bool { return os.SameFile(dir, info) }) {
		return files, nil // a link to a folder above
	}
	entries, err := os.ReadDir(name)
	if err != nil {
		return nil, PathError(name, err)
	}
	for _, entry := range entries {
		if err == nil && !strings.HasPrefix(entry.Name(), ".") {
			files, err = appendFiles(files, filepath.Join(name, entry.Name()), append(above, info))
		}
	}
	return files, err
}
