// Package tokens relates different tokenisations of one sentence, in any language.
package tokens

import (
	"slices"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"tenserank/internal/subword"
	"tenserank/internal/words"
)

// Span is a run of tokens. Last is included, and is below First in an empty span.
type Span struct{ First, Last int }

// Match returns, for each token of a, the tokens of b that have its characters.
// Case, escapes and subword marks do not count, and some characters may differ,
// as in "im" and "in dem". It reports false if a and b are different sentences.
func Match(a, b []string) ([]Span, bool) {
	x, y := spell(a), spell(b)
	partner, ok := pair(x.chars, y.chars)
	if !ok {
		return nil, false
	}
	spans := slices.Repeat([]Span{{0, -1}}, len(a))
	for i, j := range partner {
		if j < 0 {
			continue
		}
		span := &spans[x.token[i]]
		if span.Last < 0 {
			span.First = y.token[j]
		}
		span.Last = y.token[j]
	}
	return spans, true
}

// SameText reports whether two tokenisations have just the same characters.
func SameText(a, b []string) bool { return slices.Equal(spell(a).chars, spell(b).chars) }

// spelling is the characters of a sentence that count, and the token of each.
type spelling struct {
	chars []rune
	token []int
}

func spell(tokens []string) (s spelling) {
	for i, token := range subword.Bare(tokens) {
		for _, r := range norm.NFKC.String(words.Unescape(token)) {
			switch {
			case unicode.IsSpace(r), r == '_':
				continue
			case unicode.In(r, unicode.Quotation_Mark):
				r = '"'
			}
			s.chars, s.token = append(s.chars, unicode.ToLower(r)), append(s.token, i)
		}
	}
	return s
}

const (
	// maxTable bounds the work on one pair of sentences.
	maxTable = 4 << 20
	// Two spellings of a sentence share minShared of their characters. Unrelated
	// sentences in the Latin alphabet share up to about half.
	minShared = 0.65
	// With equal lengths minSamePlace suffices, as between traditional and simplified Chinese.
	minSamePlace = 0.3
)

// pair returns for each character of x its partner in y, or -1.
func pair(x, y []rune) (partner []int, ok bool) {
	partner = make([]int, len(x))
	samePlace := 0
	for i := range x {
		partner[i] = i
		if len(x) == len(y) && x[i] == y[i] {
			samePlace++
		}
	}
	if len(x) == len(y) && samePlace == len(x) {
		return partner, true
	}
	if len(x)*len(y) > maxTable {
		return nil, false
	}
	common := LongestCommon(x, y)
	if float64(len(common)) < minShared*float64(max(len(x), len(y))) {
		return partner, samePlace > 0 && float64(samePlace) >= minSamePlace*float64(len(x))
	}
	// The characters between two common ones share those of the other side evenly.
	last := [2]int{-1, -1}
	for _, next := range append(common, [2]int{len(x), len(y)}) {
		gapX, gapY := next[0]-last[0]-1, next[1]-last[1]-1
		for k := range gapX {
			partner[last[0]+1+k] = -1
			if gapY > 0 {
				partner[last[0]+1+k] = last[1] + 1 + k*gapY/gapX
			}
		}
		if next[0] < len(x) {
			partner[next[0]] = next[1]
		}
		last = next
	}
	return partner, true
}

// LongestCommon returns the positions in x and y of a longest common subsequence.
// Its time and memory grow with the product of their lengths, which the caller must bound.
func LongestCommon[T comparable](x, y []T) (common [][2]int) {
	width := len(y) + 1
	length := make([]uint16, (len(x)+1)*width) // for x[i:] and y[j:], at i*width+j
	for i := len(x) - 1; i >= 0; i-- {
		for j := len(y) - 1; j >= 0; j-- {
			at := i*width + j
			length[at] = max(length[at+1], length[at+width])
			if x[i] == y[j] {
				length[at] = length[at+width+1] + 1
			}
		}
	}
	for i, j := 0, 0; i < len(x) && j < len(y); {
		switch at := i*width + j; {
		case x[i] == y[j]:
			common = append(common, [2]int{i, j})
			i, j = i+1, j+1
		case length[at+width] >= length[at+1]:
			i++
		default:
			j++
		}
	}
	return common
}
