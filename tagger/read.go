package tagger

import (
	"slices"
	"strings"

	"tenserank/corpus"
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
	parsed := s.Tree != nil || root(s.Tokens) >= 0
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
		main = mainOfTree(s.Tree, isVerb)
	} else if group := rootGroup(s.Tokens); slices.ContainsFunc(group, isVerb) {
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

// mainOfTree returns the position of the main verb by section 3.2 of Gong et
// al. (2012), or -1.
func mainOfTree(node *corpus.Tree, isVerb func(int) bool) int {
	for len(node.Children) == 1 {
		node = node.Children[0]
	}
	if len(node.Children) == 0 && isVerb(node.Pos) {
		return node.Pos
	}
	return searchClause(node, isVerb)
}

// searchClause looks at a node's own verbs, then in its verb phrases, then,
// unless it is one itself, in its clauses.
func searchClause(node *corpus.Tree, isVerb func(int) bool) int {
	for _, child := range node.Children {
		if len(child.Children) == 0 && isVerb(child.Pos) {
			return child.Pos
		}
	}
	for _, labels := range [][]string{{"VP"}, {"S", "SINV", "SQ", "SBARQ"}} {
		for _, child := range node.Children {
			if slices.Contains(labels, child.Label) {
				if found := searchClause(child, isVerb); found >= 0 {
					return found
				}
			}
		}
		if node.Label == "VP" {
			break
		}
	}
	return -1
}

// root returns the position of the dependency root, or -1.
func root(tokens []corpus.Token) int {
	return slices.IndexFunc(tokens, func(k corpus.Token) bool {
		return k.Head == 0 && k.Rel != "" && k.Rel != "_"
	})
}

// rootGroup returns the positions of the root and its auxiliaries and copulas, in order.
func rootGroup(tokens []corpus.Token) []int {
	top := root(tokens)
	if top < 0 {
		return nil
	}
	var group []int
	for i, k := range tokens {
		if rel, _, _ := strings.Cut(k.Rel, ":"); i == top || k.Head == top+1 && (rel == "aux" || rel == "cop") {
			group = append(group, i)
		}
	}
	return group
}
