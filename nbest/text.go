package nbest

import (
	"slices"
	"strings"

	"tenserank/internal/subword"
	"tenserank/internal/words"
)

// factors says how a dialect writes several factors in a word, as in left|VBD.
// The zero value is a dialect with neither factors nor segmentation marks.
type factors struct {
	delimiter string
	expected  bool // the decoder has factors, or the user has named their delimiter
}

// cleanText returns the words alone of a text field.
func cleanText(text string, f factors) string {
	if len(text) > maxText { // Next refuses it
		return text
	}
	if f.delimiter != "" && (strings.Contains(text, "|") || strings.Contains(text, f.delimiter)) {
		pieces, _ := splitMarks(text)
		f.strip(pieces)
		if !slices.Equal(pieces, words.Fields(text)) {
			text = strings.Join(pieces, " ")
		}
	}
	return subword.Text(text)
}

// Words splits a sentence as decoders and aligners do, at spaces and tabs only.
//
// Deprecated: it is no part of reading a list; use strings.Fields.
func Words(text string) []string { return words.Fields(text) }

// splitMarks separates the words of a text from the marks of Moses'
// -report-segmentation, |0-1|, and of -tt, which has spaces between the bars.
func splitMarks(text string) (pieces []string, phrases []Link) {
	phraseStart := 0
	for word, rest := words.Cut(text); word != ""; word, rest = words.Cut(rest) {
		source, after, ok := cutPair(word[1:])
		isMark := word[0] == '|' && ok && (after == "|" || strings.HasPrefix(after, ","))
		if isMark && !strings.HasSuffix(after, "|") {
			end := strings.IndexByte(rest, '|')
			rest, isMark = rest[end+1:], end >= 0
		}
		if !isMark {
			pieces = append(pieces, word)
			continue
		}
		if phraseStart < len(pieces) {
			phrases = append(phrases, Link{source, Span{phraseStart, len(pieces) - 1}})
		}
		phraseStart = len(pieces)
	}
	return pieces, phrases
}

// minFactored is the fewest words that show factors where none are expected.
const minFactored = 3

// strip keeps each word's first factor. Where factors are expected, most words
// must have several, and elsewhere all words the same number. In other text the
// delimiter is a character like any other.
func (f factors) strip(pieces []string) {
	factored, alike := 0, len(pieces) >= minFactored
	for _, p := range pieces {
		if strings.Index(p, f.delimiter) > 0 {
			factored++
		}
		alike = alike && strings.Count(p, f.delimiter) == strings.Count(pieces[0], f.delimiter)
	}
	if 2*factored <= len(pieces) || !f.expected && !alike {
		return
	}
	for i, p := range pieces {
		if end := strings.Index(p, f.delimiter); end > 0 {
			pieces[i] = p[:end]
		}
	}
}
