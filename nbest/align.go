package nbest

import (
	"fmt"
	"slices"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/subword"
	"tenserank/internal/words"
)

// Span is a run of words. Positions count from 0, and Last is included.
type Span struct{ First, Last int }

// Has reports whether the word at pos is in the span.
func (s Span) Has(pos int) bool { return s.First <= pos && pos <= s.Last }

// Link says that some source words were translated as some words of Text.
type Link struct{ Source, Target Span }

// ParseAlignment appends the links of a word alignment such as "0-0 1-2" to dst.
func ParseAlignment(s string, dst []Link) ([]Link, error) {
	for word, rest := words.Cut(s); word != ""; word, rest = words.Cut(rest) {
		pair, after, ok := cutPair(word)
		if !ok || after != "" {
			return dst, fmt.Errorf("want source-target pairs such as 0-1 in the word alignment, not %q", fileio.Clip(word))
		}
		dst = append(dst, Link{Span{pair.First, pair.First}, Span{pair.Last, pair.Last}})
	}
	return dst, nil
}

// Alignment appends the word alignment to dst, if the line has one. Links of
// sentence markers, which Marian and Moses' chart decoder write, are left out.
// It is an error if the links count subwords that the text does not show.
func (h *Hypothesis) Alignment(dst []Link) ([]Link, error) {
	links, _, err := h.alignment(dst)
	return links, err
}

// alignment also returns how many source tokens the links show at least.
func (h *Hypothesis) alignment(dst []Link) (links []Link, sourceSize int, err error) {
	s, marian := h.extraField(isLink)
	if s == "" {
		return dst, 0, nil
	}
	start := len(dst)
	dst, err = ParseAlignment(s, dst)
	if err != nil {
		return dst, 0, err
	}
	lastSource, lastTarget := 0, 0
	for _, l := range dst[start:] {
		lastSource, lastTarget = max(lastSource, l.Source.First), max(lastTarget, l.Target.First)
	}
	count, wordOf := h.pieces()
	// The dialects that are given in Moses' form link no sentence markers.
	markers := !strings.HasPrefix(h.get(h.features), Unlabelled+"=")
	shift := 0
	if markers && !marian && lastTarget == count+1 { // the chart decoder counts <s> too
		shift = 1
	}
	if lastTarget-shift > count || lastTarget == count && !markers {
		return dst, 0, fmt.Errorf("the word alignment names target position %d, but the text has %d tokens", lastTarget, count)
	}
	sourceSize = lastSource + 1 - shift
	if marian || lastTarget-shift == count { // the last source position may be </s>
		sourceSize--
	}
	endLinked := slices.Contains(dst[start:], Link{Span{lastSource, lastSource}, Span{count + shift, count + shift}})
	kept := dst[:start]
	for _, l := range dst[start:] {
		source, target := l.Source.First-shift, l.Target.First-shift
		if source >= 0 && target >= 0 && target < count && (l.Source.First < lastSource || !endLinked) {
			kept = append(kept, Link{Span{source, source}, Span{target, target}})
		}
	}
	return toWords(kept, start, wordOf), sourceSize, nil
}

// SourceSize returns how many tokens the decoder's source had at least, as far
// as the line's links show, and whether it had exactly so many. It is -1 if the
// line has no links.
func (h *Hypothesis) SourceSize() (size int, exact bool, err error) {
	links, size, err := h.alignment(nil)
	if err != nil {
		return 0, false, err
	}
	phrases, exact, err := h.Segmentation(nil)
	for _, l := range phrases {
		size = max(size, l.Source.Last+1)
	}
	if len(links) == 0 && len(phrases) == 0 {
		return -1, false, err
	}
	return size, exact, err
}

// Segmentation appends the phrase pairs to dst, if the line has them in a field
// or in its text. complete says that they cover every source word.
func (h *Hypothesis) Segmentation(dst []Link) (links []Link, complete bool, err error) {
	start := len(dst)
	s, _ := h.extraField(func(first string) bool { return isDigit(first[0]) && strings.Contains(first, "=") })
	if s == "" && !strings.Contains(h.get(h.text), "|") {
		return dst, false, nil
	}
	count, wordOf := h.pieces()
	if s == "" {
		_, phrases := splitMarks(h.get(h.text))
		return toWords(append(dst, phrases...), start, wordOf), false, nil
	}
	complete = true
	for word, rest := words.Cut(s); word != ""; word, rest = words.Cut(rest) {
		source, after, ok := cutSpan(word)
		target, end, ok2 := cutSpan(strings.TrimPrefix(after, "="))
		switch {
		case !ok || !ok2 || !strings.HasPrefix(after, "=") || source.First > source.Last:
			return dst, false, fmt.Errorf("want items such as 1-2=3 in the segmentation, not %q", fileio.Clip(word))
		case end != "" || target.First > target.Last || target.Last >= count:
			complete = false // a dropped word has an empty target, which Moses prints in several ways
		default:
			dst = append(dst, Link{source, target})
		}
	}
	return toWords(dst, start, wordOf), complete, nil
}

// extraField returns the first field beside the text, features and total whose
// first word passes the test, and whether it stands before the features.
func (h *Hypothesis) extraField(is func(first string) bool) (s string, before bool) {
	search := func(at, end int) string {
		for _, at = nextField(h.raw[:end], at); at <= end; {
			var f field
			f, at = nextField(h.raw[:end], at)
			if first, _ := words.Cut(h.get(f)); first != "" && is(first) {
				return h.get(f)
			}
		}
		return ""
	}
	if s := search(int(h.text.end), int(h.features.start)); s != "" {
		return s, true
	}
	return search(int(h.total.end), len(h.raw)), false
}

// pieces returns how many target positions the decoder counted and, where those
// are subwords, the word of Text for each.
func (h *Hypothesis) pieces() (count int, wordOf []int) {
	text := h.get(h.text)
	if text == h.Text {
		for word, rest := words.Cut(text); word != ""; word, rest = words.Cut(rest) {
			count++
		}
		return count, nil
	}
	pieces, _ := splitMarks(text)
	bare := slices.Clone(pieces)
	factors{delimiter: "|", expected: !strings.Contains(h.Text, "|")}.strip(bare)
	joined, wordOf := subword.Join(bare)
	if len(joined) != len(words.Fields(h.Text)) { // the positions are lost
		wordOf = slices.Repeat([]int{-1}, len(pieces))
	}
	return len(pieces), wordOf
}

// toWords turns the target positions of links[start:] from pieces into words,
// and drops the links of special tokens.
func toWords(links []Link, start int, wordOf []int) []Link {
	if wordOf == nil {
		return links
	}
	kept := links[:start]
	for _, l := range links[start:] {
		l.Target = Span{wordOf[l.Target.First], wordOf[l.Target.Last]}
		if l.Target.First >= 0 && l.Target.Last >= 0 {
			kept = append(kept, l)
		}
	}
	return kept
}

func isLink(word string) bool {
	_, after, ok := cutPair(word)
	return ok && after == ""
}

// cutPair reads "3-4" from the front of s.
func cutPair(s string) (pair Span, after string, ok bool) {
	pair.First, s, ok = cutInt(s)
	if !ok || s == "" || s[0] != '-' {
		return pair, s, false
	}
	pair.Last, after, ok = cutInt(s[1:])
	return pair, after, ok
}

// cutSpan reads "3-4" or "3" from the front of s.
func cutSpan(s string) (span Span, after string, ok bool) {
	if span, after, ok := cutPair(s); ok {
		return span, after, true
	}
	n, after, ok := cutInt(s)
	return Span{n, n}, after, ok
}

func cutInt(s string) (n int, after string, ok bool) {
	i := 0
	for ; i < len(s) && i < 9 && isDigit(s[i]); i++ {
		n = 10*n + int(s[i]-'0')
	}
	return n, s[i:], i > 0
}
