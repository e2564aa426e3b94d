package german

import (
	"strings"
	"testing"
)

// The examples of Butt (1995), by their numbers. The result is the report's
// translation, or what it says that its rules give where that differs.
func TestButtExamples(t *testing.T) {
	checkGerman(t, "butt", []germanCase{
		{"3", "wir *machen/VVFIN übermorgen einen Termin:obj aus/PTKVZ", "will arrange (butt-1)"},
		{"5", "genau , wir *treffen/VVFIN uns dann in der Eingangshalle des Czerczinsky:nmod>Eingangshalle mit den Unterlagen", "will meet (butt-1)"},
		{"6", "wir *treffen/VVFIN uns in der eingangshalle/NN", "are meeting (butt-2)"},
		{"7a", "Dienstag:nsubj ist/VAFIN:cop etwas *ungünstig/ADJD", "is (butt-3)"},
		{"7b", "*Meinen=meinen/VVFIN Sie das:nsubj>reicht reicht=reichen/VVFIN:ccomp uns>reicht", "think (butt-3); suffices (butt-3)"},
		{"7c", "Da/ADV *habe=haben/VAFIN ich noch Zeit:obj", "have (butt-3)"},
		{"7d, 10", "und am siebenundzwanzigsten/NN , da ist/VAFIN:cop leider der Kongress:nsubj in *Berlin wieder", "is (butt-4)"},
		{"8, 32", "wir *haben/VAFIN morgen einen Termin:obj mit den Schweizern:nmod>Termin", "have (butt-4)"},
		{"8, 32 without context", "wir *treffen/VVFIN sie:obj in der Eingangshalle des Hotels:nmod>Eingangshalle", "are meeting (butt-2)"},
		{"9", "am dreizehnten/ADJA April bin/VAFIN:cop ich noch im *Urlaub", "am (butt-4)"},
		{"13", "ich *danke=danken/VVFIN Ihnen", "thank (butt-performative)"},
		{"14", "wir *machen/VVFIN einen Termin:obj aus/PTKVZ", "are arranging (butt-2)"},
		{"15", "gut *machen/VVFIN Sie einen Vorschlag:obj", "make (imperative)"},
		{"16", "nein halt das:nsubj>Mai war/VAFIN.Past:cop jetzt *Mai", "was (butt-6)"},
		{"17", "oh , ich *dachte=denken/VVFIN.Past eigentlich an den fünfzehnten/ADJA April", "was thinking (butt-5)"},
		{"20", "John:nsubj *überquert=überqueren/VVFIN die Straße:obj", "is crossing (butt-2)"},
		{"21", "und dann werden/VAFIN wir uns am Mittwoch *sehen/VVINF", "will see (butt-7)"},
		{"22", "auf jeden Fall werde/VAFIN ich am Donnerstag *kommen/VVINF", "will come (butt-7)"},
		{"23", "wir werden/VAFIN *kommen/VVINF", "will come (butt-7)"},
		{"24", "ich werde/VAFIN einen Termin:obj *ausgemacht=ausmachen/VVPP haben/VAINF", "will have arranged (butt-7)"},
		{"25", "der *Termin den:obj>abgesprochen wir>abgesprochen neulich>abgesprochen abgesprochen=absprechen/VVPP:acl haben/VAFIN>abgesprochen", "decided on (butt-8)"},
		{"26", "das:obj hatten/VAFIN.Past wir ja *vorgesehen=vorsehen/VVPP", "had planned (butt-9)"},
		{"29, as c", "ich habe/VAFIN nun einen Fußball:obj *mitgebracht=mitbringen/VVPP", "brought (butt-8)"},
		{"29, second sentence", "Können/VMFIN wir jetzt *spielen/VVINF ?", "can play (butt-modal)"},
		{"31", "ich bin/VAFIN:cop schon seit Montag in *London", "have been (butt-10)"},
		{"36", "ich *komme=kommen/VVFIN gestern", "am coming (butt-2)"},
		{"37", "*Komme=kommen/VVFIN ich doch gestern in die Kneipe und>treffe treffe=treffen/VVFIN dort>treffe den Iren:obj>treffe wieder>treffe", "am coming (butt-2); am meeting (butt-2)"},
		{"38", "ich *kam=kommen/VVFIN.Past morgen", "was coming (butt-5)"},
		{"39, with da as a place", "das:nsubj ist/VAFIN:cop der *Donnerstag nach Ostern:nmod , da>Urlaub bin/VAFIN:cop>Urlaub ich>Urlaub noch>Urlaub im Urlaub:parataxis", "is (butt-3); am (butt-3)"},
		{"40", "dann *lassen/VVIMP Sie uns doch noch einen Termin:obj>ausmachen ausmachen/VVINF:xcomp", "let (imperative)"},
		{"41", "ich bin/VAFIN mal durch den Terminkalender *gestolpert=stolpern/VVPP", "stumbled (butt-8)"},
		{"42a", "wollen/VMFIN wir 's/PRF dann gleich am Montag den dritten/ADJA Mai:appos>Montag *machen/VVINF", "want to make (butt-modal)"},
		{"42b", "*warten/VVFIN Sie gerade fünf Minuten auf>mich mich:obl", "wait (imperative)"},
		{"43a", "ich *sage=sagen/VVFIN meiner/ART Sekretärin gleich Bescheid:obj", "will say (butt-1)"},
		{"43b", "*wo bist/VAFIN:cop Du gerade", "are (butt-3)"},
		{"45", "ich *erkläre=erklären/VVFIN ihm gerade den Weg:obj", "am explaining (butt-2)"},
		{"47", "er *steht=stehen/VVFIN immer", "stands (butt-13)"},
		{"49", "ich *mache=machen/VVFIN immer montags Termine:obj aus/PTKVZ", "arrange (butt-13)"},
		{"50", "Nächstes/ADJA Jahr *mache=machen/VVFIN ich immer montags Termine:obj aus/PTKVZ", "will arrange (butt-14)"},
		{"51", "Jedes Jahr *mache=machen/VVFIN ich am ersten/ADJA April Termine:obj aus/PTKVZ", "arrange (butt-13)"},
		{"52", "Am ersten/ADJA April *mache=machen/VVFIN ich jedes Jahr Termine:obj aus/PTKVZ", "arrange (butt-13)"},
		{"53, as 54c", "ich *mache=machen/VVFIN montags Termine:obj aus/PTKVZ", "will arrange (butt-1)"},
		{"55a", "aber am sechsten/ADJA April dienstags *habe=haben/VAFIN ich den ganzen/ADJA Tag Zeit:obj", "have (butt-4)"},
		{"55b", "ich *habe=haben/VAFIN Dienstag nur vormittags eine Vorlesung:obj", "have (butt-4)"},
		{"56", "wir *machen/VVFIN immer werktags Termine:obj aus/PTKVZ", "arrange (butt-13)"},
		{"57", "er kann/VMFIN *kommen/VVINF", "can come (butt-modal)"},
		{"58a", "dann sollten/VMFIN.Past wir unseren/ART Termin:obj davor *ausmachen/VVINF", "should arrange (butt-subjunctive)"},
		{"58b, 60", "Anfang Juli:nmod>Anfang *hätte=haben/VAFIN.Past.Sub ich noch Zeit:obj", "would have (butt-subjunctive)"},
		{"59", "ich würde/VAFIN.Past.Sub gerne einen Termin:obj *ausmachen/VVINF", "would arrange (butt-subjunctive)"},
		{"61", "Anfang Juli:nmod>Anfang *habe=haben/VAFIN ich noch Zeit:obj", "have (butt-4)"},
		{"B, gleich", "ich *komme=kommen/VVFIN gleich", "will come (butt-1)"},
		{"B, modal", "Sie muessten/VMFIN.Past.Sub mir nur noch grade den Weg:obj *erklären/VVINF", "would have to explain (butt-subjunctive)"},
		{"D, past", "ich *dachte=denken/VVFIN.Past an den achten/NN", "was thinking (butt-5)"},
		{"D, future", "wir werden/VAFIN uns *treffen/VVINF", "will meet (butt-7)"},
		{"D, subjunctive", "ich koennte/VMFIN.Past.Sub *kommen/VVINF", "could come (butt-subjunctive)"},
		{"D, quantification", "er *kommt=kommen/VVFIN immer", "comes (butt-13)"},
		{"D, quantification and adverb", "er *kommt=kommen/VVFIN immer im april/NN", "comes (butt-13)"},
		{"D, negation", "er *kommt=kommen/VVFIN nicht", "is not coming (butt-2)"},
	})
}

// Table (35), rules 11 and 12, section 5.2.2 and appendix B of Butt (1995).
func TestButtAdverbs(t *testing.T) {
	cases := map[string]string{
		"wollen/VMFIN wir 's/PRF gleich am Montag *machen/VVINF":               "right particle",
		"*warten/VVFIN Sie gerade fünf Minuten":                                "just st_equ",
		"*wo bist/VAFIN:cop Du gerade":                                         "now st_equ",
		"Sie muessten/VMFIN.Past.Sub mir grade den Weg:obj *erklären/VVINF":    "now st_equ",
		"Da/ADV ist/VAFIN:cop gerade *Fasching":                                "there particle, right particle",
		"ich *sehe=sehen/VVFIN gerade":                                         "now st_equ",
		"ach , da *fällt=fallen/VVFIN mir gerade was/PPER ein/PTKVZ":           "there particle, just st_equ",
		"ich bin/VAFIN mal durch den Terminkalender *gestolpert=stolpern/VVPP": " particle",
		"er *kommt=kommen/VVFIN im April":                                      " st_dist",
	}
	for adverb, want := range map[string]string{
		"gestern": "yesterday st_prec", "heute": "today st_equ", "morgen": "tomorrow st_dist",
		"uebermorgen": "day after tomorrow st_dist", "vorgestern": "day before yesterday st_prec",
		"bald": "soon st_dist", "damals": "then st_prec", "einstweilen": "for the time being st_equ",
		"irgendwann": "at some point st_dist", "kuerzlich": "recently st_prec", "nachher": "afterwards st_dist",
		"neulich": "the other day st_prec", "seinerzeit": "at that time st_prec", "seitdem": "since then st_perf",
		"soeben": "just now st_equ", "sofort": "right away st_dist", "unterdessen": "in the meantime st_equ",
		"vorher": "before then st_dist", "vorhin": "a little while ago st_prec", "zwischendurch": "in between st_equ",
		"gleich": "right away st_dist", "gerade": "just st_equ", "einmal": "once frequency", "dann": "then st_dist",
		"jetzt": "now st_equ", "bisher": "so far st_perf", "montags": " st_dist",
	} {
		cases["er *kommt=kommen/VVFIN "+adverb] = want
	}
	rules := germanRules("butt")
	for parse, want := range cases {
		var got []string
		for _, a := range rules.Verbs(parseGerman(t, parse))[0].Adverbials {
			got = append(got, a.English+" "+a.Kind())
		}
		if got := strings.Join(got, ", "); got != want && !strings.HasPrefix(got, want+", ") {
			t.Errorf("%s: got %q, want %q", parse, got, want)
		}
	}
}

// The examples of Schiehlen (2000), by their numbers. Those that the paper gives
// only in English are put into German here, and marked "from".
func TestSchiehlenExamples(t *testing.T) {
	checkGerman(t, "schiehlen", []germanCase{
		{"5", "am Montag *haben/VAFIN wir jetzt noch etwas Zeit:obj", "have (schiehlen-6a)"},
		{"12", "wir *leben/VVFIN schon fünf Jahre in Amsterdam", "have lived (schiehlen-4)"},
		{"13a", "er ist/VAFIN:cop erst>Wochen zwei Wochen *hier", "has been (schiehlen-4)"},
		{"13b", "er ist/VAFIN:cop nur>Wochen zwei Wochen *hier", "is (schiehlen-6a)"},

		{"from 2", "am 19./ADJA November 2000:nmod>November *schlafe=schlafen/VVFIN ich lange", "will sleep (schiehlen-5)"},
		{"from 2.1, any time", "wir *arbeiten/VVFIN diese Woche", "are working (schiehlen-6c)"},
		{"from 2.1, future", "wir *kommen/VVFIN in vier Tagen=Tag", "will come (schiehlen-5)"},
		{"from 4a", "morgen *plane=planen/VVFIN ich schon einen Golfausflug:obj", "am planning (schiehlen-6c)"},
		{"from 4b", "wir *wünschen/VVFIN ihm morgen viel Glück:obj", "wish (schiehlen-6b)"},
		{"from 6a", "John:nsubj ist/VAFIN:cop am Montag *hier", "will be (schiehlen-5)"},
		{"from 6b", "John:nsubj ist/VAFIN:cop am Montag jede Woche *hier", "is (schiehlen-6a)"},
		{"from 6c", "John:nsubj ist/VAFIN:cop im April jede Woche *hier", "will be (schiehlen-5)"},
		{"from 10c", "wir *danken/VVFIN dem Ministerium", "thank (schiehlen-6b)"},
		{"from 11a", "wir *prüfen/VVFIN den Plan:obj", "are checking (schiehlen-6e)"},
		{"from 20, a day", "er *kommt=kommen/VVFIN jeden Tag vor 6 Uhr", "comes (schiehlen-6d)"},
		{"from 20, a month or year", "er *kommt=kommen/VVFIN jeden Tag vor Montag", "will come (schiehlen-5)"},
		{"from 20, a year", "er *kommt=kommen/VVFIN jeden Monat vor dem 1./ADJA Oktober", "will come (schiehlen-5)"},
		{"from 20, within a year", "er *kommt=kommen/VVFIN jedes Jahr vor dem 1./ADJA Oktober", "comes (schiehlen-6d)"},
		{"from 20, eternity", "er *kommt=kommen/VVFIN jedes Jahr vor dem 1./ADJA Oktober 1998:nmod>Oktober", "will come (schiehlen-5)"},
		{"from 21, a week", "er *kommt=kommen/VVFIN jeden Montag am Wochenanfang", "comes (schiehlen-6d)"},
		{"from 21, a quarter", "er *kommt=kommen/VVFIN 2031:obl jedes Viertel eines/ART Jahres:nmod>Viertel", "will come (schiehlen-5)"},
		{"from 22", "John:nsubj *besucht=besuchen/VVFIN Jane:obj jede Woche am Montag", "visits (schiehlen-6d)"},
		{"from 23a", "im Mai *besucht=besuchen/VVFIN John:nsubj Jane:obj jede Woche", "will visit (schiehlen-5)"},
		{"from 26", "jeden Nachmittag *spricht=sprechen/VVFIN Jones:nsubj während/APPR der Konferenz", "will speak (schiehlen-5)"},
		{"from 29", "nächsten/ADJA Monat bin/VAFIN:cop ich jedes Jahr *hier", "will be (schiehlen-5)"},
		{"temporary habit", "diese Woche *arbeite=arbeiten/VVFIN ich jeden Tag", "am working (schiehlen-6c)"},
		{"limitative event", "er *arbeitet=arbeiten/VVFIN seit zwei Wochen", "has been working (schiehlen-4)"},
		{"other tenses", "er hat/VAFIN *gearbeitet=arbeiten/VVPP", "worked (butt-8)"},
	})
}
