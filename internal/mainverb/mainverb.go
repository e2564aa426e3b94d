// Package mainverb holds the rules of Gong et al. (2012) that find a main verb from a parse.
package mainverb

import (
	"slices"
	"strings"

	"tenserank/corpus"
	"tenserank/tense"
)

// reach is how many words from its span Near looks for a tense verb.
const reach = 3

// Top returns the positions of the top-level verb of a parsed sentence in
// any language (Gong et al. 2012, section 5.4), or nil if it has none. In a
// tree, that is the shallowest and then leftmost verb; in Chinese VV comes
// before VC, VE and VA. In dependencies it is the root with its auxiliaries and
// copulas.
func Top(source corpus.Sentence) []int {
	if source.Tree == nil {
		return RootGroup(source.Tokens)
	}
	weak := func(tag string) bool { return tag == "VC" || tag == "VE" || tag == "VA" }
	strong := func(tag string) bool {
		return !weak(tag) && (strings.HasPrefix(tag, "V") || tag == "MD" || tag == "AUX")
	}
	for _, isVerb := range []func(string) bool{strong, weak} {
		for level := []*corpus.Tree{source.Tree}; len(level) > 0; {
			var next []*corpus.Tree
			for _, node := range level {
				if len(node.Children) == 0 && isVerb(node.Label) {
					return []int{node.Pos}
				}
				next = append(next, node.Children...)
			}
			level = next
		}
	}
	return nil
}

// Near returns a copy of verbs whose main verb is the first tense verb among
// the words first to last, or else the nearest within three words, the left one
// on a tie. If there is none, it returns verbs itself and false.
func Near(verbs tense.Sequence, first, last int) (tense.Sequence, bool) {
	best, nearest := -1, reach+1
	for i, v := range verbs {
		if distance := max(first-v.Pos, v.Pos-last, 0); distance < nearest {
			best, nearest = i, distance
		}
	}
	if best < 0 {
		return verbs, false
	}
	verbs = slices.Clone(verbs)
	for i := range verbs {
		verbs[i].Main = i == best
	}
	return verbs, true
}

// OfTree returns the position of the main verb by section 3.2 of Gong et
// al. (2012), or -1.
func OfTree(node *corpus.Tree, isVerb func(int) bool) int {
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

// Root returns the position of the dependency root, or -1.
func Root(tokens []corpus.Token) int {
	return slices.IndexFunc(tokens, func(k corpus.Token) bool {
		return k.Head == 0 && k.Rel != "" && k.Rel != "_"
	})
}

// RootGroup returns the positions of the root and its auxiliaries and copulas, in order.
func RootGroup(tokens []corpus.Token) []int {
	top := Root(tokens)
	if top < 0 {
		return nil
	}
	group := []int{top}
	for i, k := range tokens {
		rel, _, _ := strings.Cut(k.Rel, ":")
		if k.Head == top+1 && (rel == "aux" || rel == "auxpass" || rel == "cop") {
			group = append(group, i)
		}
	}
	for i := governed(tokens, top); i >= 0 && !slices.Contains(group, i); i = governed(tokens, i) {
		group = append(group, i)
	}
	slices.Sort(group)
	return group
}

// governed returns the position of the infinitive, participle or predicate that
// an auxiliary or modal governs, or -1. It serves the TIGER labels of spaCy's
// German models, in which the auxiliary is the head: wird -oc-> kommen.
func governed(tokens []corpus.Token, verb int) int {
	v := tokens[verb]
	if v.UPOS != "AUX" && !strings.HasPrefix(v.Tag, "VA") && !strings.HasPrefix(v.Tag, "VM") {
		return -1
	}
	return slices.IndexFunc(tokens, func(k corpus.Token) bool {
		finite := strings.HasSuffix(k.Tag, "FIN") || strings.Contains(k.Feats, "VerbForm=Fin")
		return k.Head == verb+1 && (strings.EqualFold(k.Rel, "oc") && !finite || strings.EqualFold(k.Rel, "pd"))
	})
}
