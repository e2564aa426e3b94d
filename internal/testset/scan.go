package testset

import (
	"bytes"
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
	Side      Side
	Lang      string // the language of Text, where the file gives it
	Version   string // which reference or system this is, where the file has several
	Line      int
}

var opening = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?is)^\s*(?:(?:<\?.*?\?>|<!--.*?-->|<!doctype[^>]*>)\s*)*` +
		`(?:<(?:srcset|refset|tstset|mteval|dataset)[\s>]|<doc\s[^>]*>\s*(?:<(?:p|hl|h1|text)>\s*)*<(?:seg|src|ref)[\s>])`)
})

// IsMarkup reports whether a file that begins with head is an .sgm or .xml test
// set. A few kilobytes are enough.
func IsMarkup(head []byte) bool { return opening().Match(head) }

// Scanner reads the segments of a NIST or WMT test set, in SGML or in XML. The
// SGML is not well-formed: a segment is all that stands before the next </seg>.
type Scanner struct {
	src     *fileio.Reader
	rest    []byte  // of the current line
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
		name, attrs, empty, err := s.tag()
		if err == io.EOF && s.inSet {
			return Segment{}, s.src.Errorf("the test set's closing tag is missing; the file may be cut short")
		} else if err != nil {
			return Segment{}, err
		}
		c := &s.context
		switch name {
		case "?xml":
			s.xml = true
		case "dataset":
			s.xml, s.inSet = true, !empty
		case "srcset":
			c.Side, c.Lang, s.set, s.inSet = Src, attrs["srclang"], "", !empty
		case "refset":
			c.Side, c.Lang, s.set, s.inSet = Ref, attrs["trglang"], attrs["refid"], !empty
		case "tstset":
			c.Side, c.Lang, s.set, s.inSet = Hyp, attrs["trglang"], attrs["sysid"], !empty
		case "/dataset", "/srcset", "/refset", "/tstset":
			s.inSet = false
		case "doc":
			if c.Doc = attrs["docid"]; c.Doc == "" {
				c.Doc = attrs["id"]
			}
			if c.Version = s.set; c.Version == "" {
				c.Version = attrs["sysid"]
			}
			_, c.TestSuite = attrs["testsuite"]
			c.OrigLang = attrs["origlang"]
			c.DocNumber++
		case "src":
			c.Side, c.Lang, c.Version = Src, attrs["lang"], ""
		case "ref":
			c.Side, c.Lang, c.Version = Ref, attrs["lang"], attrs["translator"]
		case "hyp":
			c.Side, c.Lang, c.Version = Hyp, attrs["lang"], attrs["system"]
		case "supplemental":
			if !empty {
				_, err = s.until("</supplemental", "<supplemental>")
			}
		case "/seg":
			err = s.src.Errorf("a </seg> with no <seg> before it")
		case "seg":
			seg := *c
			seg.ID, seg.Line = attrs["id"], s.src.Line()
			if !empty {
				seg.Text, err = s.text()
			}
			return seg, err
		}
		if err != nil {
			return Segment{}, err
		}
	}
}

// tag moves past the next tag. Its name and its attributes' are in lower case.
func (s *Scanner) tag() (name string, attrs map[string]string, empty bool, err error) {
	for {
		var found bool
		if _, s.rest, found = bytes.Cut(s.rest, []byte("<")); found {
			if len(s.rest) > 0 && s.rest[0] == ' ' { // a less-than sign
				continue
			}
			break
		}
		if !s.src.Scan() {
			if err = s.src.Err(); err == nil {
				err = io.EOF
			}
			return "", nil, false, err
		}
		s.rest = s.src.Bytes()
	}
	if bytes.HasPrefix(s.rest, []byte("!--")) {
		_, err = s.until("-->", "comment")
		return "", nil, false, err
	}
	body, err := s.until(">", "tag")
	body, empty = strings.CutSuffix(strings.Join(strings.Fields(body), " "), "/")
	name, body, _ = strings.Cut(body, " ")
	return strings.ToLower(name), attributes(body), empty, err
}

// attributes reads name=value pairs whose values are in either quotes or none.
func attributes(text string) map[string]string {
	attrs := map[string]string{}
	for {
		name, rest, found := strings.Cut(text, "=")
		if !found {
			return attrs
		}
		end := " "
		if rest = strings.TrimLeft(rest, " "); rest != "" && (rest[0] == '"' || rest[0] == '\'') {
			end, rest = rest[:1], rest[1:]
		}
		attrs[strings.ToLower(strings.TrimSpace(name))], text, _ = strings.Cut(rest, end)
	}
}

func (s *Scanner) text() (string, error) {
	line := s.src.Line()
	text, err := s.until("</seg", "<seg>")
	if err != nil {
		return "", err
	}
	if indexFold([]byte(text), "<seg ") >= 0 {
		return "", fileio.Errorf(s.src.Name(), line, "the <seg> has no </seg> before the next one")
	}
	if s.xml {
		text = unescapeXML(text)
	}
	return strings.TrimSpace(text), nil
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
	for line := s.src.Line(); ; s.rest = bytes.TrimLeft(s.src.Bytes(), " \t") {
		if i := indexFold(s.rest, end); i >= 0 {
			text, s.rest = append(text, s.rest[:i]...), s.rest[i+len(end):]
			return string(text), nil
		}
		text, s.rest = append(append(text, s.rest...), ' '), nil
		if len(text) > fileio.MaxLine || !s.src.Scan() {
			if err := s.src.Err(); err != nil {
				return "", err
			}
			return "", fileio.Errorf(s.src.Name(), line, "the %s is never closed; the file may be cut short", what)
		}
	}
}

// indexFold finds a mark that begins with no letter, in either case.
func indexFold(text []byte, mark string) int {
	for i := 0; ; i++ {
		next := bytes.IndexByte(text[i:], mark[0])
		if i += next; next < 0 || i+len(mark) > len(text) {
			return -1
		}
		if bytes.EqualFold(text[i:i+len(mark)], []byte(mark)) {
			return i
		}
	}
}
