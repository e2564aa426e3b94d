package corpus

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"tenserank/internal/wordlist"
	"tenserank/internal/words"
)

//go:embed words.txt
var wordsText string

var wordLists = sync.OnceValue(func() map[string]wordlist.Set { return wordlist.Sets(wordsText) })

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
	tokenised := end >= 0 && strings.HasSuffix(lines[end], " .")
	if width < minWrap || width > maxWrap || end < 0 || tokenised {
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
	full := reachOf(line, next) >= reach
	return words.RunsOn(line, next) && len(line)*2 >= reach || full && (!indented || !words.EndsInStop(line))
}

// endsHeadline reports whether a line of a document's first paragraph, though it
// fills the width, is rather the end of a headline.
func endsHeadline(line, next string) bool {
	if !unicode.IsUpper(firstRune(strings.TrimLeft(next, `"“`))) || !isPlain(next) || strings.HasSuffix(line, ",") {
		return false
	}
	word, _, _ := strings.Cut(next, " ")
	return wordLists()["first"][word] || !isPlain(line)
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

// sentenceBoundary returns the index of the first space that plainly stands
// between two sentences, or -1. It passes over abbreviations such as "Mr." and "U.S.".
func sentenceBoundary(text string) int {
	for from := 0; ; {
		stop := strings.IndexAny(text[from:], ".!?")
		if stop < 0 {
			return -1
		}
		stop += from
		from = stop + 1
		next, spaced := strings.CutPrefix(trimOnePrefix(text[from:], `"”’'`), " ")
		if spaced && unicode.IsUpper(firstRune(trimOnePrefix(next, `"“‘'`))) && endsInWord(text[:stop]) {
			return len(text) - len(next) - 1
		}
	}
}

func trimOnePrefix(text, marks string) string {
	if r, size := utf8.DecodeRuneInString(text); strings.ContainsRune(marks, r) {
		return text[size:]
	}
	return text
}

// endsInWord reports whether text ends in a word or number that is no abbreviation.
func endsInWord(text string) bool {
	text = strings.TrimRight(text, `"”)`)
	before := strings.TrimRightFunc(text, func(r rune) bool { return unicode.IsLower(r) || unicode.IsDigit(r) })
	ending := text[len(before):]
	last, _ := utf8.DecodeLastRuneInString(before)
	length := utf8.RuneCountInString(ending)
	return length > 2 || length == 2 && unicode.IsLetter(last) || wordLists()["short-last"][ending]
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
