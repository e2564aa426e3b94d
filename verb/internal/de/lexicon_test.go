package de

import (
	"encoding/csv"
	"strings"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/internal/wordlist"
)

// withoutOptionalE evens out "wand(e)le" and "kauf(e)", of which the lexicon gives only one spelling.
func withoutOptionalE(form string) string {
	verb, rest, _ := strings.Cut(form, " ")
	verb = strings.TrimSuffix(verb, "e")
	if wordlist.HasEnding(verb, "el", "er") {
		verb = verb[:len(verb)-2] + verb[len(verb)-1:]
	}
	return verb + " " + rest
}

// The word lists were written against the even lemmas, so the odd ones are measured.
func TestLexicon(t *testing.T) {
	lines, err := fileio.ReadLines(testenv.Data(t, "lexicon", "de-wiktionary.csv.gz"))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(strings.Join(lines[1:], "\n"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	columns := []struct {
		form   Form
		person Person
	}{
		{Present, firstSingular}, {Present, secondSingular}, {Present, thirdSingular}, {Past, firstSingular},
		{Participle, 0}, {PastSubjunctive, firstSingular}, {Imperative, secondSingular}, {Imperative, secondPlural},
	}
	right, all := map[string]int{}, map[string]int{}
	count := func(measure string, isRight bool) {
		all[measure]++
		if isRight {
			right[measure]++
		}
	}
	lemma := 0
	for i, row := range rows {
		if i > 0 && row[0] != rows[i-1][0] {
			lemma++
		}
		if lemma%2 == 0 {
			continue
		}
		v, err := Parse(row[0])
		for k, column := range columns {
			got, want := "", row[1+k]
			if strings.Trim(want, "—-– ") == "" {
				continue
			}
			if err == nil {
				got = strings.Join(clause{verbs: []inflected{{v, column.form}}}.words(column.person, false), " ")
			}
			hasOptionalE := k == 0 || k == 6
			count("forms", got == want || hasOptionalE && withoutOptionalE(got) == withoutOptionalE(want))
			count("forms to the letter", got == want)
		}
		if want := row[9]; want == "haben" || want == "sein" {
			count("auxiliaries", v.sein == (want == "sein"))
		}
	}
	for measure, floor := range map[string]float64{"forms": 96.9, "forms to the letter": 90, "auxiliaries": 95.5} {
		percent := 100 * float64(right[measure]) / float64(all[measure])
		t.Logf("%s: %.2f%% of %d", measure, percent, all[measure])
		if !(percent >= floor) {
			t.Errorf("%s: want at least %.1f%%", measure, floor)
		}
	}
}
