package verb

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
)

// onLexicon runs a measure on every other lemma of a lexicon, whose errors may
// be studied, and then on the rest, which is for reporting.
func onLexicon(t *testing.T, name string, comma rune, measure func(t *testing.T, rows [][]string, open bool)) {
	lines, err := fileio.ReadLines(testenv.Data(t, "lexicon", name))
	if err != nil {
		t.Fatal(err)
	}
	in := csv.NewReader(strings.NewReader(strings.Join(lines, "\n")))
	in.Comma, in.FieldsPerRecord, in.LazyQuotes = comma, -1, true
	rows, err := in.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var halves [2][][]string
	lemmas, last := -1, ""
	for _, row := range rows {
		if row[0] == "Infinitive" {
			continue
		}
		if row[0] != last {
			lemmas, last = lemmas+1, row[0]
		}
		halves[lemmas%2] = append(halves[lemmas%2], row)
	}
	t.Run("study", func(t *testing.T) { measure(t, halves[0], true) })
	t.Run("report", func(t *testing.T) { measure(t, halves[1], false) })
}

func TestEnglishLexicon(t *testing.T) {
	onLexicon(t, "en-lemminflect.csv.gz", ',', func(t *testing.T, rows [][]string, open bool) {
		forms, lemmas := score{open: open}, score{open: open}
		for _, row := range rows {
			if row[3] == "" {
				row[3] = row[2]
			}
			lemma := strings.ToLower(row[0])
			for i, tag := range []string{"VBD", "VBN", "VBG", "VBZ"} {
				if row[2+i] == "" {
					continue
				}
				variants := strings.Split(strings.ToLower(row[2+i]), "/")
				got := Inflect(lemma, tag)
				forms.add(slices.Contains(variants, got), "%s, want %s", got, row[2+i])
				back, _ := Lemma(variants[0], tag)
				lemmas.add(back == lemma, "%s %s, want %s", tag, back, lemma)
			}
		}
		forms.check(t, "forms", 99)
		lemmas.check(t, "lemmas", 96)
	})
}
