package words

import (
	"encoding/binary"
	"strings"
	"unicode"
	"unicode/utf8"
)

// escapes are the spellings that Moses, SGML and the Treebank give to single characters.
var escapes = [...]struct {
	text string
	char rune
}{
	{"&apos;", '\''}, {"&quot;", '"'}, {"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'},
	{"&#91;", '['}, {"&#93;", ']'}, {"&#124;", '|'}, {"&#39;", '\''}, {"&#34;", '"'},
	{"&bar;", '|'}, {"&bra;", '['}, {"&ket;", ']'}, {"@-@", '-'}, {"@/@", '/'},
	{"-lrb-", '('}, {"-rrb-", ')'}, {"-lsb-", '['}, {"-rsb-", ']'}, {"-lcb-", '{'}, {"-rcb-", '}'},
	{"``", '“'}, {"''", '”'},
}

// char returns the character at text[i:], unescaped, and where the next one
// starts. The end of the text reads as a space.
func char(text string, i int) (r rune, next int) {
	if i >= len(text) {
		return ' ', i
	}
	switch c := text[i]; {
	case c >= utf8.RuneSelf:
		r, size := utf8.DecodeRuneInString(text[i:])
		return r, i + size
	case c == '&' || c == '@' || c == '-' || c == '`' || c == '\'':
		for k := range escapes {
			e := &escapes[k]
			end := i + len(e.text)
			fits := e.text[0] == c && end <= len(text) && text[end-1] == e.text[len(e.text)-1]
			if fits && strings.EqualFold(text[i:end], e.text) {
				return e.char, end
			}
		}
	}
	return rune(text[i]), i + 1
}

// Unescape replaces Moses' escapes, such as &apos; and &#91;, by their characters.
func Unescape(text string) string {
	var b strings.Builder
	for i := strings.IndexByte(text, '&'); i >= 0; i = strings.IndexByte(text, '&') {
		r, next := char(text, i)
		b.WriteString(text[:i])
		b.WriteRune(r)
		text = text[next:]
	}
	return b.String() + text
}

// straight maps every quotation mark and apostrophe to " or '.
func straight(r rune) rune {
	switch r {
	case '“', '”', '„', '«', '»':
		return '"'
	case '‘', '’', '`', '´', 'ʼ':
		return '\''
	}
	return r
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isAlnum(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r|0x20 && r|0x20 <= 'z' || isDigit(r)
	}
	isNumber := unicode.IsNumber(r) && !strings.ContainsRune(noteSigns, r)
	return straight(r) == r && (unicode.IsLetter(r) || isNumber || unicode.IsMark(r))
}

// isIdeographAt reports whether a padded text starts with a Chinese character (U+4E00 to U+9FFF).
// Decoders leave many untranslated, and package unicode is slow to tell that they are letters.
func isIdeographAt(text []byte) bool {
	bytes := binary.BigEndian.Uint32(text) >> 8
	return 0xE4B880 <= bytes && bytes <= 0xE9BFBF && bytes&0xC0C0 == 0x8080
}

// isBlank reports whether r leaves no mark on the page.
func isBlank(r rune) bool {
	return unicode.IsSpace(r) || unicode.IsControl(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r)
}

// alnumAt reports whether a letter or digit starts at text[i:].
func alnumAt(text string, i int) bool {
	r, _ := char(text, i)
	return isAlnum(r)
}

// Normalize returns a token's text unescaped, with straight quotation marks,
// and without the joints that a tokeniser left inside it.
func Normalize(token string) string {
	if !strings.ContainsFunc(token, func(r rune) bool { return !isAlnum(r) }) {
		return token
	}
	joined := strings.ContainsAny(token, "@&'’")
	var b strings.Builder
	for i := 0; i < len(token); {
		if strings.HasPrefix(token[i:], subwordJoint) {
			i += len(subwordJoint)
			continue
		}
		r, next := char(token, i)
		if r != softHyphen && (r != ' ' || !joined) {
			b.WriteRune(straight(r))
		}
		i = next
	}
	return b.String()
}
