// Package wordlist reads the built-in word lists. In their files, spaces part
// the words of a line and # begins a comment.
package wordlist

import (
	"iter"
	"strings"
)

// Lines yields the words of each line that has any.
func Lines(text string) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		for line := range strings.Lines(text) {
			line, _, _ = strings.Cut(line, "#")
			if words := strings.Fields(line); len(words) > 0 && !yield(words) {
				return
			}
		}
	}
}

// Set is a set of words.
type Set map[string]bool

// Sets reads lines that each hold the name of a set and some of its members.
func Sets(text string) map[string]Set {
	sets := map[string]Set{}
	for words := range Lines(text) {
		name := words[0]
		if sets[name] == nil {
			sets[name] = Set{}
		}
		for _, word := range words[1:] {
			sets[name][word] = true
		}
	}
	return sets
}

// HasEnding reports whether a word ends in any of the endings.
func HasEnding(word string, endings ...string) bool {
	for _, ending := range endings {
		if strings.HasSuffix(word, ending) {
			return true
		}
	}
	return false
}
