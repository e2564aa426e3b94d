package markup

import (
	"cmp"
	"html"
	"io"
	"regexp"
	"strings"
	"sync"

	"tenserank/internal/fileio"
)

// Side tells what a text is to a test set.
type Side uint8

// The sides. As a request, Any stands for whichever the file has.
const (
	Any Side = iota
	Src
	Ref
	Hyp
)

// Segment is one sentence of an .sgm or .xml test set.
type Segment struct {
	Text      string // entities are undone in XML, and left in SGML as mteval and sacreBLEU leave them
	ID        string
	Doc       string // the document's id
	DocNumber int    // counts the <doc> tags, from 1
	OrigLang  string // the language in which the document was first written
	TestSuite bool   // the document is an addition that WMT does not score
	Dataset   bool   // the file is in WMT's XML, of 2021 and later
	Side      Side
	Lang      string // the language of Text, where the file gives it
	Version   string // which reference or system this is, where the file has several
	Line      int
}

var opening = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?is)^\s*(?:(?:<\?.*?\?>|<!--.*?-->|<!doctype[^>]*>)\s*)*` +
		`(?:<(?:srcset|refset|tstset|mteval|dataset)[\s>]|<doc\s[^>]*>\s*(?:<(?:p|hl|h1|text)>\s*)*<(?:seg|src|ref)[\s>])`)
})

// IsTestSet reports whether a file that begins with head is an .sgm or .xml test
// set. A few kilobytes are enough.
func IsTestSet(head []byte) bool { return opening().Match(head) }

// Scanner reads the segments of a NIST or WMT test set, in SGML or in XML. The
// SGML is not well-formed: a segment is all that stands before the next </seg>.
type Scanner struct {
	src     *fileio.Reader
	rest    string  // of the current line
	context Segment // what the open tags say
	set     string  // the version that the enclosing set names
	inSet   bool
	xml     bool
}

// NewScanner reads from the next line of src on.
func NewScanner(src *fileio.Reader) *Scanner { return &Scanner{src: src} }

// Next returns the next segment, or io.EOF after the last.
func (s *Scanner) Next() (Segment, error) {
	for {
		tag, err := s.tag()
		switch {
		case err == io.EOF && s.inSet:
			err = s.src.Errorf("the test set's closing tag is missing; the file may be cut short")
		case err != nil:
		case tag.Name == "seg":
			return s.segment(tag)
		case tag.Name == "/seg":
			err = s.src.Errorf("a </seg> with no <seg> before it")
		case tag.Name == "supplemental" && !tag.Empty:
			_, err = s.until("</supplemental", "<supplemental>")
		default:
			s.enter(tag)
		}
		if err != nil {
			return Segment{}, err
		}
	}
}

// enter notes what a tag says of the segments inside it.
func (s *Scanner) enter(tag Tag) {
	c := &s.context
	switch tag.Name {
	case "?xml":
		s.xml = true
	case "dataset":
		c.Dataset, s.xml, s.inSet = true, true, !tag.Empty
	case "srcset":
		c.Side, c.Lang, s.set, s.inSet = Src, tag.Attr("srclang"), "", !tag.Empty
	case "refset":
		c.Side, c.Lang, s.set, s.inSet = Ref, tag.Attr("trglang"), tag.Attr("refid"), !tag.Empty
	case "tstset":
		c.Side, c.Lang, s.set, s.inSet = Hyp, tag.Attr("trglang"), tag.Attr("sysid"), !tag.Empty
	case "/dataset", "/srcset", "/refset", "/tstset":
		s.inSet = false
	case "doc":
		c.Doc = cmp.Or(tag.Attr("docid"), tag.Attr("id"))
		c.Version = cmp.Or(s.set, tag.Attr("sysid"))
		c.OrigLang = tag.Attr("origlang")
		_, c.TestSuite = tag.Lookup("testsuite")
		c.DocNumber++
	case "src":
		c.Side, c.Lang, c.Version = Src, tag.Attr("lang"), ""
	case "ref":
		c.Side, c.Lang, c.Version = Ref, tag.Attr("lang"), tag.Attr("translator")
	case "hyp":
		c.Side, c.Lang, c.Version = Hyp, tag.Attr("lang"), tag.Attr("system")
	}
}

// tag moves past the next tag, which may span lines. A comment has no name.
func (s *Scanner) tag() (Tag, error) {
	start := tagStart(s.rest)
	for ; start < 0; start = tagStart(s.rest) {
		s.rest = ""
		if !s.src.Scan() {
			return Tag{}, cmp.Or(s.src.Err(), io.EOF)
		}
		s.rest = s.src.Text()
	}
	s.rest = s.rest[start+1:]
	if strings.HasPrefix(s.rest, "!--") {
		_, err := s.until("-->", "comment")
		return Tag{}, err
	}
	body, err := s.until(">", "tag")
	return parseTag(body), err
}

// segment reads the text after a <seg>.
func (s *Scanner) segment(tag Tag) (Segment, error) {
	seg := s.context
	seg.ID, seg.Line = tag.Attr("id"), s.src.Line()
	if tag.Empty {
		return seg, nil
	}
	text, err := s.until("</seg", "<seg>")
	if err != nil {
		return seg, err
	}
	if indexFold(text, "<seg ") >= 0 {
		return seg, fileio.Errorf(s.src.Name(), seg.Line, "the <seg> has no </seg> before the next one")
	}
	if s.xml {
		text = unescapeXML(text)
	}
	seg.Text = strings.TrimSpace(text)
	return seg, nil
}

func unescapeXML(text string) string {
	var b strings.Builder
	for text != "" {
		var escaped, literal string
		escaped, text, _ = strings.Cut(text, "<![CDATA[")
		literal, text, _ = strings.Cut(text, "]]>")
		b.WriteString(html.UnescapeString(escaped))
		b.WriteString(literal)
	}
	return b.String()
}

// until moves past the next end, and returns what stands before it, with a
// space for each line break.
func (s *Scanner) until(end, what string) (string, error) {
	var text []byte
	for line := s.src.Line(); ; s.rest = strings.TrimLeft(s.src.Text(), " \t") {
		if i := indexFold(s.rest, end); i >= 0 {
			text, s.rest = append(text, s.rest[:i]...), s.rest[i+len(end):]
			return string(text), nil
		}
		text, s.rest = append(append(text, s.rest...), ' '), ""
		if len(text) > fileio.MaxLine || !s.src.Scan() {
			unclosed := fileio.Errorf(s.src.Name(), line, "the %s is never closed; the file may be cut short", what)
			return "", cmp.Or(s.src.Err(), unclosed)
		}
	}
}

// indexFold finds a mark that begins with no letter, in either case.
func indexFold(text, mark string) int {
	for i := 0; ; i++ {
		next := strings.IndexByte(text[i:], mark[0])
		i += next
		if next < 0 || i+len(mark) > len(text) {
			return -1
		}
		if strings.EqualFold(text[i:i+len(mark)], mark) {
			return i
		}
	}
}
