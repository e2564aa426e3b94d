package main

import (
	"slices"
	"strings"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/mainverb"
	"tenserank/tagger/internal/pos"
)

// example is a sentence with its answers.
type example []word

type word struct {
	form  string
	tag   pos.Tag
	main  bool
	joins bool // it is a hyphen inside a compound
}

// main returns the position of the main verb, or -1.
func (e example) main() int { return slices.IndexFunc(e, func(w word) bool { return w.main }) }

// text returns the sentence with its compounds whole or split at the hyphens.
func (e example) text(whole bool) string {
	var b strings.Builder
	for _, w := range e {
		if w.joins && whole {
			w.form = "@-@"
		}
		b.WriteString(w.form)
		b.WriteByte(' ')
	}
	return b.String()
}

// readTreebank reads a file of trees or dependencies.
func readTreebank(name string) ([]example, error) {
	sentences, err := fileio.Load(name, corpus.ReadSentences)
	examples := make([]example, len(sentences))
	for n, s := range sentences {
		main := mainAsInTrees(s.Tokens)
		if s.Tree != nil {
			main = mainverb.OfTree(s.Tree, func(i int) bool { return pos.ParseTag(s.Tokens[i].Tag).Finite() })
		}
		for i, t := range s.Tokens {
			form := strings.ReplaceAll(t.Form, " ", "")
			examples[n] = append(examples[n], word{form, pos.ParseTag(t.Tag), i == main, t.Tag == "HYPH" && form == "-"})
		}
	}
	return examples, err
}

// mainAsInTrees returns the verb that the rule for trees would take as the main
// one. It differs from the rule for dependencies in going on to the clauses that
// are coordinated with a root that has no tense.
func mainAsInTrees(tokens []corpus.Token) int {
	root := mainverb.Root(tokens)
	for head, h := range tokens {
		if head != root && (h.Head != root+1 || h.Rel != "conj" && h.Rel != "parataxis") {
			continue
		}
		for i, t := range tokens {
			helps := t.Head == head+1 && (strings.HasPrefix(t.Rel, "aux") || t.Rel == "cop")
			if (i == head || helps) && pos.ParseTag(t.Tag).Finite() {
				return i
			}
		}
	}
	return -1
}
