package transfer_test

import (
	"math"
	"strings"
	"testing"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
	"tenserank/tagger"
	"tenserank/transfer"
)

func dataLines(t *testing.T, path string) []string {
	t.Helper()
	lines, err := fileio.ReadLines(testenv.Data(t, path))
	if err != nil {
		t.Fatal(err)
	}
	return lines
}

// predictAll takes a text with no document ids as one document.
func predictAll(model *transfer.SourceModel, sentences, docs []string) (all []*transfer.Prediction) {
	for start, end := 0, 0; start < len(sentences); start = end {
		for end < len(sentences) && (docs == nil || docs[end] == docs[start]) {
			end++
		}
		all = append(all, model.Predict(documentOf(sentences[start:end]...))...)
	}
	return all
}

func TestBuiltinAccuracy(t *testing.T) {
	for _, c := range []struct {
		language, source, reference, docs string
		floor                             float64
	}{
		{"zh", "systems/zh-en/test/src", "systems/zh-en/test/ref.A", "", 65},
		{"ja", "systems/ja-en/test/src", "systems/ja-en/test/ref.A", "systems/ja-en/test/docids", 71.5},
		{"de", "systems/de-en/test/src", "systems/de-en/test/ref.A", "", 78},
		{"zh", "nbest/zh-en/test.src", "nbest/zh-en/test.ref", "nbest/zh-en/test.docids", 67},
		{"de", "nbest/de-en/test.src", "nbest/de-en/test.ref", "nbest/de-en/test.docids", 80.5},
	} {
		var docs []string
		if c.docs != "" {
			docs = dataLines(t, c.docs)
		}
		model, source, reference := builtin(t, c.language), dataLines(t, c.source), dataLines(t, c.reference)
		if language, cause := transfer.SourceLanguage(source), model.Misfit(source); language != c.language || cause != "" {
			t.Errorf("%s: language %q, misfit %q", c.source, language, cause)
		}
		english := tagger.New()
		var right, confidence float64
		var counts [4]float64
		share := 100 / float64(len(source))
		for i, p := range predictAll(model, source, docs) {
			got, want := likeliest(p.Main), english.Tenses(reference[i]).Main()
			if got == want {
				right += share
			}
			confidence += share * math.Exp(p.Main[got])
			counts[want] += share
		}
		t.Logf("%s: %.1f%% right, %.1f%% expected; the commonest tense has %.1f%%",
			c.source, right, confidence, max(counts[0], counts[1], counts[2], counts[3]))
		if right < c.floor || math.Abs(right-confidence) > 6 {
			t.Errorf("%s: want at least %.1f%% right, and about as many as expected", c.source, c.floor)
		}
	}
}

// The Chinese treebank is in traditional characters, and its list's source in simplified ones.
func TestRawAndTokenisedAgree(t *testing.T) {
	for _, language := range []string{"zh", "ja", "de"} {
		var raw, tokenised []string
		for _, line := range dataLines(t, "treebank/pud-"+language+".conllu.gz") {
			fields := strings.Split(line, "\t")
			if text, ok := strings.CutPrefix(line, "# text = "); ok {
				raw, tokenised = append(raw, text), append(tokenised, "")
			} else if len(fields) > 1 {
				tokenised[len(tokenised)-1] += " " + fields[1]
			}
		}
		if language != "ja" {
			tokenised = dataLines(t, "nbest/"+language+"-en/pud.src")
		}
		model, docs := builtin(t, language), dataLines(t, "nbest/de-en/pud.docids")
		same, others := 0, predictAll(model, tokenised, docs)
		for i, p := range predictAll(model, raw, docs) {
			if likeliest(p.Main) == likeliest(others[i].Main) {
				same++
			}
		}
		t.Logf("%s: %d of %d alike", language, same, len(raw))
		if 100*same < 98*len(raw) {
			t.Errorf("%s: want 98%% alike", language)
		}
	}
}

func TestLanguageOfSingleSentences(t *testing.T) {
	for path, c := range map[string]struct {
		language string
		floor    int
	}{
		"systems/zh-en/dev/src":   {"zh", 95},
		"systems/ja-en/dev/src":   {"ja", 95},
		"systems/de-en/dev/src":   {"de", 95},
		"systems/ru-en/dev/src":   {"ru", 80},
		"systems/de-en/dev/ref.A": {"en", 95},
	} {
		sentences, counts := dataLines(t, path), map[string]int{}
		for _, s := range sentences {
			counts[transfer.SourceLanguage([]string{s})]++
		}
		t.Logf("%s: %v", path, counts)
		right, wrong := counts[c.language], len(sentences)-counts[c.language]-counts[""]
		if 100*right < c.floor*len(sentences) || 100*wrong > 3*len(sentences) {
			t.Errorf("%s: want %d%% %s, and at most 3%% another", path, c.floor, c.language)
		}
	}
}
