// Package metric measures translations against references: BLEU, NIST, the
// agreement of main tenses, and the significance of a difference.
//
// [TestSet.Evaluate] does all of it. A tuner needs only [Reference.Stats], whose
// counts add up over sentences. The package does not tag: it is given the main
// tenses.
package metric

import (
	"errors"
	"fmt"
	"slices"

	"tenserank/internal/parallel"
	"tenserank/tense"
)

// Resamples is the number of bootstrap resamples behind a p-value or a margin.
const Resamples = 1000

// MinSentences is the size of the smallest test set that gets p-values. The
// resamples of a smaller one vary too little, which makes any gap look certain.
const MinSentences = 20

// TestSet holds the references and the settings of an evaluation.
type TestSet struct {
	References [][]string    // by reference, then by sentence
	Tenses     []tense.Tense // the main tenses of the first reference
	DocIDs     []string      // one a sentence; nil for one document
	Tokenizer  Tokenizer
	Seed       uint64 // of the bootstrap
	Jobs       int    // the number of cores to use, 0 for all; it changes no result
}

// Output is one system's translation of a test set.
type Output struct {
	Sentences []string
	Tenses    []tense.Tense // the main tense of each
}

// Result holds the scores of one Output.
type Result struct {
	BLEU      float64 // from 0 to 100
	NIST      float64
	Tense     float64 // tense agreement, from 0 to 100
	Stats     BLEUStats
	Confusion Confusion
	Switches  Switches

	// Half the width of the 95% confidence intervals.
	BLEUMargin, TenseMargin float64

	// Against the first output: the number of sentences whose words or main
	// tense differ, and the p-values of the paired bootstrap (Koehn 2004). They
	// are 0, 1 and 1 for the first output and for a copy of it.
	Changed       int
	BLEUP, TenseP float64
	// TooFew says that the test set has under MinSentences sentences. There are
	// then no p-values: both are 1.
	TooFew bool
}

type sentenceStats struct {
	bleu            BLEUStats
	agrees, changed uint8
}

// Evaluate scores each output, and tests its difference from the first.
func (t TestSet) Evaluate(outputs ...Output) ([]Result, error) {
	if err := t.check(outputs); err != nil {
		return nil, err
	}
	stats, nist := t.compare(outputs)
	samples := t.resample(stats)
	results := make([]Result, len(outputs))
	for s, output := range outputs {
		r, first := &results[s], &results[0]
		agreementDiffers := 0
		for i, sentence := range stats[s] {
			r.Stats.Add(sentence.bleu)
			agreementDiffers += int(sentence.agrees ^ stats[0][i].agrees)
			r.Confusion[t.Tenses[i]][output.Tenses[i]]++
			r.Changed += int(sentence.changed)
		}
		r.BLEU, r.NIST, r.Tense = r.Stats.Score(), nist[s].score(), r.Confusion.Agreement()
		r.Switches = CountSwitches(output.Tenses, t.DocIDs)
		r.BLEUMargin, r.TenseMargin = margin(samples[s].bleu), margin(samples[s].tense)
		r.BLEUP, r.TenseP, r.TooFew = 1, 1, len(t.Tenses) < MinSentences
		if !r.TooFew {
			r.BLEUP = pValue(samples[s].bleu, samples[0].bleu, r.BLEU-first.BLEU, r.Changed)
			r.TenseP = pValue(samples[s].tense, samples[0].tense, r.Tense-first.Tense, agreementDiffers)
		}
	}
	return results, nil
}

func (t TestSet) check(outputs []Output) error {
	if len(t.References) == 0 || len(t.References[0]) == 0 {
		return errors.New("the test set has no references")
	}
	var errs []error
	expect := func(n int, what string, args ...any) {
		if want := len(t.References[0]); n != want {
			what = fmt.Sprintf(what, args...)
			errs = append(errs, fmt.Errorf("%d %s, but the first reference has %d sentences", n, what, want))
		}
	}
	expectTenses := func(tenses []tense.Tense, whose string) {
		expect(len(tenses), "main tenses in %s", whose)
		if len(tenses) > 0 && slices.Max(tenses) >= tense.Count {
			errs = append(errs, fmt.Errorf("%v in %s is no tense", slices.Max(tenses), whose))
		}
	}
	for i, ref := range t.References {
		expect(len(ref), "sentences in reference %d", i+1)
	}
	expectTenses(t.Tenses, "the test set")
	if t.DocIDs != nil {
		expect(len(t.DocIDs), "document ids")
	}
	for i, output := range outputs {
		expect(len(output.Sentences), "sentences in output %d", i+1)
		expectTenses(output.Tenses, fmt.Sprint("output ", i+1))
	}
	return errors.Join(errs...)
}

// compare returns each output's statistics by sentence, and its sums for NIST.
func (t TestSet) compare(outputs []Output) ([][]sentenceStats, []nistStats) {
	const block = 1024 // sentences whose NIST statistics are held at a time
	size, pool := len(t.Tenses), newPool(len(t.Tenses), t.referenceWords)
	stats, nist := make([][]sentenceStats, len(outputs)), make([][block]nistStats, len(outputs))
	for s := range stats {
		stats[s] = make([]sentenceStats, size)
	}
	compareSentence := func(i int) {
		refs := t.referenceWords(i)
		ref := NewReference(refs...)
		info := pool.information(i, ref, refs)
		var first []string
		for s, output := range outputs {
			words, sentence := t.Tokenizer.Split(output.Sentences[i]), &stats[s][i]
			if s == 0 {
				first = words
			}
			sentence.bleu, nist[s][i%block] = ref.Stats(words), ref.nistStats(words, info)
			if output.Tenses[i] == t.Tenses[i] {
				sentence.agrees = 1
			}
			if !slices.Equal(words, first) || output.Tenses[i] != outputs[0].Tenses[i] {
				sentence.changed = 1
			}
		}
	}
	sums := make([]nistStats, len(outputs))
	for start := 0; start < size; start += block {
		n := min(block, size-start)
		parallel.For(t.Jobs, n, func() func(int) {
			return func(i int) { compareSentence(start + i) }
		})
		for s := range sums { // in order, so that the rounding does not depend on Jobs
			for _, sentence := range nist[s][:n] {
				sums[s].add(sentence)
			}
		}
	}
	return stats, sums
}

// referenceWords returns the words of each reference of sentence i.
func (t TestSet) referenceWords(i int) [][]string {
	refs := make([][]string, len(t.References))
	for r, ref := range t.References {
		refs[r] = t.Tokenizer.Split(ref[i])
	}
	return refs
}
