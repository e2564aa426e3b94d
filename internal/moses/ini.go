// Package moses reads the configuration of the Moses decoder: its moses.ini and
// its command line.
package moses

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
)

// Line is a line of a moses.ini.
type Line struct {
	Raw     string
	Section string // in lower case and without brackets; "" above the first section
	Value   string // without comment and outer spaces; "" for a section's header
}

// ScanINI calls each for every line of a moses.ini, and adds the name and the
// line's number to an error.
func ScanINI(src io.Reader, name string, each func(Line) error) error {
	lines, err := fileio.NewReader(src, name)
	if err != nil {
		return err
	}
	defer lines.Close()
	var line Line
	for lines.Scan() {
		line.Raw = lines.Text()
		value, _, _ := strings.Cut(line.Raw, "#")
		line.Value = strings.TrimSpace(value)
		if strings.HasPrefix(line.Value, "[") {
			section, _, _ := strings.Cut(line.Value[1:], "]")
			line.Section, line.Value = strings.ToLower(strings.TrimSpace(section)), ""
		}
		if err := each(line); err != nil {
			return lines.Errorf("%w", err)
		}
	}
	return lines.Err()
}

// Weight is a feature's name and its weights, as written.
type Weight struct {
	Name   string
	Values []string
}

func (w Weight) String() string { return w.Name + "= " + strings.Join(w.Values, " ") }

// SplitWeights reads a text such as "LM0= 0.5 TM0= 0.1 0.2". The spaces round an
// equals sign are optional, and so is the first sign itself.
func SplitWeights(text string) []Weight {
	var weights []Weight
	for i, word := range strings.Fields(text) {
		sign := strings.LastIndexByte(word, '=')
		switch {
		case i == 0 && sign < 0:
			weights = append(weights, Weight{Name: word})
			continue
		case i == 0 || sign > 0:
			weights = append(weights, Weight{Name: word[:sign]})
		}
		if value := word[sign+1:]; value != "" {
			last := &weights[len(weights)-1]
			last.Values = append(last.Values, value)
		}
	}
	return weights
}

// maxWeight keeps weighted sums finite.
const maxWeight = 1e100

// ParseWeights converts weights to numbers.
func ParseWeights(words []string) ([]float64, error) {
	values := make([]float64, len(words))
	for i, word := range words {
		v, err := strconv.ParseFloat(word, 64)
		if err != nil || !(math.Abs(v) <= maxWeight) {
			return nil, fmt.Errorf("want a finite number such as 0.25, not %q", fileio.Clip(word))
		}
		values[i] = v
	}
	return values, nil
}

// AppendValue appends a number as Moses writes it, to 6 significant digits, but
// without the "+" of an exponent, which mert-moses.pl refuses.
func AppendValue(dst []byte, v float64) []byte {
	if v == 0 {
		return append(dst, '0')
	}
	return append(dst, strings.Replace(strconv.FormatFloat(v, 'g', 6, 64), "+", "", 1)...)
}
