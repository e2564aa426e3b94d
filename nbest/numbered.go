package nbest

import (
	"cmp"
	"errors"
	"io"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/words"
)

// numbered is a hypothesis with the id of its sentence.
type numbered struct {
	id int
	Hypothesis
}

// noBreakSpace is part of a word to a decoder, but a word processor puts it
// between fields too.
const noBreakSpace = "\u00a0"

// readNumbered sets up the dialects that have an id and ||| between their fields.
func (r *Reader) readNumbered(lines *lineReader, delimiter string) {
	fields := strings.SplitN(lines.ahead, separator, 4)
	first, _ := words.Cut(fields[2])
	threeFields := len(fields) == 3 && isScore(first)
	r.statistical = !threeFields && isStatistical(lines.ahead)
	delimiter = cmp.Or(delimiter, "|")
	factors := factors{delimiter: delimiter, expected: r.statistical || delimiter != "|"}
	r.unused.FactorDelimiter = ""
	var last numbered
	r.nextList = r.gather(func() (numbered, error) {
		line, err := lines.nextText()
		if err != nil {
			return numbered{}, err
		}
		h, err := parseLine(line, threeFields)
		if err != nil && strings.Contains(line, noBreakSpace) {
			h, err = parseLine(strings.ReplaceAll(line, noBreakSpace, " "), threeFields)
		}
		if err == nil && lines.cut {
			err = checkWhole(&h, &last)
			r.warnIfCut(lines)
		}
		if err != nil {
			return numbered{}, lines.Errorf("%w", err)
		}
		h.Text, h.Line = cleanText(h.get(h.text), factors), lines.Line()
		last = h
		return h, nil
	})
}

// checkWhole refuses a last line with no line end whose total seems to have lost
// digits, and so would win.
func checkWhole(h, before *numbered) error {
	endsInTotal := int(h.total.end) == len(h.raw)
	if endsInTotal && h.id == before.id && h.Total > before.Total && len(h.get(h.total)) < len(before.get(before.total)) {
		return errors.New("the total is shorter and higher than the one before")
	}
	return nil
}

// gather makes lists of the hypotheses that next returns in the order of their ids.
func (r *Reader) gather(next func() (numbered, error)) func() (List, error) {
	r.unused.FirstID = nil
	var (
		held    numbered // the next hypothesis
		holding bool
		size    int // of the last list, as a guess at the next
	)
	return func() (List, error) {
		id, hypotheses := r.firstID+r.index, make([]Hypothesis, 0, size)
		for bytes := 0; bytes <= MaxBytes && len(hypotheses) <= MaxHypotheses; bytes += len(held.raw) {
			if !holding {
				var err error
				held, err = next()
				if err == io.EOF && len(hypotheses) > 0 {
					break
				}
				if err == nil {
					err = r.checkID(held.id, held.Line, len(hypotheses) == 0)
				}
				if err != nil {
					return List{}, err
				}
			}
			holding = held.id != id
			if holding {
				break
			}
			held.place = int32(len(hypotheses))
			hypotheses = append(hypotheses, held.Hypothesis)
		}
		size = len(hypotheses)
		return List{Hypotheses: hypotheses}, nil
	}
}

// checkID checks the id on a line against that of the list under way.
func (r *Reader) checkID(id, line int, first bool) error {
	fail := func(format string, args ...any) error { return fileio.Errorf(r.name, line, format, args...) }
	current := r.firstID + r.index
	switch gap := id - current; {
	case gap < 0 && first:
		return fail("id %d is below the first id, %d; give --first-id %d", id, r.firstID, id)
	case gap < 0:
		return fail("id %d follows id %d; want ids in rising order, as from: sort -s -n -k1,1", id, current)
	case gap > MaxGap && first:
		return fail("the list starts at id %d, more than %d after the first id, %d; give --first-id %d",
			id, MaxGap, r.firstID, id)
	case gap > MaxGap+1:
		return fail("id %d follows id %d, a gap past the limit of %d; check the id", id, current, MaxGap)
	}
	return nil
}
