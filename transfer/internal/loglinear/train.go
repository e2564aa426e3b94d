package loglinear

import (
	"math/rand/v2"
	"runtime"
	"slices"
	"sync/atomic"

	"tenserank/internal/parallel"
	"tenserank/tense"
	"tenserank/transfer/internal/linker"
	"tenserank/transfer/internal/units"
)

// effort says how long to train.
type effort struct {
	verbRounds, mainRounds int
	verbModels, mainModels int // that are averaged
}

var (
	usualEffort    = effort{verbRounds: 2, mainRounds: 3, verbModels: 1, mainModels: 1}
	thoroughEffort = effort{verbRounds: 3, mainRounds: 4, verbModels: halves, mainModels: folds}
)

// Options say how to train.
type Options struct {
	Jobs int
	// Thorough spends several times the work, and averages several models.
	Thorough bool
	// Progress, if not nil, is told the share of the work that is done, by any goroutine.
	Progress func(share float64)
}

// Accuracy is in percent of the main tenses of held-out pairs.
type Accuracy struct {
	Pairs            int
	Model, Commonest float64
}

// runLength is how many neighbouring pairs stay together when a corpus is divided.
const runLength = 100

// folds is the number of parts of which each model of the main verb holds one out at first.
const folds = 5

// halves is the same for the models of single verbs.
const halves = 2

func halfOf(pair int) int { return pair / runLength % halves }
func foldOf(pair int) int { return folds - 1 - pair/runLength%folds }

type training struct {
	*Corpus
	Options
	effort
	work int // in passes over one pair
	done atomic.Int64
}

// Train fits a model. The number of jobs changes nothing in it.
func (c *Corpus) Train(o Options) (*Model, Accuracy) {
	t := &training{Corpus: c, Options: o, effort: usualEffort}
	if o.Thorough {
		t.effort = thoroughEffort
	}
	t.work = len(c.pairs) * (t.verbRounds*(halves+t.verbModels)/halves + 1 + t.mainModels*t.mainRounds)
	if 2*c.linked < len(c.pairs) {
		t.work += len(c.pairs) + linker.Work(len(c.pairs))
		t.link()
	}
	m := &Model{Profile: c.profile(), verbs: t.fitVerbs()}
	return m, t.fitMain(m)
}

// tick counts the work on one pair.
func (t *training) tick() {
	done := t.done.Add(1)
	if done%1024 == 0 && t.Progress != nil {
		t.Progress(min(float64(done)/float64(t.work), 1))
	}
}

// link finds the links of the verbs that have none.
func (t *training) link() {
	var (
		sentence []units.Unit
		verbs    []linker.Verb
		links    []int
	)
	l := linker.Train(len(t.pairs), func(i int) ([]units.Unit, []linker.Verb) {
		t.tick()
		sentence, verbs = t.decode(&t.pairs[i], sentence), verbs[:0]
		for _, v := range t.pairs[i].verbs {
			verbs = append(verbs, v.Verb)
		}
		return sentence, verbs
	})
	for i := range t.pairs {
		t.tick()
		sentence = t.decode(&t.pairs[i], sentence)
		for k := range t.pairs[i].verbs {
			if v := &t.pairs[i].verbs[k]; v.count == 0 {
				links = l.Links(sentence, v.Verb, links[:0])
				for _, unit := range links {
					v.link(unit)
				}
			}
		}
	}
}

// fit runs over the chosen pairs in a random order that the seed fixes, with falling learning rates.
func (t *training) fit(l *learner, chosen func(int) bool, rounds int, learn func(*learner, *pair)) {
	var order []int32
	for i := range t.pairs {
		if chosen(i) {
			order = append(order, int32(i))
		}
	}
	rounds = max(rounds, min(50, 10_000/len(t.pairs))) // a small corpus needs more rounds
	random := rand.New(rand.NewPCG(1, uint64(l.noise)))
	for round := range rounds {
		random.Shuffle(len(order), func(a, b int) { order[a], order[b] = order[b], order[a] })
		for k, i := range order {
			p := &t.pairs[i]
			elapsed := float32(round*len(order)+k) / float32(rounds*len(order))
			l.pace, l.weight = 1-(1-finalPace)*elapsed, p.weight
			l.set(l.dropStop(t.decode(p, l.units)))
			learn(l, p)
			t.tick()
		}
	}
}

// fitVerbs fits a model of single verbs to each half of the corpus, and then to the
// other half too. In between it gives that half its cues, which are therefore no
// better in training than on new text.
func (t *training) fitVerbs() *table {
	var learners [halves]*learner
	var first [halves]*table
	small := len(t.pairs) < halves*runLength
	t.each(halves, func(half int) {
		l := &learner{table: t.newWeights(), noise: uint32(half)}
		t.fit(l, func(i int) bool { return small || halfOf(i) != half }, t.verbRounds, (*learner).learnVerbs)
		first[half] = average(l.table)
		if half < t.verbModels {
			learners[half] = l
		}
	})
	parallel.For(t.Jobs, len(t.pairs), func() func(int) {
		var s scorer
		return func(i int) {
			p := &t.pairs[i]
			s.set(t.decode(p, s.units))
			s.scoreVerbs(first[halfOf(i)])
			p.cues = pack(s.cues)
			t.tick()
		}
	})
	learned := make([]adaGrad, t.verbModels)
	t.each(t.verbModels, func(half int) {
		t.fit(learners[half], func(i int) bool { return halfOf(i) == half }, t.verbRounds, (*learner).learnVerbs)
		learned[half] = learners[half].table
	})
	return average(learned...)
}

func (t *training) each(n int, work func(int)) {
	parallel.For(t.Jobs, n, func() func(int) { return work })
}

// maxHeldOut is about how many pairs of a fold are enough for the context stage.
const maxHeldOut = 20_000

// fitMain fits the models of the main verb. Each first leaves out a fold and
// predicts it, for the context stage to learn from, and then learns that fold too.
func (t *training) fitMain(m *Model) Accuracy {
	learned := make([]adaGrad, t.mainModels)
	heldOut := make([][]heldDocument, t.mainModels)
	t.each(t.mainModels, func(fold int) {
		l := &learner{table: t.newWeights(), noise: uint32(fold)}
		t.fit(l, func(i int) bool { return foldOf(i) != fold }, t.mainRounds, (*learner).learnMain)
		heldOut[fold] = t.predictFold(average(l.table), fold)
		t.fit(l, func(i int) bool { return foldOf(i) == fold }, t.mainRounds, (*learner).learnMain)
		learned[fold] = l.table
	})
	m.main = average(learned...)

	documents := slices.Concat(heldOut...)
	var examples []contextExample
	for _, d := range documents {
		examples = examplesOf(d.summaries, d.pairs, examples)
	}
	m.context = fitContext(examples)
	return accuracyOf(&m.context, documents)
}

// heldDocument is neighbouring pairs of one document, and what a model that has not seen them says of each.
type heldDocument struct {
	pairs     []pair
	summaries []summary
}

func (t *training) predictFold(main *table, fold int) (documents []heldDocument) {
	var s scorer
	stride := 1 + len(t.pairs)/folds/maxHeldOut
	for i := range t.pairs {
		if foldOf(i) != fold || i/runLength/folds%stride != 0 {
			continue
		}
		p := &t.pairs[i]
		if p.starts || i%runLength == 0 {
			documents = append(documents, heldDocument{pairs: t.pairs[i:]})
		}
		s.set(t.decode(p, s.units))
		s.cues = p.cues.unpack(s.cues, len(s.units))
		d := &documents[len(documents)-1]
		d.summaries = append(d.summaries, summarise(s.scoreMain(main), s.cues))
	}
	return documents
}

func accuracyOf(context *contextWeights, documents []heldDocument) Accuracy {
	var right, total int
	var counts [tense.Count]int
	for _, d := range documents {
		for i := range d.summaries {
			x, want := contextOf(d.summaries, i), d.pairs[i].mainVerb().tense
			p := context.apply(&x)
			if p[want] == slices.Max(p[:]) {
				right++
			}
			counts[want]++
			total++
		}
	}
	percent := 100 / float64(max(total, 1))
	return Accuracy{total, float64(right) * percent, float64(slices.Max(counts[:])) * percent}
}

func (t *training) newWeights() adaGrad {
	runtime.GC() // so that it takes the place of an earlier stage's table
	rows := min(max(t.size, minRows), maxRows)
	return make(adaGrad, rows/64*64)
}
