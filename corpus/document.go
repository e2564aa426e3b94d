package corpus

import (
	"cmp"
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
	partSize   = 64 << 10 // bytes of text
	partStored = 4 << 20  // bytes of the file, where markup or annotation outweighs the text
	maxWords   = 100_000  // of a tagged or parsed sentence
)

var errTooManyWords = fmt.Errorf("the sentence has more words than the limit of %d, or takes more than %d MiB; "+
	"check that its end is marked", maxWords, fileio.MaxLine>>20)

// A step reads on in a file, and builds its documents with add and endDocument.
// After a fault it must find the end of the document as usual. It returns io.EOF
// at the end of the file, or an error past which nothing can be read.
type step func() error

// file cuts what the steps find in one file into documents and their parts.
type file struct {
	lines   *fileio.Reader
	format  Format
	step    step
	doc     Document // the part being filled
	begun   bool     // the document has a sentence
	spoiled bool     // the document had a fault, and the rest of it is dropped
	ready   []result

	stored, sinceAdd int // the bytes of the lines that were read for the part, and since its last sentence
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
	text := string(lines.Head())
	head := splitLines(text)
	switch format {
	case Detect:
		format, err = detect(head, name)
	case Text, Paragraphs, Lines:
		err = fileio.Structured(text, name)
	}
	if err != nil {
		lines.Close()
		return nil, err
	}
	f := &file{lines: lines, format: format}
	f.step = formats[format].start(f, head)
	return f, nil
}

// splitLines trims the lines on the right, and makes spaces of no-break spaces.
func splitLines(text string) []string {
	lines := strings.Split(strings.ReplaceAll(text, "\u00a0", " "), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " \t\r")
	}
	return lines
}

func (f *file) next() (Document, error) {
	for len(f.ready) == 0 {
		if err := f.step(); err != nil {
			if err == io.EOF {
				f.endDocument()
			}
			f.ready = append(f.ready, result{err: err})
		}
	}
	first := f.ready[0]
	f.ready[0], f.ready = result{}, f.ready[1:]
	return first.doc, first.err
}

// byLine returns a step that hands on each line, and then calls any end.
func (f *file) byLine(line func(text string), end func()) step {
	return func() error {
		if f.lines.Scan() {
			f.sinceAdd += len(f.lines.Bytes())
			line(f.lines.Text())
			return nil
		}
		err := f.skipBadLine()
		if err == io.EOF && end != nil {
			end()
		}
		return err
	}
}

// byPiece is byLine for a format in which one line can hold many documents.
// After each piece that it reads of a line, what is ready is handed on.
func (f *file) byPiece(line, piece func(text string) (rest string), end func()) step {
	rest := ""
	nextLine := f.byLine(func(text string) { rest = line(text) }, end)
	return func() error {
		if rest == "" {
			return nextLine()
		}
		rest = piece(rest)
		return nil
	}
}

// skipBadLine says why Scan stopped, unless that spoils just one document.
func (f *file) skipBadLine() error {
	err := f.lines.Err()
	if !f.lines.Resume() {
		return cmp.Or(err, io.EOF)
	}
	f.spoil(err)
	return nil
}

// add appends a sentence, or a paragraph, to the document.
func (f *file) add(s Sentence) {
	if f.spoiled {
		return
	}
	if f.doc.Size >= partSize || f.stored >= partStored {
		f.deliver(true)
	}
	f.stored, f.sinceAdd = f.stored+f.sinceAdd, 0
	if f.begun {
		f.doc.Size++
	}
	f.begun = true
	f.doc.Size += s.size()
	f.doc.Sentences = append(f.doc.Sentences, s)
}

func (f *file) deliver(more bool) {
	f.doc.File, f.doc.Format, f.doc.More = f.lines.Name(), f.format, more
	f.ready = append(f.ready, result{doc: f.doc})
	f.doc, f.stored = Document{ID: f.doc.ID, Unsplit: f.doc.Unsplit}, 0
}

func (f *file) endDocument() {
	if f.begun && !f.spoiled {
		f.deliver(false)
	}
	f.doc, f.begun, f.spoiled = Document{}, false, false
	f.stored, f.sinceAdd = 0, 0
}

// tooLong reports whether the sentence under way is past a limit.
func (f *file) tooLong(s Sentence) bool {
	return len(s.Tokens) > maxWords || f.sinceAdd > fileio.MaxLine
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
