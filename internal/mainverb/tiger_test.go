package mainverb_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"tenserank/corpus"
	"tenserank/internal/mainverb"
)

// Under spaCy's labels, the top-level verb has the words that it has in Universal Dependencies.
func TestTopUnderSpacysLabels(t *testing.T) {
	for text, want := range map[string]string{
		"Er/PPER/2/sb wird/VAFIN/0/ROOT kommen/VVINF/2/oc":                                             "[1 2]",
		"Gebaut/VVPP/4/oc muss/VMFIN/0/ROOT es/PPER/2/sb werden/VAINF/2/oc":                            "[0 1 3]",
		"Er/PPER/2/sb war/VAFIN/0/ROOT krank/ADJD/2/pd":                                                "[1 2]",
		"Er/PPER/2/sb hat/VAFIN/0/ROOT gesagt/VVPP/2/oc sie/PPER/5/sb kommt/VVFIN/3/oc":                "[1 2]",
		"Er/PPER/2/sb versucht/VVFIN/0/ROOT zu/PTKZU/4/pm gehen/VVINF/2/oc":                            "[1]",
		"It/PRP/4/nsubjpass has/VBZ/4/aux been/VBN/4/auxpass sold/VBN/0/ROOT to/IN/4/prep x/NN/5/pobj": "[1 2 3]",
	} {
		var s corpus.Sentence
		for _, item := range strings.Fields(text) {
			field := strings.Split(item, "/")
			head, _ := strconv.Atoi(field[2])
			s.Tokens = append(s.Tokens, corpus.Token{Form: field[0], Tag: field[1], Head: head, Rel: field[3]})
		}
		if got := fmt.Sprint(mainverb.Top(s)); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}
