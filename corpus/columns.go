package corpus

import (
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/tagset"
)

// columns reads a word a line with its tag in the second column, as TreeTagger
// and the CoNLL tasks of 2000 to 2003 write it.
type columns struct {
	*file
	sentence Sentence
	sent     bool // the tag SENT ends a sentence, so a blank line does not
}

// hasColumns reports whether most lines have an English tag as their second field.
func hasColumns(head []string) bool {
	lines, tagged := 0, 0
	for _, line := range head[:min(len(head), 200)] {
		if line == "" || isMarkupLine(line) {
			continue
		}
		lines++
		if strings.Count(line, " ") > 5 {
			continue
		}
		fields := strings.Fields(line)
		capitals := line == strings.ToUpper(line) && !strings.Contains(line, "\t") // MADE IN CHINA
		if len(fields) > 1 && tagset.OfWord(fields[1]) && !capitals {
			tagged++
		}
	}
	return tagged >= 2 && 2*tagged > lines
}

// isMarkupLine matches the lines that TreeTagger passes through.
func isMarkupLine(line string) bool {
	return strings.HasPrefix(line, "<") && strings.HasSuffix(line, ">") && !strings.Contains(line, "\t")
}

func startColumns(f *file, head []string) step {
	p := &columns{file: f, sent: strings.Contains(strings.Join(head, "\n"), "\tSENT")}
	return f.byLine(p.line, p.end)
}

func (p *columns) line(line string) {
	fields := strings.Fields(line)
	if word, rest, tabbed := strings.Cut(line, "\t"); tabbed && len(fields) > 0 {
		fields = append([]string{clean(word)}, strings.Fields(rest)...) // the word may hold a space
	}
	switch {
	case len(fields) == 0 && p.sent:
	case len(fields) == 0, fields[0] == "</s>":
		p.end()
	case fields[0] == "-DOCSTART-", strings.EqualFold(fields[0], "</doc>"), strings.EqualFold(fields[0], "</text>"):
		p.end()
		p.endDocument()
	case isMarkupLine(strings.TrimSpace(line)):
	case len(fields) == 1:
		p.failf(p.lines.Line(), "found %q with no tag; want a word and its tag on each line", fileio.Clip(line))
	default:
		p.word(Token{Form: restoreBracket(fields[0]), Tag: fields[1]})
	}
}

func (p *columns) word(token Token) {
	s := &p.sentence
	if s.Tokens == nil {
		s.Line = p.lines.Line()
	}
	s.Tokens = append(s.Tokens, token)
	if p.tooLong(*s) {
		p.failf(s.Line, "%w", errTooManyWords)
		p.end()
	} else if token.Tag == "SENT" {
		p.end()
	}
}

func (p *columns) end() {
	if p.sentence.Tokens != nil {
		p.add(p.sentence)
	}
	p.sentence = Sentence{}
}
