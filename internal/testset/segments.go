package testset

import (
	"io"
	"slices"

	"tenserank/internal/fileio"
	"tenserank/internal/markup"
)

// key matches a sentence across versions and files.
type key struct {
	doc, id string
	repeat  int // of the same ids within a version
}

// place is what markup says of a sentence.
type place struct {
	key
	origLang  string
	docNumber int
	// versions counts the sentence's own texts. It is 0 where WMT's XML has only
	// empty references, and as in sacreBLEU such a sentence is left out.
	versions int
}

// substitutes lists the sides that can serve for each. A reference can be scored
// as an output, and the reverse, but a source is never taken for a translation.
var substitutes = [...][]markup.Side{
	markup.Any: {markup.Src, markup.Ref, markup.Hyp, markup.Any},
	markup.Src: {markup.Src, markup.Ref, markup.Any},
	markup.Ref: {markup.Ref, markup.Hyp, markup.Any},
	markup.Hyp: {markup.Hyp, markup.Ref, markup.Any},
}

func readMarkup(src *fileio.Reader, side markup.Side, total *size) (*file, error) {
	var sides [markup.Hyp + 1][]markup.Segment
	for scanner := markup.NewScanner(src); ; {
		seg, err := scanner.Next()
		if err == io.EOF {
			break
		} else if err != nil {
			return nil, err
		}
		if seg.TestSuite {
			continue
		}
		if err := total.add(seg.Text, side, linesPerSegment); err != nil {
			return nil, src.Errorf("%w", err)
		}
		sides[seg.Side] = append(sides[seg.Side], seg)
	}
	for _, have := range substitutes[side] {
		if len(sides[have]) == 0 {
			continue
		}
		f, err := collect(src.Name(), sides[have])
		if err == nil && have == markup.Src && len(sides[markup.Ref]) > 0 { // leave out what has no reference
			translated, _ := collect(f.name, sides[markup.Ref]) // only outputs can fail
			err = f.follow(translated, translated.places)
			f.places = translated.places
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
func collect(name string, segs []markup.Segment) (*file, error) {
	f := &file{name: name}
	groups := f.group(segs)
	most := len(slices.MaxFunc(groups, func(a, b []*markup.Segment) int { return len(a) - len(b) }))
	f.texts = make([][]string, max(1, most))
	for i, group := range groups {
		if segs[0].Side == markup.Hyp && len(group) < len(f.versions) {
			return nil, fileio.Errorf(name, group[0].Line,
				"only %d of the %d systems have this segment; give each system a file", len(group), len(f.versions))
		}
		f.places[i].versions = len(group)
		for v := range f.texts {
			text := ""
			if v < len(group) {
				text = group[v].Text
			} else if len(group) > 0 {
				text = group[0].Text
			}
			f.texts[v] = append(f.texts[v], text)
		}
	}
	if most < len(f.versions) { // the translators shared the work
		f.versions = nil
	}
	return f, nil
}

// group sets the file's places and versions, and returns each sentence's segments
// in the order of the versions.
func (f *file) group(segs []markup.Segment) (groups [][]*markup.Segment) {
	versions, sentences, repeats := map[string]int{}, map[key]int{}, map[[3]string]int{}
	for i := range segs {
		seg := &segs[i]
		ids := [3]string{seg.Version, seg.Doc, seg.ID}
		k := key{seg.Doc, seg.ID, repeats[ids]}
		repeats[ids]++
		if _, seen := sentences[k]; !seen {
			sentences[k], groups = len(groups), append(groups, nil)
			f.places = append(f.places, place{key: k, origLang: seg.OrigLang, docNumber: seg.DocNumber})
		}
		if seg.Dataset && seg.Side == markup.Ref && seg.Text == "" {
			continue
		}
		if _, seen := versions[seg.Version]; !seen {
			versions[seg.Version], f.versions = len(f.versions), append(f.versions, seg.Version)
		}
		groups[sentences[k]] = append(groups[sentences[k]], seg)
	}
	for _, group := range groups {
		slices.SortFunc(group, func(a, b *markup.Segment) int { return versions[a.Version] - versions[b.Version] })
	}
	return groups
}
