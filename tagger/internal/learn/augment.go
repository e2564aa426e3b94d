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
	verbless                     []example // the treebanks' sentences with no tense verb
	asides                       []example // ", who chairs the board ,"
	clauseCommands               []example // "make sure", before a clause
	phrases
}

// label tags raw text with a model. It keeps the sentences that have a main verb and are not too long.
func label(m *pos.Model, text []string) (examples []example) {
	const maxTokens = 45
	var scanner words.Scanner
	a := pos.NewAnalyzer(m)
	for _, sentence := range text {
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

// phraseSentences is how many sentences the phrases are taken from.
const phraseSentences = 250_000

func newAugmenter(r *rand.Rand, gold, labelled []example) *augmenter {
	all := slices.Concat(gold, labelled)
	r.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	g := &augmenter{random: r, gold: gold, labelled: labelled, verbs: findParadigms(all)}
	g.goldPresent, g.labelledPresent = g.retell(gold), g.retell(all)
	g.verbless = slices.DeleteFunc(slices.Clone(gold), hasTense)
	all = all[:min(len(all), phraseSentences)]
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
	first, last int // how many the first epoch has, and the last
	draw        func() example
}

// sources lists what an epoch holds besides the treebanks.
func (g *augmenter) sources() []source {
	sample := func(from []example) func() example {
		return func() example { return pick(g.random, from) }
	}
	rewrite := func(from []example, change func(example) example) func() example {
		var scratch example // most draws fail, so only a result gets memory of its own
		return func() example {
			scratch = append(scratch[:0], pick(g.random, from)...)
			return slices.Clone(change(scratch))
		}
	}
	return []source{
		{8000, 0, sample(g.labelled)},
		{2000, 2000, sample(g.verbless)},
		{12000, 7000, sample(g.labelledPresent)},
		{1500, 800, sample(g.goldPresent)},
		{8000, 4000, rewrite(g.labelled, g.dropAuxiliary)},
		{1500, 800, rewrite(g.gold, g.dropAuxiliary)},
		{3000, 2000, rewrite(g.labelled, reduceRelative)},
		{1200, 600, rewrite(g.labelled, makeCommand)},
		{1000, 300, rewrite(g.gold, g.attribute)},
		{1000, 300, rewrite(g.gold, g.interpose)},
		{300, 200, rewrite(g.gold, g.interrupt)},
		{1500, 700, rewrite(g.gold, g.subordinate)},
		{800, 600, rewrite(g.labelled, g.shorten)},
		{600, 200, rewrite(g.labelled, g.headline)},
		{600, 300, rewrite(g.labelled, contract)},
		{300, 150, rewrite(g.gold, g.misuseModal)},
		{1500, 1000, rewrite(g.gold, g.garble)},
		{2000, 1500, rewrite(g.labelled, g.garble)},
		{5000, 1800, g.statement},
		{1000, 800, g.intransitive},
		{700, 600, g.actions},
		{1200, 400, g.command},
		{1500, 1100, g.contraction},
		{700, 200, g.question},
		{1500, 400, g.title},
		{2500, 1400, g.ambiguousTitle},
	}
}

// epoch returns the treebanks and a new draw from each source, given the share of training that is done. Early
// epochs teach the words, and later ones lean on the treebanks.
func (g *augmenter) epoch(progress float32) []example {
	examples := slices.Clone(g.gold)
	for _, s := range g.sources() {
		end := len(examples) + s.first + int(progress*float32(s.last-s.first))
		for len(examples) < end {
			if e := s.draw(); len(e) > 0 {
				examples = append(examples, e)
			}
		}
	}
	return examples
}

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }
