package words

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// RunsOn reports whether a line breaks off in a sentence that the next line
// continues. A headline ends in no mark either, but the line after it has a capital.
func RunsOn(line, next string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimSpace(next))
	return line != "" && unicode.IsLower(first) && !EndsInStop(line)
}

// IsFullSentence reports whether a line is too long for a phrase, and ends as no title does.
func IsFullSentence(line string) bool {
	const longestPhrase = 7 // words
	return EndsInStop(line) && len(Fields(line)) > longestPhrase
}

// EndsInStop reports whether a line ends as a sentence does.
func EndsInStop(line string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(strings.TrimSuffix(line, "&quot;"), ` "'”’)]`))
	return strings.ContainsRune(".!?…", last)
}
