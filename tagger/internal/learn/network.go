package main

import (
	"math"
	"math/rand/v2"

	"tenserank/tagger/internal/pos"
)

type (
	vector [pos.Width]float32
	logits [pos.Classes]float32
)

// settings are the sizes and rates of one network's training.
type settings struct {
	rows    int     // a power of two
	dropout float32 // the share of the templates that each example is shown without
	rate    float32 // AdaGrad's first learning rate; it falls linearly to 0
}

// network is a pos.Network in real numbers, which learns by AdaGrad with one step size for each row.
type network struct {
	settings
	stored        *pos.Network
	rows          []vector
	squares       []float32
	output        [pos.Classes]vector
	outputSquares logits
	remaining     float32 // the share of training that is still to come
	random        *rand.Rand
}

func newNetwork(stored *pos.Network, s settings, random *rand.Rand) *network {
	stored.Rows = make([]pos.Row, s.rows)
	n := &network{settings: s, stored: stored, rows: make([]vector, s.rows), squares: make([]float32, s.rows), random: random}
	for class := range n.output {
		for unit := range n.output[class] {
			n.output[class][unit] = random.Float32() - 0.5
		}
	}
	return n
}

// activation holds the results of a forward pass that the backward pass needs.
type activation struct {
	rows   []uint32
	sum    vector // the hidden layer before rectifying
	logits logits
}

// forward computes the logits for the features that dropout leaves.
func (n *network) forward(a *activation, features []uint32) {
	a.rows = a.rows[:0]
	threshold, bits := uint8(256*n.dropout), uint64(0)
	for template, value := range features {
		if template%8 == 0 {
			bits = n.random.Uint64()
		}
		if uint8(bits>>(template%8*8)) >= threshold {
			a.rows = append(a.rows, n.stored.Index(template, value))
		}
	}
	a.sum = vector{}
	for _, row := range a.rows {
		a.sum.add(&n.rows[row], 1/(1-n.dropout))
	}
	a.logits = logits{}
	for unit, value := range a.sum {
		for class := 0; value > 0 && class < pos.Classes; class++ {
			a.logits[class] += value * n.output[class][unit]
		}
	}
}

// negligible is the gradient of a logit below which an update is not worth its time.
const negligible = 0.004

// backward takes one step down the gradient, which is given for the logits.
func (n *network) backward(a *activation, gradient *logits) {
	var hidden, back vector
	for unit, value := range a.sum {
		hidden[unit] = max(value, 0)
	}
	changed := false
	for class, g := range gradient {
		if g > negligible || g < -negligible {
			back.add(&n.output[class], g)
			n.output[class].add(&hidden, g*n.step(&n.outputSquares[class], g*g*hidden.meanSquare()))
			changed = true
		}
	}
	if !changed {
		return
	}
	for unit, value := range a.sum {
		if value < 0 {
			back[unit] = 0
		}
	}
	square := back.meanSquare()
	for _, row := range a.rows {
		n.rows[row].add(&back, n.step(&n.squares[row], square))
	}
}

// damping is the sum of squared gradients that AdaGrad starts from.
const damping = 0.1

// step adds a squared gradient to AdaGrad's sum, and returns the factor of the gradient in the update.
func (n *network) step(sum *float32, square float32) float32 {
	*sum += square
	return -n.rate * n.remaining / float32(math.Sqrt(float64(*sum+damping)))
}

// store rounds the weights into the pos.Network.
func (n *network) store() {
	round := func(x, limit float32) float64 { return math.Round(float64(min(max(x, -limit), limit))) }
	for unit := range pos.Width {
		for row := range n.rows {
			n.stored.Rows[row][unit] = int8(round(n.rows[row][unit]*pos.RowScale, math.MaxInt8))
		}
		for class := range n.output {
			n.stored.Output[class][unit] = int16(round(n.output[class][unit]*pos.OutputScale, math.MaxInt16))
		}
	}
}

// add adds a multiple of w to v.
func (v *vector) add(w *vector, factor float32) {
	for i := 0; i < pos.Width; i += 4 {
		v[i] += factor * w[i]
		v[i+1] += factor * w[i+1]
		v[i+2] += factor * w[i+2]
		v[i+3] += factor * w[i+3]
	}
}

func (v *vector) meanSquare() (sum float32) {
	for _, x := range v {
		sum += x * x
	}
	return sum / pos.Width
}

// softmax turns logits into probabilities. It has its own exponential, as that of package math varies with the processor.
func softmax(values []float32) {
	top, sum := values[0], float32(0)
	for _, x := range values {
		top = max(top, x)
	}
	for i, x := range values {
		x = 1 + max(x-top, -30)/256
		for range 8 {
			x *= x
		}
		values[i] = x
		sum += x
	}
	for i := range values {
		values[i] /= sum
	}
}
