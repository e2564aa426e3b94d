package ngram_test

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tenserank/internal/testenv"
	"tenserank/ngram"
)

// backoffModel has a trigram whose suffix is not listed, and no future.
const backoffModel = `made by hand

\data\
ngram  1=     5
ngram 2=2
ngram 3=1

\1-grams:
-99	<s>	-0.5
-0.3	past	-0.25
-0.6 present
-0.7	</s>
-2	<unk>

\2-grams:
-0.1	<s> past	-0.125
-0.2	past past

\3-grams:
-0.05	<s> past present

\end\
`

func TestBackoff(t *testing.T) {
	lm, err := ngram.ReadARPA(strings.NewReader(backoffModel), "a")
	if err != nil {
		t.Fatal(err)
	}
	for words, want := range map[string]float64{
		"<s> past":          -0.1,
		"<s> present":       -0.5 - 0.6,
		"<s> past present":  -0.05,
		"<s> past past":     -0.125 - 0.2,
		"<s> past </s>":     -0.125 - 0.25 - 0.7,
		"past past present": -0.25 - 0.6,
		"past future":       -0.25 - 2,
		"past future past":  -0.3,
	} {
		if got := math.Log10(probability(lm, words)); math.Abs(got-want) > 1e-12 {
			t.Errorf("%s: got %v, want %v", words, got, want)
		}
	}
}

func TestReadARPARefuses(t *testing.T) {
	for _, c := range [][3]string{
		{"made by hand", "iARPA", "a:1: this is IRSTLM's iARPA"},
		{"made by hand", "mmap lm http", "a: this is a binary model"},
		{"made by hand", "tenserank-model 1", "a:1: this is a tenserank model"},
		{`\data\`, "", "a: this is no ARPA model"},
		{`\end\`, "", "a: the file ends before"},
		{"ngram 2=2", "ngram 2=3", "a:19: found 2 2-grams; want the 3"},
		{"ngram 2=2", "ngram 4=2", `a:5: found "ngram 4=2"; want ngram 2=`},
		{`\3-grams:`, `\4-grams:`, `a:19: found \4-grams:; want \3-grams:`},
		{"-0.3", "NaN", `a:10: found "NaN"`},
		{"-0.3", "0.3", `a:10: found "0.3"`},
		{"past past", "past", "a:17: found 2 fields"},
		{"past past", "<s> past", `a:17: "<s> past" is listed twice`},
		{"present", "house", `a:11: found the word "house"`},
	} {
		_, err := ngram.ReadARPA(strings.NewReader(strings.Replace(backoffModel, c[0], c[1], 1)), "a")
		if !strings.HasPrefix(fmt.Sprint(err), c[2]) {
			t.Errorf("got error %v, want %q", err, c[2])
		}
	}
}

func arpa(lm *ngram.LM) string {
	var b strings.Builder
	if err := lm.WriteARPA(&b); err != nil {
		panic(err)
	}
	return b.String()
}

func checkRoundTrip(t rapid.TB, lm *ngram.LM) {
	back, err := ngram.ReadARPA(strings.NewReader(arpa(lm)), "a")
	if err != nil {
		t.Fatalf("%v in\n%s", err, arpa(lm))
	}
	walk(lm, back, func(a, b ngram.State) {
		for _, w := range lm.Words() {
			want, _ := lm.Score(a, w)
			if got, _ := back.Score(b, w); !(math.Abs(got-want) < 1e-4) {
				t.Fatalf("%v: got %v, want %v", w, got, want)
			}
		}
	})
}

func TestARPARoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		checkRoundTrip(t, rapid.SampledFrom(lms(train(drawSettings(t), drawDocuments(t)...))).Draw(t, "model"))
	})
}

// KenLM refuses a model with no bigrams, and one with no <s> or </s>.
func TestUnigramsAreWrittenAsBigrams(t *testing.T) {
	text := arpa(train(settings(1, ngram.WittenBell), parse("past*")).Intra())
	for _, want := range []string{"ngram 1=7\nngram 2=5\n\n", "\t<s>\n", "\t</s>\n", "\t<s> UNK\n"} {
		if !strings.Contains(text, want) {
			t.Errorf("want %q in\n%s", want, text)
		}
	}
}

// TENSERANK_IRSTLM is the folder above IRSTLM's bin, on Debian /usr/lib/irstlm.
func TestIRSTLM(t *testing.T) {
	scorer := testenv.Dir(t, "TENSERANK_IRSTLM", "bin", "score-lm")
	docs := []document{parse("past* past, UNK, present future past*, present*, past*"), parse("past present* present past, future*, past*")}
	for _, smoothing := range smoothings {
		for order := 1; order <= ngram.MaxOrder; order++ {
			for _, lm := range lms(train(settings(order, smoothing), docs...)) {
				file := filepath.Join(t.TempDir(), "model.arpa")
				if err := os.WriteFile(file, []byte(arpa(lm)), 0o666); err != nil {
					t.Fatal(err)
				}
				lines, want := scoredLines(lm)
				cmd := exec.Command(scorer, "--lm="+file)
				cmd.Stdin = strings.NewReader(lines)
				out, err := cmd.Output()
				got := regexp.MustCompile(`(?m)^-[\d.]+$`).FindAllString(string(out), -1)
				if err != nil || len(got) != len(want) {
					t.Fatalf("got error %v and\n%s", err, out)
				}
				for i := range want {
					if x, _ := strconv.ParseFloat(got[i], 64); math.Abs(x+99-want[i]) > 1e-3 { // it prints six digits, and scores <s> too
						t.Fatalf("%s, order %d, line %d: IRSTLM has %v, we have %v", smoothing, order, i+1, x, want[i])
					}
				}
			}
		}
	}
}

// scoredLines returns all sequences of up to four tenses, and their log10 probabilities.
func scoredLines(lm *ngram.LM) (lines string, scores []float64) {
	var (
		b    strings.Builder
		grow func(line string, state ngram.State, sum float64, room int)
	)
	grow = func(line string, state ngram.State, sum float64, room int) {
		for _, w := range lm.Words() {
			if lnP, next := lm.Score(state, w); w == ngram.End {
				fmt.Fprintln(&b, line, w)
				scores = append(scores, (sum+lnP)/math.Ln10)
			} else if room > 0 {
				grow(line+" "+w.String(), next, sum+lnP, room-1)
			}
		}
	}
	grow("<s>", lm.Start(), 0, 4)
	return b.String(), scores
}
