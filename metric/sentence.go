package metric

import "math"

// PlusOne returns BLEU+1 (Lin and Och 2004), the BLEU of a single sentence, from
// 0 to 100. It adds one to the counts of all orders but the first.
func (s BLEUStats) PlusOne() float64 {
	length, reference := float64(s[1]), float64(s[2*bleuOrder])
	if length == 0 {
		return 0
	}
	precision := float64(s[0]) / length
	for n := 1; n < bleuOrder; n++ {
		precision *= float64(s[2*n]+1) / float64(s[2*n+1]+1)
	}
	return 100 * math.Pow(precision, 1.0/bleuOrder) * math.Exp(min(0, 1-reference/length))
}
