package transfer

import (
	"errors"
	"math/rand/v2"
	"strings"

	"tenserank/internal/parallel"
	"tenserank/nbest"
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

// alignedVerb is a tense verb of a translation, with the positions of the source
// words that it translates.
type alignedVerb struct {
	Tense  tense.Tense
	Main   bool
	Source []int
}

// SourceTrainer collects the pairs of a parallel corpus, in the corpus's order.
// The zero value is ready for use.
type SourceTrainer struct {
	ids        map[string]int32
	vocabulary []sourceWord
	pairs      []sourcePair
	words      int
	aligned    bool
}

type sourcePair struct {
	words []int32
	verbs []alignedVerb
	cues  []cue // from a model that has not seen the pair
}

func (p *sourcePair) main() alignedVerb {
	for _, v := range p.verbs {
		if v.Main {
			return v
		}
	}
	return alignedVerb{}
}

// Add takes the words of a source sentence, the verbs of its translation, and
// the word alignment if there is one. Links outside the sentence are passed over.
func (t *SourceTrainer) Add(source []string, verbs tense.Sequence, links []nbest.Link) {
	if t.ids == nil {
		t.ids = map[string]int32{}
	}
	pair := sourcePair{words: make([]int32, len(source))}
	for i, word := range source {
		id, ok := t.ids[word]
		if !ok {
			id, t.vocabulary = int32(len(t.vocabulary)), append(t.vocabulary, newSourceWord(word))
			t.ids[strings.Clone(word)] = id
		}
		pair.words[i] = id
	}
	for _, v := range verbs {
		kept := alignedVerb{Tense: v.Tense, Main: v.Main}
		for _, pos := range SourceOf(v.Pos, links, nil) {
			if pos >= 0 && pos < len(source) {
				kept.Source = append(kept.Source, pos)
			}
		}
		if v.Tense > tense.Unknown && v.Tense < tense.Count {
			pair.verbs = append(pair.verbs, kept)
		}
	}
	t.aligned = t.aligned || len(links) > 0
	t.pairs, t.words = append(t.pairs, pair), t.words+len(source)
}

// SourceAccuracy says how a model did on pairs that were held out from a first
// round of training, in percent of main tenses.
type SourceAccuracy struct {
	Pairs     int
	Model     float64
	Commonest float64 // of always giving the commonest tense
}

// runLength is how many neighbouring pairs stay together when a corpus is divided.
const runLength = 100

// heldOut keeps back a fifth of the pairs.
func heldOut(pair int) bool { return pair/runLength%5 == 4 }

// Train fits a model on jobs cores, or all for 0, which changes nothing in it.
func (t *SourceTrainer) Train(jobs int) (*SourceModel, SourceAccuracy, error) {
	if t.words == 0 {
		return nil, SourceAccuracy{}, errors.New("no sentence pairs to learn from")
	}
	m := &SourceModel{}
	var accuracy SourceAccuracy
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
			l.scores = halves[half(i)].wordTenses(&l.sourceSentence, l.scores)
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
func (t *SourceTrainer) alignMainVerbs(main table) {
	var l learner
	for _, pair := range t.pairs {
		for k, v := range pair.verbs {
			if !v.Main || len(pair.words) == 0 {
				continue
			}
			t.load(&l, &pair)
			l.scores, _ = main.joint(&l.sourceSentence, l.scores)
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
func (t *SourceTrainer) fitContext(m *SourceModel, main table) SourceAccuracy {
	var (
		l      learner
		alone  []Distribution
		wanted []tense.Tense
	)
	for i := range t.pairs {
		if heldOut(i) {
			t.load(&l, &t.pairs[i])
			var p Distribution
			l.scores, p = main.joint(&l.sourceSentence, l.scores)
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
			for k, g := range errorOf(m.inContext(&x).probabilities(), wanted[i]) {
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
	return SourceAccuracy{len(wanted), right * percent, max(counts[0], counts[1], counts[2], counts[3]) * percent}
}
