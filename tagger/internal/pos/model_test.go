package pos

import (
	"bytes"
	"testing"

	"github.com/jdkato/prose/v2"

	"tenserank/internal/words"
)

func TestRowsTagAsProseDoes(t *testing.T) {
	const text = "the two largest banks in Norway , which merged in 1999 , have quickly cut their long-term rates by 3 points " +
		"because demand for houses is falling and few buyers can afford them ; analysts expect unblinking regulators to object ."
	doc, err := prose.NewDocument(text, prose.WithExtraction(false), prose.WithSegmentation(false))
	if err != nil {
		t.Fatal(err)
	}
	a := NewAnalyzer(Builtin())
	a.Load(new(words.Scanner).Scan(text))
	for i, want := range doc.Tokens() {
		if got := a.Tag(i).String(); got != want.Tag {
			t.Errorf("%s: got %s, want %s", want.Text, got, want.Tag)
		}
	}
}

func TestLexemesFillWholeCacheLines(t *testing.T) {
	if size := sizeOf[lexeme](1); size != 256 {
		t.Errorf("a lexeme has %d bytes, but prefetch loads 256", size)
	}
}

func TestWeightsAreSmall(t *testing.T) {
	if len(builtinWeights) >= 3e6 {
		t.Errorf("%d bytes, want under 3 MB", len(builtinWeights))
	}
}

func smallWeights(tb testing.TB) []byte {
	w := Weights{
		Names:    []string{"a", "b"},
		Entries:  []Entry{{300, [2]Tag{DT, NN}, true, false, VB, 1, 2, Profile{3, 4, JJ, 5, 6, 7, 8, 9, 10}}, {Sure: true}},
		Prose:    []Weight{{SlotLeft, NN, -5}, {SlotRight, VB, 7}},
		Networks: [Stages]Network{Clause: {Rows: []Row{{1, -2}, {3}}, Output: [Classes][Width]int16{7: {-300}}}},
	}
	data, err := w.Encode()
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func TestDecode(t *testing.T) {
	data := smallWeights(t)
	w, err := Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	if again, err := w.Encode(); err != nil || !bytes.Equal(again, data) {
		t.Errorf("decoding and encoding changed the weights (%v)", err)
	}
	for _, damaged := range [][]byte{nil, data[1:], data[:len(magic)], data[:len(data)-1]} {
		if _, err := Decode(damaged); err == nil {
			t.Errorf("%d damaged bytes were accepted", len(damaged))
		}
	}
}

// BenchmarkStartUp loads the built-in model.
func BenchmarkStartUp(b *testing.B) {
	for b.Loop() {
		w, err := Decode(builtinWeights)
		if err != nil {
			b.Fatal(err)
		}
		NewModel(w)
	}
}
