package tagger

import (
	"slices"
	"strings"

	"tenserank/corpus"
	"tenserank/internal/mainverb"
	"tenserank/internal/tagset"
	"tenserank/tagger/internal/pos"
	"tenserank/tense"
)

// Read returns the tense verbs of a sentence, trusting whatever analysis it
// has. The main verb comes from its tree, else from its dependencies, else from
// its tags. TreeTagger's tags count as the Penn Treebank's, and tokens with any
// others, or none, are tagged first. Positions count s.Tokens, or are those of
// Tenses if there are none.
func (t *Tagger) Read(s corpus.Sentence) tense.Sequence {
	if len(s.Tokens) == 0 {
		return t.Tenses(s.Text)
	}
	list, tags := make([]string, len(s.Tokens)), make([]pos.Tag, len(s.Tokens))
	unknown := 0
	for i, k := range s.Tokens {
		list[i], tags[i] = k.Form, pos.ParseTag(tagset.Penn(k.Tag))
		if tags[i] == pos.None {
			unknown++
		}
	}
	parsed := s.Tree != nil || mainverb.Root(s.Tokens) >= 0
	var verbs tense.Sequence
	if 2*unknown > len(list) {
		verbs = t.TagWords(list).Verbs
	} else {
		if unknown > 0 {
			t.fillTags(list, tags)
		}
		verbs = t.readTags(list, tags, !parsed)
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

// fillTags tags the words that have no Penn Treebank tag, such as Charniak's AUX.
func (t *Tagger) fillTags(list []string, tags []pos.Tag) {
	for i, token := range t.TagWords(list).Tokens {
		if tags[i] == pos.None {
			tags[i] = pos.ParseTag(token.Tag)
		}
	}
}

// readTags returns the tense verbs by the given tags, with a main verb if asked.
func (t *Tagger) readTags(list []string, tags []pos.Tag, findMain bool) tense.Sequence {
	tokens := t.scanner.Scan(strings.Join(list, " "))
	owners := owners(list, tokens)
	main := -1
	if findMain {
		t.load(tokens)
		for i, w := range owners {
			tag := tags[w]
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
	for w, tag := range tags {
		if !tag.Finite() {
			continue
		}
		verb := tense.Verb{Pos: w, Tense: tense.Of(list[w], tag.String()), Main: w == main}
		if i, ok := slices.BinarySearch(owners, w); ok {
			// The key is "wo" for "won't", and for "won" before "&apos;t".
			verb.Tense, verb.Quoted = tense.Of(string(tokens[i].Key), tag.String()), tokens[i].Quoted
		}
		verbs = append(verbs, verb)
	}
	return verbs
}
