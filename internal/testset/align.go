package testset

import (
	"fmt"
	"slices"
	"strings"

	"tenserank/internal/fileio"
)

// alignLines cuts plain files to the length of the longest text.
func alignLines(files []*file) error {
	length := 1
	for _, f := range files {
		length = max(length, f.len()-f.blank())
	}
	for _, f := range files {
		if f.covers(length) != files[0].covers(length) {
			return f.mismatch(files[0], "")
		}
	}
	for _, f := range files {
		f.texts[0] = f.texts[0][:length]
	}
	return nil
}

// covers reports whether f has n sentences, apart from blank lines after them.
func (f *file) covers(n int) bool { return f.len()-f.blank() <= n && n <= f.len() }

// alignMarkup gives all files the guide's sentences, as far as origlang keeps them
// and they have a reference. Markup is matched by document and segment id. Plain
// lines may cover the set with or without those that are left out.
func alignMarkup(files []*file, guide file, origlang string) error {
	written, err := guide.written(origlang)
	if err != nil {
		return err
	}
	untranslated := map[key]bool{}
	for _, f := range files {
		for _, p := range f.places {
			if p.versions == 0 {
				untranslated[p.key] = true
			}
		}
	}
	translated := func(places []place) []place {
		return slices.DeleteFunc(slices.Clone(places), func(p place) bool { return untranslated[p.key] })
	}
	kept, scored := translated(written), translated(guide.places)
	if len(kept) == 0 {
		return fileio.Errorf(guide.name, 0, "every reference is empty; give the file with the translations")
	}
	layouts := [][]place{kept, written, scored, guide.places}
	for _, f := range files {
		if f.marked() {
			err = f.follow(&guide, kept)
		} else if i := slices.IndexFunc(layouts, func(l []place) bool { return f.covers(len(l)) }); i >= 0 {
			f.places = layouts[i]
			err = f.follow(&guide, kept)
			f.places = nil
		} else {
			err = f.mismatch(&guide, leftOut(guide.len(), len(scored), len(kept)))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// leftOut explains the lengths that a plain file may have.
func leftOut(all, translated, kept int) (detail string) {
	if translated < all {
		detail = fmt.Sprintf(", %d of them with a reference", translated)
	}
	if kept < translated {
		detail += fmt.Sprintf(", of which --origlang keeps %d", kept)
	}
	return detail
}

// written returns the places that origlang keeps.
func (f *file) written(origlang string) ([]place, error) {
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
		return nil, fileio.Errorf(f.name, 0, "no document has an origlang; leave out --origlang")
	}
	if kept == nil {
		slices.Sort(langs)
		return nil, fileio.Errorf(f.name, 0, "no document has origlang %q; there are: %s",
			origlang, strings.Join(slices.Compact(langs), ", "))
	}
	return kept, nil
}

// follow reduces f, which has places, to the kept ones of the guide's sentences.
func (f *file) follow(guide *file, kept []place) error {
	index := make(map[key]int, len(f.places))
	for i, p := range f.places {
		index[p.key] = i
	}
	texts, places := make([][]string, len(f.texts)), make([]place, 0, len(kept))
	for _, p := range kept {
		i, found := index[p.key]
		if !found {
			return f.mismatch(guide, fmt.Sprintf("; segment %q of document %q is missing", p.id, p.doc))
		}
		for v := range texts {
			texts[v] = append(texts[v], f.texts[v][i])
		}
		places = append(places, f.places[i])
	}
	f.texts, f.places = texts, places
	return nil
}

func (f *file) mismatch(guide *file, detail string) error {
	return fileio.Errorf(f.name, 0, "%d sentences, but %s has %d%s",
		f.len()-f.blank(), guide.name, guide.len()-guide.blank(), detail)
}
