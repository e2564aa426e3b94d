package features

import (
	"cmp"
	"slices"
	"strings"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/mainverb"
	"tenserank/internal/tokens"
	"tenserank/internal/words"
	"tenserank/transfer"
)

// formsOf returns the words of a parse, each without spaces.
func formsOf(parse *corpus.Sentence) (forms []string) {
	for _, token := range parse.Tokens {
		forms = append(forms, strings.ReplaceAll(token.Form, " ", "_"))
	}
	return forms
}

// textOf joins the words of a parse with spaces.
func textOf(parse corpus.Sentence) string { return strings.Join(formsOf(&parse), " ") }

// addParses gives each source the top-level verb of its parse, and if the
// parses are German, the tenses that the rules find.
func (t SourceText) addParses(sources []Source) error {
	name := cmp.Or(t.ParseFile, "the parses")
	hasWords := func(s Source) bool { return s.Words > 0 }
	if len(t.Parses) > len(sources) || slices.ContainsFunc(sources[len(t.Parses):], hasWords) {
		return fileio.Errorf(name, 0,
			"%d parses, but %s has %d sentences, so sentence %d is the first that differs; want one for each sentence",
			len(t.Parses), cmp.Or(t.File, "the source"), len(sources), min(len(t.Parses), len(sources))+1)
	}
	rules, err := t.germanRules(name)
	if err != nil {
		return err
	}
	for i := range t.Parses {
		source, parse := &sources[i], &t.Parses[i]
		if t.Sentences == nil {
			source.File, source.Line, source.textFromParse = name, parse.Line, true
		}
		var parsed []tokens.Span
		if parse.Tokens != nil {
			var ok bool
			parsed, ok = matchParse(words.Fields(source.Text), parse)
			if !ok {
				return fileio.Errorf(name, parse.Line,
					"sentence %d is not the text at %s:%d; want a parse of each line of the source",
					i+1, source.File, source.Line)
			}
			source.parse, source.TopVerb = parse, topVerbAmong(parsed, parse)
		}
		if rules != nil && (parse.Tokens != nil || source.Tenses == nil) {
			groups := make([][]int, len(parsed))
			for word, span := range parsed {
				groups[word] = appendSpan(nil, span)
			}
			source.Tenses = rules.RefineWords(source.Tenses, *parse, groups)
		}
	}
	return nil
}

// germanRules returns nil unless the parses are German.
func (t SourceText) germanRules(name string) (*transfer.GermanRules, error) {
	if len(t.Parses) == 0 || !transfer.IsGerman(t.Parses) {
		return nil, nil
	}
	if err := transfer.CheckGermanLabels(t.Parses, name); err != nil {
		return nil, err
	}
	if t.Rules != nil {
		return t.Rules, nil
	}
	return transfer.NewGermanRules("news")
}

// match returns for each token of a its tokens of b: by their characters, or by
// position where they are equally many and their spellings differ.
func match(a, b []string) ([]tokens.Span, bool) {
	if len(a) != len(b) || !slices.Equal(a, b) && tokens.SameText(a, b) {
		return tokens.Match(a, b)
	}
	spans := make([]tokens.Span, len(a))
	for i := range spans {
		spans[i] = tokens.Span{First: i, Last: i}
	}
	return spans, true
}

// matchParse returns for each token its words of a parse. German "im" has two.
func matchParse(toks []string, parse *corpus.Sentence) ([]tokens.Span, bool) {
	forms := formsOf(parse)
	surface, index := parse.Surface()
	if len(surface) == len(forms) || len(toks) == len(forms) && !tokens.SameText(toks, surface) {
		return match(toks, forms)
	}
	spans, ok := match(toks, surface)
	for i, span := range spans {
		first, _ := slices.BinarySearch(index, span.First)
		end, _ := slices.BinarySearch(index, span.Last+1)
		spans[i] = tokens.Span{First: first, Last: end - 1}
	}
	return spans, ok
}

// topVerbAmong returns the tokens that hold the top-level verb of a parse, given
// the words of the parse that each token has.
func topVerbAmong(parsed []tokens.Span, parse *corpus.Sentence) (positions []int) {
	top := mainverb.Top(*parse)
	for i, span := range parsed {
		if slices.ContainsFunc(top, func(word int) bool { return span.First <= word && word <= span.Last }) {
			positions = append(positions, i)
		}
	}
	return positions
}

func appendSpan(positions []int, span tokens.Span) []int {
	for pos := span.First; pos <= span.Last; pos++ {
		positions = append(positions, pos)
	}
	return positions
}
