// Package moses reads the configuration of the Moses decoder: its moses.ini and
// its command line.
package moses

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/words"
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
		line.Value = withoutComment(line.Raw)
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

// withoutComment cuts a line at "#", unless that is part of the name of a sparse
// feature, such as TWI_#.
func withoutComment(line string) string {
	line = strings.TrimSpace(line)
	start := 0
	if name, rest := words.Cut(line); rest != "" && IsSparse(strings.Split(name, "#")[0]) {
		start = len(name)
	}
	if at := strings.IndexByte(line[start:], '#'); at >= 0 {
		line = line[:start+at]
	}
	return strings.TrimSpace(line)
}

// IsSparse reports whether a name is that of a sparse feature. After its
// underscore it may have any characters, since it is made of the text's words.
func IsSparse(name string) bool { return strings.Contains(name, "_") }

// Tuneable follows the lines of a [feature] section. It has, for each feature
// with tuneable-components, which of its values an n-best list shows.
type Tuneable struct {
	Shown   map[string][]bool
	unnamed map[string]int // how many features of each type have had no name
}

// Add takes a line such as "PhraseDictionaryMemory name=TM0 tuneable-components=1,1,0".
func (t *Tuneable) Add(line string) {
	if t.Shown == nil {
		t.Shown, t.unnamed = map[string][]bool{}, map[string]int{}
	}
	kind, rest := words.Cut(line)
	settings := map[string]string{}
	for _, setting := range strings.Fields(rest) {
		key, value, _ := strings.Cut(setting, "=")
		settings[key] = value
	}
	name := settings["name"]
	if name == "" {
		name = kind + strconv.Itoa(t.unnamed[kind])
		t.unnamed[kind]++
	}
	flags := strings.ReplaceAll(strings.ToLower(settings["tuneable-components"]), ",", " ")
	for flag := range strings.FieldsSeq(flags) {
		t.Shown[name] = append(t.Shown[name], slices.Contains([]string{"1", "true", "yes", "y"}, flag))
	}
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
func ParseWeights(written []string) ([]float64, error) {
	values := make([]float64, len(written))
	for i, word := range written {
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
