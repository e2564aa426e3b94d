package rerank

import (
	"context"
	"slices"
	"strconv"

	"tenserank/features"
	"tenserank/nbest"
	"tenserank/transfer"
)

// input is a sentence's list with what the other inputs say of it.
type input struct {
	list        nbest.List
	source      *features.Source
	newDocument bool
}

// sourceQueue holds the descriptions of the next sentences' sources.
type sourceQueue struct {
	document string            // of the last sentence
	before   []string          // the last few sources that stood in the list itself
	ready    []features.Source // of the next sentences
}

const (
	// sourceBatch is how many sentences are described at a time.
	sourceBatch = 1000
	// sourceHistory is how many earlier sentences of a document go with a batch.
	sourceHistory = 20
)

// nextInput returns the next sentence, or io.EOF.
func (r *run) nextInput(ctx context.Context) (input, error) {
	if err := r.fillQueue(); err != nil {
		return input{}, err
	}
	list, err := r.next(ctx)
	if err != nil {
		return input{}, err
	}
	in := input{list: list, newDocument: r.startsDocument(&list, r.sources.document)}
	if r.Sources != nil {
		in.source = &r.Sources[list.Index]
	} else if len(r.sources.ready) > 0 {
		in.source, r.sources.ready = &r.sources.ready[0], r.sources.ready[1:]
	}
	in.source = r.linker.Link(list, in.source)
	if in.newDocument {
		r.sources.before = nil
	}
	if list.Source != "" {
		r.sources.before = append(r.sources.before[max(0, len(r.sources.before)+1-sourceHistory):], list.Source)
	}
	r.sources.document = list.Document
	return in, nil
}

// startsDocument takes the document of the sentence before, by the list's own ids.
func (r *run) startsDocument(list *nbest.List, before string) bool {
	i := list.Index
	if r.Docs != nil {
		return i == 0 || i >= len(r.Docs) || r.Docs[i] != r.Docs[i-1]
	}
	return i == 0 || list.Document != before
}

// fillQueue describes the sources of the next sentences, if that is due.
func (r *run) fillQueue() error {
	next := r.peek(0)
	switch text := r.Source; {
	case next == nil || r.Sources != nil || len(r.sources.ready) > 0:
	case next.Index < len(text.Sentences):
		text.Model = nil
		if r.usesSource() {
			text.Model = r.model
		}
		r.sources.ready = text.Part(next.Index, next.Index+sourceBatch, r.Docs, r.Jobs)
	case next.Source != "":
		return r.describeInline()
	}
	return nil
}

// describeInline describes sources that stand in the list itself. Greedy search
// must not wait for later ones, so there the model sees only those before.
func (r *run) describeInline() error {
	// A program that keeps one process open may turn to another language.
	language := transfer.SourceLanguage([]string{r.peek(0).Source})
	if language != "" && language != transfer.SourceLanguage(r.sources.before) {
		r.sources.before = nil
	}
	text := r.Source
	text.Sentences = slices.Clone(r.sources.before)
	history := len(text.Sentences)
	docs := make([]string, history)
	batch := sourceBatch
	if r.Search == Greedy {
		batch = 1
	}
	id, document, bytes := "", r.sources.document, int64(0)
	for n := 0; n < batch && bytes < readAhead && r.peek(n) != nil; n++ {
		list := r.peek(n)
		if r.startsDocument(list, document) {
			id = strconv.Itoa(n)
		}
		text.Sentences = append(text.Sentences, list.Source)
		docs = append(docs, id)
		document = list.Document
		bytes += cost(*list)
	}
	var err error
	if r.usesSource() {
		text.Model, err = r.modelFor(text)
	}
	r.sources.ready = text.Part(history, len(docs), docs, r.Jobs)
	return err
}
