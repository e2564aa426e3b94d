package verb

import (
	"strings"
	"testing"

	"tenserank/tagger"
	"tenserank/tense"
)

const benchSentence = "the head of the bank , who has not yet been named , said on monday that prices were rising and would soon reach a peak . "

// BenchmarkRetense sets analysis and rewriting beside the tagging that they need.
func BenchmarkRetense(b *testing.B) {
	tg := tagger.New()
	tagged := tg.Tag(benchSentence)
	b.Run("tag", func(b *testing.B) {
		for b.Loop() {
			tg.Tag(benchSentence)
		}
	})
	b.Run("analyse", func(b *testing.B) {
		for b.Loop() {
			Analyse(benchSentence, tagged)
		}
	})
	b.Run("rewrite", func(b *testing.B) {
		g := Analyse(benchSentence, tagged)[1]
		for b.Loop() {
			edits, _ := g.Retense(tense.Present)
			Apply(benchSentence, edits)
		}
	})
}

// BenchmarkShift shows that the time for a byte does not grow with the sentence.
func BenchmarkShift(b *testing.B) {
	tg := tagger.New()
	for _, size := range []struct {
		name    string
		repeats int
	}{{"short", 1}, {"200KB", 1700}} {
		text := strings.Repeat(strings.Replace(benchSentence, ". ", "and ", 1), size.repeats)
		b.Run(size.name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				Shift(tg, text, tense.Future)
			}
		})
	}
}
