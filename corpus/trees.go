package corpus

import (
	"slices"
	"strings"
	"unicode"

	"tenserank/internal/fileio"
)

const (
	maxDepth = 2000
	maxNodes = 4 * maxWords
)

// trees reads bracketed trees, on one line each or spread over several.
type trees struct {
	*file
	blankEnds bool    // a blank line ends a document, not just a tree
	open      []*Tree // the constituents whose brackets are open
	labelled  bool    // the place of the last one's label is past
	word      string  // its word, if it is a leaf
	bare      bool    // it has nothing but a label so far
	nodes     int
	sentence  Sentence

	indent int  // of the line on which the open tree starts
	blank  bool // a blank line has come inside that tree, and no other line since
}

// startTrees takes blank lines for document boundaries if most trees have none
// between them.
func startTrees(f *file, head []string) step {
	apart := 0
	for i := 1; i < len(head); i++ {
		if strings.HasPrefix(head[i], "(") && head[i-1] == "" {
			apart++
		} else if strings.HasPrefix(head[i], "(") {
			apart--
		}
	}
	p := &trees{file: f, blankEnds: apart <= 0}
	return f.byPiece(p.line, p.piece, p.end)
}

func (p *trees) line(line string) (rest string) {
	text := strings.TrimSpace(line)
	indent := len(line) - len(strings.TrimLeftFunc(line, unicode.IsSpace))
	if text == "" && len(p.open) > 0 {
		p.blank = true // the original Penn Treebank has such lines, so the next one decides
		return ""
	}
	if text == "" || p.blank && indent <= p.indent && p.startsTree(text) {
		p.end()
		if p.blankEnds {
			p.endDocument()
		}
	}
	p.blank = false
	if len(p.open) > 0 || text == "" {
		return text
	}
	if isComment(text) {
		return ""
	}
	p.indent = indent
	return text
}

// startsTree reports whether a line begins with the same label as the open tree.
func (p *trees) startsTree(line string) bool {
	rest, bracket := strings.CutPrefix(line, "(")
	label, _, _ := strings.Cut(strings.TrimSpace(rest), "(")
	return bracket && (p.spoiled || bareLabel(strings.TrimSpace(label)) == p.open[0].Label)
}

// piece reads a bracket, a label or a word.
func (p *trees) piece(text string) (rest string) {
	n := 1
	switch {
	case p.spoiled:
		return ""
	case text[0] == '(':
		p.push()
	case text[0] == ')':
		p.pop()
	default:
		ends := " \t()" // a word may hold a no-break space
		if !p.labelled {
			ends = " \t()\u00a0"
		}
		n = strings.IndexAny(text, ends)
		if n < 0 {
			n = len(text)
		}
		p.atom(text[:n])
	}
	return strings.TrimLeftFunc(text[n:], unicode.IsSpace)
}

func (p *trees) push() {
	if len(p.open) == 0 {
		p.sentence, p.nodes = Sentence{Line: p.lines.Line()}, 0
	}
	p.nodes++
	switch {
	case p.word != "":
		p.failf(p.lines.Line(), "found a bracket after the word %q; want (TAG word), with -LRB- for a bracket that is a word",
			fileio.Clip(p.word))
	case len(p.open) > 1 && !p.labelled:
		p.unclosed()
	case len(p.open) == maxDepth:
		p.failf(p.sentence.Line, "the tree is deeper than the limit of %d levels; check its closing brackets", maxDepth)
	case p.nodes > maxNodes || len(p.sentence.Tokens) == maxWords || p.tooLong(p.sentence):
		p.failf(p.sentence.Line, "%w", errTooManyWords)
	}
	p.open, p.labelled, p.bare = append(p.open, &Tree{}), false, false
}

func (p *trees) atom(text string) {
	if len(p.open) == 0 {
		p.failf(p.lines.Line(), "found %q outside a tree; want an opening bracket", fileio.Clip(text))
		return
	}
	switch node := p.open[len(p.open)-1]; {
	case !p.labelled:
		node.Label, p.labelled, p.bare = bareLabel(text), true, true
		if node.Label == "ROOT" && len(p.open) > 1 && p.open[len(p.open)-2].Label != "" {
			p.unclosed()
		}
	case p.word != "" || node.Children != nil:
		p.failf(p.lines.Line(), "found the word %q with no tag; want (TAG word)", fileio.Clip(text))
	default:
		p.word, p.bare = text, false
	}
}

// bareLabel cuts function tags and indices: NP-SBJ-1 and NP=2 are NP.
func bareLabel(label string) string {
	if i := strings.IndexAny(label, "-="); i > 0 && label[0] != '$' {
		return label[:i]
	}
	return label
}

func restoreBracket(word string) string {
	if i := slices.Index([]string{"-LRB-", "-RRB-", "-LSB-", "-RSB-", "-LCB-", "-RCB-"}, word); i >= 0 {
		return "()[]{}"[i : i+1]
	}
	return word
}

func (p *trees) pop() {
	if len(p.open) == 0 {
		p.failf(p.lines.Line(), "found a closing bracket too many; want an opening one")
		return
	}
	node, s := p.open[len(p.open)-1], &p.sentence
	if p.bare && len(p.open) > 1 {
		p.failf(p.lines.Line(), "found (%s) with no word; want (TAG word)", fileio.Clip(node.Label))
	}
	keep := node.Children != nil
	if p.word != "" && node.Label != "-NONE-" {
		keep, node.Pos = true, len(s.Tokens)
		s.Tokens = append(s.Tokens, Token{Form: restoreBracket(p.word), Tag: node.Label})
	}
	p.open, p.labelled, p.bare, p.word = p.open[:len(p.open)-1], true, false, ""
	switch {
	case len(p.open) == 0:
		if keep {
			s.Tree = node
		}
		p.add(*s)
	case keep:
		parent := p.open[len(p.open)-1]
		parent.Children = append(parent.Children, node)
	}
}

func (p *trees) unclosed() {
	p.failf(p.sentence.Line, "the tree that starts here is not closed; want a closing bracket for each opening one")
}

func (p *trees) end() {
	if len(p.open) > 0 {
		p.unclosed()
	}
	p.open, p.word = p.open[:0], ""
}
