package main

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/jdkato/prose/v2"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/internal/testset"
	"tenserank/metric"
	"tenserank/tagger"
	"tenserank/tense"
)

// command runs a program and returns the lines of its output.
func command(t *testing.T, name string, args ...string) []string {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", name, strings.Join(args, " "), err, &stderr)
	}
	return strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
}

// realSet is one of the real lists, with the decoder's first choices.
type realSet struct {
	base              string // the files' path without the extension
	first, refs, docs []string
}

func loadRealSet(t *testing.T, pair, name string) realSet {
	s := realSet{base: testenv.Data(t, "nbest", pair, name)}
	s.refs, s.docs = must(fileio.ReadLines(s.base+".ref")), must(fileio.ReadLines(s.base+".docids"))
	for _, line := range must(fileio.ReadLines(s.base + ".nbest.gz")) {
		if fields := strings.SplitN(line, " ||| ", 3); fields[0] == fmt.Sprint(len(s.first)) {
			s.first = append(s.first, strings.TrimSpace(fields[1]))
		}
	}
	return s
}

func (s realSet) score(t *testing.T, subcommand string, flags ...string) []string {
	return command(t, "score", append([]string{subcommand, s.base + ".nbest.gz", "--docs", s.base + ".docids"}, flags...)...)
}

// judge reads the main tense of each sentence.
type judge func([]string) []tense.Tense

func byTagger(sentences []string) []tense.Tense { return testset.MainTenses(sentences, 0) }

// proseTags tags with plain prose, after joining Moses' contractions again.
func proseTags(sentences []string) []corpus.Sentence {
	options := []prose.DocOpt{prose.WithExtraction(false), prose.WithSegmentation(false)}
	options = append(options, prose.UsingModel(must(prose.NewDocument("", options...)).Model))
	detached := regexp.MustCompile(` '(t|s|ll|d|re|ve|m)\b`)
	tagged := make([]corpus.Sentence, len(sentences))
	for i, text := range sentences {
		for _, token := range must(prose.NewDocument(detached.ReplaceAllString(html.UnescapeString(text), "'$1"), options...)).Tokens() {
			tagged[i].Tokens = append(tagged[i].Tokens, corpus.Token{Form: token.Text, Tag: token.Tag})
		}
	}
	return tagged
}

// byProseFirst takes the first tense verb of prose's tags, and owes nothing to our tagger.
func byProseFirst(sentences []string) []tense.Tense {
	tenses := make([]tense.Tense, len(sentences))
	for i, s := range proseTags(sentences) {
		for _, token := range s.Tokens {
			tenses[i] = cmp.Or(tenses[i], tense.Of(token.Form, token.Tag))
		}
	}
	return tenses
}

// byProseMain chooses the main verb among prose's tense verbs, as for a tagged corpus.
func byProseMain(sentences []string) []tense.Tense { return byAnalysis(proseTags(sentences)) }

func byAnalysis(sentences []corpus.Sentence) []tense.Tense {
	t, tenses := tagger.New(), make([]tense.Tense, len(sentences))
	for i, s := range sentences {
		tenses[i] = t.Read(s).Main()
	}
	return tenses
}

// gain compares an output with the first choices on the documents that keep accepts.
func (s realSet) gain(t *testing.T, what string, output []string, refTenses []tense.Tense, read judge, keep func(doc string) bool) (bleu, agreement, p float64) {
	set := metric.TestSet{References: make([][]string, 1), Tokenizer: metric.Tokenizer{None: true}, Seed: 1}
	var first, chosen []string
	for i, doc := range s.docs {
		if keep == nil || keep(doc) {
			first, chosen = append(first, s.first[i]), append(chosen, output[i])
			set.References[0], set.Tenses = append(set.References[0], s.refs[i]), append(set.Tenses, refTenses[i])
		}
	}
	r := must(set.Evaluate(metric.Output{Sentences: first, Tenses: read(first)}, metric.Output{Sentences: chosen, Tenses: read(chosen)}))
	bleu, agreement = r[1].BLEU-r[0].BLEU, r[1].Tense-r[0].Tense
	t.Logf("%-52s BLEU %5.2f %+.3f   tense agreement %.1f %+5.2f (p = %.3f)", what, r[0].BLEU, bleu, r[0].Tense, agreement, r[1].TenseP)
	return bleu, agreement, r[1].TenseP
}

// TestResults measures what docs/results.md reports. The floors lie a little
// below those figures.
func TestResults(t *testing.T) {
	type floor struct{ bleu, agreement float64 }
	for _, c := range []struct {
		language               string
		builtin, tuned, source floor
	}{
		{"zh", floor{-0.1, 0}, floor{-0.1, 1.5}, floor{-0.05, 8}},
		{"de", floor{-0.1, 4}, floor{-0.1, 4}, floor{-0.05, 7.5}},
	} {
		t.Run(c.language, func(t *testing.T) {
			pair, dir := c.language+"-en", t.TempDir()
			dev, test, pud := loadRealSet(t, pair, "dev"), loadRealSet(t, pair, "test"), loadRealSet(t, pair, "pud")
			weights, model := filepath.Join(dir, "weights"), filepath.Join(dir, "model")
			check := func(what string, output []string, want floor) float64 {
				bleu, agreement, p := test.gain(t, what, output, byTagger(test.refs), byTagger, nil)
				if bleu < want.bleu || agreement < want.agreement || want.agreement > 0 && p >= 0.05 {
					t.Errorf("%s: want at least %+v, and any gain significant", what, want)
				}
				return agreement
			}

			if err := os.WriteFile(weights, []byte("Fs= 0\nFm= 0\n"), 0o600); err != nil {
				t.Fatal(err)
			}
			if !slices.Equal(test.score(t, "rerank", "--weights", weights), test.first) {
				t.Error("zero weights change the first choices")
			}
			check("built-in weights", test.score(t, "rerank"), c.builtin)
			dev.score(t, "tune", "--ref", dev.base+".ref", "-o", weights)
			check("tuned", test.score(t, "rerank", "--weights", weights), c.tuned)

			parallel := testenv.Data(t, "parallel", pair)
			command(t, "go", "run", "tenserank/cmd/train", "source", "--source", parallel+".src.gz", "--target", parallel+".en.gz", "--align", parallel+".align.gz", "-o", model)
			from := func(s realSet, flags ...string) []string {
				return append(flags, "--source", s.base+".src", "--source-model", model, "--variants")
			}
			dev.score(t, "tune", from(dev, "--ref", dev.base+".ref", "-o", weights)...)
			output := test.score(t, "rerank", from(test, "--weights", weights)...)
			own := check("source model and variants", output, c.source)
			_, byFirst, _ := test.gain(t, "the same, judged by prose's first verb", output, byProseFirst(test.refs), byProseFirst, nil)
			_, byMain, _ := test.gain(t, "the same, judged by the main verb among prose's", output, byProseMain(test.refs), byProseMain, nil)
			if min(byFirst, byMain) < own/3 {
				t.Error("less than a third of the gain remains under prose's tags")
			}

			odd := func(doc string) bool { return doc[len(doc)-1]%2 == 1 }
			gold := byAnalysis(must(fileio.Load(testenv.Data(t, "treebank", "pud-en.conllu.gz"), corpus.ReadSentences)))
			output = pud.score(t, "rerank", from(pud, "--weights", weights)...)
			_, own, _ = pud.gain(t, "the same on PUD's odd documents", output, byTagger(pud.refs), byTagger, odd)
			if _, other, _ := pud.gain(t, "the same, references read from gold trees", output, gold, byTagger, odd); other < own/2 {
				t.Error("less than half of the gain remains under gold trees")
			}

			parse := []string{"--source-parse", testenv.Data(t, "treebank", "pud-"+c.language+".conllu.gz")}
			pud.gain(t, "PUD, gold: Fs and Fm", pud.score(t, "rerank"), gold, byTagger, odd)
			pud.gain(t, "PUD, gold: Fs and Fm, main verb by the parse", pud.score(t, "rerank", append(parse, "--features", "Fs,Fm")...), gold, byTagger, odd)
			if c.language == "de" {
				pud.gain(t, "PUD, gold: German rules", pud.score(t, "rerank", parse...), gold, byTagger, odd)
				pud.gain(t, "PUD, gold: German rules and variants", pud.score(t, "rerank", append(parse, "--variants")...), gold, byTagger, odd)
			}
		})
	}
}

// Moses' mert reaches 14.00 on this list.
func TestRetuningReachesMosesBLEU(t *testing.T) {
	dev, weights := loadRealSet(t, "zh-en", "dev"), filepath.Join(t.TempDir(), "weights")
	dev.score(t, "tune", "--ref", dev.base+".ref", "--retune", "--objective", "bleu", "-o", weights)
	if bleu, _, _ := dev.gain(t, "retuned, on the tuning set", dev.score(t, "rerank", "--weights", weights), byTagger(dev.refs), byTagger, nil); 13.756+bleu < 13.97 {
		t.Error("want BLEU 13.97 or more")
	}
}

func TestExportEqualsMosesExtractor(t *testing.T) {
	dir, small := t.TempDir(), testenv.Data(t, "reference", "small")
	command(t, "score", "export", small+".nbest", "--ref", small+".ref", "-o", dir)
	read := func(name string) string { return string(must(os.ReadFile(name))) }
	if read(filepath.Join(dir, "scores.dat")) != read(small+".scores.dat") {
		t.Error("scores.dat differs")
	}
	ours := regexp.MustCompile(`(?m)\S+ \S+ $`).ReplaceAllString(read(filepath.Join(dir, "features.dat")), "")
	if strings.ReplaceAll(ours, " 16 Lexical", " 14 Lexical") != read(small+".features.dat") {
		t.Error("features.dat differs in more than its last two columns")
	}
}
