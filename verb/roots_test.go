package verb

import (
	"strings"
	"testing"
)

func extend(t *testing.T, table string) *Roots {
	t.Helper()
	roots, err := BuiltinRoots().Extend(strings.NewReader(table), "mine.tsv")
	if err != nil {
		t.Fatal(err)
	}
	return roots
}

func TestExtend(t *testing.T) {
	roots := extend(t, "\ufeff# tenserank roots 1\r\nEnglish\tGerman\r\n\r\nFerry\tüber|setzen (haben)\tüber|setzen (sein)\r\nswim\t\"baden, kraulen\"\r\n")
	for _, tc := range []struct {
		roots      *Roots
		root, want string
		transitive bool
	}{
		{roots, "ferry", "hat übergesetzt", true},
		{roots, "ferry", "ist übergesetzt", false},
		{roots, "swim", "hat gebadet", false},
		{BuiltinRoots(), "swim", "ist geschwommen", false},
	} {
		c := compose(t, Root(tc.root), Present, Perfect)
		c.Transitive = tc.transitive
		if got, _ := tc.roots.German(c, ThirdSingular, false); got != tc.want {
			t.Errorf("%s: got %q, want %q", tc.root, got, tc.want)
		}
	}
	if text, _, _ := roots.Japanese(compose(t, Root("swim")), false); text != "泳ぐ" {
		t.Errorf("a German row changed the Japanese to %s", text)
	}
	for lemma, want := range map[string]string{"kraulen": "swim", "zurückkehren": "return", "erinnern": "remember", "fallen": "fall", "xen": ""} {
		if got, ok := roots.FromGerman(lemma); got != want || ok != (want != "") {
			t.Errorf("FromGerman(%q) = %q, %t", lemma, got, ok)
		}
	}
}

func TestExtendErrors(t *testing.T) {
	for table, want := range map[string]string{
		"# ok\nbuy,kaufen":              "mine.tsv:2: want 2 to 5 columns",
		"a\tb\tc\td\te\tf":              "found 6",
		"English\tGerman\n":             "mine.tsv: no verbs",
		"\tkaufen":                      "first column is empty",
		"buy\tkauft":                    `column 2 (German): "kauft": want an infinitive`,
		"buy\t買う":                       "column 2 (German)",
		"buy\t\t\tkau":                  "column 4 (Japanese)",
		"buy\t\t\t買う かく":                "want the reading in kana",
		"ask [for\tbitten":              "not closed",
		"ask []\tbitten":                "empty",
		"ask [object=]\tbitten":         `"object=" is no condition`,
		"ask [subject=@people]\tbitten": "is no condition",
		"# tenserank roots 3\n":         "use a newer tenserank",
	} {
		if _, err := BuiltinRoots().Extend(strings.NewReader(table), "mine.tsv"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got error %v, want %q", table, err, want)
		}
	}
}

func FuzzRoots(f *testing.F) {
	f.Add("x\tsich an|er+kennen (sein)\tfallen lassen\t泳ぐ およぐ\tかえる (godan)\n")
	f.Add("x [passive for=@thing]\tgeben (es)\t\t知る (state)\n")
	f.Add("# tenserank roots 1\nx\t\ttun\t\tッーゃる\n")
	f.Fuzz(func(t *testing.T, table string) {
		roots, err := new(Roots).Extend(strings.NewReader(table), "fuzz")
		if err != nil {
			return
		}
		for root := range roots.senses {
			for m := Present; m <= Imperative; m++ {
				c, _ := Compose(Root(root), m, Aspect(m)&Perfect, Voice(m%3/2))
				german, _ := roots.German(c, Person(m%6), m%2 == 0)
				japanese, _, _ := roots.Japanese(c, m%2 == 0)
				if german == "" || japanese == "" {
					t.Errorf("%v: got %q and %q", c, german, japanese)
				}
			}
		}
	})
}
