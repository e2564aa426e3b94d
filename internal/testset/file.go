package testset

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
)

// File is one side of a test set.
type File struct {
	Name     string     // as messages give it
	Texts    [][]string // by version, then by sentence; plain lines are one version
	versions []string   // the name of each reference or system, where the file gives it
	places   []place    // of each sentence; nil for plain lines
}

// key matches a sentence across versions and files.
type key struct {
	doc, id string
	repeat  int // of the same ids within a version
}

type place struct {
	key
	origLang  string
	docNumber int
}

// Read reads one side of an .sgm or .xml test set, or a file of plain lines.
func Read(name string, side Side) (*File, error) {
	src, err := fileio.Open(name)
	if err != nil {
		return nil, err
	}
	defer src.Close()
	return read(src, side)
}

func read(src *fileio.Reader, side Side) (*File, error) {
	if !IsMarkup(src.Peek(8 << 10)) {
		lines, err := src.Lines()
		if err == nil && len(lines) == 0 {
			err = fileio.Errorf(src.Name(), 0, "the file is empty")
		}
		return &File{Name: src.Name(), Texts: [][]string{lines}}, err
	}
	var sides [Hyp + 1][]Segment
	for scanner := NewScanner(src); ; {
		seg, err := scanner.Next()
		if err == io.EOF {
			break
		} else if err != nil {
			return nil, err
		}
		if !seg.TestSuite {
			sides[seg.Side] = append(sides[seg.Side], seg)
		}
	}
	// A reference can be scored as an output, and the reverse, but a source is
	// never taken for a translation.
	stands := map[Side][]Side{Any: {Src, Ref, Hyp}, Src: {Src, Ref}, Ref: {Ref, Hyp}, Hyp: {Hyp, Ref}}
	for _, have := range append(stands[side], Any) {
		if len(sides[have]) == 0 {
			continue
		}
		f, err := collect(src.Name(), sides[have])
		if err == nil && have == Src && len(sides[Ref]) > 0 { // as sacreBLEU, leave out what has no reference
			translated, _ := collect(f.Name, sides[Ref]) // only outputs can fail
			err = f.follow(translated, translated.places)
		}
		return f, err
	}
	if len(sides[Src]) > 0 {
		return nil, fileio.Errorf(src.Name(), 0, "the test set holds only the source; give the file with the translations")
	}
	return nil, fileio.Errorf(src.Name(), 0, "the test set has no <seg> to read")
}

// collect sorts segments into versions. Where a sentence has fewer references
// than others, its first stands in for the rest, which leaves BLEU as it is.
func collect(name string, segs []Segment) (*File, error) {
	var (
		f         = &File{Name: name}
		versions  = map[string]int{}
		sentences = map[key]int{}
		repeats   = map[[3]string]int{}
		groups    [][]Segment // by sentence
	)
	for _, seg := range segs {
		if _, seen := versions[seg.Version]; !seen {
			versions[seg.Version], f.versions = len(f.versions), append(f.versions, seg.Version)
		}
		ids := [3]string{seg.Version, seg.Doc, seg.ID}
		k := key{seg.Doc, seg.ID, repeats[ids]}
		repeats[ids]++
		if _, seen := sentences[k]; !seen {
			sentences[k], groups = len(groups), append(groups, nil)
			f.places = append(f.places, place{k, seg.OrigLang, seg.DocNumber})
		}
		groups[sentences[k]] = append(groups[sentences[k]], seg)
	}
	most := len(slices.MaxFunc(groups, func(a, b []Segment) int { return len(a) - len(b) }))
	f.Texts = make([][]string, most)
	for _, group := range groups {
		if first := group[0]; first.Side == Hyp && len(group) < len(f.versions) {
			return nil, fileio.Errorf(name, first.Line, "only %d of the %d systems have this segment; give each system a file", len(group), len(f.versions))
		}
		slices.SortFunc(group, func(a, b Segment) int { return versions[a.Version] - versions[b.Version] })
		for v := range f.Texts {
			text := group[0].Text
			if v < len(group) {
				text = group[v].Text
			}
			f.Texts[v] = append(f.Texts[v], text)
		}
	}
	if most < len(f.versions) { // the translators shared the work
		f.versions = nil
	}
	return f, nil
}

// Len returns the number of sentences.
func (f *File) Len() int { return len(f.Texts[0]) }

// Marked reports whether the file is an .sgm or .xml test set.
func (f *File) Marked() bool { return f.places != nil }

// Names returns a name for each version, for a table.
func (f *File) Names() []string {
	if len(f.Texts) == 1 {
		return []string{f.Name}
	}
	names := make([]string, len(f.Texts))
	for v := range names {
		if names[v] = f.Name + ":" + strconv.Itoa(v+1); f.versions != nil {
			names[v] = f.Name + ":" + f.versions[v]
		}
	}
	return names
}

// ReadDocs reads a file for its DocIDs: markup, or an id a line.
func ReadDocs(name string) (*File, error) {
	f, err := Read(name, Any)
	if err != nil || f.Marked() {
		return f, err
	}
	ids := f.Texts[0]
	for i, line := range ids {
		ids[i] = strings.TrimSpace(line)
	}
	for len(ids) > 1 && ids[len(ids)-1] == "" {
		ids = ids[:len(ids)-1]
	}
	if i := slices.Index(ids, ""); i >= 0 {
		return nil, fileio.Errorf(f.Name, i+1, "the line is blank; want a document id for each sentence")
	}
	if len(ids) > 1 && strings.ContainsAny(ids[0], " \t") && len(slices.Compact(slices.Clone(ids))) == len(ids) {
		return nil, fileio.Errorf(f.Name, 1, "%q has several fields, and no line equals the next; want only a document id a line (try cut -f1)", fileio.Clip(ids[0]))
	}
	f.Texts[0] = ids
	return f, nil
}

// DocIDs returns a document id for each sentence: those of the markup, or else
// the lines themselves. A document is a run of equal ids.
func (f *File) DocIDs() []string {
	if !f.Marked() {
		return f.Texts[0]
	}
	ids := make([]string, len(f.places))
	for i, p := range f.places {
		ids[i] = cmp.Or(p.doc, strconv.Itoa(p.docNumber))
	}
	return ids
}
