package variant_test

import (
	"math"
	"slices"
	"testing"

	"tenserank/internal/variant"
	"tenserank/tagger"
	"tenserank/tense"
)

func sureOf(t tense.Tense) variant.Distribution {
	doubt := math.Log(0.02)
	d := variant.Distribution{doubt, doubt, doubt, doubt}
	d[t] = math.Log(0.94)
	return d
}

func TestVariants(t *testing.T) {
	for _, c := range []struct {
		text string
		to   tense.Tense
		want []string
	}{
		{"she opens the door and leaves .", tense.Past, []string{"she opened the door and left ."}},
		{"they don &apos;t know .", tense.Future, []string{"they won &apos;t know ."}},
		{"the talks have been postponed .", tense.Past, []string{"the talks were postponed ."}},
		{"he says that it is true .", tense.Past, []string{"he said that it is true .", "he said that it was true .", "he says that it was true ."}},
		{"the police looking for a witness .", tense.Past, []string{"the police were looking for a witness ."}},
		{"she left .", tense.Past, nil},
		{"she left yesterday .", tense.Future, nil},
		{"they should leave .", tense.Past, nil},
		{"", tense.Past, nil},
	} {
		var got []string
		for _, v := range variant.Of(tagger.New(), c.text, sureOf(c.to), func(int) variant.Distribution { return sureOf(c.to) }) {
			got = append(got, v.Text)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%q in the %v: got %q, want %q", c.text, c.to, got, c.want)
		}
	}
}

func TestNoVariantOfWhatTheSourceTakesForANoun(t *testing.T) {
	if got := variant.Of(tagger.New(), "the bank plans cuts .", sureOf(tense.Past), func(int) variant.Distribution { return sureOf(tense.Unknown) }); got != nil {
		t.Errorf("got %v", got)
	}
}

func TestVariantPositions(t *testing.T) {
	variants := variant.Of(tagger.New(), "she comes when he calls .", sureOf(tense.Future), func(int) variant.Distribution { return sureOf(tense.Future) })
	if len(variants) != 1 {
		t.Fatalf("got %v", variants)
	}
	v := variants[0]
	if v.Text != "she will come when he calls ." || v.Edits != 1 || v.Origin.ToParent(2) != 1 || v.Origin.ToParent(5) != 4 || v.Origin.FromParent(4) != 5 {
		t.Errorf("got %+v", v)
	}
}
