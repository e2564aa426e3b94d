package tense_test

import (
	"fmt"
	"testing"

	"tenserank/tense"
)

func TestOf(t *testing.T) {
	for _, c := range []struct {
		word, tag string
		want      tense.Tense
	}{
		{"goes", "VBZ", tense.Present}, {"go", "VBP", tense.Present}, {"went", "VBD", tense.Past},
		{"Will", "MD", tense.Future}, {"’ll", "MD", tense.Future}, {"&apos;ll", "MD", tense.Future},
		{"wo", "MD", tense.Future}, {"SHA", "MD", tense.Future}, {"'d", "MD", tense.Past},
		{"could", "MD", tense.Past}, {"might", "MD", tense.Present},
		{"will", "NN", tense.Unknown}, {"gone", "VBN", tense.Unknown}, {"go", "VB", tense.Unknown},
	} {
		if got := tense.Of(c.word, c.tag); got != c.want {
			t.Errorf("Of(%q, %q) = %v, want %v", c.word, c.tag, got, c.want)
		}
	}
}

func TestSequenceRoundTrip(t *testing.T) {
	for text, main := range map[string]tense.Tense{
		"UNK": tense.Unknown, "past present": tense.Unknown, "present future past*": tense.Past,
	} {
		s, err := tense.ParseSequence(text)
		if err != nil || s.String() != text || s.Main() != main {
			t.Errorf("%q read as %q, main %v, error %v", text, s, s.Main(), err)
		}
	}
	if _, err := tense.ParseSequence("past perfect"); err == nil {
		t.Error("a word that is no tense was accepted")
	}
}

func ExampleSequence_Unquoted() {
	s := tense.Sequence{
		{Pos: 1, Tense: tense.Future, Quoted: true},
		{Pos: 6, Tense: tense.Past, Main: true},
	}
	fmt.Println(s, "/", s.Unquoted())
	// Output: future past* / past*
}
