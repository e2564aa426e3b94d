// Package nbest reads the candidate translations of each sentence: the n-best
// lists of statistical and neural decoders, JSON Lines, the files of several
// systems, or values in memory. It also adds features to a list's lines.
package nbest

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"tenserank/internal/fileio"
)

// Limits on a list. Past them, reading ends with an error.
const (
	MaxHypotheses = 100_000  // for one sentence
	MaxBytes      = 64 << 20 // of one sentence's lines
	MaxGap        = 10_000   // ids missing in a row

	maxText = 1 << 20 // bytes of one hypothesis's text
)

// List is the hypotheses of one sentence, in the decoder's order. Candidates
// with scores from JSON or from memory are sorted, the best first.
type List struct {
	ID         int // as in the file
	Index      int // the sentence's position, from 0
	Hypotheses []Hypothesis
	// Source and Document are the source sentence and its document's id, where
	// the input gives them with the candidates.
	Source, Document string
	// Decoded is the source in the tokens that the decoder saw, where it prints them.
	Decoded string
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
// that have ids, and JSON Lines.
type Options struct {
	// FirstID is the id of the first sentence; nil means 0, or 1 for Sockeye.
	FirstID *int
	// N, the number of hypotheses a sentence, is needed for lists without ids.
	N int
	// FactorDelimiter stands between the factors of a word; "" means "|".
	FactorDelimiter string
	// Plain reads a file that is no list, if N is 0, as one translation a line.
	Plain bool
}

// Reader reads a list. It holds one sentence at a time, except of fairseq's
// output and of batch output, which are not in order.
type Reader struct {
	name        string
	files       []*lineReader
	nextList    func() (List, error) // in the dialect; it leaves ID and Index to Next
	statistical bool
	samples     bool // the candidates have no ids, and come in any order
	firstID     int
	index       int // of the next list
	expected    int // sentences, as the caller knows from other inputs
	err         error

	missing, firstMissing int // sentences with no hypotheses
	rising, sorted        int // lists whose last total is above, or below, their first
	oddities              []oddity
	unused                Options // those that the dialect has no use for
}

// oddity is something that is no error, but worth a warning.
type oddity struct {
	text  string
	file  string // where it was first seen
	line  int
	count int
}

// NewReader detects the compression, encoding and dialect of src. The name is
// for messages.
func NewReader(src io.Reader, name string, options Options) (*Reader, error) {
	lines, err := newLineReader(src, name)
	if err != nil {
		return nil, err
	}
	r := &Reader{name: name, files: []*lineReader{lines}, unused: options}
	if options.FirstID != nil {
		r.firstID = *options.FirstID
	}
	if err := r.detect(lines, options); err != nil {
		lines.Close()
		return nil, err
	}
	return r, nil
}

// Expect says that there are at least n sentences. Blank lines at the end of a
// plain file are then empty translations, as far as n needs them. Otherwise they
// do not count.
func (r *Reader) Expect(n int) { r.expected = max(r.expected, n) }

// Next returns the next sentence's list as soon as it is complete: a line of
// JSON at once, and a list with ids when a later id or the end of the input
// shows it. An id that the file skips gives a list with no hypotheses. After the
// last list the error is io.EOF.
//
// Hypotheses that cannot be chosen are left out, if there are others: those with
// an infinitely bad score, and blank ones among candidates of equal standing.
func (r *Reader) Next() (List, error) {
	if r.err != nil {
		return List{}, r.err
	}
	list, err := r.nextList()
	if err == nil {
		err = r.checkSize(list.Hypotheses)
	}
	if err != nil {
		r.stop(err)
		return List{}, r.err
	}
	list.ID, list.Index = r.firstID+r.index, r.index
	r.index++
	r.leaveOutUnusable(&list)
	if r.samples {
		slices.SortStableFunc(list.Hypotheses, func(a, b Hypothesis) int { return cmp.Compare(b.Total, a.Total) })
	}
	r.tally(list)
	return list, nil
}

// stop ends the reading with err.
func (r *Reader) stop(err error) {
	located, _ := errors.AsType[*fileio.Error](err)
	for _, file := range r.files {
		if located != nil && len(r.files) == 1 && file.cut && located.Line == file.Line() {
			located.Err = fmt.Errorf("%w; the last line has no line end, so the file may be cut short", located.Err)
		}
		file.Close()
	}
	r.err = err
}

func (r *Reader) checkSize(hypotheses []Hypothesis) error {
	bytes := 0
	for i := range hypotheses {
		h := &hypotheses[i]
		bytes += len(h.raw)
		if len(h.Text) > maxText {
			return fileio.Errorf(r.name, h.Line, "%w", errTooLong)
		}
		if i == MaxHypotheses || bytes > MaxBytes {
			return fileio.Errorf(r.name, h.Line, "sentence %d is %w", r.firstID+r.index, errTooMany)
		}
	}
	return nil
}

var (
	errTooLong = fmt.Errorf("the hypothesis is past the limit of %d MiB; translate a sentence at a time", maxText>>20)
	errTooMany = fmt.Errorf("past the limit of %d hypotheses or %d MiB; decode with a smaller n", MaxHypotheses, MaxBytes>>20)
)

func (r *Reader) leaveOutUnusable(list *List) {
	impossible := func(h Hypothesis) bool { return math.IsInf(h.Total, -1) }
	blank := func(h Hypothesis) bool { return strings.TrimSpace(h.Text) == "" }
	if list.Unscored {
		list.Hypotheses = deleteUnlessAll(list.Hypotheses, blank)
	}
	first := slices.IndexFunc(list.Hypotheses, impossible)
	if first < 0 {
		return
	}
	line, before := list.Hypotheses[first].Line, len(list.Hypotheses)
	list.Hypotheses = deleteUnlessAll(list.Hypotheses, impossible)
	if len(list.Hypotheses) < before {
		r.warn(line, "hypotheses with an infinitely bad score, or none, are left out")
		return
	}
	list.Unscored = r.samples
	for i := range list.Hypotheses {
		list.Hypotheses[i].Total = 0
	}
}

// deleteUnlessAll deletes the unwanted items, unless none would be left.
func deleteUnlessAll[T any](items []T, unwanted func(T) bool) []T {
	if !slices.ContainsFunc(items, func(item T) bool { return !unwanted(item) }) {
		return items
	}
	return slices.DeleteFunc(items, unwanted)
}

// tally counts what Warnings reports of a list.
func (r *Reader) tally(list List) {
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
}

// maxOddities bounds the warnings where their texts quote the input.
const maxOddities = 10

func (r *Reader) warn(line int, text string) { r.warnOf(r.name, line, text) }

func (r *Reader) warnOf(file string, line int, text string) {
	i := slices.IndexFunc(r.oddities, func(o oddity) bool { return o.text == text })
	if i >= 0 {
		r.oddities[i].count++
	} else if len(r.oddities) < maxOddities {
		r.oddities = append(r.oddities, oddity{text, file, line, 1})
	}
}

// Warnings describes what was odd, but no error, in the lists read so far.
func (r *Reader) Warnings() []string {
	var warnings []string
	noEffect := func(flag, why string) {
		warnings = append(warnings, fmt.Sprintf("%s has no effect, since %s %s", flag, r.name, why))
	}
	if r.unused.N > 0 {
		noEffect("--n-best", "shows by itself where each sentence ends")
	}
	if r.unused.FirstID != nil {
		noEffect("--first-id", "has no ids")
	}
	if cmp.Or(r.unused.FactorDelimiter, "|") != "|" {
		noEffect("--factor-delimiter", "is in a dialect with no factors")
	}
	for _, o := range r.oddities {
		warnings = append(warnings, fmt.Sprintf("%s:%d%s: %s", o.file, o.line, andMore(o.count), o.text))
	}
	if r.missing > 0 {
		text := fmt.Sprintf("%s has no hypothesis for id %d%s; a missing sentence counts as empty",
			r.name, r.firstMissing, andMore(r.missing))
		if r.firstMissing == r.firstID && !r.samples {
			text += " (if the ids start later, give --first-id)"
		}
		warnings = append(warnings, text)
	}
	if r.rising > r.sorted {
		warnings = append(warnings,
			r.name+" has rising totals, but the highest is taken as the best; if they are costs, negate them")
	}
	return warnings
}

func andMore(count int) string {
	if count == 1 {
		return ""
	}
	return fmt.Sprintf(" and %d more", count-1)
}

// Name returns the name that messages use.
func (r *Reader) Name() string { return r.name }

// Offset returns how many stored bytes have been read. Any goroutine may call it.
//
// Deprecated: count the bytes in the io.Reader that is given to NewReader.
func (r *Reader) Offset() (bytes int64) {
	for _, file := range r.files {
		bytes += file.Offset()
	}
	return bytes
}

// Statistical reports whether the list is from Moses, cdec or Joshua, as the
// features of its first line show. All other input counts as neural.
func (r *Reader) Statistical() bool { return r.statistical }
