package fileio

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

const bom = "\ufeff"

// decode turns UTF-16 and UTF-32 into UTF-8, drops a byte-order mark, and makes
// line ends of the carriage returns in a text that has no others.
func decode(src *bufio.Reader) *bufio.Reader {
	if wide := wideEncoding(src); wide != nil {
		src = bufio.NewReaderSize(&sticky{src: transform.NewReader(src, wide.NewDecoder())}, bufferSize)
	}
	if head, _ := src.Peek(len(bom)); string(head) == bom {
		_, _ = src.Discard(len(bom))
	}
	if endsLinesWithCR(src) {
		return bufio.NewReaderSize(crToLF{src}, bufferSize)
	}
	return src
}

// wideEncoding goes by the byte-order mark, else by the zero bytes of two
// leading Latin letters.
func wideEncoding(src *bufio.Reader) encoding.Encoding {
	b, _ := src.Peek(4)
	four := len(b) == 4
	switch {
	case string(b) == "\xff\xfe\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case string(b) == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(b, []byte("\xff\xfe")), four && b[0] != 0 && b[1] == 0 && b[2] != 0 && b[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(b, []byte("\xfe\xff")), four && b[0] == 0 && b[1] != 0 && b[2] == 0 && b[3] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// endsLinesWithCR waits for no more than the first line feed.
func endsLinesWithCR(src *bufio.Reader) bool {
	for {
		head, _ := src.Peek(src.Buffered())
		if bytes.IndexByte(head, '\n') >= 0 {
			return false
		}
		if head, err := src.Peek(len(head) + 1); err != nil {
			return bytes.IndexByte(bytes.TrimSuffix(head, []byte("\r")), '\r') >= 0
		}
	}
}

type crToLF struct{ io.Reader }

func (r crToLF) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	for i, b := range p[:n] {
		if b == '\r' {
			p[i] = '\n'
		}
	}
	return n, err
}

var (
	errBinary   = errors.New("the line holds a zero byte, so this is not plain text; unpack the file or convert it to UTF-8")
	errEncoding = errors.New("the line is neither UTF-8 nor Windows-1252; convert the file, as in: iconv -f GB18030 -t UTF-8")
)

// maxLegacyRun is the longest run of non-ASCII bytes that Western text has, as
// in "größé". Longer runs are Chinese, Cyrillic or another code page.
const maxLegacyRun = 4

// toUTF8 reads the bytes of a line that are not UTF-8 as Windows-1252. Files
// that were joined with cat have byte-order marks on later lines too.
func toUTF8(line []byte) ([]byte, error) {
	line = bytes.TrimPrefix(line, []byte(bom))
	if bytes.IndexByte(line, 0) >= 0 {
		return nil, errBinary
	}
	if utf8.Valid(line) {
		return line, nil
	}
	out := make([]byte, 0, len(line)+len(line)/8)
	run := 0
	for i := 0; i < len(line); {
		r, size := utf8.DecodeRune(line[i:])
		switch {
		case r < utf8.RuneSelf:
			run = 0
		case size == 1:
			r = charmap.Windows1252.DecodeByte(line[i])
			if i > 0 && line[i] == line[i-1] {
				break // a rule of dashes or spaces counts once
			}
			run++
			if run > maxLegacyRun {
				return nil, errEncoding
			}
		}
		out = utf8.AppendRune(out, r)
		i += size
	}
	return out, nil
}
