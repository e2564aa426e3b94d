package ngram

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
)

const (
	magic       = "tenserank-model"
	version     = "1"
	maxFileSize = 8 << 20 // several times that of a full model of MaxOrder
)

// field is a line of the file's header: a name and what value points to.
type field struct {
	name  string
	value any
}

func (f field) String() string {
	if text, ok := f.value.(*string); ok {
		return fmt.Sprintf("%s %+q", f.name, *text)
	}
	return fmt.Sprint(f.name, " ", reflect.ValueOf(f.value).Elem())
}

func (f field) parse(line string) bool {
	format := f.name + " %v"
	if _, ok := f.value.(*string); ok {
		format = f.name + " %q"
	}
	_, err := fmt.Sscanf(line, format, f.value)
	return err == nil && f.String() == line
}

func (s *Settings) fields() []field {
	return []field{{"order", &s.Order}, {"smoothing", &s.Smoothing}, {"add-k", &s.K}, {"skip-quotes", &s.SkipQuotes},
		{"min-bytes", &s.MinBytes}, {"max-unk", &s.MaxUnknown}}
}

func (t *Tally) fields() []field {
	return []field{{"documents", &t.Documents}, {"sentences", &t.Sentences},
		{"left-out-short", &t.Short}, {"left-out-unk", &t.Tenseless}, {"left-out-malformed", &t.Malformed}}
}

func (s *Shard) fields() []field {
	return []field{{"shard", &s.Index}, {"shards", &s.Count}, {"corpus", &s.Corpus}, {"input", &s.Input}, {"digest", &s.Digest}}
}

func (m *Model) header(shard bool) []field {
	fields := append(m.settings.fields(), m.tally.fields()...)
	if shard {
		return append(m.shard.fields(), fields...)
	}
	return fields
}

func checksum(text []byte) string { return fmt.Sprintf("sha256 %x", sha256.Sum256(text)) }

func (m *Model) encode() []byte {
	text := fmt.Appendln(nil, magic, version)
	for _, f := range m.header(m.shard.Count > 0) {
		text = fmt.Appendln(text, f)
	}
	for kind, counts := range m.counts {
		text = fmt.Appendf(text, "\n[%s]\n", kindNames[kind])
		for _, g := range slices.SortedFunc(maps.Keys(counts), compareGrams) {
			text = fmt.Appendf(text, "%s\t%d\n", g, counts[g])
		}
	}
	text = append(text, '\n')
	return fmt.Appendln(text, checksum(text))
}

// Write writes the model's settings and counts as text, with a checksum. Equal
// models give equal bytes.
func (m *Model) Write(dst io.Writer) error {
	_, err := dst.Write(m.encode())
	return err
}

// Read reads what Model.Write wrote. It refuses a file that was cut or edited,
// and a shard. The name is for messages.
func Read(src io.Reader, name string) (*Model, error) {
	m, err := ReadShard(src, name)
	if err == nil && m.shard.Count > 0 {
		return nil, fileio.Errorf(name, 0, "this is only shard %d/%d of a model; add up all %[2]d with: train merge",
			m.shard.Index, m.shard.Count)
	}
	return m, err
}

// ReadShard is Read for Merge: it also accepts a shard.
//
// Deprecated: It serves the train command alone. Use tenserank.Train, or train --shard and train merge.
func ReadShard(src io.Reader, name string) (*Model, error) {
	r, err := fileio.NewReader(src, name)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	lines, err := verifiedLines(r)
	if err != nil {
		return nil, err
	}
	m := newModel(Settings{})
	m.name = name
	if line, err := m.decode(lines); err != nil {
		return nil, fileio.Errorf(name, line+1, "%w", err)
	}
	return m, nil
}

// verifiedLines returns the lines before the checksum, if the version and the
// checksum are right. Line ends and blank lines around the text do not matter.
func verifiedLines(r *fileio.Reader) ([]string, error) {
	var text []byte
	for r.Scan() {
		line := bytes.TrimSpace(r.Bytes())
		if text == nil && len(line) == 0 {
			continue
		}
		if text == nil {
			if err := checkVersion(string(line)); err != nil {
				return nil, r.Errorf("%w", err)
			}
		}
		text = append(append(text, line...), '\n')
		if len(text) > maxFileSize {
			return nil, r.Errorf("the model is larger than any that train writes; copy or train it again")
		}
	}
	if err := r.Err(); err != nil {
		return nil, err
	}
	if text == nil {
		return nil, fileio.Errorf(r.Name(), 0, "the file is empty; want a model that train wrote")
	}
	text = bytes.TrimSpace(text)
	end := bytes.LastIndexByte(text, '\n') + 1
	switch want, last := checksum(text[:end]), string(text[end:]); {
	case last == want:
		return strings.Split(string(text[:end]), "\n"), nil
	case !bytes.Contains(text, []byte("\nsha256 ")) || strings.HasPrefix(want, last):
		return nil, fileio.Errorf(r.Name(), 0, "the model is cut short: its checksum is missing; copy or train it again")
	}
	return nil, fileio.Errorf(r.Name(), 0, "the model was edited or damaged: its checksum does not fit; copy or train it again")
}

func checkVersion(line string) error {
	switch name, number, _ := strings.Cut(line, " "); {
	case line == `\data\`:
		return fmt.Errorf("this is an ARPA file, not a model that train wrote; score takes it with --intra or --inter")
	case name != magic:
		return fmt.Errorf("found %q; want a model that train wrote, which begins with %q", fileio.Clip(line), magic)
	case number != version:
		return fmt.Errorf("the model has version %q, and this program reads version %s; "+
			"update the program or train the model again", fileio.Clip(number), version)
	}
	return nil
}

// decode returns the index of the line at fault with its error. The lines end
// in an empty one.
func (m *Model) decode(lines []string) (i int, err error) {
	isShard := strings.HasPrefix(lines[1], "shard ")
	for _, f := range m.header(isShard) {
		i++
		if !f.parse(lines[i]) {
			return i, fmt.Errorf("found %q; want %s and its value", fileio.Clip(lines[i]), f.name)
		}
	}
	m.settings, err = m.settings.normal()
	if err != nil {
		return 0, err
	}
	if isShard && (m.shard.Index < 1 || m.shard.Index > m.shard.Count) {
		return 1, fmt.Errorf("there is no shard %d/%d", m.shard.Index, m.shard.Count)
	}
	kind := -1
	for i++; i < len(lines); i++ {
		switch {
		case lines[i] == "":
		case kind+1 < kinds && lines[i] == "["+kindNames[kind+1]+"]":
			kind++
		case kind < 0 || !m.decodeCount(kind, lines[i]):
			return i, fmt.Errorf("found %q; want the next section, or a new %d-gram of this one, a tab and its count",
				fileio.Clip(lines[i]), m.settings.Order)
		}
	}
	if kind+1 < kinds {
		return i - 1, fmt.Errorf("want the section [%s]", kindNames[kind+1])
	}
	return 0, nil
}

func (m *Model) decodeCount(kind int, line string) bool {
	words, number, _ := strings.Cut(line, "\t")
	g, _ := parseGram(strings.Fields(words))
	n, err := strconv.ParseUint(number, 10, 53)
	if err != nil || n == 0 || g == "" || len(g) > m.settings.Order || m.counts[kind][g] > 0 {
		return false
	}
	for i, w := range []Word(g) {
		first, last := i == 0, i == len(g)-1
		if w == other || w.marked() && kind != intraMain || w == End && !last || w == Begin && (!first || last) {
			return false
		}
	}
	m.counts[kind][g] = n
	return len(g) == m.settings.Order || Word(g[0]) == Begin
}
