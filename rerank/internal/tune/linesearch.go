package tune

import (
	"cmp"
	"math"
	"slices"

	"tenserank/internal/parallel"
	"tenserank/tense"
)

// line is a hypothesis's score as a function of the change x of one weight.
type line struct {
	slope, height float64
	from          float64 // the x from which it is the highest
	hypothesis    int
}

// crossing is where a sentence's best hypothesis changes.
type crossing struct {
	x        float64
	from, to int32
}

// interval is a range of x over which no choice changes.
type interval struct {
	low, high float64
	value     float64 // of the objective
}

// lineSearch is the exact line search of Och (2003, section 5), along one
// weight. Each sentence's Fm is taken with its neighbours' choices held fixed,
// so where Fm has a weight the result is a proposal for the real search.
type lineSearch struct {
	*tuner
	fm [][tense.Count]float64 // from fmValues

	hull      []line
	crossings []crossing
	intervals []interval
}

// sortColumns does once the sorting that every line search along a column needs.
func (t *tuner) sortColumns() {
	t.sorted = make([][]int32, len(t.Columns))
	parallel.For(t.Jobs, len(t.Columns), func() func(int) {
		return func(d int) {
			values := t.Columns[d].Values
			t.sorted[d] = make([]int32, len(values))
			for i := range values {
				t.sorted[d][i] = int32(i)
			}
			for s := 0; values != nil && s < len(t.NewDocument); s++ {
				slices.SortFunc(t.sorted[d][t.Starts[s]:t.Starts[s+1]], func(a, b int32) int {
					return cmp.Or(cmp.Compare(values[a], values[b]), int(a-b))
				})
			}
		}
	})
}

// along returns the intervals for a change of weight d, from left to right.
// They are valid until the next call.
func (ls *lineSearch) along(at *point, d int) []interval {
	var sum Tally
	ls.fm, ls.crossings = ls.fmValues(at, ls.fm), ls.crossings[:0]
	for s := range ls.NewDocument {
		hull := ls.envelope(at, d, s)
		ls.Add(&sum, hull[0].hypothesis)
		for i := 1; i < len(hull); i++ {
			ls.crossings = append(ls.crossings, crossing{hull[i].from, int32(hull[i-1].hypothesis), int32(hull[i].hypothesis)})
		}
	}
	slices.SortFunc(ls.crossings, func(a, b crossing) int { return cmp.Compare(a.x, b.x) })
	ls.intervals = ls.intervals[:0]
	low := math.Inf(-1)
	for _, c := range ls.crossings {
		if c.x > low {
			ls.intervals, low = append(ls.intervals, interval{low, c.x, ls.objective(sum)}), c.x
		}
		ls.remove(&sum, int(c.from))
		ls.Add(&sum, int(c.to))
	}
	ls.intervals = append(ls.intervals, interval{low, math.Inf(1), ls.objective(sum)})
	return ls.intervals
}

// envelope returns the lines of a sentence that are the highest somewhere.
func (ls *lineSearch) envelope(at *point, d, sentence int) []line {
	var fm [tense.Count]float64
	for t, v := range ls.fm[sentence] {
		fm[t] = ls.fmWeight(at) * v
	}
	hull := ls.hull[:0]
	if d == ls.Fm {
		lines := make([]line, 0, tense.Count)
		for t, o := range ls.options(at, sentence) {
			if o.Open {
				lines = append(lines, line{slope: ls.fm[sentence][t], height: o.Score + fm[t], hypothesis: o.Index})
			}
		}
		slices.SortFunc(lines, func(a, b line) int { return cmp.Or(cmp.Compare(a.slope, b.slope), a.hypothesis-b.hypothesis) })
		for _, l := range lines {
			hull = addLine(hull, l.slope, l.height, l.hypothesis)
		}
	} else {
		column := ls.Columns[d].Values
		for _, i := range ls.sorted[d][ls.Starts[sentence]:ls.Starts[sentence+1]] {
			hull = addLine(hull, column[i], at.scores[i]+fm[ls.Main[i]%tense.Count], int(i))
		}
	}
	ls.hull = hull
	return hull
}

// addLine adds a line that is at least as steep as all in the hull. Of two equal
// lines the earlier stays.
func addLine(hull []line, slope, height float64, hypothesis int) []line {
	for ; len(hull) > 0; hull = hull[:len(hull)-1] {
		top := &hull[len(hull)-1]
		if slope == top.slope {
			if height <= top.height {
				return hull
			}
		} else if x := (top.height - height) / (slope - top.slope); x > top.from {
			return append(hull, line{slope, height, x, hypothesis})
		}
	}
	return append(hull, line{slope, height, math.Inf(-1), hypothesis})
}

// middle returns a point well inside an interval. step is how far past its end
// to go if it has only one.
func (iv interval) middle(step float64) float64 {
	switch lowOpen, highOpen := math.IsInf(iv.low, 0), math.IsInf(iv.high, 0); {
	case lowOpen && highOpen:
		return 0
	case lowOpen:
		return iv.high - step
	case highOpen:
		return iv.low + step
	}
	return (iv.low + iv.high) / 2
}
