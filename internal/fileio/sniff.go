package fileio

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// WantSentences returns an error if the input is no plain text but JSON, JSON
// Lines, TMX, XLIFF, other XML, HTML, SRT or WebVTT. Call it before the first
// Scan. It waits for more than the first line only if that may begin such a file.
func (r *Reader) WantSentences() error {
	head := r.peekLines(1)
	if first := strings.TrimSpace(head); first != "" && strings.Contains(`{[<`, first[:1]) {
		head = string(r.Head())
	} else if strings.Trim(first, "0123456789") == "" {
		head = r.peekLines(2)
	}
	if err := Structured(head, r.name); err != nil {
		return err
	}
	if strings.HasPrefix(strings.TrimSpace(head), "<") && patterns().xml.MatchString(head) {
		return Errorf(r.name, 0, "this is XML, SGML or HTML, not plain text; extract its sentences, one a line")
	}
	return nil
}

// peekLines returns the next n lines that are not blank, as far as the buffer holds them.
func (r *Reader) peekLines(n int) string {
	for size := 1; ; size++ {
		head, err := r.src.Peek(max(size, r.src.Buffered()))
		size = len(head)
		var lines []byte
		found := 0
		for line := range bytes.Lines(head) {
			if len(bytes.TrimSpace(line)) == 0 {
				continue
			}
			lines, found = append(lines, line...), found+1
			if found == n && bytes.HasSuffix(line, []byte("\n")) {
				return string(lines)
			}
		}
		if err != nil {
			return string(lines)
		}
	}
}

type patternSet struct{ object, field, xml, tmx, xliff, srt *regexp.Regexp }

var patterns = sync.OnceValue(func() patternSet {
	const prolog = `(?is)^\s*(<\?.*?\?>\s*|<!--.*?-->\s*|<!doctype[^>]*>\s*)*`
	return patternSet{
		object: regexp.MustCompile(`^[\s\[]*\{\s*("[^"]*"|'[^']*')\s*:`),
		field:  regexp.MustCompile(`"([A-Za-z_]\w*)"\s*:\s*"((?:[^"\\]|\\.)*)`),
		xml:    regexp.MustCompile(`(?i)^\s*<(\?xml\s|!doctype\s|(html|srcset|refset|tstset|mteval|dataset)[\s>])`),
		tmx:    regexp.MustCompile(prolog + `<(tmx|tu)[\s>]`),
		xliff:  regexp.MustCompile(prolog + `<(\w+:)?(xliff|trans-unit)[\s>]`),
		srt:    regexp.MustCompile(`^(\d+\s*\n\s*)?(\d+:)?\d+:\d\d([,.]\d+)?\s*-->\s*\d+:\d\d`),
	}
})

// The commands that extract a format's text.
const (
	fromTMX       = `xmlstarlet sel -T -t -m '//tuv[starts-with(@xml:lang,"en")]/seg' -v 'normalize-space()' -n FILE`
	fromXLIFF     = `xmlstarlet sel -T -t -m '//*[local-name()="target"]' -v 'normalize-space()' -n FILE`
	fromSubtitles = `tr -d '\r' <FILE | awk -v RS= 'sub(/.*-->[^\n]*\n/, "") { gsub(/\n/, " "); print }'`
)

// Structured returns an error that names the format and a remedy if a file that
// begins with head is JSON, JSON Lines, TMX, XLIFF, SRT or WebVTT.
func Structured(head, name string) error {
	head = strings.TrimSpace(head)
	firstLine, _, _ := strings.Cut(head, "\n")
	var format, command string
	switch {
	case head == "":
	case head[0] == '{' || head[0] == '[':
		if !isJSON(head) {
			break
		}
		if strings.HasPrefix(strings.TrimLeft(head, "[{ \t\r\n"), "'") {
			return Errorf(name, 0, "these are Python's printed objects, not plain text; print just the sentences, one a line")
		}
		format, command = "JSON", fromJSON(head)
		if firstLine != head && json.Valid([]byte(firstLine)) {
			format = "JSON Lines"
		}
	case head[0] == '<' && patterns().tmx.MatchString(head):
		format, command = "a TMX translation memory", fromTMX
	case head[0] == '<' && patterns().xliff.MatchString(head):
		format, command = "XLIFF", fromXLIFF
	case strings.HasPrefix(head, "WEBVTT") && strings.Fields(firstLine)[0] == "WEBVTT":
		format, command = "WebVTT subtitles", fromSubtitles
	case '0' <= head[0] && head[0] <= '9' && patterns().srt.MatchString(head):
		format, command = "SRT subtitles", fromSubtitles
	}
	if format == "" {
		return nil
	}
	return Errorf(name, 0, "this is %s, not plain text; extract the sentences, one a line, as in: %s", format, command)
}

// isJSON tells JSON from sentences that begin with a bracket, such as "[1] He
// left": most of the head must be JSON with a string in it, or most lines must
// begin as an object does.
func isJSON(head string) bool {
	decoder, hasString := json.NewDecoder(strings.NewReader(head)), false
	token, err := decoder.Token()
	for ; err == nil; token, err = decoder.Token() {
		_, isString := token.(string)
		hasString = hasString || isString
	}
	if hasString && (err == io.EOF || err == io.ErrUnexpectedEOF) {
		return true
	}
	lines := slices.DeleteFunc(strings.Split(head, "\n"), func(line string) bool { return strings.TrimSpace(line) == "" })
	objects := 0
	for _, line := range lines {
		if patterns().object.MatchString(line) {
			objects++
		}
	}
	indented := !strings.ContainsAny(lines[0], "}]") && patterns().object.MatchString(head)
	return indented || 2*objects > len(lines)
}

// fromJSON returns a command that prints the field with the longest string, or else all strings.
func fromJSON(head string) string {
	filter, longest := "", 0
	for _, field := range patterns().field.FindAllStringSubmatch(head, 100) {
		if strings.Contains(field[2], " ") && len(field[2]) > longest {
			filter, longest = fmt.Sprintf(".%s? | ", field[1]), len(field[2])
		}
	}
	return fmt.Sprintf("jq -r '.. | %sstrings' FILE", filter)
}
