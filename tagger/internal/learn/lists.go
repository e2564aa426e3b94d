package main

import (
	_ "embed"
	"maps"
	"slices"

	"tenserank/internal/wordlist"
)

//go:embed data/lists.txt
var listsFile string

var lists = wordlist.Sets(listsFile)

// sortedLists holds the same lists in an order, to draw from.
var sortedLists = func() map[string][]string {
	sorted := map[string][]string{}
	for name, set := range lists {
		sorted[name] = slices.Sorted(maps.Keys(set))
	}
	return sorted
}()
