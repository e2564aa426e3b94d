// Package testset loads the source, references, document ids and outputs of a
// test set, from plain lines or from NIST's and WMT's .sgm and .xml files.
package testset

import (
	"errors"
	"slices"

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
	Counts                []Count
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
	var err error
	read := func(side markup.Side, names ...string) (files []*File) {
		for _, name := range names {
			if name != "" && err == nil {
				var f *File
				f, err = Read(name, side)
				files = append(files, f)
			}
		}
		return files
	}
	source, docs := read(markup.Src, names.Source), read(markup.Any, names.Docs)
	refs, outputs := read(markup.Ref, names.Refs...), read(markup.Hyp, names.Outputs...)
	if err != nil {
		return nil, err
	}
	all := slices.Concat(source, docs, refs)
	if len(outputs) > 0 {
		all = slices.Concat(source, refs, outputs, docs)
	}
	marked := slices.IndexFunc(all, (*File).Marked)
	if marked >= 0 || len(outputs) > 0 {
		err = Align(names.OrigLang, all...)
	}
	if marked < 0 && names.OrigLang != "" {
		err = ErrOrigLang
	}
	if err != nil {
		return nil, err
	}

	s := &Set{TestSet: metric.TestSet{Jobs: jobs}}
	if marked >= 0 {
		s.DocIDs = all[marked].DocIDs()
	}
	for _, f := range source {
		s.Source = f.Texts[0]
		s.count(f, "sentences")
	}
	for _, f := range docs {
		s.DocIDs = f.DocIDs()
		s.count(f, "document ids")
	}
	for _, f := range refs {
		s.References = append(s.References, f.Texts...)
		s.RefNames = append(s.RefNames, f.Names()...)
		s.count(f, "references")
	}
	if len(refs) > 0 {
		s.Tenses = MainTenses(s.References[0], jobs)
	}
	for _, f := range outputs {
		s.OutputNames = append(s.OutputNames, f.Names()...)
		for _, text := range f.Texts {
			s.Outputs = append(s.Outputs, metric.Output{Sentences: text, Tenses: MainTenses(text, jobs)})
		}
	}
	return s, nil
}

func (s *Set) count(f *File, what string) {
	s.Counts = append(s.Counts, Count{f.Name, what, f.Len(), f.blank()})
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
