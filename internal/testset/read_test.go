package testset

import "tenserank/internal/markup"

// references returns the references in the named files, by reference and then
// by sentence.
func references(names []string, origlang string) ([][]string, error) {
	files, err := readAligned(names, markup.Ref, origlang)
	var refs [][]string
	for _, f := range files {
		refs = append(refs, f.Texts...)
	}
	return refs, err
}

// source returns the source sentences in the named file.
func source(name, origlang string) ([]string, error) {
	files, err := readAligned([]string{name}, markup.Src, origlang)
	if err != nil {
		return nil, err
	}
	return files[0].Texts[0], nil
}

// docIDs returns the document id of each sentence. See [File.DocIDs].
func docIDs(name, origlang string) ([]string, error) {
	f, err := ReadDocs(name)
	if err == nil {
		err = Align(origlang, f)
	}
	if err != nil {
		return nil, err
	}
	return f.DocIDs(), nil
}

func readAligned(names []string, side markup.Side, origlang string) ([]*File, error) {
	files := make([]*File, len(names))
	for i, name := range names {
		var err error
		if files[i], err = Read(name, side); err != nil {
			return nil, err
		}
	}
	if err := Align(origlang, files...); err != nil {
		return nil, err
	}
	return files, nil
}
