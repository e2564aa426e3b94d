package corpus

import (
	"fmt"
	"strings"

	"tenserank/internal/fileio"
)

// Format is the way in which a file holds its documents.
type Format uint8

// The formats.
const (
	Detect Format = iota // found from the first 64 KiB of each file
	Lines                // a sentence a line, a blank line between documents
	CoNLLU               // CoNLL-U; "# newdoc" begins a document
	Trees                // bracketed trees, as in the Penn Treebank
)

var formats = [...]struct {
	name           string
	parser         func(f *file, head []string) parser
	unsplit        bool
	lineIsDocument bool
}{
	Detect: {name: "auto"},
	Lines:  {name: "lines", parser: newLines},
	CoNLLU: {name: "conllu", parser: newCoNLLU},
	Trees:  {name: "trees", parser: newTrees},
}

// String returns the format's name on the command line.
func (f Format) String() string {
	if int(f) >= len(formats) {
		return fmt.Sprintf("Format(%d)", uint8(f))
	}
	return formats[f].name
}

// headOf returns the first lines of a file, trimmed on the right.
func headOf(r *fileio.Reader) []string {
	head := strings.Split(string(r.Peek(64<<10)), "\n")
	for i, line := range head {
		head[i] = strings.TrimRight(line, " \t\r")
	}
	return head
}

func detect(head []string) Format {
	for _, line := range head {
		switch line = strings.TrimSpace(line); {
		case line == "" || line[0] == '#' || line[0] == '<':
			continue
		case line[0] == '(':
			return Trees
		case line[0] == '1' && strings.Count(line, "\t") > 3:
			return CoNLLU
		}
		break
	}
	return Lines
}

type lines struct{ *file }

func newLines(f *file, _ []string) parser { return lines{f} }

func (p lines) line(text string) {
	if text = strings.TrimSpace(text); text == "" {
		p.endDocument()
	} else {
		p.add(Sentence{Line: p.lines.Line(), Text: text})
	}
}

func (lines) end() {}
