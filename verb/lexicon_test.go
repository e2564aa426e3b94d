package verb

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/tense"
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

// The lexicon gives one form a cell, though the e of "ich wand(e)le" and of the
// imperative "kauf(e)" is optional. Those two are counted both ways.
func TestGermanLexicon(t *testing.T) {
	columns := []struct {
		form   germanForm
		person Person
	}{
		{presentIndicative, FirstSingular}, {presentIndicative, SecondSingular}, {presentIndicative, ThirdSingular},
		{pastIndicative, FirstSingular}, {pastParticiple, 0}, {pastSubjunctive, FirstSingular},
		{command, SecondSingular}, {command, SecondPlural},
	}
	withoutE := func(form string) string {
		verb, rest, _ := strings.Cut(form, " ")
		verb = strings.TrimSuffix(verb, "e")
		if hasSuffix(verb, "el", "er") {
			verb = verb[:len(verb)-2] + verb[len(verb)-1:]
		}
		return verb + " " + rest
	}
	onLexicon(t, "de-wiktionary.csv.gz", ',', func(t *testing.T, rows [][]string, open bool) {
		forms, exact, principal, auxiliaries := score{open: open}, score{}, score{}, score{open: open}
		for _, row := range rows {
			v, err := parseGerman(row[0])
			for i, column := range columns {
				want := row[1+i]
				if strings.Trim(want, "—-– ") == "" {
					continue
				}
				got := ""
				if err == nil {
					got = strings.Join(germanClause{verbs: []germanStep{{v, column.form}}}.words(column.person, false), " ")
				}
				optional := i == 0 || i == 6
				forms.add(got == want || optional && withoutE(got) == withoutE(want), "%d %s: %s, want %s", i, row[0], got, want)
				exact.add(got == want, "")
				if i != 6 {
					principal.add(got == want, "")
				}
			}
			if want := row[9]; want == "haben" || want == "sein" {
				auxiliaries.add(v.sein == (want == "sein"), "%s %s", row[0], want)
			}
		}
		forms.check(t, "forms", 95)
		principal.check(t, "forms to the letter, less the singular imperative", 95)
		exact.check(t, "forms to the letter", 85)
		auxiliaries.check(t, "auxiliaries", 95)
	})
}

func TestJapaneseLexicon(t *testing.T) {
	onLexicon(t, "ja-unimorph.tsv.gz", '\t', func(t *testing.T, rows [][]string, open bool) {
		forms := score{open: open}
		for _, row := range rows {
			c, polite, measured := Complex{Root: "x"}, false, true
			for feature := range strings.SplitSeq(row[2], ";") {
				switch feature {
				case "PRS":
					c.Tense = tense.Present
				case "PST":
					c.Tense = tense.Past
				case "NEG":
					c.Negated = true
				case "PASS":
					c.Voice = Passive
				case "POT":
					c.Able = true
				case "POL":
					polite = true
				case "V", "IPFV", "PFV", "FOREG":
				default:
					measured = false
				}
			}
			if !measured {
				continue
			}
			roots, err := new(Roots).Extend(strings.NewReader("x\t\t\t"+row[0]), "lexicon")
			if err != nil {
				forms.add(false, "%v", err)
				continue
			}
			got, _, _ := roots.Japanese(c, polite)
			forms.add(got == row[1], "%s, want %s", got, row[1])
		}
		forms.check(t, "forms", 99)
	})
}
