package features

import (
	"slices"
	"sort"

	"tenserank/internal/alignment"
	"tenserank/nbest"
)

// linkage answers which words of a hypothesis translate which of the source:
// from the word alignment, else from the segmentation, which is parsed only
// when it is needed.
type linkage struct {
	hypothesis     *nbest.Hypothesis
	tokens         tokenisation // of the sentence
	words, phrases []nbest.Link
	havePhrases    bool
	positions      []int
	mapped         []int
}

// begin turns to a sentence. A source that no Linker has seen is judged on its own.
func (l *linkage) begin(list nbest.List, source *Source) {
	l.tokens = tokenisation{}
	if source == nil {
		return
	}
	if source.tokenisation == nil {
		source = new(Linker).Link(list, source)
	}
	l.tokens = *source.tokenisation
}

// reset turns to a hypothesis of the sentence.
func (l *linkage) reset(h *nbest.Hypothesis) {
	l.hypothesis = h
	l.words, l.phrases, l.havePhrases = l.words[:0], l.phrases[:0], l.tokens.size == 0
	if l.tokens.size > 0 {
		l.words = l.usable(h.Alignment(l.words))
	}
}

func (l *linkage) loadPhrases() []nbest.Link {
	if !l.havePhrases {
		phrases, _, err := l.hypothesis.Segmentation(l.phrases)
		l.phrases, l.havePhrases = l.usable(phrases, err), true
	}
	return l.phrases
}

// usable drops the links of the source's </s>, and all links if any is
// malformed or lies beyond that.
func (l *linkage) usable(links []nbest.Link, err error) []nbest.Link {
	kept := links[:0]
	for _, link := range links {
		if err != nil || link.Source.Last > l.tokens.size {
			return links[:0]
		}
		if link.Source.Last < l.tokens.size {
			kept = append(kept, link)
		}
	}
	sortIfMany(kept)
	return kept
}

// topVerb returns the span of the words that translate the source's top-level verb.
func (l *linkage) topVerb() (first, last int, ok bool) {
	source := l.tokens.topVerb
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
	cover(l.words)
	if !ok && len(source) > 0 {
		cover(l.loadPhrases())
	}
	return first, last, ok
}

// source returns the words of Source.Text that a verb translates, valid until the next call.
func (l *linkage) source(target int) []int {
	l.positions = alignment.SourceOf(target, near(l.words, target), l.positions[:0])
	if len(l.positions) == 0 {
		l.positions = alignment.SourceOf(target, near(l.loadPhrases(), target), l.positions)
	}
	if l.tokens.words == nil {
		return l.positions
	}
	l.mapped = l.mapped[:0]
	for _, pos := range l.positions {
		l.mapped = appendSpan(l.mapped, l.tokens.words[pos])
	}
	return slices.Compact(l.mapped)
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
	const longPhrase, neighbours = 32, 2 // words before and after target
	return links[from(target-longPhrase):from(target+neighbours+1)]
}
