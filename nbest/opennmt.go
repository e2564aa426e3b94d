package nbest

import (
	"errors"
	"io"
	"regexp"
	"strings"

	"tenserank/internal/words"
)

// groupsOf reads n lines a sentence, as OpenNMT and CTranslate2 write them.
// Without scores the total is minus the rank.
func (r *Reader) groupsOf(n int, lines *lineReader) func() (List, error) {
	scored := splitPlain(lines.ahead).score != ""
	return func() (List, error) {
		var list List
		if !lines.more() && (scored || !r.wantsBlank(lines, n)) {
			return list, lines.end()
		}
		for bytes := 0; len(list.Hypotheses) < n && bytes <= MaxBytes; {
			read := lines.next
			if scored { // where even an empty hypothesis has its score
				read = lines.nextText
			}
			line, err := read()
			rank := len(list.Hypotheses)
			if err == io.EOF {
				return list, lines.Errorf("the list has %d lines, which is no multiple of %d; check --n-best",
					r.index*n+rank, n)
			}
			if err != nil {
				return list, err
			}
			h, err := splitPlain(line).hypothesis(r.index, rank, scored)
			if err != nil {
				return list, lines.Errorf("%w", err)
			}
			h.Line, bytes = lines.Line(), bytes+len(h.raw)
			list.Hypotheses = append(list.Hypotheses, h)
		}
		if scored {
			r.warnIfCut(lines)
		}
		return list, nil
	}
}

// plainLine is the parts of a line that has no id.
type plainLine struct{ text, score, alignment string }

var bracketedScore = regexp.MustCompile(`^\[(-\d+\.\d+|0\.0+|-inf)\]( |$)`)

// splitPlain takes a score from before the text, and from behind it a score, an
// alignment and scores of tokens, each set off by a tab or |||.
func splitPlain(line string) (p plainLine) {
	if match := bracketedScore.FindStringSubmatch(line); match != nil {
		return plainLine{text: joinPythonList(line[len(match[0]):]), score: match[1]}
	}
	p.text = line
	p.cutFirstScore(separator)
	p.cutLastFields()
	if p.score == "" {
		p.cutFirstScore("\t")
	}
	return p
}

func (p *plainLine) cutFirstScore(separator string) {
	first, rest, found := strings.Cut(p.text, separator)
	if found && isScore(strings.TrimSpace(first)) {
		p.score, p.text = strings.TrimSpace(first), rest
	}
}

// tokenScores matches a field with the scores of tokens, or with a soft alignment.
var tokenScores = regexp.MustCompile(`^(` + wordScores + `=)?[-\d.,e; ]*$`)

func (p *plainLine) cutLastFields() {
	for {
		at, width := strings.LastIndex(p.text, " "+separator), 1+len(separator)
		if tab := strings.LastIndexByte(p.text, '\t'); tab > at {
			at, width = tab, 1
		}
		if at < 0 {
			return
		}
		last := strings.TrimSpace(p.text[at+width:])
		first, _ := words.Cut(last)
		switch {
		case isLink(first):
			p.alignment = last
		case p.score == "" && isScore(last):
			p.score = last
		case !tokenScores.MatchString(last):
			return
		}
		p.text = p.text[:at]
	}
}

func (p plainLine) hypothesis(index, rank int, scored bool) (Hypothesis, error) {
	if scored != (p.score != "") || strings.Contains(strings.TrimSpace(p.text), "\t") {
		return Hypothesis{}, errors.New("want a score on every line or on none, " +
			"as in text<tab>score or score ||| text, and no other tab")
	}
	total := float64(-rank)
	if scored {
		total, _ = parseScore(p.score) // isScore has seen it
	}
	h := decoded(index, p.text, total).withAlignment(p.alignment)
	h.place = int32(rank)
	return h, nil
}

var (
	verboseSource = regexp.MustCompile(`^SENT \d+: `)
	verboseBest   = regexp.MustCompile(`^PRED \d+: ?`)
)

// nextVerbose reads a sentence of OpenNMT-py's -verbose log: the lines
// "[score] text" under BEST HYP, or where there are none, the line PRED.
func (r *Reader) nextVerbose(lines *lineReader) (List, error) {
	if _, err := lines.nextText(); err != nil { // the line SENT
		return List{}, err
	}
	var found []plainLine
	var best plainLine
	start, predicted := lines.Line(), false
	for ; lines.more() && !verboseSource.MatchString(lines.ahead) && len(found) <= MaxHypotheses; lines.ahead = "" {
		line := lines.ahead
		if label := verboseBest.FindString(line); label != "" {
			best.text, predicted = line[len(label):], true
		} else if score, ok := strings.CutPrefix(line, "PRED SCORE: "); ok && isScore(score) {
			best.score = score
		} else if bracketedScore.MatchString(line) {
			found = append(found, splitPlain(line))
		}
	}
	if lines.Err() != nil {
		return List{}, lines.Err()
	}
	if found == nil && predicted {
		found = append(found, best)
	}
	var list List
	for rank, p := range found {
		h, err := p.hypothesis(r.index, rank, p.score != "")
		if err != nil {
			return list, lines.Errorf("%w", err)
		}
		h.Line = start
		list.Hypotheses = append(list.Hypotheses, h)
	}
	return list, nil
}

var (
	pythonString = regexp.MustCompile(`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`)
	pythonEscape = strings.NewReplacer(`\\`, `\`, `\'`, `'`, `\xa0`, noBreakSpace)
)

// joinPythonList turns ['he', 'left'], as OpenNMT-py prints tokens, into "he
// left". Any other text is returned as it is.
func joinPythonList(text string) string {
	tokens := pythonString.FindAllString(text, -1)
	if text != "["+strings.Join(tokens, ", ")+"]" {
		return text
	}
	for i, quoted := range tokens {
		tokens[i] = pythonEscape.Replace(quoted[1 : len(quoted)-1])
	}
	return strings.Join(tokens, " ")
}
