package pos

import "math/bits"

// Width is the number of weights in a Row: a network's hidden units, or the tags that prose's perceptron scores.
const Width = 32

// Row is a vector of weights.
type Row [Width]int8

// The factors by which a network's real numbers are multiplied before they are rounded.
const (
	RowScale    = 32
	OutputScale = 256
	ScoreScale  = RowScale * OutputScale
)

// Network is a feed-forward network with one hidden layer of rectified linear units. Its input is a value for each
// of a list of templates, which is hashed to a row. The sum of those rows is the hidden layer.
type Network struct {
	Rows   []Row // their number is a power of two
	Output [Classes][Width]int16
}

// maxTemplates is the most templates that a network can have. A slice of features must have room for that many.
const maxTemplates = 64

// Scores holds a network's logits, times ScoreScale.
type Scores [Classes]int32

// The multipliers of the hash in Index.
const (
	valueFactor    = 0x61C88647
	templateFactor = 0x7FEB352D
)

// Index returns the row for the value of the nth template.
func (n *Network) Index(template int, value uint32) uint32 {
	return (value*valueFactor + uint32(template)*templateFactor) >> n.shift()
}

func (n *Network) shift() int { return bits.LeadingZeros32(uint32(len(n.Rows))) + 1 }

// scoreGo sets scores to the network's output for the features.
func (n *Network) scoreGo(scores *Scores, features []uint32) {
	var rows [maxTemplates]*Row
	for template, value := range features {
		rows[template] = &n.Rows[n.Index(template, value)]
	}
	var sums [Width]int16
	sumRows(&sums, rows[:len(features)])
	var active uint32 // a bit for each unit that is above 0
	for unit, sum := range &sums {
		active |= uint32(bit(sum > 0)) << unit
	}
	var s0, s1, s2, s3, s4, s5, s6, s7 int32
	for w := &n.Output; active != 0; active &= active - 1 {
		unit := bits.TrailingZeros32(active) % Width
		x := int32(sums[unit])
		s0, s1, s2, s3 = s0+x*int32(w[0][unit]), s1+x*int32(w[1][unit]), s2+x*int32(w[2][unit]), s3+x*int32(w[3][unit])
		s4, s5, s6, s7 = s4+x*int32(w[4][unit]), s5+x*int32(w[5][unit]), s6+x*int32(w[6][unit]), s7+x*int32(w[7][unit])
	}
	*scores = Scores{s0, s1, s2, s3, s4, s5, s6, s7}
}

// best returns the two classes with the highest scores, the earlier one on a tie, and the difference of their scores.
func (s *Scores) best() (first, second Tag, lead int) {
	top, next := -1<<31, -1<<31
	for class, score := range s {
		ranked := int(score)&^(Classes-1) | (Classes - 1 - class)
		top, next = max(top, ranked), max(next, min(top, ranked))
	}
	return Tag(^top & (Classes - 1)), Tag(^next & (Classes - 1)), top - next
}

// finiteness returns by how much the best tense verb's class leads the best other class.
func (s *Scores) finiteness() int {
	return int(max(s[VBD], s[VBP], s[VBZ], s[MD]) - max(s[None], s[VB], s[VBG], s[VBN]))
}

// mix combines two values of a template into one.
func mix[A, B ~uint8 | ~uint32](a A, b B) uint32 {
	return bits.RotateLeft32((uint32(a)+1)*0x2C1B3C6D, 13) + uint32(b)
}

// pack combines three small values of a template into one.
func pack[A, B, C ~uint8](a A, b B, c C) uint32 { return uint32(a)<<16 | uint32(b)<<8 | uint32(c) }

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}
