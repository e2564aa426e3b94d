package corpus

import (
	"fmt"
	"io"
	"strings"

	"tenserank/internal/fileio"
)

// Document is a document, or a part of a long one. It is never empty.
type Document struct {
	ID     string // its id in the file, if the format has ids
	File   string // the name of its file; in an archive, "archive:member"
	Format Format // as given or detected

	// Sentences holds its sentences. If Unsplit is set, each of them is a
	// paragraph of text that has yet to be split into sentences.
	Sentences []Sentence
	Unsplit   bool

	// Size is the length of the text in bytes, without tags or markup. White
	// space between words and a curly quote count as one byte each. The sizes of
	// a document's parts add up to its own.
	Size int

	// More says that the document goes on in the next one that is read. A part
	// holds about 64 KiB of text.
	More bool
}

const (
	partSize = 64 << 10
	maxWords = 100_000 // of a tagged or parsed sentence
)

var errTooManyWords = fmt.Errorf("the sentence has more words than the limit of %d; check that its end is marked", maxWords)

// A parser is given the lines of a file and builds its documents with add and
// endDocument. After a fault it must find the end of the document as usual.
type parser interface {
	line(text string)
	end()
}

// file cuts what a parser finds in one file into documents and their parts.
type file struct {
	lines   *fileio.Reader
	format  Format
	parser  parser
	doc     Document // the part being filled
	begun   bool     // the document has a sentence
	spoiled bool     // the document had a fault, and the rest of it is dropped
	ready   []result
}

type result struct {
	doc Document
	err error
}

func openFile(src io.Reader, name string, format Format) (*file, error) {
	lines, err := fileio.NewReader(src, name)
	if err != nil {
		return nil, err
	}
	head := headOf(lines)
	if format == Detect {
		format = detect(head)
	}
	f := &file{lines: lines, format: format}
	f.parser = formats[format].parser(f, head)
	return f, nil
}

func (f *file) next() (Document, error) {
	for len(f.ready) == 0 {
		if f.lines.Scan() {
			f.parser.line(f.lines.Text())
		} else if err := f.lines.Err(); err == nil {
			f.parser.end()
			f.endDocument()
			f.ready = append(f.ready, result{err: io.EOF})
		} else if f.lines.Resume() {
			f.spoil(err)
			if formats[f.format].lineIsDocument {
				f.endDocument()
			}
		} else {
			return Document{}, err
		}
	}
	first := f.ready[0]
	f.ready[0], f.ready = result{}, f.ready[1:]
	return first.doc, first.err
}

// add appends a sentence, or a paragraph, to the document.
func (f *file) add(s Sentence) {
	if f.spoiled {
		return
	}
	if f.doc.Size >= partSize {
		f.deliver(true)
	}
	if f.begun {
		f.doc.Size++
	}
	f.begun = true
	f.doc.Size += s.size()
	f.doc.Sentences = append(f.doc.Sentences, s)
}

func (f *file) deliver(more bool) {
	f.doc.File, f.doc.Format, f.doc.Unsplit, f.doc.More = f.lines.Name(), f.format, formats[f.format].unsplit, more
	f.ready = append(f.ready, result{doc: f.doc})
	f.doc = Document{ID: f.doc.ID}
}

func (f *file) endDocument() {
	if f.begun && !f.spoiled {
		f.deliver(false)
	}
	f.doc, f.begun, f.spoiled = Document{}, false, false
}

// failf spoils the document for a fault in the given line.
func (f *file) failf(line int, format string, args ...any) {
	if !f.spoiled {
		f.spoil(fileio.Errorf(f.lines.Name(), line, format, args...))
	}
}

func (f *file) spoil(err error) {
	if !f.spoiled {
		f.spoiled = true
		f.ready = append(f.ready, result{err: malformed{err}})
	}
}

func (s Sentence) size() int {
	if s.Text != "" {
		return textSize(s.Text)
	}
	size := 0
	for _, token := range s.Tokens {
		size += textSize(token.Form) + 1
	}
	return max(size-1, 0)
}

func textSize(text string) int {
	size := len(text)
	for {
		i := strings.IndexByte(text, 0xe2)
		if i < 0 || i+2 >= len(text) {
			return size
		}
		if text[i+1] == 0x80 && text[i+2]&^7 == 0x98 { // U+2018 to U+201F
			size -= 2
		}
		text = text[i+3:]
	}
}
