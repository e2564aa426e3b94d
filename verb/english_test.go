package verb

import "testing"

func compose(t *testing.T, elements ...Element) Complex {
	t.Helper()
	c, leftover := Compose(elements...)
	if len(leftover) > 0 {
		t.Fatalf("Compose(%v) left %v over", elements, leftover)
	}
	return c
}

func TestEnglish(t *testing.T) {
	swim := Root("swim")
	for _, tc := range []struct {
		want     string
		subject  Person
		elements []Element
	}{
		{"swims", ThirdSingular, []Element{swim, Present}},
		{"do not swim", ThirdPlural, []Element{swim, Present, Not}},
		{"am swimming", FirstSingular, []Element{swim, Present, Progressive}},
		{"were not", SecondSingular, []Element{Root("be"), Past, Not}},
		{"did not have", ThirdSingular, []Element{Root("have"), Past, Not}},
		{"will not have been being given up", ThirdSingular, []Element{Root("give up"), Future, Not, Perfect | Progressive, Passive}},
		{"would have swum", ThirdSingular, []Element{swim, Conditional, Perfect}},
		{"could not swim", ThirdSingular, []Element{swim, Past, Able, Not}},
		{"will be able to swim", ThirdSingular, []Element{swim, Future, Able}},
		{"has been able to swim", ThirdSingular, []Element{swim, Present, Perfect, Able}},
		{"had to swim", ThirdSingular, []Element{swim, Obliged, ExternalPast}},
		{"had to not swim", ThirdSingular, []Element{swim, Obliged, ExternalPast, Not}},
		{"seems not to be going to swim", ThirdSingular, []Element{swim, Seem, Future, Not}},
		{"cannot have swum", ThirdSingular, []Element{swim, Possible, ExternalNot, Past}},
		{"is beginning to swim", ThirdSingular, []Element{swim, Present, Progressive, Inchoative}},
		{"did not stop swimming", ThirdSingular, []Element{swim, Past, Not, Terminative}},
		{"not to keep swimming", ThirdSingular, []Element{swim, Not, Iterative}},
		{"did not", ThirdSingular, []Element{Past, Not}},
	} {
		if got := compose(t, tc.elements...).English(tc.subject); got != tc.want {
			t.Errorf("%v: got %q, want %q", tc.elements, got, tc.want)
		}
	}
}

func TestInflectAndLemma(t *testing.T) {
	for _, forms := range [][5]string{
		{"hope", "hopes", "hoped", "hoped", "hoping"},
		{"hop", "hops", "hopped", "hopped", "hopping"},
		{"try", "tries", "tried", "tried", "trying"},
		{"die", "dies", "died", "died", "dying"},
		{"agree", "agrees", "agreed", "agreed", "agreeing"},
		{"panic", "panics", "panicked", "panicked", "panicking"},
		{"prefer", "prefers", "preferred", "preferred", "preferring"},
		{"offer", "offers", "offered", "offered", "offering"},
		{"undergo", "undergoes", "underwent", "undergone", "undergoing"},
		{"co-write", "co-writes", "co-wrote", "co-written", "co-writing"},
		{"delay", "delays", "delayed", "delayed", "delaying"},
		{"be", "is", "was", "been", "being"},
		{"frobnicate", "frobnicates", "frobnicated", "frobnicated", "frobnicating"},
	} {
		for i, tag := range []string{"VB", "VBZ", "VBD", "VBN", "VBG"} {
			if got := Inflect(forms[0], tag); got != forms[i] {
				t.Errorf("Inflect(%q, %s) = %q, want %q", forms[0], tag, got, forms[i])
			}
			if got, known := Lemma(forms[i], tag); got != forms[0] || known == (got == "frobnicate") {
				t.Errorf("Lemma(%q, %s) = %q, %t", forms[i], tag, got, known)
			}
		}
	}
}
