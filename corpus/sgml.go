package corpus

import (
	"html"
	"strings"
	"unicode"

	"tenserank/internal/fileio"
	"tenserank/internal/markup"
)

// sgml reads the bodies of newswire records. Headlines and datelines, which
// stand outside them, are left out.
type sgml struct {
	paragraph
	record, body string // the names of those elements
	id           string // the name of a record's id attribute
	opened       int    // the line of the open record, or 0
	wanted       bool   // the record is a story
	inBody, inP  bool
	bare         bool   // a record holds nothing but its body
	title        string // of such a record, until its first line is read
}

func startGigaword(f *file, _ []string) step { return startSGML(f, "DOC", "TEXT", "id") }
func startReuters(f *file, _ []string) step  { return startSGML(f, "REUTERS", "BODY", "NEWID") }

func startSGML(f *file, record, body, id string) step {
	p := &sgml{paragraph: paragraph{file: f}, record: record, body: body, id: id}
	return f.byPiece(p.line, p.piece, p.abandon)
}

// startWiki reads the records of WikiExtractor, whose lines are a title and then
// a paragraph each. Other text in <doc> records is read alike.
func startWiki(f *file, _ []string) step {
	p := &sgml{paragraph: paragraph{file: f}, record: "DOC", id: "id", bare: true}
	return f.byPiece(p.line, p.piece, p.abandon)
}

func (p *sgml) line(text string) (rest string) {
	if p.bare && text != "" {
		isTitle := p.title != "" && clean(html.UnescapeString(text)) == p.title
		p.title = ""
		if isTitle {
			return ""
		}
	}
	if text == "" || p.bare || !p.inP && unicode.IsSpace(firstRune(text)) {
		p.end()
	}
	return text
}

// piece reads up to the end of the next tag.
func (p *sgml) piece(text string) (rest string) {
	text, tag, rest := markup.Cut(text)
	if p.inBody {
		text = clean(html.UnescapeString(text))
		signature := p.last == "" && strings.EqualFold(text, "Reuter")
		if text != "" && !signature {
			p.append(text)
		}
	} else if p.opened == 0 && clean(text) != "" {
		p.failf(p.lines.Line(), "found %q outside a record; want <%s>", fileio.Clip(text), p.record)
	}
	p.tag(tag)
	return rest
}

func (p *sgml) tag(tag markup.Tag) {
	name, closing := strings.CutPrefix(strings.ToUpper(tag.Name), "/")
	switch {
	case name == "":
	case name == "P":
		p.end()
		p.inP = !closing
	case name == p.body:
		p.end()
		p.inBody, p.inP = !closing && p.wanted, false
	case name == p.record && closing:
		if p.opened == 0 {
			p.failf(p.lines.Line(), "found </%s> with no <%[1]s> before it", p.record)
		}
		p.opened = 0
		p.abandon()
	case name == p.record:
		p.abandon()
		kind, typed := tag.Lookup("type")
		p.opened, p.wanted = p.lines.Line(), !typed || strings.EqualFold(kind, "story")
		p.doc.ID = clean(tag.Attr(p.id))
		p.inBody, p.title = p.bare, clean(html.UnescapeString(tag.Attr("title")))
	}
}

// abandon ends the document, as a fault if its record is still open.
func (p *sgml) abandon() {
	if p.opened > 0 {
		p.failf(p.opened, "the <%s> that starts here has no </%[1]s>; the file may be cut short", p.record)
	}
	p.end()
	p.endDocument()
	p.opened, p.wanted, p.inBody = 0, false, false
}
