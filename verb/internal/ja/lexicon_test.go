package ja

import (
	"slices"
	"strings"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
)

// The word lists were written against the even lemmas, so the odd ones are measured.
func TestLexicon(t *testing.T) {
	lines, err := fileio.ReadLines(testenv.Data(t, "lexicon", "ja-unimorph.tsv.gz"))
	if err != nil {
		t.Fatal(err)
	}
	generated := strings.Fields("V PRS PST IPFV PFV FOREG NEG PASS POT POL")
	right, all, lemma, last := 0, 0, -1, ""
	for _, line := range lines {
		row := strings.Split(line, "\t")
		if len(row) < 3 {
			continue
		}
		if row[0] != last {
			lemma, last = lemma+1, row[0]
		}
		features := strings.Split(row[2], ";")
		has := func(feature string) bool { return slices.Contains(features, feature) }
		if lemma%2 == 0 || slices.ContainsFunc(features, func(f string) bool { return !slices.Contains(generated, f) }) {
			continue
		}
		p, _, err := Parse(row[0])
		if has("PASS") {
			p = p.Passive()
		}
		if has("POT") {
			p = p.Potential()
		}
		all++
		if err == nil && strings.ReplaceAll(p.Statement(has("NEG"), has("PST"), has("POL")), "-", "") == row[1] {
			right++
		} else if !conjugatedByRule(row[0], has) {
			t.Errorf("%s, %s: want %s; error %v", row[0], row[2], row[1], err)
		}
	}
	if all == 0 {
		t.Fatal("the lexicon has no forms to compare")
	}
	t.Logf("forms: %.2f%% of %d", 100*float64(right)/float64(all), all)
}

// conjugatedByRule reports whether the lexicon has a regular form that Japanese does not use:
// 有らない for ない, 有れる for 有りえる, and 分かれる for 分かる, which is its own potential.
func conjugatedByRule(lemma string, has func(feature string) bool) bool {
	plainNegative := has("NEG") && !has("POL") && !has("PASS")
	return lemma == "有る" && (plainNegative || has("POT")) || lemma == "分かる" && has("POT")
}
