package nbest

import (
	"fmt"
	"strings"

	"tenserank/internal/fileio"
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
func (h *Hypothesis) Alignment(dst []Link) ([]Link, error) {
	s := h.extraField(isLink)
	if s == "" {
		return dst, nil
	}
	start, lastTarget := len(dst), 0
	dst, err := ParseAlignment(s, dst)
	if err != nil {
		return dst, err
	}
	for _, l := range dst[start:] {
		lastTarget = max(lastTarget, l.Target.First)
	}
	count, wordOf := h.pieces()
	if lastTarget == count+1 { // the chart decoder counts <s> and links </s>
		for i := start; i < len(dst); i++ {
			s, t := dst[i].Source.First-1, dst[i].Target.First-1
			dst[i] = Link{Span{s, s}, Span{t, t}}
		}
		lastTarget--
	}
	if lastTarget > count {
		return dst, fmt.Errorf("the word alignment names target word %d, but the text has %d words", lastTarget, count)
	}
	end := -1 // the source's </s>
	for _, l := range dst[start:] {
		if l.Target.First == count {
			end = max(end, l.Source.First)
		}
	}
	for _, l := range dst[start:] {
		if l.Source.First > end {
			end = -1
		}
	}
	kept := dst[:start]
	for _, l := range dst[start:] {
		if l.Source.First >= 0 && l.Source.First != end && l.Target.First >= 0 && l.Target.First < count {
			kept = append(kept, l)
		}
	}
	return toWords(kept, start, wordOf), nil
}

// Segmentation appends the phrase pairs to dst, if the line has them in a field
// or in its text. complete says that they cover every source word.
func (h *Hypothesis) Segmentation(dst []Link) (links []Link, complete bool, err error) {
	start := len(dst)
	s := h.extraField(func(first string) bool { return isDigit(first[0]) && strings.Contains(first, "=") })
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
// first word passes the test.
func (h *Hypothesis) extraField(is func(first string) bool) string {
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
		return s
	}
	return search(int(h.total.end), len(h.raw))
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
	joined, wordOf := joinSubwords(pieces)
	if len(joined) != len(words.Fields(h.Text)) { // fairseq's detokenised text: positions are lost
		wordOf = []int{}
	}
	return len(pieces), wordOf
}

// toWords turns the target positions of links[start:] from pieces into words.
func toWords(links []Link, start int, wordOf []int) []Link {
	if wordOf == nil {
		return links
	}
	if len(wordOf) == 0 {
		return links[:start]
	}
	for i := start; i < len(links); i++ {
		t := &links[i].Target
		t.First, t.Last = wordOf[t.First], wordOf[t.Last]
	}
	return links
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
