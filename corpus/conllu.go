package corpus

import (
	"strconv"
	"strings"

	"tenserank/internal/fileio"
)

// conllu reads CoNLL-U, and so CoNLL-X. Empty nodes are passed over.
type conllu struct {
	*file
	sentence Sentence
}

func startCoNLLU(f *file, _ []string) step {
	p := &conllu{file: f}
	return f.byLine(p.line, p.end)
}

func (p *conllu) line(text string) {
	if strings.TrimSpace(text) == "" {
		p.end()
		return
	}
	if comment, ok := strings.CutPrefix(text, "#"); ok {
		p.comment(comment)
	} else if !p.spoiled {
		p.word(text)
	}
}

func (p *conllu) comment(text string) {
	key, value, _ := strings.Cut(clean(text), "=")
	value = strings.TrimSpace(value)
	switch strings.TrimSpace(key) {
	case "newdoc", "newdoc id", "newdoc_id":
		if p.sentence.Tokens != nil {
			p.end()
		}
		p.endDocument()
		p.doc.ID = value
	case "sent_id":
		p.sentence.ID = value
	case "text":
		p.sentence.Text = value
	}
}

func (p *conllu) word(text string) {
	line, s := p.lines.Line(), &p.sentence
	text = strings.TrimRight(text, " \t")
	if n := strings.Count(text, "\t") + 1; n != 10 {
		p.failf(line, "found %d fields; want CoNLL-U's 10, with tabs between them", n)
		return
	}
	var field [10]string
	for i := range field {
		field[i], text, _ = strings.Cut(text, "\t")
		if field[i] == "_" && i > 1 {
			field[i] = ""
		}
	}
	if s.Line == 0 {
		s.Line = line
	}
	if i := strings.IndexAny(field[0], "-."); i > 0 && isNumber(field[0][:i]) && isNumber(field[0][i+1:]) {
		if field[0][i] == '-' {
			p.multiword(field[0], field[1])
		}
		return
	}
	if id, _ := strconv.Atoi(field[0]); id != len(s.Tokens)+1 {
		p.failf(line, "found the word id %q; want %d, or a blank line before a new sentence",
			fileio.Clip(field[0]), len(s.Tokens)+1)
		return
	}
	token := Token{Form: field[1], Lemma: field[2], UPOS: field[3], Tag: field[4], Feats: field[5], Rel: field[7]}
	if field[6] != "" {
		var err error
		token.Head, err = strconv.Atoi(field[6])
		if err != nil || token.Head < 0 {
			p.failf(line, "found the head %q; want a word's id, 0 or _", fileio.Clip(field[6]))
		}
	}
	if token.Head == len(s.Tokens)+1 && strings.EqualFold(token.Rel, "root") {
		token.Head = 0 // spaCy's root is its own head
	}
	s.Tokens = append(s.Tokens, token)
	if p.tooLong(*s) {
		p.failf(s.Line, "%w", errTooManyWords)
	}
}

// multiword notes a token with an id such as 3-4.
func (p *conllu) multiword(id, form string) {
	s := &p.sentence
	from, to, _ := strings.Cut(id, "-")
	first, _ := strconv.Atoi(from)
	last, _ := strconv.Atoi(to)
	if first != len(s.Tokens)+1 || last < first || s.inMultiword() {
		p.failf(p.lines.Line(), "found the range %q; want one that begins with the next word, %d, and overlaps no other",
			fileio.Clip(id), len(s.Tokens)+1)
		return
	}
	s.Multiwords = append(s.Multiwords, Multiword{Form: form, First: first - 1, Last: last - 1})
}

// inMultiword reports whether words of the last multiword token are still to come.
func (s *Sentence) inMultiword() bool {
	return len(s.Multiwords) > 0 && s.Multiwords[len(s.Multiwords)-1].Last >= len(s.Tokens)
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func (p *conllu) end() {
	s := p.sentence
	p.sentence = Sentence{}
	if s.Tokens == nil || p.spoiled {
		return
	}
	if s.inMultiword() {
		p.failf(s.Line, "the sentence ends inside a multiword token; the file may be cut short")
	}
	// walk[i] is the word from which the path to the root first passed word i.
	walk := make([]int, len(s.Tokens)+1)
	for start := 1; start < len(walk); start++ {
		i := start
		for ; i != 0 && walk[i] == 0; i = s.Tokens[i-1].Head {
			walk[i] = start
			if head := s.Tokens[i-1].Head; head > len(s.Tokens) {
				p.failf(s.Line, "word %d has the head %d; want at most %d, the sentence's last word", i, head, len(s.Tokens))
				return
			}
		}
		if walk[i] == start {
			p.failf(s.Line, "the heads of word %d run in a circle; want a tree", i)
			return
		}
	}
	p.add(s)
}
