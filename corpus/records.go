package corpus

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"tenserank/internal/fileio"
)

// maxRecordLines bounds the memory of a document that is read in one piece.
const maxRecordLines = 200_000

var errTooManyLines = fmt.Errorf("the document has more lines than the limit of %d; split it into several", maxRecordLines)

// byRecord returns the step for a format that has a document a line.
func (f *file) byRecord(record func(text string) error) step {
	nextLine := f.byLine(func(line string) {
		text := strings.TrimSpace(line)
		if text == "" {
			return
		}
		if err := record(text); err != nil {
			f.failf(f.lines.Line(), "%w", err)
		}
	}, nil)
	return func() error {
		defer f.endDocument()
		return nextLine()
	}
}

func linesOf(text string) ([]string, error) {
	if strings.Count(text, "\n") > maxRecordLines {
		return nil, errTooManyLines
	}
	return splitLines(text), nil
}

func (f *file) addSentences(text string) error {
	lines, err := linesOf(text)
	for _, line := range lines {
		if text := clean(line); text != "" {
			f.add(Sentence{Line: f.lines.Line(), Text: text})
		}
	}
	return err
}

func (f *file) addParagraphs(text string) error {
	lines, err := linesOf(text)
	p := paragraph{file: f, reach: wrapReach(lines)}
	for _, line := range lines {
		p.flow(line)
	}
	p.end()
	return err
}

func startNewsCrawl(f *file, _ []string) step {
	return f.byRecord(func(text string) error {
		fields := strings.SplitN(text, "\t", 4)
		if len(fields) < 2 || len(fields) > 3 {
			return errors.New("want a date, the sentences in base64 and the unsplit text in base64, with tabs between them")
		}
		sentences, err := base64.StdEncoding.DecodeString(fields[1])
		if err != nil {
			return fmt.Errorf("want the sentences in base64 as the second field: %w", err)
		}
		return f.addSentences(strings.ToValidUTF8(string(sentences), "\ufffd"))
	})
}

func startJSONLines(f *file, _ []string) step { return f.byRecord(f.addJSON) }

func (f *file) addJSON(text string) error {
	var record struct {
		ID                                                  json.RawMessage
		Text, Sentences, Paragraphs, Content, Body, Article jsonText
	}
	err := json.Unmarshal([]byte(text), &record)
	switch _, syntax := errors.AsType[*json.SyntaxError](err); {
	case syntax:
		return fmt.Errorf("%w; want a whole JSON object on each line", err)
	case err == errTooManyLines:
		return err
	case err != nil:
		return fmt.Errorf("found %s; want a JSON object", fileio.Clip(text))
	}
	if json.Unmarshal(record.ID, &f.doc.ID) != nil {
		f.doc.ID = string(record.ID)
	}
	if record.Sentences.text != "" {
		return f.addSentences(record.Sentences.text)
	}
	empty := record.Sentences.ok
	for _, field := range []jsonText{record.Text, record.Paragraphs, record.Content, record.Body, record.Article} {
		if field.text != "" {
			return f.addParagraphs(field.text)
		}
		empty = empty || field.ok
	}
	if empty {
		return nil
	}
	return errors.New(`the object has no text; want a string or a list of strings as ` +
		`"text", "sentences", "paragraphs", "content", "body" or "article"`)
}

// jsonText is a string, null, or a list of strings with blank lines between
// them. It ignores any other value.
type jsonText struct {
	text string
	ok   bool
}

func (t *jsonText) UnmarshalJSON(data []byte) error {
	if data[0] != '[' {
		t.ok = json.Unmarshal(data, &t.text) == nil
		return nil
	}
	var list []string
	decoder := json.NewDecoder(bytes.NewReader(data))
	_, _ = decoder.Token() // the bracket
	for decoder.More() {
		var item string
		if decoder.Decode(&item) != nil {
			return nil
		}
		if len(list) == maxRecordLines {
			return errTooManyLines
		}
		list = append(list, item)
	}
	t.text, t.ok = strings.Join(list, "\n\n"), true
	return nil
}
