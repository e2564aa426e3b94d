package loglinear

import (
	"bytes"
	"encoding/binary"
	"strings"
)

// header begins the body of a file, in little-endian order. The common forms
// follow, and then the two tables as they are in memory.
type header struct {
	Language           [8]byte
	Coverage           float32
	Common             uint32
	VerbRows, MainRows uint32
	Context            contextWeights
}

// Encode returns the body of the model's file.
func (m *Model) Encode() []byte {
	h := header{
		Coverage: m.Profile.coverage,
		Common:   uint32(len(m.Profile.common)),
		VerbRows: uint32(len(m.verbs) / rowBytes),
		MainRows: uint32(len(m.main) / rowBytes),
		Context:  m.context,
	}
	copy(h.Language[:], m.Profile.Language)
	// Append fails only on values of no fixed size.
	data, _ := binary.Append(nil, binary.LittleEndian, &h)
	data, _ = binary.Append(data, binary.LittleEndian, m.Profile.common)
	return append(append(data, m.verbs...), m.main...)
}

// Decode reads the body of a file, and returns nil if it is malformed. The model shares the body's memory.
func Decode(body string) *Model {
	var h header
	r := strings.NewReader(body)
	if binary.Read(r, binary.LittleEndian, &h) != nil || h.Common > commonUnits || !h.Context.valid() {
		return nil
	}
	common := make([]uint32, h.Common)
	if binary.Read(r, binary.LittleEndian, common) != nil || h.VerbRows == 0 || h.MainRows == 0 {
		return nil
	}
	if int64(r.Len()) != (int64(h.VerbRows)+int64(h.MainRows))*int64(rowBytes) {
		return nil
	}
	tables, split := table(body[len(body)-r.Len():]), int(h.VerbRows)*rowBytes
	return &Model{
		Profile: Profile{string(bytes.TrimRight(h.Language[:], "\x00")), common, h.Coverage},
		verbs:   tables[:split],
		main:    tables[split:],
		context: h.Context,
	}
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
