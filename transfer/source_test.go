package transfer_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"math"
	"os"
	"slices"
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
		for _, d := range []transfer.Distribution{p.Main, p.Verb(nil), p.Verb([]int{0}), p.Verb([]int{1, 5, 99})} {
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
	model := storedModel(t, "source-v1.model")
	wantValues(t, model.Predict(unseenVerbs), "%.3f %.3f", 5,
		[]string{"[-6.896 -4.608 -0.020 -4.702] [-8.024 -3.227 -2.934 -0.098]"})
}

// The values are those of the first release, for a model that it trained on enough pairs to use the neighbours.
func TestSourceModelVersion1InContext(t *testing.T) {
	model := storedModel(t, "source-v1-context.model")
	want := []string{
		"[-7.82931 -6.59082 -0.00248 -7.25579] [-0.00001 -15.71784 -11.54987 -15.49518]",
		"[-7.59737 -0.94782 -0.84175 -1.70949] [-0.00001 -13.15724 -13.17287 -13.27443]",
		"[-7.55196 -0.79761 -1.32363 -1.26265] [-11.29689 -10.67192 -11.82426 -0.00004]",
		"[-0.00635 -5.67423 -6.66656 -6.42525] [-30.83108 -0.83108 -1.32725 -1.20659]",
		"[-8.07223 -0.00175 -7.19292 -7.28618] [-0.00001 -11.39209 -15.36475 -15.18506]",
	}
	document := documentOf("Li diris .", "li dir .", "„ ni venos en １９９９ &quot; , li dir 。", "", "li diras .")
	wantValues(t, model.Predict(document), "%.5f %.5f", 2, want)
}

// The file was trained on the same pairs, with no links. It pins the units and the templates as well.
func TestSourceModelVersion2(t *testing.T) {
	model := storedModel(t, "source-v2.model")
	want := []string{
		"[-9.387 -6.770 -0.002 -6.746] [-6.924 -7.742 -0.002 -7.796]",
		"[-6.994 -1.175 -0.761 -1.501] [-6.857 -1.582 -0.519 -1.619]",
		"[-7.509 -0.779 -1.155 -1.490] [-6.622 -7.372 -7.076 -0.003]",
		"[-0.015 -6.063 -4.962 -5.161] [-30.909 -1.459 -0.909 -1.009]",
		"[-4.780 -1.202 -0.955 -1.184] [-31.021 -1.145 -1.021 -1.135]",
	}
	document := documentOf("Li diris.", "li dir.", "„Ni venos en 2020“, li dir.", "", "他们说：我们明天来。")
	wantValues(t, model.Predict(document), "%.3f %.3f", 1, want)
}

// wantValues compares the distributions of each sentence's main tense and of one word's tense.
func wantValues(t *testing.T, predictions []*transfer.Prediction, format string, word int, want []string) {
	t.Helper()
	for i, p := range predictions {
		if got := fmt.Sprintf(format, p.Main, p.Verb([]int{word})); got != want[i] {
			t.Errorf("sentence %d: got %s, want %s", i+1, got, want[i])
		}
	}
}

// storedModel reads a file, and checks that the model writes the same bytes.
func storedModel(t *testing.T, name string) *transfer.SourceModel {
	t.Helper()
	file, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	model, err := transfer.ReadSourceModel(bytes.NewReader(file), name)
	if err != nil {
		t.Fatal(err)
	}
	var written bytes.Buffer
	if model.Write(&written) != nil || !bytes.Equal(written.Bytes(), file) {
		t.Errorf("%s is written otherwise than it was read", name)
	}
	return model
}

func TestTrailingBlanksChangeNoPrediction(t *testing.T) {
	var document [][]string
	for i := range 30 {
		document = append(document, strings.Fields([]string{"li diris .", "li dir .", "li diros .", "li diris ."}[i%4]))
	}
	for _, name := range []string{"source-v1-context.model", "source-v2.model"} {
		model := storedModel(t, name)
		for i := range document {
			got := model.Predict(document[:i+1])[i]
			want := model.Predict(append(document[:i+1:i+1], nil, nil))[i]
			if got.Main != want.Main || got.Verb([]int{1}) != want.Verb([]int{1}) {
				t.Fatalf("%s, sentence %d: at the end %v, before blank lines %v", name, i+1, got.Main, want.Main)
			}
		}
	}
}

// The main verb comes last in the source and first in English.
func TestTrainerFindsItsOwnLinks(t *testing.T) {
	endings := [...]string{tense.Present: "as", tense.Past: "is", tense.Future: "os"}
	stems, english := []string{"dir", "vid", "sci", "pens", "kred"}, []string{"say", "see", "know", "think", "trust"}
	var trainer transfer.SourceTrainer
	var done float64
	trainer.Progress = func(share float64) { done = share }
	for i := range 900 {
		main, other, a, b := tense.Tense(1+i%3), tense.Tense(1+i/3%3), i%5, i/5%5
		trainer.AddPair(transfer.SourcePair{
			Source:  []string{"ke", "ni", stems[b] + endings[other] + ",", "li", stems[a] + endings[main] + "."},
			English: []string{"he", english[a], "that", "we", english[b]},
			Verbs:   tense.Sequence{{Pos: 1, Tense: main, Main: true}, {Pos: 4, Tense: other}},
		})
	}
	model, _, err := trainer.Train(1)
	if err != nil {
		t.Fatal(err)
	}
	p := model.Predict(documentOf("ke ni venos, li legis."))[0]
	if p.Main.Best() != tense.Past || p.Verb([]int{2}).Best() != tense.Future {
		t.Errorf("the main verb has %.2f, the other %.2f", p.Main, p.Verb([]int{2}))
	}
	if pronoun, verb := p.Verb([]int{1})[tense.Unknown], p.Verb([]int{2})[tense.Unknown]; verb >= pronoun {
		t.Errorf("ln P(no verb) is %.2f for the verb and %.2f for the pronoun", verb, pronoun)
	}
	if done < 0.9 {
		t.Errorf("progress ended at %.2f", done)
	}
}

func sealed(data []byte) []byte {
	return binary.LittleEndian.AppendUint32(data, crc32.ChecksumIEEE(data))
}

func FuzzReadSourceModel(f *testing.F) {
	for _, name := range []string{"source-v1-context.model", "source-v2.model"} {
		file, err := os.ReadFile("testdata/" + name)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(file[:len(file)-crc32.Size], "li leg@@ is \xff 「了」 <0xE4> 1,5")
	}
	f.Fuzz(func(t *testing.T, file []byte, text string) {
		model, err := transfer.ReadSourceModel(bytes.NewReader(sealed(slices.Clone(file))), "m")
		if err != nil {
			return
		}
		model.Misfit([]string{text})
		p := model.Predict(documentOf(text, text))[0]
		for _, d := range []transfer.Distribution{p.Main, p.Verb([]int{0}), p.Verb([]int{0, 1})} {
			if sum := d[0] + d[1] + d[2] + d[3]; math.IsNaN(sum) || math.IsInf(sum, 0) {
				t.Errorf("ln P is %g", d)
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
	markers := map[tense.Tense]string{tense.Present: "li diras .", tense.Past: "li diris .", tense.Future: "li diros ."}
	for want, marked := range markers {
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
