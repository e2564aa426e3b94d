package tagger

import (
	"tenserank/corpus"
	"tenserank/internal/mainverb"
	"tenserank/tense"
)

// TopVerb returns the positions of the top-level verb of a parsed sentence (Gong et al. 2012, section 5.4).
//
// Deprecated: This is a step of reranking with a source parse, which package rerank does itself.
func TopVerb(source corpus.Sentence) []int { return mainverb.Top(source) }

// MainNear moves the main verb to the tense verb nearest the words first to last, if one is within three words.
//
// Deprecated: This is a step of reranking with a source parse, which package rerank does itself.
func MainNear(verbs tense.Sequence, first, last int) (tense.Sequence, bool) {
	return mainverb.Near(verbs, first, last)
}
