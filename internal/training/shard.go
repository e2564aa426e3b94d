package training

import (
	"crypto/sha256"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/sentences"
	"tenserank/ngram"
)

// Shard is part Index of Count of a run, from 1.
type Shard struct {
	Index, Count int
	Version      string // of the program; shards of different versions do not merge
}

// TrainShard counts one part of a corpus of files. It deals the files to the
// shards in turn. If they are fewer than the shards, several shards take turns
// at the documents of one file, and each records that file's SHA-256.
//
// The part depends only on the files' names below their common folder. So neither
// their order nor the place of that folder matters, and a damaged file can be
// replaced without touching the shards that do not read it.
//
//nolint:staticcheck // ngram's shards are deprecated for all callers but this package
func TrainShard(c Config, shard Shard) (*ngram.Model, error) {
	names, err := fileio.Files(c.Files)
	if err != nil {
		return nil, err
	}
	files, fingerprint := sortByKey(names)
	mark := ngram.Shard{Index: shard.Index, Count: shard.Count,
		Corpus: fmt.Sprintf("%s, --format %s, train %s", fingerprint, c.Format, shard.Version)}
	n, index := len(files), shard.Index-1
	var stream stream
	for i := index % n; i < n; i += shard.Count {
		stream.Inputs = append(stream.Inputs, sentences.Input{Name: files[i].name})
	}
	digest := sha256.New()
	if n < shard.Count {
		shared := files[index%n]
		f, err := fileio.OpenStored(shared.name)
		if err != nil {
			return nil, err
		}
		defer func() { _ = f.Close() }()
		turn, turns := index/n, (shard.Count-index%n-1)/n+1
		stream.Take = func(document int) bool { return document%turns == turn }
		stream.Inputs[0].Reader, mark.Input = io.TeeReader(f, digest), shared.key
	}
	model, err := c.count(stream, true)
	if err != nil {
		return nil, err
	}
	if n < shard.Count {
		mark.Digest = fmt.Sprintf("sha256 %x", digest.Sum(nil))
	}
	return model.AsShard(mark), nil
}

// Merge adds up the named shards of one run, or whole models.
func Merge(files []string) (model *ngram.Model, err error) {
	parts := make([]*ngram.Model, len(files))
	for i, name := range files {
		if parts[i], err = fileio.Load(name, ngram.ReadShard); err != nil { //nolint:staticcheck // as in TrainShard
			return nil, err
		}
	}
	if model, err = ngram.Merge(parts...); err != nil {
		return nil, err
	}
	return model, checkNotEmpty(model, files)
}

// A file's key is its path below the folder that holds all files.
type file struct{ name, key string }

// sortByKey also returns a fingerprint of the keys.
func sortByKey(names []string) (files []file, fingerprint string) {
	for _, name := range names {
		path, err := filepath.Abs(name)
		if err != nil {
			path = name
		}
		files = append(files, file{name, filepath.ToSlash(path)})
	}
	slices.SortFunc(files, func(a, b file) int { return strings.Compare(a.key, b.key) })
	first, last, common := files[0].key, files[len(files)-1].key, 0
	for i := 0; i < min(len(first), len(last)) && first[i] == last[i]; i++ {
		if first[i] == '/' {
			common = i + 1
		}
	}
	keys := sha256.New()
	for i := range files {
		files[i].key = files[i].key[common:]
		fmt.Fprintf(keys, "%q", files[i].key)
	}
	return files, fmt.Sprintf("files %d, names %.6x", len(files), keys.Sum(nil))
}
