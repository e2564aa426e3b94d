package nbest

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"unicode"
)

type pipelineText struct {
	TranslationText *content `json:"translation_text"`
	GeneratedText   *content `json:"generated_text"`
}

// choice is a candidate: a pipeline's result, a response's choice or a bare string.
type choice struct {
	pipelineText
	Text    *content
	Message *struct {
		Content *content
		Refusal string
	}
	Index  int
	Finish string `json:"finish_reason"`
	Score  *score
	// Logprobs has a number for each token: in Content for a chat, else in TokenLogprobs.
	Logprobs struct {
		Content       []struct{ Logprob score }
		TokenLogprobs []*score `json:"token_logprobs"`
	}
	bare bool
}

// content is a string, a list of parts that are joined, or a list of messages of
// which the last counts.
type content string

func (c *content) UnmarshalJSON(data []byte) error {
	if data[0] != '[' {
		return json.Unmarshal(data, (*string)(c))
	}
	var items []struct {
		Text    string   // of a part
		Content *content // of a message
	}
	err := json.Unmarshal(data, &items)
	var text strings.Builder
	for _, item := range items {
		if item.Content != nil {
			text.Reset()
			item.Text = string(*item.Content)
		}
		text.WriteString(item.Text)
	}
	*c = content(text.String())
	return err
}

func (c *choice) content() *content {
	if c.Message != nil {
		return c.Message.Content
	}
	return cmp.Or(c.Text, c.TranslationText, c.GeneratedText)
}

// text returns the translation, without any reasoning that a model put first.
func (c *choice) text() string {
	if c.content() == nil {
		return ""
	}
	text := string(*c.content())
	_, answer, reasoned := strings.Cut(text, "</think>")
	if !c.bare && (reasoned || strings.HasPrefix(strings.TrimSpace(text), "<think>")) {
		return strings.TrimSpace(answer)
	}
	return text
}

func (c *choice) refused() bool {
	return c.content() == nil || c.Finish == "content_filter" || c.Message != nil && c.Message.Refusal != ""
}

// total returns a choice's score, or else the mean log probability of its tokens.
func (c *choice) total() (float64, bool) {
	if c.Score != nil {
		return float64(*c.Score), true
	}
	sum, tokens := 0.0, len(c.Logprobs.Content)
	for _, token := range c.Logprobs.Content {
		sum += float64(token.Logprob)
	}
	for _, logprob := range c.Logprobs.TokenLogprobs {
		if logprob != nil {
			sum += float64(*logprob)
			tokens++
		}
	}
	return sum / float64(max(tokens, 1)), tokens > 0
}

// totals returns the choices' own scores, or nil unless all that count have one.
func totals(choices []choice) (scores []float64) {
	for _, c := range choices {
		total, ok := c.total()
		if !ok && !c.refused() {
			return nil
		}
		scores = append(scores, total)
	}
	return scores
}

func (r *Reader) leaveOutUnfinished(list *List, choices []choice, line int) {
	refused := func(h Hypothesis) bool { return choices[h.place].refused() }
	if slices.ContainsFunc(list.Hypotheses, refused) {
		r.warn(line, "choices that were refused or filtered are left out")
		list.Hypotheses = slices.DeleteFunc(list.Hypotheses, refused)
	}
	cut := func(h Hypothesis) bool { return choices[h.place].Finish == "length" }
	if slices.ContainsFunc(list.Hypotheses, cut) {
		r.warn(line, "choices that ran into the limit of tokens are left out where another is whole; raise max_tokens")
		list.Hypotheses = deleteUnlessAll(list.Hypotheses, cut)
	}
}

// checkFirstChoices warns of two slips that the shape of the JSON does not show:
// one call for many sentences, and prompts left in the results.
func (r *Reader) checkFirstChoices(choices []choice) {
	if unrelated(choices) {
		r.warn(1, "the results on this line are taken for candidates of one sentence, but share few words; "+
			"if each is a sentence, convert the file with: jq -c '(.choices? // .)[] | [.]'")
	}
	mayHavePrompt := func(c choice) bool {
		return c.GeneratedText != nil && strings.Contains(strings.TrimSpace(c.text()), "\n")
	}
	if slices.ContainsFunc(choices, mayHavePrompt) {
		r.warn(1, "a generated_text has several lines; "+
			"if it begins with the prompt, call the pipeline with return_full_text=False")
	}
}

// unrelated reports whether the choices repeat few longer words of the choice before.
func unrelated(choices []choice) bool {
	const minLetters, minWords, minShare = 4, 6, 0.2
	var before map[string]bool
	words, repeated := 0, 0
	for _, c := range choices {
		own := map[string]bool{}
		for word := range strings.FieldsFuncSeq(strings.ToLower(c.text()), func(r rune) bool { return !unicode.IsLetter(r) }) {
			if len(word) < minLetters {
				continue
			}
			own[word[:minLetters]] = true
			if len(before) > 0 {
				words++
			}
			if before[word[:minLetters]] {
				repeated++
			}
		}
		before = own
	}
	return words >= minWords && float64(repeated) < minShare*float64(words)
}
