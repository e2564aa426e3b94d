package features

import (
	"cmp"

	"tenserank/corpus"
	"tenserank/internal/parallel"
	"tenserank/internal/words"
	"tenserank/transfer"
)

// Source is what is known of a source sentence. [SourceText.Sources] makes them.
type Source struct {
	Text string
	// File and Line say where it stands, for messages.
	//
	// Deprecated: SourceText.Sources sets them.
	File string
	Line int
	// Words is its length, which the list's alignments must fit; 0 if unknown.
	//
	// Deprecated: SourceText.Sources sets it.
	Words int
	// TopVerb holds the positions of the top-level verb of its parse, if any.
	TopVerb []int
	// Tenses is what it calls for. Without it Ft and Fv are 0.
	Tenses *transfer.Prediction

	parse         *corpus.Sentence
	textFromParse bool
	tokenisation  *tokenisation // that the list's links count; set by Linker.Link
}

// Empty reports whether the sentence is not known to have any words.
func (s Source) Empty() bool { return s.Words == 0 }

// SourceText is the source side of a list: its sentences, its parses, or both.
type SourceText struct {
	Sentences []string
	// Model predicts the English tenses from the sentences. Without it, package
	// rerank takes the built-in one for their language, unless NoBuiltin is set.
	Model     *transfer.SourceModel
	NoBuiltin bool
	// Parses mark each sentence's top-level verb. German ones also give the
	// English tenses, by Rules, or by the rules for news if that is nil.
	Parses []corpus.Sentence
	Rules  *transfer.GermanRules
	// File and ParseFile name the sentences and the parses in messages.
	File, ParseFile string
}

// Text returns the sentences, or without them the words of the parses.
func (t SourceText) Text() []string {
	if t.Sentences != nil || t.Parses == nil {
		return t.Sentences
	}
	sentences := make([]string, len(t.Parses))
	for i, parse := range t.Parses {
		sentences[i] = textOf(parse)
	}
	return sentences
}

// Sources describes each sentence, on jobs cores, or all for 0. docs has a
// document id for each sentence, or is nil for one document.
func (t SourceText) Sources(docs []string, jobs int) ([]Source, error) {
	sentences := t.Text()
	sources := SourceText{Sentences: sentences, Model: t.Model, File: t.File}.Part(0, len(sentences), docs, jobs)
	if t.Parses == nil {
		return sources, nil
	}
	return sources, t.addParses(sources)
}

// margin is more sentences than any model looks at on each side of one.
const margin = 32

// Part is Sources for some of the sentences, so that a long text need not be
// described at once. It takes no account of Parses.
func (t SourceText) Part(from, to int, docs []string, jobs int) []Source {
	first, end := max(0, from-margin), min(len(t.Sentences), to+margin)
	var sources []Source
	for i := first; i < end; i++ {
		text := t.Sentences[i]
		sources = append(sources, Source{Text: text, File: cmp.Or(t.File, "the source"), Line: i + 1, Words: len(words.Fields(text))})
	}
	if t.Model != nil {
		predict(t.Model, sources, docs[min(first, len(docs)):], jobs)
	}
	return sources[from-first : min(to, end)-first]
}

// predict gives each source its tenses, a document at a time.
func predict(model *transfer.SourceModel, sources []Source, docs []string, jobs int) {
	var starts []int // of each document, and then the end
	for i := range sources {
		if i == 0 || i < len(docs) && docs[i] != docs[i-1] {
			starts = append(starts, i)
		}
	}
	starts = append(starts, len(sources))
	parallel.For(jobs, len(starts)-1, func() func(int) {
		return func(d int) {
			var document [][]string
			for _, source := range sources[starts[d]:starts[d+1]] {
				document = append(document, words.Fields(source.Text))
			}
			for i, p := range model.Predict(document) {
				sources[starts[d]+i].Tenses = p
			}
		}
	})
}
