package loglinear

import (
	"cmp"
	"slices"

	"tenserank/transfer/internal/units"
)

// Profile describes the text from which a model was learned.
type Profile struct {
	Language string   // as package langid names it
	common   []uint32 // the forms of its commonest words or characters, sorted
	coverage float32  // their share of the text; 0 if it was too short to tell
}

const (
	commonUnits = 200
	// The shortest texts, in words or characters, that can be described and judged.
	minDescribed, minJudged = 20_000, 100
)

func (c *Corpus) profile() Profile {
	p := Profile{Language: c.language.Language()}
	var ids []int
	total := 0
	for id, u := range c.vocabulary {
		if u.Class.IsLetters() {
			ids = append(ids, id)
			total += c.counts[id]
		}
	}
	if total < minDescribed {
		return p
	}
	slices.SortStableFunc(ids, func(a, b int) int { return cmp.Compare(c.counts[b], c.counts[a]) })
	for _, id := range ids[:min(len(ids), commonUnits)] {
		p.common = append(p.common, c.vocabulary[id].Form)
		p.coverage += float32(c.counts[id]) / float32(total)
	}
	slices.Sort(p.common)
	return p
}

// Unlike reports whether a text has the common words less than a third as often as the described one.
func (p *Profile) Unlike(sentences [][]string) bool {
	var splitter units.Splitter
	var total, common float32
	for _, words := range sentences {
		sentence, _ := splitter.Split(words)
		for _, u := range sentence {
			if !u.Class.IsLetters() {
				continue
			}
			total++
			if _, found := slices.BinarySearch(p.common, u.Form); found {
				common++
			}
		}
	}
	return total >= minJudged && 3*common < p.coverage*total
}
