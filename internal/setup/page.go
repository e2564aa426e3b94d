package setup

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"tenserank/features"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/report"
	"tenserank/metric"
	"tenserank/rerank"
	"tenserank/tagger"
)

// Page reranks a list and returns the report of what changed.
func (s *Setup) Page(list string) (report.Page, error) {
	page := report.Page{Title: filepath.Base(fileio.Display(list))}
	t, documents := tagger.New(), 0
	var before, after metric.Output
	var last *rerank.Sentence
	err := s.Run(list, func(sentence *rerank.Sentence) error {
		if len(page.Sentences) == report.MaxSentences {
			return tooLongForPage(list)
		}
		shown := describe(sentence, t)
		if sentence.NewDocument {
			documents++
		}
		shown.Doc = cmp.Or(sentence.Document, fmt.Sprint("Document ", documents))
		if sentence.Source != nil {
			shown.Source = sentence.Source.Text
		}
		if s.Set.References != nil {
			shown.Reference = textOf(s.Set.References[0][sentence.Index], t)
		}
		if !sentence.NewDocument && s.Config.Search != rerank.Greedy {
			addNextFm(&page.Sentences[last.Index], last, sentence)
		}
		last = sentence
		page.Sentences = append(page.Sentences, shown)
		Collect(&before, &sentence.Candidates[sentence.Baseline()])
		Collect(&after, sentence.Chosen())
		return nil
	})
	if err != nil {
		return page, err
	}
	if s.Options.Systems != nil {
		page.Title = fmt.Sprintf("%s and %d more", page.Title, len(s.Options.Systems))
	}
	if last.Unscored {
		page.Baseline = "consensus"
	}
	page.Settings = s.settings()
	if s.Set.References == nil {
		return page, nil
	}
	results, err := s.Set.Evaluate(before, after)
	if err == nil {
		page.Before, page.After = &results[0], &results[1]
	}
	return page, err
}

// Collect appends a candidate to an output that is to be measured.
func Collect(out *metric.Output, c *features.Candidate) {
	out.Sentences = append(out.Sentences, c.Text)
	out.Tenses = append(out.Tenses, c.Tense)
}

// textOf reads the tenses from the text alone, as the measures do.
func textOf(text string, t *tagger.Tagger) report.Text {
	return report.Text{Text: text, Verbs: t.Tenses(text)}
}

// describe sets the decoder's choice beside the reranker's.
func describe(s *rerank.Sentence, t *tagger.Tagger) report.Sentence {
	baseline := s.Baseline()
	first, chosen := &s.Candidates[baseline], s.Chosen()
	shown := report.Sentence{
		Before: textOf(first.Text, t), After: textOf(chosen.Text, t), Rank: chosen.Place() + 1,
		Features: []report.Feature{{Name: "decoder", Weight: 1, Before: s.Base[baseline], After: s.Base[s.Choice]}},
	}
	if chosen.Variant {
		shown.Parent = textOf(s.Candidates[chosen.Parent].Text, t)
	}
	for f := range s.Features.All() {
		term := report.Feature{Name: f.String(), Weight: s.Weight(f), Before: first.Value(f), After: chosen.Value(f)}
		shown.Features = append(shown.Features, term)
	}
	return shown
}

// addNextFm shows what a choice did for the next sentence's Fm.
func addNextFm(shown *report.Sentence, s, next *rerank.Sentence) {
	before, after := s.FmAfter(s.Baseline(), next), s.FmAfter(s.Choice, next)
	if before != after {
		term := report.Feature{Name: "next Fm", Weight: next.Weights[features.Fm], Before: before, After: after}
		shown.Features = append(shown.Features, term)
	}
}

// CheckPage returns the report of what Check found.
func (s *Setup) CheckPage(name string, findings []rerank.Finding) (report.Page, error) {
	if len(findings) > report.MaxSentences {
		return report.Page{}, tooLongForPage(name)
	}
	page := report.Page{Title: filepath.Base(fileio.Display(name)), Check: true}
	t := tagger.New()
	for _, f := range findings {
		page.Sentences = append(page.Sentences, report.Sentence{
			Doc: f.Document, Source: f.Source, Before: textOf(f.Text, t),
			Doubt: report.Doubt{Probability: f.Doubt, Expected: f.Alternative, Reason: f.Reason, Suggestion: textOf(f.Suggestion, t)},
		})
	}
	page.Settings = slices.DeleteFunc(s.settings(), func(setting report.Setting) bool {
		return !slices.Contains([]string{"decoder", "source model", "version"}, setting.Name)
	})
	return page, nil
}

func tooLongForPage(name string) error {
	return fileio.Errorf(fileio.Display(name), 0, "more than %d sentences are too many for one web page; give a part of them",
		report.MaxSentences)
}

// settings lists the settings of the last run.
func (s *Setup) settings() (settings []report.Setting) {
	add := func(name, value string) { settings = append(settings, report.Setting{Name: name, Value: value}) }
	o := s.Options
	if o.Intra != "" || o.IntraMain != "" || o.Inter != "" {
		add("model", "ARPA files")
	} else {
		add("model", filepath.Base(cmp.Or(o.Model, "built-in")))
	}
	add("weights", filepath.Base(cmp.Or(o.Weights, "built-in")))
	var scale features.Scale
	if s.Config.Weights != nil {
		scale = s.Config.Weights.Scale
	}
	add("features", fmt.Sprintf("%s (%s)", s.last.used, cmp.Or(o.Scale, scale, features.Log)))
	add("decoder", string(s.last.decoder))
	add("search", string(o.Search))
	if s.last.predicted && (o.SourceModel != "" || o.SourceParse == "") {
		add("source model", filepath.Base(cmp.Or(o.SourceModel, "built-in")))
	}
	if s.Set.References != nil {
		tokenize := "13a"
		if o.Tokenizer.None {
			tokenize = "none"
		}
		add("BLEU", fmt.Sprintf("tokenize=%s lowercase=%t", tokenize, o.Tokenizer.Lowercase))
	}
	add("version", cli.Version())
	return settings
}
