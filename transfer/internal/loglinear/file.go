package loglinear

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"io"
	"math"
	"math/bits"

	"tenserank/internal/fileio"
)

// A source model's file is a line with its version; the context weights as
// float64; for each table its size as a power of two, its number of rows that
// are not zero, and for each of those the distance from the one before and four
// weights, all as varints; and the CRC-32 of all that. Little-endian throughout.
const (
	sourceMagic   = "tenserank source model "
	sourceVersion = "1"

	minTableBits, maxTableBits = 12, 21
	weightUnit                 = 1.0 / 256
	maxWeight                  = 1 << 15 // in units
	maxSourceFile              = 64 << 20
)

// quantise rounds the weights to what the file can hold, so that a model
// predicts the same before and after it is stored.
func (t table) quantise() {
	for i := range t {
		for k, w := range t[i] {
			t[i][k] = float32(min(max(math.Round(float64(w)/weightUnit), -maxWeight), maxWeight) * weightUnit)
		}
	}
}

// Write writes the model. Equal models give equal bytes.
func (m *Model) Write(dst io.Writer) error {
	data, err := binary.Append([]byte(sourceMagic+sourceVersion+"\n"), binary.LittleEndian, &m.context)
	if err != nil {
		return err
	}
	for _, t := range []table{m.main, m.verbs} {
		var rows []byte
		count, previous := 0, -1
		for i, r := range t {
			if r == (row{}) {
				continue
			}
			rows = binary.AppendVarint(rows, int64(i-previous))
			for _, w := range r {
				rows = binary.AppendVarint(rows, int64(w/weightUnit))
			}
			count, previous = count+1, i
		}
		data = binary.AppendVarint(data, int64(bits.TrailingZeros(uint(len(t)))))
		data = append(binary.AppendVarint(data, int64(count)), rows...)
	}
	_, err = dst.Write(binary.LittleEndian.AppendUint32(data, crc32.ChecksumIEEE(data)))
	return err
}

// Read reads what Model.Write wrote, and refuses a file that
// was cut or changed. The name is for messages.
func Read(src io.Reader, name string) (*Model, error) {
	plain, release, err := fileio.Decompress(src)
	if err != nil {
		return nil, &fileio.Error{File: name, Err: err}
	}
	defer release()
	data, err := io.ReadAll(io.LimitReader(plain, maxSourceFile))
	if err != nil {
		return nil, &fileio.Error{File: name, Err: err}
	}
	header, body, _ := bytes.Cut(data, []byte("\n"))
	version, ok := bytes.CutPrefix(header, []byte(sourceMagic))
	if !ok {
		return nil, fileio.Errorf(name, 0, "this is not a source model; make one with 'train source'")
	}
	end := len(data) - crc32.Size
	if whole := len(body) >= crc32.Size && crc32.ChecksumIEEE(data[:end]) == binary.LittleEndian.Uint32(data[end:]); whole {
		if string(version) != sourceVersion {
			return nil, fileio.Errorf(name, 0, "the source model has format %s, and this release reads format %s; upgrade tenserank", fileio.Clip(string(version)), sourceVersion)
		}
		if m := decode(body[:len(body)-crc32.Size]); m != nil {
			return m, nil
		}
	}
	return nil, fileio.Errorf(name, 0, "the source model was cut or edited; copy it again, or run 'train source' again")
}

// decode returns nil for data that Write cannot have written.
func decode(data []byte) *Model {
	m := &Model{}
	n, err := binary.Decode(data, binary.LittleEndian, &m.context)
	ok := err == nil
	for _, weights := range m.context {
		for _, w := range weights {
			ok = ok && math.Abs(w) < maxWeight
		}
	}
	next := func(low, high int) int {
		v, size := binary.Varint(data[n:])
		if size <= 0 || v < int64(low) || v > int64(high) {
			ok = false
			return low
		}
		n += size
		return int(v)
	}
	for _, t := range []*table{&m.main, &m.verbs} {
		*t = make(table, 1<<next(minTableBits, maxTableBits))
		for count, i := next(0, len(*t)), -1; count > 0; count-- {
			if i += next(1, len(*t)-1-i); !ok {
				return nil
			}
			for k := range (*t)[i] {
				(*t)[i][k] = float32(next(-maxWeight, maxWeight)) * weightUnit
			}
		}
	}
	if !ok || n != len(data) {
		return nil
	}
	return m
}
