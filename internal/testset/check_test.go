package testset

import (
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/nbest"
)

var story = [][3]string{ // source, reference, translation
	{"Ein Sturm schloss am Montag den Hafen von Kiel.", "A storm closed the port of Kiel on Monday.", "On Monday a storm shut Kiel's port."},
	{"Es regnete.", "It rained.", "It was raining."},
	{"Die Fähren blieben im Hafen, und 300 Fahrgäste schliefen in einer nahen Schule.", "The ferries stayed in port, and 300 passengers slept in a nearby school.", "The ferries remained in port and 300 passengers slept in a school nearby."},
	{"Lehrer kochten für sie.", "Teachers cooked for them.", "Teachers were cooking for them."},
	{"Bürgermeisterin Anna Berg dankte allen Helfern und versprach ihnen ein Fest im Sommer.", "Mayor Anna Berg thanked all helpers and promised them a party in the summer.", "Mayor Anna Berg thanked the helpers and promised a summer party."},
	{"Niemand wurde verletzt.", "Nobody was hurt.", "Nobody was injured."},
	{"Der Schaden an Booten und Stegen wird auf 2 Millionen Euro geschätzt.", "The damage to boats and jetties is put at 2 million euros.", "Damage to boats and piers is estimated at 2 million euros."},
	{"Morgen fahren die Fähren wieder.", "The ferries will sail again tomorrow.", "Tomorrow the ferries sail again."},
}

func column(c int) (lines []string) {
	for _, row := range story {
		lines = append(lines, row[c])
	}
	return lines
}

// moved returns the lines without the given number from one on, and with those at the end.
func moved(lines []string, from, n int) []string {
	return slices.Concat(lines[:from], lines[from+n:], lines[from:from+n])
}

// warningsFor checks a translation as a reranking run does.
func warningsFor(source, ref, translation []string) string {
	set := &Set{Source: source, SourceName: "src"}
	if ref != nil {
		set.References, set.RefNames = [][]string{ref}, []string{"ref"}
	}
	check := set.NewCheck("out")
	for i, text := range translation {
		check.Add(0, i, text)
	}
	return strings.Join(check.Warnings(), "\n")
}

func TestCheck(t *testing.T) {
	source, ref, out := column(0), column(1), column(2)
	pieces := slices.Clone(ref)
	pieces[3] = "Teach@@ ers cooked for them."
	for _, c := range []struct{ got, want string }{
		{warningsFor(source, ref, out), ""},
		{warningsFor(nil, nil, out), ""},
		{warningsFor(nil, []string{"The cafe\u0301 closed."}, []string{"The café closed."}), "out and ref write accents in different Unicode forms"},
		{warningsFor(nil, []string{"The cafe\u0301 closed."}, []string{"The cafe closed."}), ""},
		{warningsFor(nil, ref[1:2], []string{"It \x1b[31mrained\x1b[0m."}), "out has a terminal's colour codes"},
		{warningsFor(nil, nil, source), "out does not look like English"},
		{warningsFor(nil, source, out), "ref does not look like English"},
		{warningsFor(nil, pieces, out), "ref has subword marks or special tokens, as in sentence 4"},
		{warningsFor(nil, moved(ref, 0, 1), out), "out and ref seem off by a line from about sentence 2 of the first, which goes with sentence 1"},
		{warningsFor(nil, ref, moved(out, 3, 1)), "out and ref seem off by a line from about sentence 4 of the first, which goes with sentence 5"},
		{warningsFor(nil, ref, moved(out, 0, 2)), "out and ref seem off by two lines"},
		{warningsFor(moved(source, 0, 1), nil, out), "out and src seem off by a line"},
		{warningsFor(nil, slices.Repeat(ref[2:4], 20), slices.Repeat(out[4:], 10)), "the sentences of out have little in common"},
		{warningsFor(nil, slices.Repeat(ref[2:3], 30), slices.Repeat(out[2:3], 30)), ""},
	} {
		if !strings.HasPrefix(c.got, c.want) || c.want == "" && c.got != "" || strings.Contains(c.got, "\n") {
			t.Errorf("got  %q\nwant %q", c.got, c.want)
		}
	}
}

func lines(t *testing.T, name string) []string {
	lines, err := fileio.ReadLines(name)
	if err != nil {
		t.Fatal(err)
	}
	return lines
}

// No real translation draws a warning, and a piece of one does once it has lost a line.
func TestDataOffsets(t *testing.T) {
	type translation struct{ source, ref, text []string }
	translations := map[string]translation{}
	systems, _ := filepath.Glob(testenv.Data(t, "systems", "*", "*", "hyp", "*"))
	for _, name := range systems {
		set := filepath.Dir(filepath.Dir(name))
		translations[name] = translation{lines(t, set+"/src"), lines(t, set+"/ref.A"), lines(t, name)}
	}
	lists, _ := filepath.Glob(testenv.Data(t, "nbest", "*-en", "*.nbest.gz"))
	for _, name := range lists {
		set := strings.TrimSuffix(name, ".nbest.gz")
		var first []string
		err := fileio.Use(name, func(src io.Reader, name string) error {
			r, err := nbest.NewReader(src, name, nbest.Options{})
			for err == nil {
				var list nbest.List
				list, err = r.Next()
				if err == nil {
					first = append(first, list.Hypotheses[0].Text)
				}
			}
			return err
		})
		if err != io.EOF {
			t.Fatal(err)
		}
		translations[name] = translation{lines(t, set+".src"), lines(t, set+".ref"), first}
	}
	var sketches [][3][]sketch
	for name, tr := range translations {
		if got := warningsFor(tr.source, tr.ref, tr.text); got != "" {
			t.Errorf("%s: %s", name, got)
		}
		backwards := slices.Clone(tr.ref)
		slices.Reverse(backwards)
		if got := warningsFor(nil, backwards, tr.text); got == "" {
			t.Errorf("%s: no warning of a reference in reverse order", name)
		}
		if !strings.HasSuffix(name, "zh-en/dev.nbest.gz") { // its reference is off in sentences 452 to 478
			sketches = append(sketches, [3][]sketch{
				profileOf("", tr.source).sentences, profileOf("", tr.ref).sentences, profileOf("", tr.text).sentences,
			})
		}
	}
	for _, c := range []struct {
		size            int
		bySource, byRef float64 // the least shares found
	}{{5, 0.45, 0.99}, {10, 0.9, 0.999}, {20, 0.995, 0.999}, {200, 1, 1}} {
		var pieces, alarms, bySource, byRef float64
		off := func(a, b []sketch) float64 {
			if misalignment(&profile{sentences: a[:c.size]}, &profile{sentences: b[:c.size]}) == "" {
				return 0
			}
			return 1
		}
		for _, s := range sketches {
			source, ref, text := s[0], s[1], s[2]
			for i := 0; i+c.size < len(text); i += c.size {
				pieces++
				alarms += off(text[i:], source[i:]) + off(text[i:], ref[i:])
				bySource += off(text[i+1:], source[i:])
				byRef += off(text[i+1:], ref[i:])
			}
		}
		t.Logf("%.0f pieces of %d sentences: %.0f false alarms; found by the source %.3f, by the reference %.3f",
			pieces, c.size, alarms, bySource/pieces, byRef/pieces)
		if alarms > pieces/10_000 || bySource/pieces < c.bySource || byRef/pieces < c.byRef {
			t.Errorf("want under one false alarm in 10,000, and at least %.2f and %.2f", c.bySource, c.byRef)
		}
	}
}
