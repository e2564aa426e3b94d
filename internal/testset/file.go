package testset

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/markup"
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

// Read reads one side of an .sgm or .xml test set, or a file of plain lines. For
// markup.Any, the lines are document ids.
func Read(name string, side markup.Side) (*File, error) {
	src, err := fileio.Open(name)
	if err != nil {
		return nil, err
	}
	defer src.Close()
	return read(src, side)
}

func read(src *fileio.Reader, side markup.Side) (*File, error) {
	if !markup.IsTestSet(src.Peek(8 << 10)) {
		return readLines(src, side)
	}
	var sides [markup.Hyp + 1][]markup.Segment
	for scanner := markup.NewScanner(src); ; {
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
	stands := [...][]markup.Side{
		markup.Any: {markup.Src, markup.Ref, markup.Hyp},
		markup.Src: {markup.Src, markup.Ref},
		markup.Ref: {markup.Ref, markup.Hyp},
		markup.Hyp: {markup.Hyp, markup.Ref},
	}
	for _, have := range append(stands[side], markup.Any) {
		if len(sides[have]) == 0 {
			continue
		}
		f, err := collect(src.Name(), sides[have])
		if err == nil && have == markup.Src && len(sides[markup.Ref]) > 0 { // as sacreBLEU, leave out what has no reference
			translated, _ := collect(f.Name, sides[markup.Ref]) // only outputs can fail
			err = f.follow(translated, translated.places)
		}
		return f, err
	}
	if len(sides[markup.Src]) > 0 {
		return nil, fileio.Errorf(src.Name(), 0, "the test set holds only the source; give the file with the translations")
	}
	return nil, fileio.Errorf(src.Name(), 0, "the test set has no <seg> to read")
}

// collect sorts segments into versions. Where a sentence has fewer references
// than others, its first stands in for the rest, which leaves BLEU as it is.
func collect(name string, segs []markup.Segment) (*File, error) {
	var (
		f         = &File{Name: name}
		versions  = map[string]int{}
		sentences = map[key]int{}
		repeats   = map[[3]string]int{}
		groups    [][]markup.Segment // by sentence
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
	most := len(slices.MaxFunc(groups, func(a, b []markup.Segment) int { return len(a) - len(b) }))
	f.Texts = make([][]string, most)
	for _, group := range groups {
		if first := group[0]; first.Side == markup.Hyp && len(group) < len(f.versions) {
			return nil, fileio.Errorf(name, first.Line,
				"only %d of the %d systems have this segment; give each system a file", len(group), len(f.versions))
		}
		slices.SortFunc(group, func(a, b markup.Segment) int { return versions[a.Version] - versions[b.Version] })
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

// blank returns the number of blank lines at the end of a plain file. They are
// sentences only as far as other files have text for them.
func (f *File) blank() int {
	n := 0
	for !f.Marked() && n < f.Len() && strings.TrimSpace(f.Texts[0][f.Len()-1-n]) == "" {
		n++
	}
	return n
}

// Marked reports whether the file is an .sgm or .xml test set.
func (f *File) Marked() bool { return f.places != nil }

// Names returns a name for each version, for a table.
func (f *File) Names() []string {
	if len(f.Texts) == 1 {
		return []string{f.Name}
	}
	names := make([]string, len(f.Texts))
	for v := range names {
		names[v] = f.Name + ":" + strconv.Itoa(v+1)
		if f.versions != nil {
			names[v] = f.Name + ":" + f.versions[v]
		}
	}
	return names
}

// ReadDocs reads a file for its DocIDs: markup, or an id a line.
func ReadDocs(name string) (*File, error) { return Read(name, markup.Any) }

func readLines(src *fileio.Reader, side markup.Side) (*File, error) {
	lines, err := src.Lines()
	f := &File{Name: src.Name(), Texts: [][]string{lines}}
	switch {
	case err != nil:
		return nil, err
	case len(lines) == 0:
		return nil, fileio.Errorf(f.Name, 0, "the file is empty")
	case side == markup.Any:
		return f, f.trimIDs()
	case side != markup.Src && strings.Count(lines[0], "|||") >= 2:
		return nil, fileio.Errorf(f.Name, 0, "this is an n-best list; choose a line a sentence with score rerank first")
	}
	return f, nil
}

// trimIDs trims the lines, and checks that each is a document id.
func (f *File) trimIDs() error {
	ids := f.Texts[0][:max(1, f.Len()-f.blank())]
	for i, line := range ids {
		ids[i] = strings.TrimSpace(line)
	}
	if i := slices.Index(ids, ""); i >= 0 {
		return fileio.Errorf(f.Name, i+1, "the line is blank; want a document id for each sentence")
	}
	if len(ids) > 1 && strings.ContainsAny(ids[0], " \t") && len(slices.Compact(slices.Clone(ids))) == len(ids) {
		return fileio.Errorf(f.Name, 1, "%q has several fields, and no line equals the next; "+
			"want only a document id a line (try cut -f1)", fileio.Clip(ids[0]))
	}
	f.Texts[0] = ids
	return nil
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
