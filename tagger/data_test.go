package tagger

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/jdkato/prose/v2"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/tense"
)

func treebank(t *testing.T, name string) []corpus.Sentence {
	t.Helper()
	sentences, err := fileio.Load(testenv.Data(t, "treebank", name), corpus.ReadSentences)
	if err != nil {
		t.Fatal(err)
	}
	return sentences
}

func forms(s corpus.Sentence) string {
	var list []string
	for _, k := range s.Tokens {
		list = append(list, k.Form)
	}
	return strings.Join(list, " ")
}

func TestTreesOfGUM(t *testing.T) {
	for _, part := range []string{"gum-dev", "gum-train"} {
		trees := treebank(t, part+"-trees.tar.gz")
		lines := firstLines(t, len(trees)+1, "treebank", part+".tenses.tsv")
		if len(lines) != len(trees) {
			t.Fatalf("%s: %d trees for %d lines", part, len(trees), len(lines))
		}
		tagger := New()
		for i, s := range trees {
			verbs, positions := tagger.Read(s), []int{}
			for _, v := range verbs {
				positions = append(positions, v.Pos)
			}
			got := fmt.Sprintf("%s\t%s\t%s", verbs.Main(), verbs, strings.Trim(fmt.Sprint(positions), "[]"))
			if want := strings.SplitN(lines[i], "\t", 4)[3]; got != want {
				t.Errorf("%s:%d: got %q, want %q", part, i+1, got, want)
			}
		}
	}
}

// accuracy returns the percentages of sentences whose whole tense sequence and
// whose main tense are read as the treebank has them.
func accuracy(gold []corpus.Sentence, read func(corpus.Sentence) tense.Sequence) (sequences, mains float64) {
	tagger := New()
	for _, s := range gold {
		got, want := read(s), tagger.Read(s)
		if slices.Equal(tensesOf(got), tensesOf(want)) {
			sequences++
		}
		if got.Main() == want.Main() {
			mains++
		}
	}
	return 100 * sequences / float64(len(gold)), 100 * mains / float64(len(gold))
}

// firstVerbIsMain reads tenses from prose's tags.
func firstVerbIsMain(tokens []prose.Token) (verbs tense.Sequence) {
	for _, k := range tokens {
		if found := tense.Of(k.Text, k.Tag); found != tense.Unknown {
			verbs = append(verbs, tense.Verb{Tense: found, Main: len(verbs) == 0})
		}
	}
	return verbs
}

// heldOut returns the treebanks that the tagger is not trained on.
func heldOut(t *testing.T) (gum, ewt, pud []corpus.Sentence) {
	isEven := func(s corpus.Sentence) bool { return (s.ID[5]-'0')%2 == 0 }
	pud = slices.DeleteFunc(treebank(t, "pud-en.conllu.gz"), isEven)
	return treebank(t, "gum-dev-trees.tar.gz"), treebank(t, "ewt-dev.conllu.gz"), pud
}

var spellings = []struct {
	name  string
	spell func(string) string
}{{"as written", strings.Clone}, {"lower-cased", strings.ToLower}}

func TestAccuracy(t *testing.T) {
	gum, ewt, pud := heldOut(t)
	tagger, byProse := New(), plainProse(t)
	for _, set := range []struct {
		name             string
		gold             []corpus.Sentence
		sequences, mains float64
	}{
		{"gum-dev", gum, 95.3, 97.5},
		{"ewt-dev", ewt, 94.3, 94.5},
		{"pud-en, odd", pud, 93.5, 98},
	} {
		for _, c := range spellings {
			sequences, mains := accuracy(set.gold, func(s corpus.Sentence) tense.Sequence {
				return tagger.Tenses(c.spell(forms(s)))
			})
			proseSequences, proseMains := accuracy(set.gold, func(s corpus.Sentence) tense.Sequence {
				return firstVerbIsMain(byProse(c.spell(strings.ReplaceAll(forms(s), "’", "'"))))
			})
			t.Logf("%s, %s: sequences %.2f%%, main tenses %.2f%%; prose %.1f%%, %.1f%%",
				set.name, c.name, sequences, mains, proseSequences, proseMains)
			if sequences < set.sequences || mains < set.mains {
				t.Errorf("want at least %v%% and %v%%", set.sequences, set.mains)
			}
		}
	}
}

func TestMainTensesFromGivenTags(t *testing.T) {
	gum, _, pud := heldOut(t)
	tagger := New()
	for name, gold := range map[string][]corpus.Sentence{"gum-dev": gum, "pud-en, odd": pud} {
		_, mains := accuracy(gold, func(s corpus.Sentence) tense.Sequence {
			tagged := corpus.Sentence{}
			for _, k := range s.Tokens {
				tagged.Tokens = append(tagged.Tokens, corpus.Token{Form: k.Form, Tag: k.Tag})
			}
			return tagger.Read(tagged)
		})
		t.Logf("%s: main tenses %.1f%%", name, mains)
		if mains < 98.7 {
			t.Error("want at least 98.7%")
		}
	}
}

func withoutStop(text string) string { return strings.TrimRight(text, " .?!") }

func TestAccuracyWithoutFinalStops(t *testing.T) {
	gum, ewt, pud := heldOut(t)
	tagger := New()
	for name, gold := range map[string][]corpus.Sentence{"gum-dev": gum, "ewt-dev": ewt, "pud-en, odd": pud} {
		_, with := accuracy(gold, func(s corpus.Sentence) tense.Sequence { return tagger.Tenses(strings.ToLower(forms(s))) })
		_, without := accuracy(gold, func(s corpus.Sentence) tense.Sequence {
			return tagger.Tenses(withoutStop(strings.ToLower(forms(s))))
		})
		t.Logf("%s: main tenses %.2f%% with stops, %.2f%% without", name, with, without)
		if without < with-0.5 {
			t.Error("want a fall of at most 0.5 points")
		}
	}
}

func TestFinalStopsChangeFewMainTensesOfNews(t *testing.T) {
	tagger := New()
	var changed, all float64
	for _, file := range []string{"bbc.txt.gz", "us-politics-0.txt.gz"} {
		for _, line := range firstLines(t, 5000, "news", file) {
			for _, s := range Split(strings.ToLower(line)) {
				if withoutStop(s) == s {
					continue
				}
				all++
				if tagger.Tenses(s).Main() != tagger.Tenses(withoutStop(s)).Main() {
					changed++
				}
			}
		}
	}
	t.Logf("%.2f%% of %v main tenses change", 100*changed/all, all)
	if changed > 0.006*all {
		t.Error("want at most 0.6%")
	}
}

func TestFalseVerbsInVerblessSentences(t *testing.T) {
	gum, ewt, _ := heldOut(t)
	tagger := New()
	for _, set := range []struct {
		name string
		gold []corpus.Sentence
		most int
	}{{"gum-dev", gum, 6}, {"ewt-dev", ewt, 21}} {
		verbless := slices.DeleteFunc(set.gold, func(s corpus.Sentence) bool { return len(tagger.Read(s)) > 0 })
		for _, c := range spellings {
			wrong := 0
			for _, s := range verbless {
				wrong += min(len(tagger.Tenses(c.spell(forms(s)))), 1)
			}
			t.Logf("%s, %s: %d of %d get a tense verb", set.name, c.name, wrong, len(verbless))
			if wrong > set.most {
				t.Errorf("want at most %d", set.most)
			}
		}
	}
}

func TestTagAccuracy(t *testing.T) {
	gold, tagger := treebank(t, "gum-dev-trees.tar.gz"), New()
	for name, spell := range map[string]func(string) string{"as written": strings.Clone, "lower-cased": strings.ToLower} {
		var all, verbs struct{ right, total float64 }
		for _, s := range gold {
			for i, k := range tagger.TagWords(strings.Fields(spell(forms(s)))).Tokens {
				want, right := s.Tokens[i].Tag, 0.0
				if k.Tag == want {
					right = 1
				}
				all.right, all.total = all.right+right, all.total+1
				if want == "MD" || strings.HasPrefix(want, "VB") {
					verbs.right, verbs.total = verbs.right+right, verbs.total+1
				}
			}
		}
		t.Logf("gum-dev, %s: %.1f%% of all tags, %.1f%% of the verbs' tags", name, 100*all.right/all.total, 100*verbs.right/verbs.total)
		if all.right < 0.917*all.total || verbs.right < 0.969*verbs.total {
			t.Error("want at least 91.7% and 96.9%")
		}
	}
}

func TestRawAndTokenisedReadAlike(t *testing.T) {
	gold, tagger, alike := treebank(t, "gum-dev.conllu.gz"), New(), 0
	for _, s := range gold {
		if tagger.Tenses(s.Text).String() == tagger.Tenses(forms(s)).String() {
			alike++
		}
	}
	t.Logf("%d of %d sentences read alike", alike, len(gold))
	if 100*alike < 99*len(gold) {
		t.Error("want at least 99%")
	}
}

func TestListsReadAsTheirHypothesesAlone(t *testing.T) {
	used := New()
	for _, text := range hypotheses(t, 5000) {
		if got, want := used.Tenses(text), New().Tenses(text); !slices.Equal(got, want) {
			t.Fatalf("%s: got %s, want %s", text, got, want)
		}
	}
}

// paragraphsOfGUM returns the sentences of each paragraph of gum-dev.
func paragraphsOfGUM(t *testing.T) (paragraphs [][]string) {
	for _, line := range firstLines(t, 1e6, "treebank", "gum-dev.conllu.gz") {
		if line == "# newpar" || strings.HasPrefix(line, "# newdoc") {
			paragraphs = append(paragraphs, nil)
		} else if text, ok := strings.CutPrefix(line, "# text = "); ok {
			paragraphs[len(paragraphs)-1] = append(paragraphs[len(paragraphs)-1], text)
		}
	}
	return paragraphs
}

// boundaries returns how many bytes other than spaces precede each inner boundary.
func boundaries(sentences []string) (list []int) {
	n := 0
	for i, s := range sentences {
		if i > 0 {
			list = append(list, n)
		}
		n += len(s) - strings.Count(s, " ")
	}
	return list
}

func TestSplitAgreesWithGUM(t *testing.T) {
	paragraphs := paragraphsOfGUM(t)
	measure := func(name string, split func(string) []string) float64 {
		var right, found, wanted float64
		for _, gold := range paragraphs {
			got, want := boundaries(split(strings.Join(gold, " "))), boundaries(gold)
			found, wanted = found+float64(len(got)), wanted+float64(len(want))
			right += float64(len(slices.DeleteFunc(got, func(n int) bool { return !slices.Contains(want, n) })))
		}
		f := 200 * right / (found + wanted)
		t.Logf("%s: precision %.1f%%, recall %.1f%%, F1 %.1f%% of %v boundaries", name, 100*right/found, 100*right/wanted, f, wanted)
		return f
	}
	model := new(prose.Model) // no tagger is loaded
	theirs := measure("prose", func(text string) (sentences []string) {
		doc, err := prose.NewDocument(text, prose.UsingModel(model), prose.WithTagging(false), prose.WithExtraction(false), prose.WithTokenization(false))
		if err != nil {
			t.Fatal(err)
		}
		for _, s := range doc.Sentences() {
			sentences = append(sentences, s.Text)
		}
		return sentences
	})
	if ours := measure("Split", Split); ours < theirs {
		t.Error("want an F1 at least as high as prose's")
	}
}
