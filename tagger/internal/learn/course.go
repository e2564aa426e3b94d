package main

import (
	"math/rand/v2"
	"slices"
	"strings"

	"tenserank/internal/words"
	"tenserank/tagger/internal/pos"
)

// course is the material of the second round of training. The treebanks have
// little newswire and no decoder output, so it adds news that the first round's
// model has labelled, and sentences rewritten to look like both.
type course struct {
	gold, news             []example
	goldRetold, newsRetold []example // the same in the present
	tails                  []example // "the minister said on Monday ."
	asides                 []example // ", who chairs the board ,"
	gerunds                []string  // the forms met in progressives
	isGerund               map[string]bool
}

func newCourse(m *pos.Model, gold []example, news []string) *course {
	c := &course{gold: gold, isGerund: map[string]bool{}}
	var scanner words.Scanner
	a := pos.NewAnalyzer(m)
	for _, e := range gold {
		c.goldRetold = appendPresent(c.goldRetold, e)
	}
	for _, text := range news {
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
	c.news, c.newsRetold = append(c.news, e), appendPresent(c.newsRetold, e)
	main := e.main()
	for i, w := range e {
		if w.tag == pos.VBG && i > 0 && pos.Auxiliary(e[i-1].form) && !c.isGerund[w.form] {
			c.gerunds, c.isGerund[w.form] = append(c.gerunds, w.form), true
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

func appendPresent(list []example, e example) []example {
	if e = inPresent(e); e == nil {
		return list
	}
	return append(list, e)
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
		{8000, c.news, keep},
		{1000, c.gold, c.attribute},
		{1000, c.news, c.attribute},
		{1500, c.gold, c.interpose},
		{1200, c.news, headline},
		{30000, c.newsRetold, keep},
		{2000, c.goldRetold, keep},
		{1500, c.newsRetold, addModal},
		{10000, c.gold, keep},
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

func keep(_ *rand.Rand, e example) example { return e }
