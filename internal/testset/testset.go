// Package testset loads the source, references, document ids and outputs of a
// test set, from plain lines or from NIST's and WMT's .sgm and .xml files.
package testset

import (
	"errors"
	"slices"

	"tenserank/internal/fileio"
	"tenserank/internal/markup"
	"tenserank/internal/parallel"
	"tenserank/metric"
	"tenserank/tagger"
	"tenserank/tense"
)

// Files names the parts of a test set. Any may be left out.
type Files struct {
	Source, Docs  string
	Refs, Outputs []string
	// OrigLang keeps the documents that were first written in that language, or
	// with "non-" before it in any other.
	OrigLang string
}

// ErrOrigLang is a usage error: only markup tells a document's first language.
var ErrOrigLang = errors.New("--origlang needs the test set's .sgm or .xml file, as --ref, --docs or --source")

// Set is a loaded test set.
type Set struct {
	metric.TestSet        // the caller sets its Tokenizer and Seed
	Source                []string
	Outputs               []metric.Output
	RefNames, OutputNames []string // one for each of References and Outputs
	SourceName            string
	// GivenReferences is References with "" where markup lacks a sentence's later references.
	GivenReferences [][]string
	Counts          []Count
}

// Count is the length of one file, to be checked against that of an n-best list.
type Count struct {
	File      string
	What      string // in the plural, such as "references"
	Sentences int
	Blank     int // how many of the last are blank lines, and so need not count
}

// Load reads the files and gives them one order. Where there are neither outputs
// nor markup, only a list can tell which length is right, so see Counts.
func Load(names Files, jobs int) (*Set, error) {
	var (
		total size
		err   error
	)
	readAll := func(side markup.Side, names ...string) (files []*file) {
		for _, name := range names {
			if name != "" && err == nil {
				var f *file
				f, err = open(name, side, &total)
				files = append(files, f)
			}
		}
		return files
	}
	source, docs := readAll(markup.Src, names.Source), readAll(markup.Any, names.Docs)
	refs, outputs := readAll(markup.Ref, names.Refs...), readAll(markup.Hyp, names.Outputs...)
	if err != nil {
		return nil, err
	}
	all := slices.Concat(source, docs, refs)
	if len(outputs) > 0 {
		all = slices.Concat(source, refs, outputs, docs)
	}
	marked := slices.IndexFunc(all, (*file).marked)
	switch {
	case marked >= 0:
		err = alignMarkup(all, *all[marked], names.OrigLang)
	case names.OrigLang != "":
		err = ErrOrigLang
	case len(outputs) > 0:
		err = alignLines(all)
	}
	if err != nil {
		return nil, err
	}

	s := &Set{TestSet: metric.TestSet{Jobs: jobs}}
	if marked >= 0 {
		s.DocIDs = all[marked].docIDs()
	}
	for _, f := range source {
		s.Source, s.SourceName = f.texts[0], f.name
		s.count(f, "sentences")
	}
	for _, f := range docs {
		s.DocIDs = f.docIDs()
		s.count(f, "document ids")
	}
	for _, f := range refs {
		s.References = append(s.References, f.texts...)
		s.RefNames = append(s.RefNames, f.names()...)
		for version := range f.texts {
			s.GivenReferences = append(s.GivenReferences, f.given(version))
		}
		s.count(f, "references")
	}
	if len(refs) > 0 {
		s.Tenses = MainTenses(s.References[0], jobs)
	}
	for _, f := range outputs {
		s.OutputNames = append(s.OutputNames, f.names()...)
		for _, text := range f.texts {
			s.Outputs = append(s.Outputs, metric.Output{Sentences: text, Tenses: MainTenses(text, jobs)})
		}
	}
	return s, nil
}

func open(name string, side markup.Side, total *size) (*file, error) {
	src, err := fileio.Open(name)
	if err != nil {
		return nil, err
	}
	defer src.Close()
	return read(src, side, total)
}

func (s *Set) count(f *file, what string) {
	s.Counts = append(s.Counts, Count{f.name, what, f.len(), f.blank()})
}

// Evaluate measures outputs, of which the first is the baseline. It leaves out
// the references' blank lines past their end.
func (s *Set) Evaluate(outputs ...metric.Output) ([]metric.Result, error) {
	cut, n := s.TestSet, len(outputs[0].Sentences)
	cut.Tenses, cut.DocIDs = cut.Tenses[:min(n, len(cut.Tenses))], cut.DocIDs[:min(n, len(cut.DocIDs))]
	cut.References = nil
	for _, ref := range s.References {
		cut.References = append(cut.References, ref[:min(n, len(ref))])
	}
	return cut.Evaluate(outputs...)
}

// MainTenses reads the main tense of each sentence from its text alone.
func MainTenses(sentences []string, jobs int) []tense.Tense {
	tenses := make([]tense.Tense, len(sentences))
	parallel.For(jobs, len(sentences), func() func(int) {
		t := tagger.New()
		return func(i int) { tenses[i] = t.Tenses(sentences[i]).Main() }
	})
	return tenses
}
