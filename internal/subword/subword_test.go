package subword_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"tenserank/internal/subword"
)

var marked = map[string]string{
	"she walk@@ ed home":                   "she walked home",
	"she walk @@ed home @@.":               "she walked home.",
	"▁she ▁walk ed ▁ home":                 "she walked home",
	"▁the ▁caf <0xC3> <0xA9> ▁closed":      "the café closed",
	"▁a <0x0A> b <0xC3>":                   "a b\ufffd",
	"it cost <0xE2> <0x82> <0xAC> 5":       "it cost € 5",
	"The Ġcaf Ã © Ġclos ed .":              "The café closed.",
	"[CLS] she walk ##ed home [SEP] [PAD]": "she walked home",
	"the ferr￭ y depart ￭ed ￭.":            "the ferry departed.",
	"they won ￭'￭ t come ￭ .":              "they won't come.",
	"the￨C un￨U met￨L ￭.￨N":                "The UN met.",
	"▁The ▁ferry ▁left . </s>":             "The ferry left.",
	"<pad> The ferry left.</s> <pad><pad>": "The ferry left.",
	"</s><s>The ferry left.</s><pad>":      "The ferry left.",
	"</s>eng_Latn It rained.</s>":          "It rained.",
	"__en__ ▁It ▁rain ed":                  "It rained",
	"It rained.</s>en_XX":                  "It rained.",
	">>eng<< It rained.<|im_end|>":         "It rained.",
	"It rained. <EOS> <pad>":               "It rained.",
	"<pad> </s>":                           "",

	"｟mrk_case_modifier_C｠ the shop clos￭ ed ￭.":                       "The shop closed.",
	"｟mrk_case_modifier_C｠ wi￭ ｟mrk_case_modifier_C｠ fi works":         "WiFi works",
	"▁the ｟mrk_begin_case_region_U｠ ▁u n ｟mrk_end_case_region_U｠ ▁met": "the UN met",
}

func TestText(t *testing.T) {
	for text, want := range marked {
		if got := subword.Text(text); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
	for _, plain := range []string{
		"## Results  ### now", "##1 in C# and #tags", "re @-@ elected, a@b.c", "It is <unk> “now”  [sic]",
		"<s>$20</s> $15", "It was <s>$20</s>", "call __init__", "set en_US", "Ġanni met Ġużeppi .", "<b>Sale</b>",
		"I ordered ##NUMBER#", "I ordered ##NUMBER #", "with ##Product1# items",
	} {
		if subword.Marked(plain) {
			t.Errorf("%q became %q", plain, subword.Text(plain))
		}
	}
}

func TestJoinGivesEachPieceItsWord(t *testing.T) {
	for text, want := range map[string][]int{
		"a@@ b c":              {0, 0, 1},
		"__en__ ▁a b ▁ c </s>": {-1, 0, 0, 1, 1, -1},
		"a ｟mrk_case_modifier_C｠ b ￭c d ￭.": {0, 1, 1, 1, 2, 2},
	} {
		if _, got := subword.Join(strings.Fields(text)); !slices.Equal(got, want) {
			t.Errorf("%q gives %v, want %v", text, got, want)
		}
	}
}

func FuzzJoin(f *testing.F) {
	for text := range marked {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		pieces := strings.Fields(text)
		joined, wordOf := subword.Join(pieces)
		if len(wordOf) != len(pieces) || slices.ContainsFunc(wordOf, func(word int) bool { return word >= len(joined) }) {
			t.Errorf("%q gives %q and %v", text, joined, wordOf)
		}
		if out := strings.Join(joined, " "); !utf8.ValidString(out) || strings.Contains(out, "\n") {
			t.Errorf("%q gives %q", text, out)
		}
	})
}
