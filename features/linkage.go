package features

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"tenserank/nbest"
	"tenserank/transfer"
)

// linkage answers which words of a hypothesis translate which of the source:
// from the word alignment, else from the segmentation, which is parsed only
// when it is needed.
type linkage struct {
	hypothesis     *nbest.Hypothesis
	words, phrases []nbest.Link
	havePhrases    bool
	complete       bool // the phrases cover the source
	err            error
	positions      []int
}

func (l *linkage) reset(h *nbest.Hypothesis) {
	l.hypothesis, l.phrases, l.havePhrases, l.complete = h, l.phrases[:0], false, false
	l.words, l.err = h.Alignment(l.words[:0])
	sortIfMany(l.words)
}

func (l *linkage) loadPhrases() []nbest.Link {
	if !l.havePhrases {
		var err error
		l.phrases, l.complete, err = l.hypothesis.Segmentation(l.phrases)
		sortIfMany(l.phrases)
		l.havePhrases, l.err = true, cmp.Or(l.err, err)
	}
	return l.phrases
}

// target returns the span of the words that translate the given source words.
func (l *linkage) target(source []int) (first, last int, ok bool) {
	cover := func(links []nbest.Link) {
		for _, link := range links {
			for _, pos := range source {
				if !link.Source.Has(pos) {
					continue
				}
				if !ok {
					first, last, ok = link.Target.First, link.Target.Last, true
				}
				first, last = min(first, link.Target.First), max(last, link.Target.Last)
			}
		}
	}
	if cover(l.words); !ok && len(source) > 0 {
		cover(l.loadPhrases())
	}
	return first, last, ok
}

// source returns the source words that a verb translates, valid until the next call.
func (l *linkage) source(target int) []int {
	if l.positions = transfer.SourceOf(target, near(l.words, target), l.positions[:0]); len(l.positions) == 0 {
		l.positions = transfer.SourceOf(target, near(l.loadPhrases(), target), l.positions)
	}
	return l.positions
}

// More than manyLinks are kept in target order, so that a verb of a very long
// sentence need not look at all of them.
const manyLinks = 256

func sortIfMany(links []nbest.Link) {
	if len(links) > manyLinks {
		slices.SortStableFunc(links, func(a, b nbest.Link) int { return a.Target.First - b.Target.First })
	}
}

// near returns at least the links that begin within a long phrase of target.
func near(links []nbest.Link, target int) []nbest.Link {
	if len(links) <= manyLinks {
		return links
	}
	from := func(pos int) int {
		return sort.Search(len(links), func(i int) bool { return links[i].Target.First >= pos })
	}
	return links[from(target-32):from(target+3)]
}

// check returns an error if the links that were read are malformed or do not
// fit the source's length.
func (l *linkage) check(source *Source, index int) error {
	if l.err != nil {
		return l.err
	}
	words := 0
	for _, links := range [...][]nbest.Link{l.words, l.phrases} {
		for _, link := range links {
			words = max(words, link.Source.Last+1)
		}
	}
	if source.Words == 0 || words <= source.Words && (!l.complete || words == source.Words) {
		return nil
	}
	atLeast := "at least "
	if l.complete {
		atLeast = ""
	}
	return fmt.Errorf("sentence %d has %s%d source words in the list, but %d at %s:%d; give the source that was decoded, with the same tokens",
		index+1, atLeast, words, source.Words, source.File, source.Line)
}
