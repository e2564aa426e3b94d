package nbest

import (
	"strings"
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
	if !marked && !hasSubwords(text) {
		return text
	}
	var pieces []string
	if marked {
		pieces, _ = splitMarks(text)
		stripFactors(pieces, factor)
	} else {
		pieces = Words(text)
	}
	joined, _ := joinSubwords(pieces)
	return strings.Join(joined, " ")
}

func hasSubwords(text string) bool {
	return strings.Contains(text, bpeMark) || strings.Contains(text, pieceMark)
}

// Words splits a sentence as decoders and aligners do, at spaces and tabs only.
func Words(text string) []string {
	var out []string
	for word, rest := nextWord(text); word != ""; word, rest = nextWord(rest) {
		out = append(out, word)
	}
	return out
}

// splitMarks separates the words of a text from the marks of Moses'
// -report-segmentation, |0-1|, and of -tt, which has spaces between the bars.
func splitMarks(text string) (pieces []string, phrases []Link) {
	phraseStart := 0
	for word, rest := nextWord(text); word != ""; word, rest = nextWord(rest) {
		if word[0] == '|' {
			if source, after, ok := cutSpan(word[1:]); ok && isLink(word[1:len(word)-len(after)]) {
				closed := after == "|" || strings.HasPrefix(after, ",") && strings.HasSuffix(after, "|")
				if !closed && strings.HasPrefix(after, ",") {
					if end := strings.IndexByte(rest, '|'); end >= 0 {
						rest, closed = rest[end+1:], true
					}
				}
				if closed {
					if phraseStart < len(pieces) {
						phrases = append(phrases, Link{source, Span{phraseStart, len(pieces) - 1}})
					}
					phraseStart = len(pieces)
					continue
				}
			}
		}
		pieces = append(pieces, word)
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
	sentencePiece := false
	for _, p := range pieces {
		sentencePiece = sentencePiece || strings.Contains(p, pieceMark)
	}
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
		if wordOf = append(wordOf, len(joined)); !continued {
			flush()
		}
	}
	flush()
	return joined, wordOf
}
