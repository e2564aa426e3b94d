package transfer

import (
	"tenserank/internal/variant"
	"tenserank/tagger"
	"tenserank/tense"
)

// Variant is a hypothesis with some verbs re-inflected.
//
// Deprecated: package rerank makes variants as candidates.
type Variant struct {
	Text  string
	Verbs tense.Sequence // as the tagger reads Text
	Edits int            // the number of verb groups that were changed

	origin variant.Origin
}

// ToParent returns the position in the parent of a word of the variant. A nil
// variant stands for the parent itself.
//
// Deprecated: see Variant.
func (v *Variant) ToParent(pos int) int {
	if v == nil {
		return pos
	}
	return v.origin.ToParent(pos)
}

// FromParent is the inverse of ToParent.
//
// Deprecated: see Variant.
func (v *Variant) FromParent(pos int) int {
	if v == nil {
		return pos
	}
	return v.origin.FromParent(pos)
}

// Variants returns a sentence with its verbs in the tenses that the source calls
// for: main for the main verb, and wanted for the space-separated word at pos.
//
// Deprecated: see Variant.
func Variants(t *tagger.Tagger, text string, main Distribution, wanted func(pos int) Distribution) []Variant {
	var all []Variant
	for _, v := range variant.Of(t, text, main, func(pos int) variant.Distribution { return wanted(pos) }) {
		all = append(all, Variant{v.Text, v.Verbs, v.Edits, v.Origin})
	}
	return all
}
