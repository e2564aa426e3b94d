// Package subword turns the pieces that a neural model writes back into words.
//
// It knows BPE (walk@@ ed), SentencePiece (▁walk ed) with its byte pieces
// (<0xC3>), byte-level BPE (Ġwalk ed), WordPiece (walk ##ed), the joiners and
// case marks of OpenNMT's Tokenizer (walk￭ ed), and special tokens such as </s>.
package subword

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"tenserank/internal/words"
)

const (
	bpeMark       = "@@"
	wordPieceMark = "##"
	spacer        = "▁"
	byteSpacer    = "Ġ"
	joiner        = "￭"
)

// hints has a part of each mark and special token, for a quick first test.
var hints = []string{bpeMark, wordPieceMark, spacer, byteSpacer, joiner, featureMark, "｟", "<", "_", "[CLS]", "[SEP]", "[PAD]"}

var startsHint = func() (set [256]bool) {
	for _, hint := range hints {
		set[hint[0]] = true
	}
	return set
}()

func hasHint(text string) bool {
	for i := range len(text) {
		here := func(hint string) bool { return strings.HasPrefix(text[i:], hint) }
		if startsHint[text[i]] && slices.ContainsFunc(hints, here) {
			return true
		}
	}
	return false
}

// Marked reports whether a text has subword marks or special tokens.
func Marked(text string) bool { return Text(text) != text }

// Text returns the words of a text. One that has no marks is returned as it is.
func Text(text string) string {
	if !hasHint(text) {
		return text
	}
	pieces := words.Fields(text)
	joined, _ := Join(pieces)
	if slices.Equal(joined, pieces) {
		return text
	}
	return strings.Join(joined, " ")
}

// Join returns the words that the pieces spell, and for each piece the index of
// its word, or -1 for a special token.
func Join(pieces []string) (joined []string, wordOf []int) {
	pieces = slices.Clone(pieces)
	trimSpecials(pieces)
	special := make([]bool, len(pieces))
	for i, piece := range pieces {
		special[i] = piece == ""
	}
	decodeByteLevel(pieces)
	applyCase(pieces)
	spaced := slices.ContainsFunc(pieces, func(piece string) bool { return strings.Contains(piece, spacer) })

	var b builder
	open := false // the last piece asks to be continued
	for i, piece := range pieces {
		switch {
		case special[i]:
			wordOf = append(wordOf, -1)
			continue
		case spaced:
			b.addSpaced(piece)
		case piece != "":
			text, left, right := cutJoiners(piece, i == 0)
			if !open && !left {
				b.endWord()
			}
			b.add(text)
			open = right
		case !open: // a case mark belongs to the next word
			b.endWord()
		}
		wordOf = append(wordOf, len(b.words))
	}
	b.endWord()
	for i := range wordOf {
		wordOf[i] = min(wordOf[i], len(b.words)-1)
	}
	return b.words, wordOf
}

// Bare returns the characters that each piece adds to the text. A special token
// or a case mark adds none, and of a character's byte pieces the last adds it all.
func Bare(pieces []string) []string {
	bare := slices.Clone(pieces)
	trimSpecials(bare)
	decodeByteLevel(bare)
	applyCase(bare)
	var pending []byte
	for i, piece := range bare {
		text, _, _ := cutJoiners(strings.ReplaceAll(piece, spacer, ""), i == 0)
		if b, isByte := byteOf(text); isByte {
			text = string([]byte{b})
		}
		pending, bare[i] = append(pending, text...), ""
		if utf8.Valid(pending) || len(pending) > 4*utf8.UTFMax {
			bare[i], pending = string(pending), pending[:0]
		}
	}
	return bare
}

// cutJoiners removes a piece's marks, and reports on which sides it is attached.
func cutJoiners(piece string, first bool) (text string, left, right bool) {
	if piece == joiner {
		return "", true, true
	}
	text, right = strings.CutSuffix(piece, bpeMark)
	if !right {
		text, right = strings.CutSuffix(piece, joiner)
	}
	if rest, ok := strings.CutPrefix(text, joiner); ok {
		return rest, true, right
	}
	if rest, ok := strings.CutPrefix(text, bpeMark); ok && !first && strings.Trim(rest, "@") != "" {
		return rest, true, right
	}
	if rest, ok := strings.CutPrefix(text, wordPieceMark); ok && !first && isWordPiece(rest) {
		return rest, true, right
	}
	if b, ok := byteOf(text); ok { // the bytes of one character stay together
		return text, !utf8.RuneStart(b), right
	}
	return text, false, right
}

// maxCapitals is the longest piece of capitals alone that is usual in WordPiece.
const maxCapitals = 3

// isWordPiece tells what follows ## from a placeholder such as ##NUMBER#.
// WordPiece makes a token of each punctuation mark.
func isWordPiece(text string) bool {
	notCapital := func(r rune) bool { return !unicode.IsUpper(r) }
	return text != "" && !strings.ContainsFunc(text, unicode.IsPunct) &&
		(len(text) <= maxCapitals || strings.ContainsFunc(text, notCapital))
}

// builder collects words from their pieces.
type builder struct {
	words []string
	word  []byte
}

func (b *builder) add(text string) {
	c, isByte := byteOf(text)
	switch {
	case !isByte:
		b.word = append(b.word, text...)
	case c <= ' ':
		b.endWord()
	default:
		b.word = append(b.word, c)
	}
}

// addSpaced adds a piece in which spacers stand for spaces.
func (b *builder) addSpaced(piece string) {
	for i, part := range strings.Split(piece, spacer) {
		if i > 0 {
			b.endWord()
		}
		b.add(part)
	}
}

func (b *builder) endWord() {
	if len(b.word) > 0 {
		b.words = append(b.words, strings.ToValidUTF8(string(b.word), string(utf8.RuneError)))
		b.word = b.word[:0]
	}
}

// byteOf reads a piece such as <0xC3>.
func byteOf(piece string) (byte, bool) {
	if len(piece) != len("<0xC3>") || !strings.HasPrefix(piece, "<0x") || piece[5] != '>' {
		return 0, false
	}
	b, err := strconv.ParseUint(piece[3:5], 16, 8)
	return byte(b), err == nil
}
