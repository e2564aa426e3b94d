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

// threshold is the probability that the source must give a main tense for it to be tried.
const threshold = 0.3

// Of returns the safe rewrites of an English sentence into the main tenses that
// the source calls for. main is the distribution of the main tense, and wanted
// gives that of the verb at a position among the space-separated words.
func Of(t *tagger.Tagger, text string, main Distribution, wanted func(pos int) Distribution) []Variant {
	s := newSentence(t, text, wanted)
	var variants []Variant
	for to := tense.Present; to < tense.Count && s != nil; to++ {
		if main[to] < math.Log(threshold) {
			continue
		}
		if v, ok := s.into(to); ok {
			variants = append(variants, v)
		}
	}
	return variants
}

// Into returns a sentence with its main verb in a tense, and its other verbs in
// sequence with that. ok is false if it has that tense already, or if no rewrite is safe.
func Into(t *tagger.Tagger, text string, to tense.Tense) (v Variant, ok bool) {
	s := newSentence(t, text, nil)
	if s == nil || to == tense.Unknown {
		return Variant{}, false
	}
	return s.into(to)
}

func (s *sentence) into(to tense.Tense) (Variant, bool) {
	plan := s.plan(to)
	if plan == nil {
		return Variant{}, false
	}
	var edits []verb.Edit
	for _, c := range plan {
		edits = append(edits, c.edits...)
	}
	slices.SortStableFunc(edits, func(a, b verb.Edit) int { return a.Start - b.Start })
	v := Variant{Text: verb.Apply(s.Text, edits), Edits: len(plan)}
	v.Origin, v.Verbs = s.origin(v.Text, edits), s.tagger.Tenses(v.Text)
	if v.Verbs.Main() != to || !s.readsAsPlanned(v, plan) {
		return Variant{}, false
	}
	return v, true
}

// origin traces the words of a text back through the sorted edits that made it.
func (s *sentence) origin(text string, edits []verb.Edit) (o Origin) {
	shift := 0 // of the variant's bytes against the parent's
	for _, start := range words.Starts(text) {
		for len(edits) > 0 && start >= edits[0].Start+shift+len(edits[0].Text) {
			shift += len(edits[0].Text) - (edits[0].End - edits[0].Start)
			edits = edits[1:]
		}
		old := start - shift
		if len(edits) > 0 {
			old = min(old, edits[0].Start)
		}
		o = append(o, s.wordAt(old))
	}
	return o
}

// readsAsPlanned reports whether the tagger finds each new tense in the variant,
// and in fluent text no more or fewer verbs than before. Anything else is a sign
// that it misread a word.
func (s *sentence) readsAsPlanned(v Variant, plan []change) bool {
	for _, c := range plan {
		found := slices.ContainsFunc(v.Verbs, func(found tense.Verb) bool {
			distance := v.Origin.ToParent(found.Pos) - s.wordOf(c.token)
			return found.Tense == c.to && -1 <= distance && distance <= 1
		})
		if !found {
			return false
		}
	}
	return s.rough || len(v.Verbs) == len(s.verbs)
}
