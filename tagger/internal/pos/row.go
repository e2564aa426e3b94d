package pos

import (
	"encoding/binary"
	"unsafe"
)

// bytes returns the same memory as unsigned bytes.
func (r *Row) bytes() *[Width]byte { return (*[Width]byte)(unsafe.Pointer(r)) }

// add adds another row to r, eight weights at a time. A sum that does not fit becomes 127 or -128.
func (r *Row) add(other *Row) {
	const signs = 0x8080808080808080
	for i := 0; i < Width; i += 8 {
		a, b := binary.LittleEndian.Uint64(r.bytes()[i:]), binary.LittleEndian.Uint64(other.bytes()[i:])
		sum := (a&^signs + b&^signs) ^ (a^b)&signs
		overflows, limits := (a^sum)&(b^sum)&signs>>7*0xFF, ^uint64(signs)+a&signs>>7
		binary.LittleEndian.PutUint64(r.bytes()[i:], sum&^overflows|limits&overflows)
	}
}

// rowSum adds up rows without vector instructions, four weights at a time. Each 64-bit word holds four sums of
// 16 bits. Every weight is added plus 128, so that no sum borrows from its neighbour.
type rowSum struct{ even, odd [Width / 8]uint64 }

func (s *rowSum) add(r *Row) {
	const signs, low = 0x8080808080808080, 0x00FF00FF00FF00FF
	for i := range s.even {
		eight := binary.LittleEndian.Uint64(r.bytes()[8*i:]) ^ signs
		s.even[i] += eight & low
		s.odd[i] += eight >> 8 & low
	}
}

// values returns the sums, given the number of rows that were added.
func (s *rowSum) values(rows int) (sums [Width]int16) {
	for i := range Width / 2 {
		sums[2*i] = int16(s.even[i/4]>>(i%4*16)) - int16(128*rows)
		sums[2*i+1] = int16(s.odd[i/4]>>(i%4*16)) - int16(128*rows)
	}
	return sums
}
