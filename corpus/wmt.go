package corpus

import (
	"html"
	"io"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/markup"
)

// wmt reads a test set. Of each document it takes the first version that is not
// marked as another language than English.
type wmt struct {
	*file
	scanner *markup.Scanner
	number  int             // of the document being read
	version *markup.Segment // the first segment taken from it
	english bool            // a segment was taken
	foreign string          // the language of one that was not
	fault   int             // the line at which the scanner last failed
}

func startWMT(f *file, _ []string) step {
	return (&wmt{file: f, scanner: markup.NewScanner(f.lines)}).step
}

func (p *wmt) step() error {
	seg, err := p.scanner.Next()
	switch {
	case err == nil:
		p.segment(seg)
		return nil
	case err == io.EOF && !p.english && p.foreign != "":
		return fileio.Errorf(p.lines.Name(), 0, "the test set's text is in %q; want one with an English side",
			fileio.Clip(p.foreign))
	case err == io.EOF, p.fault == p.lines.Line() && p.lines.Err() == nil && !p.lines.Scan():
		return io.EOF
	case p.lines.Err() != nil && !p.lines.Resume():
		return err
	}
	p.fault = p.lines.Line()
	p.spoil(err)
	return nil
}

func (p *wmt) segment(seg markup.Segment) {
	if seg.DocNumber != p.number {
		p.endDocument()
		p.number, p.version, p.doc.ID = seg.DocNumber, nil, seg.Doc
	}
	if lang := strings.ToLower(seg.Lang); lang != "" && lang != "any" && !strings.HasPrefix(lang, "en") {
		p.foreign = seg.Lang
		return
	}
	if p.version == nil {
		p.version, p.english = &seg, true
	}
	text := clean(html.UnescapeString(seg.Text))
	if text != "" && !seg.TestSuite && seg.Side == p.version.Side && seg.Version == p.version.Version {
		p.add(Sentence{ID: seg.ID, Line: seg.Line, Text: text})
	}
}
