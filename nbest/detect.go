package nbest

import (
	"encoding/json"
	"regexp"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/markup"
	"tenserank/internal/subword"
)

// lineKind is the dialect that a line shows.
type lineKind int

const (
	textLine      lineKind = iota
	logLine                // a decoder's message
	numberedLine           // id ||| text ||| ...
	scoredLine             // score ||| text, or [score] text
	fairseqLine            // S-0, H-0 or D-0
	verboseLine            // OpenNMT's SENT 1:
	jsonLine               // an object or a list
	undecidedLine          // two or more |||, and no number before them
)

const timestamp = `\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d\S*`

var (
	logStart  = regexp.MustCompile(`^(\[?` + timestamp + `(\]|[ |]+(INFO|WARNING|DEBUG)\b)|Namespace\(|\| \[\w+\] dictionary)`)
	jsonStart = regexp.MustCompile(`^[\s\[]*(\{\s*("[^"]*"\s*:|$)|\[\s*$)`)
)

func kindOf(line string) lineKind {
	fields := strings.SplitN(line, separator, 3)
	first := strings.TrimSpace(fields[0])
	_, afterID, hasID := cutInt(first)
	switch {
	case isFairseq(line):
		return fairseqLine
	case verboseSource.MatchString(line):
		return verboseLine
	case jsonStart.MatchString(line), isJSONList(line):
		return jsonLine
	case len(fields) == 3 && hasID && afterID == "":
		return numberedLine
	case len(fields) > 1 && isScore(first), bracketedScore.MatchString(line):
		return scoredLine
	case len(fields) == 3:
		return undecidedLine
	case logStart.MatchString(line):
		return logLine
	}
	return textLine
}

// isJSONList reports whether a line is a JSON list, and no citation such as [1].
func isJSONList(line string) bool {
	line = strings.TrimSpace(line)
	return strings.HasPrefix(line, "[") && (line == "[]" || strings.Contains(line, `"`)) && json.Valid([]byte(line))
}

// detect chooses the dialect by the first line. It reads no further unless that
// line is in no dialect.
func (r *Reader) detect(lines *lineReader, options Options) error {
	if !lines.more() {
		if lines.Err() != nil {
			return lines.Err()
		}
		return fileio.Errorf(r.name, 0, "the list is empty; check that the decoder ran")
	}
	kind, withoutIDs := kindOf(lines.ahead), options.N > 0 || options.Plain
	switch {
	case kind == jsonLine:
		r.detectJSON(lines, options)
	case kind == numberedLine, kind == undecidedLine && !withoutIDs:
		r.readNumbered(lines, options.FactorDelimiter)
	case kind == scoredLine && options.N == 0:
		return lines.Errorf("%w; or for N lines a sentence with the score first, as from CTranslate2 or OpenNMT, "+
			"give --n-best N", errFields)
	case kind == fairseqLine, kind == verboseLine, kind == logLine:
		return r.detectLog(lines, kind)
	default:
		return r.detectPlain(lines, options)
	}
	return nil
}

func (r *Reader) detectPlain(lines *lineReader, options Options) error {
	if err := refuseStructured(lines); err != nil {
		return err
	}
	switch {
	case options.N > 0:
		r.nextList, r.unused.N = r.groupsOf(options.N, lines), 0
	case options.Plain:
		r.nextList, r.samples = r.nextRow, true
	default:
		return r.detectLog(lines, textLine)
	}
	return nil
}

// detectLog looks for the dialects that share their stream with log lines.
func (r *Reader) detectLog(lines *lineReader, first lineKind) error {
	line := lines.Line()
	for ; lines.more(); lines.ahead = "" {
		switch {
		case isFairseq(lines.ahead):
			r.nextList = r.fairseq(lines)
			return nil
		case verboseSource.MatchString(lines.ahead):
			r.nextList = func() (List, error) { return r.nextVerbose(lines) }
			return nil
		}
	}
	if lines.Err() != nil {
		return lines.Err()
	}
	if first == logLine {
		return fileio.Errorf(r.name, line, "this is a log line; give the decoder's output without its standard error")
	}
	return fileio.Errorf(r.name, line, "%w; or JSON Lines, or fairseq's output; "+
		"for N plain lines a sentence, as from OpenNMT, give --n-best N, and for one translation a line --n-best 1", errFields)
}

// refuseStructured returns an error if what would be read as plain lines is
// JSON, markup or subtitles. It waits for more than the first line only where
// that leaves a doubt.
func refuseStructured(lines *lineReader) error {
	head := strings.TrimSpace(lines.ahead)
	switch {
	case strings.Trim(head, "0123456789") == "":
		head += "\n" + string(lines.Peek(len("\r\n00:00:00,000 --> 00:00:00,000")))
	case head[0] == '<' && !subword.Marked(head):
		head += "\n" + string(lines.Head())
	}
	if err := fileio.Structured(head, lines.Name()); err != nil {
		return err
	}
	declared := strings.HasPrefix(head, "<?xml") || strings.HasPrefix(strings.ToLower(head), "<!doctype")
	if declared || markup.IsTestSet([]byte(head)) {
		return fileio.Errorf(lines.Name(), 0, "this is XML, SGML or HTML, not a list; extract its sentences, one a line")
	}
	return nil
}
