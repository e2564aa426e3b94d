package nbest

import (
	"slices"
	"strings"

	"tenserank/internal/words"
)

const (
	bpeMark   = "@@"
	pieceMark = "▁"
)

// cleanText returns the words alone of a text field. factor is the delimiter
// between a word's factors, or "" in a dialect that has neither factors nor
// segmentation marks.
func cleanText(text, factor string) string {
	marked := factor != "" && (strings.Contains(text, "|") || strings.Contains(text, factor))
	if !marked && !strings.Contains(text, bpeMark) && !strings.Contains(text, pieceMark) {
		return text
	}
	var pieces []string
	if marked {
		pieces, _ = splitMarks(text)
		stripFactors(pieces, factor)
	} else {
		pieces = words.Fields(text)
	}
	joined, _ := joinSubwords(pieces)
	return strings.Join(joined, " ")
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

// stripFactors keeps each word's first factor, if most words have several. In
// other text the delimiter is a character like any other.
func stripFactors(pieces []string, delimiter string) {
	factored := 0
	for _, p := range pieces {
		if strings.Index(p, delimiter) > 0 {
			factored++
		}
	}
	if 2*factored <= len(pieces) {
		return
	}
	for i, p := range pieces {
		if end := strings.Index(p, delimiter); end > 0 {
			pieces[i] = p[:end]
		}
	}
}

// joinSubwords undoes BPE and SentencePiece. wordOf gives each piece's word.
func joinSubwords(pieces []string) (joined []string, wordOf []int) {
	sentencePiece := slices.ContainsFunc(pieces, func(p string) bool { return strings.Contains(p, pieceMark) })
	var word strings.Builder
	flush := func() {
		if word.Len() > 0 {
			joined = append(joined, word.String())
			word.Reset()
		}
	}
	for _, p := range pieces {
		if sentencePiece {
			for i, part := range strings.Split(p, pieceMark) {
				if i > 0 {
					flush()
				}
				word.WriteString(part)
			}
			wordOf = append(wordOf, len(joined))
			continue
		}
		stem, continued := strings.CutSuffix(p, bpeMark)
		word.WriteString(stem)
		wordOf = append(wordOf, len(joined))
		if !continued {
			flush()
		}
	}
	flush()
	return joined, wordOf
}
