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

// floor is the least change of BLEU and of tense agreement that a test accepts.
type floor struct{ bleu, agreement float64 }

// TestResults measures what docs/results.md reports of the Moses lists. The
// floors lie a little below those figures.
func TestResults(t *testing.T) {
	for language, floors := range map[string]struct{ alone, source, tuned, pud floor }{
		"zh": {alone: floor{-0.05, 3.8}, source: floor{-0.05, 8.3}, tuned: floor{-0.05, 7.8}, pud: floor{-0.1, 8.8}},
		"de": {alone: floor{0, 3.8}, source: floor{0.05, 7.9}, tuned: floor{0, 6.9}, pud: floor{-0.1, 6.4}},
	} {
		t.Run(language, func(t *testing.T) {
			pair := language + "-en"
			dev, test, pud := loadRealSet(t, pair, "dev"), loadRealSet(t, pair, "test"), loadRealSet(t, pair, "pud")
			withSource := func(s realSet, flags ...string) []string {
				return append(flags, "--source", s.base+".src", "--variants")
			}
			check := func(what string, output []string, want floor) float64 {
				return test.expect(t, what, output, byTagger(test.refs), nil, want)
			}
			weights := filepath.Join(t.TempDir(), "weights")
			if err := os.WriteFile(weights, []byte("Fs= 0\nFm= 0\n"), 0o600); err != nil {
				t.Fatal(err)
			}
			if !slices.Equal(test.score(t, "rerank", "--weights", weights), test.first) {
				t.Error("zero weights change the first choices")
			}
			alone := test.score(t, "rerank")
			check("no source", alone, floors.alone)
			if _, byMain, _ := test.gain(t, "the same, judged by the main verb among prose's", alone, byProseMain(test.refs), byProseMain, nil); byMain <= 0 {
				t.Error("none of the gain remains under prose's tags")
			}
			output := test.score(t, "rerank", withSource(test)...)
			own := check("source and variants", output, floors.source)
			_, byFirst, _ := test.gain(t, "the same, judged by prose's first verb", output, byProseFirst(test.refs), byProseFirst, nil)
			_, byMain, _ := test.gain(t, "the same, judged by the main verb among prose's", output, byProseMain(test.refs), byProseMain, nil)
			if byFirst < own/3 || byMain < 0.45*own {
				t.Error("too little of the gain remains under prose's tags")
			}
			dev.score(t, "tune", withSource(dev, "--ref", dev.base+".ref", "-o", weights)...)
			check("source and variants, tuned", test.score(t, "rerank", withSource(test, "--weights", weights)...), floors.tuned)
			pud.expect(t, "PUD, gold trees: source and variants", pud.score(t, "rerank", withSource(pud)...), goldTenses(t), oddDocument, floors.pud)
		})
	}
}

func oddDocument(doc string) bool { return doc[len(doc)-1]%2 == 1 }

func goldTenses(t *testing.T) []tense.Tense {
	return byAnalysis(must(fileio.Load(testenv.Data(t, "treebank", "pud-en.conllu.gz"), corpus.ReadSentences)))
}

// expect returns the gain in tense agreement, which must reach the floor and be significant.
func (s realSet) expect(t *testing.T, what string, output []string, refTenses []tense.Tense, keep func(string) bool, want floor) float64 {
	bleu, agreement, p := s.gain(t, what, output, refTenses, byTagger, keep)
	if bleu < want.bleu || agreement < want.agreement || p >= 0.05 {
		t.Errorf("%s: want at least %+v, and a significant gain", what, want)
	}
	return agreement
}

func TestResultsWithASourceParse(t *testing.T) {
	for _, c := range []struct {
		language, what string
		flags          []string
		want           floor
	}{
		{"zh", "main verb by the parse", nil, floor{-0.15, 3.2}},
		{"de", "main verb by the parse", []string{"--features", "Fs,Fm"}, floor{-0.12, 3}},
		{"de", "German rules and variants", []string{"--variants"}, floor{0, 7.7}},
	} {
		pud := loadRealSet(t, c.language+"-en", "pud")
		flags := append(c.flags, "--source-parse", testenv.Data(t, "treebank", "pud-"+c.language+".conllu.gz"))
		pud.expect(t, c.language+" PUD, gold trees: "+c.what, pud.score(t, "rerank", flags...), goldTenses(t), oddDocument, c.want)
	}
}

// Moses' mert reaches 14.00 on this list.
func TestRetuningReachesMosesBLEU(t *testing.T) {
	dev, weights := loadRealSet(t, "zh-en", "dev"), filepath.Join(t.TempDir(), "weights")
	dev.score(t, "tune", "--ref", dev.base+".ref", "--retune", "--objective", "bleu", "-o", weights)
	output := dev.score(t, "rerank", "--weights", weights)
	set := metric.TestSet{References: [][]string{dev.refs}, Tenses: byTagger(dev.refs), Tokenizer: metric.Tokenizer{None: true}}
	if bleu := must(set.Evaluate(metric.Output{Sentences: output, Tenses: byTagger(output)}))[0].BLEU; bleu < 13.97 {
		t.Errorf("BLEU is %.2f; want 13.97 or more", bleu)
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
