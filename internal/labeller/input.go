package labeller

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"tenserank/corpus"
	"tenserank/internal/fileio"
)

// Input is a file, or every so-manyth document of one.
type Input struct {
	Name        string
	turn, turns int // it takes the documents whose number is turn, modulo turns

	documents, bytes int64 // of the whole file, so far
}

// take is called with every part of the file, in order.
func (in *Input) take(part corpus.Document) bool {
	mine := in.documents%int64(in.turns) == int64(in.turn)
	if in.bytes += int64(part.Size); !part.More {
		in.documents++
	}
	return mine
}

// Digest describes the whole of a file that has been read.
func (in *Input) Digest() string {
	return fmt.Sprintf("%d documents, %d bytes", in.documents, in.bytes)
}

// Files replaces each folder by the files below it that are not hidden. A name
// that cannot be looked up is kept, to fail where it is read.
func Files(names []string) (files []string, err error) {
	var walk func(name string, above []os.FileInfo) error
	walk = func(name string, above []os.FileInfo) error {
		info, err := os.Stat(name)
		if name == "-" || err != nil || !info.IsDir() {
			files = append(files, name)
			return nil
		}
		if slices.ContainsFunc(above, func(dir os.FileInfo) bool { return os.SameFile(dir, info) }) {
			return nil // a link to a folder above
		}
		entries, err := os.ReadDir(name)
		if err != nil {
			return fileio.PathError(name, err)
		}
		for _, entry := range entries {
			if !strings.HasPrefix(entry.Name(), ".") {
				if err := walk(filepath.Join(name, entry.Name()), append(above, info)); err != nil {
					return err
				}
			}
		}
		return nil
	}
	for _, name := range names {
		before := len(files)
		if err := walk(name, nil); err != nil {
			return nil, err
		} else if len(files) == before {
			return nil, fileio.Errorf(name, 0, "the folder holds no files")
		}
	}
	return files, nil
}

// Whole returns the files as inputs.
func Whole(files []string) []Input {
	inputs := make([]Input, len(files))
	for i, name := range files {
		inputs[i] = Input{Name: name, turns: 1}
	}
	return inputs
}

// Share is what one of several shards reads.
type Share struct {
	Inputs []Input
	Shared string // the file whose documents it shares with other shards, if any
	Corpus string // a fingerprint of the names of all files
}

// ShareOf deals the files to the shards in turn, or the shards to the files if
// those are fewer. Shards count from 1.
//
// A share depends only on the files' names below their common folder. So neither
// their order nor the place of that folder matters, and a damaged file can be
// replaced without touching the shards that do not read it.
func ShareOf(files []string, shard, shards int) Share {
	type file struct{ name, key string }
	sorted := make([]file, len(files))
	for i, key := range keysOf(files) {
		sorted[i] = file{files[i], key}
	}
	slices.SortFunc(sorted, func(a, b file) int { return strings.Compare(a.key, b.key) })
	names := sha256.New()
	for _, f := range sorted {
		fmt.Fprintf(names, "%q", f.key)
	}
	n, i := len(files), shard-1
	share := Share{Corpus: fmt.Sprintf("files %d, names %.6x", n, names.Sum(nil))}
	if n < shards {
		f := sorted[i%n]
		share.Inputs = []Input{{Name: f.name, turn: i / n, turns: (shards-i%n-1)/n + 1}}
		share.Shared = f.key
		return share
	}
	for ; i < n; i += shards {
		share.Inputs = append(share.Inputs, Input{Name: sorted[i].name, turns: 1})
	}
	return share
}

func keysOf(files []string) []string {
	keys := make([]string, len(files))
	for i, name := range files {
		if path, err := filepath.Abs(name); err == nil {
			name = path
		}
		keys[i] = filepath.ToSlash(name)
	}
	first, last := slices.Min(keys), slices.Max(keys)
	common := 0
	for i := 0; i < min(len(first), len(last)) && first[i] == last[i]; i++ {
		if first[i] == '/' {
			common = i + 1
		}
	}
	for i := range keys {
		keys[i] = keys[i][common:]
	}
	return keys
}
