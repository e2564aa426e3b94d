package report

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"tenserank/metric"
	"tenserank/tense"
)

// passageLength is the most sentences whose tenses fit in a row on a phone.
const passageLength = 20

// view is a Page as the template needs it.
type view struct {
	Page
	Rows      []row
	Documents int
	Items     []item         // in the order in which the page opens
	Count     map[string]int // of the cards, by class
	Figure    []panel
	Glossary  []meaning
}

// row is one of the translations whose main tenses are set side by side.
type row struct {
	Name     string
	Tenses   []tense.Tense
	Switches metric.Switches
}

// item is a passage's heading or a sentence's card. The style sheet shows the
// items by either of their two places.
type item struct {
	Passage        *passage
	Card           *card
	InText, BySize int
}

// passage is a document, or a part of a long one.
type passage struct {
	Document    int // from 1
	ID          string
	First, Last int // its sentences, from 1
	Columns     []column
	Cards       int
	classes     []string // of all its cards
	interest    float64  // for the figure
}

// column is one sentence in a passage's rows of main tenses.
type column struct {
	Number         int
	Tenses         []tense.Tense
	Linked, Marked bool
}

// Classes lets the filters show a heading with any of its cards.
func (p *passage) Classes() string {
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(p.classes))), " ")
}

// Scored reports whether there are references.
func (v *view) Scored() bool { return v.Before != nil && v.After != nil }

func newView(page Page) *view {
	v := &view{Page: page, Count: map[string]int{}, Glossary: glossary(page.Sentences)}
	v.addRows()
	var passages []*passage
	for i := range page.Sentences {
		s := &page.Sentences[i]
		newDocument := i == 0 || s.Doc != page.Sentences[i-1].Doc
		if newDocument {
			v.Documents++
		}
		if newDocument || len(passages[len(passages)-1].Columns) == passageLength {
			passages = append(passages, &passage{Document: v.Documents, ID: s.Doc, First: i + 1})
			v.Items = append(v.Items, item{Passage: passages[len(passages)-1], InText: len(v.Items)})
		}
		v.addSentence(passages[len(passages)-1], i+1, s)
	}
	v.Figure = figure(passages, v.Rows)
	v.sortItems()
	return v
}

func (v *view) addRows() {
	add := func(name string, text func(*Sentence) Text) {
		r := row{Name: name}
		var docs []string
		for i := range v.Sentences {
			s := &v.Sentences[i]
			r.Tenses, docs = append(r.Tenses, text(s).Verbs.Main()), append(docs, s.Doc)
		}
		r.Switches = metric.CountSwitches(r.Tenses, docs)
		v.Rows = append(v.Rows, r)
	}
	if v.Check {
		add("translation", func(s *Sentence) Text { return s.Before })
		add("expected", func(s *Sentence) Text {
			if !s.doubtful() {
				return s.Before
			}
			return Text{Verbs: tense.Sequence{{Tense: s.Doubt.Expected, Main: true}}}
		})
		return
	}
	add(v.Baseline, func(s *Sentence) Text { return s.Before })
	add("reranker", func(s *Sentence) Text { return s.After })
	if v.Scored() {
		add("reference", func(s *Sentence) Text { return s.Reference })
	}
}

func (v *view) addSentence(p *passage, number int, s *Sentence) {
	col := column{Number: number}
	for _, r := range v.Rows {
		col.Tenses = append(col.Tenses, r.Tenses[number-1])
	}
	var c *card
	switch {
	case v.Check:
		c = doubtCard(s)
		col.Marked = c.Doubtful
		if c.Doubtful {
			p.interest++
		}
	case s.Before.Text != s.After.Text:
		c = v.changeCard(s)
		col.Marked = true
		if c.From != c.To {
			p.interest++
		}
	}
	col.Linked = c != nil
	p.Columns, p.Last = append(p.Columns, col), number
	if c == nil {
		return
	}
	c.Number, c.Document = number, s.Doc
	p.Cards, p.classes = p.Cards+1, append(p.classes, c.classes...)
	for _, class := range c.classes {
		v.Count[class]++
	}
	v.Items = append(v.Items, item{Card: c, InText: len(v.Items)})
}

// sortItems gives each item its place by size. A check opens in that order.
func (v *view) sortItems() {
	size := func(it item) float64 {
		if it.Card == nil {
			return math.Inf(-1)
		}
		return it.Card.size
	}
	slices.SortStableFunc(v.Items, func(a, b item) int { return cmp.Compare(size(b), size(a)) })
	for i := range v.Items {
		v.Items[i].BySize = i
	}
	if !v.Check {
		slices.SortFunc(v.Items, func(a, b item) int { return a.InText - b.InText })
	}
}
