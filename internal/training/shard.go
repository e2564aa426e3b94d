package training

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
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
	stream := stream{Inputs: sentences.Files(deal(files, shard))}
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

// deal returns the names of the files that a shard reads.
func deal(files []file, shard Shard) (names []string) {
	for i := (shard.Index - 1) % len(files); i < len(files); i += shard.Count {
		names = append(names, files[i].name)
	}
	return names
}

// WriteFingerprints writes a line for each of count shards: its number, and a
// hash that changes whenever the shard must be trained again. That is when the
// program, the corpus's file names, or the size or time of one of its files change.
func WriteFingerprints(w io.Writer, names []string, count int, version string) error {
	files, corpus := sortByKey(names)
	for index := 1; index <= count; index++ {
		hash := sha256.New()
		fmt.Fprintln(hash, version, corpus, count)
		for _, name := range deal(files, Shard{Index: index, Count: count}) {
			info, err := os.Stat(name)
			if err != nil {
				return fileio.PathError(name, err)
			}
			fmt.Fprintln(hash, info.Size(), info.ModTime().UnixNano())
		}
		fmt.Fprintf(w, "%d %.8x\n", index, hash.Sum(nil))
	}
	return nil
}

// maxMerged bounds the summed size of the models that Merge holds in memory.
const maxMerged = 200 << 20

// Merge adds up the named shards of one run, or whole models.
func Merge(files []string) (model *ngram.Model, err error) {
	parts := make([]*ngram.Model, len(files))
	size := 0
	for i, name := range files {
		parts[i], err = fileio.Load(name, ngram.ReadShard)
		if err != nil { //nolint:staticcheck // as in TrainShard
			return nil, err
		}
		var text bytes.Buffer
		_ = parts[i].Write(&text)
		size += text.Len()
		if size > maxMerged {
			return nil, fileio.Errorf(name, 0, "the models pass the limit of %d MiB in all; use fewer shards", maxMerged>>20)
		}
	}
	model, err = ngram.Merge(parts...)
	if err != nil {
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
