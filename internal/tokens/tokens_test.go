package tokens_test

import (
	"fmt"
	"strings"
	"testing"

	"tenserank/internal/tokens"
)

func TestMatch(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"Die Hafen@@ be@@ hörde sagte", "die Hafenbehörde sagte", "[{0 0} {1 1} {1 1} {1 1} {2 2}]"},
		{"„Ja“, sagte er.", "&quot; ja &quot; , sagte er .", "[{0 3} {4 4} {5 6}]"},
		{"▁他 昨天 <0xE6> <0x9D> <0xA5> 了 </s>", "他昨 天 来了", "[{0 0} {0 1} {0 -1} {0 -1} {2 2} {2 2} {0 -1}]"},
		{"Im Hafen zur See", "In dem Hafen zu der See", "[{0 1} {2 2} {3 4} {5 5}]"},
		{"他們 來過 這裡 。", "他们 来 过 这里 。", "[]"},
		{"他們 昨天 來了 。", "他们 昨天 来 了 。", "[{0 0} {1 1} {2 3} {4 4}]"},
		{"der rat tagte am montag .", "er billigte den haushalt .", "[]"},
	} {
		spans, ok := tokens.Match(strings.Fields(c.a), strings.Fields(c.b))
		if !ok {
			spans = nil
		}
		if got := fmt.Sprint(spans); got != c.want {
			t.Errorf("%s and %s: got %s, want %s", c.a, c.b, got, c.want)
		}
	}
}

func TestSplit(t *testing.T) {
	for raw, want := range map[string]string{
		"„Ja“, sagte Dr. Weiß (CDU) am 3. Mai.":            "„ Ja “ , sagte Dr. Weiß ( CDU ) am 3. Mai .",
		"Es sind z.B. 3,5 bzw. fast 1.000 US-Dollar... 9%": "Es sind z.B. 3,5 bzw. fast 1.000 US-Dollar ... 9 %",
		"Er kam. „Sie ging.“":                              "Er kam . „ Sie ging . “",
	} {
		if got := strings.Join(tokens.Split(strings.Fields(raw)), " "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
