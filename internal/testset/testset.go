// Package testset reads the sources, references and document ids of a test set
// from plain lines or from NIST's and WMT's .sgm and .xml files.
//
// An origlang argument keeps the documents that were first written in that
// language, or with "non-" before it in any other; "" keeps all. Only markup
// tells the language, so plain lines on their own are taken as they are.
package testset

import (
	"fmt"
	"slices"
	"strings"

	"tenserank/internal/fileio"
)

// Align gives all files the same sentences in the same order, that of the first
// with markup. Markup is matched by document and segment id. Plain lines may
// cover either the whole set or just the documents that origlang keeps.
func Align(origlang string, files ...*File) error {
	first := slices.IndexFunc(files, (*File).Marked)
	if first < 0 {
		for _, f := range files {
			if f.Len() != files[0].Len() {
				return f.mismatch(files[0], "")
			}
		}
		return nil
	}
	guide := *files[first]
	kept, err := guide.written(origlang)
	if err != nil {
		return err
	}
	for _, f := range files {
		if err := f.follow(&guide, kept); err != nil {
			return err
		}
	}
	return nil
}

// written returns the places that origlang keeps.
func (f *File) written(origlang string) ([]place, error) {
	if origlang == "" {
		return f.places, nil
	}
	lang, others := strings.CutPrefix(origlang, "non-")
	var (
		kept  []place
		langs []string
	)
	for _, p := range f.places {
		if p.origLang == "" {
			continue
		}
		if langs = append(langs, p.origLang); strings.EqualFold(p.origLang, lang) != others {
			kept = append(kept, p)
		}
	}
	if langs == nil {
		return nil, fileio.Errorf(f.Name, 0, "no document has an origlang; leave out --origlang")
	}
	if kept == nil {
		slices.Sort(langs)
		return nil, fileio.Errorf(f.Name, 0, "no document has origlang %q; there are: %s", origlang, strings.Join(slices.Compact(langs), ", "))
	}
	return kept, nil
}

// follow reduces f to the kept ones of the guide's sentences.
func (f *File) follow(guide *File, kept []place) error {
	own := f.places
	switch {
	case f.Marked():
	case f.Len() == len(kept):
		return nil
	case f.Len() == guide.Len():
		own = guide.places
	case len(kept) < guide.Len():
		return f.mismatch(guide, fmt.Sprintf(", of which --origlang keeps %d", len(kept)))
	default:
		return f.mismatch(guide, "")
	}
	index := make(map[key]int, len(own))
	for i, p := range own {
		index[p.key] = i
	}
	texts := make([][]string, len(f.Texts))
	for _, p := range kept {
		i, found := index[p.key]
		if !found {
			return f.mismatch(guide, fmt.Sprintf("; segment %q of document %q is missing", p.id, p.doc))
		}
		for v := range texts {
			texts[v] = append(texts[v], f.Texts[v][i])
		}
	}
	if f.Texts = texts; f.Marked() {
		f.places = kept
	}
	return nil
}

func (f *File) mismatch(guide *File, detail string) error {
	for _, file := range []*File{f, guide} {
		if last := file.Texts[0][file.Len()-1]; !file.Marked() && file.Len() > min(f.Len(), guide.Len()) && strings.TrimSpace(last) == "" {
			detail += fmt.Sprintf("; the blank lines at the end of %s count as sentences", file.Name)
		}
	}
	return fileio.Errorf(f.Name, 0, "%d sentences, but %s has %d%s", f.Len(), guide.Name, guide.Len(), detail)
}
