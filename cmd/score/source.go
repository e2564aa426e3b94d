package main

import (
	"strings"

	"tenserank/corpus"
	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/internal/parallel"
	"tenserank/nbest"
	"tenserank/rerank"
	"tenserank/tagger"
	"tenserank/transfer"
)

// readSources describes each source sentence by its text and its parse.
func (s *set) readSources(files setFiles) ([]corpus.Sentence, error) {
	for i, text := range s.sourceText {
		s.sources = append(s.sources, features.Source{File: fileio.Display(files.source), Line: i + 1, Words: len(nbest.Words(text))})
	}
	if files.sourceParse == "" {
		return nil, nil
	}
	parses, err := fileio.Load(files.sourceParse, corpus.ReadSentences)
	if err != nil {
		return nil, err
	}
	name := fileio.Display(files.sourceParse)
	s.counts = append(s.counts, rerank.Count{File: name, What: "parses", Sentences: len(parses)})
	if files.source == "" {
		s.sources, s.sourceText = make([]features.Source, len(parses)), make([]string, len(parses))
	}
	for i, parse := range parses[:min(len(parses), len(s.sources))] {
		source := &s.sources[i]
		switch {
		case files.source == "":
			words := make([]string, len(parse.Tokens))
			for k, token := range parse.Tokens {
				words[k] = strings.ReplaceAll(token.Form, " ", "_")
			}
			*source, s.sourceText[i] = features.Source{File: name, Line: parse.Line, Words: len(words)}, strings.Join(words, " ")
		case parse.Tokens != nil && len(parse.Tokens) != source.Words:
			return nil, fileio.Errorf(name, parse.Line, "sentence %d has %d words, but %d at %s:%d; parse the source with the tokens that were decoded",
				i+1, len(parse.Tokens), source.Words, source.File, source.Line)
		}
		source.TopVerb = tagger.TopVerb(parse)
	}
	if len(parses) > len(s.sources) || len(parses) < len(s.sources)-blankAtEnd(s.sourceText) {
		return nil, fileio.Errorf(name, 0, "%d parses, but %s has %d sentences, so sentence %d is the first that differs; want one for each sentence",
			len(parses), fileio.Display(files.source), len(s.sources), min(len(parses), len(s.sources))+1)
	}
	return parses, nil
}

// predict gives each source its tenses: by the source model, by the rules if the
// parses are German, or by both.
func (o *listOptions) predict(s *set, parses []corpus.Sentence) error {
	if o.sourceModel != "" {
		model, err := fileio.Load(o.sourceModel, transfer.ReadSourceModel)
		if err != nil {
			return err
		}
		s.predictByModel(model, o.jobs)
	}
	if len(parses) == 0 || !transfer.IsGerman(parses) {
		return nil
	}
	rules, err := transfer.NewGermanRules(o.rules)
	if err == nil && o.lexicon != "" {
		rules, err = fileio.Load(o.lexicon, rules.Extend)
	}
	if err != nil {
		return err
	}
	for i, parse := range parses {
		switch source := &s.sources[i]; {
		case !s.predicted:
			source.Tenses = rules.Predict(parse)
		case parse.Tokens != nil:
			source.Tenses = transfer.Combine(source.Tenses, rules.Predict(parse))
		}
	}
	s.predicted = true
	return nil
}

func (s *set) predictByModel(model *transfer.SourceModel, jobs int) {
	var starts []int // of each document, and then the end
	docs := s.refs.DocIDs
	for i := range s.sources {
		if i == 0 || i < len(docs) && docs[i] != docs[i-1] {
			starts = append(starts, i)
		}
	}
	starts = append(starts, len(s.sources))
	parallel.For(jobs, len(starts)-1, func() func(int) {
		return func(d int) {
			var document [][]string
			for _, text := range s.sourceText[starts[d]:starts[d+1]] {
				document = append(document, nbest.Words(text))
			}
			for i, p := range model.Predict(document) {
				s.sources[starts[d]+i].Tenses = p
			}
		}
	})
	s.predicted = true
}
