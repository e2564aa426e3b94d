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

// ownRecord is a line of JSON in our own shape. Other keys are the user's, and are not read.
type ownRecord struct {
	Candidates []json.RawMessage
	Scores     []score
	Source     string
	Document   label
}

// record is a line of JSON that holds a sentence's candidates.
type record struct {
	ownRecord
	// A Hugging Face pipeline's single result.
	pipelineText
	// An OpenAI-style response, and batch output round it.
	Choices        []json.RawMessage
	CustomID       label `json:"custom_id"`
	Response, Body *record
	StatusCode     label `json:"status_code"`
	Error, Message *reason
	Object         string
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
		key := strings.ToLower(wrong.Field[strings.LastIndex(wrong.Field, ".")+1:])
		return fmt.Errorf("%s cannot be a JSON %s; %w", cmp.Or(key, "a value"), wrong.Value, errShape)
	}
	return err
}

var errShape = errors.New(`want a line for each sentence, such as {"candidates": ["He left.", "He leaves."]}, ` +
	`or the output of a Hugging Face pipeline, an OpenAI-style server or Sockeye; ` +
	`convert other shapes, as in: jq -c '{candidates: [.outputs[].text]}'`)

// detectJSON tells Sockeye's output and batch output from the shapes that give a
// sentence on each line, in order.
func (r *Reader) detectJSON(lines *lineReader, options Options) {
	var first struct {
		Candidates, Translation, Translations json.RawMessage
		CustomID                              label `json:"custom_id"`
	}
	_ = decodeJSON([]byte(lines.ahead), &first) // reading the line will report any error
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
}

func isList(data []byte) bool { return bytes.HasPrefix(bytes.TrimSpace(data), []byte("[")) }

// readJSON sets up the reading of a sentence a line, with no look ahead.
func (r *Reader) readJSON(lines *lineReader) {
	var waiting []json.RawMessage
	r.samples = true
	r.nextList = func() (List, error) {
		if len(waiting) == 0 {
			line, err := lines.nextText()
			if err != nil {
				return List{}, err
			}
			waiting = sentencesOf([]byte(line))
		}
		rec, err := parseRecord(waiting[0])
		waiting = waiting[1:]
		if err != nil {
			return List{}, lines.Errorf("%w", err)
		}
		return r.listOfRecord(rec, lines)
	}
}

// sentencesOf returns the JSON of each sentence on a line. There are several in a
// list of lists, which is a pipeline's result for several inputs, and in a list of records.
func sentencesOf(line []byte) []json.RawMessage {
	var items []json.RawMessage
	if isList(line) && decodeJSON(line, &items) == nil && len(items) > 0 {
		first, err := parseRecord(items[0])
		if isList(items[0]) || err == nil && (first.Candidates != nil || first.Choices != nil) {
			return items
		}
	}
	return []json.RawMessage{line}
}

// parseRecord reads one sentence's JSON, and gives a pipeline's results as Choices.
func parseRecord(data []byte) (*record, error) {
	var rec record
	if !isList(data) {
		err := decodeJSON(data, &rec.ownRecord)
		if err == nil && rec.Candidates == nil {
			err = decodeJSON(data, &rec)
		}
		return &rec, err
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
	answer, failure := rec.answer()
	if failure != "" {
		r.warn(lines.Line(), "the request failed: "+failure)
		return r.listOf(c, lines.Line())
	}
	choices, err := answer.choices()
	if err != nil {
		return List{}, lines.Errorf("%w", err)
	}
	for _, choice := range choices {
		c.Texts = append(c.Texts, choice.text())
	}
	for _, s := range rec.Scores {
		c.Scores = append(c.Scores, float64(s))
	}
	if c.Scores == nil {
		c.Scores = totals(choices)
	}
	list, err := r.listOf(c, lines.Line())
	r.leaveOutUnfinished(&list, choices, lines.Line())
	if lines.Line() == 1 && r.index == 0 && rec.Candidates == nil {
		r.checkFirstChoices(choices)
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
	case strings.HasSuffix(rec.Object, ".chunk"):
		return nil, errors.New("this is a piece of a streamed response; make the requests with stream=false")
	case len(items) > MaxHypotheses:
		return nil, fmt.Errorf("the line is %w", errTooMany)
	}
	choices := make([]choice, len(items))
	for i, item := range items {
		c := &choices[i]
		c.bare = item[0] == '"' || item[0] == 'n' // a string or null
		var into any = c
		if c.bare {
			into = &c.Text
		}
		if err := decodeJSON(item, into); err != nil {
			return nil, err
		}
		if !c.bare && c.content() == nil && c.Message == nil && c.Finish == "" {
			return nil, fmt.Errorf("candidate %d has no text; %w", i+1, errShape)
		}
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(a.Index, b.Index) })
	return choices, nil
}
