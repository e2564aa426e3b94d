package variant

import (
	_ "embed"
	"math"
	"slices"
	"strings"
	"unicode"

	"tenserank/internal/syntax"
	"tenserank/internal/wordlist"
	"tenserank/internal/words"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/verb"
)

//go:embed words.txt
var wordList string

var classes = wordlist.Sets(wordList)

// maxBytes is far above any real sentence, and keeps the work on one small.
const maxBytes = 4096

// sentence is a translation with its verb groups and their clauses.
type sentence struct {
	syntax.Sentence
	tagger   *tagger.Tagger
	verbs    tense.Sequence
	starts   []int // the byte offsets of the space-separated words
	groups   []verb.Group
	main     int   // the group that is or would become the main verb
	finite   []int // the groups that head a clause: those with a finite verb of their own, and main
	clauseOf []int // for each token, the group of finite whose clause it stands in
	wanted   func(pos int) Distribution
	// rough says that the text is the tokenised output of a statistical decoder,
	// with alignments. It is often not grammatical to begin with.
	rough bool
}

// newSentence analyses a text. It returns nil if the text has no main verb and
// can be given none. wanted may be nil.
func newSentence(t *tagger.Tagger, text string, wanted func(int) Distribution) *sentence {
	if len(text) > maxBytes {
		return nil
	}
	tagged := t.Tag(text)
	s := &sentence{Sentence: syntax.New(text, tagged.Tokens), tagger: t, verbs: tagged.Verbs, wanted: wanted}
	s.starts, s.groups = words.Starts(text), verb.Analyse(text, tagged)
	s.rough = s.tokenised() && slices.ContainsFunc(s.groups, func(g verb.Group) bool { return s.aligned(g.Tokens[0]) })
	s.main = slices.IndexFunc(s.groups, func(g verb.Group) bool { return g.Main })
	if s.main < 0 && s.rough {
		s.main = slices.IndexFunc(s.groups, s.lacksTense)
	}
	if s.main < 0 {
		return nil
	}
	s.findClauses()
	return s
}

// findClauses gives each token to the last clause that began before it. A clause
// that another one interrupts goes on at its verb.
func (s *sentence) findClauses() {
	s.clauseOf = make([]int, len(s.Tokens))
	done := 0 // the position after the last finite group
	for i, g := range s.groups {
		if (!g.Finite() || g.Shared) && i != s.main {
			continue
		}
		start := g.ClauseStart
		if start < done || start > g.Tokens[0] {
			start = s.SkipAdverbs(g.Tokens[0]-1, -1) + 1
		}
		start = s.frontedStart(start, done)
		for k := start; k < len(s.Tokens); k++ {
			s.clauseOf[k] = i
		}
		s.finite, done = append(s.finite, i), g.Tokens[0]+1
	}
}

// frontedStart returns where a clause begins, with any adverbials before its
// subject at start: at the comma or conjunction that precedes them, from limit on.
func (s *sentence) frontedStart(start, limit int) int {
	if limit == 0 {
		return 0
	}
	for i := start; i >= limit; i-- {
		if s.Has(i, ",", ":", "CC", "WDT", "WP", "WRB") || s.Is(i, "that", "because", "if") {
			return i
		}
	}
	return start
}

func (s *sentence) in(i int, class string) bool { return classes[class][s.Word(i)] }

// rootIn reports whether a group's root, less its particle, belongs to a class.
func rootIn(g verb.Group, class string) bool {
	lemma, _, _ := strings.Cut(g.Root, " ")
	return classes[class][lemma]
}

// before returns the position before a group, past any adverbs.
func (s *sentence) before(g verb.Group) int { return s.SkipAdverbs(g.Tokens[0]-1, -1) }

// tokenised reports whether the text is in lower case or has a space before its last mark.
func (s *sentence) tokenised() bool {
	return strings.HasSuffix(strings.TrimSpace(s.Text), " .") || !strings.ContainsFunc(s.Text, unicode.IsUpper)
}

// verbProbability is the probability that the source words aligned to a token give a tense verb.
func (s *sentence) verbProbability(token int) float64 {
	if s.wanted == nil {
		return 1
	}
	return -math.Expm1(s.wanted(s.wordOf(token))[tense.Unknown])
}

// aligned reports whether the source says anything of a token. A distribution
// made without links leaves no chance that the token is not a verb.
func (s *sentence) aligned(token int) bool { return s.verbProbability(token) < 1-1e-9 }

// wordAt returns the space-separated word that holds a byte.
func (s *sentence) wordAt(offset int) int {
	at, exact := slices.BinarySearch(s.starts, offset)
	if !exact {
		at--
	}
	return max(at, 0)
}

func (s *sentence) wordOf(token int) int { return s.wordAt(s.Tokens[token].Start) }
