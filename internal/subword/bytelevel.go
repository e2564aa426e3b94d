package subword

import (
	"slices"
	"strings"
)

// byteOfRune is the alphabet of byte-level BPE: a printable byte stands for
// itself, and the others, in order, have the letters from U+0100 on.
var byteOfRune = func() map[rune]byte {
	bytes, next := map[rune]byte{}, rune(0x100)
	for b := range rune(256) {
		if b > ' ' && b < 0x7f || b > 0xa0 && b != 0xad {
			bytes[b] = byte(b)
		} else {
			bytes[next] = byte(b)
			next++
		}
	}
	return bytes
}()

// decodeByteLevel rewrites pieces of byte-level BPE in SentencePiece's form. A
// name may begin with Ġ too, so a third of the pieces must, after the first.
func decodeByteLevel(pieces []string) {
	marked := 0
	for i, piece := range pieces {
		if i > 0 && strings.HasPrefix(piece, byteSpacer) {
			marked++
		}
	}
	if marked == 0 || 3*marked < len(pieces)-1 {
		return
	}
	decoded := slices.Clone(pieces)
	for i, piece := range pieces {
		var text []byte
		for _, r := range piece {
			b, known := byteOfRune[r]
			switch {
			case !known:
				return
			case b <= ' ':
				text = append(text, spacer...)
			default:
				text = append(text, b)
			}
		}
		decoded[i] = string(text)
	}
	copy(pieces, decoded)
}
