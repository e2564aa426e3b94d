package report

import (
	"cmp"
	"html/template"
	"math"
	"slices"
	"strings"

	"tenserank/tense"
)

// card shows one sentence: how it changed, or why it is in doubt.
type card struct {
	Number   int // from 1
	Document string
	From, To tense.Tense // the main tense, and the new or the expected one
	Lines    []line
	classes  []string // by which the filters find it
	size     float64  // of the change or the doubt

	Verdict       string // "mended", "broken" or "": the main tense against the reference's
	Rewritten     bool
	Rank, Words   int
	Features      []term
	ForNeighbours bool // its own score is lower: the gain is in the sentences after it

	Doubt    *Doubt
	Doubtful bool
}

type line struct {
	Name string
	HTML template.HTML
}

type term struct {
	Feature
	Meaning meaning
	Share   float64 // of the largest gain or loss, in percent
}

func (c *card) Classes() string { return strings.Join(c.classes, " ") }

func (c *card) addClass(class string, applies bool) {
	if applies {
		c.classes = append(c.classes, class)
	}
}

func (c *card) addLine(name string, text Text, against string) {
	c.Lines = append(c.Lines, line{name, markUp(text, against)})
}

func newCard(s *Sentence, to tense.Tense) *card {
	c := &card{From: s.Before.Verbs.Main(), To: to, classes: []string{"all"}}
	if s.Source != "" {
		c.addLine("source", Text{Text: s.Source}, s.Source)
	}
	return c
}

func doubtCard(s *Sentence) *card {
	c, suggestion := newCard(s, s.Doubt.Expected), s.Doubt.Suggestion
	c.Doubt, c.Doubtful, c.size = &s.Doubt, s.doubtful(), s.Doubt.Probability
	if c.From == tense.Unknown {
		c.size-- // with no verb to correct, it comes after all that have one
	}
	c.addClass("doubtful", c.Doubtful)
	c.addClass("suggested", suggestion.Text != "")
	c.addLine("translation", s.Before, cmp.Or(suggestion.Text, s.Before.Text))
	if suggestion.Text != "" {
		c.addLine("suggestion", suggestion, s.Before.Text)
	}
	return c
}

func (v *view) changeCard(s *Sentence) *card {
	c := newCard(s, s.After.Verbs.Main())
	c.Rank, c.Rewritten, c.Words = s.Rank, s.Parent.Text != "", distance(s.Before.Text, s.After.Text)
	c.size = float64(c.Words)
	if c.From != c.To {
		c.size += math.MaxInt32 // more than any number of words
	}
	switch right := s.Reference.Verbs.Main(); {
	case c.From == c.To || !v.Scored():
	case c.To == right:
		c.Verdict = "mended"
	case c.From == right:
		c.Verdict = "broken"
	}
	c.addClass(c.Verdict, c.Verdict != "")
	c.addClass("retensed", c.From != c.To)
	c.addClass("rewritten", c.Rewritten)

	c.addLine(v.Baseline, s.Before, s.After.Text)
	if c.Rewritten && s.Parent.Text != s.Before.Text {
		c.addLine("rewritten from", s.Parent, s.After.Text)
	}
	c.addLine("reranker", s.After, s.Before.Text)
	if v.Scored() {
		c.addLine("reference", s.Reference, s.Reference.Text)
	}

	largest, sum := math.SmallestNonzeroFloat64, 0.0
	for _, f := range s.Features {
		largest, sum = max(largest, math.Abs(f.Gain())), sum+f.Gain()
	}
	for _, f := range s.Features {
		if f.counts() {
			c.Features = append(c.Features, term{f, v.explain(f.Name), 100 * math.Abs(f.Gain()) / largest})
		}
	}
	slices.SortStableFunc(c.Features, func(a, b term) int { return cmp.Compare(b.Gain(), a.Gain()) })
	c.ForNeighbours = sum < -1e-9
	return c
}
