package moses_test

import (
	"strings"
	"testing"

	"tenserank/internal/moses"
)

func TestSentences(t *testing.T) {
	for _, c := range []struct{ args, line, want string }{
		{"", "a|b <x> c", "a|b <x> c"},
		{"", `<seg id="4"> er <dlt type="cblm" cblm="he"/> kam </seg>`, "er kam"},
		{"-input-factors 0 1", "er|PPER kam|VVFIN", "er kam"},
		{"-input-factors 1 0 -fd +", "PPER+er VVFIN+kam", "er kam"},
		{"-xml-input exclusive", `der <np translation="mayor">bürgermeister</np> kam <wall/>`, "der bürgermeister kam"},
		{"-xi pass-through", "a <b> c", "a <b> c"},
		{"-inputtype 3", `<tree label="S"> er kam </tree>`, "er kam"},
		{"-inputtype 5", "er kam\tnews", "er kam"},
	} {
		command := moses.Command{Args: strings.Fields(c.args)}
		if got := command.Sentences([]string{c.line})[0]; got != c.want {
			t.Errorf("%s: %q gives %q, want %q", c.args, c.line, got, c.want)
		}
	}
	command := moses.Command{INI: map[string][]string{"xml-input": {"inclusive"}, "xml-brackets": {"{{ }}"}}}
	if got := command.Sentences([]string{"{{n}} 5 {{/n}} < 6 >"})[0]; got != "5 < 6 >" {
		t.Errorf("with other brackets: %q", got)
	}
}
