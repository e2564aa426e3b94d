package tagger

import (
	"slices"
	"strings"

	"tenserank/corpus"
	"tenserank/internal/mainverb"
	"tenserank/tagger/internal/pos"
	"tenserank/tense"
)

// Read returns the tense verbs of a sentence, trusting whatever analysis it
// has. The main verb comes from its tree, else from its dependencies, else from
// its tags. Tokens that lack Penn Treebank tags are tagged first. Positions
// index s.Tokens, or are those of Tenses if there are none.
func (t *Tagger) Read(s corpus.Sentence) tense.Sequence {
	if len(s.Tokens) == 0 {
		return t.Tenses(s.Text)
	}
	list := make([]string, len(s.Tokens))
	penn := 0
	for i, k := range s.Tokens {
		list[i] = k.Form
		if pos.ParseTag(k.Tag) != pos.None {
			penn++
		}
	}
	parsed := s.Tree != nil || mainverb.Root(s.Tokens) >= 0
	var verbs tense.Sequence
	if 2*penn >= len(list) || s.Tree != nil {
		verbs = t.readTags(s.Tokens, list, !parsed)
	} else {
		verbs = t.TagWords(list).Verbs
	}
	if !parsed {
		return verbs
	}
	isVerb := func(i int) bool {
		_, ok := slices.BinarySearchFunc(verbs, i, func(v tense.Verb, i int) int { return v.Pos - i })
		return ok
	}
	main := -1
	if s.Tree != nil {
		main = mainverb.OfTree(s.Tree, isVerb)
	} else if group := mainverb.RootGroup(s.Tokens); slices.ContainsFunc(group, isVerb) {
		main = group[slices.IndexFunc(group, isVerb)]
	}
	for i := range verbs {
		verbs[i].Main = verbs[i].Pos == main
	}
	return verbs
}

// readTags returns the tense verbs by the given tags, with a main verb if asked.
func (t *Tagger) readTags(given []corpus.Token, list []string, findMain bool) tense.Sequence {
	tokens := t.scanner.Scan(strings.Join(list, " "))
	owners := owners(list, tokens)
	main := -1
	if findMain {
		t.load(tokens)
		for i, w := range owners {
			tag := pos.ParseTag(given[w].Tag)
			switch {
			case tag == pos.None || i > 0 && owners[i-1] == w && tag.Finite():
				tag = pos.SYM
			case t.analyzer.Tag(i) == pos.OpenQuote || t.analyzer.Tag(i) == pos.CloseQuote:
				continue
			}
			t.analyzer.SetTag(i, tag)
		}
		if i := t.analyzer.Main(); i >= 0 {
			main = owners[i]
		}
	}
	var verbs tense.Sequence
	for w, k := range given {
		if !pos.ParseTag(k.Tag).Finite() {
			continue
		}
		verb := tense.Verb{Pos: w, Tense: tense.Of(k.Form, k.Tag), Main: w == main}
		if i, ok := slices.BinarySearch(owners, w); ok {
			// The key is "wo" for "won't", and for "won" before "&apos;t".
			verb.Tense, verb.Quoted = tense.Of(string(tokens[i].Key), k.Tag), tokens[i].Quoted
		}
		verbs = append(verbs, verb)
	}
	return verbs
}
