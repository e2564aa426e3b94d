package loglinear

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"tenserank/internal/parallel"
	"tenserank/tense"
	"tenserank/transfer/internal/linker"
	"tenserank/transfer/internal/units"
)

// Settings of the training, chosen on the development sets.
var (
	verbRounds, mainRounds         = 2, 3
	verbRows, mainRows             = 370_000, 370_000
	finalPace              float32 = 0.1
	contextPower                   = 2.0
)

// Options say how to train.
type Options struct {
	Jobs int
	// Thorough spends several times the work, and averages a model for each fold.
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

func halfOf(pair int) int { return pair / runLength % 2 }
func foldOf(pair int) int { return folds - 1 - pair/runLength%folds }

type training struct {
	*Corpus
	Options
	Models int
	work   int // in passes over one pair
	done   atomic.Int64
}

// Train fits a model. The number of jobs changes nothing in it.
func (c *Corpus) Train(o Options) (*Model, Accuracy) {
	t := &training{Corpus: c, Options: o, Models: 1}
	if o.Thorough {
		t.Models = folds
	}
	t.work = len(c.pairs) * (verbRounds + 1 + t.Models*mainRounds)
	if 2*c.linked < len(c.pairs) {
		t.work += len(c.pairs)
		t.link()
	}
	m := &Model{Profile: c.profile(), verbs: t.fitVerbs()}
	return m, t.fitMain(m)
}

// tick counts the work on one pair.
func (t *training) tick() {
	if done := t.done.Add(1); done%1024 == 0 && t.Progress != nil {
		t.Progress(min(float64(done)/float64(t.work), 1))
	}
}

// maxLinkerPairs is enough to learn the links of the verbs that matter.
const maxLinkerPairs = 150_000

// link finds the links of the verbs that have none.
func (t *training) link() {
	l := linker.New(t.size)
	var (
		sentence []units.Unit
		verbs    []linker.Verb
		links    []int
	)
	stride := 1 + len(t.pairs)/maxLinkerPairs
	for i := 0; i < len(t.pairs); i += stride {
		sentence = t.decode(&t.pairs[i], sentence)
		l.See(sentence)
	}
	for range linker.Rounds {
		for i := 0; i < len(t.pairs); i += stride {
			sentence, verbs = t.decode(&t.pairs[i], sentence), verbs[:0]
			for _, v := range t.pairs[i].verbs {
				verbs = append(verbs, v.Verb)
			}
			l.Count(sentence, verbs)
		}
		l.EndRound()
	}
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
			l.set(t.decode(p, l.units))
			learn(l, p)
			t.tick()
		}
	}
}

// average returns the mean of the tables, as it is without dropout.
func average(tables ...adaGrad) table {
	data := make([]byte, 0, len(tables[0])*rowBytes)
	scale := (1 - dropout) / float32(len(tables))
	for i := range tables[0] {
		var sum row
		for _, t := range tables {
			sum.add(t[i].weights)
		}
		for _, w := range sum {
			data = append(data, levelOf(w*scale))
		}
	}
	return table(data)
}

// fitVerbs fits the model of single verbs to each half of the corpus. The cues for
// each half come from the other, so that they are no better in training than on new text.
func (t *training) fitVerbs() table {
	var learned [2]adaGrad
	var halves [2]table
	small := len(t.pairs) < 2*runLength
	t.each(len(halves), func(half int) {
		l := &learner{table: t.newTable(verbRows), noise: uint32(half)}
		t.fit(l, func(i int) bool { return small || halfOf(i) != half }, verbRounds, (*learner).learnVerbs)
		learned[half], halves[half] = l.table, average(l.table)
	})
	both := average(learned[:]...)
	parallel.For(t.Jobs, len(t.pairs), func() func(int) {
		var s scorer
		return func(i int) {
			p := &t.pairs[i]
			s.set(t.decode(p, s.units))
			s.scoreVerbs(halves[halfOf(i)])
			p.cues = cuesOf(s.scores, make([]cue, 0, len(s.scores)))
			t.tick()
		}
	})
	return both
}

func (t *training) each(n int, work func(int)) {
	parallel.For(t.Jobs, n, func() func(int) { return work })
}

// fitMain fits the models of the main verb. Each first leaves out a fold and
// predicts it, for the context stage to learn from, and then learns that fold too.
func (t *training) fitMain(m *Model) Accuracy {
	learned := make([]adaGrad, t.Models)
	summaries := make([]summary, len(t.pairs))
	t.each(t.Models, func(fold int) {
		l := &learner{table: t.newTable(mainRows), noise: uint32(fold)}
		t.fit(l, func(i int) bool { return foldOf(i) != fold }, mainRounds, (*learner).learnMain)
		first := average(l.table)
		for i := range t.pairs {
			if p := &t.pairs[i]; foldOf(i) == fold {
				l.set(t.decode(p, l.units))
				summaries[i] = summarise(l.scoreMain(first, p.cues), p.cues)
			}
		}
		t.fit(l, func(i int) bool { return foldOf(i) == fold }, mainRounds, (*learner).learnMain)
		learned[fold] = l.table
	})
	m.main = average(learned...)
	lastSummaries = summaries
	return t.fitContext(m, summaries)
}

var lastSummaries []summary

// documents calls use with each run of held-out pairs that belong to one document.
func (t *training) documents(use func(start, end int)) {
	for start, end := 0, 0; start < len(t.pairs); start = end {
		end = start + 1
		for end < len(t.pairs) && !t.pairs[end].starts && end%runLength != 0 {
			end++
		}
		if foldOf(start) < t.Models {
			use(start, end)
		}
	}
}

func (t *training) fitContext(m *Model, summaries []summary) Accuracy {
	var examples []contextExample
	t.documents(func(start, end int) {
		for i := start; i < end; i++ {
			p := &t.pairs[i]
			add := func(from, to int) {
				weight := float32(math.Pow(float64(p.weight), contextPower))
				examples = append(examples, contextExample{contextOf(summaries[from:to], i-from), p.mainVerb().tense, weight})
			}
			add(start, end)
			// Users may also give a sentence alone, or with the earlier ones only.
			switch i % 8 {
			case 0:
				add(i, i+1)
			case 4:
				add(start, i+1)
			}
		}
	})
	m.context = fitContext(examples)
	return t.accuracy(m, summaries)
}

func (t *training) accuracy(m *Model, summaries []summary) Accuracy {
	var right, total int
	var counts [tense.Count]int
	t.documents(func(start, end int) {
		for i := start; i < end; i++ {
			x, want := contextOf(summaries[start:end], i-start), t.pairs[i].mainVerb().tense
			if d := m.context.apply(&x); d[want] == slices.Max(d[:]) {
				right++
			}
			counts[want]++
			total++
		}
	})
	percent := 100 / float64(max(total, 1))
	return Accuracy{total, float64(right) * percent, float64(slices.Max(counts[:])) * percent}
}

func (t *training) newTable(rows int) adaGrad { return make(adaGrad, min(rows, 1024+8*t.size)) }
