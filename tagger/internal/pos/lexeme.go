package pos

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"tenserank/tense"
)

// lexeme is all that the stages need of a lower-case word. It fills four cache lines.
type lexeme struct {
	id       uint64 // a hash of the word
	afterTag tagRows
	word     uint32 // a shorter hash, or 0 if the word is rare
	context  uint32 // the same if it is frequent, else its usual tag and ending
	stem     uint32 // a hash that its inflections share
	suffix   uint32 // a hash of its last three bytes
	Entry
	role  role
	modal tense.Tense       // its tense as a modal
	shape uint8             // its ending, with one more value for modals
	rows  [SlotAfterTag]Row // prose's weights for the word and its suffix, by slot
}

// The values of Profile.Count from which templates tell a word from others: as the word in question, and as context.
const (
	minWordCount    = 4
	minContextCount = 8
)

// compile fills l for a word, given its index among the names or -1.
func (m *Model) compile(l *lexeme, word string, index int) {
	*l = lexeme{id: hashString(word), role: roles[word], modal: tense.Present}
	if index >= 0 {
		l.Entry = m.Entries[index]
	} else {
		l.Entry = m.Complete(word, Entry{})
	}
	l.shape = l.Ending
	if l.Profile.Top == MD {
		l.shape = 2 * hyphenated
	}
	if len(word) <= len("would") {
		l.modal = tense.Of(word, "MD")
	}
	l.suffix = uint32(hashString(suffix(word)) >> 16)
	l.context = pack(l.Profile.Top, l.Ending, l.Fixed[0])
	if l.Profile.Count >= minWordCount {
		l.word, l.stem = uint32(l.id>>32), uint32(hashString(stemOf(word))>>32)
	}
	if l.Profile.Count >= minContextCount {
		l.context = l.word
	}
	m.compileRows(l, word, index)
}

// compileRows adds up prose's weights for a word, its suffix and its first byte.
func (m *Model) compileRows(l *lexeme, word string, index int) {
	normal := normalize(word)
	l.rows = *m.sharedRows(suffix(normal))
	if normal == word {
		addWeights(l.rows[:], m.weightsAt(index))
	} else {
		// Its neighbours see the suffix of its normal form, but it sees its own.
		l.rows[SlotSelf] = m.sharedRows(suffix(word))[SlotSelf]
		rows := m.sharedRows(normal)
		for slot := range rows {
			l.rows[slot].add(&rows[slot])
		}
	}
	l.rows[SlotCapital] = l.rows[SlotSelf]
	l.rows[SlotSelf].add(&m.initial[0][word[0]])
	l.rows[SlotCapital].add(&m.initial[1][word[0]])
}

// tagAlone returns a tag that is no verb for a token that is tagged without its context.
func (l *lexeme) tagAlone() Tag {
	switch {
	case l.Fixed[0] >= Classes:
		return l.Fixed[0]
	case l.Profile.Top >= Classes:
		return l.Profile.Top
	}
	return SYM
}

// stemOf returns what the inflections of a word have in common: "hop" for hope, hoped and hopping.
func stemOf(word string) string {
	if form, ok := Irregular[word]; ok {
		word = form.Base
	} else {
		word = cutInflection(word)
	}
	word = strings.TrimRight(word, "eiy")
	if n := len(word); n > 3 && word[n-1] == word[n-2] {
		return word[:n-1]
	}
	return word
}

// cutInflection removes -ing, -ed or -s, unless less than a syllable would be left.
func cutInflection(word string) string {
	for _, ending := range [...]string{"ing", "ed", "s"} {
		rest, ok := strings.CutSuffix(word, ending)
		if ok && strings.ContainsAny(rest, "aeiouy") && !strings.HasSuffix(word, "ss") {
			return rest
		}
	}
	return word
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
	case !unicode.IsLetter(first) && (first > utf8.RuneSelf || len(word) == 1 && !unicode.IsDigit(first)):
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

const maxSuffix = 3

func suffix(word string) string { return word[max(len(word)-maxSuffix, 0):] }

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
	switch form := Irregular[word]; {
	case form.Base == word && form.Past:
		return unchanging
	case form.Base == word: // come, run
	case form.Past && form.Participle:
		return endsED
	case form.Past:
		return pastOnly
	case form.Participle:
		return participleOnly
	case len(word) < 4:
	case strings.HasSuffix(word, "ed"):
		return endsED
	case strings.HasSuffix(word, "ing") && cutInflection(word) != word:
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
	stem := cutInflection(word)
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
