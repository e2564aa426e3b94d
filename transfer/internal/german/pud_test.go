package german

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/tense"
	"tenserank/verb"
)

func readPUD(tb testing.TB, language string) []corpus.Sentence {
	tb.Helper()
	sentences, err := fileio.Load(testenv.Data(tb, "treebank", "pud-"+language+".conllu.gz"), corpus.ReadSentences)
	if err != nil {
		tb.Fatal(err)
	}
	return sentences
}

type tenseAspect struct {
	tense  tense.Tense
	aspect verb.Aspect
}

// rootComplex returns the root with its aux and cop children, from left to right.
func rootComplex(s corpus.Sentence) (complex []corpus.Token) {
	root := slices.IndexFunc(s.Tokens, func(t corpus.Token) bool { return t.Head == 0 })
	for i, t := range s.Tokens {
		if rel, _, _ := strings.Cut(t.Rel, ":"); i == root || t.Head == root+1 && (rel == "aux" || rel == "cop") {
			complex = append(complex, t)
		}
	}
	return complex
}

// englishMain reads the main clause of an English gold tree.
func englishMain(s corpus.Sentence) (main tenseAspect) {
	complex := rootComplex(s)
	for i, t := range complex {
		if main.tense == tense.Unknown {
			main.tense = tense.Of(t.Form, t.Tag)
		}
		if t.Rel == "aux" && t.Lemma == "have" {
			main.aspect |= verb.Perfect
		}
		if t.Rel == "aux" && t.Lemma == "be" && slices.ContainsFunc(complex[i:], func(t corpus.Token) bool { return t.Tag == "VBG" }) {
			main.aspect |= verb.Progressive
		}
	}
	return main
}

// copiedMain is the baseline: the tense of the German finite verb, with werden
// and an infinitive as future, and haben or sein and a participle as perfect.
func copiedMain(s corpus.Sentence) (main tenseAspect) {
	complex := rootComplex(s)
	has := func(tag string) bool {
		return slices.ContainsFunc(complex, func(t corpus.Token) bool { return t.Tag == tag })
	}
	for _, t := range complex {
		if t.Rel == "aux" && (t.Lemma == "haben" || t.Lemma == "sein") && has("VBN") {
			main.aspect = verb.Perfect
		}
		switch {
		case main.tense != tense.Unknown || !strings.Contains(t.Feats, "Mood="):
		case strings.Contains(t.Feats, "Tense=Past"):
			main.tense = tense.Past
		case t.Lemma == "werden" && has("VB"):
			main.tense = tense.Future
		default:
			main.tense = tense.Present
		}
	}
	return main
}

func mainByRules(rules testRules) func(corpus.Sentence) tenseAspect {
	return func(s corpus.Sentence) tenseAspect {
		for _, v := range rules.Verbs(s) {
			if v.Main {
				return tenseAspect{v.Ruling.Tense, v.Ruling.Aspect}
			}
		}
		return tenseAspect{}
	}
}

// pudScore is the percentage of main clauses with the right tense, and with the
// right tense and aspect.
type pudScore struct {
	sentences     int
	tense, aspect float64
	mended        int // the sentences that are right, with aspect, where the baseline is not
}

func (s pudScore) String() string {
	return fmt.Sprintf("tense %.1f, with aspect %.1f, of %d; %d mended", s.tense, s.aspect, s.sentences, s.mended)
}

// scorePUD scores the documents whose last digit is among the given ones. It
// counts the sentences in which both gold trees have a finite main verb.
func scorePUD(de, en []corpus.Sentence, digits string, predict func(corpus.Sentence) tenseAspect) (score pudScore) {
	for i, s := range de {
		want := englishMain(en[i])
		if !strings.Contains(digits, s.ID[5:6]) || want.tense == tense.Unknown || copiedMain(s).tense == tense.Unknown {
			continue
		}
		got := predict(s)
		score.sentences++
		if got.tense == want.tense {
			score.tense++
		}
		if got == want {
			score.aspect++
		}
		if got == want && copiedMain(s) != want {
			score.mended++
		}
	}
	score.tense *= 100 / float64(score.sentences)
	score.aspect *= 100 / float64(score.sentences)
	return score
}

// Settings are chosen on the even documents. The floors are for the odd ones, one
// sentence under what is measured. There "news" only equals the baseline's tenses,
// so the test also counts the sentences that it gets right and the baseline does not.
func TestGermanPUD(t *testing.T) {
	de, en := readPUD(t, "de"), readPUD(t, "en")
	const even, odd = "02468", "13579"
	floors := map[string]pudScore{
		"news":      {tense: 92.0, aspect: 86.1},
		"butt":      {tense: 90.3, aspect: 41.7},
		"schiehlen": {tense: 89.5, aspect: 41.2},
	}
	for _, digits := range []string{even, odd} {
		t.Logf("%s copy      %v", digits, scorePUD(de, en, digits, copiedMain))
		for _, set := range setNames {
			got, floor := scorePUD(de, en, digits, mainByRules(germanRules(set))), floors[set]
			t.Logf("%s %-9s %v", digits, set, got)
			if digits == odd && (got.tense < floor.tense || got.aspect < floor.aspect) {
				t.Errorf("%s: want at least %.1f and %.1f", set, floor.tense, floor.aspect)
			}
		}
	}
	if got := scorePUD(de, en, odd, mainByRules(germanRules("news"))); got.mended < 7 {
		t.Errorf("news is right in %d sentences where copying is wrong, want at least 7", got.mended)
	}
}

// Without features and treebank tags, the words alone give nearly the same tenses.
func TestGermanPUDWithoutMorphology(t *testing.T) {
	predict, same, all := mainByRules(germanRules("news")), 0, 0
	for _, s := range readPUD(t, "de") {
		if all++; predict(s) == predict(restyled(s, func(t *corpus.Token) { t.Tag, t.Feats = "", "" })) {
			same++
		}
	}
	t.Logf("%d of %d main clauses keep their tense and aspect", same, all)
	if same < 985 {
		t.Error("want at least 985")
	}
}

func TestDetectOnPUD(t *testing.T) {
	for _, language := range []string{"de", "en", "zh", "ja"} {
		if got := Detect(readPUD(t, language)); got != (language == "de") {
			t.Errorf("Detect(%s) = %v", language, got)
		}
	}
}

func BenchmarkGermanRules(b *testing.B) {
	de, rules := readPUD(b, "de"), germanRules("news")
	b.ReportAllocs()
	for b.Loop() {
		for _, s := range de {
			rules.Verbs(s)
		}
	}
	b.ReportMetric(float64(b.N*len(de))/b.Elapsed().Seconds(), "sentences/s")
}
