package german

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"tenserank/corpus"
	"tenserank/internal/wordlist"
)

//go:embed grammar/labels.txt
var labelsFile string

// relations gives the UD relation of each known label. That of a UD label is itself.
var relations = sync.OnceValue(func() map[string]string {
	table := map[string]string{}
	for labels := range wordlist.Lines(labelsFile) {
		for _, label := range labels {
			table[label] = labels[0]
		}
	}
	return table
})

// baseLabel returns a label in lower case and without its subtype.
func baseLabel(label string) string {
	label, _, _ = strings.Cut(label, ":")
	return strings.ToLower(label)
}

// UnknownLabels returns the labels that are neither UD's nor TIGER's, and the
// line of the first sentence with one, if more than a fifth of the words have them.
func UnknownLabels(sentences []corpus.Sentence) (labels []string, line int) {
	const shown = 4
	words, unknown := 0, 0
	for _, s := range sentences {
		for _, token := range s.Tokens {
			if token.Head == 0 || token.UPOS == "PUNCT" || strings.HasPrefix(token.Tag, "$") {
				continue
			}
			words++
			if relations()[baseLabel(token.Rel)] != "" {
				continue
			}
			if unknown == 0 {
				line = s.Line
			}
			unknown++
			if len(labels) < shown && !slices.Contains(labels, token.Rel) {
				labels = append(labels, token.Rel)
			}
		}
	}
	if unknown*5 <= words {
		return nil, 0
	}
	return labels, line
}

func (t *tree) isTIGER() bool {
	return slices.ContainsFunc(t.words, func(w word) bool { return !oneOf(relations()[w.rel], "", w.rel) })
}

// toUD returns the tokens of a TIGER parse with the heads and relations of UD.
// In TIGER a preposition heads its noun, an auxiliary its verb or predicate, and
// "und" the next conjunct. In UD each of them depends on that word.
func (t *tree) toUD() []corpus.Token {
	tokens, content := make([]corpus.Token, len(t.words)), make([]int, len(t.words))
	for pos := range t.words {
		tokens[pos], content[pos] = *t.words[pos].Token, t.contentWord(pos)
	}
	for pos := range t.words {
		w, own := &t.words[pos], content[pos]
		if own != pos {
			tokens[pos].Head, tokens[pos].Rel = own+1, t.functionRelation(pos)
		}
		switch {
		case w.Head < 1 || w.Head > len(t.words):
			tokens[own].Head, tokens[own].Rel = 0, "root"
		case content[w.Head-1] != own:
			tokens[own].Head, tokens[own].Rel = content[w.Head-1]+1, t.contentRelation(pos, own)
		}
	}
	return tokens
}

// contentWord returns the word that heads, in UD, the phrase that a word heads in TIGER.
func (t *tree) contentWord(pos int) int {
	for range maxComplex {
		next := t.complement(pos)
		if next < 0 {
			break
		}
		pos = next
	}
	return pos
}

// complement returns the word that a function word governs, or -1.
func (t *tree) complement(pos int) int {
	w, found := &t.words[pos], -1
	// In "hat nichts zu sagen" and "ist schwer zu sagen" the first verb is no auxiliary.
	isFull := t.child(func(c *word) bool { return c.rel == "oa" || c.rel == "pd" }, pos) != nil
	for _, child := range w.children {
		switch c := &t.words[child]; {
		case w.rel == "cd" && c.rel == "cj":
			return child
		case w.isPreposition() && c.rel == "nk" && c.isNoun():
			return child
		case w.isPreposition() && c.rel == "nk":
			found = child // the last will do where there is no noun: seit gestern
		case c.rel == "pd" && !c.isVerb() && oneOf(w.auxiliary().lemma, "sein", "werden"):
			return child
		case w.auxiliary().lemma == "" || !c.isVerb() || c.shape() == finite || t.has(child, "cp"):
		case c.rel == "pd" && c.shape() == participle:
			return child
		case c.rel == "oc" && (!isFull || !c.hasZuInside() && !t.has(child, "pm")):
			return child
		}
	}
	return found
}

func (t *tree) functionRelation(pos int) string {
	switch w := &t.words[pos]; {
	case w.rel == "cd":
		return "cc"
	case w.isPreposition():
		return "case"
	case !t.words[t.complement(pos)].isVerb():
		return "cop"
	}
	return "aux"
}

// contentRelation returns the relation of the content word of the phrase at pos.
func (t *tree) contentRelation(pos, content int) string {
	top, w := &t.words[pos], &t.words[content]
	switch {
	case top.rel == "pd" && w.isVerb():
		return "ccomp"
	case top.rel == "cd" && pos != content:
		return "conj"
	case top.rel == "mo" && w.isVerb():
		return "advcl"
	case top.rel == "mo" && w.isPreposition():
		return "case" // bis zum Montag
	case top.rel == "mo" && (w.UPOS == "ADV" || w.UPOS == "ADJ" || strings.HasPrefix(w.Tag, "AD")):
		return "advmod"
	case top.rel == "nk" && (w.UPOS == "DET" || w.Tag == "ART" || strings.HasSuffix(w.Tag, "AT")):
		return "det"
	case top.rel == "nk" && (w.UPOS == "ADJ" || w.Tag == "ADJA"):
		return "amod"
	case top.rel == "nk" && (w.UPOS == "NUM" || w.Tag == "CARD"):
		return "nummod"
	case relations()[top.rel] == "":
		return "dep"
	}
	return relations()[top.rel]
}

func (w *word) isPreposition() bool { return w.UPOS == "ADP" || strings.HasPrefix(w.Tag, "APP") }

func (w *word) isNoun() bool {
	return w.UPOS == "NOUN" || w.UPOS == "PROPN" || w.Tag == "NN" || w.Tag == "NE"
}
