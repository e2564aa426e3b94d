package german

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/verb"
)

func TestNewsRules(t *testing.T) {
	checkGerman(t, "news", []germanCase{
		{"present", "sie *arbeitet=arbeiten/VVFIN hier", "works (news-present)"},
		{"now", "sie *arbeitet=arbeiten/VVFIN derzeit", "is working (news-ongoing)"},
		{"since", "sie *arbeitet=arbeiten/VVFIN seit dem Umbau", "has been working (schiehlen-4)"},
		{"since a clause", "sie *lebt=leben/VVFIN hier , seit:mark>arbeitet er>arbeitet arbeitet=arbeiten/VVFIN:advcl", "has lived (schiehlen-4); works (news-present)"},
		{"first time since", "sie *siegte=siegen/VVFIN.Past erstmals seit>1952 1952:obl", "won (news-past)"},
		{"tomorrow", "sie *kommt=kommen/VVFIN morgen", "will come (news-ahead)"},
		{"state tomorrow", "sie ist/VAFIN:cop morgen *hier", "is (news-present)"},
		{"timetable", "das Spiel:nsubj *beginnt=beginnen/VVFIN morgen", "begins (news-present)"},
		{"when", "wenn sie morgen *kommt=kommen/VVFIN", "comes (news-present)"},
		{"scheduled", "die Wahl:nsubj *findet=finden/VVFIN am Sonntag statt/PTKVZ", "will take place (news-ahead)"},
		{"scheduled habit", "die Wahl:nsubj *findet=finden/VVFIN immer am Sonntag statt/PTKVZ", "takes place (news-present)"},
		{"dated passive", "das Haus:nsubj wird/VAFIN im Mai *verkauft=verkaufen/VVPP", "will be sold (news-ahead)"},
		{"infinitive tagged as a participle", "sie wird/VAFIN:aux das Haus:obj *verlassen=verlassen/VVPP", "will leave (butt-7)"},
		{"historical present", "1913:obl *kommt=kommen/VVFIN er", "came (news-historic)"},
		{"century", "im 5./ADJA Jahrhundert *kommt=kommen/VVFIN er", "came (news-historic)"},
		{"recent year", "2031:obl *kommt=kommen/VVFIN er", "comes (news-present)"},
		{"past", "sie *kam=kommen/VVFIN.Past", "came (news-past)"},
		{"past so far", "bislang *gab=geben/VVFIN.Past es:expl Ärger:obj", "has been (news-up-to-now)"},
		{"past lately", "in den letzten/ADJA Jahren=Jahr *stieg=steigen/VVFIN.Past der Preis:nsubj", "has risen (news-up-to-now)"},
		{"past for long", "sie *lebte=leben/VVFIN.Past schon lange hier", "lived (news-past)"},
		{"perfect", "der Preis:nsubj ist/VAFIN *gestiegen=steigen/VVPP", "has risen (news-perfect)"},
		{"perfect passive", "er ist/VAFIN *verhaftet=verhaften/VVPP worden=werden/VAPP", "has been arrested (news-perfect)"},
		{"state passive", "die Tür:nsubj ist/VAFIN *geschlossen=schließen/VVPP", "is closed (news-present)"},
		{"dated perfect", "sie hat/VAFIN am Montagabend *gewonnen=gewinnen/VVPP", "won (news-dated)"},
		{"ago", "sie hat/VAFIN vor drei Jahren=Jahr *gewonnen=gewinnen/VVPP", "won (news-dated)"},
		{"this Monday", "sie hat/VAFIN diesen/ART Montag *gewonnen=gewinnen/VVPP", "won (news-dated)"},
		{"this afternoon", "sie hat/VAFIN heute>Nachmittag Nachmittag *gewonnen=gewinnen/VVPP", "won (news-dated)"},
		{"part of a year", "sie *kommt=kommen/VVFIN Ende nächsten/ADJA Jahres=Jahr:nmod>Ende", "will come (news-ahead)"},
		{"this week", "sie hat/VAFIN diese Woche *gewonnen=gewinnen/VVPP", "has won (news-perfect)"},
		{"no time", "sie hat/VAFIN zur/APPR Hälfte *gewonnen=gewinnen/VVPP", "has won (news-perfect)"},
		{"spoken perfect", "ich habe/VAFIN *gewonnen=gewinnen/VVPP", "won (butt-8)"},
		{"spoken perfect, looking back", "ich habe/VAFIN nun einen Fußball:obj *mitgebracht=mitbringen/VVPP", "have brought (news-perfect)"},
		{"should have", "er hätte/VAFIN.Past.Sub *kommen/VVINF müssen/VMINF", "should have come (news-modal)"},
		{"narrated", "sie hat/VAFIN *gelacht=lachen/VVPP , als>kam er>kam kam=kommen/VVFIN.Past:advcl", "laughed (news-narrated); came (news-past)"},
		{"reported", "er sei/VAFIN.Sub *gekommen=kommen/VVPP", "came (news-reported)"},
		{"reported present", "er *arbeite=arbeiten/VVFIN.Sub", "works (news-present)"},
		{"backshift", "sie *sagte=sagen/VVFIN.Past , er>komme komme=kommen/VVFIN.Sub:ccomp", "said (news-past); came (news-backshift)"},
		{"backshifted perfect", "sie *sagte=sagen/VVFIN.Past , er>gelacht habe/VAFIN.Sub>gelacht gelacht=lachen/VVPP:ccomp", "said (news-past); had laughed (news-backshift)"},
		{"backshifted plural", "er *sagte=sagen/VVFIN.Past , sie>gelacht hätten/VAFIN.Past.Sub>gelacht gelacht=lachen/VVPP:ccomp", "said (news-past); had laughed (news-backshift)"},
		{"backshifted future", "sie *sagte=sagen/VVFIN.Past , er>kommen werde/VAFIN.Sub>kommen kommen/VVINF:ccomp", "said (news-past); would come (news-backshift)"},
		{"no backshift", "sie *sagt=sagen/VVFIN , er>kommen werde/VAFIN.Sub>kommen kommen/VVINF:ccomp", "says (news-present); will come (butt-7)"},
		{"direct speech", "„ er>gelacht hat/VAFIN>gelacht gelacht=lachen/VVPP:ccomp “ , *sagte=sagen/VVFIN.Past sie", "has laughed (news-perfect); said (news-past)"},
		{"end of direct speech", "er>gelacht hat/VAFIN>gelacht gelacht=lachen/VVPP:ccomp “ , *sagte=sagen/VVFIN.Past sie", "has laughed (news-perfect); said (news-past)"},
		{"unreal", "wenn>hier er>hier hier:advcl wäre/VAFIN.Past.Sub:cop>hier , würde/VAFIN.Past.Sub sie *lachen/VVINF", "was (news-unreal); would laugh (butt-subjunctive)"},
		{"should", "sie sollte/VMFIN.Past nicht *kommen/VVINF", "should not come (butt-subjunctive)"},
		{"was to", "sie sollte/VMFIN.Past gestern *kommen/VVINF", "was supposed to come (news-past)"},
		{"likely", "der Preis:nsubj dürfte/VMFIN.Past.Sub *steigen/VVINF", "should rise (news-modal)"},
		{"would like", "sie möchte/VMFIN.Past.Sub *kommen/VVINF", "wants to come (news-modal)"},
	})
}

func TestGermanComplexes(t *testing.T) {
	checkGerman(t, "news", []germanCase{
		{"modal as head", "er *kann=können/VMFIN morgen>kommen kommen/VVINF:xcomp", "can come (news-present)"},
		{"auxiliary as head", "er *hat=haben/VAFIN gestern>gelacht gelacht=lachen/VVPP:xcomp", "laughed (news-dated)"},
		{"werden as head", "er *wird=werden/VAFIN kommen/VVINF:xcomp", "will come (butt-7)"},
		{"werden alone", "er wird/VAFIN:cop *Arzt", "becomes (news-present)"},
		{"copula under werden", "er wird/VAFIN *Arzt sein/VAINF:cop", "will be (butt-7)"},
		{"copula in the perfect", "er ist/VAFIN *Arzt gewesen=sein/VAPP:cop", "has been (news-perfect)"},
		{"modal alone", "er *muss=müssen/VMFIN nicht", "does not have to (news-present)"},
		{"modal perfect", "er muss/VMFIN *gekommen=kommen/VVPP sein/VAINF", "must have come (news-present)"},
		{"perfect of a modal", "er hat/VAFIN nicht *kommen/VVINF können/VMINF", "has not been able to come (news-perfect)"},
		{"unreal modal", "er hätte/VAFIN.Past.Sub *kommen/VVINF sollen/VMINF", "should have come (butt-subjunctive)"},
		{"future of a modal", "wir werden/VAFIN *warten/VVINF müssen/VMINF", "will have to wait (butt-7)"},
		{"modal passive", "weil sie *verkauft=verkaufen/VVPP werden/VAINF können/VMFIN", "can be sold (news-present)"},
		{"future passive", "die Häuser:nsubj werden/VAFIN bald *verkauft=verkaufen/VVPP werden/VAINF", "will be sold (butt-7)"},
		{"participle like an infinitive", "es wird/VAFIN *vergessen/VVPP", "is forgotten (news-present)"},
		{"have to", "er hat/VAFIN zu/PTKZU *warten/VVINF", "must wait (news-present)"},
		{"is to", "die Tür:nsubj ist/VAFIN zu/PTKZU *schließen/VVINF", "is to be closed (news-present)"},
		{"is to, with sein as head", "die Tür:nsubj *ist=sein/VAFIN zu/PTKZU>schließen schließen/VVINF:xcomp", "is to be closed (news-present)"},
		{"were not to", "sie waren/VAFIN.Past nicht zu/PTKZU *finden/VVINF", "were not to be found (news-past)"},
		{"zu inside the verb", "das:nsubj ist/VAFIN *abzulehnen=ablehnen/VVIZU", "is to be rejected (news-present)"},
		{"there is", "es:expl *gibt=geben/VVFIN einen Fehler:obj", "is (news-present)"},
		{"there are", "es *gibt=geben/VVFIN Gründe=Grund:obj", "are (news-present)"},
		{"there are, by a number", "es:expl *gab=geben/VVFIN.Past drei Fehler:obj", "were (news-past)"},
		{"there have been", "es:expl hat/VAFIN viele/ART Fehler:obj *gegeben=geben/VVPP", "have been (news-perfect)"},
		{"geben under a modal", "er kann/VMFIN Geld:obj *geben/VVINF", "can give (news-present)"},
		{"zu is not finite", "er *versucht=versuchen/VVFIN zu/PTKZU>kommen kommen/VVINF:xcomp", "tries (news-present)"},
		{"shared auxiliary", "er hat/VAFIN *gelacht=lachen/VVPP und>geweint geweint=weinen/VVPP", "has laughed (news-perfect)"},
		{"prefix in the lemma", "er *kam=an#kommen/VVFIN.Past an/PTKVZ", "arrived (news-past)"},
		{"doubtful lemma", "er *fällt=fallen|fällen/VVFIN", "falls (news-present)"},
		{"wrong tense", "er *lachte=lachen/VVFIN", "laughed (news-past)"},
		{"wrong mood", "er könnte/VMFIN.Past *kommen/VVINF", "could come (butt-subjunctive)"},
		{"plural taken for an infinitive", "wir *lachen/VVINF", "laugh (news-present)"},
		{"stray preposition", "seit:dep 1987:obl *arbeitet=arbeiten/VVFIN sie", "has been working (schiehlen-4)"},
		{"shared subject", "ich *kam=kommen/VVFIN.Past und>gelacht habe/VAFIN.Sub>gelacht gelacht=lachen/VVPP", "came (news-past); laughed (news-narrated)"},
		{"unknown root", "er wird/VAFIN nicht *eintrudeln/VVINF", "will not <eintrudeln> (butt-7)"},
		{"negative imperative", "*komm=kommen/VVIMP nicht", "do not come (imperative)"},
		{"no verb", "gute/ADJA *Nacht", ""},
	})
}

func TestGermanLexicon(t *testing.T) {
	builtin := germanRules("butt")
	extended, err := fileio.Load("testdata/lexicon-v1.txt", builtin.Extend)
	if err != nil {
		t.Fatal(err)
	}
	for parse, want := range map[string][2]string{
		"er *kommt=kommen/VVFIN zeitnah":         {"butt-2", "butt-1"},
		"er *kommt=kommen/VVFIN in Baelde":       {"butt-2", "butt-1"},
		"er *kommt=kommen/VVFIN im Ramadan":      {"butt-2", "butt-1"},
		"er *trudelt=trudeln/VVFIN ein/PTKVZ":    {"butt-2", "butt-3"},
		"er *kennt=kennen/VVFIN die Antwort:obj": {"butt-3", "butt-2"},
	} {
		s := parseGerman(t, parse)
		if got := [2]string{builtin.Verbs(s)[0].Ruling.Name, extended.Verbs(s)[0].Ruling.Name}; got != want {
			t.Errorf("%s: got %v, want %v", parse, got, want)
		}
	}
	if _, err := builtin.Extend(strings.NewReader(""), "mine.txt"); err == nil {
		t.Error("an empty file is no error")
	}
	for line, want := range map[string]string{
		"version 2":                  "version 1 only",
		"word bald future":           `"word" is no kind of entry`,
		"adverb bald":                "want a kind, a word and its properties",
		"adverb bald, gleich future": "is no property",
		"adverb bald,,gleich future": "empty word",
		"verb sein future":           "want any of dynamic, stative",
		"noun Tag days=0":            "want a number above 0",
		"noun Tag days=NaN":          "want a number above 0",
		"noun Tag days=7-1":          "the shorter time first",
		"adverb a_b_c_d_e_f_g past":  "at most 6 words",
	} {
		_, err := builtin.Extend(strings.NewReader("\n"+line), "mine.txt")
		if err == nil || !strings.HasPrefix(err.Error(), "mine.txt:2: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error with %q", line, err, want)
		}
	}
}

// longGerman is a sentence of n clauses, each under the one before or all under the first.
func longGerman(tb testing.TB, n int, deep bool) corpus.Sentence {
	clause := parseGerman(tb, "er hat/VAFIN jede Woche am Montag *gelacht=lachen/VVPP").Tokens
	var s corpus.Sentence
	for i := range n {
		for _, t := range clause {
			switch {
			case t.Head > 0:
				t.Head += i * len(clause)
			case i > 0 && deep:
				t.Head, t.Rel = i*len(clause), "ccomp"
			case i > 0:
				t.Head, t.Rel = len(clause), "conj"
			}
			s.Tokens = append(s.Tokens, t)
		}
	}
	return s
}

func TestGermanLongSentence(t *testing.T) {
	const clauses = 10000
	for _, deep := range []bool{false, true} {
		if got := len(germanRules("news").Verbs(longGerman(t, clauses, deep))); got != clauses {
			t.Errorf("got %d verbs, want %d", got, clauses)
		}
	}
}

func FuzzGermanLexicon(f *testing.F) {
	f.Add("version 1\nadverb bald,in_Kürze future deictic en=soon # x\nnoun -tag unit days=1-2 cycle=7 part=0.5")
	f.Add("preposition am limitative\ndeterminer jed amount\nadjective nächst past\nverb kommen stative")
	rules, s := germanRules("schiehlen"), parseGerman(f, "er *kommt=kommen/VVFIN jede Woche am nächsten/ADJA Montag bald")
	f.Fuzz(func(t *testing.T, text string) {
		extended, err := rules.Extend(strings.NewReader(text), "fuzz")
		if err != nil && !strings.HasPrefix(err.Error(), "fuzz:") {
			t.Errorf("the error %q does not name the file", err)
		}
		if err == nil && len(extended.Verbs(s)) != 1 {
			t.Error("the verb is lost")
		}
	})
}

// FuzzGermanVerbs builds any graph over words that the rules know, three bytes a word.
func FuzzGermanVerbs(f *testing.F) {
	words := parseGerman(f, `ich Sie *hat/VAFIN sei/VAFIN.Sub werden/VAINF wird/VAFIN können/VMFIN sollte/VMFIN.Past worden/VAPP
		sagte=sagen/VVFIN.Past kommen/VVINF gekommen=kommen/VVPP komm/VVIMP an/PTKVZ zu/PTKZU seit vor in am jede diese schon zwei
		1998 5./ADJA letzten/ADJA morgen gerade gleich immer wieder nicht wenn „ , Jahren=Jahr Ende Jahrhundert Montag`).Tokens
	relations := strings.Fields("root nsubj obj obl advmod aux aux:pass cop xcomp ccomp conj advcl parataxis mark case det amod nummod nmod compound:prt " +
		"sb oc mo nk cd cj pd")
	f.Add([]byte{0, 3, 1, 2, 3, 5, 11, 0, 0, 15, 5, 14, 38, 3, 3})
	f.Add([]byte{10, 2, 8, 6, 1, 5, 13, 200, 19})
	var sets []testRules
	for _, set := range setNames {
		sets = append(sets, germanRules(set))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var s corpus.Sentence
		for b := range slices.Chunk(data[:len(data)/3*3], 3) {
			token := words[int(b[0])%len(words)]
			token.Head, token.Rel = int(b[1])%(len(data)/3+2), relations[int(b[2])%len(relations)]
			if b[0] > 127 {
				token.Tag, token.Feats, token.Lemma = "", "", ""
			}
			s.Tokens = append(s.Tokens, token)
		}
		for _, rules := range sets {
			last, mains := -1, 0
			for _, v := range rules.Verbs(s) {
				if v.Main {
					mains++
				}
				form, _ := v.English(verb.BuiltinRoots())
				if v.Finite <= last || !slices.Contains(v.Words, v.Finite) || !slices.IsSorted(v.Words) || mains > 1 || v.Ruling.Name == "" || form == "" {
					t.Fatalf("%+v in %+v", v, s.Tokens)
				}
				last = v.Finite
			}
		}
	})
}

func BenchmarkGermanLongSentence(b *testing.B) {
	for _, clauses := range []int{1000, 10000} {
		rules, s := germanRules("news"), longGerman(b, clauses, false)
		b.Run(fmt.Sprint(clauses), func(b *testing.B) {
			for b.Loop() {
				rules.Verbs(s)
			}
		})
	}
}
