package verb

import (
	"flag"
	"fmt"
	"path"
	"slices"
	"strings"
	"testing"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/tagger"
	"tenserank/tense"
)

var showErrors = flag.Bool("errors", false, "log the errors on the data that is open to study")

// score counts the cases of one measure.
type score struct {
	right, total int
	open         bool // its errors may be studied
	errors       []string
}

func (s *score) add(right bool, format string, args ...any) {
	s.total++
	if right {
		s.right++
	} else if s.open && *showErrors {
		s.errors = append(s.errors, fmt.Sprintf(format, args...))
	}
}

func (s *score) check(t *testing.T, name string, floor float64) {
	t.Helper()
	percent := 100 * float64(s.right) / float64(s.total)
	t.Logf("%s: %.2f%% of %d", name, percent, s.total)
	for _, e := range s.errors {
		t.Logf("  %s: %s", name, e)
	}
	if !(percent >= floor) {
		t.Errorf("%s: want at least %.1f%%", name, floor)
	}
}

// onTreebanks runs a measure on the sets that settings are chosen on, and on
// the odd documents of PUD, which are for reporting.
func onTreebanks(t *testing.T, measure func(t *testing.T, sentences []corpus.Sentence, open bool)) {
	read := func(name string) []corpus.Sentence {
		sentences, err := fileio.Load(testenv.Data(t, "treebank", name), corpus.ReadSentences)
		if err != nil {
			t.Fatal(err)
		}
		return sentences
	}
	var halves [2][]corpus.Sentence
	for _, s := range read("pud-en.conllu.gz") {
		halves[s.ID[5]%2] = append(halves[s.ID[5]%2], s)
	}
	gum := read("gum-dev.conllu.gz")
	t.Run("gum-dev", func(t *testing.T) { measure(t, gum, true) })
	t.Run("pud-even", func(t *testing.T) { measure(t, halves[0], true) })
	t.Run("pud-odd", func(t *testing.T) { measure(t, halves[1], false) })
}

type labels struct {
	tense                         tense.Tense
	perfect, progressive, passive bool
}

// goldLabels reads the group of the finite verb at i from the dependencies: its
// head, and that head's auxiliaries and copula.
func goldLabels(s corpus.Sentence, i int) (l labels, transitive bool) {
	helper := func(t corpus.Token) bool { return strings.HasPrefix(t.Rel, "aux") || t.Rel == "cop" }
	head := i
	if helper(s.Tokens[i]) {
		head = s.Tokens[i].Head - 1
	}
	l.tense = tense.Of(s.Tokens[i].Form, s.Tokens[i].Tag)
	afterBe := false
	for j, t := range s.Tokens {
		child := t.Head-1 == head
		if helper(t) && j < i {
			continue // of an outer clause: "the point is that he has left"
		}
		if child && t.Rel == "cop" && t.Tag != "VBG" {
			return l, false // the head is a predicate, even if it is a verb
		}
		transitive = transitive || child && (t.Rel == "obj" || t.Rel == "iobj")
		if j == head || child && helper(t) {
			l.progressive = l.progressive || afterBe && t.Tag == "VBG"
			l.perfect = l.perfect || j != head && t.Lemma == "have"
			l.passive = l.passive || j != head && t.Rel == "aux:pass"
			afterBe = j != head && t.Lemma == "be" && t.Rel != "cop"
		}
	}
	return l, transitive || l.passive
}

// labels counts the "have" of "may have gone" as a perfect, as the trees do.
func (g Group) labels() labels {
	perfect := g.Aspect&Perfect != 0 || g.External.Modality != 0 && g.Tense == tense.Past
	return labels{g.Head().Tense, perfect, g.Aspect&Progressive != 0, g.Voice == Passive}
}

// finiteGroups calls visit for each finite verb of a gold sentence, with the
// group that begins at the same byte of the raw text, or nil.
func finiteGroups(tg *tagger.Tagger, s corpus.Sentence, visit func(i int, g *Group)) {
	result := tg.Tag(s.Text)
	groups := Analyse(s.Text, result)
	offset := 0
	for i, t := range s.Tokens {
		start := offset
		if k := strings.Index(s.Text[offset:], t.Form); k >= 0 && k < 4 {
			start, offset = offset+k, offset+k+len(t.Form)
		}
		if tense.Of(t.Form, t.Tag) == tense.Unknown {
			continue
		}
		k := slices.IndexFunc(groups, func(g Group) bool {
			first := result.Tokens[g.Tokens[0]]
			return g.Finite() && first.Start <= start && start < first.End
		})
		if k < 0 {
			visit(i, nil)
		} else {
			visit(i, &groups[k])
		}
	}
}

func around(s corpus.Sentence, i, before, after int) string {
	var words []string
	for j := max(0, i-before); j < min(len(s.Tokens), i+after); j++ {
		if j == i {
			words = append(words, "»")
		}
		words = append(words, s.Tokens[j].Form)
	}
	return strings.Join(words, " ")
}

func TestAnalysisOnTreebanks(t *testing.T) {
	onTreebanks(t, func(t *testing.T, sentences []corpus.Sentence, open bool) {
		tg, all, objects := tagger.New(), score{open: open}, score{open: open}
		for _, s := range sentences {
			finiteGroups(tg, s, func(i int, g *Group) {
				want, transitive := goldLabels(s, i)
				all.add(g != nil && g.labels() == want, "%s: %v, want %v", around(s, i, 4, 7), g, want)
				objects.add(g != nil && g.Transitive == transitive, "%s: %v, want %t", around(s, i, 5, 9), g, transitive)
			})
		}
		all.check(t, "labels", floorFor(t, 95.7, 96.3, 95.5))
		objects.check(t, "transitivity", floorFor(t, 91, 92.2, 92.2))
	})
}

func TestFiniteGroupsAreFiniteOnTreebanks(t *testing.T) {
	onTreebanks(t, func(t *testing.T, sentences []corpus.Sentence, open bool) {
		tg, precision := tagger.New(), score{open: open}
		for _, s := range sentences {
			inTree := map[int]bool{}
			finiteGroups(tg, s, func(_ int, g *Group) {
				if g != nil {
					inTree[g.Tokens[0]] = true
				}
			})
			for _, g := range Analyse(s.Text, tg.Tag(s.Text)) {
				if g.Finite() && !g.Shared {
					precision.add(inTree[g.Tokens[0]], "%s/%s in %s", g.written(), g.s.Tokens[g.Tokens[0]].Tag, s.Text)
				}
			}
		}
		precision.check(t, "finite in the tree too", floorFor(t, 98, 97.5, 97.5))
	})
}

// floorFor picks the floor of the set that the test runs on.
func floorFor(t *testing.T, gumDev, pudEven, pudOdd float64) float64 {
	return map[string]float64{"gum-dev": gumDev, "pud-even": pudEven, "pud-odd": pudOdd}[path.Base(t.Name())]
}

// A verb in the present shows its subject's number, so it can check the search
// that the past and the future depend on.
func TestSubjectsOnTreebanks(t *testing.T) {
	onTreebanks(t, func(t *testing.T, sentences []corpus.Sentence, open bool) {
		tg, all, sure := tagger.New(), score{open: open}, score{}
		for _, s := range sentences {
			finiteGroups(tg, s, func(i int, g *Group) {
				word := s.Tokens[i]
				singular := word.Tag == "VBZ" || word.Form == "was"
				if g == nil || !singular && word.Tag != "VBP" && word.Form != "were" {
					return
				}
				found := g.s.findSubject(g)
				right := singular == (found.person == ThirdSingular) || found.person == FirstSingular
				all.add(right, "%s: %+v", around(s, i, 16, 4), found)
				if found.sure {
					sure.add(right, "")
				}
			})
		}
		all.check(t, "number", floorFor(t, 96, 92.8, 94.4))
		sure.check(t, "number where sure", floorFor(t, 97.5, 95.7, 95.6))
	})
}

// written returns the group's words as the text has them, less contractions.
func (g Group) written() string {
	words := make([]word, len(g.Tokens))
	for k, i := range g.Tokens {
		words[k].text = g.s.Word(i)
	}
	return joinWords(words)
}

func TestRegenerationOnTreebanks(t *testing.T) {
	onTreebanks(t, func(t *testing.T, sentences []corpus.Sentence, open bool) {
		tg, all, finite := tagger.New(), score{open: open}, score{}
		for _, s := range sentences {
			for _, g := range Analyse(s.Text, tg.Tag(s.Text)) {
				all.add(g.Generate() == g.written(), "%q from %q", g.Generate(), g.written())
				if g.Finite() {
					finite.add(g.Generate() == g.written(), "")
				}
			}
		}
		all.check(t, "regenerated", floorFor(t, 99.5, 99.5, 99.5))
		finite.check(t, "regenerated, finite", floorFor(t, 99.5, 99.4, 99.5))
	})
}

// A past sentence is one whose verbs outside quotations are all past in the
// gold tags, and that has such a verb. No shift can be undone in a sentence of
// mixed tenses; the figure with those is logged beside it.
func TestShiftOnTreebanks(t *testing.T) {
	onTreebanks(t, func(t *testing.T, sentences []corpus.Sentence, open bool) {
		tg, both, reads, mixed, indicative := tagger.New(), score{open: open}, score{}, score{}, score{}
		for _, s := range sentences {
			gold, pure, quotedMain, would := tg.Read(s), true, false, false
			for _, v := range gold {
				pure = pure && (v.Quoted || v.Tense == tense.Past)
				quotedMain = quotedMain || v.Main && v.Quoted
				would = would || v.Main && strings.HasSuffix(s.Tokens[v.Pos].Lemma, "would")
			}
			if gold.Main() != tense.Past || quotedMain {
				continue
			}
			present, _ := Shift(tg, s.Text, tense.Present)
			back, _ := Shift(tg, present, tense.Past)
			isPresent := tg.Tenses(present).Main() == tense.Present
			reads.add(isPresent, "")
			mixed.add(isPresent && back == s.Text, "")
			if pure {
				both.add(isPresent && back == s.Text, "%t\n%s\n%s", isPresent, present, back)
			}
			if pure && !would {
				indicative.add(isPresent && back == s.Text, "")
			}
		}
		both.check(t, "present and restored", floorFor(t, 89, 95.4, 94))
		indicative.check(t, `present and restored, less main verbs in "would"`, floorFor(t, 93, 97, 95.4))
		reads.check(t, "present, mixed sentences too", floorFor(t, 91.5, 96, 97.5))
		mixed.check(t, "present and restored, mixed sentences too", floorFor(t, 73, 89.5, 88.5))
	})
}
