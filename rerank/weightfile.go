package rerank

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"tenserank/features"
	"tenserank/internal/fileio"
)

// The header stands in comments above [weight], so other tools pass over it.
const (
	weightsHeader  = "# tenserank weights "
	weightsVersion = "1"
	scaleHeader    = "# scale "
)

// ReadWeights reads the [weight] section of a file such as moses.ini, the same
// lines with no section, or what mert or kbmira wrote for an export: a row of
// numbers, or lines "F0 0.1". The name is for messages.
func ReadWeights(src io.Reader, name string) (*Weights, error) {
	lines, err := fileio.NewReader(src, name)
	if err != nil {
		return nil, err
	}
	defer lines.Close()
	p := weightParser{Weights: Weights{file: name}, seen: map[string]bool{}}
	for lines.Scan() {
		if err := p.line(strings.TrimSpace(lines.Text())); err != nil {
			return nil, lines.Errorf("%w", err)
		}
	}
	if err := lines.Err(); err != nil {
		return nil, err
	}
	if p.Features == 0 && p.Decoder == nil && p.columns == nil {
		return nil, fileio.Errorf(name, 0, "no weights; want a [weight] section with lines such as: Fm= 0.1")
	}
	if p.Features != 0 && p.columns != nil {
		return nil, fileio.Errorf(name, 0, "want weights by name or by column, not both")
	}
	return &p.Weights, nil
}

type weightParser struct {
	Weights
	section string
	seen    map[string]bool
}

func (p *weightParser) line(line string) error {
	if version, ok := strings.CutPrefix(line, weightsHeader); ok && version != weightsVersion {
		return fmt.Errorf("the weights have format %s, and this release reads format %s; upgrade tenserank", fileio.Clip(version), weightsVersion)
	}
	if scale := features.Scale(strings.TrimPrefix(line, scaleHeader)); strings.HasPrefix(line, scaleHeader) && (scale == features.Log || scale == features.Prob) {
		p.Scale = scale
	}
	line, _, _ = strings.Cut(line, "#")
	if rest, ok := strings.CutPrefix(line, "Best point:"); ok { // mert's standard error
		line, _, _ = strings.Cut(rest, "=>")
	}
	words := strings.Fields(line)
	switch {
	case len(words) == 0:
		return nil
	case words[0][0] == '[':
		p.section = strings.ToLower(strings.Join(words, ""))
		return nil
	case p.section != "" && p.section != "[weight]", words[len(words)-1] == "UNTUNEABLE":
		return nil
	}
	if _, err := strconv.ParseFloat(words[0], 64); err == nil {
		if p.columns != nil {
			return fmt.Errorf("a second row of numbers; want one, as in mert's weights.txt")
		}
		p.columns, err = parseValues(words)
		return err
	}
	name, rest, labelled := strings.Cut(line, "=")
	if !labelled {
		name, rest = words[0], strings.Join(words[1:], " ")
	}
	values, err := parseValues(strings.Fields(rest))
	if err != nil {
		return err
	}
	name = strings.TrimSpace(name)
	if len(values) == 0 || name == "" || strings.ContainsAny(name, " \t") {
		return fmt.Errorf("want a name and its weights, such as \"Fm= 0.1\", not %q", fileio.Clip(line))
	}
	if column, err := strconv.Atoi(name[1:]); !labelled && name[0] == 'F' && err == nil && len(values) == 1 {
		return p.column(column, values[0])
	}
	return p.add(strings.TrimSuffix(name, ":"), values)
}

// column takes a line of kbmira's output. On standard output it prints a whole
// set at each improvement, and the last one counts.
func (p *weightParser) column(number int, value float64) error {
	if number == 0 && p.columns != nil {
		p.columns, p.Decoder, p.seen = nil, nil, map[string]bool{}
	}
	if number != len(p.columns) {
		return fmt.Errorf("want F%d here, not F%d", len(p.columns), number)
	}
	p.columns = append(p.columns, value)
	return nil
}

func (p *weightParser) add(name string, values []float64) error {
	f, ours := features.Lookup(name)
	switch {
	case !ours && p.seen[name] && p.Decoder[len(p.Decoder)-1].Name == name: // a line a value, as in dense.init
		last := &p.Decoder[len(p.Decoder)-1]
		last.Values = append(last.Values, values...)
	case p.seen[name]:
		return fmt.Errorf("%s has a weight already; remove one of the two", fileio.Clip(name))
	case !ours:
		p.Decoder = append(p.Decoder, Weight{name, values})
	case len(values) != 1:
		return fmt.Errorf("%s has 1 value and %d weights; give it one", name, len(values))
	default:
		p.Features, p.Tense[f] = p.Features|features.SetOf(f), values[0]
	}
	p.seen[name] = true
	return nil
}

func parseValues(words []string) ([]float64, error) {
	values := make([]float64, len(words))
	for i, word := range words {
		v, err := strconv.ParseFloat(word, 64)
		if err != nil || !(math.Abs(v) <= 1e100) {
			return nil, fmt.Errorf("want a finite number such as 0.25, not %q", fileio.Clip(word))
		}
		values[i] = v
	}
	return values, nil
}

// Write writes the weights as a [weight] section, exactly enough to give the
// same choices when read back. The notes become comments above it.
func (w *Weights) Write(dst io.Writer, notes ...string) error {
	if w.Relative || w.columns != nil {
		return fmt.Errorf("only named, absolute weights can be written")
	}
	out := bufio.NewWriter(dst)
	out.WriteString(weightsHeader + weightsVersion + "\n")
	if w.Scale != "" {
		out.WriteString(scaleHeader + string(w.Scale) + "\n")
	}
	for _, note := range notes {
		out.WriteString("# " + strings.ReplaceAll(note, "\n", " ") + "\n")
	}
	out.WriteString("[weight]\n")
	line := func(name string, values ...float64) {
		out.WriteString(name + "=")
		for _, v := range values {
			out.WriteString(" " + strconv.FormatFloat(v+0, 'f', -1, 64))
		}
		out.WriteByte('\n')
	}
	for _, d := range w.Decoder {
		line(d.Name, d.Values...)
	}
	for f := range w.Features.All() {
		line(f.String(), w.Tense[f])
	}
	return out.Flush()
}
