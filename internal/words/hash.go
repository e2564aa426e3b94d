package words

import (
	"encoding/binary"
	"math/bits"
)

// Hash mixes a key eight bytes at a time. The tagger's weights depend on it.
func Hash(key []byte) uint64 {
	h := uint64(len(key))
	for ; len(key) > 8; key = key[8:] {
		h = scramble(h, binary.LittleEndian.Uint64(key))
	}
	if cap(key) < 8 {
		var padded [8]byte
		key = padded[:copy(padded[:], key)]
	}
	return scramble(h, binary.LittleEndian.Uint64(key[:8])<<(64-8*len(key)))
}

func scramble(h, x uint64) uint64 {
	high, low := bits.Mul64(h*0xD6E8FEB86659FD93^x^0xA0761D6478BD642F, 0x9E3779B97F4A7C15)
	return high ^ low
}
