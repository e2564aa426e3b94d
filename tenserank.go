// Package tenserank mends the tenses of English machine translation. It trains
// tense models; the rest of the library is in the packages below it.
//
//   - [tenserank/rerank] chooses among candidate translations, and tunes weights.
//   - [tenserank/features] scores the tenses of a candidate.
//   - [tenserank/transfer] predicts the tenses that a source sentence calls for.
//   - [tenserank/metric] measures BLEU, NIST and tense agreement.
//   - [tenserank/verb] analyses and rewrites English verb groups.
//   - [tenserank/tagger] finds the tenses of a sentence, which [tenserank/tense] defines.
//   - [tenserank/ngram] holds the n-gram models of tenses.
//   - [tenserank/nbest] reads n-best lists, and [tenserank/corpus] corpora and parses.
package tenserank

import (
	"cmp"
	"io"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/training"
	"tenserank/ngram"
)

// InputError is the error that every package gives for a fault in its input.
// Reach it with errors.As. Its fields are File, the input's name; Line, from 1,
// or 0 for the input as a whole; and Err, the cause.
type InputError = fileio.Error

// TrainConfig names a corpus and says how to count it. Only Files or Readers is needed.
type TrainConfig struct {
	Files    []string             // files, folders and tar archives
	Readers  []io.Reader          // more of the corpus, called "reader 1" and so on in errors
	Format   corpus.Format        // by default, each file's is detected
	Settings ngram.Settings       // by default, ngram.DefaultSettings()
	SkipBad  bool                 // count malformed documents and go on, instead of failing
	Jobs     int                  // how many cores to use; by default, all
	Warn     func(message string) // if set, it is told of suspect files and skipped documents
}

// Train learns the tense models from English documents, as the train command does.
func Train(c TrainConfig) (*ngram.Model, error) {
	return training.Train(training.Config{
		Files: c.Files, Readers: c.Readers, Format: c.Format, Settings: cmp.Or(c.Settings, ngram.DefaultSettings()),
		SkipBad: c.SkipBad, Jobs: c.Jobs, Warn: c.Warn,
	})
}
