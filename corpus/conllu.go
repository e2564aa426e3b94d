package corpus

import (
	"strconv"
	"strings"

	"tenserank/internal/fileio"
)

// conllu reads CoNLL-U, and so CoNLL-X. Multiword tokens and empty nodes are
// passed over, which leaves the syntactic words.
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
		if token.Head, err = strconv.Atoi(field[6]); err != nil || token.Head < 0 {
			p.failf(line, "found the head %q; want a word's id, 0 or _", fileio.Clip(field[6]))
		}
	}
	s.Tokens = append(s.Tokens, token)
	if len(s.Tokens) > maxWords {
		p.failf(s.Line, "%w", errTooManyWords)
	}
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func (p *conllu) end() {
	s := p.sentence
	p.sentence = Sentence{}
	if s.Tokens == nil || p.spoiled {
		return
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
