package main

import (
	"slices"
	"strconv"
	"strings"

	"tenserank/corpus"
	"tenserank/internal/fileio"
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

func newExample(forms, tags []string, main int) example {
	e := make(example, len(forms))
	for i, form := range forms {
		e[i] = word{strings.ReplaceAll(form, " ", ""), pos.ParseTag(tags[i]), i == main, tags[i] == "HYPH" && form == "-"}
	}
	return e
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

// readTenses reads a treebank in which each line has a document, tokens, tags,
// the main tense, the tense sequence and the tense verbs' positions.
func readTenses(name string) ([]example, error) {
	lines, err := fileio.ReadLines(name)
	if err != nil {
		return nil, err
	}
	var examples []example
	for n, line := range lines {
		f := strings.Split(line, "\t")
		if len(f) != 6 {
			return nil, fileio.Errorf(name, n+1, "want 6 fields, found %d", len(f))
		}
		forms, tags, verbs, positions := strings.Fields(f[1]), strings.Fields(f[2]), strings.Fields(f[4]), strings.Fields(f[5])
		main := slices.IndexFunc(verbs, func(t string) bool { return strings.HasSuffix(t, "*") })
		if len(tags) != len(forms) || main >= len(positions) {
			return nil, fileio.Errorf(name, n+1, "want a tag for each token and a position for each tense")
		}
		if main >= 0 {
			if main, err = strconv.Atoi(positions[main]); err != nil {
				return nil, fileio.Errorf(name, n+1, "%w", err)
			}
		}
		examples = append(examples, newExample(forms, tags, main))
	}
	return examples, nil
}

func readDependencies(name string) ([]example, error) {
	sentences, err := fileio.Load(name, corpus.ReadSentences)
	var examples []example
	for _, s := range sentences {
		var forms, tags []string
		for _, t := range s.Tokens {
			forms, tags = append(forms, t.Form), append(tags, t.Tag)
		}
		examples = append(examples, newExample(forms, tags, mainAsInTrees(s.Tokens)))
	}
	return examples, err
}

// mainAsInTrees returns the verb that the rule for trees would take as the main
// one. It differs from the rule for dependencies in going on to the clauses that
// are coordinated with a root that has no tense.
func mainAsInTrees(tokens []corpus.Token) int {
	root := slices.IndexFunc(tokens, func(t corpus.Token) bool { return t.Head == 0 })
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
