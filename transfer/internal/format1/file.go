package format1

import (
	"encoding/binary"
	"math"
)

const (
	minTableBits, maxTableBits = 12, 21
	weightUnit                 = 1.0 / 256
	maxWeight                  = 1 << 15 // in units
)

// Decode reads the body of a file, and returns nil if it is malformed.
//
// The body has the context weights as little-endian float64. Then for each table
// it has its size as a power of two, its number of rows that are not zero, and for
// each of those the distance from the one before and four weights, all as varints.
func Decode(data []byte) *Model {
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
			i += next(1, len(*t)-1-i)
			if !ok {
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
