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
	var sum rowSum
	for template, value := range features {
		sum.add(&n.Rows[n.Index(template, value)])
	}
	*scores = Scores{}
	for unit, value := range sum.values(len(features)) {
		if value > 0 {
			for class := range scores {
				scores[class] += int32(value) * int32(n.Output[class][unit])
			}
		}
	}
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
