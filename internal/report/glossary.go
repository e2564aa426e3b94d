package report

import (
	_ "embed"
	"slices"
	"strings"
)

//go:embed glossary.txt
var glossaryText string

// meaning explains a feature in plain words.
type meaning struct{ Name, Short, Long string }

// glossary returns the meanings of the features that the sentences show.
func glossary(sentences []Sentence) []meaning {
	used := map[string]bool{}
	for _, s := range sentences {
		for _, f := range s.Features {
			used[f.Name] = used[f.Name] || f.counts()
		}
	}
	var meanings []meaning
	for line := range strings.Lines(glossaryText) {
		if fields := strings.Split(strings.TrimSpace(line), " | "); used[fields[0]] && len(fields) == 3 {
			meanings = append(meanings, meaning{fields[0], fields[1], fields[2]})
		}
	}
	return meanings
}

// explain returns a feature's meaning, which is empty if the glossary lacks it.
func (v *view) explain(name string) meaning {
	if i := slices.IndexFunc(v.Glossary, func(m meaning) bool { return m.Name == name }); i >= 0 {
		return v.Glossary[i]
	}
	return meaning{}
}
