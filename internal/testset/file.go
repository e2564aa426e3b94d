package testset

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/markup"
)

// file is one side of a test set.
type file struct {
	name     string     // as messages give it
	texts    [][]string // by version, then by sentence; plain lines are one version
	versions []string   // the name of each reference or system, where the file gives it
	places   []place    // of each sentence; nil for plain lines
}

// read reads one side of an .sgm or .xml test set, or a file of plain lines. For
// markup.Any, the lines are document ids.
func read(src *fileio.Reader, side markup.Side, total *size) (*file, error) {
	if markup.IsTestSet(src.Peek(8 << 10)) {
		return readMarkup(src, side, total)
	}
	if err := src.WantSentences(); err != nil {
		return nil, err
	}
	var lines []string
	for src.Scan() {
		lines = append(lines, src.Text())
		if err := total.add(lines[len(lines)-1], side, 1); err != nil {
			return nil, src.Errorf("%w", err)
		}
	}
	f := &file{name: src.Name(), texts: [][]string{lines}}
	switch {
	case src.Err() != nil:
		return nil, src.Err()
	case len(lines) == 0:
		return nil, fileio.Errorf(f.name, 0, "the file is empty")
	case side == markup.Any:
		return f, f.trimIDs()
	case listLine.MatchString(lines[0]):
		return nil, fileio.Errorf(f.name, 0, "this is an n-best list; choose a line a sentence with score rerank first")
	}
	return f, nil
}

// listLine matches a line of a decoder's list: an id or a score before |||, or fairseq's label.
var listLine = regexp.MustCompile(`^(-?\d[\d.e-]* ?\|\|\||[SHD]-\d+\t)`)

// trimIDs trims the lines, and checks that each is a document id.
func (f *file) trimIDs() error {
	ids := f.texts[0][:max(1, f.len()-f.blank())]
	for i, line := range ids {
		ids[i] = strings.TrimSpace(line)
	}
	if i := slices.Index(ids, ""); i >= 0 {
		return fileio.Errorf(f.name, i+1, "the line is blank; want a document id for each sentence")
	}
	if len(ids) > 1 && strings.ContainsAny(ids[0], " \t") && Documents(ids) == len(ids) {
		return fileio.Errorf(f.name, 1, "%q has several fields, and no line equals the next; "+
			"want only a document id a line (try cut -f1)", fileio.Clip(ids[0]))
	}
	f.texts[0] = ids
	return nil
}

// Documents returns the number of runs of equal ids. No ids are one document.
func Documents(ids []string) int {
	n := 1
	for i := 1; i < len(ids); i++ {
		if ids[i] != ids[i-1] {
			n++
		}
	}
	return n
}

// len returns the number of sentences.
func (f *file) len() int { return len(f.texts[0]) }

// blank returns the number of blank lines at the end of a plain file. They are
// sentences only as far as other files have text for them.
func (f *file) blank() int {
	n := 0
	for !f.marked() && n < f.len() && strings.TrimSpace(f.texts[0][f.len()-1-n]) == "" {
		n++
	}
	return n
}

// marked reports whether the file is an .sgm or .xml test set.
func (f *file) marked() bool { return f.places != nil }

// names returns a name for each version, for a table.
func (f *file) names() []string {
	if len(f.texts) == 1 {
		return []string{f.name}
	}
	names := make([]string, len(f.texts))
	for v := range names {
		names[v] = f.name + ":" + strconv.Itoa(v+1)
		if f.versions != nil {
			names[v] = f.name + ":" + f.versions[v]
		}
	}
	return names
}

// given returns a version without the texts that stand in for those it lacks.
func (f *file) given(version int) []string {
	if version == 0 {
		return f.texts[0]
	}
	text := slices.Clone(f.texts[version])
	for i, p := range f.places {
		if version >= p.versions {
			text[i] = ""
		}
	}
	return text
}

// docIDs returns a document id for each sentence: those of the markup, or else
// the lines themselves.
func (f *file) docIDs() []string {
	if !f.marked() {
		return f.texts[0]
	}
	ids := make([]string, len(f.places))
	for i, p := range f.places {
		ids[i] = cmp.Or(p.doc, strconv.Itoa(p.docNumber))
	}
	return ids
}
