package metric

import (
	"fmt"
	"strings"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/tense"
)

func dataLines(tb testing.TB, path ...string) []string {
	tb.Helper()
	lines, err := fileio.ReadLines(testenv.Data(tb, path...))
	if err != nil {
		tb.Fatal(err)
	}
	return lines
}

// evaluateText scores outputs without regard to tense.
func evaluateText(tb testing.TB, tok Tokenizer, refs [][]string, texts ...[]string) []Result {
	tb.Helper()
	none := make([]tense.Tense, len(refs[0]))
	var outputs []Output
	for _, text := range texts {
		outputs = append(outputs, Output{text, none})
	}
	results, err := TestSet{References: refs, Tenses: none, Tokenizer: tok}.Evaluate(outputs...)
	if err != nil {
		tb.Fatal(err)
	}
	return results
}

func TestDataMatchesSacreBLEUAndMteval(t *testing.T) {
	read := func(name string) []string { return dataLines(t, "reference", "wmt21."+name) }
	refs, sys1, sys2 := [][]string{read("refA"), read("refB")}, read("sys1"), read("sys2")
	one := evaluateText(t, Tokenizer{}, refs[:1], sys1, sys2)
	both := evaluateText(t, Tokenizer{}, refs, sys1, sys2)
	lower := evaluateText(t, Tokenizer{Lowercase: true}, refs, sys1, sys2)
	got := fmt.Sprintf("%.4f", []float64{one[0].BLEU, one[1].BLEU, both[0].BLEU, both[1].BLEU,
		lower[0].BLEU, lower[1].BLEU, lower[0].NIST, lower[1].NIST})
	if want := "[33.0596 32.1612 51.6555 50.1054 53.6068 52.2397 9.6857 9.5557]"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	t.Logf("%s, p = %.3f", got, both[1].BLEUP)
	if p := both[1].BLEUP; p < 0.015 || p > 0.045 { // three standard errors
		t.Errorf("p = %.3f, want about 0.03", p)
	}
}

// readList returns the texts of a Moses list by sentence.
func readList(tb testing.TB, path ...string) (hyps [][]string) {
	last := ""
	for _, line := range dataLines(tb, path...) {
		fields := strings.Split(line, "|||")
		if fields[0] != last {
			hyps, last = append(hyps, nil), fields[0]
		}
		hyps[len(hyps)-1] = append(hyps[len(hyps)-1], fields[1])
	}
	return hyps
}

func TestDataMatchesMultiBLEU(t *testing.T) {
	for set, want := range map[string]string{
		"zh-en/dev": "13.76", "zh-en/test": "11.47", "zh-en/pud": "8.50",
		"de-en/dev": "19.63", "de-en/test": "17.77", "de-en/pud": "20.39",
	} {
		var first []string
		for _, hyps := range readList(t, "nbest", set+".nbest.gz") {
			first = append(first, hyps[0])
		}
		result := evaluateText(t, Tokenizer{None: true}, [][]string{dataLines(t, "nbest", set+".ref")}, first)[0]
		if got := fmt.Sprintf("%.2f", result.BLEU); got != want {
			t.Errorf("%s: BLEU %s, want %s", set, got, want)
		}
	}
}

func TestDataMatchesExtractor(t *testing.T) {
	tok, refs := Tokenizer{None: true}, dataLines(t, "reference", "small.ref")
	var got, want []string
	for i, hyps := range readList(t, "reference", "small.nbest") {
		ref := NewReference(tok.Split(refs[i]))
		for _, hyp := range hyps {
			got = append(got, fmt.Sprint(ref.Stats(tok.Split(hyp))))
		}
	}
	for _, line := range dataLines(t, "reference", "small.scores.dat") {
		if !strings.HasPrefix(line, "SCORES") {
			want = append(want, "["+strings.TrimSpace(line)+"]")
		}
	}
	if len(got) == 0 || fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

// BenchmarkStats splits and scores the 100,000 hypotheses of a tuning set.
func BenchmarkStats(b *testing.B) {
	tok, refs, list := Tokenizer{None: true}, dataLines(b, "nbest", "zh-en", "dev.ref"), readList(b, "nbest", "zh-en", "dev.nbest.gz")
	for b.Loop() {
		for i, hyps := range list {
			ref := NewReference(tok.Split(refs[i]))
			for _, hyp := range hyps {
				ref.Stats(tok.Split(hyp))
			}
		}
	}
}
