// Package transfer finds the English tenses that a source sentence calls for.
//
// A [SourceModel] reads the source as it comes. [BuiltinSourceModel] has one for
// Chinese, Japanese and German, and a [SourceTrainer] learns one for any other
// language. [GermanRules] need no training, but a dependency parse. Both give a
// [Prediction].
package transfer
