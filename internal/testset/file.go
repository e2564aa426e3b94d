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
		f := collect(src.Name(), sides[have])
		if have == Src && len(sides[Ref]) > 0 { // as sacreBLEU, leave out what has no reference
			if translated := collect(f.Name, sides[Ref]); f.follow(translated, translated.places) != nil {
				return nil, fileio.Errorf(f.Name, 0, "some references have no source segment")
			}
		}
		return f, nil
	}
	if len(sides[Src]) > 0 {
		return nil, fileio.Errorf(src.Name(), 0, "the test set holds only the source; give the file with the translations")
	}
	return nil, fileio.Errorf(src.Name(), 0, "the test set has no <seg> to read")
}

// collect sorts segments into versions. Where a reference lacks a sentence,
// another's stands in, which leaves BLEU as it is. An output's stays empty.
func collect(name string, segs []Segment) *File {
	type slot struct{ version, sentence int }
	var (
		f         = &File{Name: name}
		versions  = map[string]int{}
		sentences = map[key]int{}
		repeats   = map[[3]string]int{}
		slots     = make([]slot, len(segs))
		standIns  []string
	)
	for i, seg := range segs {
		if _, seen := versions[seg.Version]; !seen {
			versions[seg.Version], f.versions = len(f.versions), append(f.versions, seg.Version)
		}
		ids := [3]string{seg.Version, seg.Doc, seg.ID}
		k := key{seg.Doc, seg.ID, repeats[ids]}
		repeats[ids]++
		if _, seen := sentences[k]; !seen {
			sentences[k], f.places = len(f.places), append(f.places, place{k, seg.OrigLang, seg.DocNumber})
			standIns = append(standIns, seg.Text)
		}
		slots[i] = slot{versions[seg.Version], sentences[k]}
	}
	if segs[0].Side == Hyp {
		clear(standIns)
	}
	for range f.versions {
		f.Texts = append(f.Texts, slices.Clone(standIns))
	}
	for i, s := range slots {
		f.Texts[s.version][s.sentence] = segs[i].Text
	}
	return f
}

// Len returns the number of sentences.
func (f *File) Len() int { return len(f.Texts[0]) }

// Marked reports whether the file is an .sgm or .xml test set.
func (f *File) Marked() bool { return f.places != nil }

// Names returns a name for each version, for a table.
func (f *File) Names() []string {
	if len(f.versions) < 2 {
		return []string{f.Name}
	}
	var names []string
	for _, version := range f.versions {
		names = append(names, f.Name+":"+version)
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
