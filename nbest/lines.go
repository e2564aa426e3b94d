package nbest

import (
	"cmp"
	"io"
	"strings"

	"tenserank/internal/fileio"
)

// lineReader can look past blank lines, since those at the end of a file do not count.
type lineReader struct {
	*fileio.Reader
	blanks int    // lines that more has passed over
	ahead  string // the line after them, or ""
	cut    bool   // the last line read has no line end
}

func newLineReader(src io.Reader, name string) (*lineReader, error) {
	lines, err := fileio.NewReader(src, name)
	return &lineReader{Reader: lines}, err
}

// more reports whether a line that is not blank is left. That line is l.ahead.
func (l *lineReader) more() bool {
	for l.ahead == "" && l.Scan() {
		if line := l.Text(); strings.TrimSpace(line) != "" {
			l.ahead, l.cut = line, l.Unterminated()
		} else {
			l.blanks++
		}
	}
	return l.ahead != ""
}

// next returns the next line, blank or not.
func (l *lineReader) next() (string, error) {
	switch {
	case l.blanks > 0:
		l.blanks--
		return "", nil
	case l.ahead != "":
		return l.nextText()
	case l.Scan():
		l.cut = l.Unterminated()
		return l.Text(), nil
	}
	return "", l.end()
}

// nextText returns the next line that is not blank.
func (l *lineReader) nextText() (string, error) {
	if !l.more() {
		return "", l.end()
	}
	line := l.ahead
	l.blanks, l.ahead = 0, ""
	return line, nil
}

// end returns what ended the reading: an error, or io.EOF.
func (l *lineReader) end() error { return cmp.Or(l.Err(), io.EOF) }

// wantsBlank reports whether the next n of the blank lines that end a file are
// the empty translations of a sentence.
func (r *Reader) wantsBlank(lines *lineReader, n int) bool {
	return r.index < r.expected && lines.blanks >= n
}

// warnIfCut is for the dialects of programs that end every line.
func (r *Reader) warnIfCut(lines *lineReader) {
	if lines.cut && lines.Line() > 1 {
		r.warn(lines.Line(), "the last line has no line end, so the list may be cut short; "+
			"check that the decoder ran to its end")
	}
}
