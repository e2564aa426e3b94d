// Package tagger reads the tenses of English sentences: it finds their tokens,
// Penn Treebank tags, tense verbs and main verb. Raw, tokenised, Moses-escaped
// and lower-cased text are all read.
package tagger

import (
	"strings"

	"tenserank/internal/words"
	"tenserank/tagger/internal/pos"
	"tenserank/tense"
)

// Tagger reads one sentence at a time. It is not safe for concurrent use; make
// one for each goroutine.
type Tagger struct {
	scanner  words.Scanner
	analyzer *pos.Analyzer
}

// Sentence is a tagged sentence. The positions of its verbs index Tokens.
type Sentence struct {
	Tokens []Token
	Verbs  tense.Sequence
}

// Token is a word or a punctuation mark.
type Token struct {
	// Word is unescaped, has straight quotation marks, is split as in the Penn
	// Treebank ("did", "n't"), and keeps its case.
	Word       string
	Tag        string // its Penn Treebank tag
	Start, End int    // its bytes in the text
	Quoted     bool   // it stands inside a quotation
}

// New returns a Tagger. All of them share one model, which is loaded when it is
// first needed.
func New() *Tagger { return &Tagger{} }

// Split returns the sentences of a paragraph, as substrings of it.
func Split(paragraph string) []string { return words.Split(paragraph) }

// Tenses returns the tense verbs of a sentence. Their positions count the
// space-separated words of text, as word alignments do.
func (t *Tagger) Tenses(text string) tense.Sequence {
	tokens, verbs := t.analyze(text)
	for i := range verbs {
		verbs[i].Pos = tokens[verbs[i].Pos].Word
	}
	return verbs
}

// Tag returns the tokens and tense verbs of a sentence.
func (t *Tagger) Tag(text string) Sentence {
	tokens, verbs := t.analyze(text)
	s := Sentence{Tokens: make([]Token, len(tokens)), Verbs: verbs}
	for i, k := range tokens {
		s.Tokens[i] = Token{words.Normalize(text[k.Start:k.End]), t.analyzer.Tag(i).String(), k.Start, k.End, k.Quoted}
	}
	return s
}

// TagWords is Tag for ready-made tokens: it returns exactly one Token a word.
// Start and End count bytes of the words joined by spaces. A word that holds
// several tokens, such as "didn't", takes the tag of its tense verb, or else of
// the first.
func (t *Tagger) TagWords(list []string) Sentence {
	text := strings.Join(list, " ")
	tokens, verbs := t.analyze(text)
	s := Sentence{Tokens: make([]Token, len(list))}
	start := 0
	for i, word := range list {
		s.Tokens[i] = Token{Word: words.Normalize(word), Tag: pos.SYM.String(), Start: start, End: start + len(word)}
		start += len(word) + 1
	}
	owners := owners(list, tokens)
	for i := len(tokens) - 1; i >= 0; i-- {
		k, w := tokens[i], owners[i]
		alone := (i == 0 || owners[i-1] != w) && (i+1 == len(tokens) || owners[i+1] != w)
		if form := words.Normalize(text[k.Start:k.End]); alone && (string(k.Key) == "n't" || k.Start == s.Tokens[w].Start) {
			s.Tokens[w].Word = form
		}
		for ; w >= 0 && s.Tokens[w].End > k.Start; w-- {
			s.Tokens[w].Tag, s.Tokens[w].Quoted = t.analyzer.Tag(i).String(), k.Quoted
			if w < owners[i] && t.analyzer.Tag(i).Finite() {
				s.Tokens[w].Tag = pos.SYM.String() // the first parts of "re @-@ elected"
			}
		}
	}
	for _, v := range verbs {
		tag := t.analyzer.Tag(v.Pos)
		v.Pos = owners[v.Pos]
		if n := len(s.Verbs) - 1; n >= 0 && s.Verbs[n].Pos == v.Pos {
			if !v.Main {
				continue
			}
			s.Verbs = s.Verbs[:n]
		}
		s.Tokens[v.Pos].Tag = tag.String()
		s.Verbs = append(s.Verbs, v)
	}
	return s
}

// owners returns the word in which each token ends, for tokens scanned from the
// words joined by spaces.
func owners(list []string, tokens []words.Token) []int {
	result := make([]int, len(tokens))
	w, start := 0, 0
	for i, k := range tokens {
		for k.End > start+len(list[w]) {
			start += len(list[w]) + 1
			w++
		}
		result[i] = w
	}
	return result
}

// load gives a sentence its first tags.
func (t *Tagger) load(tokens []words.Token) {
	if t.analyzer == nil {
		t.analyzer = pos.NewAnalyzer(pos.Builtin())
	}
	t.analyzer.Load(tokens)
}

// analyze runs all stages. The positions of the verbs index the tokens, which
// are valid until the next call.
func (t *Tagger) analyze(text string) ([]words.Token, tense.Sequence) {
	tokens := t.scanner.Scan(text)
	t.load(tokens)
	t.analyzer.TagVerbs()
	return tokens, t.analyzer.Verbs()
}
