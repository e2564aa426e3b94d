package verb

import (
	"embed"
	"iter"
	"strings"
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
func dataLines(name string) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		for line := range strings.Lines(dataFile(name)) {
			line, _, _ = strings.Cut(line, "#")
			if words := strings.Fields(line); len(words) > 0 && !yield(words) {
				return
			}
		}
	}
}

// dataSet returns all words of a built-in file.
func dataSet(name string) map[string]bool {
	set := map[string]bool{}
	for words := range dataLines(name) {
		for _, word := range words {
			set[word] = true
		}
	}
	return set
}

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
