package pos

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"tenserank/tense"
)

// lexeme is all that the three stages need of a lower-case word.
type lexeme struct {
	id uint64 // a hash of it
	Entry
	role   role
	modal  tense.Tense // its tense as a modal
	word   uint32      // a shorter hash
	suffix uint32      // a hash of its last three bytes

	// Its rows of prose's weights, by where it stands from the word being tagged.
	self, left, right [2]uint32 // as a word and as a suffix
	left2, right2     uint32
	after             slots // itself after each tag
	initial           byte
}

// compile fills l from a word's entry.
func (m *Model) compile(l *lexeme, word string, e Entry) {
	normal := normalize(word)
	id, own, near := hashString(word), m.slotsOf(normal), m.slotsOf(SuffixName+suffix(normal))
	ending := near
	if normal != word {
		ending = m.slotsOf(SuffixName + suffix(word))
	}
	*l = lexeme{
		id: id, Entry: e, role: roles[word], modal: tense.Present,
		word: uint32(id >> 32), suffix: uint32(hashString(suffix(word)) >> 16),
		self:  [2]uint32{own.row(SlotSelf), ending.row(SlotSelf)},
		left:  [2]uint32{own.row(SlotLeft), near.row(SlotLeft)},
		right: [2]uint32{own.row(SlotRight), near.row(SlotRight)},
		left2: own.row(SlotLeft2), right2: own.row(SlotRight2), after: own, initial: word[0],
	}
	if len(word) <= len("would") {
		l.modal = tense.Of(word, "MD")
	}
}

// Complete returns a word's entry with what can be told from its spelling.
func (m *Model) Complete(word string, e Entry) Entry {
	head := word[strings.LastIndexByte(word[:len(word)-1], '-')+1:]
	e.Ending, e.Family = endingOf(head), m.family(head)
	if e.Profile.Count == 0 {
		e.Capital = head == word && e.Ending <= endsS && e.Family == 0
	}
	if head != word {
		e.Ending |= hyphenated
	}
	switch first, _ := utf8.DecodeRuneInString(word); {
	case e.Profile.Count > 0 || e.Fixed[0] != None:
	case first > unicode.MaxLatin1 && unicode.IsLetter(first):
		e.Fixed, e.Sure = [2]Tag{NNP, NNP}, true
	case first > utf8.RuneSelf && !unicode.IsLetter(first):
		e.Fixed, e.Sure = [2]Tag{SYM, SYM}, true
	case strings.ContainsFunc(head, func(r rune) bool { return (r < 'a' || r > 'z') && r != '\'' }) && e.Family == 0:
		e.Sure = true
	}
	return e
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

// Values of Entry.Ending.
const (
	endsS = 1 + iota
	endsED
	endsING
	endsLY
	pastOnly
	participleOnly
	unchanging // the base form, the past and the participle are alike
	hyphenated = 8
)

func endingOf(word string) uint8 {
	if ending, ok := irregular[word]; ok {
		return ending
	}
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
	for _, ending := range [...]string{"ing", "ed", "s"} {
		if rest, ok := strings.CutSuffix(word, ending); ok && !strings.HasSuffix(word, "ss") {
			stem = rest
		}
	}
	if len(stem) < 3 || stem[0] >= utf8.RuneSelf {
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
		switch at := m.find(hashString(stem + ending)); {
		case at < 0:
		case i < 4:
			inflected = max(inflected, m.Entries[at].Profile.Count)
		default:
			plain = max(plain, m.Entries[at].Profile.Count)
		}
	}
	if inflected == 0 {
		return 0
	}
	return uint8(min(max(int(inflected)-int(plain)+5, 1), 6))
}
