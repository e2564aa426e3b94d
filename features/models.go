package features

import (
	"math"

	"tenserank/internal/distribution"
	"tenserank/ngram"
	"tenserank/tense"
	"tenserank/transfer"
)

// Scale is the unit of the features.
type Scale string

// The scales. The zero value counts as Log.
const (
	Log  Scale = "log"  // natural logarithms, like Moses' own features
	Prob Scale = "prob" // probabilities, as in the paper
)

func (s Scale) of(lnP float64) float64 {
	if s == Prob {
		return math.Exp(lnP)
	}
	return lnP
}

// lnUniform is what the paper gives where a model has nothing to go on: one
// tense of four.
const lnUniform = -2 * math.Ln2

// Models holds the tense models of the target side. One that no feature in use
// needs may be nil.
type Models struct {
	Intra, IntraMain, Inter *ngram.LM
	// SkipQuotes leaves quoted verbs out of Fs and Fstar.
	SkipQuotes bool
	Scale      Scale
}

// ModelsOf returns the three models of a trained model, and its settings.
func ModelsOf(m *ngram.Model) Models {
	return Models{Intra: m.Intra(), IntraMain: m.IntraMain(), Inter: m.Inter(), SkipQuotes: m.Settings().SkipQuotes}
}

// Fs is formula 5: the mean of ln P(tense | history) from the second verb on,
// or ln ¼ for fewer than two verbs.
func (m *Models) Fs(verbs tense.Sequence) float64 { return m.sequence(m.Intra, verbs, false) }

// Fstar is Fs with the main tense marked.
func (m *Models) Fstar(verbs tense.Sequence) float64 { return m.sequence(m.IntraMain, verbs, true) }

func (m *Models) sequence(lm *ngram.LM, verbs tense.Sequence, markMain bool) float64 {
	if m.SkipQuotes {
		verbs = verbs.Unquoted()
	}
	if len(verbs) < 2 {
		return m.Scale.of(lnUniform)
	}
	state, sum := lm.Start(), 0.0
	for i, v := range verbs {
		var lnP float64
		lnP, state = lm.Score(state, ngram.WordOf(v.Tense, markMain && v.Main))
		if i > 0 {
			sum += lnP
		}
	}
	return m.Scale.of(sum / float64(len(verbs)-1))
}

// History is what Fm remembers of a document's earlier sentences. Equal
// histories score alike. The zero value is the start of a document.
type History struct {
	state ngram.State
	begun bool
}

// Fm is one factor of formula 4: ln P(main | history), or ln ¼ for a document's
// first sentence. It also returns the history for the next sentence.
func (m *Models) Fm(h History, main tense.Tense) (value float64, next History) {
	if !h.begun {
		h.state = m.Inter.Start()
	}
	lnP, state := m.Inter.Score(h.state, ngram.WordOf(main, false))
	if !h.begun {
		lnP = lnUniform
	}
	return m.Scale.of(lnP), History{state, true}
}

// ft is Ft: ln P(main tense | source).
func (m *Models) ft(verbs tense.Sequence, source *transfer.Prediction) float64 {
	return m.Scale.of(source.Main[verbs.Main()])
}

// fv is Fv: the mean over the verbs of ln P(tense | the source words that the
// verb translates), or ln ¼ if there are none. wanted gives that distribution
// for the verb at a position.
func (m *Models) fv(verbs tense.Sequence, wanted func(pos int) distribution.Tenses) float64 {
	if len(verbs) == 0 {
		return m.Scale.of(lnUniform)
	}
	sum := 0.0
	for _, verb := range verbs {
		sum += wanted(verb.Pos).OfVerb(verb.Tense)
	}
	return m.Scale.of(sum / float64(len(verbs)))
}
