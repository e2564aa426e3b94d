// Package report writes the HTML page that shows what the reranker changed, or
// which sentences of one translation have a doubtful tense.
package report

import (
	"cmp"
	_ "embed"
	"html/template"
	"io"

	"tenserank/internal/chart"
	"tenserank/metric"
	"tenserank/tense"
)

// MaxSentences is the most that a page should have. A browser takes long to open even these.
const MaxSentences = 100_000

// Page is the content of a report. All its strings are plain text.
type Page struct {
	Title     string // such as the name of the list
	Settings  []Setting
	Before    *metric.Result // of the decoder's choices; nil without references
	After     *metric.Result // of the reranker's, tested against Before
	Sentences []Sentence     // all of them, changed or not, in order
	// Baseline names the choice before reranking, if that is not the decoder's.
	Baseline string
	// Check says that the page is about one translation: each sentence's Before and Doubt.
	Check bool
}

// Setting is one line of the settings.
type Setting struct{ Name, Value string }

// Sentence is a sentence's two choices. It counts as changed if their texts differ.
type Sentence struct {
	Doc       string // a document is a run of equal ids
	Source    string // optional
	Reference Text   // the first one; shown if the page has scores
	Before    Text   // the decoder's choice
	After     Text   // the reranker's choice
	Parent    Text   // the hypothesis of which After is a re-inflected variant, if it is one
	Rank      int    // of After, or of its Parent, in the list, from 1; 0 is not shown
	Features  []Feature
	Doubt     Doubt
}

// Doubt is what speaks against the main tense of a sentence.
type Doubt struct {
	Probability float64     // that a translator would use another main tense
	Expected    tense.Tense // the likeliest of the others
	Reason      string
	Suggestion  Text // optional
}

// doubtful reports whether the sentence has a main verb, for which a translator is
// at least as likely to use another tense.
func (s *Sentence) doubtful() bool {
	return s.Doubt.Probability >= 0.5 && s.Before.Verbs.Main() != tense.Unknown
}

// Text is a sentence with its tense verbs, whose positions count the
// space-separated words. Moses' escapes are shown as their characters.
type Text struct {
	Text  string
	Verbs tense.Sequence
}

// Feature is one term of the score. The decoder's total is one, of weight 1.
type Feature struct {
	Name          string
	Weight        float64 // as it applied to this sentence
	Before, After float64 // the values for the two choices
}

// Gain is what the feature adds to the score of the reranker's choice over the
// decoder's.
func (f Feature) Gain() float64 { return f.Weight * (f.After - f.Before) }

// counts reports whether the feature is part of either score.
func (f Feature) counts() bool { return f.Weight != 0 && (f.Before != 0 || f.After != 0) }

var (
	//go:embed page.html
	pageHTML string
	//go:embed page.css
	pageCSS string
)

// Write writes the page as one file that loads nothing and runs no script.
func Write(w io.Writer, page Page) error {
	t, err := template.New("page").Funcs(template.FuncMap{
		"css":     func() template.CSS { return template.CSS(pageCSS) },
		"sub":     func(a, b float64) float64 { return a - b },
		"percent": func(probability float64) int { return int(100 * probability) },
		"tenses":  func() []tense.Tense { return chart.Order[:] },
		"name":    tenseName,
		"height":  heightOf,
	}).Parse(pageHTML)
	if err != nil {
		return err
	}
	page.Baseline = cmp.Or(page.Baseline, "decoder")
	return t.Execute(w, newView(page))
}

// tenseName spares the reader the paper's UNK.
func tenseName(t tense.Tense) string {
	if t == tense.Unknown {
		return "none"
	}
	return t.String()
}
