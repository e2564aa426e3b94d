package features

import (
	"cmp"
	"slices"
	"strings"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/mainverb"
	"tenserank/transfer"
)

// textOf joins the words of a parse with spaces.
func textOf(parse corpus.Sentence) string {
	words := make([]string, len(parse.Tokens))
	for i, token := range parse.Tokens {
		words[i] = strings.ReplaceAll(token.Form, " ", "_")
	}
	return strings.Join(words, " ")
}

// addParses gives each source the top-level verb of its parse, and if the
// parses are German, the tenses that the rules find.
func (t SourceText) addParses(sources []Source) error {
	name := cmp.Or(t.ParseFile, "the parses")
	for i, parse := range t.Parses[:min(len(t.Parses), len(sources))] {
		source := &sources[i]
		if t.Sentences == nil {
			source.File, source.Line = name, parse.Line
		} else if parse.Tokens != nil && len(parse.Tokens) != source.Words {
			return fileio.Errorf(name, parse.Line,
				"sentence %d has %d words, but %d at %s:%d; parse the source with the tokens that were decoded",
				i+1, len(parse.Tokens), source.Words, source.File, source.Line)
		}
		source.TopVerb = mainverb.Top(parse)
	}
	hasWords := func(s Source) bool { return s.Words > 0 }
	if len(t.Parses) > len(sources) || slices.ContainsFunc(sources[len(t.Parses):], hasWords) {
		return fileio.Errorf(name, 0,
			"%d parses, but %s has %d sentences, so sentence %d is the first that differs; want one for each sentence",
			len(t.Parses), cmp.Or(t.File, "the source"), len(sources), min(len(t.Parses), len(sources))+1)
	}
	if len(t.Parses) == 0 || !transfer.IsGerman(t.Parses) {
		return nil
	}
	return t.applyRules(sources)
}

// applyRules combines the German rules' tenses with those of any model.
func (t SourceText) applyRules(sources []Source) (err error) {
	if t.Rules == nil {
		t.Rules, err = transfer.NewGermanRules("news")
		if err != nil {
			return err
		}
	}
	for i, parse := range t.Parses {
		source := &sources[i]
		if source.Tenses == nil {
			source.Tenses = t.Rules.Predict(parse)
		} else if parse.Tokens != nil {
			source.Tenses = transfer.Combine(source.Tenses, t.Rules.Predict(parse))
		}
	}
	return nil
}
