package rerank

import (
	"context"
	"slices"
	"strconv"

	"tenserank/features"
	"tenserank/nbest"
	"tenserank/transfer"
)

// resolveSources describes the sentences of Source.
func (c *Config) resolveSources() (err error) {
	if c.Sources != nil || c.inlineSource {
		return nil
	}
	if c.Source.Model != nil && c.Source.Text() == nil {
		return configErrorf("--source-model needs the source text: give --source")
	}
	text := c.Source
	if c.Source.Model != nil || c.wantsSource() {
		text.Model, err = c.modelFor(text)
		if err != nil {
			return err
		}
	}
	c.Sources, err = text.Sources(c.Docs, c.Jobs)
	return err
}

// wantsSource reports whether the source's tenses would be used.
func (c *Config) wantsSource() bool {
	named := c.Features
	if c.Weights != nil {
		named |= c.Weights.Features
	}
	return c.freeFeatures() || c.Variants || named&sourceFeatures != 0
}

// modelFor returns the model that suits a text, or nil with a note.
func (c *Config) modelFor(text features.SourceText) (*transfer.SourceModel, error) {
	return text.Model, nil
}

// predicted reports whether the source has tenses.
func (c *Config) predicted() bool {
	return slices.ContainsFunc(c.Sources, func(s features.Source) bool { return s.Tenses != nil })
}

// mayPredict reports whether all is given that the source's tenses need. If the
// text then turns out to have no model that fits, the run goes on without them.
func (c *Config) mayPredict() bool {
	hasText := c.Source.Sentences != nil || c.inlineSource
	return c.predicted() || c.Source.Model != nil || hasText && !c.Source.NoBuiltin
}

// input is a sentence's list with what the other inputs say of it.
type input struct {
	list        nbest.List
	source      *features.Source
	newDocument bool
}

// inlineSources is the state of the sources that stand in the list itself.
type inlineSources struct {
	document string            // of the last sentence
	before   []string          // its last few source sentences
	ready    []features.Source // of the next sentences
}

const (
	// sourceBatch is how many sentences exact search reads ahead for their sources.
	sourceBatch = 1000
	// sourceHistory is how many earlier sentences of a document go with a batch.
	sourceHistory = 6
)

// nextInput returns the next sentence, or io.EOF.
func (r *run) nextInput(ctx context.Context) (input, error) {
	next := r.peek(0)
	if next != nil && next.Source != "" && r.Sources == nil && len(r.inline.ready) == 0 {
		if err := r.describeAhead(); err != nil {
			return input{}, err
		}
	}
	list, err := r.next(ctx)
	if err != nil {
		return input{}, err
	}
	in := input{list: list, newDocument: r.startsDocument(&list, r.inline.document)}
	if r.Sources != nil {
		in.source = &r.Sources[list.Index]
	} else if len(r.inline.ready) > 0 {
		in.source, r.inline.ready = &r.inline.ready[0], r.inline.ready[1:]
	}
	in.source = r.linker.Link(list, in.source)
	if in.newDocument {
		r.inline.before = nil
	}
	if list.Source != "" {
		r.inline.before = append(r.inline.before[max(0, len(r.inline.before)+1-sourceHistory):], list.Source)
	}
	r.inline.document = list.Document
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

// describeAhead describes the sources of the next sentences. Greedy search must
// not wait for later ones, so there the model sees only those before.
func (r *run) describeAhead() error {
	text := r.Source
	text.Sentences = slices.Clone(r.inline.before)
	docs := make([]string, len(text.Sentences))
	history, id, document := len(docs), "", r.inline.document
	for n, bytes := 0, int64(0); n < sourceBatch && bytes < readAhead && (n == 0 || r.Search != Greedy) && r.peek(n) != nil; n++ {
		list := r.peek(n)
		if r.startsDocument(list, document) {
			id = strconv.Itoa(n)
		}
		text.Sentences, docs = append(text.Sentences, list.Source), append(docs, id)
		document, bytes = list.Document, bytes+cost(*list)
	}
	var err error
	if text.Model != nil || r.Features&sourceFeatures != 0 || r.Variants {
		text.Model, err = r.modelFor(text)
		if err != nil {
			return err
		}
	}
	sources, err := text.Sources(docs, r.Jobs)
	r.inline.ready = sources[history:]
	return err
}
