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

// hypothesis is a row of a test's tuning set.
type hypothesis struct {
	main    tense.Tense
	matched int32 // of 100 words
	agrees  bool
	base    float64
	values  []float64
}

// addSentence appends a sentence to a set. The first alone begins a document.
func addSentence(s *Set, hypotheses []hypothesis) {
	all := Hypotheses{NewDocument: s.Len() == 0, Columns: make([][]float64, len(s.Columns))}
	for _, h := range hypotheses {
		m := h.matched
		tally := Tally{Stats: metric.BLEUStats{m, 100, m - 1, 99, m - 2, 98, m - 3, 97, 100}, Agreed: int32(oneIf(h.agrees))}
		all.Main, all.Tallies, all.Base = append(all.Main, h.main), append(all.Tallies, tally), append(all.Base, h.base)
		for d, v := range h.values {
			all.Columns[d] = append(all.Columns[d], v)
		}
	}
	s.Add(all)
}

func pointAt(s *Set, weights ...float64) *point {
	at := new(point)
	s.place(at, weights)
	return at
}

// startAt gives a set its starting weights, and the tallies that a loader would.
func startAt(s *Set, weights ...float64) {
	for d, weight := range weights {
		s.Columns[d].Start = weight
	}
	s.Initial = pointAt(s, weights...).Tally
	clear(weights[s.Decoder:])
	s.Unchanged = pointAt(s, weights...).Tally
}

// drawSet makes a tuning set whose last column is Fm. Its values are coarse, so
// that ties are common.
func drawSet(t *rapid.T, models *features.Models, sentences, hypotheses int) *Set {
	coarse := rapid.Map(rapid.IntRange(-8, 8), func(i int) float64 { return float64(i) / 4 })
	anyHypothesis := rapid.Custom(func(t *rapid.T) hypothesis {
		return hypothesis{
			anyTense.Draw(t, "main"), rapid.Int32Range(30, 36).Draw(t, "matched"), rapid.Bool().Draw(t, "agrees"),
			coarse.Draw(t, "total"), rapid.SliceOfN(coarse, 2, 2).Draw(t, "values"),
		}
	})
	s := &Set{Chain: search.NewChain(models, features.SetOf(features.Fm)), Fm: 2, Unit: 1}
	s.Columns = []Column{{Sign: 1}, {Sign: -1}, {Sign: 1}}
	for range rapid.IntRange(1, sentences).Draw(t, "sentences") {
		addSentence(s, rapid.SliceOfN(anyHypothesis, 1, hypotheses).Draw(t, "hypotheses"))
	}
	return s
}

func documentScore(s *Set, models *features.Models, weight float64, choices []int) float64 {
	var history features.History
	sum := 0.0
	for n, i := range choices {
		var fm float64
		fm, history = models.Fm(history, s.sentences[n].main[i])
		sum += weight * fm
		if base := s.sentences[n].base; base != nil {
			sum += base[i]
		}
	}
	return sum
}

// bruteForce returns the first of the best choices for a document.
func bruteForce(s *Set, models *features.Models, weight float64, prefix []int) []int {
	if len(prefix) == len(s.sentences) {
		return slices.Clone(prefix)
	}
	var best []int
	for i := range s.sentences[len(prefix)].main {
		all := bruteForce(s, models, weight, append(prefix, i))
		if best == nil || documentScore(s, models, weight, all) > documentScore(s, models, weight, best) {
			best = all
		}
	}
	return best
}

func TestExactSearchEqualsBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		s := drawSet(t, &models, 6, 4)
		weight := rapid.SampledFrom([]float64{0, 0.3, 1, 5, -1}).Draw(t, "weight")
		got, want := pointAt(s, 0, 0, weight).choices, bruteForce(s, &models, weight, nil)
		// Rounding may part paths that tie, unless Fm has no weight.
		loss := documentScore(s, &models, weight, want) - documentScore(s, &models, weight, got)
		if loss > 1e-9 || weight == 0 && !slices.Equal(got, want) {
			t.Fatalf("chose %v, want %v", got, want)
		}
	})
}

// Handing out choices early must not change them.
func TestEarlyChoicesEqualLateOnes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		s := drawSet(t, &models, 80, 4)
		weight := rapid.SampledFrom([]float64{0, 2}).Draw(t, "weight")
		at, early := pointAt(s, 0, 0, weight), search.New(s.Chain, false)
		var got []int
		for n := range s.sentences {
			o := s.sentences[n].options(at.scores[n], 0, nil)
			got = early.Settle(early.Add(&o, weight, got))
		}
		got = early.EndDocument(got)
		if !slices.Equal(got, at.choices) {
			t.Fatalf("chose %v, want %v", got, at.choices)
		}
	})
}

func TestGreedySearchTakesTheBestEachTime(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		s := drawSet(t, &models, 8, 4)
		s.Greedy = true
		choices := pointAt(s, 0, 0, 1).choices
		for n := range choices {
			for i := range s.sentences[n].main {
				other := append(slices.Clone(choices[:n]), i)
				if documentScore(s, &models, 1, other) > documentScore(s, &models, 1, choices[:n+1])+1e-9 {
					t.Fatalf("sentence %d: %d beats the choice in %v", n, i, choices)
				}
			}
		}
	})
}

func TestLineSearchAgreesWithAGrid(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		s := drawSet(t, &models, 6, 8)
		d := rapid.IntRange(0, 2).Draw(t, "column")
		weights := []float64{float64(rapid.IntRange(-16, 16).Draw(t, "weight")) / 16, 0.5, 0}
		if rapid.Bool().Draw(t, "Fm") || d == s.Fm { // exact only where no choice has a neighbour to depend on
			for n := range s.sentences {
				s.sentences[n].newDocument = true
			}
			s.Chain[0].Value, weights[s.Fm] = [tense.Count]float64{-2, -0.5, -0.75, -3}, 0.25
		}
		anyLimit := rapid.SampledFrom([]float64{0, 0.7, math.Inf(1)})
		limits := [2]float64{anyLimit.Draw(t, "left"), anyLimit.Draw(t, "right")}
		ls := lineSearch{tuner: &tuner{Set: s, Options: Options{Tense: true}}, at: *pointAt(s, weights...)}
		intervals := ls.along(d, limits)
		for x := max(-30, -limits[0]) + 0.00137; x < min(30, limits[1]); x += 0.05 {
			want := ls.objective(&ls.at.Tally)
			for _, iv := range intervals {
				if min(iv.near, iv.far) < x && x < max(iv.near, iv.far) {
					want = iv.value
				}
			}
			var moved outcome
			s.try(&moved, &ls.at, d, weights[d]+x)
			if got := ls.objective(&moved.Tally); got != want {
				t.Fatalf("at %g the search finds %g, and the line search %g in %+v", x, got, want, intervals)
			}
		}
	})
}

func TestTuningIsNeverWorse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		models := drawModels(t)
		s := drawSet(t, &models, 10, 5)
		size := rapid.SampledFrom([]float64{0, 0.5, 30}).Draw(t, "start")
		startAt(s, size, -size, size)
		best := Run(s, Options{Tense: true, MaxLoss: 0.05, Restarts: 2, PRO: rapid.Bool().Draw(t, "PRO")})
		floor := s.Initial.Stats.Score() - 0.05
		if best.Agreed < s.Initial.Agreed || best.Stats.Score() < floor {
			t.Fatalf("from %+v to %+v", s.Initial, best)
		}
		if best.Agreed < s.Unchanged.Agreed && s.Unchanged.Stats.Score() >= floor || best.Tally == s.Unchanged && !best.Unchanged {
			t.Fatalf("%+v is no better than to change nothing, %+v", best, s.Unchanged)
		}
		if w := best.Weights; w != nil && (pointAt(s, w...).Tally != best.Tally || w[0] < 0 || w[1] > 0 || w[2] < 0) {
			t.Fatalf("%+v has a wrong sign, or is not what its weights give", best)
		}
	})
}

const plantedSentences = 200

// plantedSet has sentences whose best hypothesis, in BLEU and in tense, is the
// one that weights of 2 and -1 choose. The fixed score is noise of the given size.
func plantedSet(noise float64) *Set {
	random := rand.New(rand.NewPCG(1, 1))
	s := &Set{Chain: search.Chain{{}}, Fm: -1, Unit: 1, Columns: []Column{{Sign: 1}, {Sign: -1}}}
	for range plantedSentences {
		hypotheses, merits := make([]hypothesis, 10), make([]float64, 10)
		for i := range hypotheses {
			a, b := random.Float64(), random.Float64()
			merits[i] = 2*a - b
			hypotheses[i] = hypothesis{matched: int32(40 + 20*merits[i]), base: noise * random.Float64(), values: []float64{a, b}}
		}
		hypotheses[slices.Index(merits, slices.Max(merits))].agrees = true
		addSentence(s, hypotheses)
	}
	return s
}

func TestTuningFindsPlantedWeights(t *testing.T) {
	noisy, equalTotals, retuned := plantedSet(1), plantedSet(0), plantedSet(0)
	retuned.Decoder = 2
	startAt(noisy, 0, 0)
	startAt(equalTotals, 0, 0)
	startAt(retuned, 1, -1)
	for name, set := range map[string]*Set{"noisy": noisy, "equal totals": equalTotals, "retuned": retuned} {
		for _, options := range []Options{{Restarts: 5}, {Restarts: 5, Tense: true}, {PRO: true}, {PRO: true, Tense: true}} {
			best := Run(set, options)
			if best.Agreed < plantedSentences*9/10 || math.Abs(best.Weights[0]/best.Weights[1]+2) > 0.3 {
				t.Errorf("%s, %+v: %v chooses the best in %d sentences", name, options, best.Weights, best.Agreed)
			}
			options.Jobs = 5
			if again := Run(set, options); !slices.Equal(again.Weights, best.Weights) {
				t.Errorf("%s, %+v: %v, but %v with other jobs", name, options, again.Weights, best.Weights)
			}
		}
	}
}

// Where totals tie, every weight but 0 changes the choice, and here for the worse.
func TestTuningFindsThatNothingShouldChange(t *testing.T) {
	s := &Set{Chain: search.Chain{{}}, Fm: -1, Unit: 1, Columns: []Column{{Sign: 1}}}
	addSentence(s, []hypothesis{
		{matched: 50, agrees: true, values: []float64{0}}, {matched: 40, values: []float64{1}}, {matched: 40, values: []float64{-1}},
	})
	for _, start := range []float64{-3, 0, 3} {
		startAt(s, start)
		for _, options := range []Options{{}, {Tense: true, Restarts: 3}, {PRO: true}, {PRO: true, Tense: true}} {
			if best := Run(s, options); !best.Unchanged || best.Agreed != 1 {
				t.Errorf("from %g with %+v: %+v", start, options, best)
			}
		}
	}
}
