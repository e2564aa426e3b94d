package tagger

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/jdkato/prose/v2"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
)

// firstLines returns up to n lines of a file of the real data.
func firstLines(tb testing.TB, n int, path ...string) []string {
	tb.Helper()
	r, err := fileio.Open(testenv.Data(tb, path...))
	if err != nil {
		tb.Fatal(err)
	}
	defer r.Close()
	var lines []string
	for len(lines) < n && r.Scan() {
		lines = append(lines, r.Text())
	}
	if err := r.Err(); err != nil {
		tb.Fatal(err)
	}
	return lines
}

// plainProse returns a function that tags with prose.NewDocument, its model
// loaded once, without entities or sentence splitting.
func plainProse(tb testing.TB) func(string) []prose.Token {
	options := []prose.DocOpt{prose.WithExtraction(false), prose.WithSegmentation(false)}
	first, err := prose.NewDocument("", options...)
	if err != nil {
		tb.Fatal(err)
	}
	options = append(options, prose.UsingModel(first.Model))
	return func(text string) []prose.Token {
		doc, err := prose.NewDocument(text, options...)
		if err != nil {
			tb.Fatal(err)
		}
		return doc.Tokens()
	}
}

func newsSentences(b *testing.B, paragraphs int) (sentences []string, tokens int) {
	tagger := New()
	for _, line := range firstLines(b, paragraphs, "news", "us-politics-0.txt.gz") {
		for _, s := range Split(line) {
			sentences = append(sentences, s)
			tokens += len(tagger.Tag(s).Tokens)
		}
	}
	return sentences, tokens
}

// BenchmarkAgainstProse runs this tagger and prose.NewDocument over the same
// sentences of news on one core.
func BenchmarkAgainstProse(b *testing.B) {
	sentences, tokens := newsSentences(b, 2000)
	byProse := plainProse(b)
	runs := []func(*Tagger, string){
		func(_ *Tagger, s string) { byProse(s) },
		func(t *Tagger, s string) { t.Tenses(s) },
		func(t *Tagger, s string) { t.Tag(s) },
	}
	spent := make([]time.Duration, len(runs))
	for b.Loop() {
		for i, run := range runs {
			tagger, start := New(), time.Now()
			for _, s := range sentences {
				run(tagger, s)
			}
			spent[i] += time.Since(start)
		}
	}
	b.ReportMetric(float64(b.N*tokens)/spent[0].Seconds(), "prose-tokens/s")
	b.ReportMetric(float64(b.N*tokens)/spent[1].Seconds(), "tokens/s")
	b.ReportMetric(float64(spent[0])/float64(spent[1]), "Tenses/prose")
	b.ReportMetric(float64(spent[0])/float64(spent[2]), "Tag/prose")
}

// BenchmarkNews splits paragraphs and reads their tenses.
func BenchmarkNews(b *testing.B) {
	const paragraphs = 20000
	_, tokens := newsSentences(b, paragraphs)
	lines := firstLines(b, paragraphs, "news", "us-politics-0.txt.gz")
	tagger := New()
	for b.Loop() {
		for _, line := range lines {
			for _, s := range Split(line) {
				tagger.Tenses(s)
			}
		}
	}
	b.ReportMetric(float64(b.Elapsed())/float64(b.N*tokens), "ns/token")
}

func hypotheses(tb testing.TB, n int) []string {
	lines := firstLines(tb, n, "nbest", "zh-en", "dev.nbest.gz")
	for i, line := range lines {
		lines[i] = strings.Split(line, "|||")[1]
	}
	return lines
}

// BenchmarkHypotheses reads the tenses of a 100-best list.
func BenchmarkHypotheses(b *testing.B) {
	list, tagger := hypotheses(b, 30000), New()
	for b.Loop() {
		for _, text := range list {
			tagger.Tenses(text)
		}
	}
	b.ReportMetric(float64(b.Elapsed())/float64(b.N*len(list)), "ns/hypothesis")
}

// BenchmarkNewWords reads sentences whose words have never been seen.
func BenchmarkNewWords(b *testing.B) {
	tagger, n := New(), 0
	for b.Loop() {
		tagger.Tenses(newWords(n))
		n++
	}
}

func newWords(n int) string {
	word := strings.Map(func(r rune) rune { return r - '0' + 'k' }, fmt.Sprint(n))
	return fmt.Sprintf("The %[1]sa %[1]sed a %[1]sish %[1]s-%[1]s.", word)
}
