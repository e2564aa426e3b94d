package nbest_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"tenserank/internal/testenv"
	"tenserank/nbest"
)

func readAll(src io.Reader, options nbest.Options) ([]nbest.List, error) {
	r, err := nbest.NewReader(src, "list", options)
	if err != nil {
		return nil, err
	}
	var lists []nbest.List
	for {
		list, err := r.Next()
		if errors.Is(err, io.EOF) {
			return lists, nil
		} else if err != nil {
			return lists, err
		}
		lists = append(lists, list)
	}
}

func first(t *testing.T, text string) *nbest.Hypothesis {
	t.Helper()
	lists, err := readAll(strings.NewReader(text), nbest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return &lists[0].Hypotheses[0]
}

// dialects gives each input and its hypotheses as "index text total".
var dialects = []struct {
	name, input string
	n           int
	want        []string
}{
	{name: "Moses", input: "0 ||| he left .  ||| LM0= -9.1 TM0= -1.2 -0.7 WT0_ging~left= 1 ||| -4.2 ||| 0=0 1-2=1 3=2 ||| 0-0 1-1\n\n1||| ok||| LM0= -1|||-1",
		want: []string{"0 he left . -4.2", "1 ok -1"}},
	{name: "empty hypothesis", input: "0 |||  ||| LM0= -2 ||| -2\n", want: []string{"0  -2"}},
	{name: "no-break spaces", input: "0\u00a0||| a ||| LM0=\u00a0-3 ||| -3\n", want: []string{"0 a -3"}},
	{name: "old labels", input: "0 ||| a ||| d: 0 -1.5 lm: -30 ||| -3\n", want: []string{"0 a -3"}},
	{name: "no labels", input: "0 ||| a ||| 0 -1.5 -3e+01 ||| -3\n", want: []string{"0 a -3"}},
	{name: "inline segments", input: "0 ||| he |0-0| left |1-2| ||| LM0= -2 ||| -2 ||| 0=0 1-2=1\n", want: []string{"0 he left -2"}},
	{name: "-tt", input: "0 ||| he |0-0,wa=0-0 ,total=-1, LM0= -2 3| left |1-2,wa=0-0 1-0 ,total=-2, LM0= -1| ||| LM0= -2 ||| -2\n", want: []string{"0 he left -2"}},
	{name: "factors", input: "0 ||| he|PRP left|VBD Xi ||| LM0= -2 ||| -2\n", want: []string{"0 he left Xi -2"}},
	{name: "a bar is no factor", input: "0 ||| News | Sport a|b today ||| F0= -2 ||| -2\n", want: []string{"0 News | Sport a|b today -2"}},
	{name: "chart tree", input: "0 ||| a ||| LM0= -2.000 ||| -2.000 ||| 0-0 1-1 2-2 ||| [Q [<s>] [X a] [</s>]]\n", want: []string{"0 a -2"}},
	{name: "cdec", input: "0 ||| he left ||| Glue=1 LM=-4.2 ||| -3.1 ||| 0.5\n", want: []string{"0 he left -3.1"}},
	{name: "Marian", input: "0 ||| she walk@@ ed home ||| 0-0 1-1 ||| WordScores= -1 -2 ||| F0= -2.4 ||| -0.8\n", want: []string{"0 she walked home -0.8"}},
	{name: "Marian, soft alignment", input: "0 ||| ▁she ▁walk ed ▁home ||| 0.9,0.1 0.2,0.8 ||| F0=-2.4 ||| -0.8\n", want: []string{"0 she walked home -0.8"}},
	{name: "Nematus", input: "0 ||| he left ||| -2.4 -7\n0 ||| he goes ||| -3 -8\n", want: []string{"0 he left -2.4", "0 he goes -3"}},
	{name: "OpenNMT", n: 2, input: "a\n\nc\nd\n", want: []string{"0 a 0", "0  -1", "1 c 0", "1 d -1"}},
	{name: "OpenNMT with scores", n: 1, input: "a b ||| 0-0 1-1\t-0.5\nc\t-2\n", want: []string{"0 a b -0.5", "1 c -2"}},
	{name: "fairseq", input: "2026-01-01 | INFO | loading\nS-2\tx\nT-2\tthe reference\nH-2\t-1\tc@@ c\nP-2\t-1 -1\nH-0\t-2\ta .\nD-0\t-2\ta.\nH-0\t-4\tb\nGenerate test with beam=2\n",
		want: []string{"0 a. -1.386", "0 b -2.773", "2 cc -0.6931"}},
	{name: "Sockeye", input: `{"sentence_id": 1, "translation": "a", "score": 0.5, "translations": ["a", "b ||| c"], "scores": [[0.5], [0.75, 9]]}` + "\n" +
		`{"score": Infinity, "sentence_id": 2, "translation": ""}`, want: []string{"0 a -0.5", "0 b ||| c -0.75", "1  0"}},
	{name: "Sockeye, infinite cost", input: `{"scores": [[0.41], [Infinity]], "translations": ["a: Infinity", "b"]}`, want: []string{"0 a: Infinity -0.41"}},
	{name: "infinite totals", input: "0 ||| a ||| F0= -1 ||| -1\n0 ||| b ||| F0= -inf ||| -inf\n1 ||| c ||| F0=-inf ||| -inf\n", want: []string{"0 a -1", "1 c 0"}},
	{name: "bars in raw text", input: "0 ||| Sport|Football ||| F0= -1 ||| -1\n0 ||| Home|News|Weather  today|Contact ||| F0= -2 ||| -2\n",
		want: []string{"0 Sport|Football -1", "0 Home|News|Weather  today|Contact -2"}},
	{name: "factors on every word", input: "0 ||| he|PRP left|VBD .|. ||| F0= -1 ||| -1\n", want: []string{"0 he left . -1"}},
	{name: "Marian, empty alignments", input: "0 ||| a |||  ||| F0= -1 ||| -1\n1 |||  ||| 1 ||| WordScores= 0 ||| F0= 0 ||| 0\n", want: []string{"0 a -1", "1  0"}},
	{name: "special tokens", input: "0 ||| ▁It ▁rain ed </s> ||| F0= -1 ||| -1\n", want: []string{"0 It rained -1"}},
	{name: "CTranslate2", n: 2, input: "-0.41 ||| ▁a b\n-0.87 ||| c\n0 ||| \n-inf ||| d\n\n\n", want: []string{"0 ab -0.41", "0 c -0.87", "1  0"}},
	{name: "OpenNMT-tf", n: 1, input: "-0.480000 ||| a b ||| -0.3 -0.1 ||| 0-0 1-1\n-1.0 ||| 7 ||| -1.0 ||| 0.9 0.1 ; 0.2 0.8\n", want: []string{"0 a b -0.48", "1 7 -1"}},
	{name: "score and tab", n: 2, input: "-0.4\ta b\n-0.9\t7.5 c\n", want: []string{"0 a b -0.4", "0 7.5 c -0.9"}},
	{name: "Marian without --n-best", n: 1, input: "a ||| 0-0 ||| WordScores= -0.1 -2e-05\nb ||| 0.9,0.1 1e-05,0.8\n", want: []string{"0 a 0", "1 b 0"}},
	{name: "score last", n: 1, input: "a ||| b ||| -0.5\n", want: []string{"0 a ||| b -0.5"}},
	{name: "scores in brackets", n: 2, input: "[-0.4800] a\n[-0.9000] b\n", want: []string{"0 a -0.48", "0 b -0.9"}},
	{name: "blank lines at the end", n: 2, input: "\nb\nc\n\n\n\n\n", want: []string{"0  0", "0 b -1", "1 c 0", "1  -1"}},
	{name: "brackets and numbers are text", n: 1, input: "[1] \"A\" b\n2\n{b}\n", want: []string{`0 [1] "A" b 0`, "1 2 0", "2 {b} 0"}},
	{name: "OpenNMT's log", n: 2, input: "[2026-01-05 10:00:00,123 INFO] Translating shard 0.\n\nSENT 1: ['x']\nPRED 1: a b\nPRED SCORE: -0.4800\n" +
		"GOLD 1: r\n\nBEST HYP:\n[-0.4800] ['a', 'b']\n[-0.9000] [\"n't\", ',']\n\nSENT 1: y\nPRED 1: c\nPRED SCORE: -0.2000\nPRED AVG SCORE: -0.1, PRED PPL: 1.1\n",
		want: []string{"0 a b -0.48", "0 n't , -0.9", "1 c -0.2"}},
	{name: "fairseq after a log line", n: 2, input: "2026-01-05 10:00:00 | INFO | loading\nH-0\t-1\t1544 13\nD-0\t-1\tHe left.\n", want: []string{"0 He left. -0.6931"}},

	{name: "JSON Lines", input: `{"candidates": ["a  |b", "c\nd\n"], "scores": [-2, -1]}` + "\n\n" + `{"id": 7, "candidates": ["", " e"], "document": 3}` + "\n",
		want: []string{"0 c d -1", "0 a  |b -2", "1  e 0"}},
	{name: "JSON with objects", input: `{"candidates": [{"text": "a", "score": -1}, {"text": "b", "score": NaN}]}`, want: []string{"0 a -1"}},
	{name: "JSON with the user's keys", input: `{"candidates": ["a"], "score": {"comet": 1}, "response": "x", "translation": {}, "error": "x"}`,
		want: []string{"0 a 0"}},
	{name: "Sockeye with the user's keys", input: `{"sentence_id": 1, "translation": "a", "score": 1, "source": {}, "body": "x"}`,
		want: []string{"0 a -1"}},
	{name: "one list of records", input: `[{"candidates": ["a"]}, {"candidates": ["b"]}]`, want: []string{"0 a 0", "1 b 0"}},
	{name: "content in parts", input: `{"choices": [{"message": {"content": [{"type": "text", "text": "a "}, {"type": "text", "text": "b"}]}}]}` +
		"\n" + `[{"generated_text": [{"content": "x"}, {"content": [{"type": "text", "text": "c"}]}]}]`, want: []string{"0 a b 0", "1 c 0"}},
	{name: "reasoning", input: `{"choices": [{"text": "<think>hm</think> a"}, {"text": "<think>hm"}]}` + "\n" + `{"candidates": ["</think> b"]}`,
		want: []string{"0 a 0", "1 </think> b 0"}},
	{name: "pipeline", input: `[{"translation_text": "a"}, {"translation_text": "b"}]` + "\n" + `{"generated_text": "c"}` + "\n" +
		`[{"generated_text": [{"role": "user", "content": "x"}, {"role": "assistant", "content": "d"}]}]`, want: []string{"0 a 0", "0 b 0", "1 c 0", "2 d 0"}},
	{name: "pipeline on several inputs", input: `[[{"translation_text": "a"}], [{"translation_text": "b"}, {"translation_text": "c"}]]`,
		want: []string{"0 a 0", "1 b 0", "1 c 0"}},
	{name: "chat", input: `{"choices": [{"index": 1, "message": {"content": "b", "refusal": null}, "logprobs": {"content": [{"logprob": -1}, {"logprob": -2}]}},` +
		`{"index": 0, "message": {"content": "<think>hm</think>\n\na"}, "logprobs": {"content": [{"logprob": -1}]}},` +
		`{"index": 2, "message": {"content": null, "refusal": "No."}, "logprobs": null}]}`, want: []string{"0 a -1", "0 b -1.5"}},
	{name: "completion", input: `{"choices": [{"text": "a", "logprobs": {"token_logprobs": [null, -3]}}, {"text": "b", "finish_reason": "length", "logprobs": {"token_logprobs": [-1]}}]}` +
		"\n" + `{"error": {"message": "overloaded"}}` + "\n" + `{"choices": [{"text": "c", "finish_reason": "length"}]}`, want: []string{"0 a -3", "2 c 0"}},
	{name: "batch", input: result("request-4", "d") + `{"custom_id": "request-1", "response": null, "error": {"code": "batch_expired"}}` + "\n" +
		`{"custom_id": "request-3", "response": {"status_code": 429, "body": {"error": {"message": "slow down"}}}, "error": null}` + "\n" + result("request-1", "a"),
		want: []string{"0 a 0", "3 d 0"}},
	{name: "batch from 0", input: result("1", "b") + result("0", "a"), want: []string{"0 a 0", "1 b 0"}},
	{name: "batch with sparse ids", input: result("s100", "b") + result("s20", "a"), want: []string{"0 a 0", "1 b 0"}},
	{name: "batch without numbers", input: result("y", "a") + result("x", "b"), want: []string{"0 a 0", "1 b 0"}},
}

// result is a line of batch output.
func result(id, text string) string {
	return fmt.Sprintf(`{"custom_id": %q, "response": {"status_code": 200, "body": {"choices": [{"message": {"content": %q}}]}}, "error": null}`+"\n", id, text)
}

// pipeline is the result of a Hugging Face pipeline.
func pipeline(texts ...string) string {
	return `[{"translation_text": "` + strings.Join(texts, `"}, {"translation_text": "`) + `"}]`
}

func TestDialects(t *testing.T) {
	for _, d := range dialects {
		t.Run(d.name, func(t *testing.T) {
			for _, input := range []string{d.input, "\ufeff" + strings.ReplaceAll(d.input, "\n", "\r\n")} {
				lists, err := readAll(strings.NewReader(input), nbest.Options{N: d.n})
				if err != nil {
					t.Fatal(err)
				}
				var got []string
				for _, list := range lists {
					for _, h := range list.Hypotheses {
						got = append(got, fmt.Sprintf("%d %s %.4g", list.Index, h.Text, h.Total))
					}
				}
				if diff := cmp.Diff(d.want, got); diff != "" {
					t.Error(diff)
				}
			}
		})
	}
}

func TestErrors(t *testing.T) {
	const good = "0 ||| a ||| LM0= -1 ||| -1\n"
	for input, want := range map[string]string{
		"":                                    "list: the list is empty",
		"he left\n":                           "list:1: want at least 4 fields",
		"0 ||| he left\n":                     "list:1: want at least 4 fields",
		"0 ||| a ||| LM0= -1\n":               "list:1: want at least 4 fields",
		good + "0 ||| a ||| -1\n":             "list:2: want at least 4 fields",
		"0 ||| a ||| -1\n" + good:             "list:2: want 3 fields",
		"junk\n" + good:                       "list:1: want at least 4 fields",
		good + "x ||| a ||| F= 1 ||| 1":       `list:2: want a sentence number in the first field, not "x"`,
		good + "1 ||| a ||| F= 1 ||| NaN":     "list:2: the total: want a finite number",
		good + "1 ||| a ||| F= 1,5 ||| 1":     `list:2: want a label such as LM0= or a finite number among the features, not "1,5"`,
		good + "1 ||| a ||| F= -inf ||| 1":    `not "-inf"`,
		good + "1 ||| a ||| F= G= 1 ||| 1":    "list:2: want a number after the label F",
		"1" + good[1:] + good:                 "list:2: id 0 follows id 1",
		good + "99999" + good[1:]:             "list:2: id 99999 follows id 0, a gap past the limit",
		"99999" + good[1:]:                    "give --first-id 99999",
		"S-0\tx\n":                            "no H- lines",
		"H-0\tx\ty\n":                         "list:1: the score after H-0",
		`{"translations": ["a"], "scores": 1`: "list:1: want a JSON object",
		`{"translations": ["a"]}`:             "1 translations but 0 scores",
		"-0.4 ||| a\n":                        "give --n-best N",
		"0 ||| a ||| F= 1 ||| -45.2\n0 ||| b ||| F= 1 ||| -4": "list:2: the total is shorter and higher",
		good + "1 ||| a ||| LM":                               "may be cut short",
		"[2026-01-05 10:00:00] Loading model\n" + good:        "list:1: this is a log line",
		"{\n  \"candidates\": []\n}\n":                        "jq -c",
		`["a", "b"]`:                                          "jq -c '{candidates: .}'",
		`{"text": "a"}`:                                       `list:1: want a line for each sentence, such as {"candidates"`,
		`{"candidates": ["a"], "scores": [Infinity]}`:         "list:1: want finite scores",
		`{"candidates": "a"}`:                                 "cannot be a JSON string",
		`{"candidates": [{"content": {}}]}`:                   "candidate 1 has no text",
		`{"candidates": ["a"], "scores": [1, 2]}`:             "list:1: 1 candidates but 2 scores",
		`{"custom_id": "1", "body": {"messages": []}}`:        "the requests of a batch",
		`{"custom_id": "1", "error": "no credit"}`:            `"no credit"`,
		result("1", "a") + result("1", "b"):                   `list:2: the custom_id "1" has a result on line 1`,

		`{"translations": ["a", "b"], "scores": [-3, -1]}`:                "the scores are not costs",
		`{"object": "chat.completion.chunk", "choices": [{"delta": {}}]}`: "stream=false",
		"S-0\tx\nH-0\t-1\ta\nS-0\ty\nH-0\t-1\tb\n":                        "list:3: sentence 0 has another source on line 1",

		"0 ||| " + strings.Repeat("a ", 1<<20) + "||| F= 1 ||| 1": "list:1: the hypothesis is past the limit of 1 MiB",
		`{"candidates": ["` + strings.Repeat("a ", 1<<20) + `"]}`: "list:1: the hypothesis is past the limit of 1 MiB",
		strings.Repeat(good, nbest.MaxHypotheses+1):               "list:100001: sentence 0 is past the limit",
	} {
		if _, err := readAll(strings.NewReader(input), nbest.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want %s", input, err, want)
		}
	}
	if _, err := readAll(strings.NewReader("a\nb\nc\n"), nbest.Options{N: 2}); err == nil || !strings.Contains(err.Error(), "no multiple of 2") {
		t.Errorf("3 lines of a 2-best list: got %v", err)
	}
}

func TestOtherFormatsAreNoSentences(t *testing.T) {
	for input, want := range map[string]string{
		"1\n00:00:01,000 --> 00:00:02,000\nHe left.\n":     "SRT",
		"<?xml version=\"1.0\"?>\n<tmx version=\"1.4\">\n": "TMX",
		"<xliff version=\"1.2\">\n":                        "XLIFF",
		"<tstset trglang=\"en\">\n<doc docid=\"a\">\n":     "SGML",
		"[{'translation_text': 'He left.'}]\n":             "Python",
		"[\n  \"He left.\"\n]\n":                           "JSON",
		"{\"text\": \"He left.\"}\n":                       "candidates",
	} {
		for _, options := range []nbest.Options{{}, {N: 1}, {Plain: true}} {
			if _, err := readAll(strings.NewReader(input), options); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%q with %+v: got %v, want %s", input, options, err, want)
			}
		}
		if _, err := systems("He left.\n", input); err == nil {
			t.Errorf("%q is taken for a system's output", input)
		}
	}
}

func TestWarnings(t *testing.T) {
	for input, want := range map[string]string{
		"0 ||| a ||| F= 1 ||| -1.25\n0 ||| b ||| F= 1 ||| -1.3":                  "list:2: the last line has no line end",
		"0 ||| a ||| F= 1 ||| -1\n0 ||| b ||| F= 1 ||| -inf\n":                   "list:2: hypotheses with an infinitely bad score",
		`{"candidates": ["<pad> a</s>"]}`:                                        "list:1: a candidate seems to have subword marks or special tokens",
		`{"choices": [{"text": "a"}, {"finish_reason": "content_filter"}]}`:      "list:1: choices that were refused",
		result("1", "a") + `{"custom_id": "2", "error": {"message": "expired"}}`: `list:2: the request failed: "expired"`,
		result("r1", "a") + result("r3", "a"):                                    "list has no hypothesis for id 2",
		result("b", "a") + result("a", "a"):                                      "list:1: the custom_ids are not numbered",
		`{"candidates": ["a", "b"], "scores": [-2, -1]}`:                         "",

		`{"translations": ["a", "b"], "scores": [0.1, 0.8]}`:                                                  "list:1: there is no sentence_id",
		`{"generated_text": "Translate: Er ging.\nEnglish: He left."}`:                                        "list:1: a generated_text has several lines",
		pipeline("The ferry left.", "Prices rose sharply last year.", "Nobody knows why."):                    "list:1: the results on this line",
		pipeline("The ferry left the port.", "The ferries leave port.", "A ferry departed from the harbour."): "",
	} {
		r, err := nbest.NewReader(strings.NewReader(input), "list", nbest.Options{})
		for err == nil {
			_, err = r.Next()
		}
		if got := strings.Join(r.Warnings(), "\n"); err != io.EOF || !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%q: got %q and %v, want %q", input, got, err, want)
		}
	}
}

func TestUnusedOptions(t *testing.T) {
	options := nbest.Options{N: 1, FirstID: new(0), FactorDelimiter: "/"}
	for input, want := range map[string][]string{
		"0 ||| a ||| F= 1 ||| 1\n": {"--n-best"},
		"a\n":                      {"--first-id", "--factor-delimiter"},
		`{"candidates": ["a"]}`:    {"--n-best", "--first-id", "--factor-delimiter"},
	} {
		r, err := nbest.NewReader(strings.NewReader(input), "list", options)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, warning := range r.Warnings() {
			got = append(got, strings.Fields(warning)[0])
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%q: %s", input, diff)
		}
	}
}

// The next request is written only when the last has been read, so this hangs if
// the reader looks ahead.
func TestJSONIsReadALineAtATime(t *testing.T) {
	for _, request := range []string{`{"candidates": ["a"]}`, `[{"generated_text": "a"}]`, `{"choices": [{"text": "a"}]}`} {
		out, in := io.Pipe()
		answered := make(chan bool)
		go func() {
			for range 3 {
				fmt.Fprintln(in, request)
				<-answered
			}
		}()
		r, err := nbest.NewReader(out, "stdin", nbest.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for i := range 3 {
			if list, err := r.Next(); err != nil || list.Index != i || !list.Unscored {
				t.Fatalf("%s: got %+v, %v", request, list, err)
			}
			answered <- true
		}
	}
}

func TestLongLine(t *testing.T) {
	long := strings.Repeat("word ", 40_000) + "end"
	lists, err := readAll(strings.NewReader("0 ||| "+long+" ||| F= 1 ||| 1\n1 ||| short ||| F= 1 ||| 1\n"), nbest.Options{})
	if err != nil || len(lists) != 2 || lists[0].Hypotheses[0].Text != long || lists[1].Hypotheses[0].Text != "short" {
		t.Errorf("got %d lists, error %v", len(lists), err)
	}
}

func TestRealDialects(t *testing.T) {
	names, err := filepath.Glob(testenv.Data(t, "nbest", "dialects", "*.nbest*"))
	if err != nil || len(names) == 0 {
		t.Fatalf("no samples: %v", err)
	}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		lists, err := readAll(bytes.NewReader(data), nbest.Options{})
		if err != nil || len(lists) == 0 {
			t.Fatalf("%s: %d lists, error %v", name, len(lists), err)
		}
		for _, list := range lists {
			for _, h := range list.Hypotheses {
				_, wordErr := h.Alignment(nil)
				_, _, phraseErr := h.Segmentation(nil)
				if strings.Contains(h.Text, "|") || strings.Contains(h.Text, "@@") || len(h.Features(nil)) == 0 || wordErr != nil || phraseErr != nil {
					t.Errorf("%s:%d: read as %q, %v, %v", name, h.Line, h.Text, wordErr, phraseErr)
				}
			}
		}
	}
}

// FuzzReader checks that no input panics, and that a line with features added
// reads back as the same hypothesis with those features last.
func FuzzReader(f *testing.F) {
	for _, d := range dialects {
		f.Add(d.input, uint8(d.n))
	}
	f.Fuzz(func(t *testing.T, input string, n uint8) {
		lists, _ := readAll(strings.NewReader(input), nbest.Options{N: int(n)})
		for _, list := range lists {
			for _, h := range list.Hypotheses {
				words, _ := h.Alignment(nil)
				phrases, _, _ := h.Segmentation(nil)
				for _, l := range append(words, phrases...) {
					if l.Source.First < 0 || l.Target.First < 0 {
						t.Fatalf("%q has the link %v", h.String(), l)
					}
				}
				out := h.WithFeatures([]nbest.Feature{{Name: "Fs", Value: -0.5}})
				out = out.WithText("he left")
				zero := 0
				again, err := readAll(strings.NewReader("0 |||"+strings.SplitN(out.String(), "|||", 2)[1]+"\n"), nbest.Options{FirstID: &zero})
				if err != nil {
					t.Fatalf("%q became %q: %v", h.String(), out.String(), err)
				}
				back := again[0].Hypotheses[0]
				if fs := back.Features(nil); back.Text != "he left" || back.Total != h.Total || fs[len(fs)-1].Value != -0.5 {
					t.Fatalf("%q became %q", h.String(), out.String())
				}
			}
		}
	})
}

func ExampleReader() {
	const list = `0 ||| she walk@@ ed home ||| F0= -2.4 ||| -0.8
0 ||| she walk@@ s home ||| F0= -2.7 ||| -0.9
`
	r, err := nbest.NewReader(strings.NewReader(list), "example", nbest.Options{})
	if err != nil {
		panic(err)
	}
	for sentence, err := r.Next(); err == nil; sentence, err = r.Next() {
		for _, h := range sentence.Hypotheses {
			fmt.Println(sentence.ID, h.Text, h.Total)
		}
	}
	// Output:
	// 0 she walked home -0.8
	// 0 she walks home -0.9
}

func BenchmarkReader(b *testing.B) {
	const line = " ||| the council met on monday , and it approved the budget for the next year .  ||| LexicalReordering0= -4.21873 -0.510826 0 -5.0331 0 -1.60944 " +
		"Distortion0= -4 LM0= -81.4402 WordPenalty0= -15 PhrasePenalty0= 9 TranslationModel0= -14.1183 -22.9437 -9.00715 -17.5562 ||| -6.88716 " +
		"||| 0-1=0-1 2=2 3-4=3-4 5=5 6=6 7=7 8-9=8-9 10-13=10-13 14=14 ||| 0-0 1-1 2-2 3-3 4-4 5-5 6-6 7-7 8-8 9-9 10-10 11-11 12-12 13-13 14-14 \n"
	var list bytes.Buffer
	for i := range 10_000 {
		fmt.Fprint(&list, i/100, line)
	}
	b.SetBytes(int64(list.Len()))
	for b.Loop() {
		if _, err := readAll(bytes.NewReader(list.Bytes()), nbest.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
