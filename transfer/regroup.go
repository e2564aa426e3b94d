package transfer

import (
	"tenserank/corpus"
	"tenserank/internal/distribution"
)

// RefineWords is Refine for a sentence whose words are not the tokens of its
// parse: tokensOf has the tokens for each word. If p is nil, the rules decide alone.
func (r *GermanRules) RefineWords(p *Prediction, s corpus.Sentence, tokensOf [][]int) *Prediction {
	byToken := r.Predict(s)
	byWord := &Prediction{Main: byToken.Main}
	for _, tokens := range tokensOf {
		byWord.words = append(byWord.words, distribution.Tenses(byToken.Verb(tokens)))
	}
	if p == nil {
		return byWord
	}
	return Combine(p, byWord)
}
