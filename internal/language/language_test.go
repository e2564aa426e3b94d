package language_test

import (
	"strings"
	"testing"

	"tenserank/internal/language"
)

func TestLanguage(t *testing.T) {
	for text, foreign := range map[string]bool{
		"Shares rose after the bank cut its rates. ":   false,
		"Die Aktien stiegen nach der Zinssenkung an. ": true,
		"Les actions ont monté après la baisse. ":      true,
		"银行降息之后股票上涨了。":                                 true,
	} {
		var l language.Sample
		l.Add(text)
		if l.Foreign() {
			t.Errorf("%s: judged on too few words", text)
		}
		l.Add(strings.Repeat(text, 10))
		if l.Foreign() != foreign {
			t.Errorf("%s: got foreign = %v", text, l.Foreign())
		}
	}
}
