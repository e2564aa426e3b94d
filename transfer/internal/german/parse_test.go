package german

import (
	"cmp"
	"io"
	"slices"
	"strings"
	"testing"
	"unicode"

	"tenserank/corpus"
	"tenserank/tense"
	"tenserank/verb"
)

// parseGerman expands a compact parse, whose words are written
//
//	form=lemma/TAG.Past.Sub:relation>head
//
// with an STTS tag, and * before the root. All but the form may be left out.
// The tag is then that of a function word, or NN for a capital, or ADV; the
// relation follows from the tag; and the head is the next noun for a word that
// precedes one, and else the root. A head is named by its form.
func parseGerman(tb testing.TB, text string) corpus.Sentence {
	tb.Helper()
	fields := strings.Fields(text)
	tokens, heads := make([]corpus.Token, len(fields)), make([]string, len(fields))
	for i, field := range fields {
		t := &tokens[i]
		field, heads[i], _ = strings.Cut(field, ">")
		field, t.Rel, _ = strings.Cut(field, ":")
		field, tag, _ := strings.Cut(field, "/")
		field, isRoot := strings.CutPrefix(field, "*")
		t.Form, t.Lemma, _ = strings.Cut(field, "=")
		t.Lemma = cmp.Or(t.Lemma, t.Form)
		t.Tag, _, _ = strings.Cut(cmp.Or(tag, germanTag(t.Form)), ".")
		upos, rel := germanCategory(t.Tag)
		if t.UPOS, t.Rel, t.Feats = upos, cmp.Or(t.Rel, rel), germanFeatures(tag); isRoot {
			t.Rel = "root"
		}
	}
	for i := range tokens {
		t, from := &tokens[i], 0
		isHead := func(h corpus.Token) bool { return h.Rel == "root" }
		switch {
		case t.Rel == "root":
			continue
		case heads[i] != "":
			isHead = func(h corpus.Token) bool { return h.Form == heads[i] }
		case slices.Contains([]string{"det", "case", "amod", "nummod"}, t.Rel):
			from, isHead = i, func(h corpus.Token) bool { return h.UPOS == "NOUN" }
		}
		head := slices.IndexFunc(tokens[from:], isHead)
		if head < 0 {
			tb.Fatalf("%s: %s has no head", text, t.Form)
		}
		t.Head = from + head + 1
	}
	return corpus.Sentence{Tokens: tokens}
}

func germanTag(form string) string {
	for _, words := range []string{
		"ART der die das dem den des ein eine einen einem einer jede jeden jedes jeder diese diesem dieses",
		"APPR an am in im mit auf seit vor bis ab um von nach für durch bei zum laut",
		"PPER ich du er sie es wir man",
		"PRF sich uns mich mir ihm ihnen",
		"KOUS dass wenn weil als sobald",
		"KON und aber",
		"CARD zwei drei vier fünf zehn",
		"$ , ? „ “",
	} {
		if list := strings.Fields(words); slices.Contains(list[1:], strings.ToLower(form)) {
			return list[0]
		}
	}
	switch first := []rune(form)[0]; {
	case unicode.IsDigit(first):
		return "CARD"
	case unicode.IsUpper(first):
		return "NN"
	}
	return "ADV"
}

func germanCategory(tag string) (upos, relation string) {
	if strings.HasPrefix(tag, "VV") {
		return "VERB", "conj"
	} else if strings.HasPrefix(tag, "V") {
		return "AUX", "aux"
	}
	category := map[string][2]string{
		"ART": {"DET", "det"}, "APPR": {"ADP", "case"}, "PPER": {"PRON", "nsubj"}, "PRF": {"PRON", "obj"},
		"KOUS": {"SCONJ", "mark"}, "KON": {"CCONJ", "cc"}, "CARD": {"NUM", "nummod"}, "$": {"PUNCT", "punct"},
		"NN": {"NOUN", "obl"}, "ADV": {"ADV", "advmod"}, "ADJA": {"ADJ", "amod"}, "ADJD": {"ADJ", "advmod"},
		"PTKVZ": {"ADP", "compound:prt"}, "PTKZU": {"PART", "mark"},
	}[tag]
	return category[0], category[1]
}

func germanFeatures(tag string) string {
	switch {
	case strings.Contains(tag, "FIN"):
		mood, time := "Ind", "Pres"
		if strings.Contains(tag, ".Sub") {
			mood = "Sub"
		}
		if strings.Contains(tag, ".Past") {
			time = "Past"
		}
		return "Mood=" + mood + "|Tense=" + time + "|VerbForm=Fin"
	case strings.HasSuffix(tag, "IMP"):
		return "Mood=Imp|VerbForm=Fin"
	case strings.HasSuffix(tag, "INF"), strings.HasSuffix(tag, "IZU"):
		return "VerbForm=Inf"
	case strings.HasSuffix(tag, "PP"):
		return "VerbForm=Part"
	}
	return ""
}

// germanStyles rewrite a token as other parsers would write it.
var germanStyles = map[string]func(*corpus.Token){
	"GSD":         func(*corpus.Token) {},
	"no XPOS":     func(t *corpus.Token) { t.Tag = "" },
	"no features": func(t *corpus.Token) { t.Feats = "" },
	"PUD": func(t *corpus.Token) {
		t.Feats = strings.NewReplacer("|VerbForm=Fin", "", "VerbForm=Inf", "", "VerbForm=Part", "Tense=Past").Replace(t.Feats)
		switch {
		case t.Feats == "Tense=Past":
			t.Tag = "VBN"
		case t.Feats != "":
			t.Tag = "VBC"
		case strings.HasPrefix(t.Tag, "V"):
			t.Tag = "VB"
		default:
			t.Tag = "XX"
		}
	},
	"typewriter": func(t *corpus.Token) {
		plain := strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss")
		if t.UPOS != "VERB" {
			t.Form, t.Lemma = plain.Replace(t.Form), plain.Replace(t.Lemma)
		}
	},
}

func restyled(s corpus.Sentence, style func(*corpus.Token)) corpus.Sentence {
	s.Tokens = slices.Clone(s.Tokens)
	for i := range s.Tokens {
		style(&s.Tokens[i])
	}
	return s
}

// testRules is a rule set with a lexicon.
type testRules struct {
	set RuleSet
	lex *Lexicon
}

var setNames = []string{"news", "butt", "schiehlen"}

func germanRules(set string) testRules { return testRules{RuleSets[set], Builtin()} }

func (r testRules) Extend(src io.Reader, name string) (testRules, error) {
	lex, err := r.lex.With(src, name)
	return testRules{r.set, lex}, err
}

// Verbs returns the decided clauses from left to right.
func (r testRules) Verbs(s corpus.Sentence) []*Clause {
	clauses := r.lex.Clauses(s.Tokens)
	r.set.Decide(clauses)
	slices.SortFunc(clauses, func(a, b *Clause) int { return a.Finite - b.Finite })
	return clauses
}

// germanCase wants, for each finite verb, the English form and the rule, as in
// "will meet (butt-1)", with "; " between verbs.
type germanCase struct{ name, parse, want string }

// checkGerman runs the cases in every style.
func checkGerman(t *testing.T, set string, cases []germanCase) {
	t.Helper()
	rules := germanRules(set)
	const senses = "decide on\tab|sprechen\nthink\tmeinen\n" // as the papers translate them
	roots, err := verb.BuiltinRoots().Extend(strings.NewReader(senses), "senses")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		for name, style := range germanStyles {
			var got []string
			for _, v := range rules.Verbs(restyled(parseGerman(t, c.parse), style)) {
				form, _ := v.English(roots)
				got = append(got, form+" ("+v.Ruling.Name+")")
				if first, _, _ := strings.Cut(form, " "); v.Ruling.Tense != tense.Unknown && (first == "will") != (v.Ruling.Tense == tense.Future) {
					t.Errorf("%s: %q is not %v", c.name, form, v.Ruling.Tense)
				}
			}
			if got := strings.Join(got, "; "); got != c.want {
				t.Errorf("%s, in style %s:\n got %s\nwant %s", c.name, name, got, c.want)
			}
		}
	}
}
