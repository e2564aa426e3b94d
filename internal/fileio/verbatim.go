package fileio

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

// Verbatim reads the lines of a text that is to be edited and written back, with
// its byte-order mark, line ends and encoding as they were. Of the Reader's ways
// to read, only those that look ahead may be used, and only before Next.
type Verbatim struct {
	*Reader
	mark  string            // the byte-order mark, until the first line has taken it
	wide  encoding.Encoding // UTF-16 or UTF-32, or nil
	lines *bufio.Scanner
	limit int
}

// OpenVerbatim opens the named file, or standard input for "-". A line may have limit bytes.
func OpenVerbatim(name string, limit int) (*Verbatim, error) {
	f, err := OpenStored(name)
	if err != nil {
		return nil, err
	}
	r := &Reader{name: Display(name)}
	plain, release, err := Decompress(Counted(f, &r.offset))
	if err != nil {
		_ = f.Close()
		return nil, PathError(r.name, err)
	}
	v := &Verbatim{Reader: r, wide: wideEncoding(plain), limit: limit}
	if v.wide != nil {
		plain = bufio.NewReaderSize(&sticky{src: transform.NewReader(plain, v.wide.NewDecoder())}, bufferSize)
	}
	if head, _ := plain.Peek(len(bom)); string(head) == bom {
		v.mark = bom
		_, _ = plain.Discard(len(bom))
	}
	r.src, r.closer = plain, []func(){release, func() { _ = f.Close() }}
	v.lines = bufio.NewScanner(plain)
	v.lines.Buffer(nil, limit+len("\r\n"))
	v.lines.Split(splitAfterLineEnd)
	return v, nil
}

// splitAfterLineEnd yields lines with their LF, CRLF or CR.
func splitAfterLineEnd(data []byte, atEOF bool) (advance int, line []byte, err error) {
	end := bytes.IndexAny(data, "\r\n") + 1
	switch {
	case end == 0 && atEOF && len(data) > 0:
		end = len(data)
	case end == 0, end == len(data) && data[end-1] == '\r' && !atEOF:
		return 0, nil, nil
	case bytes.HasPrefix(data[end-1:], []byte("\r\n")):
		end++
	}
	return end, data[:end], nil
}

// Next returns the next line with its line end, as UTF-8 and in the form that
// Encode needs. The error at the end of the text is io.EOF.
func (v *Verbatim) Next() (text, stored string, err error) {
	v.number++
	more := v.lines.Scan()
	switch err := v.lines.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return "", "", v.Errorf("the line is longer than the limit of %d KiB; put each paragraph on a line", v.limit>>10)
	case err != nil:
		return "", "", PathError(v.name, err)
	case !more && v.mark == "":
		return "", "", io.EOF
	}
	stored, v.mark = v.mark+v.lines.Text(), ""
	decoded, err := toUTF8([]byte(stored))
	if err != nil {
		return "", "", v.Errorf("%w", err)
	}
	if strings.HasPrefix(stored, bom) {
		return bom + string(decoded), stored, nil
	}
	return string(decoded), stored, nil
}

// Encode returns the bytes for an edited text, given the stored form of its lines.
func (v *Verbatim) Encode(edited, stored string) (string, error) {
	if v.wide != nil {
		return v.wide.NewEncoder().String(edited)
	}
	if utf8.ValidString(stored) {
		return edited, nil
	}
	var out strings.Builder
	for _, r := range edited {
		var spelling string
		spelling, stored = cutSpelling(stored, r)
		out.WriteString(spelling)
	}
	return out.String(), nil
}

// cutSpelling finds the next r in text that may mix UTF-8 and Windows-1252. It
// returns its bytes there and the text after them, or else its UTF-8 and all the text.
func cutSpelling(text string, r rune) (spelling, rest string) {
	for i := 0; i < len(text) && r >= utf8.RuneSelf; {
		found, size := utf8.DecodeRuneInString(text[i:])
		if size == 1 {
			found = charmap.Windows1252.DecodeByte(text[i])
		}
		if found == r {
			return text[i : i+size], text[i+size:]
		}
		i += size
	}
	return string(r), text
}
