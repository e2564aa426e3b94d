package rerank

import (
	"slices"
	"testing"
)

func TestSpread(t *testing.T) {
	for _, c := range []struct {
		totals []float64
		want   float64
	}{{[]float64{-1, -2, -3, -4, -104}, 2}, {[]float64{-1, -3}, 2}, {[]float64{0, 0, 0, -2}, 0.5}, {[]float64{7, 7}, 0}} {
		if got := spread(slices.Clone(c.totals)); got != c.want {
			t.Errorf("spread(%v) = %g, want %g", c.totals, got, c.want)
		}
	}
}
