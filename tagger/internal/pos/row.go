package pos

import (
	"encoding/binary"
	"unsafe"
)

// bytes returns the same memory as unsigned bytes.
func (r *Row) bytes() *[Width]byte { return (*[Width]byte)(unsafe.Pointer(r)) }

// signs marks the sign bits of eight weights.
const signs = 0x8080808080808080

// add adds another row to r, eight weights at a time. A sum that does not fit becomes 127 or -128.
func (r *Row) add(other *Row) {
	for i := 0; i < Width; i += 8 {
		a, b := binary.LittleEndian.Uint64(r.bytes()[i:]), binary.LittleEndian.Uint64(other.bytes()[i:])
		sum := (a&^signs + b&^signs) ^ (a^b)&signs
		overflows, limits := (a^sum)&(b^sum)&signs>>7*0xFF, ^uint64(signs)+a&signs>>7
		binary.LittleEndian.PutUint64(r.bytes()[i:], sum&^overflows|limits&overflows)
	}
}

// sumRows adds up rows without vector instructions.
func sumRows(sums *[Width]int16, rows []*Row) {
	var a, b, c, d lanes
	for _, r := range rows {
		bytes := r.bytes()
		a, b, c, d = a.add(bytes[0:]), b.add(bytes[8:]), c.add(bytes[16:]), d.add(bytes[24:])
	}
	excess := int16(128 * len(rows))
	a.store((*[8]int16)(sums[0:]), excess)
	b.store((*[8]int16)(sums[8:]), excess)
	c.store((*[8]int16)(sums[16:]), excess)
	d.store((*[8]int16)(sums[24:]), excess)
}

// lanes holds eight sums of 16 bits. Each weight is added plus 128, so that no sum borrows from its neighbour.
type lanes struct{ even, odd uint64 }

func (l lanes) add(weights []byte) lanes {
	const low = 0x00FF00FF00FF00FF
	eight := binary.LittleEndian.Uint64(weights) ^ signs
	return lanes{l.even + eight&low, l.odd + eight>>8&low}
}

func (l lanes) store(sums *[8]int16, excess int16) {
	sums[0], sums[1] = int16(l.even)-excess, int16(l.odd)-excess
	sums[2], sums[3] = int16(l.even>>16)-excess, int16(l.odd>>16)-excess
	sums[4], sums[5] = int16(l.even>>32)-excess, int16(l.odd>>32)-excess
	sums[6], sums[7] = int16(l.even>>48)-excess, int16(l.odd>>48)-excess
}
