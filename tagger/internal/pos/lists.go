package pos

import (
	_ "embed"

	"tenserank/internal/wordlist"
)

// role sorts the function words that shape a sentence's clauses. The lists in data/lists.txt define each.
type role uint8

const (
	plain role = iota
	be
	have
	do
	reporting
	subordinator
	preposition
	that
	subject
	object
	minor
)

//go:embed data/lists.txt
var listsFile string

var (
	roles = byWord(map[string]role{
		"be": be, "have": have, "do": do, "reporting": reporting, "subordinator": subordinator,
		"preposition": preposition, "that": that, "subject": subject, "object": object, "minor": minor,
	})
	// irregular gives the ending that an irregular verb form counts as having.
	irregular = byWord(map[string]uint8{
		"past": pastOnly, "participle": participleOnly, "past-or-participle": endsED, "unchanging": unchanging,
	})
)

// byWord gives each word of the named lists its list's value.
func byWord[T any](values map[string]T) map[string]T {
	result, lists := map[string]T{}, wordlist.Sets(listsFile)
	for name, value := range values {
		for word := range lists[name] {
			result[word] = value
		}
	}
	return result
}

// Auxiliary reports whether a lower-case word is a form of be, have or do.
func Auxiliary(word string) bool { return be <= roles[word] && roles[word] <= do }

// Irregular reports whether a lower-case word can be an irregular past or participle.
func Irregular(word string) bool { return irregular[word] != 0 }
