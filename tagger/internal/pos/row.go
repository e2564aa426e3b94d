package pos

import "encoding/binary"

// row holds one of prose's weights for each tag, plus Zero.
type row [Tags]byte

// rowSet indexes the rows that one word's scores are the sum of.
type rowSet [10]uint32

type (
	tagScores   [Tags]uint16
	classScores [Classes]uint16
)

// The inner loops. Where the processor allows, they are replaced at start-up by assembly that gives the same results.
var sumRows, argmax, sumFeatures = sumRowsGo, argmaxGo, sumFeaturesGo

// lanes adds up runs of eight bytes, in 16 bits each.
type lanes struct{ even, odd uint64 }

func (l lanes) add(eight []byte) lanes {
	const low = 0x00FF00FF00FF00FF
	x := binary.LittleEndian.Uint64(eight)
	return lanes{l.even + x&low, l.odd + x>>8&low}
}

func (l lanes) store(sum *[8]uint16) {
	*sum = [8]uint16{
		uint16(l.even), uint16(l.odd), uint16(l.even >> 16), uint16(l.odd >> 16),
		uint16(l.even >> 32), uint16(l.odd >> 32), uint16(l.even >> 48), uint16(l.odd >> 48),
	}
}

// sumRowsGo sets sum to the first row plus those of a set, and returns the first
// tag with the highest score.
func sumRowsGo(sum *tagScores, first *row, rows []row, set *rowSet) Tag {
	for at := 0; at < Tags; at += 24 {
		a, b, c := lanes{}.add(first[at:]), lanes{}.add(first[at+8:]), lanes{}.add(first[at+16:])
		for _, i := range set {
			r := (*[24]byte)(rows[i][at:])
			a, b, c = a.add(r[:]), b.add(r[8:]), c.add(r[16:])
		}
		a.store((*[8]uint16)(sum[at:]))
		b.store((*[8]uint16)(sum[at+8:]))
		c.store((*[8]uint16)(sum[at+16:]))
	}
	return argmaxGo(sum)
}

// argmaxGo returns the first tag with the highest score.
func argmaxGo(sum *tagScores) Tag {
	top := 0
	for t, score := range sum {
		top = max(top, int(score)<<8|(255-t))
	}
	return ^Tag(top)
}

// Multipliers of Index.
const (
	featureFactor  = 0x61C88647
	templateFactor = 0x7FEB352D
)

// Index returns the row of a Table for the value of the nth feature.
func Index(n int, value uint32) uint32 {
	return (value*featureFactor + uint32(n)*templateFactor) >> (32 - TableBits)
}

// sumFeaturesGo sets sum to the sum of the features' rows.
func sumFeaturesGo(sum *classScores, table *Table, features []uint32) {
	var l lanes
	for n, value := range features {
		l = l.add(table[Index(n, value)][:])
	}
	l.store((*[8]uint16)(sum))
}
