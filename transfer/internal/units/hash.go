package units

import "math/bits"

// Mix hashes two numbers into one.
func Mix(a, b uint32) uint32 {
	high, low := bits.Mul64((uint64(a)<<32|uint64(b))^0xa0761d6478bd642f, 0x9e3779b97f4a7c15)
	return uint32((high ^ low) >> 16)
}

// Hash hashes a text.
func Hash(text string) uint32 { return hashLetters([]rune(text)) }

func hashLetters(letters []rune) uint32 {
	h := uint32(2166136261) // FNV-1a, a letter at a time
	for _, r := range letters {
		h = (h ^ uint32(r)) * 16777619
	}
	return scramble(h)
}

func scramble(h uint32) uint32 { return Mix(h, h) }
