package words

import (
	"encoding/binary"
	"math/bits"
	"slices"
)

// padding is the number of zero bytes after the Scanner's lower-case copy of the text, so that it may read ahead.
const padding = 24

const ones, highBits = 0x0101010101010101, 0x8080808080808080

// between returns the high bit of each of eight bytes that lies from first to last, which are ASCII.
func between(eight uint64, first, last byte) uint64 {
	low := eight &^ highBits
	return (low + uint64(0x80-first)*ones) &^ (low + uint64(0x7F-last)*ones) &^ eight & highBits
}

// leadingLetters returns how many small letters stand at the start of eight bytes.
func leadingLetters(eight uint64) int {
	return bits.TrailingZeros64(between(eight, 'a', 'z')^highBits) / 8
}

// copyInLowerCase sets s.lower to the text with its ASCII letters in lower case.
func (s *Scanner) copyInLowerCase() {
	n := len(s.text)
	s.lower = slices.Grow(s.lower[:0], n+padding)[:n+padding]
	copy(s.lower, s.text)
	clear(s.lower[n:])
	for rest := s.lower; len(rest) > padding; rest = rest[8:] {
		eight := binary.LittleEndian.Uint64(rest)
		binary.LittleEndian.PutUint64(rest, eight|between(eight, 'A', 'Z')>>2)
	}
}

// mayJoin marks the bytes that can tie what follows a space to the word before it, as in "didn &apos;t" or
// "re @-@ use": the first bytes of a joint and of each way to write an apostrophe.
var mayJoin = [256]bool{'@': true, '&': true, '\'': true, '`': true, 0xC2: true, 0xCA: true, 0xE2: true}

// scanPlain is a shortcut for the bulk of any text. From text[i], it reads commas and words of up to 15 ASCII letters
// for as long as a space or a comma follows each. It returns the end of the last token that it read, or i.
func (s *Scanner) scanPlain(i int) (end int) {
	tokens, word, nextWord := s.tokens, s.word, s.word
	for end = i; len(tokens) < cap(tokens); {
		window := (*[padding]byte)(s.lower[i:])
		first, second := binary.LittleEndian.Uint64(window[:]), binary.LittleEndian.Uint64(window[8:])
		n := leadingLetters(first)
		n += leadingLetters(second) & -(n / 8)
		if window[0] == ',' {
			n = 1
		}
		if n == 0 || n > 15 || window[n] != ' ' && window[n] != ',' || mayBeFused(window[:n]) {
			break
		}
		// An apostrophe joins only after the n of "didn" and the O of a name.
		if mayJoin[window[n+1]] && (window[n+1] == '@' || window[n-1] == 'n' || n == 1) {
			break
		}
		// This is Hash for one or two blocks.
		hash, last, afterFirst := uint64(n), first, scramble(uint64(n), first)
		if n > 8 {
			hash, last = afterFirst, second
		}
		word, end = nextWord, i+n
		tokens = tokens[:len(tokens)+1]
		t := &tokens[len(tokens)-1]
		t.Key, t.Hash, t.Start, t.End, t.Word = window[:n], scramble(hash, last<<(-8*n&63)), i, end, word
		t.Capital, t.Quoted, t.Square = s.text[i] != window[0], false, false
		i = end
		if window[n] == ' ' {
			i, nextWord = i+1, nextWord+1
		}
	}
	s.tokens, s.word = tokens, word
	return end
}
