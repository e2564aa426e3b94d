package report

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"fmt"
	"html/template"
	"math"
	"slices"

	"tenserank/internal/chart"
	"tenserank/metric"
	"tenserank/tense"
)

// view is a Page as the template needs it.
type view struct {
	Page
	Documents                    []document
	Changed, Retensed, Rewritten int
	Mended, Broken               int
	Switches                     [3]metric.Switches // as the rows of a column
	Figure                       template.URL
}

type document struct {
	Number  int // from 1
	ID      string
	Columns []column
	Changes []change
}

// column is one sentence in a document's run of main tenses.
type column struct {
	ID      int
	Tenses  [3]tense.Tense // by the rows below
	Changed bool
}

// The rows of a column.
const (
	reference = iota
	decoder
	reranker
)

type change struct {
	ID, Rank      int
	From, To      tense.Tense
	Verdict       string // "mended", "broken" or "": the main tense against the reference's
	Lines         []line
	Features      []term
	Rewritten     bool
	ForNeighbours bool // its own score is lower: the gain is in the sentences after it
}

type line struct {
	Name string
	HTML template.HTML
}

type term struct {
	Feature
	Share float64 // of the largest gain or loss, in percent
}

func newView(page Page) (*view, error) {
	v := &view{Page: page}
	var mains [3][]tense.Tense
	var ids []string
	for i, s := range page.Sentences {
		if i == 0 || s.Doc != page.Sentences[i-1].Doc {
			v.Documents = append(v.Documents, document{Number: len(v.Documents) + 1, ID: s.Doc})
		}
		doc := &v.Documents[len(v.Documents)-1]
		col := column{s.ID, [3]tense.Tense{s.Reference.Verbs.Main(), s.Before.Verbs.Main(), s.After.Verbs.Main()}, s.Before.Text != s.After.Text}
		doc.Columns, ids = append(doc.Columns, col), append(ids, s.Doc)
		for row, t := range col.Tenses {
			mains[row] = append(mains[row], t)
		}
		if col.Changed {
			v.addChange(doc, s)
		}
	}
	for row := range mains {
		v.Switches[row] = metric.CountSwitches(mains[row], ids)
	}
	return v, v.drawFigure()
}

// Scored reports whether there are references.
func (v *view) Scored() bool { return v.Before != nil && v.After != nil }

func (v *view) addChange(doc *document, s Sentence) {
	c := change{ID: s.ID, Rank: s.Rank, From: s.Before.Verbs.Main(), To: s.After.Verbs.Main(), Rewritten: s.Parent.Text != ""}
	v.Changed++
	if c.From != c.To {
		v.Retensed++
		if right := s.Reference.Verbs.Main(); v.Scored() && c.To == right {
			c.Verdict = "mended"
			v.Mended++
		} else if v.Scored() && c.From == right {
			c.Verdict = "broken"
			v.Broken++
		}
	}

	add := func(name string, text Text, against string) {
		c.Lines = append(c.Lines, line{name, markUp(text, against)})
	}
	if s.Source != "" {
		add("source", Text{Text: s.Source}, s.Source)
	}
	if v.Scored() {
		add("reference", s.Reference, s.Reference.Text)
	}
	add("decoder", s.Before, s.After.Text)
	if c.Rewritten {
		v.Rewritten++
		if s.Parent.Text != s.Before.Text {
			add("rewritten from", s.Parent, s.After.Text)
		}
	}
	add("reranker", s.After, s.Before.Text)

	largest, sum := math.SmallestNonzeroFloat64, 0.0
	for _, f := range s.Features {
		largest, sum = max(largest, math.Abs(f.Gain())), sum+f.Gain()
	}
	for _, f := range s.Features {
		c.Features = append(c.Features, term{f, 100 * math.Abs(f.Gain()) / largest})
	}
	slices.SortStableFunc(c.Features, func(a, b term) int { return cmp.Compare(b.Gain(), a.Gain()) })
	c.ForNeighbours = sum < -1e-9
	doc.Changes = append(doc.Changes, c)
}

// drawFigure plots the openings of the documents in which the largest number of
// main tenses changed.
func (v *view) drawFigure() error {
	const documents, sentences = 5, 70
	docs := slices.Clone(v.Documents)
	if len(docs) == 0 {
		return nil
	}
	length := sentences / min(documents, len(docs))
	retensed := make([]int, len(docs)+1) // by the document's number
	for i, doc := range docs {
		docs[i].Columns = doc.Columns[:min(length, len(doc.Columns))]
		for _, col := range docs[i].Columns {
			if col.Tenses[decoder] != col.Tenses[reranker] {
				retensed[doc.Number]++
			}
		}
	}
	slices.SortStableFunc(docs, func(a, b document) int { return retensed[b.Number] - retensed[a.Number] })
	docs = docs[:min(documents, len(docs))]
	slices.SortFunc(docs, func(a, b document) int { return a.Number - b.Number })

	var names []string
	runs := []chart.Run{reference: {Name: "reference"}, decoder: {Name: "decoder"}, reranker: {Name: "reranker"}}
	for _, doc := range docs {
		names = append(names, fmt.Sprint("document ", doc.Number))
		for row := range runs {
			var tenses []tense.Tense
			for _, col := range doc.Columns {
				tenses = append(tenses, col.Tenses[row])
			}
			runs[row].Tenses = append(runs[row].Tenses, tenses)
		}
	}
	if !v.Scored() {
		runs = runs[decoder:]
	}
	picture, err := chart.Runs(names, runs...)
	if err != nil {
		return err
	}
	var svg bytes.Buffer
	err = picture.Write(&svg, "svg")
	v.Figure = template.URL("data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(svg.Bytes()))
	return err
}
