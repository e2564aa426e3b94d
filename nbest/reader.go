// Package nbest reads the n-best lists of Moses, cdec, Joshua, Marian, Nematus,
// OpenNMT, fairseq and Sockeye, a sentence at a time, and adds features to
// their lines.
package nbest

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/words"
)

// Limits on a list. Past them, reading ends with an error.
const (
	MaxHypotheses = 100_000  // for one sentence
	MaxBytes      = 64 << 20 // of one sentence's lines
	MaxGap        = 10_000   // ids missing in a row
)

// List is the hypotheses of one sentence, in the decoder's order.
type List struct {
	ID         int // as in the file
	Index      int // the sentence's position, from 0
	Hypotheses []Hypothesis
	// Source and Document are the source sentence and its document's id, where
	// the input gives them with the candidates.
	Source, Document string
	// Unscored says that the hypotheses have equal standing: their order means
	// nothing, and their totals are 0.
	Unscored bool
}

// Bytes returns the summed length of the list's lines.
//
// Deprecated: sum the lengths of [Hypothesis.String].
func (l List) Bytes() int {
	n := 0
	for i := range l.Hypotheses {
		n += len(l.Hypotheses[i].raw)
	}
	return n
}

// Options holds what a list does not say about itself. The zero value suits all
// but OpenNMT's.
type Options struct {
	// FirstID is the id of the first sentence; nil means 0, or 1 for Sockeye.
	FirstID *int
	// N, the number of hypotheses a sentence, is needed for lists without ids.
	N int
	// FactorDelimiter stands between the factors of a word; "" means "|".
	FactorDelimiter string
}

// Reader reads a list. It holds one sentence at a time, except of fairseq's
// output, which is not in order.
type Reader struct {
	name        string
	lines       *fileio.Reader                           // nil for candidates in memory
	nextList    func() (List, error)                     // r.gather, unless the dialect gives whole lists
	next        func() (id int, h Hypothesis, err error) // the dialect's next hypothesis, for gather
	statistical bool
	firstID     int
	index       int // of the next list

	held    Hypothesis // the first of a later list
	heldID  int
	holding bool
	size    int // of the last list, as a guess at the next
	err     error

	missing, firstMissing int // sentences with no hypotheses
	rising, sorted        int // lists whose last total is above, or below, their first
}

// NewReader detects the compression, encoding and dialect of src. The name is
// for messages.
func NewReader(src io.Reader, name string, options Options) (*Reader, error) {
	lines, err := fileio.NewReader(src, name)
	if err != nil {
		return nil, err
	}
	r := &Reader{name: name, lines: lines}
	r.nextList = r.gather
	if err := r.detect(options); err != nil {
		lines.Close()
		return nil, err
	}
	if options.FirstID != nil {
		r.firstID = *options.FirstID
	}
	return r, nil
}

// detect chooses the dialect by the first line that is not a log line.
func (r *Reader) detect(options Options) error {
	unknown := 0 // the first line that is in no dialect
	for r.lines.Scan() {
		line := r.lines.Text()
		fields := strings.SplitN(line, separator, 4)
		_, afterID, hasID := cutInt(strings.TrimSpace(fields[0]))
		switch {
		case isFairseq(line):
			r.next = r.fairseq()
		case unknown > 0:
			continue
		case len(fields) > 2 && (options.N == 0 || hasID && afterID == ""):
			first, _ := words.Cut(fields[2])
			threeFields := len(fields) == 3 && isNumber(first)
			r.next = r.separated(threeFields, cmp.Or(options.FactorDelimiter, "|"))
			r.statistical = !threeFields && isStatistical(line)
		case strings.HasPrefix(line, "{") && strings.Contains(line, `"translation`):
			r.next, r.firstID = r.sockeye(), 1
		case options.N > 0:
			r.next = r.openNMT(options.N)
		case len(fields) == 2 && hasID && afterID == "":
			return r.lines.Errorf("%w", errFields)
		default:
			if strings.TrimSpace(line) != "" {
				unknown = r.lines.Line()
			}
			continue
		}
		r.lines.Unscan()
		return nil
	}
	if err := r.lines.Err(); err != nil {
		return err
	}
	if unknown > 0 {
		return fileio.Errorf(r.Name(), unknown, "%w; or fairseq's or Sockeye's output; for N plain lines a sentence, as from OpenNMT, give --n-best N", errFields)
	}
	return fileio.Errorf(r.Name(), 0, "the list is empty; check that the decoder ran")
}

// noBreakSpace is part of a word to a decoder, but a word processor puts it
// between fields too.
const noBreakSpace = "\u00a0"

// separated reads the dialects that have ||| between their fields.
func (r *Reader) separated(threeFields bool, factor string) func() (int, Hypothesis, error) {
	return func() (int, Hypothesis, error) {
		line, err := r.nextLine()
		if err != nil {
			return 0, Hypothesis{}, err
		}
		id, h, err := parseLine(line, threeFields)
		if err != nil && strings.Contains(line, noBreakSpace) {
			id, h, err = parseLine(strings.ReplaceAll(line, noBreakSpace, " "), threeFields)
		}
		if err != nil {
			return 0, h, r.lines.Errorf("%w", err)
		}
		h.Text, h.Line = cleanText(h.get(h.text), factor), r.lines.Line()
		return id, h, nil
	}
}

// nextLine returns the next line that is not blank, or io.EOF.
func (r *Reader) nextLine() (string, error) {
	for r.lines.Scan() {
		if line := r.lines.Text(); strings.TrimSpace(line) != "" {
			return line, nil
		}
	}
	return "", cmp.Or(r.lines.Err(), io.EOF)
}

// Next returns the next sentence's list, as soon as a line of a later sentence
// or the end of the input shows that it is complete. An id that the file skips
// gives a list with no hypotheses. After the last list the error is io.EOF.
func (r *Reader) Next() (List, error) {
	list, err := r.nextList()
	if err != nil {
		return List{}, err
	}
	list.ID, list.Index = r.firstID+r.index, r.index
	r.index++
	return list, nil
}

// gather collects the hypotheses that have the next id.
func (r *Reader) gather() (List, error) {
	list := List{ID: r.firstID + r.index, Hypotheses: make([]Hypothesis, 0, r.size)}
	for bytes := 0; r.hold(list) && r.heldID == list.ID; {
		list.Hypotheses, r.holding = append(list.Hypotheses, r.held), false
		bytes += len(r.held.raw)
		if bytes > MaxBytes || len(list.Hypotheses) > MaxHypotheses {
			r.err = errTooMany(r.name, r.held.Line, list.ID)
		}
	}
	if r.err != nil && (r.err != io.EOF || len(list.Hypotheses) == 0) {
		return List{}, r.err
	}
	r.size = len(list.Hypotheses)
	switch h := list.Hypotheses; {
	case len(h) == 0:
		if r.missing == 0 {
			r.firstMissing = list.ID
		}
		r.missing++
	case h[len(h)-1].Total > h[0].Total:
		r.rising++
	case h[len(h)-1].Total < h[0].Total:
		r.sorted++
	}
	return list, nil
}

// hold makes sure that r.held is the next hypothesis, and reports whether there is one.
func (r *Reader) hold(list List) bool {
	if !r.holding && r.err == nil {
		r.heldID, r.held, r.err = r.next()
		if r.err == nil {
			r.err = r.checkID(list)
		}
		r.holding = r.err == nil
	}
	return r.holding
}

// Warnings describes what was odd, but no error, in the lists read so far.
func (r *Reader) Warnings() []string {
	var warnings []string
	if r.missing > 0 {
		text := fmt.Sprintf("%s has no hypothesis for id %d", r.Name(), r.firstMissing)
		if r.missing > 1 {
			text += fmt.Sprintf(" and %d more", r.missing-1)
		}
		text += "; a missing sentence counts as empty"
		if r.firstMissing == r.firstID {
			text += " (if the ids start later, give --first-id)"
		}
		warnings = append(warnings, text)
	}
	if r.rising > r.sorted {
		warnings = append(warnings, r.Name()+" has rising totals, but the highest is taken as the best; if they are costs, negate them")
	}
	return warnings
}

func errTooMany(name string, line, id int) error {
	return fileio.Errorf(name, line, "sentence %d is past the limit of %d hypotheses or %d MiB; decode with a smaller n",
		id, MaxHypotheses, MaxBytes>>20)
}

// checkID checks the held hypothesis's id against the list under way.
func (r *Reader) checkID(list List) error {
	fail := func(format string, args ...any) error { return fileio.Errorf(r.name, r.held.Line, format, args...) }
	first := len(list.Hypotheses) == 0
	switch gap := r.heldID - list.ID; {
	case gap < 0 && first:
		return fail("id %d is below the first id, %d; give --first-id %d", r.heldID, r.firstID, r.heldID)
	case gap < 0:
		return fail("id %d follows id %d; want ids in rising order, as from: sort -s -n -k1,1", r.heldID, list.ID)
	case gap > MaxGap && first:
		return fail("the list starts at id %d, more than %d after the first id, %d; give --first-id %d", r.heldID, MaxGap, r.firstID, r.heldID)
	case gap > MaxGap+1:
		return fail("id %d follows id %d, a gap past the limit of %d; check the id", r.heldID, list.ID, MaxGap)
	}
	return nil
}

// Name returns the name that messages use.
func (r *Reader) Name() string { return r.name }

// Offset returns how many stored bytes have been read. Any goroutine may call it.
//
// Deprecated: count the bytes in the io.Reader that is given to NewReader.
func (r *Reader) Offset() int64 {
	if r.lines == nil {
		return 0
	}
	return r.lines.Offset()
}

// Statistical reports whether the list is from Moses, cdec or Joshua, as the
// features of its first line show. All other input counts as neural.
func (r *Reader) Statistical() bool { return r.statistical }
