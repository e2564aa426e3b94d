package loglinear

import (
	"bytes"
	"encoding/binary"
	"strings"
)

// header begins the body of a file, in little-endian order. The common forms
// follow, and then of each table its bitmap and its rows.
type header struct {
	Language [8]byte
	Coverage float32
	Common   uint32
	Bitmaps  [2]uint32 // their lengths, in words of 64 bits
	Context  contextWeights
}

// Encode returns the body of the model's file.
func (m *Model) Encode() []byte {
	h := header{
		Coverage: m.Profile.coverage,
		Common:   uint32(len(m.Profile.common)),
		Bitmaps:  [2]uint32{uint32(len(m.verbs.kept)), uint32(len(m.main.kept))},
		Context:  m.context,
	}
	copy(h.Language[:], m.Profile.Language)
	// Append fails only on values of no fixed size.
	data, _ := binary.Append(nil, binary.LittleEndian, &h)
	data, _ = binary.Append(data, binary.LittleEndian, m.Profile.common)
	for _, t := range []*table{m.verbs, m.main} {
		data, _ = binary.Append(data, binary.LittleEndian, t.kept)
		data = append(data, t.rows...)
	}
	return data
}

// Decode reads the body of a file, and returns nil if it is malformed. The model shares the body's memory.
func Decode(body string) *Model {
	var h header
	r := strings.NewReader(body)
	if binary.Read(r, binary.LittleEndian, &h) != nil || h.Common > commonUnits || !h.Context.valid() {
		return nil
	}
	common := make([]uint32, h.Common)
	if binary.Read(r, binary.LittleEndian, common) != nil {
		return nil
	}
	language := string(bytes.TrimRight(h.Language[:], "\x00"))
	m := &Model{Profile: Profile{language, common, h.Coverage}, context: h.Context}
	rest := body[len(body)-r.Len():]
	m.verbs, rest = cutTable(rest, h.Bitmaps[0])
	m.main, rest = cutTable(rest, h.Bitmaps[1])
	if m.verbs == nil || m.main == nil || rest != "" {
		return nil
	}
	return m
}

// cutTable reads a table from the start of data, or returns nil.
func cutTable(data string, words uint32) (t *table, rest string) {
	if words == 0 || words > maxRows/64 {
		return nil, ""
	}
	kept := make([]uint64, words)
	if binary.Read(strings.NewReader(data), binary.LittleEndian, kept) != nil {
		return nil, ""
	}
	t, size := newTable(kept)
	data = data[8*words:]
	if size > len(data) {
		return nil, ""
	}
	t.rows = data[:size]
	return t, data[size:]
}

// valid is false if a weight is huge or not a number.
func (w *contextWeights) valid() bool {
	valid := true
	for _, block := range w {
		for _, r := range block {
			valid = valid && abs(r[0])+abs(r[1])+abs(r[2])+abs(r[3]) < 1000
		}
	}
	return valid
}
