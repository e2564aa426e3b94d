package features

import (
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/tagger"
	"tenserank/tense"
)

// Candidate is a hypothesis with its tenses and features.
type Candidate struct {
	nbest.Hypothesis
	// Verbs are its tense verbs. With a source parse, the main verb is the one
	// that translates the source's top-level verb, where there is one.
	Verbs tense.Sequence
	// Tense is the main tense as read from the text alone.
	Tense tense.Tense
	// Aligned says that the source's top-level verb found a tense verb.
	Aligned bool
	// Values holds the features in use. Fm depends on the choices for the
	// earlier sentences, so the search fills it in.
	Values Vector
}

// Source is what is known of a source sentence.
type Source struct {
	// File and Line say where it stands, for messages.
	File string
	Line int
	// Words is its length, which the list's alignments must fit.
	Words int
	// TopVerb holds the positions of the top-level verb of its parse, if any.
	TopVerb []int
}

// Extractor computes features. It is for one goroutine.
type Extractor struct {
	models Models
	use    Set
	tagger *tagger.Tagger
	links  linkage
}

// NewExtractor returns an extractor for a set of features.
func NewExtractor(models Models, use Set) *Extractor {
	return &Extractor{models: models, use: use, tagger: tagger.New()}
}

// Candidates reads a list. source may be nil. The name of the list's file is
// for messages.
func (e *Extractor) Candidates(list nbest.List, source *Source, name string) ([]Candidate, error) {
	candidates := make([]Candidate, len(list.Hypotheses))
	for i := range candidates {
		c := &candidates[i]
		c.Hypothesis = list.Hypotheses[i]
		c.Verbs = e.tagger.Tenses(c.Text)
		c.Tense = c.Verbs.Main()
		if source != nil {
			e.links.reset(&c.Hypothesis)
			if i == 0 {
				e.links.loadPhrases()
			}
			if first, last, ok := e.links.target(source.TopVerb); ok {
				if verbs, ok := tagger.MainNear(c.Verbs, first, last); ok {
					c.Verbs, c.Aligned = verbs, true
				}
			}
			if err := e.links.check(source, list.Index); err != nil {
				return nil, fileio.Errorf(name, c.Line, "%w", err)
			}
		}
		e.score(c)
	}
	return candidates, nil
}

// Empty returns the candidate that stands in for a sentence with no hypotheses.
func (e *Extractor) Empty() Candidate {
	var c Candidate
	e.score(&c)
	return c
}

func (e *Extractor) score(c *Candidate) {
	if e.use.Has(Fs) {
		c.Values[Fs] = e.models.Fs(c.Verbs)
	}
	if e.use.Has(Fstar) {
		c.Values[Fstar] = e.models.Fstar(c.Verbs)
	}
}

