// Package corpus reads documents from text corpora and treebanks, as a stream.
//
// The format, the compression (gzip, bzip2, xz, zstd, with or without tar) and
// the encoding are found from the content. Tags, dependencies and trees that a
// file brings are passed on as they are.
package corpus

import (
	"archive/tar"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
	"sync/atomic"

	"tenserank/internal/fileio"
)

// ErrMalformed matches, under errors.Is, an error that spoils one document
// only. Reading may go on after it, with the next document.
var ErrMalformed = errors.New("malformed document")

type malformed struct{ error }

func (malformed) Is(target error) bool { return target == ErrMalformed }
func (m malformed) Unwrap() error      { return m.error }

// Reader yields the documents of a file, or of all files of a tar archive.
type Reader struct {
	name    string
	format  Format
	archive *tar.Reader // nil for a plain file
	plain   io.Reader
	release func()
	file    *file // the one being read
	line    int
	size    atomic.Int64 // the bytes read, after decompression
	err     error
}

// NewReader reads from src in the given format. The name is for messages.
func NewReader(src io.Reader, name string, format Format) (*Reader, error) {
	if int(format) >= len(formats) {
		return nil, fmt.Errorf("corpus: no such format: %v", format)
	}
	plain, release, err := fileio.Decompress(src)
	if err != nil {
		return nil, fileio.PathError(name, err)
	}
	r := &Reader{name: name, format: format, plain: plain, release: release}
	content := fileio.Counted(plain, &r.size)
	if head, _ := plain.Peek(tarBlock); isTar(head) {
		r.archive = tar.NewReader(content)
		return r, nil
	}
	r.file, err = openFile(content, name, format)
	if err != nil {
		release()
		return nil, err
	}
	return r, nil
}

const tarBlock = 512

// isTar looks for a tar header: a name that ends in a zero byte, and the mark.
func isTar(head []byte) bool {
	const nameEnd, markStart = 99, 257
	return len(head) == tarBlock && head[nameEnd] == 0 && bytes.HasPrefix(head[markStart:], []byte("ustar"))
}

// Next returns the next document, or io.EOF after the last. A long document
// comes in parts, so that memory stays bounded: see Document.More.
//
// An error names the file and the line. If it is an ErrMalformed, it stands for
// one document, including any parts of it that were already returned.
func (r *Reader) Next() (Document, error) {
	for r.err == nil {
		if r.file == nil {
			r.file, r.err = r.nextMember()
			continue
		}
		doc, err := r.file.next()
		r.line = r.file.lines.Line()
		if err == nil || errors.Is(err, ErrMalformed) {
			return doc, err
		}
		r.file.lines.Close()
		r.file = nil
		if err != io.EOF {
			r.err = err
		}
	}
	r.release()
	return Document{}, r.err
}

// Line returns how many lines of the current file have been read; after io.EOF,
// how many the last one has.
//
// Deprecated: It serves tenses label alone. Sentence.Line says where a sentence starts.
func (r *Reader) Line() int { return r.line }

// nextMember opens the archive's next file that is not hidden.
func (r *Reader) nextMember() (*file, error) {
	for r.archive != nil {
		member, err := r.archive.Next()
		if err == io.EOF {
			_, err = io.Copy(io.Discard, r.plain)
			if err == nil { // on to the compression's checksum
				break
			}
		}
		if err != nil {
			return nil, fileio.Errorf(r.name, 0, "the tar archive cannot be read: %w", err)
		}
		if member.Typeflag == tar.TypeReg && !strings.HasPrefix(path.Base(member.Name), ".") {
			return openFile(r.archive, r.name+":"+member.Name, r.format)
		}
	}
	return nil, io.EOF
}

// The most that ReadSentences holds in memory.
const (
	maxHeldItems = 1_500_000 // words and constituents
	maxHeldBytes = 128 << 20
)

// constituents counts the nodes of a tree, which may be nil, above its leaves.
func constituents(node *Tree) int {
	if node == nil || node.Children == nil {
		return 0
	}
	n := 1
	for _, child := range node.Children {
		n += constituents(child)
	}
	return n
}

// ReadSentences returns all sentences of a CoNLL-U file or of a file of
// bracketed trees, in any language. A parser's empty tree, "(())", is a sentence
// with no tokens. It refuses more than 128 MiB, or 1.5 million words and constituents.
func ReadSentences(src io.Reader, name string) ([]Sentence, error) {
	r, err := NewReader(src, name, Detect)
	if err != nil {
		return nil, err
	}
	var sentences []Sentence
	held := 0
	for {
		doc, err := r.Next()
		if err == io.EOF {
			return sentences, nil
		}
		if err != nil {
			return nil, err
		}
		if doc.Format != CoNLLU && doc.Format != Trees {
			return nil, fileio.Errorf(doc.File, doc.Sentences[0].Line, "this is no parse; want CoNLL-U or bracketed trees")
		}
		for _, s := range doc.Sentences {
			held += max(len(s.Tokens), 1) + constituents(s.Tree)
			if held > maxHeldItems || r.size.Load() > maxHeldBytes {
				return nil, fileio.Errorf(doc.File, s.Line, "the parses pass the limit of %d words and constituents, "+
					"or of %d MiB; split the test set", maxHeldItems, maxHeldBytes>>20)
			}
		}
		sentences = append(sentences, doc.Sentences...)
	}
}
