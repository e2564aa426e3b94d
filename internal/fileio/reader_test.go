package fileio_test

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"tenserank/internal/fileio"
)

const text = "He left.\n“Café” – £5\n"

// bzipped is text from bzip2, for which Go has no writer.
const bzipped = "\x42\x5a\x68\x39\x31\x41\x59\x26\x53\x59\xcf\xf3\xd5\x1b\x00\x00\x04\x5d\xf5\x00\x10\x40\x01\x02\x00\x08\x40\x23" +
	"\x04\x04\x00\x40\x00\x08\x06\x08\x20\x18\x00\x10\x00\x20\x00\x31\x4c\x26\x9a\x03\x4c\x42\xb4\x69\xa0\xc0\x86\x82" +
	"\x39\x57\x58\x8d\x1a\x3e\xd9\x9e\x43\x81\xe9\x22\xaa\x4f\xc5\xdc\x91\x4e\x14\x24\x33\xfc\xf5\x46\xc0"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func compressed() map[string]string {
	pack := func(open func(io.Writer) io.WriteCloser) string {
		var b bytes.Buffer
		w := open(&b)
		must(io.WriteString(w, text))
		must(0, w.Close())
		return b.String()
	}
	return map[string]string{
		"gzip":  pack(func(w io.Writer) io.WriteCloser { return gzip.NewWriter(w) }),
		"xz":    pack(func(w io.Writer) io.WriteCloser { return must(xz.NewWriter(w)) }),
		"zstd":  pack(func(w io.Writer) io.WriteCloser { return must(zstd.NewWriter(w)) }),
		"bzip2": bzipped,
	}
}

func encoded(e encoding.Encoding) string { return must(e.NewEncoder().String(text)) }

func linesOf(src io.Reader) ([]string, error) {
	r, err := fileio.NewReader(src, "f")
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return r.Lines()
}

func savedForms() map[string]string {
	forms := compressed()
	for name, saved := range map[string]string{
		"UTF-8":             text,
		"byte-order mark":   "\ufeff" + text,
		"joined with cat":   strings.Replace(text, "\n", "\n\ufeff", 1),
		"CRLF":              strings.ReplaceAll(text, "\n", "\r\n"),
		"CR":                strings.ReplaceAll(text, "\n", "\r"),
		"no final newline":  strings.TrimSpace(text),
		"Windows-1252":      encoded(charmap.Windows1252),
		"UTF-16LE":          encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":          encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-16LE, no mark": encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"UTF-16BE, no mark": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"UTF-32LE":          encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
	} {
		forms[name] = saved
	}
	return forms
}

func TestSavedFormsReadAlike(t *testing.T) {
	want := strings.Split(strings.TrimSpace(text), "\n")
	for name, saved := range savedForms() {
		for _, src := range []io.Reader{strings.NewReader(saved), iotest.OneByteReader(strings.NewReader(saved))} {
			if got, err := linesOf(src); err != nil || !slices.Equal(got, want) {
				t.Errorf("%s: got %q and error %v", name, got, err)
			}
		}
	}
}

func TestCompressedFilesJoinedWithCat(t *testing.T) {
	for kind, data := range compressed() {
		if got, err := linesOf(strings.NewReader(data + data)); err != nil || len(got) != 4 {
			t.Errorf("%s: got %q and error %v", kind, got, err)
		}
	}
}

func TestCutShort(t *testing.T) {
	for kind, data := range compressed() {
		for end := 7; end < len(data); end++ {
			if _, err := linesOf(strings.NewReader(data[:end])); !strings.HasPrefix(fmt.Sprint(err), "f: the "+kind+" data ") {
				t.Errorf("%s cut to %d of %d bytes: got error %v", kind, end, len(data), err)
			}
		}
	}
}

func TestLongLines(t *testing.T) {
	for _, n := range []int{64<<10 - 1, 64 << 10, 200_000, fileio.MaxLine} {
		for _, end := range []string{"\n", "\r\n"} {
			got, err := linesOf(strings.NewReader(strings.Repeat("a", n) + end + "b" + end))
			if err != nil || len(got) != 2 || len(got[0]) != n || got[1] != "b" {
				t.Errorf("%d bytes and %q: got %d lines and error %v", n, end, len(got), err)
			}
		}
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return copy(p, bytes.Repeat([]byte("a"), len(p))), nil }

func TestRefusals(t *testing.T) {
	for want, src := range map[string]io.Reader{
		"f:1: the line is longer than the limit": endless{},
		"f:2: the line holds a zero byte":        strings.NewReader("ab\nc\x00\n"),
		"f:1: the line is neither UTF-8":         strings.NewReader(must(simplifiedchinese.GBK.NewEncoder().String("他们昨天离开了北京"))),
		"f: this is a zip archive":               strings.NewReader("PK\x03\x04"),
		"f: io: read/write on closed pipe":       iotest.ErrReader(io.ErrClosedPipe),
	} {
		if _, err := linesOf(src); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("got error %v, want %q", err, want)
		}
	}
}

func TestResume(t *testing.T) {
	r := must(fileio.NewReader(strings.NewReader("ab\n\x00\n"+strings.Repeat("a", fileio.MaxLine+200_000)+"\nz\n"), "f"))
	var got []string
	for more := true; more; {
		if r.Scan() {
			got = append(got, fmt.Sprint(r.Line(), " ", r.Text()))
		} else {
			more = r.Resume()
		}
	}
	if want := []string{"1 ab", "4 z"}; !slices.Equal(got, want) || r.Err() != nil {
		t.Errorf("got %.20q and error %v, want %q", got, r.Err(), want)
	}
}

// The test would hang if the reader waited for more than a line.
func TestFollowsAPipe(t *testing.T) {
	src, dst := io.Pipe()
	go func() { _, _ = io.WriteString(dst, "He left.\n") }()
	if r := must(fileio.NewReader(src, "f")); !r.Scan() || r.Text() != "He left." {
		t.Errorf("got %q and error %v", r.Text(), r.Err())
	}
}

func FuzzReader(f *testing.F) {
	for _, saved := range savedForms() {
		f.Add(saved)
	}
	f.Fuzz(func(t *testing.T, data string) {
		lines, err := linesOf(strings.NewReader(data))
		if err != nil && !strings.HasPrefix(err.Error(), "f:") {
			t.Errorf("the error %q does not name the file", err)
		}
		for _, line := range lines {
			if !utf8.ValidString(line) || strings.ContainsAny(line, "\n\x00") {
				t.Errorf("got the line %q", line)
			}
		}
	})
}
