// Package markup scans the SGML and XML of corpora and test sets. It is no
// validating parser, since the SGML in use is not well-formed.
package markup

import "strings"

// Tag is an opening or closing tag.
type Tag struct {
	Name       string // in lower case, with the slash of a closing tag: "doc", "/doc"
	Empty      bool   // it closes itself: <seg/>
	attributes string
}

// Cut cuts a line around its first whole tag. Without one, the tag has no name
// and before is the whole line.
func Cut(line string) (before string, tag Tag, after string) {
	for from := 0; ; {
		start := tagStart(line[from:])
		if start < 0 {
			return line, Tag{}, ""
		}
		body := from + start + 1
		length := strings.IndexAny(line[body:], "<>")
		if length < 0 {
			return line, Tag{}, ""
		}
		from = body + length
		if line[from] == '>' {
			return line[:body-1], parseTag(line[body:from]), line[from+1:]
		}
	}
}

// tagStart returns the index of the first < that is no less-than sign, or -1.
func tagStart(text string) int {
	for i := 0; ; i++ {
		next := strings.IndexByte(text[i:], '<')
		i += next
		if next < 0 || i+1 == len(text) {
			return -1
		}
		c := text[i+1]
		if 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '/' || c == '!' || c == '?' {
			return i
		}
	}
}

// parseTag reads what stands between a tag's brackets.
func parseTag(body string) Tag {
	body, empty := strings.CutSuffix(strings.Join(strings.Fields(body), " "), "/")
	name, attributes, _ := strings.Cut(body, " ")
	return Tag{strings.ToLower(name), empty, attributes}
}

// Attr returns the value of an attribute, or "". Its name may be in either case.
func (t Tag) Attr(name string) string {
	value, _ := t.Lookup(name)
	return value
}

// Lookup is Attr, and also reports whether the tag has the attribute. Values
// may stand in either quotes or in none.
func (t Tag) Lookup(name string) (value string, found bool) {
	for text := t.attributes; ; {
		key, rest, found := strings.Cut(text, "=")
		if !found {
			return "", false
		}
		end := " "
		rest = strings.TrimLeft(rest, " ")
		if strings.HasPrefix(rest, `"`) || strings.HasPrefix(rest, "'") {
			end, rest = rest[:1], rest[1:]
		}
		value, text, _ = strings.Cut(rest, end)
		if strings.EqualFold(strings.TrimSpace(key), name) {
			return value, true
		}
	}
}
