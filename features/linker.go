package features

import (
	"fmt"
	"math"

	"tenserank/internal/subword"
	"tenserank/internal/tokens"
	"tenserank/internal/words"
	"tenserank/nbest"
)

// Linker finds out which tokens of the source a list's alignments count. A list
// shows little more than their number, and one sentence may have the right number
// by chance, so the Linker judges by all sentences so far. The zero value is ready.
type Linker struct {
	fits, misses [splitCount]int
	linked, lost int    // sentences with links, and those whose links are left out
	reason       string // for the first of those
}

// split is a way in which the decoder's source may have been cut into tokens.
type split int

const (
	asPrinted    split = iota // by the decoder itself, as on fairseq's S- lines
	asGiven                   // at the source's spaces
	joined                    // its subwords joined
	tokenised                 // its punctuation split off
	parseSurface              // the parse's tokens, with German "im" as one
	parseWords                // the parse's words, with "in dem" as two
	splitCount
)

// tokenisation leads from the source positions of links to the source.
type tokenisation struct {
	size    int           // how many tokens there are; 0 leaves the links out
	words   []tokens.Span // of Source.Text, for each token; nil if they are the same
	topVerb []int         // the tokens of the parse's top-level verb
}

// sampled is how many of a sentence's hypotheses the Linker looks at.
const sampled = 10

// Link returns a copy of source for [Extractor.Candidates], which then uses the
// list's links if they can be mapped to it. Call it for each list in turn.
func (l *Linker) Link(list nbest.List, source *Source) *Source {
	if source == nil {
		return nil
	}
	linked := *source
	linked.tokenisation = &tokenisation{}
	if source.Tenses == nil && source.TopVerb == nil {
		return &linked
	}
	size, exact, err := sourceSize(list)
	if size < 0 && err == nil {
		return &linked
	}
	if err == nil {
		err = l.choose(&linked, list, size, exact)
	}
	l.linked++
	if err != nil {
		l.lost++
		if l.reason == "" {
			l.reason = fmt.Sprintf("in sentence %d %v", list.Index+1, err)
		}
	}
	return &linked
}

// Note says how many sentences' links were left out and why, or is "" if none were.
func (l *Linker) Note(listName string) string {
	if l.lost == 0 {
		return ""
	}
	return fmt.Sprintf("the alignments of %s are left out for %d of %d sentences: %s; "+
		"they are used where the list and the source show the tokens that the decoder saw",
		listName, l.lost, l.linked, l.reason)
}

// sourceSize returns how many source tokens a list's links show at least, or -1,
// and whether that is all of them.
func sourceSize(list nbest.List) (size int, exact bool, err error) {
	size = -1
	for i := range list.Hypotheses[:min(len(list.Hypotheses), sampled)] {
		own, exact, err := list.Hypotheses[i].SourceSize()
		if exact || err != nil {
			return own, exact, err
		}
		size = max(size, own)
	}
	return size, false, nil
}

// choose gives source the tokenisation that has fitted best, if it can be trusted.
func (l *Linker) choose(source *Source, list nbest.List, size int, exact bool) error {
	if source.Text == "" { // only the length is known, if that
		if source.Words > 0 && (size > source.Words || exact && size < source.Words) {
			return errSize(source, size, exact)
		}
		source.tokenisation = &tokenisation{size: math.MaxInt, topVerb: source.TopVerb}
		return nil
	}
	splits := splitsOf(source, list.Decoded)
	l.count(splits, size, exact)
	best := l.best(splits)
	// A guessed split must fit exactly. One that the user or the decoder gave may
	// end in tokens with no links, but in many only once it has been seen to fit.
	spare := len(splits[best]) - size
	switch {
	case spare < 0, spare > 0 && (exact || best > asGiven), spare > 2 && l.fits[best] == 0:
		return errSize(source, size, exact)
	case l.misses[best] > 1+l.fits[best]/fitsPerMiss:
		return fmt.Errorf("and before it, too few sentences of %s have as many tokens as in the list", source.File)
	}
	return source.tokenise(splits[best], best == asGiven)
}

// count notes which splits have as many tokens as the links show.
func (l *Linker) count(splits [splitCount][]string, size int, exact bool) {
	for s, toks := range splits {
		switch spare := len(toks) - size; {
		case toks == nil:
		case spare == 0:
			l.fits[s]++
		case spare != 1 || exact: // without a segmentation, the last token may just have no link
			l.misses[s]++
		}
	}
}

// best returns the known split that has fitted most often, and the earlier one on a tie.
func (l *Linker) best(splits [splitCount][]string) split {
	lead := func(s split) int { return l.fits[s] - l.misses[s] }
	best := asGiven
	for s := range splitCount {
		if splits[s] != nil && (lead(s) > lead(best) || lead(s) == lead(best) && s < best) {
			best = s
		}
	}
	return best
}

// fitsPerMiss is how much more often a split must fit than miss to be trusted.
const fitsPerMiss = 3

func errSize(source *Source, size int, exact bool) error {
	atLeast := "at least "
	if exact {
		atLeast = ""
	}
	return fmt.Errorf("they count %s%d source tokens, but %s:%d has %d", atLeast, size, source.File, source.Line, source.Words)
}

// splitsOf returns the tokens of a source by each split, or nil where it is unknown.
func splitsOf(source *Source, decoded string) (splits [splitCount][]string) {
	splits[asPrinted] = words.Fields(decoded)
	splits[asGiven] = words.Fields(source.Text)
	splits[joined] = words.Fields(subword.Text(source.Text))
	splits[tokenised] = tokens.Split(splits[joined])
	if source.parse != nil {
		splits[parseSurface], _ = source.parse.Surface()
		splits[parseWords] = formsOf(source.parse)
	}
	return splits
}

// tokenise says that the links count these tokens.
func (s *Source) tokenise(toks []string, asGiven bool) error {
	t := &tokenisation{size: len(toks), topVerb: s.TopVerb}
	ok := true
	switch {
	case asGiven:
	case s.textFromParse:
		t.words, ok = matchParse(toks, s.parse)
	default:
		t.words, ok = match(toks, words.Fields(s.Text))
	}
	if ok && !asGiven && s.parse != nil {
		var parsed []tokens.Span
		parsed, ok = matchParse(toks, s.parse)
		t.topVerb = topVerbAmong(parsed, s.parse)
	}
	if !ok {
		return fmt.Errorf("the decoder's source is not the text at %s:%d", s.File, s.Line)
	}
	s.tokenisation = t
	return nil
}
