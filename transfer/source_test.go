package transfer_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"math"
	"os"
	"strings"
	"testing"

	"tenserank/nbest"
	"tenserank/tense"
	"tenserank/transfer"
)

// toyTrainer has a made-up language, in which a verb's ending gives its tense
// and a clause after "ke" is subordinate. The translation has a verb at 1 and at 4.
func toyTrainer(aligned bool) *transfer.SourceTrainer {
	endings := [...]string{tense.Present: "as", tense.Past: "is", tense.Future: "os"}
	stems := []string{"dir", "vid", "sci", "pens", "kred"}
	var trainer transfer.SourceTrainer
	for i := range 45 {
		main, other := tense.Tense(1+i%3), tense.Tense(1+i/3%3)
		source := []string{"li", stems[i%5] + endings[main], ",", "ke", "ni", stems[(i+2)%5] + endings[other], "."}
		var links []nbest.Link
		if aligned {
			links, _ = nbest.ParseAlignment("0-0 1-1 4-3 5-4", nil)
		}
		trainer.Add(source, tense.Sequence{{Pos: 1, Tense: main, Main: true}, {Pos: 4, Tense: other}}, links)
	}
	return &trainer
}

var unseenVerbs = [][]string{strings.Fields("li legis , ke ni venos .")}

func TestSourceModelLearnsUnseenVerbs(t *testing.T) {
	for _, aligned := range []bool{true, false} {
		model, _, err := toyTrainer(aligned).Train(1)
		if err != nil {
			t.Fatal(err)
		}
		p := model.Predict(unseenVerbs)[0]
		if p.Main.Best() != tense.Past || aligned && p.Verb([]int{4, 5}).Best() != tense.Future {
			t.Errorf("aligned %t: the main verb has %v, the other %v", aligned, p.Main, p.Verb([]int{4, 5}))
		}
		for _, d := range []transfer.Distribution{p.Main, p.Verb(nil), p.Verb([]int{0}), p.Verb([]int{1, 5, 99}), transfer.Combine(p, p).Main} {
			if sum := math.Exp(d[0]) + math.Exp(d[1]) + math.Exp(d[2]) + math.Exp(d[3]); !(math.Abs(sum-1) < 1e-9) {
				t.Errorf("%v sums to %g", d, sum)
			}
		}
	}
}

func toyFile(t testing.TB, jobs int) (*transfer.SourceModel, []byte) {
	model, _, err := toyTrainer(true).Train(jobs)
	var file bytes.Buffer
	if err != nil || model.Write(&file) != nil {
		t.Fatal(err)
	}
	return model, file.Bytes()
}

func TestSourceModelFile(t *testing.T) {
	model, file := toyFile(t, 1)
	if _, again := toyFile(t, 4); !bytes.Equal(file, again) {
		t.Error("the number of cores changes the model")
	}
	read, err := transfer.ReadSourceModel(bytes.NewReader(file), "m")
	if err != nil || read.Predict(unseenVerbs)[0].Main != model.Predict(unseenVerbs)[0].Main {
		t.Errorf("the stored model predicts otherwise; error %v", err)
	}
	edited := bytes.Clone(file)
	edited[len(edited)/2]++
	for want, data := range map[string][]byte{
		"m: the source model was cut or edited; copy": file[:len(file)-1],
		"m: the source model was cut or edited":       edited,
		"m: this is not a source model":               []byte("\\data\\\n"),
		"m: the source model has format 3":            sealed([]byte("tenserank source model 3\n")),
	} {
		if _, err := transfer.ReadSourceModel(bytes.NewReader(data), "m"); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// The file is toyTrainer's model in format 1. It pins the features as well.
func TestSourceModelVersion1(t *testing.T) {
	file, err := os.ReadFile("testdata/source-v1.model")
	if err != nil {
		t.Fatal(err)
	}
	model, err := transfer.ReadSourceModel(bytes.NewReader(file), "v1")
	if err != nil {
		t.Fatal(err)
	}
	p := model.Predict(unseenVerbs)[0]
	if got, want := fmt.Sprintf("%.3f %.3f", p.Main, p.Verb([]int{5})), "[-6.896 -4.608 -0.020 -4.702] [-8.024 -3.227 -2.934 -0.098]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func sealed(data []byte) []byte {
	return binary.LittleEndian.AppendUint32(data, crc32.ChecksumIEEE(data))
}

func FuzzReadSourceModel(f *testing.F) {
	f.Add(append(make([]byte, 17*4*8), 24, 2, 2, 1, 2, 3, 4, 24, 0), "li legis")
	f.Fuzz(func(t *testing.T, body []byte, text string) {
		model, err := transfer.ReadSourceModel(bytes.NewReader(sealed(append([]byte("tenserank source model 1\n"), body...))), "m")
		if err != nil {
			return
		}
		p := model.Predict([][]string{strings.Fields(text)})[0]
		for _, v := range []float64{p.Main[tense.Past], p.Verb([]int{0}).OfVerb(tense.Past), p.Verb([]int{0, 1}).OfVerb(tense.Past)} {
			if math.IsNaN(v) || math.IsInf(v, 0) {
				t.Errorf("a probability of %g", v)
			}
		}
	})
}

func ExampleSourceTrainer() {
	var trainer transfer.SourceTrainer
	trainer.Add([]string{"他", "走", "了"}, tense.Sequence{{Pos: 1, Tense: tense.Past, Main: true}}, nil)
	trainer.Add([]string{"他", "会", "走"}, tense.Sequence{{Pos: 1, Tense: tense.Future, Main: true}}, nil)
	model, _, err := trainer.Train(0)
	if err != nil {
		panic(err)
	}
	for _, p := range model.Predict([][]string{{"她", "来", "了"}, {"她", "会", "来"}}) {
		fmt.Println(p.Main.Best())
	}
	// Output:
	// past
	// future
}

// documentTrainer has documents of 20 sentences in one tense. Only every other
// sentence shows that tense; the rest can be told from their neighbours alone.
func documentTrainer() *transfer.SourceTrainer {
	marked := [...]string{tense.Present: "li diras .", tense.Past: "li diris .", tense.Future: "li diros ."}
	var trainer transfer.SourceTrainer
	for i := range 3000 {
		main := tense.Tense(1 + i/20%3)
		text := marked[main]
		if i%2 == 1 {
			text = "li dir ."
		}
		links, _ := nbest.ParseAlignment("0-0 1-1", nil)
		trainer.Add(strings.Fields(text), tense.Sequence{{Pos: 1, Tense: main, Main: true}}, links)
	}
	return &trainer
}

func documentOf(sentences ...string) (document [][]string) {
	for _, s := range sentences {
		document = append(document, strings.Fields(s))
	}
	return document
}

func TestNeighboursDecideAnUnmarkedSentence(t *testing.T) {
	model, accuracy, err := documentTrainer().Train(1)
	if err != nil {
		t.Fatal(err)
	}
	if accuracy.Model < 94 || math.Abs(accuracy.Commonest-33.3) > 1 {
		t.Errorf("held out: %+v", accuracy)
	}
	for want, marked := range map[tense.Tense]string{tense.Present: "li diras .", tense.Past: "li diris .", tense.Future: "li diros ."} {
		p := model.Predict(documentOf(marked, "li dir .", marked, "li dir .", marked))[1]
		if got := math.Exp(p.Main[want]); got < 0.7 {
			t.Errorf("among %q, P(%v) is %.2f", marked, want, got)
		}
	}
	alone := model.Predict(documentOf("li dir ."))[0]
	for _, p := range alone.Main[tense.Present:] {
		if math.Abs(math.Exp(p)-1.0/3) > 0.15 {
			t.Errorf("alone, ln P is %.2f; want the three tenses about equal", alone.Main)
		}
	}
}
