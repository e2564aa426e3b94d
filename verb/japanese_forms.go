package verb

import (
	"errors"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// conjugation is a Japanese conjugation class.
type conjugation uint8

const (
	godan     conjugation = iota
	godanIku              // 行く: itta
	godanTou              // 問う: touta
	godanAru              // ある: nai
	honorific             // くださる: kudasaimasu
	ichidan
	suru
	suruAisu  // 愛する: aisanai, aiseru
	suruTassu // 達する: tasserareru
	zuru      // 論ずる: ronjinai
	kuru
	adjective
	copula
)

var conjugationNames = map[string]conjugation{"godan": godan, "iku": godanIku, "tou": godanTou, "aru": godanAru,
	"honorific": honorific, "ichidan": ichidan, "suru": suru, "aisuru": suruAisu, "tassuru": suruTassu, "zuru": zuru, "kuru": kuru}

var japaneseClasses = sync.OnceValue(func() map[string]conjugation {
	classes := map[string]conjugation{}
	for words := range dataLines("ja-classes.txt") {
		for _, ending := range words[1:] {
			classes[ending] = conjugationNames[words[0]]
		}
	}
	return classes
})

// predicate is a Japanese verb or adjective in its dictionary form, with a
// hyphen between its elements. It may be spelt with kanji or without.
type predicate struct {
	text  string
	class conjugation
}

// The rows of the kana table for the consonants that a verb can end in.
const (
	rowU = "うくぐすつぬぶむる"
	rowA = "わかがさたなばまら"
	rowI = "いきぎしちにびみり"
	rowE = "えけげせてねべめれ"
)

// parseJapanese reads an entry such as "泳ぐ およぐ", "かえる (godan)" or "泳ぐ". The
// reading's text is empty if the entry has kanji and no reading.
func parseJapanese(entry string) (written, reading predicate, err error) {
	fields := strings.Fields(entry)
	class, stated := godan, false
	if n := len(fields) - 1; n > 0 && (fields[n] == "(godan)" || fields[n] == "(ichidan)") {
		class, stated, fields = conjugationNames[strings.Trim(fields[n], "()")], true, fields[:n]
	}
	if len(fields) == 0 || len(fields) > 2 || utf8.RuneCountInString(fields[0]) < 2 || !strings.Contains(rowU, lastRune(fields[0])) ||
		class == ichidan && lastRune(fields[0]) != "る" {
		return written, reading, errors.New(`want a verb's dictionary form and then its reading, such as "泳ぐ およぐ"`)
	}
	if !stated {
		class = classOf(fields[0])
	}
	written, reading = predicate{fields[0], class}, predicate{fields[len(fields)-1], class}
	kana := !strings.ContainsFunc(reading.text, func(r rune) bool { return !unicode.In(r, unicode.Hiragana, unicode.Katakana) && r != 'ー' })
	switch {
	case len(fields) == 1 && !kana:
		reading.text = ""
	case !kana || lastRune(reading.text) != lastRune(written.text) || utf8.RuneCountInString(reading.text) < 2:
		return written, reading, errors.New("want the reading in kana, with the verb's own ending")
	}
	return written, reading, nil
}

func lastRune(s string) string {
	_, size := utf8.DecodeLastRuneInString(s)
	return s[len(s)-size:]
}

// classOf finds a verb's class by its longest listed ending. Otherwise a verb is
// ichidan if it ends in -iru or -eru with that vowel written in kana.
func classOf(verb string) conjugation {
	whole := "^" + verb
	for i := range whole {
		if class, ok := japaneseClasses()[whole[i:]]; ok {
			return class
		}
	}
	if stem, ok := strings.CutSuffix(verb, "る"); ok && strings.Contains(rowI+rowE+"じぢひぴぜでへぺ", lastRune(stem)) {
		return ichidan
	}
	return godan
}

// cut returns the text without its last n characters.
func (p predicate) cut(n int) string {
	text := p.text
	for range n {
		text = strings.TrimSuffix(text, lastRune(text))
	}
	return text
}

// inRow returns a godan verb with its last kana moved to another row.
func (p predicate) inRow(row string) string {
	i := max(0, strings.Index(rowU, lastRune(p.text)))
	return p.cut(1) + row[i:i+len("あ")]
}

// kuruStem returns 来, which hides its vowel, or else the given kana.
func (p predicate) kuruStem(kana string) string {
	if strings.HasSuffix(p.text, "くる") {
		return p.cut(2) + kana
	}
	return p.cut(1)
}

// stem returns a verb's continuative form, which takes -masu and further verbs.
func (p predicate) stem() string {
	switch p.class {
	case ichidan:
		return p.cut(1)
	case suru, suruAisu, suruTassu:
		return p.cut(2) + "し"
	case zuru:
		return p.cut(2) + "じ"
	case kuru:
		return p.kuruStem("き")
	}
	return p.inRow(rowI)
}

// withT returns the form in -te or -ta, given that ending and its voiced twin.
func (p predicate) withT(plain, voiced string) string {
	switch last := lastRune(p.text); {
	case p.class == adjective && plain == "て":
		return p.adjectiveStem() + "く-て"
	case p.class == adjective:
		return p.adjectiveStem() + "かっ-た"
	case p.class == copula:
		return p.text + "っ-" + plain
	case p.class >= ichidan || last == "す":
		return p.stem() + "-" + plain
	case p.class == godanTou:
		return p.text + "-" + plain
	case last == "く" && p.class != godanIku:
		return p.cut(1) + "い-" + plain
	case last == "ぐ":
		return p.cut(1) + "い-" + voiced
	case strings.Contains("ぬぶむ", last):
		return p.cut(1) + "ん-" + voiced
	}
	return p.cut(1) + "っ-" + plain
}

func (p predicate) te() string { return p.withT("て", "で") }

func (p predicate) adjectiveStem() string {
	if strings.HasSuffix(p.text, "-いい") {
		return p.cut(2) + "よ"
	}
	return p.cut(1)
}

func (p predicate) negative() predicate {
	var stem string
	switch p.class {
	case godanAru:
		if stem = p.cut(2); strings.HasSuffix(stem, "で") {
			return predicate{stem + "-は-ない", adjective}
		}
		return predicate{stem + "ない", adjective}
	case ichidan, suru, suruTassu, zuru:
		stem = p.stem()
	case suruAisu:
		stem = p.cut(2) + "さ"
	case kuru:
		stem = p.kuruStem("こ")
	case adjective:
		stem = p.adjectiveStem() + "く"
	case copula:
		stem = p.cut(1) + "で-は"
	default:
		stem = p.inRow(rowA)
	}
	return predicate{stem + "-ない", adjective}
}

func (p predicate) passive() predicate {
	switch p.class {
	case ichidan, zuru:
		return predicate{p.stem() + "-られる", ichidan}
	case suru, suruAisu:
		return predicate{p.cut(2) + "さ-れる", ichidan}
	case suruTassu:
		return predicate{p.cut(2) + "せ-られる", ichidan}
	case kuru:
		return predicate{p.kuruStem("こ") + "-られる", ichidan}
	}
	return predicate{p.inRow(rowA) + "-れる", ichidan}
}

func (p predicate) potential() predicate {
	switch p.class {
	case ichidan, zuru, kuru, suruTassu:
		return p.passive()
	case suru:
		return predicate{p.cut(2) + "できる", ichidan}
	case suruAisu:
		return predicate{p.cut(2) + "せる", ichidan}
	}
	return predicate{p.inRow(rowE) + "る", ichidan}
}

// capped ends the predicate with its negation and tense, in that order.
func (p predicate) capped(negated, past, polite bool) string {
	if polite && p.class < adjective {
		stem := p.stem()
		if p.class == honorific {
			stem = p.cut(1) + "い"
		} else if copular, ok := strings.CutSuffix(p.text, "である"); ok && negated {
			stem = copular + "で-は-あり"
		}
		return stem + pick(negated, pick(past, "-ませ-ん-でし-た", "-ませ-ん"), pick(past, "-まし-た", "-ます"))
	}
	if polite && p.class == copula && !negated {
		return p.cut(1) + pick(past, "でし-た", "です")
	}
	if negated {
		p = p.negative()
	}
	if past {
		p.text = p.withT("た", "だ")
	}
	return p.text + pick(polite, "-です", "")
}

func pick(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
