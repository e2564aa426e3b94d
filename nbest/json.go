package nbest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
)

// record is a line of JSON in any of the shapes that are read.
type record struct {
	// Our own.
	Candidates []json.RawMessage
	Scores     []score
	Source     string
	Document   label
	// A Hugging Face pipeline's single result.
	pipelineText
	// An OpenAI-style response, and batch output round it.
	Choices        []json.RawMessage
	CustomID       label `json:"custom_id"`
	Response, Body *record
	StatusCode     label `json:"status_code"`
	Error          any
	Object         string
	Message        any
	// Sockeye's.
	SentenceID   *int `json:"sentence_id"`
	Translation  *string
	Translations []string
	Score        score
}

type pipelineText struct {
	TranslationText *content `json:"translation_text"`
	GeneratedText   *content `json:"generated_text"`
}

// label is a string or a number.
type label string

func (l *label) UnmarshalJSON(data []byte) error {
	if isNumber(string(data)) {
		*l = label(data)
		return nil
	}
	return json.Unmarshal(data, (*string)(l))
}

// score is a number, or Sockeye's list of a number for each factor. No number,
// null or NaN, is read as minus infinity.
type score float64

func (s *score) UnmarshalJSON(data []byte) error {
	first, _, _ := strings.Cut(strings.Trim(string(data), "[] \t"), ",")
	first = strings.TrimSpace(first)
	switch first {
	case "null", nonFinite["-Infinity"]:
		*s = score(math.Inf(-1))
	case nonFinite["Infinity"]:
		*s = score(math.Inf(1))
	default:
		v, err := parseScore(first)
		*s = score(v)
		return err
	}
	return nil
}

// nonFinite has JSON for what Python writes in place of a finite number.
var nonFinite = map[string]string{"Infinity": "1e999", "-Infinity": "-1e999", "NaN": "-1e999"}

var stringOrNonFinite = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|-?Infinity|NaN`)

// decodeJSON reads a line into value, and words what is wrong with it.
func decodeJSON(line []byte, value any) error {
	err := json.Unmarshal(line, value)
	if _, malformed := errors.AsType[*json.SyntaxError](err); malformed {
		err = json.Unmarshal(stringOrNonFinite.ReplaceAllFunc(line, func(token []byte) []byte {
			if token[0] == '"' {
				return token
			}
			return []byte(nonFinite[string(token)])
		}), value)
	}
	if _, malformed := errors.AsType[*json.SyntaxError](err); malformed {
		return fmt.Errorf("want a JSON object or list that is whole on its line (%w); "+
			"if the file is indented, convert it with jq -c . or, for one list of all sentences, jq -c '.[]'", err)
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%s cannot be a JSON %s; %w", cmp.Or(wrong.Field, "a value"), wrong.Value, errShape)
	}
	return err
}

var errShape = errors.New(`want a line for each sentence, such as {"candidates": ["He left.", "He leaves."]}, ` +
	`or the output of a Hugging Face pipeline, an OpenAI-style server or Sockeye`)

// detectJSON tells Sockeye's output and batch output from the shapes that give a
// sentence on each line, in order.
func (r *Reader) detectJSON(lines *lineReader, options Options) error {
	var first record
	if !isList([]byte(lines.ahead)) {
		if err := decodeJSON([]byte(lines.ahead), &first); err != nil {
			return lines.Errorf("%w", err)
		}
	}
	switch {
	case first.Candidates != nil:
		r.readJSON(lines)
	case first.Translation != nil || first.Translations != nil:
		if options.FirstID == nil {
			r.firstID = 1
		}
		r.nextList = r.gather(r.sockeye(lines))
	case first.CustomID != "":
		r.samples = true
		r.nextList = r.inOrder(func() (map[int]*placed, error) { return r.readBatch(lines, options.FirstID == nil) })
	default:
		r.readJSON(lines)
	}
	return nil
}

func isList(data []byte) bool { return bytes.HasPrefix(bytes.TrimSpace(data), []byte("[")) }

// readJSON sets up the reading of a sentence a line, with no look ahead. A list
// of lists, a pipeline's result for several inputs, is as many sentences.
func (r *Reader) readJSON(lines *lineReader) {
	var waiting []json.RawMessage
	r.samples = true
	r.nextList = func() (List, error) {
		if len(waiting) == 0 {
			line, err := lines.nextText()
			if err != nil {
				return List{}, err
			}
			waiting = []json.RawMessage{json.RawMessage(line)}
			if inner, ok := strings.CutPrefix(strings.TrimSpace(line), "["); ok && isList([]byte(inner)) {
				if err := decodeJSON([]byte(line), &waiting); err != nil {
					return List{}, lines.Errorf("%w", err)
				}
			}
		}
		rec, err := parseRecord(waiting[0])
		waiting = waiting[1:]
		if err != nil {
			return List{}, lines.Errorf("%w", err)
		}
		return r.listOfRecord(rec, lines)
	}
}

// parseRecord reads one sentence's JSON, and gives a pipeline's results as Choices.
func parseRecord(data []byte) (*record, error) {
	var rec record
	if !isList(data) {
		return &rec, decodeJSON(data, &rec)
	}
	err := decodeJSON(data, &rec.Choices)
	if err == nil && len(rec.Choices) > 0 && rec.Choices[0][0] == '"' {
		err = errors.New(`a list of strings may be sentences or candidates; if each line has one sentence's candidates, ` +
			`convert it with: jq -c '{candidates: .}'`)
	}
	return &rec, err
}

// listOfRecord returns the candidates of a record. A request that failed has none.
func (r *Reader) listOfRecord(rec *record, lines *lineReader) (List, error) {
	c := Candidates{Source: rec.Source, Document: string(rec.Document)}
	for _, s := range rec.Scores {
		c.Scores = append(c.Scores, float64(s))
	}
	answer, failure := rec.answer()
	if failure != "" {
		r.warn(lines.Line(), "the request failed: "+failure)
		return List{Source: oneLine(c.Source), Document: c.Document}, nil
	}
	choices, err := answer.choices()
	if err != nil {
		return List{}, lines.Errorf("%w", err)
	}
	var own []float64 // the choices' own scores
	unscored := false
	for _, choice := range choices {
		total, ok := choice.total()
		unscored = unscored || !ok && !choice.refused()
		c.Texts, own = append(c.Texts, choice.text()), append(own, total)
	}
	if c.Scores == nil && !unscored {
		c.Scores = own
	}
	list, err := r.listOf(c, lines.Line())
	refused := func(h Hypothesis) bool { return choices[h.place].refused() }
	if slices.ContainsFunc(list.Hypotheses, refused) {
		r.warn(lines.Line(), "choices that were refused or filtered are left out")
		list.Hypotheses = slices.DeleteFunc(list.Hypotheses, refused)
	}
	cut := func(h Hypothesis) bool { return choices[h.place].Finish == "length" }
	if slices.ContainsFunc(list.Hypotheses, cut) {
		r.warn(lines.Line(), "choices that ran into the limit of tokens are left out where another is whole; raise max_tokens")
		list.Hypotheses = deleteUnlessAll(list.Hypotheses, cut)
	}
	return list, err
}

// choices returns a record's candidates in their order.
func (rec *record) choices() ([]choice, error) {
	items := rec.Candidates
	if items == nil {
		items = rec.Choices
	}
	switch {
	case items == nil && (rec.TranslationText != nil || rec.GeneratedText != nil):
		return []choice{{pipelineText: rec.pipelineText}}, nil
	case items == nil:
		return nil, errShape
	case len(items) > MaxHypotheses:
		return nil, fmt.Errorf("the line is %w", errTooMany)
	}
	choices := make([]choice, len(items))
	for i, item := range items {
		c := &choices[i]
		var into any = c
		if item[0] == '"' {
			into = &c.Text
		}
		if err := decodeJSON(item, into); err != nil {
			return nil, err
		}
		if c.content() == nil && c.Message == nil && c.Finish == "" && string(item) != "null" {
			return nil, fmt.Errorf("candidate %d has no text; %w", i+1, errShape)
		}
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(a.Index, b.Index) })
	return choices, nil
}
