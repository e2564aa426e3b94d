package corpus

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tenserank/internal/words"
)

// The widths at which people wrap text.
const minWrap, maxWrap = 30, 160

// wrapReach returns 0 unless the lines are hard-wrapped. Then it returns the
// least column to which a word would have reached that was put on the next line.
func wrapReach(lines []string) int {
	var widths []int
	for _, line := range lines {
		if strings.Contains(line, " ") { // a single word may stick out
			widths = append(widths, utf8.RuneCountInString(line))
		}
	}
	if len(widths) == 0 {
		return 0
	}
	slices.Sort(widths)
	width := widths[len(widths)-1-len(widths)/50]
	end := slices.IndexFunc(lines, words.EndsInStop)
	if width < minWrap || width > maxWrap || end < 0 || strings.HasSuffix(lines[end], " .") { // tokenised text is not wrapped
		return 0
	}
	var reaches []int
	for i := 1; i < len(lines); i++ {
		if r := reachOf(lines[i-1], lines[i]); words.RunsOn(lines[i-1], lines[i]) && r*5 > width*4 {
			reaches = append(reaches, r)
		}
	}
	// Lines in lower case need more evidence: they may be headlines.
	cased := unicode.IsUpper(firstRune(strings.TrimLeft(cmp.Or(lines...), ` "“`)))
	if len(reaches)*4 < len(widths) || len(reaches) < 3 && !cased {
		return 0
	}
	return min(slices.Min(reaches), width+1)
}

func reachOf(line, next string) int {
	word, _, _ := strings.Cut(strings.TrimSpace(next), " ")
	return utf8.RuneCountInString(line) + 1 + utf8.RuneCountInString(word)
}

// continues reports whether next goes on with the paragraph of line. In a text
// that is not wrapped, it does so only if line plainly breaks off in a sentence.
func continues(line, next string, reach int) bool {
	if reach == 0 {
		return len(line) >= minWrap && words.RunsOn(line, next) && strings.ContainsFunc(line, unicode.IsUpper)
	}
	indented := strings.HasPrefix(next, "  ") || strings.HasPrefix(next, "\t")
	return words.RunsOn(line, next) && len(line)*2 >= reach ||
		reachOf(line, next) >= reach && (!indented || !words.EndsInStop(line))
}

// endsHeadline reports whether a line of a document's first paragraph, though it
// fills the width, is rather the end of a headline.
func endsHeadline(line, next string) bool {
	if !unicode.IsUpper(firstRune(strings.TrimLeft(next, `"“`))) || !isPlain(next) || strings.HasSuffix(line, ",") {
		return false
	}
	switch word, _, _ := strings.Cut(next, " "); word {
	case "The", "A", "An", "It", "He", "She", "They", "We", "This", "There", "In", "On", "At", "As", "If", "When", "After", "For":
		return true
	}
	return !isPlain(line)
}

// isPlain reports whether a line has at least two longer words in lower case,
// which a headline in title case has not.
func isPlain(line string) bool {
	n := 0
	for word := range strings.FieldsSeq(line) {
		if len(word) > 3 && unicode.IsLower(firstRune(word)) {
			n++
		}
	}
	return n >= 2
}

func endsInHyphen(line string) bool {
	line, hyphen := strings.CutSuffix(line, "-")
	r, _ := utf8.DecodeLastRuneInString(line)
	return hyphen && unicode.IsLetter(r)
}

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}
