package loglinear

import (
	"math"
	"math/bits"
	"slices"

	"tenserank/tense"
)

// A table has between these numbers of rows, of which it keeps at most maxKept.
// Two such tables are under 3 MB.
const (
	minRows, maxRows = 1 << 15, 1 << 21
	maxKept          = 305_000
)

// table holds the rows of weights that matter, with a byte for each weight.
type table struct {
	kept   []uint64 // a bit for each row
	before []uint32 // for each word of kept, the number of rows before it
	rows   string
}

const rowBytes = int(tense.Count)

// newTable returns a table that lacks only its rows, and their size in bytes.
func newTable(kept []uint64) (t *table, size int) {
	t = &table{kept: kept, before: make([]uint32, len(kept))}
	count := 0
	for i, word := range kept {
		t.before[i] = uint32(count)
		count += bits.OnesCount64(word)
	}
	return t, count * rowBytes
}

func (t *table) sum(features []uint32) row {
	var s0, s1, s2, s3 float32
	for _, f := range features {
		i := uint(slot(f, 64*len(t.kept)))
		word, bit := t.kept[i/64], uint64(1)<<(i%64)
		if word&bit != 0 {
			place := int(t.before[i/64]) + bits.OnesCount64(word&(bit-1))
			r := t.rows[place*rowBytes:][:rowBytes]
			s0, s1, s2, s3 = s0+levels[r[0]], s1+levels[r[1]], s2+levels[r[2]], s3+levels[r[3]]
		}
	}
	return row{s0, s1, s2, s3}
}

// maxWeight is far above what the learner reaches.
const maxWeight = 8

// levels has the weight for which each byte stands. Small weights, which are the most, have the finest steps.
var levels = func() (levels [256]float32) {
	for b := range levels {
		root := float32(int8(b)) / math.MaxInt8
		levels[b] = maxWeight * root * abs(root)
	}
	return levels
}()

func levelOf(weight float32) byte {
	root := math.Sqrt(min(float64(abs(weight))/maxWeight, 1))
	return byte(int8(math.Copysign(root*math.MaxInt8+0.5, float64(weight))))
}

// average returns the mean of what was learned, as it is without dropout.
func average(learned ...adaGrad) *table {
	size, scale := len(learned[0]), (1-dropout)/float32(len(learned))
	least := leastKept(learned)
	kept := make([]uint64, size/64)
	var rows []byte
	for i := range size {
		if importance(learned, i) <= least {
			continue
		}
		var sum row
		for _, a := range learned {
			sum.add(a[i].weights)
		}
		for _, w := range sum {
			rows = append(rows, levelOf(w*scale))
		}
		kept[i/64] |= 1 << (i % 64)
	}
	t, _ := newTable(kept)
	t.rows = string(rows)
	return t
}

// importance estimates how much the likelihood would fall without a row, from its
// weights and their squared gradients.
func importance(learned []adaGrad, i int) (sum float32) {
	for _, a := range learned {
		for t, w := range a[i].weights {
			sum += w * w * a[i].squares[t]
		}
	}
	return sum
}

// leastKept returns an importance that no more than maxKept rows exceed.
func leastKept(learned []adaGrad) float32 {
	// Positive floats are ordered like their bits, so the leading bits make a histogram.
	const shift = 16
	counts := make([]int32, 1<<(32-shift))
	for i := range learned[0] {
		counts[math.Float32bits(importance(learned, i))>>shift]++
	}
	above := 0
	for bin, count := range slices.Backward(counts) {
		above += int(count)
		if above > maxKept {
			return math.Float32frombits(uint32(bin+1) << shift)
		}
	}
	return 0
}
