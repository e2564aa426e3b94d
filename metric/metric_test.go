package metric

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"tenserank/tense"
)

func TestSplit(t *testing.T) {
	for _, c := range []struct {
		tok        Tokenizer
		text, want string
	}{
		{Tokenizer{}, `"It's 1,000.5-2 km," he re-read.`, `"|It's|1,000.5|-|2|km|,|"|he|re-read|.`},
		{Tokenizer{}, "it&apos;s &amp;lt; <skipped>a\u00a0b", "it|&|apos|;|s|<|a|b"},
		{Tokenizer{Lowercase: true}, "ÄRGER, Co.", "ärger|,|co|."},
		{Tokenizer{None: true}, " It&apos;s\ta\u00a0b.  ", "It&apos;s|a\u00a0b."},
	} {
		if got := strings.Join(c.tok.Split(c.text), "|"); got != c.want {
			t.Errorf("%+v.Split(%q) = %s, want %s", c.tok, c.text, got, c.want)
		}
	}
}

// FuzzSplit compares the 13a rules with their statement as substitutions.
func FuzzSplit(f *testing.F) {
	rules := []struct {
		pattern *regexp.Regexp
		with    string
	}{
		{regexp.MustCompile("([!-&(-+/:-@\\[-`{-~])"), " $1 "},
		{regexp.MustCompile(`(\D)([.,])`), "$1 $2 "},
		{regexp.MustCompile(`([.,])(\D)`), " $1 $2"},
		{regexp.MustCompile(`(\d)-`), "$1 - "},
	}
	for _, seed := range []string{"", "a.,5", "1...2", "é.é,3-4--5", "{a|b}~[\\]^_`!\"#$%()*+:;=>?@/'"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got := Tokenizer{}.Split(text)
		if !utf8.ValidString(text) || strings.ContainsAny(text, "&<\n\x1c\x1d\x1e\x1f") {
			return
		}
		spaced := " " + text + " "
		for _, rule := range rules {
			spaced = rule.pattern.ReplaceAllString(spaced, rule.with)
		}
		if want := strings.Fields(spaced); !slices.Equal(got, want) {
			t.Errorf("Split(%q) = %q, want %q", text, got, want)
		}
	})
}

func TestStatsEqualPlainCounting(t *testing.T) {
	count := func(words []string, n int) map[string]int32 {
		counts := map[string]int32{}
		for i := 0; i+n <= len(words); i++ {
			counts[strings.Join(words[i:i+n], " ")]++
		}
		return counts
	}
	sentence := rapid.SliceOfN(rapid.SampledFrom([]string{"a", "b", "c"}), 0, 200)
	rapid.Check(t, func(t *rapid.T) {
		refs, hyp := rapid.SliceOfN(sentence, 1, 3).Draw(t, "refs"), sentence.Draw(t, "hyp")
		var want BLEUStats
		for n := range bleuOrder {
			for ngram, times := range count(hyp, n+1) {
				var limit int32
				for _, ref := range refs {
					limit = max(limit, count(ref, n+1)[ngram])
				}
				want[2*n] += min(times, limit)
				want[2*n+1] += times
			}
		}
		distance := func(ref []string) float64 { return math.Abs(float64(len(ref)-len(hyp)) + 0.25) }
		want[8] = int32(len(slices.MinFunc(refs, func(a, b []string) int { return int(4 * (distance(a) - distance(b))) })))
		got := NewReference(refs...).Stats(hyp)
		if got != want {
			t.Fatalf("got %v, want %v", got, want)
		}
		got.Add(BLEUStats{1, 2, 3})
		if got.Sub(want); got != (BLEUStats{1, 2, 3}) {
			t.Fatalf("Add and Sub leave %v", got)
		}
	})
}

func TestScores(t *testing.T) {
	for _, c := range []struct {
		ref, hyp   string
		bleu, nist float64
	}{
		{"a b c d", "a b c d", 100, 2},
		{"a b c d", "", 0, 0},
		{"", "", 0, 0},
		{"a b c d", "w x y z", 0, 0},
		{"a b c", "a b c", 0, math.Log2(3)}, // no 4-grams
		{"a b c d e f", "a b c d", 100 * math.Exp(-0.5), math.Log2(6) / 2},      // both length penalties
		{"a b c d", "a b x d", 100 * math.Pow(3./4*1./3*0.5/2*0.25, 0.25), 1.5}, // smoothed
		{"0 b", "0 b", 0, 2}, // mteval gives "0 b" the information of a unigram
	} {
		r := evaluateText(t, Tokenizer{}, [][]string{{c.ref}}, []string{c.hyp})[0]
		if !(math.Abs(r.BLEU-c.bleu) < 1e-9 && math.Abs(r.NIST-c.nist) < 1e-9) {
			t.Errorf("%q against %q: BLEU %v and NIST %v, want %v and %v", c.hyp, c.ref, r.BLEU, r.NIST, c.bleu, c.nist)
		}
	}
}

func TestCountSwitches(t *testing.T) {
	tenses := []tense.Tense{tense.Past, tense.Present, tense.Past, tense.Past, tense.Unknown, tense.Future}
	if got := CountSwitches(tenses, nil); got != (Switches{2, 3}) {
		t.Errorf("one document: %+v", got)
	}
	if got := CountSwitches(tenses, strings.Fields("a a b b b b")); got != (Switches{1, 2}) || got.Rate() != 50 {
		t.Errorf("two documents: %+v", got)
	}
}

func TestEvaluate(t *testing.T) {
	const right, wrong = "he left the room early", "he leaves the room early"
	// output has the wrong tense in 100 of 400 sentences from the given one on.
	output := func(from int) Output {
		o := Output{slices.Repeat([]string{right}, 400), slices.Repeat([]tense.Tense{tense.Past}, 400)}
		for i := from; i < min(from+100, 400); i++ {
			o.Sentences[i], o.Tenses[i] = wrong, tense.Present
		}
		return o
	}
	gold := output(400)
	set := TestSet{References: [][]string{gold.Sentences}, Tenses: gold.Tenses, Jobs: 1}
	outputs := []Output{output(0), output(0), output(100), output(380)}
	results, err := set.Evaluate(outputs...)
	if err != nil {
		t.Fatal(err)
	}
	first, copied, equal, better := results[0], results[1], results[2], results[3]
	if first.Tense != 75 || first.Confusion[tense.Past][tense.Present] != 100 || first.Switches != (Switches{1, 399}) {
		t.Errorf("first: %+v", first)
	}
	if want := 196 * math.Sqrt(0.75*0.25/400); math.Abs(first.TenseMargin-want) > 0.5 {
		t.Errorf("margin %.2f, want about %.2f", first.TenseMargin, want)
	}
	if copied.Changed != 0 || copied.BLEUP != 1 || copied.TenseP != 1 {
		t.Errorf("a copy: %+v", copied)
	}
	if equal.Changed != 200 || equal.BLEUP < 0.3 || equal.TenseP < 0.3 {
		t.Errorf("an equally good output: %+v", equal)
	}
	if better.Tense != 95 || better.BLEUP > 0.002 || better.TenseP > 0.002 {
		t.Errorf("a better output: %+v", better)
	}

	set.Jobs = 3
	if again, _ := set.Evaluate(outputs...); !cmp.Equal(results, again) {
		t.Errorf("three jobs change the results:\n%s", cmp.Diff(results, again))
	}
	set.Seed++
	if again, _ := set.Evaluate(outputs...); again[2].TenseP == equal.TenseP {
		t.Error("the seed changes nothing")
	}
	_, err = set.Evaluate(Output{gold.Sentences[1:], gold.Tenses})
	if want := "399 sentences in output 1, but the first reference has 400 sentences"; err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

// The values are those of Python's str.lower.
func TestLowercaseAsSacreBLEU(t *testing.T) {
	got := Tokenizer{Lowercase: true}.Split("İstanbul ΟΔΥΣΣΕΥΣ Σ ÉTÉ")
	if want := []string{"i\u0307stanbul", "οδυσσευς", "σ", "été"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPValuesOfSmallSamples(t *testing.T) {
	for _, c := range []struct {
		sentences, mended int
		tooFew            bool
		least, most       float64
	}{
		{1, 1, true, 1, 1},
		{MinSentences - 1, MinSentences - 1, true, 1, 1},
		{MinSentences, MinSentences, false, 0, 0.001},
		{100, 4, false, 1. / 16, 1. / 16},
	} {
		gold := Output{slices.Repeat([]string{"he left the room"}, c.sentences), slices.Repeat([]tense.Tense{tense.Past}, c.sentences)}
		worse := Output{slices.Clone(gold.Sentences), slices.Clone(gold.Tenses)}
		for i := range c.mended {
			worse.Sentences[i], worse.Tenses[i] = "he leaves the room", tense.Present
		}
		results, err := TestSet{References: [][]string{gold.Sentences}, Tenses: gold.Tenses}.Evaluate(worse, gold)
		if err != nil {
			t.Fatal(err)
		}
		r := results[1]
		if r.TooFew != c.tooFew || min(r.BLEUP, r.TenseP) < c.least || max(r.BLEUP, r.TenseP) > c.most {
			t.Errorf("%+v: TooFew = %t, p = %v and %v", c, r.TooFew, r.BLEUP, r.TenseP)
		}
	}
}
