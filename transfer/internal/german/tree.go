// Package german reads what bears on tense from a German dependency parse: each
// finite verb's complex, its time adverbials and their scope. It accepts the
// conventions of all the German UD treebanks, and chooses no English tense.
package german

import (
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
		w.rel, _, _ = strings.Cut(w.Rel, ":")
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
	switch form {
	case `"`, "„", "“", "”", "»", "«", "``", "''", "&quot;":
		return true
	}
	return false
}

// lemmaOf mends the lemmas that lemmatisers write: none, "fallen|fällen" for a
// doubt, "an#kommen" or "an+kommen" for a separable verb.
func lemmaOf(token *corpus.Token) string {
	lemma, _, _ := strings.Cut(token.Lemma, "|")
	switch lemma {
	case "", "_", "-", "--", "unknown", "<unknown>":
		return token.Form
	}
	return strings.Map(func(r rune) rune {
		if r == '#' || r == '+' || r == '_' {
			return -1
		}
		return r
	}, lemma)
}

// feature returns the value of a morphological feature, or "".
func (w *word) feature(name string) string {
	for pair := range strings.SplitSeq(w.Feats, "|") {
		if key, value, _ := strings.Cut(pair, "="); key == name {
			return value
		}
	}
	return ""
}

// child returns the first child of any of the heads that passes the test, or nil.
func (t *tree) child(test func(*word) bool, heads ...int) *word {
	for _, head := range heads {
		for _, c := range t.words[head].children {
			if test(&t.words[c]) {
				return &t.words[c]
			}
		}
	}
	return nil
}

func isSubject(w *word) bool { return w.rel == "nsubj" || w.rel == "csubj" }

func isZu(w *word) bool {
	return w.form == "zu" && (w.rel == "mark" || w.rel == "aux" || w.Tag == "PTKZU")
}

func oneOf(text string, choices ...string) bool { return slices.Contains(choices, text) }

// Detect reports whether sentences are German and have dependencies. It goes by
// function words that no neighbouring language shares, which make up about a
// third of German text, and by the tags of the STTS.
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
			if isGerman(fold(token.Form), token.Tag) {
				german++
			}
		}
	}
	return german > 0 && german*8 >= words
}

func isGerman(form, tag string) bool {
	switch form {
	case "der", "das", "dem", "ein", "eine", "einen", "einem", "einer", "und", "nicht", "ich", "wir", "sie", "sich",
		"mit", "von", "zu", "auf", "fuer", "auch", "dass", "aus", "bei", "nach", "noch", "ueber", "im", "zum", "zur",
		"ist", "sind", "sei", "hat", "haben", "hatte", "wird", "werden", "wurde", "wurden", "kann", "soll", "muss",
		"heute", "gestern", "jetzt", "immer", "schon", "seit", "kommt", "gibt", "sagte":
		return true
	}
	return oneOf(tag, "VVFIN", "VAFIN", "VMFIN", "VVINF", "VVPP", "PPER", "APPR", "ADJA")
}
