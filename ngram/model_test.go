package ngram_test

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tenserank/ngram"
	"tenserank/tense"
)

type document []tense.Sequence

// parse reads sentences in the paper's notation, with commas between them.
func parse(text string) (doc document) {
	for sentence := range strings.SplitSeq(text, ",") {
		verbs, err := tense.ParseSequence(sentence)
		if err != nil {
			panic(err)
		}
		doc = append(doc, verbs)
	}
	return doc
}

func settings(order int, smoothing ngram.Smoothing) ngram.Settings {
	s := ngram.DefaultSettings()
	s.Order, s.Smoothing, s.SkipQuotes = order, smoothing, false
	return s
}

func train(s ngram.Settings, docs ...document) *ngram.Model {
	c, err := ngram.NewCounter(s)
	if err != nil {
		panic(err)
	}
	for _, doc := range docs {
		for _, verbs := range doc {
			c.Add(verbs)
		}
		c.EndDocument(2000)
	}
	return c.Model()
}

func encode(m *ngram.Model) string {
	var b strings.Builder
	if err := m.Write(&b); err != nil {
		panic(err)
	}
	return b.String()
}

func lms(m *ngram.Model) []*ngram.LM { return []*ngram.LM{m.Intra(), m.IntraMain(), m.Inter()} }

// probability returns that of the last of some words, after the others.
func probability(lm *ngram.LM, text string) float64 {
	var (
		state ngram.State
		lnP   float64
	)
	for name := range strings.FieldsSeq(text) {
		w := ngram.Word(0)
		for w.String() != name {
			w++
		}
		lnP, state = lm.Score(state, w)
	}
	return math.Exp(lnP)
}

var smoothings = []ngram.Smoothing{ngram.WittenBell, ngram.AddK, ngram.Katz}

func drawSettings(t *rapid.T) ngram.Settings {
	s := settings(rapid.IntRange(1, ngram.MaxOrder).Draw(t, "order"), rapid.SampledFrom(smoothings).Draw(t, "smoothing"))
	s.K, s.SkipQuotes = rapid.Float64Range(0.001, 10).Draw(t, "k"), rapid.Bool().Draw(t, "skip quotes")
	return s
}

func drawDocuments(t *rapid.T) []document {
	sentence := rapid.Custom(func(t *rapid.T) (verbs tense.Sequence) {
		main := rapid.IntRange(-1, 3).Draw(t, "main")
		for i, n := range rapid.SliceOfN(rapid.IntRange(0, 5), 0, 6).Draw(t, "verbs") {
			verbs = append(verbs, tense.Verb{Pos: i, Tense: tense.Tense(1 + n/2), Main: i == main, Quoted: n%2 == 1})
		}
		return verbs
	})
	doc := rapid.Map(rapid.SliceOfN(sentence, 1, 12), func(s []tense.Sequence) document { return s })
	return rapid.SliceOfN(doc, 0, 20).Draw(t, "documents")
}

// walk visits each state that the model can reach, with its twin in another.
func walk(a, b *ngram.LM, visit func(a, b ngram.State)) {
	todo, seen := [][2]ngram.State{{}, {a.Start(), b.Start()}}, map[[2]ngram.State]bool{}
	for ; len(todo) > 0; todo = todo[1:] {
		if pair := todo[0]; !seen[pair] {
			seen[pair] = true
			visit(pair[0], pair[1])
			for _, w := range a.Words() {
				_, nextA := a.Score(pair[0], w)
				_, nextB := b.Score(pair[1], w)
				todo = append(todo, [2]ngram.State{nextA, nextB})
			}
		}
	}
}

func checkSums(t rapid.TB, m *ngram.Model) {
	for _, lm := range lms(m) {
		walk(lm, lm, func(state, _ ngram.State) {
			sum := 0.0
			for _, w := range lm.Words() {
				lnP, _ := lm.Score(state, w)
				if sum += math.Exp(lnP); !(lnP > -200 && lnP <= 0) {
					t.Fatalf("%+v: ln P(%v) = %v", m.Settings(), w, lnP)
				}
			}
			if math.Abs(sum-1) > 1e-9 {
				t.Fatalf("%+v: a history sums to %v", m.Settings(), sum)
			}
		})
	}
}

func TestEveryHistorySumsToOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { checkSums(t, train(drawSettings(t), drawDocuments(t)...)) })
	checkSums(t, ngram.Builtin())
}

// A thousand copies of "He left. She stays." have no rare n-grams and no future.
func TestCorpusWithoutSingletons(t *testing.T) {
	docs := slices.Repeat([]document{parse("past*, present*")}, 1000)
	for _, smoothing := range smoothings {
		for order := 1; order <= ngram.MaxOrder; order++ {
			m := train(settings(order, smoothing), docs...)
			checkSums(t, m)
			if p := probability(m.Inter(), "<s> past future"); !(p > 1e-20 && p < 0.01) {
				t.Errorf("%s, order %d: the unseen future has the probability %v", smoothing, order, p)
			}
		}
	}
}

func TestSmoothingByHand(t *testing.T) {
	// After past: past twice, present once, </s> once. Unigrams: past 4, present 1, </s> 2.
	doc := parse("past* past past, past* present")
	unigram := func(count float64) float64 { return (count + 3.0/5) / (7 + 3) }
	for _, c := range []struct {
		smoothing ngram.Smoothing
		words     string
		want      float64
	}{
		{ngram.WittenBell, "past", unigram(4)},
		{ngram.WittenBell, "past past", (2 + 3*unigram(4)) / (4 + 3)},
		{ngram.WittenBell, "past future", 3 * unigram(0) / (4 + 3)},
		{ngram.WittenBell, "future past", unigram(4)},
		{ngram.WittenBell, "past* past*", (2 + 3*unigram(4)) / (4 + 3)},
		{ngram.AddK, "past past", 3.0 / 9},
		{ngram.AddK, "<s> future", 1.0 / 7},
		{ngram.Katz, "past past", 2.0 / 5}, // no usable discount, so one extra count
		{ngram.Katz, "past future", 1.0 / 5 / 2},
	} {
		if got := probability(train(settings(2, c.smoothing), doc).Intra(), c.words); math.Abs(got-c.want) > 1e-12 {
			t.Errorf("%s, %s: got %v, want %v", c.smoothing, c.words, got, c.want)
		}
	}
}

func TestGoodTuring(t *testing.T) {
	// Three bigrams occur once and one twice, so a singleton keeps 2·1/3.
	lm := train(settings(2, ngram.Katz), parse("past* past past present")).Intra()
	if got, want := probability(lm, "past present"), 2.0/3/3; math.Abs(got-want) > 1e-12 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFilter(t *testing.T) {
	c, _ := ngram.NewCounter(settings(2, ngram.WittenBell))
	add := func(text string) {
		for _, verbs := range parse(text) {
			c.Add(verbs)
		}
	}
	const kept = "UNK,UNK,UNK,UNK,UNK,past*,UNK"
	add("future*")
	c.EndDocument(1023)
	add(kept)
	c.EndDocument(1024)
	add("future*,UNK,UNK,UNK,future,UNK,UNK")
	c.EndDocument(1024)
	add("future*")
	c.DropDocument()
	m := c.Model()
	if want := (ngram.Tally{Documents: 1, Sentences: 7, Short: 1, Tenseless: 1, Malformed: 1}); m.Tally() != want {
		t.Errorf("got %+v, want %+v", m.Tally(), want)
	}
	if text := encode(m); strings.Contains(text, "future") || !strings.Contains(text, "UNK UNK\t4\n") {
		t.Errorf("want the counts of the kept document alone, got\n%s", text)
	}
}

func TestSkipQuotes(t *testing.T) {
	doc := document{{{Tense: tense.Future, Quoted: true}, {Tense: tense.Past, Main: true}}}
	s := settings(2, ngram.WittenBell)
	for _, s.SkipQuotes = range []bool{false, true} {
		m, err := ngram.Read(strings.NewReader(encode(train(s, doc))), "m")
		if err != nil || m.SkipQuotes() != s.SkipQuotes || strings.Contains(encode(m), "future") == s.SkipQuotes {
			t.Errorf("skip quotes %v: got error %v and\n%s", s.SkipQuotes, err, encode(m))
		}
	}
}

func TestBadSettings(t *testing.T) {
	for _, s := range []ngram.Settings{settings(0, ngram.Katz), settings(6, ngram.Katz), settings(2, "kn"), {Order: 2, Smoothing: ngram.AddK}} {
		if _, err := ngram.NewCounter(s); err == nil {
			t.Errorf("%+v: got no error", s)
		}
	}
}

func TestShardsMergeExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, docs, n := drawSettings(t), drawDocuments(t), rapid.IntRange(1, 6).Draw(t, "shards")
		shares := make([][]document, n)
		for _, doc := range docs {
			i := rapid.IntRange(0, n-1).Draw(t, "shard")
			shares[i] = append(shares[i], doc)
		}
		var parts []*ngram.Model
		for i, share := range shares {
			text := encode(train(s, share...).AsShard(ngram.Shard{Index: i + 1, Count: n, Corpus: "a \"b\"\n ü"}))
			part, err := ngram.ReadShard(strings.NewReader(text), "part")
			if err != nil {
				t.Fatal(err)
			}
			parts = append(parts, part)
		}
		merged, err := ngram.Merge(rapid.Permutation(parts).Draw(t, "order")...)
		if err != nil || encode(merged) != encode(train(s, docs...)) {
			t.Fatalf("the merged model differs; error %v", err)
		}
	})
}

func TestMergeRefuses(t *testing.T) {
	whole := train(settings(2, ngram.Katz), parse("past*"))
	part := func(i, n int, corpus, digest string) *ngram.Model {
		return whole.AsShard(ngram.Shard{Index: i, Count: n, Corpus: corpus, Input: "f", Digest: digest})
	}
	first := part(1, 2, "", "")
	for want, models := range map[string][]*ngram.Model{
		"no models":                            {},
		"missing 2 of the 3 shards: 1/3, 3/3;": {part(2, 3, "", "")},
		"model 2: shard 1/2 is repeated":       {first, first},
		"model 2: this model is repeated":      {whole, whole},
		"one of 3 shards":                      {first, part(2, 3, "", "")},
		"another corpus":                       {first, part(2, 2, "other", "")},
		"different text in f":                  {first, part(2, 2, "", "other")},
		"one is a shard and one a whole model": {first, whole},
		"order 3, but model 1 has order 2":     {whole, train(settings(3, ngram.Katz))},
	} {
		if _, err := ngram.Merge(models...); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got error %v, want %q", err, want)
		}
	}
}

func readFile(t testing.TB, name string) string {
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(bytes.ReplaceAll(data, []byte("\r"), nil))
}

func TestVersion1(t *testing.T) {
	text := readFile(t, "testdata/v1.model")
	for _, saved := range []string{text, "\ufeff" + strings.ReplaceAll(text, "\n", "\r\n"), strings.TrimSpace(text), text + "\n\n"} {
		m, err := ngram.Read(strings.NewReader(saved), "m")
		if err != nil {
			t.Fatal(err)
		}
		if p := probability(m.Inter(), "past present"); math.Abs(p-2.0/7) > 1e-12 || encode(m) != text {
			t.Errorf("got P(present | past) = %v and\n%s", p, encode(m))
		}
	}
	shard := readFile(t, "testdata/v1-shard.model")
	if m, err := ngram.ReadShard(strings.NewReader(shard), "m"); err != nil || encode(m) != shard {
		t.Errorf("the shard does not read back; error %v", err)
	}
}

func TestReadRefuses(t *testing.T) {
	text := readFile(t, "testdata/v1.model")
	for damaged, want := range map[string]string{
		"": "m: the file is empty",
		strings.Replace(text, "\t1\n", "\t2\n", 1):     "m: the model was edited",
		strings.Replace(text, "order 2", "order 3", 1): "m: the model was edited",
		text + text: "m: the model was edited",
		strings.Replace(text, "model 1", "model 2", 1): `m:1: the model has version "2"`,
		"\n\\data\\\n":                         "m:2: this is an ARPA file",
		"He left.\n":                           `m:1: found "He left."`,
		readFile(t, "testdata/v1-shard.model"): "m: this is only shard 1/2",
	} {
		if _, err := ngram.Read(strings.NewReader(damaged), "m"); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("got error %v, want %q", err, want)
		}
	}
	for end := len("tenserank-model 1"); end < len(text)-1; end++ {
		if _, err := ngram.Read(strings.NewReader(text[:end]), "m"); !strings.HasPrefix(fmt.Sprint(err), "m: the model is cut short") {
			t.Fatalf("cut to %d bytes: got error %v", end, err)
		}
	}
}

func TestScoreDoesNotAllocate(t *testing.T) {
	lm := ngram.Builtin().Intra()
	if n := testing.AllocsPerRun(10, func() { lm.Score(lm.Start(), ngram.End) }); n != 0 {
		t.Errorf("got %v allocations", n)
	}
}
