package units

import (
	"html"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"tenserank/internal/subword"
)

// spelledOut has the punctuation that tokenisers write as words.
var spelledOut = map[string]string{
	"@-@": "-", "@,@": ",", "@.@": ".", "@/@": "/",
	"``": `"`, "''": `"`, "-LRB-": "(", "-RRB-": ")", "-lrb-": "(", "-rrb-": ")",
}

// join undoes subword splitting and escapes. It fills in text, and for each of
// its bytes the piece that it came from.
func (s *Splitter) join(pieces []string) {
	s.text, s.origin = s.text[:0], s.origin[:0]
	joined, wordOf := subword.Join(pieces)
	if !slices.Equal(joined, pieces) {
		pieces = subword.Bare(pieces)
	}
	for i, piece := range pieces {
		if i > 0 && wordOf[i] != wordOf[i-1] {
			s.text = append(s.text, ' ')
		}
		s.text = appendPlain(s.text, piece)
		for len(s.origin) < len(s.text) {
			s.origin = append(s.origin, int32(i))
		}
	}
}

// appendPlain appends a piece without escapes, in Unicode's compatibility form.
func appendPlain(dst []byte, piece string) []byte {
	if piece != "" && strings.IndexByte("@`'-", piece[0]) >= 0 && spelledOut[piece] != "" {
		return append(dst, spelledOut[piece]...)
	}
	piece = html.UnescapeString(piece)
	for _, r := range piece {
		if r >= utf8.RuneSelf && !isCommonHan(r) {
			return append(dst, norm.NFKC.String(piece)...)
		}
	}
	return append(dst, piece...)
}
