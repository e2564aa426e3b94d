package tune

import (
	"flag"
	"math"
	"math/rand/v2"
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

// drawSet makes a tuning set whose last column is Fm. Its values are coarse, so
// that ties are common.
func drawSet(t *rapid.T, models *features.Models, sentences, hypotheses int) *Set {
	coarse := rapid.Map(rapid.IntRange(-8, 8), func(i int) float64 { return float64(i) / 4 })
	p := &Set{Chain: search.NewChain(models, features.SetOf(features.Fm)), Fm: 2, Unit: 1, Start: make([]float64, 3)}
	p.Columns = []Column{{Sign: 1}, {Sign: -1}, {Sign: 1}}
	for s := range rapid.IntRange(1, sentences).Draw(t, "sentences") {
		p.Starts, p.NewDocument = append(p.Starts, len(p.Main)), append(p.NewDocument, s == 0)
		for range rapid.IntRange(1, hypotheses).Draw(t, "hypotheses") {
			matched := rapid.Int32Range(3, 9).Draw(t, "matched")
			p.Main, p.Agrees = append(p.Main, anyTense.Draw(t, "main")), append(p.Agrees, rapid.Bool().Draw(t, "agrees"))
			p.Stats = append(p.Stats, metric.BLEUStats{matched, 10, matched - 1, 9, matched - 2, 8, matched - 3, 7, 10})
			p.Base = append(p.Base, coarse.Draw(t, "total"))
			for d := range 2 {
				p.Columns[d].Values = append(p.Columns[d].Values, coarse.Draw(t, "value"))
			}
		}
	}
	p.Starts = append(p.Starts, len(p.Main))
	p.Initial = p.newPoint(p.Start).Tally
	return p
}

func documentScore(p *Set, models *features.Models, weight float64, choices []int) float64 {
	var history features.History
	sum := 0.0
	for _, i := range choices {
		var fm float64
		fm, history = models.Fm(history, p.Main[i])
		sum += p.Base[i] + weight*fm
	}
	return sum
}

// bruteForce returns the first of the best choices for a document.
func bruteForce(p *Set, models *features.Models, weight float64, prefix []int) []int {
	s := len(prefix)
	if s == len(p.NewDocument) {
		return slices.Clone(prefix)
	}
	var best []int
	for i := p.Starts[s]; i < p.Starts[s+1]; i++ {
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
		p := drawSet(t, &models, 6, 4)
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
		p := drawSet(t, &models, 80, 4)
		at := p.newPoint([]float64{0, 0, 2})
		early := search.New(p.Chain, false)
		var got []int
		for s := range p.NewDocument {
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
		p := drawSet(t, &models, 8, 4)
		p.Greedy = true
		choices := p.newPoint([]float64{0, 0, 1}).choices
		for s := range choices {
			for i := p.Starts[s]; i < p.Starts[s+1]; i++ {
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
		p := drawSet(t, &models, 6, 8)
		d := rapid.IntRange(0, 2).Draw(t, "column")
		weights := []float64{rapid.Float64Range(-1, 1).Draw(t, "weight"), 0.5, 0}
		if d == p.Fm { // exact only where no choice has a neighbour to depend on
			p.NewDocument = slices.Repeat([]bool{true}, len(p.NewDocument))
			p.Chain[0].Value = [tense.Count]float64{-2, -0.5, -0.75, -3}
		}
		ls := lineSearch{tuner: &tuner{Set: p, Options: Options{Tense: true, MaxLoss: 100}}}
		ls.sortColumns()
		objective := ls.objective
		at, moved := p.newPoint(weights), new(point)
		intervals := ls.along(at, d)
		for x := -30.00137; x < 30; x += 0.05 {
			iv := intervals[slices.IndexFunc(intervals, func(iv interval) bool { return x < iv.high })]
			p.move(moved, at, d, weights[d]+x)
			if objective(moved.Tally) != iv.value && min(x-iv.low, iv.high-x) > 1e-9 {
				t.Fatalf("at %g the search finds %g, and the line search %+v", x, objective(moved.Tally), iv)
			}
		}
	})
}

func TestTuningIsNeverWorse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		p := drawSet(t, &models, 10, 5)
		options := Options{Tense: true, MaxLoss: 0.05, Restarts: 2, PRO: rapid.Bool().Draw(t, "PRO")}
		weights, claimed := Run(p, options)
		if weights == nil {
			weights = p.Start
		}
		got := p.newPoint(weights).Tally
		if got != claimed || got.Agreed < p.Initial.Agreed || got.Stats.Score() < p.Initial.Stats.Score()-0.05 {
			t.Fatalf("from %+v to %+v, claimed %+v", p.Initial, got, claimed)
		}
		if weights[0] < 0 || weights[1] > 0 || weights[2] < 0 {
			t.Fatalf("%v has a wrong sign", weights)
		}
	})
}

// plantedSet has sentences whose best hypothesis, in BLEU and in tense, is the
// one that weights of 2 and -1 choose. The fixed score is noise.
func plantedSet(sentences, hypotheses int) *Set {
	random := rand.New(rand.NewPCG(1, 1))
	s := &Set{Chain: search.Chain{{}}, Fm: -1, Unit: 1, Start: make([]float64, 2), Columns: []Column{{Sign: 1}, {Sign: -1}}}
	for n := range sentences {
		s.Starts, s.NewDocument = append(s.Starts, n*hypotheses), append(s.NewDocument, n == 0)
		var merits []float64
		for range hypotheses {
			a, b := random.Float64(), random.Float64()
			merits = append(merits, 2*a-b)
			s.Columns[0].Values, s.Columns[1].Values = append(s.Columns[0].Values, a), append(s.Columns[1].Values, b)
			s.Main, s.Base = append(s.Main, tense.Past), append(s.Base, random.Float64())
		}
		for _, merit := range merits {
			matched := int32(40 + 20*merit)
			s.Stats = append(s.Stats, metric.BLEUStats{matched, 100, matched, 99, matched, 98, matched, 97, 100})
			s.Agrees = append(s.Agrees, merit == slices.Max(merits))
		}
	}
	s.Starts = append(s.Starts, sentences*hypotheses)
	s.Initial = s.newPoint(s.Start).Tally
	return s
}

func TestTuningFindsPlantedWeights(t *testing.T) {
	const sentences = 200
	set := plantedSet(sentences, 10)
	for _, options := range []Options{{Restarts: 5}, {Restarts: 5, Tense: true}, {PRO: true}, {PRO: true, Tense: true}} {
		weights, best := Run(set, options)
		if best.Agreed < sentences*9/10 || math.Abs(weights[0]/weights[1]+2) > 0.3 {
			t.Errorf("%+v: %v chooses the best in %d of %d sentences", options, weights, best.Agreed, sentences)
		}
		options.Jobs = 5
		if again, _ := Run(set, options); !slices.Equal(again, weights) {
			t.Errorf("%+v: %v, but %v with other jobs", options, again, weights)
		}
	}
}
