package features_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/nbest"
	"tenserank/ngram"
	"tenserank/tense"
)

func sequence(t *testing.T, text string) tense.Sequence {
	t.Helper()
	s, err := tense.ParseSequence(text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) < 1e-5) {
		t.Errorf("%s = %.6f, want %.6f", what, got, want)
	}
}

// In this model P(past | past) = 0.1, P(past* | present) = 0.01, and any other word has 10^-0.5.
const arpa = `\data\
ngram 1=7
ngram 2=2

\1-grams:
-99 <s> 0
-0.5 </s>
-0.5 UNK 0
-0.5 present 0
-0.5 past 0
-0.5 past* 0
-0.5 future 0

\2-grams:
-1 past past
-2 present past*

\end\
`

func TestFormulas(t *testing.T) {
	lm, err := ngram.ReadARPA(strings.NewReader(arpa), "test")
	if err != nil {
		t.Fatal(err)
	}
	m := features.Models{Intra: lm, IntraMain: lm, Inter: lm}
	near(t, "Fs of no verb", m.Fs(nil), math.Log(0.25))
	near(t, "Fs of one verb", m.Fs(sequence(t, "past*")), math.Log(0.25))
	three := sequence(t, "present past* past")
	near(t, "Fs", m.Fs(three), -1.5*math.Ln10/2)
	near(t, "Fstar", m.Fstar(three), -2.5*math.Ln10/2)

	three[0].Quoted = true
	m.SkipQuotes, m.Scale = true, features.Prob
	near(t, "Fs without the quotation", m.Fs(three), 0.1)
	first, history := m.Fm(features.History{}, tense.Past)
	second, _ := m.Fm(history, tense.Past)
	near(t, "the first Fm", first, 0.25)
	near(t, "the second Fm", second, 0.1)
}

// TestAgainstKenLM compares with what KenLM's query gives for the same files.
func TestAgainstKenLM(t *testing.T) {
	var m features.Models
	for name, lm := range map[string]**ngram.LM{"intra.arpa": &m.Intra, "inter.arpa": &m.Inter} {
		var err error
		if *lm, err = fileio.Load(testenv.Data(t, "reference", name), ngram.ReadARPA); err != nil {
			t.Fatal(err)
		}
	}
	for text, want := range map[string]float64{"present present": -0.92222, "present future past": -3.52570, "past past past": -1.06228} {
		near(t, "Fs of "+text, m.Fs(sequence(t, text)), want)
	}
	var history features.History
	for i, v := range sequence(t, "present past past") {
		var got float64
		got, history = m.Fm(history, v.Tense)
		near(t, "Fm", got, []float64{-1.38629, -1.95313, -0.51007}[i])
	}
}

func candidates(line string, source *features.Source) ([]features.Candidate, error) {
	r, err := nbest.NewReader(strings.NewReader(line), "list", nbest.Options{})
	if err != nil {
		return nil, err
	}
	list, err := r.Next()
	if err != nil {
		return nil, err
	}
	e := features.NewExtractor(features.ModelsOf(ngram.Builtin()), features.SetOf(features.Fs))
	return e.Candidates(list, source, "list")
}

func TestMainVerbFromTheSource(t *testing.T) {
	const text = "0 ||| he said that the new bridge is open to all heavy lorries ||| F= 1 ||| 1"
	for _, c := range []struct {
		links   string
		top     int
		want    string
		aligned bool
	}{
		{" ||| 0-0 1-1 2-6", 2, "past present*", true},
		{" ||| 0-1=0-2 2-3=3-7 ||| 0-0 1-1", 2, "past present*", true}, // by the segmentation
		{" ||| 0-0 3-8", 3, "past present*", true},                     // two words away
		{" ||| 0-0 3-11", 3, "past* present", false},                   // too far
		{"", 2, "past* present", false},
	} {
		got, err := candidates(text+c.links, &features.Source{Words: 4, TopVerb: []int{c.top}})
		if err != nil {
			t.Fatal(err)
		}
		if h := got[0]; h.Verbs.String() != c.want || h.Aligned != c.aligned || h.Tense != tense.Past {
			t.Errorf("%s: got %s, aligned %t, read alone as %s", c.links, h.Verbs, h.Aligned, h.Tense)
		}
	}
}

func ExampleModels_Fs() {
	models := features.ModelsOf(ngram.Builtin())
	steady, _ := tense.ParseSequence("past* past")
	mixed, _ := tense.ParseSequence("past* future")
	fmt.Println(models.Fs(steady) > models.Fs(mixed))
	// Output: true
}
