package german

import (
	_ "embed"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"tenserank/internal/fileio"
)

// Class is a set of properties that the lexicon gives a word.
type Class uint32

// The properties. docs/german.md says what each does.
const (
	// The times that an adverbial can refer to.
	Past Class = 1 << iota
	Present
	Future

	Deictic    // fixed by the time of speech
	Limitative // a period that began in the past and still holds
	Recent     // looks back from the present, and names no time
	Lately     // a period that ends at the present
	Frequency  // quantifies over times
	Ambiguous  // one time or a habit: montags
	Duration   // a length of time
	particle   // has a translation and no effect on tense
	unit       // a noun that measures time
	event      // a noun that is a time only after an open preposition
	open       // a preposition that leaves one end of the period open
	ago        // a preposition that counts back from the present
	hence      // a preposition that counts on from the present
	definite
	amount // a determiner or adjective that counts: einige

	Stative
	Immune       // its adverbial may date its object instead
	Performative // saying it does it
	Punctual     // has no duration
	Scheduled    // its date is one that has been set
	Reporting    // introduces speech
	seinPerfect  // forms its perfect with sein

	// AnyTime is the orientation that rules nothing out.
	AnyTime = Past | Present | Future
)

// Has reports whether c has any of the properties.
func (c Class) Has(properties Class) bool { return c&properties != 0 }

type kind uint8

const (
	verbs kind = iota
	adverbs
	nouns
	adjectives
	determiners
	prepositions
	kinds
)

var kindNames = [kinds]string{"verb", "adverb", "noun", "adjective", "determiner", "preposition"}

// kindProperties lists what an entry of each kind may say. A name that ends in "=" takes a value.
var kindProperties = [kinds]string{
	verbs:        "dynamic stative immune performative punctual scheduled reporting sein",
	adverbs:      times + "limitative recent lately frequency ambiguous duration particle days= cycle= en=",
	nouns:        times + "unit event days= cycle= part=",
	adjectives:   times + "duration amount cycle=",
	determiners:  times + "specific amount quantifier ambiguous",
	prepositions: times + "locating duration open limitative ago hence quantifier",
}

const times = "past present future deictic "

var propertyClasses = map[string]Class{
	"past": Past, "present": Present, "future": Future, "deictic": Deictic,
	"limitative": Limitative, "recent": Recent, "lately": Lately, "duration": Duration, "particle": particle,
	"frequency": Frequency, "quantifier": Frequency, "ambiguous": Ambiguous,
	"unit": unit, "event": event, "open": open, "ago": ago, "hence": hence, "specific": definite, "amount": amount,
	"stative": Stative, "immune": Immune, "performative": Performative, "punctual": Punctual,
	"scheduled": Scheduled, "reporting": Reporting, "sein": seinPerfect,
}

type entry struct {
	class   Class
	days    granularity
	cycle   float64 // the days within which it occurs once: 7 for Montag
	part    float64 // the share of another period that it names: 0.5 for Hälfte
	english string
}

// Lexicon holds the words that bear on tense. It does not change once made.
type Lexicon struct {
	entries [kinds]map[string]entry // by folded word; the words of a phrase are joined by "_"
	phrases map[string][][]string   // the adverbs of several words, by their first
}

// lexiconVersion is the version of the file format.
const lexiconVersion = "1"

const sampleEntry = `"verb ähneln stative"`

var (
	//go:embed lexicon/adverbs.txt
	adverbsFile string
	//go:embed lexicon/phrases.txt
	phrasesFile string
	//go:embed lexicon/verbs.txt
	verbsFile string
)

// Builtin returns the lexicon that comes with the package.
var Builtin = sync.OnceValue(func() *Lexicon {
	lex, err := new(Lexicon).With(strings.NewReader(adverbsFile+phrasesFile+verbsFile), "built-in lexicon")
	if err != nil {
		panic(err) // the tests read the same files
	}
	return lex
})

// With returns the lexicon extended by a file, whose entries replace those of
// the same kind and word. The name is for messages.
func (lex *Lexicon) With(src io.Reader, name string) (*Lexicon, error) {
	lines, err := fileio.NewReader(src, name)
	if err != nil {
		return nil, err
	}
	defer lines.Close()
	next := &Lexicon{phrases: map[string][][]string{}}
	for k, entries := range lex.entries {
		next.entries[k] = map[string]entry{}
		maps.Copy(next.entries[k], entries)
	}
	for lines.Scan() {
		text, _, _ := strings.Cut(lines.Text(), "#")
		// A spreadsheet puts quotation marks round a cell with a comma.
		if fields := strings.Fields(strings.ReplaceAll(text, `"`, " ")); len(fields) > 0 {
			if err := next.add(fields); err != nil {
				return nil, lines.Errorf("%w", err)
			}
		}
	}
	if err := lines.Err(); err != nil {
		return nil, err
	}
	if lines.Line() == 0 {
		return nil, fileio.Errorf(name, 0, "the lexicon is empty; want lines such as %s", sampleEntry)
	}
	for _, word := range slices.Sorted(maps.Keys(next.entries[adverbs])) {
		if words := strings.Split(word, "_"); len(words) > 1 {
			next.phrases[words[0]] = append(next.phrases[words[0]], words)
		}
	}
	return next, nil
}

// add reads the fields of one line: a kind, words joined by commas, properties.
func (lex *Lexicon) add(fields []string) error {
	if fields[0] == "version" {
		if len(fields) != 2 || fields[1] != lexiconVersion {
			return fmt.Errorf("this release reads lexicons of version %s only", lexiconVersion)
		}
		return nil
	}
	k := slices.Index(kindNames[:], strings.ToLower(fields[0]))
	if k < 0 {
		return fmt.Errorf("%q is no kind of entry; want one of %s, then a word and its properties",
			fileio.Clip(fields[0]), strings.Join(kindNames[:], ", "))
	}
	if len(fields) < 3 {
		return errors.New("want a kind, a word and its properties, as in " + sampleEntry)
	}
	e, err := parseEntry(kind(k), fields[2:])
	if err != nil {
		return err
	}
	for word := range strings.SplitSeq(fields[1], ",") {
		if strings.Trim(word, "-_") == "" {
			return fmt.Errorf("%q has an empty word; join words by commas, without spaces", fileio.Clip(fields[1]))
		}
		if strings.Count(word, "_") >= maxPhrase {
			return fmt.Errorf("%q is too long; a phrase has at most %d words", fileio.Clip(word), maxPhrase)
		}
		lex.entries[k][fold(word)] = e
	}
	return nil
}

func parseEntry(k kind, fields []string) (e entry, err error) {
	allowed := strings.Fields(kindProperties[k])
	for _, field := range fields {
		name, value, hasValue := strings.Cut(field, "=")
		name = strings.ToLower(name)
		if hasValue {
			name += "="
		}
		if !slices.Contains(allowed, name) {
			return e, fmt.Errorf("%q is no property of this kind of word; want any of %s",
				fileio.Clip(field), strings.Join(allowed, ", "))
		}
		e.class |= propertyClasses[name]
		switch name {
		case "days=":
			e.days, err = parseDays(value)
		case "cycle=":
			e.cycle, err = parseNumber(value)
		case "part=":
			e.part, err = parseNumber(value)
		case "en=":
			e.english = strings.ReplaceAll(value, "_", " ")
		}
		if err != nil {
			return e, fmt.Errorf("%q: %w", fileio.Clip(field), err)
		}
	}
	return e, nil
}

func parseDays(text string) (g granularity, err error) {
	least, most, isRange := strings.Cut(text, "-")
	if !isRange {
		most = least
	}
	g.min, err = parseNumber(least)
	if err != nil {
		return g, err
	}
	g.max, err = parseNumber(most)
	if err == nil && g.max < g.min {
		err = errors.New("want the shorter time first")
	}
	return g, err
}

func parseNumber(text string) (float64, error) {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || !(x > 0) || math.IsInf(x, 0) {
		return 0, errors.New("want a number above 0, such as 7 or 0.5")
	}
	return x, nil
}

// The longest phrase in words, and the longest "-ending" in bytes.
const maxPhrase, maxEnding = 6, 24

// find returns the entry of a folded word, or else of its longest listed ending.
func (lex *Lexicon) find(k kind, word string) (entry, bool) {
	if e, ok := lex.entries[k][word]; ok {
		return e, true
	}
	key := [1 + maxEnding]byte{'-'}
	for i := max(0, len(word)-maxEnding); i < len(word); i++ {
		n := copy(key[1:], word[i:])
		if e, ok := lex.entries[k][string(key[:1+n])]; ok {
			return e, true
		}
	}
	return entry{}, false
}

// findDeclined is find for a word that may have a case ending, in its lemma too:
// treebanks give "nächste" the lemmas nah, nächst and nächster.
func (lex *Lexicon) findDeclined(k kind, w *word) (entry, bool) {
	for _, text := range [...]string{w.form, w.lemma} {
		for _, ending := range [...]string{"", "e", "en", "n", "es", "s", "er", "em"} {
			if stem, ok := strings.CutSuffix(text, ending); ok {
				if e, ok := lex.find(k, stem); ok {
					return e, true
				}
			}
		}
	}
	return entry{}, false
}
