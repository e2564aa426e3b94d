// Package tagset maps the tags of English taggers to the Penn Treebank's.
package tagset

import (
	_ "embed"
	"sync"

	"tenserank/internal/wordlist"
)

//go:embed tags.txt
var tagsText string

var penn = sync.OnceValue(func() map[string]string {
	table := map[string]string{}
	for tags := range wordlist.Lines(tagsText) {
		for _, tag := range tags {
			table[tag] = tags[0]
		}
	}
	return table
})

// Penn returns the Penn Treebank's name for a tag, or the tag itself if it has no other.
func Penn(tag string) string {
	if name, ok := penn()[tag]; ok {
		return name
	}
	return tag
}

// OfWord reports whether tag is a known tag of words, as against punctuation.
func OfWord(tag string) bool {
	name, ok := penn()[tag]
	return ok && name != "."
}
