package corpus

import (
	"html"
	"regexp"
	"strings"
	"unicode"

	"tenserank/internal/fileio"
)

// sgml reads the bodies of newswire records. Headlines and datelines, which
// stand outside them, are left out.
type sgml struct {
	paragraph
	record, body string         // the names of those elements
	id, kind     *regexp.Regexp // find those attributes of a record
	opened       int            // the line of the open record, or 0
	wanted       bool           // the record is a story
	inBody, inP  bool
}

func attribute(name string) *regexp.Regexp {
	return regexp.MustCompile(`(?i)\s` + name + `\s*=\s*["']?([^"'\s]*)`)
}

func startGigaword(f *file, _ []string) step { return startSGML(f, "DOC", "TEXT", "id") }
func startReuters(f *file, _ []string) step  { return startSGML(f, "REUTERS", "BODY", "NEWID") }

func startSGML(f *file, record, body, id string) step {
	p := &sgml{paragraph: paragraph{file: f}, record: record, body: body, id: attribute(id), kind: attribute("type")}
	return f.byPiece(p.line, p.piece, p.abandon)
}

func (p *sgml) line(text string) (rest string) {
	if text == "" || !p.inP && unicode.IsSpace(firstRune(text)) {
		p.end()
	}
	return text
}

// piece reads up to the end of the next tag.
func (p *sgml) piece(text string) (rest string) {
	text, tag, rest := cutMarkup(text)
	if p.inBody {
		if text = clean(html.UnescapeString(text)); text != "" && (p.last != "" || !strings.EqualFold(text, "Reuter")) {
			p.append(text)
		}
	} else if p.opened == 0 && clean(text) != "" {
		p.failf(p.lines.Line(), "found %q outside a record; want <%s>", fileio.Clip(text), p.record)
	}
	p.tag(clean(tag))
	return rest
}

// cutMarkup cuts around the first tag, whose brackets it drops.
func cutMarkup(text string) (before, tag, after string) {
	for i := strings.IndexByte(text, '<'); i >= 0; {
		n := strings.IndexAny(text[i+1:], "<>")
		if n < 0 {
			break
		}
		end := i + 1 + n
		if b := text[i+1]; text[end] == '>' && (b|0x20-'a' < 26 || b == '/' || b == '!' || b == '?') {
			return text[:i], text[i+1 : end], text[end+1:]
		}
		if i = strings.IndexByte(text[end:], '<'); i >= 0 {
			i += end
		}
	}
	return text, "", ""
}

func (p *sgml) tag(tag string) {
	name, closing := strings.CutPrefix(tag, "/")
	name, _, _ = strings.Cut(name, " ")
	switch name = strings.ToUpper(name); {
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
		kind := p.kind.FindStringSubmatch(tag)
		p.opened, p.wanted = p.lines.Line(), kind == nil || strings.EqualFold(kind[1], "story")
		if id := p.id.FindStringSubmatch(tag); id != nil {
			p.doc.ID = id[1]
		}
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
