package main

import (
	"math/rand/v2"
	"slices"
	"strings"

	"tenserank/internal/words"
	"tenserank/tagger/internal/pos"
)

// augmenter makes the examples of the second round of training. The treebanks have
// little newswire and no decoder output, so it adds news that the first round's
// model has labelled, and sentences rewritten to look like both.
type augmenter struct {
	gold, news             []example
	goldRetold, newsRetold []example // the same in the present
	tails                  []example // "the minister said on Monday ."
	asides                 []example // ", who chairs the board ,"
	gerunds                []string  // the forms met in progressives
	isGerund               map[string]bool
}

func newAugmenter(m *pos.Model, gold []example, news []string) *augmenter {
	g := &augmenter{gold: gold, isGerund: map[string]bool{}}
	var scanner words.Scanner
	a := pos.NewAnalyzer(m)
	for _, e := range gold {
		g.goldRetold = appendPresent(g.goldRetold, e)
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
			g.add(e)
		}
	}
	return g
}

// add keeps a labelled sentence of the news, and the parts of it that fit into others.
func (g *augmenter) add(e example) {
	g.news, g.newsRetold = append(g.news, e), appendPresent(g.newsRetold, e)
	main := e.main()
	for i, w := range e {
		if w.tag == pos.VBG && i > 0 && pos.Auxiliary(e[i-1].form) && !g.isGerund[w.form] {
			g.gerunds, g.isGerund[w.form] = append(g.gerunds, w.form), true
		}
	}
	for i := main - 1; i > 0 && !e[i].tag.Finite(); i-- {
		if e[i].tag == pos.CloseQuote && e[i-1].tag == pos.Comma && e[len(e)-1].tag == pos.Stop {
			g.tails = append(g.tails, e[i+1:])
		}
	}
	if first := slices.IndexFunc(e, func(w word) bool { return w.tag == pos.Comma }); first > 0 && first < 8 &&
		first < main-2 && e[first-1].tag.Noun() && e[main-1].tag == pos.Comma && e[0].tag != pos.IN && !hasTense(e[:first]) {
		g.asides = append(g.asides, e[first:main])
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

// epoch returns the examples of one epoch.
func (g *augmenter) epoch(r *rand.Rand) []example {
	examples := slices.Clone(g.gold)
	for _, kind := range []struct {
		count   int
		from    []example
		rewrite func(*rand.Rand, example) example
	}{
		{8000, g.news, keep},
		{1000, g.gold, g.attribute},
		{1000, g.news, g.attribute},
		{1500, g.gold, g.interpose},
		{1200, g.news, headline},
		{30000, g.newsRetold, keep},
		{2000, g.goldRetold, keep},
		{1500, g.newsRetold, addModal},
		{10000, g.gold, keep},
		{1000, g.news, g.shorten},
		{800, g.news, simplify},
		{300, g.gold, misuseModal},
		{2000, g.gold, garble},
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
