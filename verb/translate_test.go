package verb

import (
	"strings"
	"testing"
)

func TestGerman(t *testing.T) {
	swim, arrive := Root("swim"), Root("arrive")
	for _, tc := range []struct {
		main, subordinate string
		subject           Person
		elements          []Element
	}{
		{"kommt nicht an", "nicht ankommt", ThirdSingular, []Element{arrive, Present, Not}},
		{"kamt an", "ankamt", SecondPlural, []Element{arrive, Past, Progressive}},
		{"wirst angekommen sein", "angekommen sein wirst", SecondSingular, []Element{arrive, Future, Perfect}},
		{"würden ankommen", "ankommen würden", ThirdPlural, []Element{arrive, Conditional}},
		{"wäre angekommen", "angekommen wäre", FirstSingular, []Element{arrive, Conditional, Perfect}},
		{"anzukommen", "anzukommen", ThirdSingular, []Element{arrive}},
		{"habe mich geändert", "mich geändert habe", FirstSingular, []Element{Root("change"), Present, Perfect}},
		{"hat schwimmen können", "hat schwimmen können", ThirdSingular, []Element{swim, Present, Perfect, Able}},
		{"hätte schwimmen können", "hätte schwimmen können", ThirdSingular, []Element{swim, Conditional, Perfect, Able}},
		{"darfst nicht schwimmen", "nicht schwimmen darfst", SecondSingular, []Element{swim, Obliged, Present, Not}},
		{"musst nicht schwimmen", "nicht schwimmen musst", SecondSingular, []Element{swim, Obliged, ExternalPresent, ExternalNot}},
		{"schwimmt vielleicht nicht", "vielleicht nicht schwimmt", ThirdSingular, []Element{swim, Possible, Present, Not}},
		{"schien geschwommen zu sein", "geschwommen zu sein schien", ThirdSingular, []Element{swim, Seem, ExternalPast, Past}},
		{"sollte gelesen werden", "gelesen werden sollte", ThirdSingular, []Element{Root("read"), Advisable, Present, Passive}},
		{"hört auf sich zu ändern", "aufhört sich zu ändern", ThirdSingular, []Element{Root("change"), Present, Terminative}},
		{"liest immer wieder", "immer wieder liest", SecondSingular, []Element{Root("read"), Present, Iterative}},
		{"bleibt stehen", "stehen bleibt", ThirdSingular, []Element{Root("stop"), Present}},
		{"gib nicht auf", "gib nicht auf", SecondSingular, []Element{Root("give up"), Imperative, Not}},
		{"ist <frobnicate> worden", "<frobnicate> worden ist", ThirdSingular, []Element{Root("frobnicate"), Present, Perfect, Passive}},
	} {
		c := compose(t, tc.elements...)
		main, known := BuiltinRoots().German(c, tc.subject, false)
		subordinate, _ := BuiltinRoots().German(c, tc.subject, true)
		if main != tc.main || subordinate != tc.subordinate || known == strings.Contains(main, "<") {
			t.Errorf("%v: got %q, %q and %t; want %q and %q", c, main, subordinate, known, tc.main, tc.subordinate)
		}
	}
}

func TestJapaneseClasses(t *testing.T) {
	// The plain past, the plain negative, the polite present, the passive and the potential.
	for entry, want := range map[string]string{
		"買う かう":       "kat-ta kawa-nai kai-masu kawa-reru kaeru",
		"書く かく":       "kai-ta kaka-nai kaki-masu kaka-reru kakeru",
		"話す はなす":      "hanashi-ta hanasa-nai hanashi-masu hanasa-reru hanaseru",
		"待つ まつ":       "mat-ta mata-nai machi-masu mata-reru materu",
		"死ぬ しぬ":       "shin-da shina-nai shini-masu shina-reru shineru",
		"読む よむ":       "yon-da yoma-nai yomi-masu yoma-reru yomeru",
		"帰る かえる":      "kaet-ta kaera-nai kaeri-masu kaera-reru kaereru",
		"かえる (godan)": "kaet-ta kaera-nai kaeri-masu kaera-reru kaereru",
		"変える かえる":     "kae-ta kae-nai kae-masu kae-rareru kae-rareru",
		"見る みる":       "mi-ta mi-nai mi-masu mi-rareru mi-rareru",
		"しゃべる":        "shabet-ta shabera-nai shaberi-masu shabera-reru shabereru",
		"行く いく":       "it-ta ika-nai iki-masu ika-reru ikeru",
		"問う とう":       "tou-ta towa-nai toi-masu towa-reru toeru",
		"ある":          "at-ta nai ari-masu ara-reru arieru",
		"くださる":        "kudasat-ta kudasara-nai kudasai-masu kudasara-reru kudasareru",
		"チェックする":      "chekkushi-ta chekkushi-nai chekkushi-masu chekkusa-reru chekkudekiru",
		"愛する あいする":    "aishi-ta aisa-nai aishi-masu aisa-reru aiseru",
		"達する たっする":    "tasshi-ta tasshi-nai tasshi-masu tasse-rareru tasse-rareru",
		"論ずる ろんずる":    "ronji-ta ronji-nai ronji-masu ronji-rareru ronji-rareru",
		"来る くる":       "ki-ta ko-nai ki-masu ko-rareru ko-rareru",
	} {
		roots := extend(t, "x\t\t\t"+entry)
		var got []string
		for i, e := range []Element{Past, Not, Present, Passive, Able} {
			_, latin, _ := roots.Japanese(compose(t, Root("x"), e), i == 2)
			got = append(got, latin)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %s", entry, got)
		}
	}
}

func TestJapanese(t *testing.T) {
	come := Root("come")
	for _, tc := range []struct {
		plain, polite string
		elements      []Element
	}{
		{"来なかった", "来ませんでした", []Element{come, Past, Not}},
		{"来ていない", "来ていません", []Element{come, Present, Perfect, Not}},
		{"来るだろう", "来るでしょう", []Element{come, Future}},
		{"来ただろう", "来たでしょう", []Element{come, Conditional, Perfect}},
		{"来るな", "来ないでください", []Element{come, Imperative, Not}},
		{"来ないかもしれない", "来ないかもしれません", []Element{come, Possible, Present, Not}},
		{"来たはずがない", "来たはずがありません", []Element{come, Possible, ExternalNot, Past}},
		{"来たに違いない", "来たに違いありません", []Element{come, Certain, Past}},
		{"来てもよかった", "来てもよかったです", []Element{come, Permitted, ExternalPast}},
		{"来てはいけない", "来てはいけません", []Element{come, Permitted, ExternalPresent, ExternalNot}},
		{"来るべきだった", "来るべきでした", []Element{come, Advisable, Past}},
		{"来るそうだ", "来るそうです", []Element{come, Hearsay, Present}},
		{"読まれ始めている", "読まれ始めています", []Element{Root("read"), Present, Progressive, Inchoative, Passive}},
		{"泳ぎ続けるのをやめた", "泳ぎ続けるのをやめました", []Element{Root("swim"), Past, Terminative, Iterative}},
		{"ではない", "ではありません", []Element{Root("be"), Present, Not}},
		{"<re-jig>された", "<re-jig>されました", []Element{Root("re-jig"), Past, Passive}},
	} {
		c := compose(t, tc.elements...)
		plain, _, known := BuiltinRoots().Japanese(c, false)
		polite, _, _ := BuiltinRoots().Japanese(c, true)
		if plain != tc.plain || polite != tc.polite || known == strings.Contains(plain, "<") {
			t.Errorf("%v: got %s, %s and %t; want %s and %s", c, plain, polite, known, tc.plain, tc.polite)
		}
	}
}
