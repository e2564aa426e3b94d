package transfer

import (
	"testing"

	"tenserank/tagger"
	"tenserank/tense"
)

func TestDeprecatedVariants(t *testing.T) {
	future := Distribution{tense.Unknown: -4, tense.Present: -4, tense.Past: -4, tense.Future: -0.06}
	variants := Variants(tagger.New(), "she comes when he calls .", future, func(int) Distribution { return future })
	if len(variants) != 1 {
		t.Fatalf("got %v", variants)
	}
	v := variants[0]
	if v.Text != "she will come when he calls ." || v.Edits != 1 || v.ToParent(5) != 4 || v.FromParent(4) != 5 {
		t.Errorf("got %+v", v)
	}
	if parent := (*Variant)(nil); parent.ToParent(3) != 3 || parent.FromParent(3) != 3 {
		t.Error("a nil variant moves positions")
	}
}
