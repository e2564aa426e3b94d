package german

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"tenserank/corpus"
	"tenserank/verb"
)

// parseTIGER reads words that are written form=lemma/TAG/label/head, with the
// universal tags that spaCy gives. Heads count from 1.
func parseTIGER(text string) (s corpus.Sentence) {
	for field := range strings.FieldsSeq(text) {
		parts := strings.Split(field, "/")
		form, lemma, _ := strings.Cut(parts[0], "=")
		head, _ := strconv.Atoi(parts[3])
		upos, _ := germanCategory(strings.Replace(parts[1], "APPRART", "APPR", 1))
		if lemma == "" {
			lemma = form
		}
		s.Tokens = append(s.Tokens, corpus.Token{Form: form, Lemma: lemma, UPOS: upos, Tag: parts[1], Rel: parts[2], Head: head})
	}
	return s
}

func TestTIGER(t *testing.T) {
	for _, c := range []germanCase{
		{"future", "sie/PPER/sb/2 wird/VAFIN/ROOT/0 bald/ADV/mo/4 kommen/VVINF/oc/2", "*will come (butt-7)"},
		{"perfect", "er/PPER/sb/2 hat/VAFIN/ROOT/0 gestern/ADV/mo/4 gewonnen=gewinnen/VVPP/oc/2", "*won (news-dated)"},
		{"capitals", "er/PPER/SB/2 hat/VAFIN/--/0 gestern/ADV/MO/2 gewonnen=gewinnen/VVPP/OC/2", "*won (news-dated)"},
		{"prefix", "wir/PPER/sb/2 kommen/VVFIN/ROOT/0 morgen/ADV/mo/2 an/PTKVZ/svp/2", "*will arrive (news-ahead)"},
		{"preposition", "er/PPER/sb/2 ist/VAFIN/ROOT/0 am/APPRART/mo/5 Montag/NN/nk/3 gegangen=gehen/VVPP/oc/2", "*went (news-dated)"},
		{"ago", "er/PPER/sb/2 hat/VAFIN/ROOT/0 vor/APPR/mo/6 drei/CARD/nk/5 Jahren=Jahr/NN/nk/3 gelacht=lachen/VVPP/oc/2", "*laughed (news-dated)"},
		{"flat phrase", "er/PPER/sb/2 kommt=kommen/VVFIN/ROOT/0 im/APPRART/mo/2 nächsten/ADJA/nk/3 Jahr/NN/nk/3", "*will come (news-ahead)"},
		{"since", "er/PPER/sb/2 ist/VAFIN/ROOT/0 seit/APPR/mo/2 gestern/ADV/nk/3 krank/ADJD/pd/2", "*has been (schiehlen-4)"},
		{"time of a noun", "er/PPER/sb/2 hat/VAFIN/ROOT/0 Post/NN/oa/6 vom/APPRART/mnr/3 Montag/NN/nk/4 gelesen=lesen/VVPP/oc/2", "*has read (news-perfect)"},
		{"perfect passive", "er/PPER/sb/2 ist/VAFIN/ROOT/0 nicht/ADV/ng/2 verhaftet=verhaften/VVPP/oc/5 worden/VAPP/oc/2", "*has not been arrested (news-perfect)"},
		{"state passive", "es/PPER/sb/2 ist/VAFIN/ROOT/0 geschlossen=schließen/VVPP/pd/2", "*is closed (news-present)"},
		{"is to", "es/PPER/sb/2 ist/VAFIN/ROOT/0 zu/PTKZU/pm/4 bezahlen/VVINF/oc/2", "*is to be paid (news-present)"},
		{"full verb before zu", "er/PPER/sb/2 hat/VAFIN/ROOT/0 Zeit/NN/oa/2 zu/PTKZU/pm/5 lesen/VVINF/oc/2", "*has (news-present)"},
		{"there are", "es/PPER/ep/2 gibt=geben/VVFIN/ROOT/0 drei/CARD/nk/4 Fehler/NN/oa/2", "*are (news-present)"},
		{"conjunct", "er/PPER/sb/2 kam=kommen/VVFIN/ROOT/0 und/KON/cd/2 hat/VAFIN/cj/3 gelacht=lachen/VVPP/oc/4", "*came (news-past); laughed (news-narrated)"},
		{"clause of time", "er/PPER/sb/2 lacht=lachen/VVFIN/ROOT/0 wenn/KOUS/cp/6 sie/PPER/sb/6 morgen/ADV/mo/6 kommt=kommen/VVFIN/mo/2", "*laughs (news-present); comes (news-present)"},
		{"report", "er/PPER/sb/2 habe/VAFIN/oc/4 gelacht=lachen/VVPP/oc/2 sagte=sagen/VVFIN/ROOT/0 sie/PPER/sb/4", "had laughed (news-backshift); *said (news-past)"},
	} {
		var got []string
		for _, v := range germanRules("news").Verbs(parseTIGER(c.parse)) {
			form, _ := v.English(verb.BuiltinRoots())
			if v.Main {
				form = "*" + form
			}
			got = append(got, form+" ("+v.Ruling.Name+")")
		}
		if got := strings.Join(got, "; "); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestUnknownLabels(t *testing.T) {
	for parse, want := range map[string][]string{
		"er/PPER/sb/2 wird/VAFIN/ROOT/0 kommen/VVINF/oc/2":                  nil,
		"er/PPER/nsubj:pass/3 wird/VAFIN/aux:pass/3 gesehen/VVPP/root/0":    nil,
		"er/PPER/subj/2 wird/VAFIN/root/0 bald/ADV/adv/2 sehen/VVINF/aux/2": {"subj", "adv"},
	} {
		if got, _ := UnknownLabels([]corpus.Sentence{parseTIGER(parse)}); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", parse, got, want)
		}
	}
}
