package main

import (
	"io"
	"path/filepath"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/internal/testset"
	"tenserank/nbest"
	"tenserank/rerank/internal/doubt"
	"tenserank/tense"
	"tenserank/transfer"
)

// load adds the neural systems' development sets, and the first choices of Moses'.
func (p *problem) load(data string) error {
	for _, language := range []string{"zh", "ja", "de", "ru"} {
		dir := filepath.Join(data, "systems", language+"-en", "dev")
		files := testset.Files{Source: filepath.Join(dir, "src"), Refs: []string{filepath.Join(dir, "ref.A")}}
		files.Outputs, _ = filepath.Glob(filepath.Join(dir, "hyp", "*"))
		if docs, _ := filepath.Glob(filepath.Join(dir, "docids")); docs != nil {
			files.Docs = docs[0]
		}
		if err := p.addSet(language, files, ""); err != nil {
			return err
		}
	}
	for _, language := range []string{"zh", "de"} {
		base := filepath.Join(data, "nbest", language+"-en", "dev")
		files := testset.Files{Source: base + ".src", Docs: base + ".docids", Refs: []string{base + ".ref"}}
		if err := p.addSet(language, files, base+".nbest.gz"); err != nil {
			return err
		}
	}
	return nil
}

// addSet adds each output of a test set, or the first choices of its list: once
// without the source, and once with it if there is a model for the language.
func (p *problem) addSet(language string, files testset.Files, list string) error {
	set, err := testset.Load(files, 0)
	if err != nil {
		return err
	}
	var outputs [][]string
	for _, output := range set.Outputs {
		outputs = append(outputs, output.Sentences)
	}
	if list != "" {
		first, err := fileio.Load(list, firstChoices)
		if err != nil {
			return err
		}
		outputs = append(outputs, first)
	}
	model, _ := transfer.BuiltinSourceModel(language)
	sources, err := features.SourceText{Sentences: set.Source, Model: model}.Sources(set.DocIDs, 0)
	if err != nil {
		return err
	}
	for _, output := range outputs {
		sentences := make([]doubt.Sentence, len(output))
		for i, text := range output {
			newDocument := i == 0 || set.DocIDs != nil && set.DocIDs[i] != set.DocIDs[i-1]
			sentences[i] = doubt.Sentence{Text: text, NewDocument: newDocument, Statistical: list != ""}
		}
		doubt.ReadAll(sentences, 0)
		weight := 1 / float64(len(outputs)) // the systems' translations of a sentence are much alike
		p.add(sentences, set.Tenses, weight)
		if model == nil {
			continue
		}
		for i := range sentences {
			sentences[i].Source = new([tense.Count]float64(sources[i].Tenses.Main))
		}
		p.add(sentences, set.Tenses, weight)
	}
	return nil
}

func firstChoices(src io.Reader, name string) (first []string, err error) {
	r, err := nbest.NewReader(src, name, nbest.Options{})
	for err == nil {
		var list nbest.List
		if list, err = r.Next(); err == nil {
			first = append(first, list.Hypotheses[0].Text)
		}
	}
	if err == io.EOF {
		err = nil
	}
	return first, err
}
