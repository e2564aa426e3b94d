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
		return alignLines(files)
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

// alignLines cuts plain files to the length of the longest text.
func alignLines(files []*File) error {
	length := 1
	for _, f := range files {
		length = max(length, f.Len()-f.blank())
	}
	for _, f := range files {
		if f.covers(length) != files[0].covers(length) {
			return f.mismatch(files[0], "")
		}
	}
	for _, f := range files {
		f.Texts[0] = f.Texts[0][:length]
	}
	return nil
}

// covers reports whether f has n sentences, apart from blank lines after them.
func (f *File) covers(n int) bool { return f.Len()-f.blank() <= n && n <= f.Len() }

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
		langs = append(langs, p.origLang)
		if strings.EqualFold(p.origLang, lang) != others {
			kept = append(kept, p)
		}
	}
	if langs == nil {
		return nil, fileio.Errorf(f.Name, 0, "no document has an origlang; leave out --origlang")
	}
	if kept == nil {
		slices.Sort(langs)
		return nil, fileio.Errorf(f.Name, 0, "no document has origlang %q; there are: %s",
			origlang, strings.Join(slices.Compact(langs), ", "))
	}
	return kept, nil
}

// follow reduces f to the kept ones of the guide's sentences.
func (f *File) follow(guide *File, kept []place) error {
	own := f.places
	switch {
	case f.Marked():
	case f.Len() != guide.Len() && f.covers(len(kept)):
		f.Texts[0] = f.Texts[0][:len(kept)]
		return nil
	case f.covers(guide.Len()):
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
	f.Texts = texts
	if f.Marked() {
		f.places = kept
	}
	return nil
}

func (f *File) mismatch(guide *File, detail string) error {
	return fileio.Errorf(f.Name, 0, "%d sentences, but %s has %d%s",
		f.Len()-f.blank(), guide.Name, guide.Len()-guide.blank(), detail)
}
