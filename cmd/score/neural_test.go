package main

import (
	"cmp"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/metric"
	"tenserank/rerank"
	"tenserank/tense"
)

// systemSet is a test set with the outputs of several neural systems.
type systemSet struct {
	dir     string
	systems []string // their files
	flags   []string // the source, and the documents where they are known
	refs    metric.TestSet
}

func loadSystems(t *testing.T, language string) systemSet {
	s := systemSet{dir: testenv.Data(t, "systems", language+"-en", "test")}
	s.systems = must(filepath.Glob(filepath.Join(s.dir, "hyp", "*")))
	if docs := must(filepath.Glob(filepath.Join(s.dir, "docids"))); docs != nil {
		s.flags = []string{"--docs", docs[0]}
	}
	refs := must(fileio.ReadLines(filepath.Join(s.dir, "ref.A")))
	s.refs = metric.TestSet{References: [][]string{refs}, Tenses: byTagger(refs)}
	return s
}

func (s systemSet) score(t *testing.T, args ...string) []string {
	return command(t, "score", slices.Concat(args, s.flags)...)
}

func (s systemSet) source() []string { return []string{"--source", filepath.Join(s.dir, "src")} }

// measure returns the BLEU and the tense agreement of an output.
func (s systemSet) measure(output []string) floor {
	var stats metric.BLEUStats
	var confusion metric.Confusion
	for i, main := range byTagger(output) {
		split := s.refs.Tokenizer.Split
		stats.Add(metric.NewReference(split(s.refs.References[0][i])).Stats(split(output[i])))
		confusion[s.refs.Tenses[i]][main]++
	}
	return floor{stats.Score(), confusion.Agreement()}
}

func (f floor) minus(g floor) floor { return floor{f.bleu - g.bleu, f.agreement - g.agreement} }
func (f floor) below(g floor) bool  { return f.bleu < g.bleu || f.agreement < g.agreement }

func differing(a, b []string) (percent float64) {
	for i := range a {
		if strings.TrimSpace(a[i]) != strings.TrimSpace(b[i]) {
			percent += 100 / float64(len(a))
		}
	}
	return percent
}

var neuralLanguages = []string{"zh", "ja", "de", "ru"}

func TestVariantsSpareAGoodTranslation(t *testing.T) {
	for _, language := range neuralLanguages {
		s := loadSystems(t, language)
		rewrite := func(file string) (before, after []string) {
			return must(fileio.ReadLines(file)), s.score(t, append(s.source(), "rerank", file, "-n", "1", "--variants")...)
		}
		worst, most := 0.0, 0.0
		for _, system := range s.systems {
			before, after := rewrite(system)
			worst = min(worst, s.measure(after).minus(s.measure(before)).agreement)
		}
		for _, reference := range must(filepath.Glob(filepath.Join(s.dir, "ref.*"))) {
			most = max(most, differing(rewrite(reference)))
		}
		t.Logf("%s: the worst change of a system is %+.2f; %.2f%% of a reference is rewritten", language, worst, most)
		if worst < -0.3 || most > 1 {
			t.Errorf("%s: want no loss over 0.3, and at most 1%% rewritten", language)
		}
	}
}

func TestMockBeams(t *testing.T) {
	mockBeam := testenv.Data(t, "..", "tools", "mock-beam")
	for language, want := range map[string]floor{"zh": {0.1, 2.5}, "ja": {0.1, 2.2}, "de": {0, 0.7}, "ru": {0.1, 1.4}} {
		s, list := loadSystems(t, language), filepath.Join(t.TempDir(), "list")
		var means [2]floor // without the source, and with it
		worst := math.Inf(1)
		for i, first := range s.systems {
			lines := command(t, "python3", slices.Concat([]string{mockBeam, first}, s.systems[:i], s.systems[i+1:])...)
			if err := os.WriteFile(list, []byte(strings.Join(lines, "\n")+"\n"), 0o600); err != nil {
				t.Fatal(err)
			}
			before := s.measure(must(fileio.ReadLines(first)))
			for k, flags := range [][]string{nil, append(s.source(), "--variants")} {
				gain := s.measure(s.score(t, append([]string{"rerank", list}, flags...)...)).minus(before)
				means[k].bleu += gain.bleu / float64(len(s.systems))
				means[k].agreement += gain.agreement / float64(len(s.systems))
				worst = min(worst, gain.agreement)
			}
		}
		t.Logf("%s: mean gain %+.2f, with the source %+.2f; the worst system's %+.2f", language, means[0], means[1], worst)
		if means[0].below(want) || means[1].below(want) {
			t.Errorf("%s: want at least %+v", language, want)
		}
	}
}

func TestSeveralSystems(t *testing.T) {
	for language, want := range map[string]floor{"zh": {2.8, 1.6}, "ja": {3.7, 2.3}, "de": {0.7, 0.1}, "ru": {2.4, 1.5}} {
		s := loadSystems(t, language)
		var bleus, agreements []float64
		for _, system := range s.systems {
			own := s.measure(must(fileio.ReadLines(system)))
			bleus, agreements = append(bleus, own.bleu), append(agreements, own.agreement)
		}
		middle := floor{median(bleus), median(agreements)}
		choose := func(flags ...string) floor {
			return s.measure(s.score(t, slices.Concat([]string{"rerank"}, s.systems, flags)...))
		}
		alone, withSource := choose(), choose(s.source()...)
		t.Logf("%s: median %.1f, by n-grams %.1f, and by tense %.1f, and the source %.1f",
			language, middle, choose("--features", "Cn"), alone, withSource)
		if alone.minus(middle).below(want) || withSource.minus(middle).below(want) {
			t.Errorf("%s: want at least %+v above the median", language, want)
		}
	}
}

func median(values []float64) float64 {
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

// doubted is a checked sentence, and whether its tense differs from the reference's.
type doubted struct {
	rerank.Finding
	differs bool
}

// rates returns the mean doubt of some sentences, and the share of them that differ.
func rates(sentences []doubted) (doubt, seen float64) {
	for _, s := range sentences {
		doubt += s.Doubt / float64(len(sentences))
		if s.differs {
			seen += 1 / float64(len(sentences))
		}
	}
	return doubt, seen
}

// lift says how much more often the most doubted tenth differs than all do.
func lift(sorted []doubted) float64 {
	_, top := rates(sorted[:len(sorted)/10])
	_, all := rates(sorted)
	return top / all
}

func TestCheckFindsDifferences(t *testing.T) {
	for language, want := range map[string]float64{"zh": 1.9, "ja": 2.6, "de": 2.9, "ru": 2.8} {
		s := loadSystems(t, language)
		var all []doubted
		for _, system := range s.systems {
			for i, line := range s.score(t, append(s.source(), "check", system, "--json")...) {
				var f rerank.Finding
				if err := json.Unmarshal([]byte(line), &f); err != nil {
					t.Fatal(err)
				}
				all = append(all, doubted{f, f.Tense != s.refs.Tenses[i]})
			}
		}
		slices.SortStableFunc(all, func(a, b doubted) int { return cmp.Compare(b.Doubt, a.Doubt) })
		gap := 0.0
		for tenth := range slices.Chunk(all, len(all)/10+1) {
			doubt, seen := rates(tenth)
			gap = max(gap, 100*math.Abs(doubt-seen))
		}
		withVerb := slices.DeleteFunc(slices.Clone(all), func(d doubted) bool { return d.Tense == tense.Unknown })
		t.Logf("%s: the most doubted tenth differs %.2f times as often (with a main verb: %.2f); a tenth's doubt is off by %.1f points at most",
			language, lift(all), lift(withVerb), gap)
		if lift(all) < want || gap > 10 {
			t.Errorf("%s: want at least %.1f times, and at most 10 points", language, want)
		}
	}
}
