package verb

import (
	"strings"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
)

// translations returns the German and the Japanese of each group of a text.
func translations(roots *Roots, text string) string {
	var all []string
	for _, g := range analyse(text) {
		german, _ := g.German(roots)
		japanese, _, _ := g.Japanese(roots, false)
		all = append(all, german+" "+japanese)
	}
	return strings.Join(all, "; ")
}

func checkTranslations(t *testing.T, roots *Roots, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		if got := translations(roots, text); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestMeasureIsNoObject(t *testing.T) {
	for text, transitive := range map[string]bool{
		"Sales increased 10 percent.":                    false,
		"The index moved two points.":                    false,
		"The temperature dropped ten degrees.":           false,
		"Prices dropped 3.5% on Monday.":                 false,
		"Shares increased 12 per cent last year.":        false,
		"The rate moved half a percentage point.":        false,
		"Profits dropped $2 million.":                    false,
		"Costs have increased twenty percent since May.": false,
		"They worked three hours.":                       false,
		"They spent three hours.":                        true,
		"He moved two chairs.":                           true,
		"He moved 2 chairs.":                             true,
		"She increased the price 10 percent.":            true,
		"They closed 10 percent of the shops.":           true,
		"She won 40 percent.":                            true,
	} {
		if g := analyse(text)[0]; g.Transitive != transitive {
			t.Errorf("%s: transitive is %t", text, g.Transitive)
		}
	}
}

func TestRelativeObject(t *testing.T) {
	for text, transitive := range map[string]bool{
		"The door that the guard closed is red.":      true,
		"I like the door that he closed.":             true,
		"The door he closed is red.":                  true,
		"The box that she tried to close is heavy.":   true,
		"I like the door that closes.":                false,
		"The day that the shop closed was sad.":       false,
		"He told the court that the shop had closed.": false,
		"After the war the shop closed.":              false,
	} {
		found := false
		for _, g := range analyse(text) {
			found = found || g.Root == "close" && g.Transitive == transitive
		}
		if !found {
			t.Errorf("%s: want a group of close whose Transitive is %t", text, transitive)
		}
	}
}

func TestSenses(t *testing.T) {
	checkTranslations(t, BuiltinRoots(), map[string]string{
		"She applied for a visa.":          "beantragte 申請した",
		"She applied for the job.":         "bewarb sich 応募した",
		"She applied the rule.":            "wandte an 適用した",
		"He asked for help.":               "bat 求めた",
		"The plan does not work.":          "funktioniert nicht 機能しない",
		"The nurse does not work.":         "arbeitet nicht 働かない",
		"It took two hours.":               "dauerte かかった",
		"The meetings were held in Bonn.":  "wurden abgehalten 開催された",
		"The shop is located in Bonn.":     "befindet sich 位置している",
		"There is a cat in the garden.":    "es gibt いる",
		"There are two books on the desk.": "es gibt ある",
		"Has there been a problem?":        "es hat gegeben あった",
		"I was there.":                     "war であった",
		"They criticised it.":              "kritisierten 批判した",
		"I can imagine it.":                "kann mir vorstellen 想像できる",
	})
}

func TestFormsInContext(t *testing.T) {
	checkTranslations(t, BuiltinRoots(), map[string]string{
		"The letter written by Ann arrived.": "geschrieben 書かれた; kam an 届いた",
		"The man sitting outside is old.":    "sitzend 座っている; ist である",
		"He left, laughing.":                 "ging weg 去った; lachend 笑って",
		"He slept after eating.":             "schlief 寝た; Essen 食べる",
		"She finished reading the book.":     "las zu Ende 読み終わった",
		"She stopped reading the book.":      "hörte auf zu lesen 読むのをやめた",
		"I know him.":                        "kenne 知っている",
		"I do not know him.":                 "kenne nicht 知らない",
		"She lived in Osaka.":                "wohnte 住んでいた",
		"She must live in Osaka.":            "muss wohnen 住まなければならない",
		"It cannot be carried.":              "kann nicht getragen werden 運べない",
		"I will wait.":                       "werde warten 待つ",
		"She will wait.":                     "wird warten 待つだろう",
		"Could you wait?":                    "könntest warten 待てる",
		"You may not wait.":                  "darfst nicht warten 待ってはいけない",
		"Thank you.":                         "danke 感謝する",
		"The pump can stop.":                 "kann stehen bleiben 止まることができる",
		"She took it back.":                  "nahm zurück 取り戻した",
		"She has been ill since May.":        "ist gewesen である",
		"Should it rain, we stay.":           "sollte regnen 降る; bleiben とどまる",
		"The lid is then closed.":            "wird geschlossen 閉められる",
		"Please wait.":                       "warte 待ってください",
	})
}

func TestStoredRoots(t *testing.T) {
	for file, cases := range map[string]map[string]string{
		"testdata/roots-v1.tsv": {
			"They have ferried it.":   "haben übergesetzt 渡した",
			"They have ferried.":      "sind übergesetzt 渡った",
			"She applied for a visa.": "galt 申請した", // a row with no condition replaces every sense in its language
			"The eggs have hatched.":  "haben <hatch> かえった",
		},
		"testdata/roots-v2.tsv": {
			"She has dived.":            "ist getaucht 潜った",
			"She has dived into work.":  "hat sich gestürzt 潜った",
			"It has dived into water.":  "ist getaucht 潜った",
			"She has dived for pearls.": "hat gesucht 潜った",
			"I have fancied it.":        "habe mir eingebildet 好んでいる",
			"It has rained.":            "es hat geschüttet 降った",
		},
	} {
		roots, err := fileio.Load(file, BuiltinRoots().Extend)
		if err != nil {
			t.Fatal(err)
		}
		checkTranslations(t, roots, cases)
	}
}

// The roots were chosen on news and on the references of dev.
func TestRootCoverage(t *testing.T) {
	known, all := 0, 0
	for _, name := range []string{"ref.A", "ref.B"} {
		lines, err := fileio.ReadLines(testenv.Data(t, "systems", "de-en", "test", name))
		if err != nil {
			t.Fatal(err)
		}
		for _, line := range lines {
			for _, g := range analyse(line) {
				_, german := g.German(BuiltinRoots())
				_, _, japanese := g.Japanese(BuiltinRoots(), false)
				all++
				if german && japanese {
					known++
				}
			}
		}
	}
	percent := 100 * float64(known) / float64(all)
	t.Logf("%.1f%% of %d groups have a German and a Japanese root", percent, all)
	if percent < 95.5 {
		t.Error("want at least 95.5%")
	}
}
