package main

import (
	"math/rand/v2"
	"slices"
	"strings"

	"tenserank/internal/pos"
	"tenserank/internal/words"
)

// newsStep is how many sentences of the news there are for each that is labelled.
const newsStep = 4

// course is the material of the second round of training. The treebanks have
// little newswire and no decoder output, so it adds news that the first round's
// model has labelled, and sentences rewritten to look like both.
type course struct {
	gold, news []example
	tails      []example       // "the minister said on Monday ."
	asides     []example       // ", who chairs the board ,"
	gerunds    []string        // the forms met in progressives
	verbs      map[string]bool // those, and the forms of the third person singular
}

func newCourse(m *pos.Model, gold []example, news []string) *course {
	c := &course{gold: gold, verbs: map[string]bool{}}
	var scanner words.Scanner
	a := pos.NewAnalyzer(m)
	for n := 0; n < len(news); n += newsStep {
		text := news[n]
		tokens := scanner.Scan(text)
		if len(tokens) < 5 || len(tokens) > 50 {
			continue
		}
		a.Load(tokens)
		a.TagVerbs()
		if main := a.Main(); main >= 0 {
			e := make(example, len(tokens))
			for i, t := range tokens {
				e[i] = word{form: strings.ReplaceAll(text[t.Start:t.End], " ", ""), tag: a.Tag(i), main: i == main}
			}
			c.add(e)
		}
	}
	return c
}

// add keeps a labelled sentence of the news, and the parts of it that fit into others.
func (c *course) add(e example) {
	c.news = append(c.news, e)
	main := e.main()
	for i, w := range e {
		progressive := w.tag == pos.VBG && i > 0 && pos.Auxiliary(e[i-1].form)
		if progressive && !c.verbs[w.form] {
			c.gerunds = append(c.gerunds, w.form)
		}
		if progressive || w.tag == pos.VBZ {
			c.verbs[w.form] = true
		}
	}
	for i := main - 1; i > 0 && !e[i].tag.Finite(); i-- {
		if e[i].tag == pos.CloseQuote && e[i-1].tag == pos.Comma && e[len(e)-1].tag == pos.Stop {
			c.tails = append(c.tails, e[i+1:])
		}
	}
	if first := slices.IndexFunc(e, func(w word) bool { return w.tag == pos.Comma }); first > 0 && first < 8 &&
		first < main-2 && e[first-1].tag.Noun() && e[main-1].tag == pos.Comma && e[0].tag != pos.IN && !hasTense(e[:first]) {
		c.asides = append(c.asides, e[first:main])
	}
}

func hasTense(e example) bool {
	return slices.ContainsFunc(e, func(w word) bool { return w.tag.Finite() })
}

// lessons returns the examples of one epoch.
func (c *course) lessons(r *rand.Rand) []example {
	examples := slices.Clone(c.gold)
	for _, kind := range []struct {
		count   int
		from    []example
		rewrite func(*rand.Rand, example) example
	}{
		{8000, c.news, func(_ *rand.Rand, e example) example { return e }},
		{1000, c.gold, c.attribute},
		{1000, c.news, c.attribute},
		{1500, c.gold, c.interpose},
		{1200, c.news, c.headline},
		{2000, c.news, c.present},
		{500, c.gold, c.present},
		{1000, c.news, c.shorten},
		{800, c.news, simplify},
		{300, c.gold, misuseModal},
		{2000, c.gold, garble},
	} {
		for made, tries := 0, 0; made < kind.count && tries < 100*kind.count; tries++ {
			if e := kind.rewrite(r, slices.Clone(pick(r, kind.from))); len(e) > 0 {
				examples = append(examples, e)
				made++
			}
		}
	}
	return examples
}

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }
