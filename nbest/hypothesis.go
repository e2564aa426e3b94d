package nbest

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/words"
)

const separator = "|||"

// Hypothesis is one translation of a sentence.
type Hypothesis struct {
	// Text is the words alone, on one line. In a decoder's list, subwords are
	// joined, and special tokens, segmentation marks and factors are gone.
	// Tokenisation and escapes stay as the decoder wrote them.
	Text string
	// Total is the decoder's score. Higher is better in every dialect.
	Total float64
	// Line is the line of the file, from 1.
	Line int

	raw                   string // the line; in Moses' form for dialects that have no |||
	original              string // a raw candidate, with its line breaks
	text, features, total field
	place                 int32
	style                 style
}

// Place returns the hypothesis's place among its sentence's candidates in the
// input, from 0. It counts those that Reader.Next leaves out.
func (h *Hypothesis) Place() int { return int(h.place) }

// Original returns Text, but with the line breaks of a candidate from JSON or
// from memory. Text has a space for those inside, and lacks those at the ends.
func (h *Hypothesis) Original() string { return cmp.Or(h.original, h.Text) }

// field is a range of raw, without the spaces round it.
type field struct{ start, end int32 }

func (h *Hypothesis) get(f field) string { return h.raw[f.start:f.end] }

// nextField returns the field that starts at raw[at], and where the next one
// starts: past the end of raw if there is none.
func nextField(raw string, at int) (f field, next int) {
	end := len(raw)
	if i := strings.Index(raw[at:], separator); i >= 0 {
		end = at + i
	}
	next = end + len(separator)
	for at < end && words.IsSpace(raw[at]) {
		at++
	}
	for end > at && words.IsSpace(raw[end-1]) {
		end--
	}
	return field{int32(at), int32(end)}, next
}

func isDigit(b byte) bool { return b-'0' < 10 }

var errFields = errors.New("want at least 4 fields: id ||| text ||| features ||| total")

// parseLine reads a line of any dialect with ||| between its fields. With
// threeFields it is Nematus', whose scores are the features and begin with the
// total. Text is left for the caller to clean.
func parseLine(raw string, threeFields bool) (h numbered, err error) {
	h.raw = raw
	var store [8]field
	fields := store[:0]
	for at := 0; at <= len(raw) && len(fields) < cap(fields); {
		var f field
		f, at = nextField(raw, at)
		fields = append(fields, f)
	}
	switch {
	case threeFields && len(fields) != 3:
		return h, errors.New("want 3 fields, as on the first line: id ||| text ||| score")
	case !threeFields && len(fields) < 4:
		return h, errFields
	case fields[1].end-fields[1].start > maxText:
		return h, errTooLong
	}
	h.id, err = strconv.Atoi(h.get(fields[0]))
	if err != nil || h.id < 0 {
		return h, fmt.Errorf("want a sentence number in the first field, not %q", fileio.Clip(h.get(fields[0])))
	}
	h.text, fields = fields[1], fields[2:]
	for len(fields) > 2 && isMarianExtra(h.get(fields[0]), h.get(fields[1])) {
		fields = fields[1:]
	}
	h.features = fields[0]
	if threeFields {
		first, _ := words.Cut(h.get(h.features))
		h.total = field{h.features.start, h.features.start + int32(len(first))}
	} else {
		h.total = fields[1]
	}
	var totalErr error
	h.Total, totalErr = parseScore(h.get(h.total))
	features := h.get(h.features)
	if math.IsInf(h.Total, -1) { // then so is a feature
		features = infinity.ReplaceAllString(features, "0")
	}
	h.style, err = checkFeatures(features)
	if err != nil {
		return h, err
	}
	if threeFields {
		h.style = scoresOnly
	}
	if totalErr != nil {
		return h, fmt.Errorf("the total: %w", totalErr)
	}
	return h, nil
}

// wordScores labels Marian's scores of single words, which are no feature.
const wordScores = "WordScores"

// isMarianExtra reports whether a field is one that Marian writes before the
// features: word scores, or an alignment, which may be hard, soft or empty.
func isMarianExtra(field, next string) bool {
	first, _ := words.Cut(field)
	return first == wordScores+"=" || isLink(first) || strings.Contains(next, "=") && !strings.ContainsAny(field, "=:")
}

const (
	maxNumber = 1e100 // keeps sums and products of scores finite
	maxDigits = 100   // a number with fewer is below maxNumber
)

var infinity = regexp.MustCompile(`(?i)-inf(inity)?\b`)

// parseScore reads a finite number, or minus infinity.
func parseScore(s string) (float64, error) {
	v, err := strconv.ParseFloat(s, 64)
	if err != nil || !math.IsInf(v, -1) && !isNumber(s) {
		return 0, fmt.Errorf("want a finite number such as -4.2, not %q", fileio.Clip(s))
	}
	return v, nil
}

func isScore(s string) bool {
	_, err := parseScore(s)
	return err == nil
}

// isNumber reports whether s is a decimal number, at a fraction of the cost of
// converting it.
func isNumber(s string) bool {
	if s == "" || !isDigit(s[0]) && s[0] != '-' && s[0] != '+' && s[0] != '.' {
		return false
	}
	if plainNumber(s) == len(s) {
		return true
	}
	v, err := strconv.ParseFloat(s, 64)
	return err == nil && math.Abs(v) <= maxNumber && !strings.ContainsAny(s, "xX_")
}

// plainNumber returns the length of a number such as -4.2 at the front of s, or
// 0. It leaves exponents and very long numbers to strconv.
func plainNumber(s string) int {
	start := 0
	if s != "" && s[0] == '-' {
		start = 1
	}
	end := skipDigits(s, start)
	if end == start || end >= maxDigits {
		return 0
	}
	if end < len(s) && s[end] == '.' {
		end = skipDigits(s, end+1)
	}
	return end
}

func skipDigits(s string, at int) int {
	for at < len(s) && isDigit(s[at]) {
		at++
	}
	return at
}

// skipNumbers returns s without the plain numbers at its front, and whether there were any.
func skipNumbers(s string) (rest string, found bool) {
	for len(s) > 1 && s[0] == ' ' {
		end := 1 + plainNumber(s[1:])
		if end == 1 || end < len(s) && s[end] != ' ' {
			break
		}
		s, found = s[end:], true
	}
	return s, found
}

// String returns the hypothesis's line as it was read. Dialects that have no
// ||| are given in Moses' form.
func (h *Hypothesis) String() string { return h.raw }

// WithText returns a hypothesis with another text and this one's id, features
// and total. It has no alignment.
func (h *Hypothesis) WithText(text string) Hypothesis {
	_, afterID := nextField(h.raw, 0)
	head := h.raw[:afterID] + " "
	escaped := escapeSeparator(text)
	shift := int32(len(head)+len(escaped)+len(" ||| ")) - h.features.start
	return Hypothesis{
		Text: text, Total: h.Total, Line: h.Line, style: h.style, place: h.place,
		raw:      head + escaped + " ||| " + h.raw[h.features.start:max(h.features.end, h.total.end)],
		text:     field{int32(len(head)), int32(len(head) + len(escaped))},
		features: field{h.features.start + shift, h.features.end + shift},
		total:    field{h.total.start + shift, h.total.end + shift},
	}
}

// WithTotal returns the hypothesis with another total.
func (h *Hypothesis) WithTotal(total float64) Hypothesis {
	out := h.replace(h.total, strconv.FormatFloat(math.Round(total*1e6)/1e6+0, 'f', -1, 64))
	out.Total = total
	return out
}

// replace returns the hypothesis with s in the place of f.
func (h *Hypothesis) replace(f field, s string) Hypothesis {
	out := *h
	out.raw = h.raw[:f.start] + s + h.raw[f.end:]
	grown := int32(len(out.raw) - len(h.raw))
	for _, other := range []*field{&out.text, &out.features, &out.total} {
		if other.start > f.start {
			other.start += grown
		}
		if other.end >= f.end {
			other.end += grown
		}
	}
	return out
}

func escapeSeparator(text string) string {
	return strings.ReplaceAll(text, separator, "&#124;&#124;&#124;")
}
