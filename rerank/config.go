package rerank

import (
	"fmt"

	"tenserank/features"
	"tenserank/transfer"
)

// Search is a way to choose a hypothesis for each sentence of a document.
type Search string

// The searches. The zero value counts as Exact.
const (
	// Exact maximises the document's summed score.
	Exact Search = "exact"
	// Greedy is the paper's: choose, remember the main tense, go on.
	Greedy Search = "greedy"
)

// Decoder is a kind of translation system. It says how far the built-in weights
// trust the candidates' own tenses.
type Decoder string

// The kinds of decoder.
const (
	// Statistical decoders, such as Moses, often get the tense wrong.
	Statistical Decoder = "statistical"
	// Neural ones, and LLMs, are right more often than a source model.
	Neural Decoder = "neural"
)

// Config says what to compute for a list and how to choose. Every field may be
// left out. What is unknown, or disagrees with another field, is an error.
type Config struct {
	// Models are the built-in news models if all three are nil. Their Scale is
	// that of the weights if it is "".
	Models features.Models
	// Features are those of the weights if the set is empty. If they name none
	// either, they are Fs and Fm, with Ft and Fv where the source has tenses.
	// The built-in weights add Fd, Cn, Ct and Fw.
	Features features.Set
	// Weights may be nil, which keeps the decoder's first choices.
	// Builtin(0, "") gives the built-in weights for whatever features are in use.
	Weights *Weights
	// Decoder picks the built-in weights. Without it, the list's dialect does.
	Decoder Decoder
	Search  Search
	// Docs has a document id for each sentence; a document is a run of equal
	// ids. Without it the list is one document.
	Docs []string
	// Source is the text that was translated.
	Source features.SourceText
	// Sources takes the place of Source where its sentences are described already.
	Sources []features.Source
	// Variants adds re-inflected forms of the best hypotheses to each list whose
	// source has tenses.
	Variants bool
	// Expect lists further inputs that have an entry for each sentence, or gives
	// the files of those above. A list of another length is an error.
	Expect []Count
	// Jobs is the number of goroutines, or 0 for one a core. It does not change
	// the result.
	Jobs int
	// Note, if set, is told what is no error but may surprise. Notes that begin
	// with "warning:" point to a likely mistake.
	Note func(string)
	// Watch, if set, is shown each sentence once it is decided, in Tune, Export and Check too.
	Watch func(*Sentence)

	tuning, checking bool
	builtin          bool                  // the weights are the built-in ones
	model            *transfer.SourceModel // the one that fits Source, if any
	sourceWanted     bool                  // the features or the variants call for its tenses
	inlineSource     bool                  // the list brings its own source
	inlineDocs       bool                  // and its own document ids
	unasked          features.Set          // features that only the built-in weights brought in
}

// Count is the number of sentences in an input that goes with the list.
type Count struct {
	File      string
	What      string // in the plural, such as "references"
	Sentences int
	Blank     int // how many of the last are blank lines, and so need not count
}

// ConfigError is a setting that is unknown or lacks what it needs. It calls
// settings by the flags of the score command.
type ConfigError string

func (e ConfigError) Error() string { return string(e) }

func configErrorf(format string, args ...any) error { return ConfigError(fmt.Sprintf(format, args...)) }

func (c *Config) notef(format string, args ...any) {
	if c.Note != nil {
		c.Note(fmt.Sprintf(format, args...))
	}
}
