package verb

import (
	"embed"
	"iter"

	"tenserank/internal/wordlist"
)

//go:embed data
var dataFiles embed.FS

func dataFile(name string) string {
	text, err := dataFiles.ReadFile("data/" + name)
	if err != nil {
		panic(err) // the names are constants
	}
	return string(text)
}

// dataLines yields the words of each line of a built-in file, less comments.
func dataLines(name string) iter.Seq[[]string] { return wordlist.Lines(dataFile(name)) }

// The classes of English words. data/en-classes.txt describes them.
var (
	classes = wordlist.Sets(dataFile("en-classes.txt"))

	activeParticiple   = classes["active-participle"]
	bearing            = classes["bearing"]
	dayName            = classes["day-name"]
	degree             = classes["degree"]
	demanding          = classes["demanding"]
	feeling            = classes["feeling"]
	floating           = classes["floating"]
	idiomEnd           = classes["idiom-end"]
	inverter           = classes["inverter"]
	linking            = classes["linking"]
	midAdverb          = classes["mid-adverb"]
	namingParticiple   = classes["naming-participle"]
	nominative         = classes["nominative"]
	objectless         = classes["objectless"]
	particleWord       = classes["particle"]
	partitive          = classes["partitive"]
	pluralWord         = classes["plural"]
	reporting          = classes["reporting"]
	singularWord       = classes["singular"]
	stative            = classes["stative"]
	subordinator       = classes["subordinator"]
	takesIng           = classes["takes-ing"]
	takesInfinitive    = classes["takes-infinitive"]
	perfectAdverb      = classes["perfect-adverb"]
	predicative        = classes["predicative"]
	ingModifier        = classes["ing-modifier"]
	singularDeterminer = classes["singular-determiner"]
	takesClause        = classes["takes-clause"]
	timeDeterminer     = classes["time-determiner"]
	timeNoun           = classes["time-noun"]
)

// contractions gives the usual full form of each contracted verb.
var contractions = func() map[string]string {
	full := map[string]string{}
	for words := range dataLines("en-contractions.txt") {
		full[words[0]] = words[1]
	}
	return full
}()

// endings answers a question about a word by its longest listed ending.
type endings map[string]bool

// dataEndings reads lines of "yes" or "no" followed by endings. An ending that
// begins with ^ is a whole word.
func dataEndings(name string) endings {
	e := endings{}
	for words := range dataLines(name) {
		for _, ending := range words[1:] {
			e[ending] = words[0] == "yes"
		}
	}
	return e
}

// match returns the answer for the longest listed ending of the word.
func (e endings) match(word string) (answer, listed bool) {
	const longest = 32
	word = "^" + word[max(0, len(word)-longest):]
	for i := range word {
		if answer, listed = e[word[i:]]; listed {
			break
		}
	}
	return answer, listed
}
