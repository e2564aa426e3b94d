package tagger

import (
	"slices"
	"strings"

	"tenserank/corpus"
	"tenserank/tense"
)

// reach is how many words from its span MainNear looks for a tense verb.
const reach = 3

// TopVerb returns the positions of the top-level verb of a parsed sentence in
// any language (Gong et al. 2012, section 5.4), or nil if it has none. In a
// tree, that is the shallowest and then leftmost verb; in Chinese VV comes
// before VC, VE and VA. In dependencies it is the root with its auxiliaries and
// copulas.
func TopVerb(source corpus.Sentence) []int {
	if source.Tree == nil {
		return rootGroup(source.Tokens)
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

// MainNear returns a copy of verbs whose main verb is the first tense verb among
// the words first to last, or else the nearest within three words, the left one
// on a tie. If there is none, it returns verbs itself and false.
func MainNear(verbs tense.Sequence, first, last int) (tense.Sequence, bool) {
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
