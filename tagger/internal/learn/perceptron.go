package main

import (
	"math/rand/v2"

	"tenserank/tagger/internal/pos"
)

// perceptron is an averaged perceptron with a margin and feature dropout. It
// counts in integers, so that training gives the same bytes on every machine.
type perceptron struct {
	weights [1 << pos.TableBits][pos.Classes]int32
	// delays holds each update times the step at which it was made.
	delays [1 << pos.TableBits][pos.Classes]int64
	steps  int64
}

// rows appends the rows of the features that a mask keeps, numbered from first.
func rows(into, features []uint32, first int, keep *mask) []uint32 {
	for n, value := range features {
		if keep[n] {
			into = append(into, pos.Index(first+n, value))
		}
	}
	return into
}

// mask says which features are in use.
type mask [128]bool

// draw hides features at random.
func (m *mask) draw(random *rand.Rand) {
	for i := 0; i < len(m); i += 8 {
		bits := random.Uint64()
		for j := range 8 {
			m[i+j] = uint8(bits>>(8*j)) >= dropout
		}
	}
}

func (p *perceptron) score(rows []uint32) (sum [pos.Classes]int32) {
	for _, r := range rows {
		w := &p.weights[r]
		sum[0], sum[1], sum[2], sum[3] = sum[0]+w[0], sum[1]+w[1], sum[2]+w[2], sum[3]+w[3]
		sum[4], sum[5], sum[6], sum[7] = sum[4]+w[4], sum[5]+w[5], sum[6]+w[6], sum[7]+w[7]
	}
	return sum
}

func (p *perceptron) update(rows []uint32, class pos.Tag, by int32) {
	for _, r := range rows {
		p.weights[r][class] += by
		p.delays[r][class] += int64(by) * p.steps
	}
}

// average returns a weight's mean over all steps of several runs, as it is stored.
func average(runs []*perceptron, row, class int) byte {
	var total, steps int64
	for _, p := range runs {
		total += (int64(p.weights[row][class])*p.steps - p.delays[row][class]) * scale
		steps += p.steps
	}
	half := steps / 2
	if total < 0 {
		half = -half
	}
	return byte(min(max((total+half)/steps+pos.Zero, 0), 255))
}
