package pos

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"tenserank/tense"
)

// lexeme is all that the three stages need of a lower-case word.
type lexeme struct {
	Entry
	word    uint32 // a hash of it
	suffix  uint32 // of its last three bytes
	ending  uint8  // its inflection, and whether it has a hyphen
	family  uint8  // what its other inflections say about it
	role    role
	modal   tense.Tense // its tense as a modal
	afterAt [Tags]uint8 // for each tag before it, an index into after plus 1

	// prose's weights, by where the word stands from the one being tagged
	self                       [2]row // without and with a capital
	left, left2, right, right2 row
	after                      []row
}

// compile fills l with what the model knows of a word.
func (m *Model) compile(l *lexeme, word string) *lexeme {
	*l = lexeme{Entry: m.entry(word), word: hash(word), suffix: hash(suffix(word)), role: roleOf(word), modal: tense.Of(word, "MD")}
	head := word[strings.LastIndexByte(word[:len(word)-1], '-')+1:]
	l.ending = endingOf(head)
	l.family = m.family(head)
	if l.Profile.Count == 0 {
		l.Capital = head == word && l.ending != endsED && l.ending != endsING && l.ending != endsLY && l.family == 0
	}
	if head != word {
		l.ending |= hyphenated
	}
	switch first, _ := utf8.DecodeRuneInString(word); {
	case l.Profile.Count > 0 || l.Fixed[0] != None:
	case first > utf8.RuneSelf && unicode.IsLetter(first):
		l.Fixed, l.Sure = [2]Tag{NNP, NNP}, true
	case first > utf8.RuneSelf:
		l.Fixed, l.Sure = [2]Tag{SYM, SYM}, true
	case strings.ContainsFunc(head, func(r rune) bool { return (r < 'a' || r > 'z') && r != '\'' }) && l.family == 0:
		l.Sure = true
	}
	m.compileRows(l, word)
	return l
}

// compileRows adds up prose's weights for each place that a word can stand in.
func (m *Model) compileRows(l *lexeme, word string) {
	rows := [...]*row{SlotSelf: &l.self[0], SlotLeft: &l.left, SlotLeft2: &l.left2, SlotRight: &l.right, SlotRight2: &l.right2}
	normal := normalize(word)
	for _, w := range m.weightsOf(normal) {
		if w.Slot < SlotAfterTag {
			rows[w.Slot][w.Tag] += w.Value
			continue
		}
		at := &l.afterAt[w.Slot-SlotAfterTag]
		if *at == 0 {
			l.after = append(l.after, row{})
			*at = uint8(len(l.after))
		}
		l.after[*at-1][w.Tag] += w.Value
	}
	for _, w := range m.weightsOf(SuffixName + suffix(normal)) {
		if w.Slot != SlotSelf {
			rows[w.Slot][w.Tag] += w.Value
		}
	}
	l.self[0].add(m.weightsOf(SuffixName + suffix(word)))
	l.self[1] = l.self[0]
	l.self[0].add(m.weightsOf(PrefixName + word[:1]))
	l.self[1].add(m.weightsOf(PrefixName + strings.ToUpper(word[:1])))
}

// add adds those of the weights that are for the word being tagged.
func (r *row) add(weights []Weight) {
	for _, w := range weights {
		if w.Slot == SlotSelf {
			r[w.Tag] += w.Value
		}
	}
}

// normalize returns the name under which prose knows a lower-case word.
func normalize(word string) string {
	switch {
	case word[0] != '-' && strings.Contains(word, "-"):
		return "!HYPHEN"
	case len(word) == 4 && strings.Trim(word, "0123456789") == "":
		return "!YEAR"
	case '0' <= word[0] && word[0] <= '9':
		return "!DIGITS"
	}
	return word
}

func suffix(word string) string { return word[max(len(word)-3, 0):] }

// hash is FNV-1a.
func hash(s string) uint32 {
	h := uint32(2166136261)
	for i := range len(s) {
		h = (h ^ uint32(s[i])) * 16777619
	}
	return h
}

// Values of lexeme.ending.
const (
	endsS = 1 + iota
	endsED
	endsING
	endsLY
	hyphenated = 8
)

func endingOf(word string) uint8 {
	switch {
	case len(word) < 4:
	case strings.HasSuffix(word, "ed"):
		return endsED
	case strings.HasSuffix(word, "ing"):
		return endsING
	case strings.HasSuffix(word, "ly"):
		return endsLY
	case strings.HasSuffix(word, "s") && !strings.HasSuffix(word, "ss"):
		return endsS
	}
	return 0
}

// family says how much of a verb a word is, by its regular inflections: 0 if
// they are not met in news, and more as they outnumber the plain form.
func (m *Model) family(word string) uint8 {
	stem := word
	switch endingOf(word) {
	case endsS:
		stem = word[:len(word)-1]
	case endsED:
		stem = word[:len(word)-2]
	case endsING:
		stem = word[:len(word)-3]
	}
	if len(stem) < 3 {
		return 0
	}
	stem = strings.TrimSuffix(stem, "e")
	last := stem[len(stem)-1:]
	if last == "y" || last == "i" {
		stem, last = stem[:len(stem)-1], ""
	}
	var inflected, plain uint8
	endings := [...]string{"ed", "ing", last + "ed", last + "ing", "", "e"}
	if last == "" {
		endings = [...]string{"ied", "ying", "yed", "ying", "y", "ie"}
	}
	for i, ending := range endings {
		if count := m.entry(stem + ending).Profile.Count; i < 4 {
			inflected = max(inflected, count)
		} else {
			plain = max(plain, count)
		}
	}
	if inflected == 0 {
		return 0
	}
	return uint8(min(max(int(inflected)-int(plain)+5, 1), 6))
}
