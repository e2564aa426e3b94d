package nbest

import (
	"cmp"
	"encoding/json"
	"strings"
)

// choice is a candidate that is an object: a pipeline's result or a response's choice.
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
}

// content is a string, or a list of messages or parts of which the last counts.
type content string

func (c *content) UnmarshalJSON(data []byte) error {
	if data[0] != '[' {
		return json.Unmarshal(data, (*string)(c))
	}
	var messages []struct{ Content, Text string }
	if err := json.Unmarshal(data, &messages); err != nil || len(messages) == 0 {
		return err
	}
	last := messages[len(messages)-1]
	*c = content(cmp.Or(last.Content, last.Text))
	return nil
}

func (c *choice) content() *content {
	if c.Message != nil {
		return c.Message.Content
	}
	return cmp.Or(c.Text, c.TranslationText, c.GeneratedText)
}

// text returns the translation, without any reasoning that a chat model put first.
func (c *choice) text() string {
	if c.content() == nil {
		return ""
	}
	text := string(*c.content())
	if _, after, ok := strings.Cut(text, "</think>"); ok && (c.Message != nil || c.GeneratedText != nil) {
		return strings.TrimSpace(after)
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
