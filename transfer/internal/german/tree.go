// Package german finds the English tense of each finite verb of a German
// dependency parse. It reads the verb's complex, its time adverbials and their
// scope, in the conventions of any German UD treebank or of TIGER,
// and applies a rule set.
package german

import (
	"iter"
	"slices"
	"strings"

	"tenserank/corpus"
)

// word is a token as the analysis sees it.
type word struct {
	*corpus.Token
	form, lemma string // folded
	rel         string // without its subtype
	children    []int  // from left to right
	quoted      bool
	taken       bool // it is part of an adverbial that has been read
}

// tree is a sentence under analysis.
type tree struct {
	lex   *Lexicon
	words []word
	roots []int
}

func newTree(lex *Lexicon, tokens []corpus.Token) *tree {
	t := &tree{lex: lex, words: make([]word, len(tokens))}
	quoted := beginsInQuotation(tokens)
	for i := range tokens {
		w := &t.words[i]
		w.Token = &tokens[i]
		w.form, w.lemma = fold(w.Form), fold(lemmaOf(w.Token))
		w.rel = baseLabel(w.Rel)
		if w.rel == "auxpass" || w.rel == "nsubjpass" { // UD version 1
			w.rel = strings.TrimSuffix(w.rel, "pass")
		}
		quoted = quoted != isQuote(w.Form)
		w.quoted = quoted
		if w.Head < 1 || w.Head > len(tokens) {
			t.roots = append(t.roots, i)
		} else {
			head := &t.words[w.Head-1]
			head.children = append(head.children, i)
		}
	}
	return t
}

// beginsInQuotation reports whether the first quotation mark is a closing one,
// as in the last sentence of a longer quotation.
func beginsInQuotation(tokens []corpus.Token) bool {
	i := slices.IndexFunc(tokens, func(t corpus.Token) bool { return isQuote(t.Form) })
	return i > 0 && (i+1 == len(tokens) || oneOf(tokens[i+1].Form, ",", "."))
}

func isQuote(form string) bool {
	return oneOf(form, `"`, "„", "“", "”", "»", "«", "``", "''", "&quot;")
}

// lemmaOf mends the lemmas that lemmatisers write: none, "fallen|fällen" for a
// doubt, "an#kommen" or "an+kommen" for a separable verb.
func lemmaOf(token *corpus.Token) string {
	lemma, _, _ := strings.Cut(token.Lemma, "|")
	if oneOf(lemma, "", "_", "-", "--", "unknown", "<unknown>") {
		return token.Form
	}
	return prefixMarks.Replace(lemma)
}

var prefixMarks = strings.NewReplacer("#", "", "+", "", "_", "")

// feature returns the value of a morphological feature, or "".
func (w *word) feature(name string) string {
	for pair := range strings.SplitSeq(w.Feats, "|") {
		if key, value, _ := strings.Cut(pair, "="); key == name {
			return value
		}
	}
	return ""
}

// dependents yields each of the heads with each of its children.
func (t *tree) dependents(heads []int) iter.Seq2[int, int] {
	return func(yield func(head, child int) bool) {
		for _, head := range heads {
			for _, child := range t.words[head].children {
				if !yield(head, child) {
					return
				}
			}
		}
	}
}

// child returns the first child of any of the heads that passes the test, or nil.
func (t *tree) child(test func(*word) bool, heads ...int) *word {
	for _, child := range t.dependents(heads) {
		if test(&t.words[child]) {
			return &t.words[child]
		}
	}
	return nil
}

// has reports whether a word has a child in a relation.
func (t *tree) has(pos int, rel string) bool {
	return t.child(func(c *word) bool { return c.rel == rel }, pos) != nil
}

func isSubject(w *word) bool { return w.rel == "nsubj" || w.rel == "csubj" }

func isZu(w *word) bool {
	return w.form == "zu" && (w.rel == "mark" || w.rel == "aux" || w.Tag == "PTKZU")
}

// Detect reports whether sentences are German and have dependencies. It goes by
// function words, and by the tags of the STTS.
func Detect(sentences []corpus.Sentence) bool {
	const enough = 20000 // words
	words, german := 0, 0
	for _, s := range sentences {
		if words > enough {
			break
		}
		for _, token := range s.Tokens {
			if token.Rel == "" || token.Rel == "_" || token.UPOS == "PUNCT" {
				continue
			}
			words++
			stts := oneOf(token.Tag, "VVFIN", "VAFIN", "VMFIN", "VVINF", "VVPP", "PPER", "APPR", "ADJA")
			if stts || listed(fold(token.Form), "german") {
				german++
			}
		}
	}
	return german > 0 && german*8 >= words
}
