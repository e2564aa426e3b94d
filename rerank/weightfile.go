package rerank

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/internal/moses"
)

// The header stands in comments above [weight], so other tools pass over it.
const (
	weightsHeader  = "# tenserank weights "
	weightsVersion = "1"
	scaleHeader    = "# scale "
)

// ReadWeights reads the [weight] section of a file such as moses.ini, the same
// lines with no section, or what mert or kbmira wrote for an export: a row of
// numbers, or lines "F0 0.1". Like Moses, it applies [weight-overwrite] and opens
// the file of sparse weights that [weight-file] names. The name is for messages.
func ReadWeights(src io.Reader, name string) (*Weights, error) {
	p := weightParser{Weights: Weights{file: name}, seen: map[string]bool{}}
	if err := moses.ScanINI(src, name, p.line); err != nil {
		return nil, err
	}
	if err := p.applySections(); err != nil {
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
	seen map[string]bool

	// What other sections of a moses.ini say about the weights.
	overwrites []moses.Weight
	sparseFile string
	tuneable   moses.Tuneable
}

func (p *weightParser) line(line moses.Line) error {
	text := line.Value
	if text == "" {
		return p.header(strings.TrimSpace(line.Raw))
	}
	switch line.Section {
	case "", "weight":
		return p.weights(text)
	case "weight-overwrite":
		p.overwrites = append(p.overwrites, moses.SplitWeights(text)...)
	case "weight-file":
		p.sparseFile = text
	case "feature":
		p.tuneable.Add(text)
	}
	return nil
}

// weights takes a line of the [weight] section, or of a tuner's output.
func (p *weightParser) weights(text string) error {
	if strings.HasSuffix(text, "UNTUNEABLE") {
		return nil
	}
	if fields := strings.Fields(text); p.columns != nil && moses.IsSparse(fields[0]) { // kbmira's names have no "=" added
		return p.weight(moses.Weight{Name: fields[0], Values: fields[1:]}, true)
	}
	if rest, ok := strings.CutPrefix(text, "Best point:"); ok { // mert's standard error
		text, _, _ = strings.Cut(rest, "=>")
	}
	for _, w := range moses.SplitWeights(text) {
		if err := p.weight(w, strings.Contains(text, "=")); err != nil {
			return err
		}
	}
	return nil
}

// header takes the version and the scale from a comment.
func (p *weightParser) header(comment string) error {
	if version, ok := strings.CutPrefix(comment, weightsHeader); ok && version != weightsVersion {
		return fmt.Errorf("the weights have format %s, and this release reads format %s; upgrade tenserank",
			fileio.Clip(version), weightsVersion)
	}
	if comment == scaleHeader+string(features.Log) || comment == scaleHeader+string(features.Prob) {
		p.Scale = features.Scale(comment[len(scaleHeader):])
	}
	return nil
}

// weight takes a named weight or, with no equals sign, a row of mert's or a line of kbmira's.
func (p *weightParser) weight(w moses.Weight, labelled bool) error {
	values, err := moses.ParseWeights(w.Values)
	if err != nil {
		return err
	}
	if first, err := moses.ParseWeights([]string{w.Name}); err == nil {
		if p.columns != nil {
			return fmt.Errorf("a second row of numbers; want one, as in mert's weights.txt")
		}
		p.columns = append(first, values...)
		return nil
	}
	if len(values) == 0 || w.Name == "" {
		return fmt.Errorf(`want a name and its weights, such as "Fm= 0.1", not %q`, fileio.Clip(w.Name))
	}
	if column, err := strconv.Atoi(w.Name[1:]); !labelled && w.Name[0] == 'F' && err == nil && len(values) == 1 {
		return p.column(column, values[0])
	}
	if !labelled { // an old label, as in "lm: 0.5"
		w.Name = strings.TrimSuffix(w.Name, ":")
	}
	return p.add(w.Name, values)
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
		p.Set(f, values[0])
	}
	p.seen[name] = true
	return nil
}

// applySections changes the weights as the other sections of a moses.ini ask.
func (p *weightParser) applySections() error {
	for _, w := range p.overwrites {
		if err := p.overwrite(w); err != nil {
			return fileio.Errorf(p.file, 0, "[weight-overwrite]: %w", err)
		}
	}
	for i, w := range p.Decoder {
		if shown := p.tuneable.Shown[w.Name]; len(shown) == len(w.Values) {
			p.Decoder[i].Values = nil
			for k, value := range w.Values {
				if shown[k] {
					p.Decoder[i].Values = append(p.Decoder[i].Values, value)
				}
			}
		}
	}
	if p.sparseFile == "" || p.Decoder == nil {
		return nil
	}
	for _, name := range []string{p.sparseFile, filepath.Join(filepath.Dir(p.file), filepath.Base(p.sparseFile))} {
		if _, err := os.Stat(name); err == nil {
			return fileio.Use(name, p.readSparse)
		}
	}
	return fileio.Errorf(p.file, 0,
		"[weight-file] names %s, which is not there; put it beside this file, or correct the path", p.sparseFile)
}

// overwrite replaces a feature's weights. A value of x keeps the earlier one.
func (p *weightParser) overwrite(w moses.Weight) error {
	at := slices.IndexFunc(p.Decoder, func(d Weight) bool { return d.Name == w.Name })
	if p.seen[w.Name] && slices.Equal(w.Values, []string{"x"}) {
		return nil
	}
	if at >= 0 {
		for i, old := range p.Decoder[at].Values[:min(len(w.Values), len(p.Decoder[at].Values))] {
			if w.Values[i] == "x" {
				w.Values[i] = strconv.FormatFloat(old, 'g', -1, 64)
			}
		}
		p.Decoder = slices.Delete(p.Decoder, at, at+1)
	}
	delete(p.seen, w.Name)
	return p.weight(w, true)
}

// readSparse adds the lines "name weight" of a [weight-file], where the ini has no weight itself.
func (p *weightParser) readSparse(src io.Reader, name string) error {
	return moses.ScanINI(src, name, func(line moses.Line) error {
		fields := strings.Fields(line.Value)
		if len(fields) == 0 || p.seen[fields[0]] {
			return nil
		}
		return p.weight(moses.Weight{Name: fields[0], Values: fields[1:]}, true)
	})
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
		line(f.String(), w.Of(f))
	}
	return out.Flush()
}
