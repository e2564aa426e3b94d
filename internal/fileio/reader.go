// Package fileio is the one place where files are opened. Input is
// decompressed and decoded by its content and read by numbered lines; output is
// written whole or not at all.
package fileio

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync/atomic"
)

// MaxLine is the length of the longest line that is read, in bytes.
const MaxLine = 16 << 20

// Error is a fault in the content of a file.
type Error struct {
	File string
	Line int // from 1; 0 for the file as a whole
	Err  error
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", e.File, e.Err)
	}
	return fmt.Sprintf("%s:%d: %v", e.File, e.Line, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// Errorf returns an *Error.
func Errorf(file string, line int, format string, args ...any) error {
	return &Error{file, line, fmt.Errorf(format, args...)}
}

// Clip shortens a piece of input for quoting in a message.
func Clip(s string) string {
	runes := 0
	for i := range s {
		runes++
		if runes > 40 {
			return s[:i] + "…"
		}
	}
	return s
}

// Reader yields the lines of a text as UTF-8, without line ends or byte-order
// marks. It returns a line as soon as that line is complete, so it can follow a
// running program through a pipe.
type Reader struct {
	name   string
	src    *bufio.Reader
	closer []func()
	offset atomic.Int64
	line   []byte
	long   []byte // backs a line that is longer than src's buffer
	number int
	open   bool // the current line has no line end
	err    error
	bad    bool // err is a fault of the current line alone
	rest   bool // the rest of that line is unread
}

// Open opens the named file, or standard input for "-".
func Open(name string) (*Reader, error) {
	f, err := OpenStored(name)
	if err != nil {
		return nil, err
	}
	r, err := NewReader(f, Display(name))
	if err != nil {
		_ = f.Close()
		return nil, err
	}
	r.closer = append(r.closer, func() { _ = f.Close() })
	return r, nil
}

// OpenStored is Open for the bytes as they are stored.
func OpenStored(name string) (io.ReadCloser, error) {
	if name == "-" {
		return io.NopCloser(os.Stdin), checkNotStdout(os.Stdin, name)
	}
	f, err := os.Open(name)
	if err != nil {
		return nil, PathError(name, err)
	}
	if err := checkNotStdout(f, name); err != nil {
		_ = f.Close()
		return nil, err
	}
	return f, nil
}

// Display returns the name by which messages call a file argument.
func Display(name string) string {
	if name == "-" {
		return "stdin"
	}
	return name
}

// PathError words a failure of the file system as "name: cause".
func PathError(name string, err error) error {
	if pe, ok := errors.AsType[*fs.PathError](err); ok {
		err = pe.Err
	} else if le, ok := errors.AsType[*os.LinkError](err); ok {
		err = le.Err
	}
	return &Error{File: name, Err: err}
}

// NewReader reads from src. The name is for messages.
func NewReader(src io.Reader, name string) (*Reader, error) {
	r := &Reader{name: name}
	plain, release, err := Decompress(Counted(src, &r.offset))
	if err != nil {
		return nil, PathError(name, err)
	}
	r.src, r.closer = decode(plain), []func(){release}
	return r, nil
}

// Counted returns a reader that adds to n the number of bytes read from src.
func Counted(src io.Reader, n *atomic.Int64) io.Reader { return counter{src, n} }

type counter struct {
	io.Reader
	n *atomic.Int64
}

func (c counter) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	c.n.Add(int64(n))
	return n, err
}

// Scan moves to the next line. It returns false at the end or after an error.
func (r *Reader) Scan() bool {
	if r.err != nil {
		return false
	}
	line, err := r.readLine()
	if err == io.EOF && len(line) == 0 {
		r.err = err
		return false
	}
	r.number++
	r.open = err == io.EOF && !bytes.HasSuffix(line, []byte("\r"))
	line = bytes.TrimRight(line, "\r\n")
	switch {
	case len(line) > MaxLine || err == bufio.ErrBufferFull:
		r.err = r.Errorf("the line is longer than the limit of %d MiB; break the text into lines", MaxLine>>20)
		r.bad = true
	case err != nil && err != io.EOF:
		r.err = PathError(r.name, err)
	default:
		r.line, err = toUTF8(line)
		if err != nil {
			r.err, r.bad = r.Errorf("%w", err), true
		}
	}
	return r.err == nil
}

// readLine returns the next line with its end. Past MaxLine it returns the start
// of the line and bufio.ErrBufferFull, and the next call skips the rest.
func (r *Reader) readLine() ([]byte, error) {
	for r.rest {
		_, err := r.src.ReadSlice('\n')
		r.rest = err == bufio.ErrBufferFull
	}
	line, err := r.src.ReadSlice('\n')
	if err != bufio.ErrBufferFull {
		return line, err
	}
	r.long = append(r.long[:0], line...)
	for err == bufio.ErrBufferFull && len(r.long) <= MaxLine {
		line, err = r.src.ReadSlice('\n')
		r.long = append(r.long, line...)
	}
	r.rest = err == bufio.ErrBufferFull
	return r.long, err
}

// Resume lets Scan go on with the next line if it stopped at a fault of one line
// alone, its length or its encoding, and reports whether that was so.
func (r *Reader) Resume() bool {
	if !r.bad {
		return false
	}
	r.err, r.bad = nil, false
	return true
}

// Unterminated reports whether the current line is the last and has no line end.
func (r *Reader) Unterminated() bool { return r.open }

// Peek returns up to n of the bytes that follow the current line, without
// consuming them. It waits for n bytes, 64 KiB at most, or the end of the input.
// Like Scan, it invalidates the result of Bytes.
func (r *Reader) Peek(n int) []byte {
	head, _ := r.src.Peek(min(n, bufferSize))
	return head
}

// Head is Peek for all that can be looked ahead at, as UTF-8.
func (r *Reader) Head() []byte {
	head := r.Peek(bufferSize)
	if text, err := toUTF8(head); err == nil {
		return text
	}
	return bytes.ToValidUTF8(head, []byte("?"))
}

// Bytes returns the current line. It is valid until the next Scan.
func (r *Reader) Bytes() []byte { return r.line }

// Text returns a copy of the current line.
func (r *Reader) Text() string { return string(r.line) }

// Line returns the number of the current line, from 1.
func (r *Reader) Line() int { return r.number }

// Name returns the name that messages use.
func (r *Reader) Name() string { return r.name }

// Offset returns how many stored bytes have been read. Any goroutine may call it.
func (r *Reader) Offset() int64 { return r.offset.Load() }

// Err returns the error that ended Scan, or nil at the end of the input.
func (r *Reader) Err() error {
	if r.err == io.EOF {
		return nil
	}
	return r.err
}

// Errorf returns an error located at the current line.
func (r *Reader) Errorf(format string, args ...any) error {
	return Errorf(r.name, r.number, format, args...)
}

// Close releases the decompressor and any file that Open opened.
func (r *Reader) Close() {
	for _, release := range r.closer {
		release()
	}
	r.closer = nil
}

// Lines returns all remaining lines.
func (r *Reader) Lines() ([]string, error) {
	var lines []string
	for r.Scan() {
		lines = append(lines, r.Text())
	}
	return lines, r.Err()
}

// ReadLines returns all lines of the named file.
func ReadLines(name string) ([]string, error) {
	r, err := Open(name)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return r.Lines()
}

// Load opens the named file as it is stored and hands it to a library's reader.
func Load[T any](name string, read func(src io.Reader, name string) (T, error)) (T, error) {
	f, err := OpenStored(name)
	if err != nil {
		var none T
		return none, err
	}
	defer func() { _ = f.Close() }()
	return read(f, Display(name))
}

// Use is Load for a reader that returns nothing but an error.
func Use(name string, read func(src io.Reader, name string) error) error {
	_, err := Load(name, func(src io.Reader, name string) (struct{}, error) { return struct{}{}, read(src, name) })
	return err
}
