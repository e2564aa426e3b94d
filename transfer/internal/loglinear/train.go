package loglinear

import (
	"errors"
	"math/rand/v2"
	"strings"

	"tenserank/internal/parallel"
	"tenserank/tense"
)

// Settings of the training, chosen on the development sets.
const (
	mainRounds, verbRounds = 4, 2
	mainRate, verbRate     = 0.035, 0.1 // AdaGrad's, for a word's features
	clauseShare            = 0.6        // of that, for a clause's
	bagRate                = 0.008
	damping                = 0.1   // keeps AdaGrad's first steps short
	dropout                = 0.3   // the share of features hidden from each example
	guidance               = 0.5   // how far the alignment is trusted to find the main verb
	negligible             = 0.005 // a gradient that is not worth a step

	// Translators into English take the present or present perfect a little more
	// often than mixed corpora, half of them translated the other way, suggest.
	presentBias = 0.25
)

// Verb is a tense verb of a translation, with the positions of the source
// words that it translates.
type Verb struct {
	Tense  tense.Tense
	Main   bool
	Source []int
}

// Trainer collects the pairs of a parallel corpus, in the corpus's order.
// The zero value is ready for use.
type Trainer struct {
	ids        map[string]int32
	vocabulary []word
	pairs      []example
	words      int
	aligned    bool
}

type example struct {
	words []int32
	verbs []Verb
	cues  []cue // from a model that has not seen the pair
}

func (p *example) main() Verb {
	for _, v := range p.verbs {
		if v.Main {
			return v
		}
	}
	return Verb{}
}

// Add takes the words of a source sentence and the verbs of its translation.
func (t *Trainer) Add(source []string, verbs []Verb, aligned bool) {
	if t.ids == nil {
		t.ids = map[string]int32{}
	}
	pair := example{words: make([]int32, len(source)), verbs: verbs}
	for i, text := range source {
		id, ok := t.ids[text]
		if !ok {
			id, t.vocabulary = int32(len(t.vocabulary)), append(t.vocabulary, newWord(text))
			t.ids[strings.Clone(text)] = id
		}
		pair.words[i] = id
	}
	t.aligned = t.aligned || aligned
	t.pairs, t.words = append(t.pairs, pair), t.words+len(source)
}

// Accuracy is in percent of the main tenses of held-out pairs.
type Accuracy struct {
	Pairs            int
	Model, Commonest float64
}

// runLength is how many neighbouring pairs stay together when a corpus is divided.
const runLength = 100

// heldOut keeps back a fifth of the pairs.
func heldOut(pair int) bool { return pair/runLength%5 == 4 }

// Train fits a model on jobs cores, or all for 0, which changes nothing in it.
func (t *Trainer) Train(jobs int) (*Model, Accuracy, error) {
	if t.words == 0 {
		return nil, Accuracy{}, errors.New("no sentence pairs to learn from")
	}
	m := &Model{}
	var accuracy Accuracy
	for i := range t.pairs {
		t.pairs[i].cues = nil
	}
	all := func(int) bool { return true }
	if !t.aligned {
		t.alignMainVerbs(t.fit(all, mainRounds, (*learner).main))
	}
	// The cues for each half of the corpus come from the other half, so that they
	// are no better in training than on new text.
	var halves [2]table
	half := func(pair int) int { return pair / runLength % 2 }
	together(jobs,
		func() { m.verbs = t.fit(all, verbRounds, (*learner).verbs) },
		func() { halves[0] = t.fit(func(i int) bool { return half(i) == 1 }, verbRounds, (*learner).verbs) },
		func() { halves[1] = t.fit(func(i int) bool { return half(i) == 0 }, verbRounds, (*learner).verbs) })
	if len(t.pairs) < 2*runLength {
		halves = [2]table{m.verbs, m.verbs}
	}
	parallel.For(jobs, len(t.pairs), func() func(int) {
		var l learner
		return func(i int) {
			t.load(&l, &t.pairs[i])
			l.scores = halves[half(i)].wordTenses(&l.sentence, l.scores)
			t.pairs[i].cues = cuesOf(l.scores)
		}
	})
	together(jobs,
		func() { m.main = t.fit(all, mainRounds, (*learner).main) },
		func() {
			accuracy = t.fitContext(m, t.fit(func(i int) bool { return !heldOut(i) }, mainRounds, (*learner).main))
		})
	return m, accuracy, nil
}

func together(jobs int, tasks ...func()) {
	parallel.For(jobs, len(tasks), func() func(int) { return func(i int) { tasks[i]() } })
}

// alignMainVerbs stands in for a word alignment: it links each main verb to the
// word in which the model sees its tense.
func (t *Trainer) alignMainVerbs(main table) {
	var l learner
	for _, pair := range t.pairs {
		for k, v := range pair.verbs {
			if !v.Main || len(pair.words) == 0 {
				continue
			}
			t.load(&l, &pair)
			l.scores, _ = main.joint(&l.sentence, l.scores)
			best := 0
			for i, scores := range l.scores {
				if scores[v.Tense] > l.scores[best][v.Tense] {
					best = i
				}
			}
			pair.verbs[k].Source = []int{best}
		}
	}
}

// fitContext learns how far to trust a sentence's own prediction and its
// neighbours', from pairs that main has not seen. It starts from trusting the
// sentence alone, which is what stays if the corpus is too small to hold any out.
func (t *Trainer) fitContext(m *Model, main table) Accuracy {
	var (
		l      learner
		alone  []Distribution
		wanted []tense.Tense
	)
	for i := range t.pairs {
		if heldOut(i) {
			t.load(&l, &t.pairs[i])
			var p Distribution
			l.scores, p = main.joint(&l.sentence, l.scores)
			alone, wanted = append(alone, p), append(wanted, t.pairs[i].main().Tense)
		}
	}
	for k := range tense.Count {
		m.context[1+k][k] = 1
	}
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 20 {
		for _, i := range random.Perm(len(alone)) {
			x := contextOf(alone, i)
			for k, g := range errorOf(m.inContext(&x).Probabilities(), wanted[i]) {
				for j, v := range x {
					m.context[j][k] += 0.01 / float64(round+1) * g * v
				}
			}
		}
	}
	if len(alone) > 0 {
		m.context[0][tense.Present] += presentBias
	}
	var right float64
	var counts [tense.Count]float64
	for i, want := range wanted {
		x := contextOf(alone, i)
		if d := m.inContext(&x); d[want] == max(d[0], d[1], d[2], d[3]) {
			right++
		}
		counts[want]++
	}
	percent := 100 / float64(max(len(wanted), 1))
	return Accuracy{len(wanted), right * percent, max(counts[0], counts[1], counts[2], counts[3]) * percent}
}
