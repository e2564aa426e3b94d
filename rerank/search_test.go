package rerank

import (
	"flag"
	"math"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tenserank/features"
	"tenserank/metric"
	"tenserank/ngram"
	"tenserank/rerank/internal/search"
	"tenserank/tense"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil { // -rapid.seed overrides it
		panic(err)
	}
	os.Exit(m.Run())
}

var anyTense = rapid.Map(rapid.IntRange(0, tense.Count-1), func(i int) tense.Tense { return tense.Tense(i) })

// drawModels trains a model of a random order on a random document.
func drawModels(t *rapid.T) features.Models {
	settings := ngram.DefaultSettings()
	settings.Order, settings.MinBytes, settings.MaxUnknown = rapid.IntRange(1, 4).Draw(t, "order"), 0, -1
	counter, err := ngram.NewCounter(settings)
	if err != nil {
		t.Fatal(err)
	}
	for _, main := range rapid.SliceOfN(anyTense, 5, 60).Draw(t, "corpus") {
		if main == tense.Unknown {
			counter.Add(nil)
		} else {
			counter.Add(tense.Sequence{{Tense: main, Main: true}})
		}
	}
	counter.EndDocument(1)
	return features.ModelsOf(counter.Model())
}

// drawPool makes a tuning set whose last column is Fm. Its values are coarse, so
// that ties are common.
func drawPool(t *rapid.T, models *features.Models, sentences, hypotheses int) *pool {
	coarse := rapid.Map(rapid.IntRange(-8, 8), func(i int) float64 { return float64(i) / 4 })
	p := &pool{chain: search.NewChain(models, features.SetOf(features.Fm)), columns: make([][]float64, 3), fm: 2, unit: 1}
	for s := range rapid.IntRange(1, sentences).Draw(t, "sentences") {
		p.starts, p.newDoc = append(p.starts, len(p.main)), append(p.newDoc, s == 0)
		for range rapid.IntRange(1, hypotheses).Draw(t, "hypotheses") {
			matched := rapid.Int32Range(3, 9).Draw(t, "matched")
			p.main, p.agrees = append(p.main, anyTense.Draw(t, "main")), append(p.agrees, rapid.Bool().Draw(t, "agrees"))
			p.stats = append(p.stats, metric.BLEUStats{matched, 10, matched - 1, 9, matched - 2, 8, matched - 3, 7, 10})
			p.base = append(p.base, coarse.Draw(t, "total"))
			for d := range 2 {
				p.columns[d] = append(p.columns[d], coarse.Draw(t, "value"))
			}
		}
	}
	p.starts = append(p.starts, len(p.main))
	p.sortColumns(1)
	return p
}

func documentScore(p *pool, models *features.Models, weight float64, choices []int) float64 {
	var history features.History
	sum := 0.0
	for _, i := range choices {
		var fm float64
		fm, history = models.Fm(history, p.main[i])
		sum += p.base[i] + weight*fm
	}
	return sum
}

// bruteForce returns the first of the best choices for a document.
func bruteForce(p *pool, models *features.Models, weight float64, prefix []int) []int {
	s := len(prefix)
	if s == len(p.newDoc) {
		return slices.Clone(prefix)
	}
	var best []int
	for i := p.starts[s]; i < p.starts[s+1]; i++ {
		all := bruteForce(p, models, weight, append(prefix, i))
		if best == nil || documentScore(p, models, weight, all) > documentScore(p, models, weight, best) {
			best = all
		}
	}
	return best
}

func TestExactSearchEqualsBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		p := drawPool(t, &models, 6, 4)
		weight := rapid.SampledFrom([]float64{0, 0.3, 1, 5, -1}).Draw(t, "weight")
		got, want := p.newPoint([]float64{0, 0, weight}).choices, bruteForce(p, &models, weight, nil)
		// Rounding may part paths that tie, unless Fm has no weight.
		if math.Abs(documentScore(p, &models, weight, got)-documentScore(p, &models, weight, want)) > 1e-9 || weight == 0 && !slices.Equal(got, want) {
			t.Fatalf("chose %v, want %v", got, want)
		}
	})
}

// Handing out choices early must not change them.
func TestEarlyChoicesEqualLateOnes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		p := drawPool(t, &models, 80, 4)
		at := p.newPoint([]float64{0, 0, 2})
		early := search.New(p.chain, false)
		var got []int
		for s := range p.newDoc {
			o := p.options(at, s)
			got = early.Settle(early.Add(&o, 2, got))
		}
		if got = early.EndDocument(got); !slices.Equal(got, at.choices) {
			t.Fatalf("chose %v, want %v", got, at.choices)
		}
	})
}

func TestGreedySearchTakesTheBestEachTime(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		p := drawPool(t, &models, 8, 4)
		p.search = Greedy
		choices := p.newPoint([]float64{0, 0, 1}).choices
		for s := range choices {
			for i := p.starts[s]; i < p.starts[s+1]; i++ {
				if documentScore(p, &models, 1, append(slices.Clone(choices[:s]), i)) > documentScore(p, &models, 1, choices[:s+1])+1e-9 {
					t.Fatalf("sentence %d: %d beats the choice in %v", s, i, choices)
				}
			}
		}
	})
}

func TestLineSearchAgreesWithAGrid(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		p := drawPool(t, &models, 6, 8)
		d := rapid.IntRange(0, 2).Draw(t, "column")
		weights := []float64{rapid.Float64Range(-1, 1).Draw(t, "weight"), 0.5, 0}
		if d == p.fm { // exact only where no choice has a neighbour to depend on
			p.newDoc = slices.Repeat([]bool{true}, len(p.newDoc))
			p.chain[0].Value = [tense.Count]float64{-2, -0.5, -0.75, -3}
		}
		objective := func(t tally) float64 { return t.stats.Score() + float64(t.agreed) }
		ls := lineSearch{pool: p, objective: objective}
		at, moved := p.newPoint(weights), new(point)
		intervals := ls.along(at, d)
		for x := -30.00137; x < 30; x += 0.05 {
			iv := intervals[slices.IndexFunc(intervals, func(iv interval) bool { return x < iv.high })]
			if p.move(moved, at, d, weights[d]+x); objective(moved.tally) != iv.value && min(x-iv.low, iv.high-x) > 1e-9 {
				t.Fatalf("at %g the search finds %g, and the line search %+v", x, objective(moved.tally), iv)
			}
		}
	})
}

func TestTuningIsNeverWorse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		p := drawPool(t, &models, 10, 5)
		p.tense, p.start = []features.Feature{features.Fs, features.Fstar, features.Fm}, make([]float64, 3)
		p.first = p.newPoint(p.start).tally
		options := TuneOptions{MaxLoss: 0.05, Restarts: 2, Method: rapid.SampledFrom([]Method{MERT, PRO}).Draw(t, "method")}
		weights, claimed := p.tune(options, 1)
		if weights == nil {
			weights = p.start
		}
		if got := p.newPoint(weights).tally; got != claimed || got.agreed < p.first.agreed || got.stats.Score() < p.first.stats.Score()-0.05 {
			t.Fatalf("from %+v to %+v, claimed %+v", p.first, got, claimed)
		}
	})
}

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
