package nbest

import (
	"errors"
	"io"
	"slices"

	"tenserank/internal/fileio"
)

// NewSystemsReader reads the outputs of several systems, a translation a line,
// as candidates of equal standing. The names are for messages.
func NewSystemsReader(files []io.Reader, names []string) (*Reader, error) {
	if len(files) == 0 || len(files) != len(names) {
		return nil, errors.New("want at least one file, and a name for each")
	}
	r := &Reader{name: names[0], samples: true}
	r.nextList = r.nextRow
	for i, file := range files {
		lines, err := newLineReader(file, names[i])
		if err == nil {
			r.files = append(r.files, lines)
			err = wantTranslations(lines)
		}
		if err != nil {
			r.stop(err)
			return nil, err
		}
	}
	return r, nil
}

// wantTranslations returns an error unless a file begins as plain translations do.
func wantTranslations(lines *lineReader) error {
	const remedy = "give it alone, or give only files that have one translation a line"
	if !lines.more() {
		if lines.Err() != nil {
			return lines.Err()
		}
		return fileio.Errorf(lines.Name(), 0, "the file is empty; want one translation a line")
	}
	switch kindOf(lines.ahead) {
	case jsonLine:
		return lines.Errorf("this is JSON; %s", remedy)
	case numberedLine, scoredLine, fairseqLine, verboseLine, logLine:
		return lines.Errorf("this is a decoder's list or log; %s", remedy)
	}
	if splitPlain(lines.ahead).score != "" {
		return lines.Errorf("this is a list with scores; %s", remedy)
	}
	return refuseStructured(lines)
}

// nextRow takes a line from each file, as long as any has text left.
func (r *Reader) nextRow() (List, error) {
	var longest *lineReader
	for _, file := range r.files {
		if file.more() {
			longest = file
		} else if file.Err() != nil {
			return List{}, file.Err()
		}
	}
	if longest == nil && slices.ContainsFunc(r.files, func(file *lineReader) bool { return !r.wantsBlank(file, 1) }) {
		return List{}, io.EOF
	}
	var row Candidates
	for _, file := range r.files {
		text, err := file.next()
		switch {
		case err == io.EOF:
			return List{}, r.errShorter(file, longest)
		case err != nil:
			return List{}, err
		case len(text) > maxText:
			return List{}, file.Errorf("%w", errTooLong)
		}
		row.Texts = append(row.Texts, text)
	}
	return r.listOf(row, r.index+1)
}

// errShorter counts the rest of the longer file, for the message.
func (r *Reader) errShorter(short, long *lineReader) error {
	length := long.Line()
	for ; long.more(); long.ahead = "" {
		length = long.Line()
	}
	return fileio.Errorf(short.Name(), 0, "%d lines, but %s has %d; want a translation of each sentence in each file",
		r.index, long.Name(), length)
}
