// Package variant rewrites a translation with its verbs in other tenses.
package variant

import (
	"math"
	"slices"

	"tenserank/internal/words"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/verb"
)

// Variant is a hypothesis with some verbs re-inflected.
type Variant struct {
	Text   string
	Verbs  tense.Sequence // as the tagger reads Text
	Edits  int            // the number of verb groups that were changed
	Origin Origin
}

// Origin holds, for each word of a variant, the position of the parent's word
// that it is or replaces. The nil Origin leaves positions as they are.
type Origin []int

// ToParent returns the position in the parent of a word of the variant.
func (o Origin) ToParent(pos int) int {
	if pos >= len(o) {
		return pos
	}
	return o[pos]
}

// FromParent is the inverse of ToParent.
func (o Origin) FromParent(pos int) int {
	if o == nil {
		return pos
	}
	at, _ := slices.BinarySearch(o, pos)
	return at
}

// Distribution holds ln P for each tense. A transfer.Distribution can be assigned to it.
type Distribution = [tense.Count]float64

// verbProbability is the probability that there is a tense verb at all.
func verbProbability(d Distribution) float64 { return max(-math.Expm1(d[tense.Unknown]), 1e-14) }

// A tense is tried for the main verb if it has this probability, and given to
// another verb if it has that.
const mainThreshold, otherThreshold = 0.3, 0.7

// maxVariantBytes is far above any real sentence, and keeps the work on one small.
const maxVariantBytes = 4096

// Of returns an English sentence with its verbs in the tenses that the
// source calls for: main is the distribution of the main tense, and wanted gives
// that of the verb at a position among the space-separated words. A clause that
// has only a bare or -ing verb gets a finite one. Nothing is rewritten where the
// result may be less grammatical.
func Of(t *tagger.Tagger, text string, main Distribution, wanted func(pos int) Distribution) []Variant {
	if len(text) > maxVariantBytes {
		return nil
	}
	s := newSentence(text, t.Tag(text), wanted)
	var others []change
	for i, g := range s.groups {
		if i == s.main || s.leader[i] != i {
			continue
		}
		d := wanted(s.wordOf(g.Tokens[0]))
		for to := tense.Present; to < tense.Count; to++ {
			if math.Exp(d[to]) > otherThreshold*verbProbability(d) {
				others = append(others, s.changes(i, to)...)
			}
		}
	}

	var plans [][]change
	for to := tense.Present; to < tense.Count && s.main >= 0; to++ {
		if main[to] < math.Log(mainThreshold) {
			continue
		}
		first := s.changes(s.main, to)
		if first != nil {
			plans = append(plans, first)
		}
		if first != nil && others != nil {
			plans = append(plans, slices.Concat(first, others))
		}
	}
	if others != nil {
		plans = append(plans, others)
	}
	var variants []Variant
	for _, plan := range plans {
		if v, ok := s.apply(t, plan); ok {
			variants = append(variants, v)
		}
	}
	return variants
}

// change is the edits that put one verb group into a tense.
type change struct {
	word  int // the group's first, among the space-separated words
	to    tense.Tense
	edits []verb.Edit
}

// changes puts a group into a tense, with the groups that are coordinated with
// it. It returns nil if there is nothing to do, or any doubt.
func (s *sentence) changes(leader int, to tense.Tense) []change {
	var all []change
	for i := leader; i < len(s.groups); i++ {
		g := s.groups[i]
		if s.leader[i] != leader || g.Shared {
			continue
		}
		edits, doubt := retense(g, to)
		if doubt != 0 || !s.rewritable(i) || !s.allows(i, to) || i == leader && edits == nil {
			return nil
		}
		if edits != nil {
			all = append(all, change{s.wordOf(g.Tokens[0]), to, edits})
		}
	}
	return all
}

// retense takes "has gone" to "went" rather than "had gone": a source that calls
// for the past mostly calls for the simple one.
func retense(g verb.Group, to tense.Tense) ([]verb.Edit, verb.Doubt) {
	if to == tense.Past && g.Finite() && g.Tense == tense.Present && g.Aspect&verb.Perfect != 0 && g.External.Modality == 0 && !g.Able {
		c := g.In(to)
		c.Aspect &^= verb.Perfect
		return g.Rewrite(c)
	}
	return g.Retense(to)
}

// apply makes a variant, unless the tagger fails to find the new tenses in it,
// which is a sign that a word was no verb.
func (s *sentence) apply(t *tagger.Tagger, plan []change) (Variant, bool) {
	var edits []verb.Edit
	for _, c := range plan {
		edits = append(edits, c.edits...)
	}
	slices.SortStableFunc(edits, func(a, b verb.Edit) int { return a.Start - b.Start })
	v := Variant{Text: verb.Apply(s.Text, edits), Edits: len(plan)}
	shift := 0 // of the variant's bytes against the parent's
	for _, start := range wordStarts(v.Text) {
		for len(edits) > 0 && start >= edits[0].Start+shift+len(edits[0].Text) {
			shift, edits = shift+len(edits[0].Text)-(edits[0].End-edits[0].Start), edits[1:]
		}
		old := start - shift
		if len(edits) > 0 {
			old = min(old, edits[0].Start)
		}
		v.Origin = append(v.Origin, s.wordAt(old))
	}
	v.Verbs = t.Tenses(v.Text)
	for _, c := range plan {
		if !slices.ContainsFunc(v.Verbs, func(found tense.Verb) bool {
			return found.Tense == c.to && max(v.Origin.ToParent(found.Pos)-c.word, c.word-v.Origin.ToParent(found.Pos)) <= 1
		}) {
			return v, false
		}
	}
	return v, true
}

// wordStarts returns the byte offsets of the space-separated words.
func wordStarts(text string) (starts []int) {
	for word, rest := words.Cut(text); word != ""; word, rest = words.Cut(rest) {
		starts = append(starts, len(text)-len(rest)-len(word))
	}
	return starts
}
