package verb

import (
	"slices"
	"testing"
)

// The examples of Tojo (1990), "A Type-theoretical Analysis of Complex Verb
// Generation", by its sections.
func TestTojoPaper(t *testing.T) {
	swim, play, walk := Root("swim"), Root("play"), Root("walk")
	for _, tc := range []struct {
		where, subject, english, japanese, latin string
		elements                                 []Element
	}{
		{"1.2 (1)", "He", "seems to have been swimming", "泳いでいたらしい", "oyoi-de-i-ta-rashii", []Element{Seem, ExternalPresent, Past, Progressive, swim}},
		{"1.3", "You", "must play", "遊ばなければならない", "asoba-nakereba-nara-nai", []Element{Obliged, ExternalPresent, Present, play}},
		{"1.3", "You", "must not play", "遊んではいけない", "ason-de-wa-ike-nai", []Element{Obliged, ExternalPresent, Present, Not, play}},
		{"1.3", "You", "do not have to play", "遊ばなくてもいい", "asoba-naku-te-mo-ii", []Element{Obliged, ExternalPresent, ExternalNot, Present, play}},
		{"1.3", "You", "do not play", "遊ばない", "asoba-nai", []Element{Present, Not, play}},
		{"1.3", "He", "seemed to have been", "であったらしかった", "deat-ta-rashikat-ta", []Element{ExternalPast, Seem, Past, Root("be")}},
		{"2 (2)", "He", "seemed to have been swimming", "泳いでいたらしかった", "oyoi-de-i-ta-rashikat-ta", []Element{ExternalPast, Seem, Past, Progressive, swim}},
		{"figure 3", "He", "is swimming", "泳いでいる", "oyoi-de-iru", []Element{Present, Progressive, swim}},
		{"figure 3", "He", "has been swimming", "泳いでいた", "oyoi-de-i-ta", []Element{Present, Progressive, swim, Perfect}},
		{"3.2 (3)", "He", "swam", "泳いだ", "oyoi-da", []Element{Past, swim}},
		{"figure 4", "He", "seems to have swum", "泳いだらしい", "oyoi-da-rashii", []Element{Seem, ExternalPresent, Past, swim}},
		{"footnote 3", "They", "walked", "歩いた", "arui-ta", []Element{walk, Past}},
		{"footnote 3", "They", "do not walk", "歩かない", "aruka-nai", []Element{walk, Not, Present}},
		{"footnote 3", "They", "did not walk", "歩かなかった", "aruka-nakat-ta", []Element{walk, Not, Past}},
	} {
		c, g := compose(t, tc.elements...), analyse(tc.subject + " " + tc.english + ".")[0]
		if g.Complex != c {
			t.Errorf("%s: %q is analysed as %v, want %v", tc.where, tc.english, g.Complex, c)
		}
		if got := c.English(g.Subject); got != tc.english {
			t.Errorf("%s: got %q, want %q", tc.where, got, tc.english)
		}
		if text, latin, _ := BuiltinRoots().Japanese(c, false); text != tc.japanese || latin != tc.latin {
			t.Errorf("%s: got %s %s, want %s %s", tc.where, text, latin, tc.japanese, tc.latin)
		}
	}
}

// Sections 3.4 and 3.5, figures 7 to 11: the progressive arrives after "seem"
// and still finds the root, and every step is a form that can be spoken.
func TestEmbeddingAndHeadShift(t *testing.T) {
	var c Complex
	for _, step := range []struct {
		add            Element
		english, latin string
	}{
		{Root("swim"), "to swim", "oyogu"},
		{Past, "swam", "oyoi-da"},
		{Seem, "seems to have swum", "oyoi-da-rashii"},
		{Progressive, "seems to have been swimming", "oyoi-de-i-ta-rashii"},
	} {
		c, _ = c.Add(step.add)
		if _, latin, _ := BuiltinRoots().Japanese(c, false); c.English(ThirdSingular) != step.english || latin != step.latin {
			t.Errorf("after %v: got %q and %q", step.add, c.English(ThirdSingular), latin)
		}
	}
}

// The numbered sentences of the IBM paper (1969, ACL Anthology C69-3101). Its
// German has these words in this order, with the rest of the clause between them.
func TestIBMPaper(t *testing.T) {
	for _, tc := range []struct {
		where, english string
		german         []string
	}{
		{"1a", "The company has increased the production.", []string{"hat erhöht"}},
		{"1b", "The production has increased rapidly.", []string{"hat sich erhöht"}},
		{"2a", "Register 3 returned the value unchanged.", []string{"brachte zurück"}},
		{"2b", "The access arm returned to its original position.", []string{"kehrte zurück"}},
		{"3", "As data processing needs have increased, the basic card language remained the same.", []string{"sich erhöht haben", "blieb"}},
		{"4", "It has been returned to the initial position.", []string{"ist zurückgebracht worden"}},
		{"5", "If the disk has been mounted, start the machine.", []string{"montiert worden ist", "starte"}},
		{"6", "The temperature has dropped rapidly.", []string{"ist gefallen"}},
		{"6'", "He has dropped the disk.", []string{"hat fallen gelassen"}},
		{"7", "It causes the machine to stop.", []string{"veranlasst", "stehen zu bleiben"}},
		{"3.1", "He has arrived.", []string{"ist angekommen"}},
		{"3.1", "He has gone.", []string{"ist gegangen"}},
	} {
		var got []string
		for _, g := range analyse(tc.english) {
			words, _ := g.German(BuiltinRoots())
			got = append(got, words)
		}
		if !slices.Equal(got, tc.german) {
			t.Errorf("(%s) %s: got %q, want %q", tc.where, tc.english, got, tc.german)
		}
	}
}

// Entries L1 to L4, section 3.2 and footnote 2 of the IBM paper.
func TestIBMEquivalents(t *testing.T) {
	for root, want := range map[string][2]string{
		"change":   {"hat verändert", "hat sich geändert"},
		"revolve":  {"hat gedreht", "hat sich gedreht"},
		"increase": {"hat erhöht", "hat sich erhöht"},
		"decrease": {"hat vermindert", "hat sich vermindert"},
		"move":     {"hat übertragen", "hat sich bewegt"},
		"mount":    {"hat montiert", "ist gestiegen"},
		"return":   {"hat zurückgebracht", "ist zurückgekehrt"},
		"continue": {"hat fortgesetzt", "ist fortgefahren"},
		"drop":     {"hat fallen gelassen", "ist gefallen"},
		"stop":     {"hat angehalten", "ist stehen geblieben"},
	} {
		c := compose(t, Root(root), Present, Perfect)
		for i, transitive := range []bool{true, false} {
			c.Transitive = transitive
			if got, known := BuiltinRoots().German(c, ThirdSingular, false); got != want[i] || !known {
				t.Errorf("%s: got %q, want %q", root, got, want[i])
			}
		}
	}
}

// Section 1.1: a homograph is a verb only where it is used as one.
func TestIBMHomographs(t *testing.T) {
	if got := complexes(analyse("They place the change where we change the place.")); got != "present(place) present(change)" {
		t.Errorf("got %s", got)
	}
}
