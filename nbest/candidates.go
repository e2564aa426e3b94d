package nbest

import (
	"fmt"
	"io"
	"math"

	"tenserank/internal/fileio"
)

// Candidates is the translations of one sentence, as a program holds them.
type Candidates struct {
	// Texts are taken as they are, except that a line break becomes a space.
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
	r := &Reader{name: "candidates"}
	r.nextList = func() (List, error) {
		if r.index == len(sentences) {
			return List{}, io.EOF
		}
		list, err := sentences[r.index].list(r.index, r.index+1)
		if err != nil {
			return List{}, fileio.Errorf(r.name, r.index+1, "%w", err)
		}
		return list, nil
	}
	return r
}

// list returns the candidates as the list of the sentence at index.
func (c *Candidates) list(index, line int) (List, error) {
	list := List{Source: c.Source, Document: c.Document, Unscored: len(c.Scores) == 0}
	if !list.Unscored && len(c.Scores) != len(c.Texts) {
		return list, fmt.Errorf("%d candidates but %d scores; want a score for each, or none", len(c.Texts), len(c.Scores))
	}
	for i, text := range c.Texts {
		total := 0.0
		if !list.Unscored {
			total = c.Scores[i]
		}
		if !(math.Abs(total) <= maxNumber) {
			return list, fmt.Errorf("want finite scores, not %v", total)
		}
		h := mosesForm(index, text, total, line)
		h.Text = lineBreaks.Replace(text)
		list.Hypotheses = append(list.Hypotheses, h)
	}
	return list, nil
}
