package main

import (
	"math/rand/v2"
	"slices"
	"strings"

	"tenserank/internal/words"
	"tenserank/tagger/internal/pos"
)

// augmenter makes training examples beyond the treebanks, which are small and have little newswire and no decoder
// output. It draws on model-labelled text, rewrites sentences, and generates new ones.
type augmenter struct {
	random                       *rand.Rand
	verbs                        paradigms
	gold, labelled               []example
	goldPresent, labelledPresent []example // the same, retold in the present
	attributions                 []example // "the minister said on Monday ."
	asides                       []example // ", who chairs the board ,"
	clauseCommands               []example // "make sure", before a clause
	phrases
}

// label tags raw text with a model. It keeps the sentences that have a main verb: all short ones, and a sample of the rest.
func label(m *pos.Model, text []string) (examples []example) {
	const shortBytes, maxTokens, sampling = 80, 50, 4
	var scanner words.Scanner
	a := pos.NewAnalyzer(m)
	for n, sentence := range text {
		if len(sentence) > shortBytes && n%sampling > 0 {
			continue
		}
		tokens := scanner.Scan(sentence)
		a.Load(tokens)
		a.TagVerbs()
		if main := a.Main(); main >= 0 && len(tokens) <= maxTokens {
			e := make(example, len(tokens))
			for i, t := range tokens {
				e[i] = word{form: strings.ReplaceAll(sentence[t.Start:t.End], " ", ""), tag: a.Tag(i), main: i == main}
			}
			examples = append(examples, e)
		}
	}
	return examples
}

func newAugmenter(r *rand.Rand, gold, labelled []example) *augmenter {
	all := slices.Concat(gold, labelled)
	g := &augmenter{random: r, gold: gold, labelled: labelled, verbs: findParadigms(all)}
	g.goldPresent, g.labelledPresent = g.retell(gold), g.retell(labelled)
	r.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	g.collectPhrases(all)
	for _, e := range all {
		g.collectClauses(e)
	}
	return g
}

func (g *augmenter) retell(examples []example) (retold []example) {
	for _, e := range examples {
		if present := g.verbs.inPresent(e); present != nil {
			retold = append(retold, present)
		}
	}
	return retold
}

// collectClauses keeps a sentence's attribution of a quotation, and an aside between its subject and verb.
func (g *augmenter) collectClauses(e example) {
	main := e.main()
	for i := main - 1; i > 0 && !e[i].tag.Finite(); i-- {
		if e[i].tag == pos.CloseQuote && e[i-1].tag == pos.Comma && e[len(e)-1].tag == pos.Stop {
			g.attributions = append(g.attributions, e[i+1:])
		}
	}
	if e[0].tag == pos.VB && main < 0 {
		subject := slices.IndexFunc(e[:min(len(e)-1, 5)], func(w word) bool { return w.tag == pos.PRP })
		if subject > 0 && e[subject+1].tag.Finite() && !hasTense(e[:subject]) && e[subject-1].tag < pos.RB {
			g.clauseCommands = append(g.clauseCommands, e[:subject])
		}
	}
	first := slices.IndexFunc(e, func(w word) bool { return w.tag == pos.Comma })
	afterSubject := first > 0 && first < 8 && e[first-1].tag.Noun() && e[0].tag != pos.IN && !hasTense(e[:first])
	if afterSubject && first < main-2 && e[main-1].tag == pos.Comma {
		g.asides = append(g.asides, e[first:main])
	}
}

func hasTense(e example) bool {
	return slices.ContainsFunc(e, func(w word) bool { return w.tag.Finite() })
}

// source is a kind of example. Its function returns nil where it fails.
type source struct {
	count int // in each epoch
	draw  func() example
}

// sources lists what an epoch holds besides the treebanks.
func (g *augmenter) sources() []source {
	sample := func(from []example) func() example {
		return func() example { return pick(g.random, from) }
	}
	rewrite := func(from []example, change func(example) example) func() example {
		return func() example { return change(slices.Clone(pick(g.random, from))) }
	}
	return []source{
		{10000, sample(g.labelled)},
		{8000, sample(g.labelledPresent)},
		{1000, sample(g.goldPresent)},
		{1000, rewrite(g.gold, g.attribute)},
		{1000, rewrite(g.gold, g.interpose)},
		{300, rewrite(g.gold, g.interrupt)},
		{1500, rewrite(g.gold, g.subordinate)},
		{600, rewrite(g.labelled, g.headline)},
		{300, rewrite(g.gold, g.misuseModal)},
		{1500, rewrite(g.gold, g.garble)},
		{6000, g.statement},
		{1500, g.command},
		{1500, g.contraction},
		{700, g.question},
		{1500, g.title},
		{2500, g.ambiguousTitle},
	}
}

// epoch returns the treebanks and a new draw from each source.
func (g *augmenter) epoch() []example {
	examples := slices.Clone(g.gold)
	for _, s := range g.sources() {
		for end := len(examples) + s.count; len(examples) < end; {
			if e := s.draw(); len(e) > 0 {
				examples = append(examples, e)
			}
		}
	}
	return examples
}

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }
