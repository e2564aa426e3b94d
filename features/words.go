package features

import (
	_ "embed"
	"strings"
	"sync"

	"tenserank/internal/distribution"
	"tenserank/internal/tenseless"
	"tenserank/internal/words"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/transfer"
	"tenserank/verb"
)

// englishFile is a source model whose source is English with the tense taken out.
//
//go:embed en.model
var englishFile string

var english = sync.OnceValue(func() *transfer.SourceModel {
	model, err := transfer.ReadSourceModel(strings.NewReader(englishFile), "the built-in English model")
	if err != nil {
		panic(err) // the program was built from a damaged file
	}
	return model
})

// preloadEnglish starts to load what byOwnWords needs, so that another core does that while the tagger loads.
var preloadEnglish = sync.OnceFunc(func() {
	go func() {
		english()
		verb.Lemma("left", "VBD")
	}()
})

// byOwnWords returns Fw for each main tense: ln P(tense | a translation's words,
// with the tense taken out of them).
func byOwnWords(t *tagger.Tagger, text string) transfer.Distribution {
	const likely = -1 // ln P
	bare, _ := tenseless.Words(t.Tag(text))
	main := english().Predict([][]string{bare})[0].Main
	if main[tense.Unknown] > likely && words.IsFullSentence(text) {
		// The decoder has dropped the verb, which is no reason to go without one.
		main = transfer.Distribution(distribution.Tenses(main).WithoutUnknown())
		main[tense.Unknown] = 0
	}
	return main
}
