package features

import (
	"cmp"
	"slices"

	"tenserank/internal/distribution"
	"tenserank/internal/mainverb"
	"tenserank/internal/variant"
	"tenserank/nbest"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/transfer"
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
	// Variant says that it is a re-inflected form of the candidate at Parent.
	Variant bool
	Parent  int
	// Values holds the features in use. Fm depends on the choices for the
	// earlier sentences, so the search fills it in.
	Values Vector

	fd, cn, ct, fw float64
}

// Value returns the value of any feature in use.
func (c *Candidate) Value(f Feature) float64 {
	switch f {
	case Fd:
		return c.fd
	case Cn:
		return c.cn
	case Ct:
		return c.ct
	case Fw:
		return c.fw
	}
	return c.Values[f]
}

// Extractor computes features. It is for one goroutine.
type Extractor struct {
	models Models
	use    Set
	tagger *tagger.Tagger
	links  linkage

	// What is known of the last list as a whole.
	consensus consensus
	counted   bool // consensus has its n-grams
	votes     votes
	fw        transfer.Distribution // for each main tense
	own       tense.Tense           // the main tense of the decoder's own choice
}

// NewExtractor returns an extractor for a set of features.
func NewExtractor(models Models, use Set) *Extractor {
	return &Extractor{models: models, use: use, tagger: tagger.New()}
}

// Candidates reads a list; one with no hypotheses gives an empty candidate.
// source may be nil. The name of the list's file is for messages. The order is
// the list's, or if it has no scores, that of Cn.
func (e *Extractor) Candidates(list nbest.List, source *Source, name string) ([]Candidate, error) {
	candidates := make([]Candidate, max(len(list.Hypotheses), 1), len(list.Hypotheses)+1+2*variantParents)
	predicted := source != nil && source.Tenses != nil
	if e.use.Has(Fw) && !predicted {
		preloadEnglish()
	}
	e.links.begin(list, source)
	if len(list.Hypotheses) == 0 {
		e.score(&candidates[0], source, nil)
	}
	for i, h := range list.Hypotheses {
		c := &candidates[i]
		c.Hypothesis, c.Verbs = h, e.tagger.Tenses(h.Text)
		e.links.reset(&c.Hypothesis)
		e.score(c, source, nil)
	}
	e.compare(candidates, list.Unscored, predicted)
	return candidates, nil
}

// compare fills in the features that depend on the whole list. Candidates of
// equal standing are put in the order of Cn, so that their own order cannot matter.
func (e *Extractor) compare(candidates []Candidate, unscored, predicted bool) {
	e.counted = e.use.Has(Cn) || unscored
	if e.counted {
		e.consensus.reset(candidates)
		for i := range candidates {
			candidates[i].cn = e.consensus.cn(i)
		}
	}
	if unscored {
		slices.SortStableFunc(candidates, func(a, b Candidate) int {
			return cmp.Or(cmp.Compare(b.cn, a.cn), cmp.Compare(a.Text, b.Text))
		})
	}
	e.votes = votes{}
	best := &candidates[0]
	for i := range candidates {
		c := &candidates[i]
		e.votes[c.Tense]++
		if c.Total > best.Total {
			best = c
		}
	}
	e.own, e.fw = best.Tense, transfer.Distribution{}
	if e.use.Has(Fw) && !predicted {
		for t, lnP := range byOwnWords(e.tagger, best.Text) {
			e.fw[t] = e.models.Scale.of(lnP)
		}
	}
	for i := range candidates {
		e.scoreTense(&candidates[i])
	}
}

// scoreTense fills in Ct, Fw and Fd: -1 for another main tense than the decoder's own.
func (e *Extractor) scoreTense(c *Candidate) {
	c.ct, c.fw = e.votes.ct(c.Tense), e.fw[c.Tense]
	if c.Tense != e.own {
		c.fd = -1
	}
}

// score fills in a candidate from its Verbs and from e.links. For a variant,
// those are its parent's, and origin leads to them; otherwise origin is nil.
func (e *Extractor) score(c *Candidate, source *Source, origin variant.Origin) {
	c.Tense = c.Verbs.Main()
	if source != nil && len(c.Verbs) > 0 {
		if first, last, ok := e.links.topVerb(); ok {
			c.Verbs, c.Aligned = mainverb.Near(c.Verbs, origin.FromParent(first), origin.FromParent(last))
		}
	}
	if e.use.Has(Fs) {
		c.Values[Fs] = e.models.Fs(c.Verbs)
	}
	if e.use.Has(Fstar) {
		c.Values[Fstar] = e.models.Fstar(c.Verbs)
	}
	if source == nil || source.Tenses == nil {
		return
	}
	if e.use.Has(Ft) {
		c.Values[Ft] = e.models.ft(c.Verbs, source.Tenses)
	}
	if e.use.Has(Fv) {
		c.Values[Fv] = e.models.fv(c.Verbs, func(pos int) distribution.Tenses {
			return distribution.Tenses(source.Tenses.Verb(e.links.source(origin.ToParent(pos))))
		})
	}
}

// variantParents is how many of the best hypotheses are rewritten.
const variantParents = 3

// AddVariants appends to what Candidates last returned the best few hypotheses with
// their verbs in the tenses that the source calls for. A variant has its
// parent's total and decoder features.
func (e *Extractor) AddVariants(candidates []Candidate, source *Source) []Candidate {
	if source == nil || source.Tenses == nil {
		return candidates
	}
	wanted := func(pos int) variant.Distribution { return source.Tenses.Verb(e.links.source(pos)) }
	for parent := range min(len(candidates), variantParents) {
		h := candidates[parent].Hypothesis
		e.links.reset(&h)
		for _, v := range variant.Of(e.tagger, h.Text, source.Tenses.Main, wanted) {
			if slices.ContainsFunc(candidates, func(c Candidate) bool { return c.Text == v.Text }) {
				continue
			}
			c := Candidate{Hypothesis: h.WithText(v.Text), Verbs: v.Verbs, Variant: true, Parent: parent}
			e.score(&c, source, v.Origin)
			e.scoreTense(&c)
			if e.counted {
				c.cn = e.consensus.cn(e.consensus.add(c.Text))
			}
			if e.use.Has(Edits) {
				c.Values[Edits] = float64(v.Edits)
			}
			candidates = append(candidates, c)
		}
	}
	return candidates
}
