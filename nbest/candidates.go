package nbest

import (
	"io"
	"math"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/subword"
)

// Candidates is the translations of one sentence, as a program holds them.
type Candidates struct {
	// Texts are taken as they are, but for line breaks: see [Hypothesis.Original].
	Texts []string
	// Scores has a score for each text, and higher is better. Without scores the
	// texts have equal standing.
	Scores []float64
	// Source and Document, the id of the sentence's document, are optional.
	Source, Document string
}

// FromCandidates returns a reader of candidates that are in memory. Its errors
// give a sentence's number, from 1, as the line.
func FromCandidates(sentences []Candidates) *Reader {
	r := &Reader{name: "candidates", samples: true}
	r.nextList = func() (List, error) {
		if r.index == len(sentences) {
			return List{}, io.EOF
		}
		return r.listOf(sentences[r.index], r.index+1)
	}
	return r
}

// listOf returns the candidates on a line as the next sentence's list.
func (r *Reader) listOf(c Candidates, line int) (List, error) {
	list := List{Source: oneLine(c.Source), Document: c.Document, Unscored: len(c.Scores) == 0}
	if !list.Unscored && len(c.Scores) != len(c.Texts) {
		return list, fileio.Errorf(r.name, line,
			"%d candidates but %d scores; want a score for each, or none", len(c.Texts), len(c.Scores))
	}
	for i, text := range c.Texts[:min(len(c.Texts), MaxHypotheses+1)] {
		total := 0.0
		if !list.Unscored {
			total = c.Scores[i]
		}
		if !(math.Abs(total) <= maxNumber) && !math.IsInf(total, -1) {
			return list, fileio.Errorf(r.name, line, "want finite scores, not %v", total)
		}
		h := mosesForm(r.index, oneLine(text), total)
		h.Line, h.place, h.original = line, int32(i), text
		list.Hypotheses = append(list.Hypotheses, h)
		if len(text) <= maxText && subword.Marked(text) {
			file := r.name
			if len(r.files) > 1 {
				file = r.files[i].Name()
			}
			r.warnOf(file, line, "a candidate seems to have subword marks or special tokens, and is taken as it is")
		}
	}
	return list, nil
}

// oneLine puts a space for each run of line breaks, and drops those at the ends.
func oneLine(text string) string {
	if !strings.ContainsAny(text, "\r\n") {
		return text
	}
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == '\r' || r == '\n' }), " ")
}

// mosesForm returns a hypothesis of a dialect that has no |||, with a line such
// as Moses would write.
func mosesForm(index int, text string, total float64) Hypothesis {
	head, score := strconv.Itoa(index)+" ||| ", "0"
	if total != 0 && !math.IsInf(total, 0) {
		score = strconv.FormatFloat(total, 'f', -1, 64)
	}
	h := Hypothesis{Text: text, Total: total}
	h.raw = head + escapeSeparator(strings.TrimSpace(text)) + " ||| " + Unlabelled + "= " + score + " ||| " + score
	var at int
	h.text, at = nextField(h.raw, len(head))
	h.features, at = nextField(h.raw, at)
	h.total, _ = nextField(h.raw, at)
	if inLine := h.get(h.text); inLine == text {
		h.Text = inLine // which frees the line that text was part of
	}
	return h
}

// decoded is mosesForm for a decoder's own output, which may be in subwords.
func decoded(index int, text string, total float64) Hypothesis {
	h := mosesForm(index, oneLine(strings.TrimSpace(text)), total)
	h.Text = cleanText(h.Text, factors{})
	return h
}

func (h Hypothesis) withAlignment(alignment string) Hypothesis {
	if alignment != "" {
		h.raw += " ||| " + alignment
	}
	return h
}
