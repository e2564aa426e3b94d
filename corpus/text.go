package corpus

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"tenserank/internal/words"
)

func startLines(f *file, _ []string) step {
	return f.byLine(func(line string) {
		if text := clean(line); text == "" {
			f.endDocument()
		} else {
			f.add(Sentence{Line: f.lines.Line(), Text: text})
		}
	}, nil)
}

func startText(f *file, head []string) step {
	p := &paragraph{file: f, reach: wrapReach(head)}
	return f.byLine(func(text string) {
		if !p.flow(text) {
			f.endDocument()
		}
	}, p.end)
}

func startParagraphs(f *file, _ []string) step {
	p, blanks := &paragraph{file: f}, 0
	return f.byLine(func(line string) {
		if text := clean(line); text != "" {
			p.append(text)
			blanks = 0
			return
		}
		p.end()
		if blanks > 0 {
			f.endDocument()
		}
		blanks++
	}, p.end)
}

// paragraph joins lines into a paragraph, and adds that to the document.
type paragraph struct {
	*file
	reach int    // from wrapReach
	line  int    // where it starts
	last  string // its last line
	text  []byte // all its lines, if there are several
}

// flow appends a line to the paragraph or begins a new one with it. It ends the
// paragraph and returns false at a blank line.
func (p *paragraph) flow(line string) bool {
	line = strings.TrimRight(strings.ReplaceAll(line, "\u00a0", " "), " \t")
	text := clean(line)
	if p.last != "" && (!continues(p.last, line, p.reach) || !p.begun && endsHeadline(p.last, text)) || text == "" {
		p.end()
	}
	if text != "" {
		p.append(text)
	}
	return text != ""
}

func (p *paragraph) append(text string) {
	if n := len(p.text); n > partSize && words.EndsInStop(p.last) || n > 8*partSize {
		p.end() // an endless paragraph must not fill the memory
	}
	if p.last == "" {
		p.line, p.last = p.lines.Line(), text
		return
	}
	if len(p.text) == 0 {
		p.text = append(p.text, p.last...)
	}
	if !endsInHyphen(p.last) {
		p.text = append(p.text, ' ')
	}
	p.text, p.last = append(p.text, text...), text
}

func (p *paragraph) end() {
	if len(p.text) > 0 {
		p.last = string(p.text)
	}
	for p.last != "" {
		var text string
		text, p.last = cutLong(p.last)
		p.doc.Unsplit = true
		p.add(Sentence{Line: p.line, Text: text})
	}
	p.text = p.text[:0]
}

// cutLong cuts a part's worth from a huge paragraph, at the end of a sentence.
func cutLong(text string) (first, rest string) {
	if len(text) < 4*partSize {
		return text, ""
	}
	from := partSize
	if i := sentenceBoundary(text[from : 2*from]); i >= 0 {
		from += i
	} else if stop := marks().stop.FindStringIndex(text[from:]); stop != nil {
		from += stop[0]
	} else {
		return text, ""
	}
	end := from + strings.IndexByte(text[from:], ' ')
	return text[:end], text[end+1:]
}

// clean makes single spaces of all white space, no-break spaces included, trims
// it, and drops the characters that do not print.
func clean(text string) string {
	text = strings.Trim(text, " ")
	if isClean(text) {
		return text
	}
	out := make([]byte, 0, len(text))
	for word := range strings.FieldsSeq(strings.Map(printable, text)) {
		out = append(append(out, ' '), word...)
	}
	return string(out[min(1, len(out)):])
}

func printable(r rune) rune {
	switch {
	case unicode.IsSpace(r):
		return ' '
	case unicode.IsControl(r), r == '\u00ad', r >= '\u200b' && r <= '\u200f', r == '\u2060', r == '\ufeff':
		return -1
	}
	return r
}

func isClean(text string) bool {
	for i := 0; i < len(text); i++ {
		if b := text[i]; ' ' <= b && b <= '~' || !utf8.RuneStart(b) {
			continue
		}
		if r := firstRune(text[i:]); printable(r) != r {
			return false
		}
	}
	return !strings.Contains(text, "  ")
}
