package nbest

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/moses"
	"tenserank/internal/words"
)

// Unlabelled is the name of feature values that have no label in the list, and
// of the score in dialects that have no features.
const Unlabelled = "Decoder0"

// Feature is one value of a feature. A feature with several values gives several
// in a row, with the same name.
type Feature struct {
	Name  string
	Value float64
	// Sparse says that a line may lack the feature, which then counts as 0:
	// Moses' names with an underscore, and all of cdec's and Joshua's.
	Sparse bool
}

// style is how a line writes its features.
type style uint8

const (
	spaced     style = iota // LM0= -2, or no labels
	colon                   // lm: -2
	glued                   // LM=-2
	scoresOnly              // Nematus: numbers that are also the total
)

// item is a label, a value, or both in one word.
type item struct {
	label, value string
	style        style
}

func splitItem(word string) item {
	switch last := len(word) - 1; word[last] {
	case '=':
		return item{label: word[:last]}
	case ':':
		return item{label: word[:last], style: colon}
	}
	if i := strings.LastIndexByte(word, '='); i > 0 {
		return item{word[:i], word[i+1:], glued}
	}
	return item{value: word}
}

// checkFeatures verifies a feature field and returns the style of its first label.
func checkFeatures(s string) (first style, err error) {
	label, waiting := "", false
	for word, rest := words.Cut(s); word != ""; word, rest = words.Cut(rest) {
		if isNumber(word) {
			waiting = false
			continue
		}
		it := splitItem(word)
		if waiting && it.label != "" {
			break
		}
		if it.label == "" || it.value != "" && !isNumber(it.value) {
			return 0, fmt.Errorf("want a label such as LM0= or a finite number among the features, not %q", fileio.Clip(word))
		}
		if label == "" {
			first = it.style
		}
		var followed bool
		rest, followed = skipNumbers(rest) // which is where the reader spends its time
		label, waiting = it.label, it.value == "" && !followed
	}
	if waiting {
		return 0, fmt.Errorf("want a number after the label %s", fileio.Clip(label))
	}
	return first, nil
}

// Features appends the decoder's features to dst.
func (h *Hypothesis) Features(dst []Feature) []Feature {
	name, sparse := Unlabelled, false
	for word, rest := words.Cut(h.get(h.features)); word != ""; word, rest = words.Cut(rest) {
		it := splitItem(word)
		if it.label != "" {
			name, sparse = it.label, it.style == glued || strings.Contains(it.label, "_")
		}
		if it.value == "" || name == wordScores {
			continue
		}
		v, _ := strconv.ParseFloat(it.value, 64) // checkFeatures has seen it
		if math.IsInf(v, 0) {                    // in a list whose totals are all infinite, and count as 0
			v = 0
		}
		dst = append(dst, Feature{name, v, sparse})
		if sparse { // it owns one value, and unlabelled ones may follow
			name, sparse = Unlabelled, false
		}
	}
	return dst
}

// statisticalName matches the features that every statistical decoder has one
// of: a language model, a translation model, distortion or a word penalty.
var statisticalName = regexp.MustCompile(
	`(?i)^((lm|tm|wp|d|w)([0-9_-].*)?|.*(languagemodel|translationmodel|phrase|distortion|wordpenalty|glue).*)$`)

// minUnlabelled is the fewest features that Moses prints without labels.
const minUnlabelled = 3

// isStatistical reports whether a line has the features of Moses, cdec or Joshua.
func isStatistical(line string) bool {
	h, err := parseLine(strings.ReplaceAll(line, noBreakSpace, " "), false)
	if err != nil {
		return false
	}
	unlabelled := 0
	for _, f := range h.Features(nil) {
		switch {
		case f.Name == "F0": // Marian's, even if a rescorer has added a language model
			return false
		case statisticalName.MatchString(f.Name):
			return true
		case f.Name == Unlabelled:
			unlabelled++
		}
	}
	return unlabelled >= minUnlabelled
}

// Glued reports whether names and values are written as one word, as by cdec and
// Joshua. There an underscore does not set rare features apart from the rest.
func (h *Hypothesis) Glued() bool { return h.style == glued }

// WithFeatures returns the hypothesis with the features at the end of its feature
// field, written in the line's own style to 6 significant digits. Earlier
// features of the same names are dropped; every other byte stays.
func (h *Hypothesis) WithFeatures(add []Feature) Hypothesis {
	var tail []byte
	for _, f := range add {
		tail = append(tail, ' ')
		if h.style != scoresOnly {
			tail = append(append(tail, f.Name...), [...]string{spaced: "= ", colon: ": ", glued: "="}[h.style]...)
		}
		tail = moses.AppendValue(tail, f.Value)
	}
	kept := h.get(h.features)
	if h.style == scoresOnly { // no names: ours are known by their values
		kept = strings.TrimSuffix(kept, string(tail))
	}
	if slices.ContainsFunc(add, func(f Feature) bool { return strings.Contains(kept, f.Name) }) {
		kept = without(kept, add)
	}
	s := strings.TrimLeft(kept+string(tail), " ")
	if h.features.start == h.features.end && s != "" {
		s += " "
	}
	out := h.replace(h.features, s)
	if h.style == scoresOnly {
		out.total = h.total // still the first of them
	}
	return out
}

func without(s string, drop []Feature) string {
	var kept strings.Builder
	dropping := false
	for word, rest := words.Cut(s); word != ""; word, rest = words.Cut(rest) {
		if label := splitItem(word).label; label != "" {
			dropping = slices.ContainsFunc(drop, func(f Feature) bool { return f.Name == label })
		}
		if !dropping {
			kept.WriteString(s[:len(s)-len(rest)])
		}
		s = rest
	}
	return kept.String()
}

// AppendValue appends a feature's value as Moses writes it.
//
// Deprecated: use [Hypothesis.WithFeatures].
func AppendValue(dst []byte, v float64) []byte { return moses.AppendValue(dst, v) }
