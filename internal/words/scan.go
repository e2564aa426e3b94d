// Package words cuts English into Treebank tokens. Raw, tokenised and
// Moses-escaped text give the same tokens.
package words

import (
	"bytes"
	_ "embed"
	"encoding/binary"
	"strings"
	"unicode"
	"unicode/utf8"

	"tenserank/internal/wordlist"
)

//go:embed data/lists.txt
var listsFile string

var (
	lists            = wordlist.Sets(listsFile)
	titles           = lists["title"]
	abbreviations    = lists["abbreviation"]
	fusedWords       = lists["fused"]
	reportingVerbs   = lists["reporting"]
	sentenceStarters = lists["starter"]
	runOnStarters    = lists["run-on"]
	domains          = lists["domain"]
)

const (
	subwordJoint = "@@ "
	hyphenJoint  = " @-@ "
	softHyphen   = '\u00ad'
)

// Token is a word or a punctuation mark.
type Token struct {
	// Key is the token normalised and in lower case. Quotation marks of any
	// kind are `` and ''.
	Key        []byte
	Hash       uint64 // of the key
	Start, End int    // bytes of the text
	Word       int    // the space-separated word in which it ends
	Capital    bool   // it starts with a capital letter
	Quoted     bool   // it stands inside a quotation
	Square     bool   // it is an opening square bracket
}

// Scanner cuts sentences into tokens. The zero value is ready for use.
type Scanner struct {
	text   string
	lower  []byte // the text with its ASCII letters in lower case, and padding
	word   int
	tokens []Token
	keys   []byte
	marks  []int // the tokens that may be quotation marks
	alike  []int // those of one kind

	noShortcut bool // tests set it to do without scanPlain
}

// Scan returns the tokens of a sentence. They are valid until the next call.
func (s *Scanner) Scan(text string) []Token {
	s.text, s.word = text, -1
	s.tokens, s.keys, s.marks = s.tokens[:0], s.keys[:0], s.marks[:0]
	s.copyInLowerCase()
	for i := 0; i < len(text); {
		c := text[i]
		if IsSpace(c) {
			i++
			continue
		}
		if i == 0 || IsSpace(text[i-1]) {
			s.word++
		}
		if c < utf8.RuneSelf && !s.noShortcut {
			if end := s.scanPlain(i); end > i {
				i = end
				continue
			}
		}
		if s.lower[i]-'a' < 26 || isIdeographAt(s.lower[i:]) {
			i = s.scanWord(i, c < 'a')
			continue
		}
		switch r, next := char(text, i); {
		case isAlnum(r):
			i = s.scanWord(i, unicode.IsUpper(r))
		case isBlank(r):
			i = next
		default:
			i = s.scanMark(i, r, next)
		}
	}
	s.markQuotations()
	return s.tokens
}

func (s *Scanner) emit(key []byte, start, end int, capital bool) {
	s.tokens = append(s.tokens, Token{})
	t := &s.tokens[len(s.tokens)-1] // filled in place, which is faster than copying
	t.Key, t.Hash, t.Start, t.End, t.Word, t.Capital = key, Hash(key), start, end, s.word, capital
}

// scanWord reads the word at start and returns where it ends.
func (s *Scanner) scanWord(start int, capital bool) int {
	text, keys, from := s.text, s.keys, len(s.keys)
	i := start
	for {
		letters := i
		for n := 8; n == 8; i += n {
			n = leadingLetters(binary.LittleEndian.Uint64(s.lower[i:]))
		}
		keys = append(keys, s.lower[letters:i]...)
		for isIdeographAt(s.lower[i:]) {
			keys = append(keys, s.lower[i], s.lower[i+1], s.lower[i+2])
			i += 3
		}
		if i == len(text) || text[i] == ' ' && !mayJoin[s.lower[i+1]] {
			break
		}
		r, next, spaces := inner(text, i, keys[from:])
		if next == i {
			break
		}
		if r != 0 {
			keys = utf8.AppendRune(keys, unicode.ToLower(r))
		}
		i = next
		s.word += spaces
	}
	s.keys = keys
	key := keys[from:]
	if key[len(key)-1] == 'n' {
		if end, ok := s.scanNegation(key, start, i, capital); ok {
			return end
		}
	}
	switch n := fused(key); {
	case n > 0 && i-start == len(key):
		s.emit(key[:n], start, start+n, capital)
		key = key[n:]
		if string(key) == "nt" {
			key = s.key("n't")
		}
		s.emit(key, start+n, i, false)
		return i
	case i == len(text):
	case text[i] == '.' && !strings.HasPrefix(text[i:], "..") && isAbbreviation(key):
		s.keys = append(keys, '.')
		key = s.keys[from:]
		i++
	case text[i] == ':' && strings.HasPrefix(text[i:], "://"):
		i = addressEnd(text, i)
	}
	s.emit(key, start, i, capital)
	return i
}

// inner returns the character at text[i:] if it continues the word so far, with
// the position after it and the spaces passed; else next is i. A joint that
// stands for no character is 0.
func inner(text string, i int, word []byte) (r rune, next, spaces int) {
	r, next = char(text, i)
	switch r = straight(r); r {
	case '-':
		if alnumAt(text, next) {
			return r, next, 0
		}
	case '.':
		if alnumAt(text, next) && !startsUnspaced(text, i, next) && !endsInNote(word, text[next:]) {
			return r, next, 0
		}
	case ',':
		if after, _ := char(text, next); isDigit(after) && isDigit(rune(word[len(word)-1])) {
			return r, next, 0
		}
	case '\'':
		if alnumAt(text, next) && clitic(text, next) == "" {
			return r, next, 0
		}
	case '@':
		if end := i + len(subwordJoint); strings.HasPrefix(text[i:], subwordJoint) && alnumAt(text, end) {
			return 0, end, 1
		}
	case ' ':
		if end := i + len(hyphenJoint); strings.HasPrefix(text[i:], hyphenJoint) && alnumAt(text, end) {
			return '-', end, 2
		}
		if string(word) == "o" { // Moses writes O &apos;Reilly
			if r, end := char(text, next); straight(r) == '\'' && alnumAt(text, end) && clitic(text, end) == "" {
				return '\'', end, 1
			}
		}
	case softHyphen:
		return 0, next, 0
	default:
		if isAlnum(r) {
			return r, next, 0
		}
	}
	return 0, i, 0
}

// scanNegation reads "didn't" and "didn &apos;t" as "did" and "n't", given the
// word up to its n.
func (s *Scanner) scanNegation(key []byte, start, end int, capital bool) (int, bool) {
	r, next := char(s.text, end)
	spaced := r == ' '
	if spaced {
		r, next = char(s.text, next)
	}
	if straight(r) != '\'' || clitic(s.text, next) != "'t" || s.text[end-1]|0x20 != 'n' || end-start != len(key) {
		return 0, false
	}
	if len(key) > 1 {
		s.emit(key[:len(key)-1], start, end-1, capital)
	}
	if spaced {
		s.word++
	}
	s.emit(s.key("n't"), end-1, next+1, false)
	return next + 1, true
}

// scanMark reads the punctuation r, which spans start to end, and returns where
// its token ends.
func (s *Scanner) scanMark(start int, r rune, end int) int {
	from := len(s.keys)
	switch r = straight(r); r {
	case '\'', '"':
		if c := clitic(s.text, end); c != "" && r == '\'' {
			s.key(c)
			end += len(c) - 1
			break
		}
		s.marks = append(s.marks, len(s.tokens))
		s.keys = append(s.keys, byte(r))
	case '.', '-':
		s.keys = append(s.keys, byte(r))
		if rest := strings.TrimLeft(s.text[end:], string(r)); len(rest) < len(s.text)-end {
			end = len(s.text) - len(rest)
			s.keys = append(s.keys, byte(r))
			if r == '.' {
				s.keys = append(s.keys, '.')
			}
		}
	case '…':
		s.key("...")
	case '—', '–', '―':
		s.key("--")
	case '£', '€', '¥':
		s.key("$")
	case '[', '{':
		s.key("(")
	case ']', '}':
		s.key(")")
	default:
		s.keys = utf8.AppendRune(s.keys, r)
	}
	s.emit(s.keys[from:], start, end, false)
	s.tokens[len(s.tokens)-1].Square = r == '['
	return end
}

// key stores a token's key.
func (s *Scanner) key(text string) []byte {
	s.keys = append(s.keys, text...)
	return s.keys[len(s.keys)-len(text):]
}

// clitic returns the contraction whose letters stand at text[i:], if any.
func clitic(text string, i int) string {
	for _, c := range [...]string{"'s", "'t", "'re", "'ve", "'ll", "'d", "'m"} {
		end := i + len(c) - 1
		if end <= len(text) && text[i]|0x20 == c[1] && text[end-1]|0x20 == c[len(c)-1] && !alnumAt(text, end) {
			return c
		}
	}
	return ""
}

// fused returns the length of the first of two words written as one, or 0.
func fused(key []byte) int {
	switch {
	case !mayBeFused(key) || !fusedWords[string(key)]:
		return 0
	case bytes.HasSuffix(key, []byte("nt")):
		return len(key) - 2
	}
	return 3
}

// mayBeFused reports whether a word has the length and the ending of one of fusedWords.
func mayBeFused(key []byte) bool {
	n := len(key)
	return fusedEndings[key[n-1]%32]>>(key[max(n-2, 0)]%32)&1 != 0 && minFused <= n && n <= maxFused
}

const minFused, maxFused = len("dont"), len("shouldnt")

// fusedEndings has, for each last letter of a fused word, a bit for the letter before it.
var fusedEndings = func() (endings [32]uint32) {
	for word := range fusedWords {
		endings[word[len(word)-1]%32] |= 1 << (word[len(word)-2] % 32)
	}
	return endings
}()

// addressEnd returns where the web address that goes on at text[i:] ends.
func addressEnd(text string, i int) int {
	rest := text[i:]
	if n := strings.IndexFunc(rest, unicode.IsSpace); n >= 0 {
		rest = rest[:n]
	}
	return i + len(strings.TrimRight(rest, `.,;!?)]>"'”’`))
}

// isAbbreviation reports whether a full stop after a lower-case word belongs to it.
func isAbbreviation(word []byte) bool {
	if n := len(word); n == 1 || n > 2 && word[n-2] == '.' || string(word) == "ph.d" {
		return !isDigit(rune(word[n-1]))
	}
	return titles[string(word)] || abbreviations[string(word[bytes.LastIndexByte(word, '-')+1:])]
}
