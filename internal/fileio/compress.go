package fileio

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math/bits"
	"path/filepath"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

const (
	bufferSize = 64 << 10

	// maxWindow bounds the memory of a decompressor. It admits xz -9 and zstd --ultra -22 or --long.
	maxWindow = 128 << 20
)

// Decompress returns the content of src, which may be compressed with gzip,
// bzip2, xz or zstd, and a function that releases the decompressor.
func Decompress(src io.Reader) (plain *bufio.Reader, release func(), err error) {
	stored := bufio.NewReaderSize(&sticky{src: src}, bufferSize)
	magic, err := stored.Peek(4)
	if err != nil && err != io.EOF {
		return nil, nil, err
	}
	var (
		kind     string
		unpacked io.Reader
	)
	release = func() {}
	switch {
	case bytes.HasPrefix(magic, []byte("\x1f\x8b")):
		kind = "gzip"
		unpacked, err = gzip.NewReader(stored)
	case isBzip2(stored):
		kind, unpacked = "bzip2", bzip2.NewReader(stored)
	case string(magic) == "\xfd7zX":
		if xzWindow(stored) > maxWindow {
			return nil, nil, errWindow("xz -dc")
		}
		kind = "xz"
		unpacked, err = newXZ(stored)
	case string(magic) == "\x28\xb5\x2f\xfd" || string(magic) == "\x50\x2a\x4d\x18": // the second is pzstd's
		kind = "zstd"
		var z *zstd.Decoder
		z, err = zstd.NewReader(stored, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow))
		if err == nil {
			unpacked, release = z, z.Close
		}
	case string(magic) == "\x04\x22\x4d\x18", string(magic) == "7z\xbc\xaf":
		return nil, nil, errors.New("this is an lz4 or 7z file; unpack it first")
	case string(magic) == "PK\x03\x04":
		return nil, nil, errors.New("this is a zip archive or an office file; unpack it or save it as plain text")
	default:
		return stored, release, nil
	}
	explain := func(err error) error {
		if err == io.EOF || errors.Is(err, io.ErrUnexpectedEOF) {
			return fmt.Errorf("the %s data is cut short; copy or download the file again", kind)
		}
		if errors.Is(err, zstd.ErrWindowSizeExceeded) || errors.Is(err, zstd.ErrDecoderSizeExceeded) {
			return errWindow("zstd -dc --long=31")
		}
		return fmt.Errorf("the %s data cannot be read (%w); copy or download the file again", kind, err)
	}
	if err != nil {
		return nil, nil, explain(err)
	}
	return bufio.NewReaderSize(&sticky{src: unpacked, explain: explain}, bufferSize), release, nil
}

// compress returns a writer that compresses as the file's name says, and the
// function that ends its data.
func compress(dst io.Writer, name string) (w io.Writer, finish func() error, err error) {
	var z io.WriteCloser
	switch strings.ToLower(filepath.Ext(name)) {
	case ".gz":
		z = gzip.NewWriter(dst)
	case ".xz":
		z, err = xz.NewWriter(dst)
	case ".zst", ".zstd":
		z, err = zstd.NewWriter(dst, zstd.WithEncoderConcurrency(1), zstd.WithZeroFrames(true))
	default:
		return dst, func() error { return nil }, checkCompression(name)
	}
	if err != nil {
		return nil, nil, err
	}
	return z, z.Close, nil
}

// checkCompression refuses a name that promises a compression which is not written.
func checkCompression(name string) error {
	switch ext := strings.ToLower(filepath.Ext(name)); ext {
	case ".bz2", ".lzma", ".lz4", ".lz", ".zip", ".7z", ".tgz":
		return Errorf(name, 0, "%s files are not written; name one in .gz, .xz or .zst, or compress standard output", ext)
	}
	return nil
}

// isBzip2 looks past "BZh", with which a text may begin, to the first block's mark.
func isBzip2(r *bufio.Reader) bool {
	if head, _ := r.Peek(3); string(head) != "BZh" {
		return false
	}
	head, _ := r.Peek(7)
	return len(head) == 7 && (string(head[4:]) == "1AY" || string(head[4:]) == "\x17rE")
}

func errWindow(command string) error {
	return fmt.Errorf("the data was compressed with a window above the limit of %d MiB; pipe it in from: %s FILE",
		maxWindow>>20, command)
}

// xzWindow returns the dictionary size that the first block of an xz file
// states (The .xz File Format, sections 3.1 and 5.3.1), or 0.
func xzWindow(r *bufio.Reader) int64 {
	const streamHeader, lzma2 = 12, "\x21\x01" // the filter's id and the length of its properties
	head, _ := r.Peek(64)
	if len(head) < streamHeader+2 {
		return 0
	}
	flags, rest := head[streamHeader+1], head[streamHeader+2:]
	for range bits.OnesCount8(flags & 0xc0) { // the block's two optional sizes
		_, n := binary.Uvarint(rest)
		rest = rest[max(n, 0):]
	}
	if len(rest) < 3 || string(rest[:2]) != lzma2 || rest[2] > 40 {
		return 0
	}
	return int64(2|rest[2]&1) << (rest[2]/2 + 11)
}

// xzReader checks for the mark that ends a stream, because the decoder takes a
// file that is cut between two blocks for a whole one.
type xzReader struct {
	*xz.Reader
	stored *tail
}

func newXZ(src io.Reader) (io.Reader, error) {
	stored := &tail{src: src}
	r, err := xz.NewReader(bufio.NewReaderSize(stored, bufferSize))
	return xzReader{r, stored}, err
}

func (r xzReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if err == io.EOF && string(r.stored.last[:]) != "YZ" {
		err = io.ErrUnexpectedEOF
	}
	return n, err
}

// tail remembers the last two bytes read that are not padding.
type tail struct {
	src  io.Reader
	last [2]byte
}

func (t *tail) Read(p []byte) (int, error) {
	n, err := t.src.Read(p)
	data := bytes.TrimRight(p[:n], "\x00")
	for _, b := range data[max(0, len(data)-2):] {
		t.last = [2]byte{t.last[1], b}
	}
	return n, err
}

// sticky repeats its source's first error, which a bufio.Reader hands out only
// once, so that looking ahead cannot swallow it.
type sticky struct {
	src     io.Reader
	explain func(error) error
	err     error
}

func (s *sticky) Read(p []byte) (n int, err error) {
	if s.err == nil {
		n, s.err = s.src.Read(p)
		if s.err != nil && s.err != io.EOF && s.explain != nil {
			s.err = s.explain(s.err)
		}
	}
	return n, s.err
}
