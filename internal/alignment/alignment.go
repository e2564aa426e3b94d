// Package alignment follows word links.
package alignment

import "tenserank/nbest"

// SourceOf appends the source words that the verb at a target position
// translates. An auxiliary often has no link of its own, and then takes those of
// the next two words, else of the one before.
func SourceOf(target int, links []nbest.Link, dst []int) []int {
	start := len(dst)
	for _, offset := range [...]int{0, 1, 2, -1} {
		for _, l := range links {
			if l.Target.Has(target + offset) {
				for pos := l.Source.First; pos <= min(l.Source.Last, l.Source.First+maxPhrase); pos++ {
					dst = append(dst, pos)
				}
			}
		}
		if len(dst) > start {
			break
		}
	}
	return dst
}

// maxPhrase is well above the length of any decoder's phrases.
const maxPhrase = 100
