// Package transfer finds the English tenses that a source sentence calls for,
// and rewrites translations to have them.
//
// A [SourceModel] is learned from a parallel corpus in any source language.
// [GermanRules] need no training, but a dependency parse. Both give a
// [Prediction], for which [Variants] re-inflects a hypothesis.
package transfer
