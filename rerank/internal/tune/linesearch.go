package tune

import (
	"math"
	"slices"

	"tenserank/tense"
)

// line is a hypothesis's score, less that of the sentence's present choice, as a
// function of the change x of one weight: slope*x - gap.
type line struct {
	slope, gap float64
	hypothesis int
}

// crossing is where a sentence's best hypothesis changes.
type crossing struct {
	distance float64 // from x = 0
	from, to int32   // the places of the two tallies in Set.differences
}

// interval is a range of x over which no choice changes.
type interval struct {
	near, far float64 // its ends, as seen from x = 0
	value     float64 // of the objective
}

// lineSearch is the exact line search of Och (2003, section 5), along one
// weight. Each sentence's Fm is taken with its neighbours' choices held fixed,
// so where Fm has a weight the result is a proposal for the document search.
//
// It works outward from the present weight, so a limit on the change leaves
// few hypotheses to look at, and none need be sorted. It is for one goroutine.
type lineSearch struct {
	*tuner
	round round
	at    point

	fm        [][tense.Count]float64 // from fmValues
	lines     []line
	steeper   []line
	crossings [2][]crossing // to the left and to the right
	intervals []interval
}

// directions are the signs of x to the left and to the right.
var directions = [2]float64{-1, +1}

// along returns the intervals, other than the present one, that a change of
// weight d reaches within the limits to the left and right. They are valid until the next call.
func (ls *lineSearch) along(d int, limits [2]float64) []interval {
	ls.fm = ls.fmValues(&ls.at, ls.fm)
	ls.crossings[0], ls.crossings[1] = ls.crossings[0][:0], ls.crossings[1][:0]
	for n := range ls.sentences {
		lines := ls.contenders(n, d, max(limits[0], limits[1]))
		for side := 0; len(lines) > 0 && side < len(limits); side++ {
			ls.followEnvelope(n, lines, side, limits[side])
		}
	}
	ls.intervals = ls.intervals[:0]
	for side, crossings := range ls.crossings {
		slices.SortFunc(crossings, func(a, b crossing) int { return oneIf(a.distance > b.distance) - oneIf(a.distance < b.distance) })
		sum, sign := ls.at.Tally, directions[side]
		for i, c := range crossings {
			sum.sub(&ls.differences[c.from])
			sum.Add(&ls.differences[c.to])
			far := limits[side]
			if i+1 < len(crossings) {
				far = crossings[i+1].distance
			}
			if far > c.distance {
				ls.intervals = append(ls.intervals, interval{sign * c.distance, sign * far, ls.objective(&sum)})
			}
		}
	}
	return ls.intervals
}

// contenders returns the lines of a sentence that overtake its choice within a
// change of limit.
func (ls *lineSearch) contenders(n, d int, limit float64) []line {
	sentence, scores, choice := &ls.sentences[n], ls.at.scores[n], ls.at.choices[n]
	fm, main := &ls.fm[n], sentence.main
	var needed [tense.Count]float64 // the score that ties with the choice, in each main tense
	for t := range needed {
		needed[t] = scores[choice] + float64(ls.fmWeight(&ls.at)*(fm[main[choice]]-fm[t]))
	}
	lines := ls.lines[:0]
	if d == ls.Fm {
		for t, o := range sentence.options(scores, 0, nil) {
			if o.Open {
				lines = append(lines, line{fm[t] - fm[main[choice]], needed[t] - o.Score, o.Index})
			}
		}
	} else if values := sentence.column(d); values != nil {
		lines = slices.Grow(lines, len(values))[:len(values)]
		chosen, count := float64(values[choice]), 0
		main, scores = main[:len(values)], scores[:len(values)]
		for i, v := range values {
			slope, gap := float64(v)-chosen, needed[main[i]%tense.Count]-scores[i]
			lines[count] = line{slope, gap, i}
			count += oneIf(gap < limit*math.Abs(slope))
		}
		lines = lines[:count]
	}
	ls.lines = lines
	return lines
}

// oneIf compiles to no branch, which matters where the condition is hard to predict.
func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// followEnvelope adds the crossings of a sentence's upper envelope on one side.
// The next line is the first to overtake the last; of several, the steepest, and
// then the earliest.
func (ls *lineSearch) followEnvelope(n int, lines []line, side int, limit float64) {
	tallies, sign := ls.sentences[n].tallies, directions[side]
	ls.steeper = slices.Grow(ls.steeper[:0], len(lines))
	steeper := ls.steeper[:len(lines)]
	top, reached := line{hypothesis: ls.at.choices[n]}, 0.0
	for {
		count := 0
		for _, l := range lines {
			rise, gap := sign*(l.slope-top.slope), l.gap-top.gap
			steeper[count] = l
			count += oneIf(rise > 0) & oneIf(gap < limit*rise)
		}
		if count == 0 {
			return
		}
		lines = steeper[:count]
		next, first := lines[0], math.Inf(1)
		for _, l := range lines {
			x := (l.gap - top.gap) / (sign * (l.slope - top.slope))
			if x < first || x == first && sign*l.slope > sign*next.slope {
				next, first = l, x
			}
		}
		reached = max(reached, first) // which rounding may have put earlier
		ls.crossings[side] = append(ls.crossings[side], crossing{reached, tallies[top.hypothesis], tallies[next.hypothesis]})
		top = next
	}
}

// middle returns a point well inside an interval. If that has no far end, the
// point lies step beyond the near one.
func (iv interval) middle(step float64) float64 {
	half := (iv.far - iv.near) / 2
	if math.IsInf(half, 0) {
		return iv.near + math.Copysign(step, half)
	}
	return iv.near + half
}
