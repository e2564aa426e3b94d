package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/features"
	"tenserank/internal/cli"
	"tenserank/internal/markup"
	"tenserank/internal/testset"
	"tenserank/metric"
	"tenserank/rerank"
)

// setFiles names the files that have an entry for each sentence of a list.
type setFiles struct {
	docs, source, sourceParse string
	refs                      []string
	tokenize                  string
	lowercase                 bool
}

// addFlags adds the flags, under a prefix where a command reads two lists.
func (s *setFiles) addFlags(cmd *cobra.Command, prefix string) {
	f := cmd.Flags()
	f.StringVar(&s.docs, prefix+"docs", "", "a `FILE` of document ids, a line a sentence, or the test set's .sgm or .xml (default: one document)")
	f.StringVar(&s.source, prefix+"source", "", "the `FILE` that was decoded, for --source-model")
	f.StringVar(&s.sourceParse, prefix+"source-parse", "", "the source as CoNLL-U or bracketed trees: a `FILE` that marks the main verb, and for German gives Ft")
}

// addRefFlags adds --ref and the flags that say how BLEU is taken. The command's
// one argument is its list; any others belong to --ref.
func (s *setFiles) addRefFlags(cmd *cobra.Command) {
	ref := addRefFlag(cmd)
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		args, s.refs = ref.split(args)
		return oneList(cmd, args)
	}
	s.addBLEUFlags(cmd)
}

func (s *setFiles) addBLEUFlags(cmd *cobra.Command) {
	s.tokenize = "none"
	cli.ChoiceFlag(cmd, &s.tokenize, "tokenize", "how BLEU splits words", "none", "13a")
	cmd.Flags().BoolVar(&s.lowercase, "lowercase", false, "fold case for BLEU")
}

func oneList(_ *cobra.Command, args []string) error {
	if len(args) != 1 {
		return cli.Usagef("want one n-best list, or - for standard input; got %d", len(args))
	}
	return nil
}

func (s *setFiles) names() []string {
	return append([]string{s.docs, s.source, s.sourceParse}, s.refs...)
}

// set is setFiles, loaded.
type set struct {
	refs       metric.TestSet
	sourceText []string
	sources    []features.Source
	predicted  bool // the sources have tenses
	counts     []rerank.Count
}

func (o *listOptions) loadSet(files setFiles) (*set, error) {
	if o.sourceModel != "" && files.source == "" && files.sourceParse == "" {
		return nil, cli.Usagef("--source-model needs the source text: give --source")
	}
	s := &set{refs: metric.TestSet{
		Tokenizer: metric.Tokenizer{None: files.tokenize == "none", Lowercase: files.lowercase}, Seed: 1, Jobs: o.jobs,
	}}
	if err := s.readTexts(files, o.origlang); err != nil {
		return nil, err
	}
	if len(s.refs.References) > 0 {
		s.refs.Tenses = testset.MainTenses(s.refs.References[0], o.jobs)
	}
	parses, err := s.readSources(files)
	if err != nil {
		return nil, err
	}
	return s, o.predict(s, parses)
}

// readTexts reads the references, source and document ids, in one order.
func (s *set) readTexts(files setFiles, origlang string) error {
	type input struct {
		name, what string
		side       markup.Side
	}
	inputs := []input{{files.source, "sentences", markup.Src}, {files.docs, "document ids", markup.Any}}
	for _, ref := range files.refs {
		inputs = append(inputs, input{ref, "references", markup.Ref})
	}
	read, given := make([]*testset.File, len(inputs)), []*testset.File(nil)
	for i, in := range inputs {
		var err error
		switch {
		case in.name == "":
			continue
		case in.side == markup.Any:
			read[i], err = testset.ReadDocs(in.name)
		default:
			read[i], err = testset.Read(in.name, in.side)
		}
		if err != nil {
			return err
		}
		given = append(given, read[i])
	}
	if marked := slices.IndexFunc(given, (*testset.File).Marked); marked >= 0 {
		if err := testset.Align(origlang, given...); err != nil {
			return err
		}
		s.refs.DocIDs = given[marked].DocIDs() // unless --docs says otherwise
	} else if origlang != "" {
		return cli.Usagef("--origlang needs an .sgm or .xml file, as --docs, --source or --ref")
	}
	for i, file := range read {
		if file == nil {
			continue
		}
		s.counts = append(s.counts, rerank.Count{File: file.Name, What: inputs[i].what, Sentences: file.Len(), Blank: blankAtEnd(file.Texts[0])})
		switch inputs[i].side {
		case markup.Src:
			s.sourceText = file.Texts[0]
		case markup.Ref:
			s.refs.References = append(s.refs.References, file.Texts...)
		default:
			s.refs.DocIDs = file.DocIDs()
		}
	}
	return nil
}

func blankAtEnd(lines []string) (n int) {
	for n < len(lines) && strings.TrimSpace(lines[len(lines)-1-n]) == "" {
		n++
	}
	return n
}

// evaluate measures outputs, of which the first is the baseline. The references
// may have blank lines past their end.
func (s *set) evaluate(outputs ...metric.Output) ([]metric.Result, error) {
	refs, n := s.refs, len(outputs[0].Sentences)
	refs.Tenses, refs.DocIDs, refs.References = refs.Tenses[:n], refs.DocIDs[:min(n, len(refs.DocIDs))], nil
	for _, ref := range s.refs.References {
		refs.References = append(refs.References, ref[:n])
	}
	return refs.Evaluate(outputs...)
}

func (s *set) config(o *listOptions) rerank.Config {
	return rerank.Config{Search: rerank.Search(o.search), Docs: s.refs.DocIDs, Sources: s.sources, Expect: s.counts, Jobs: o.jobs}
}

func (s *set) defaultFeatures() features.Set {
	if s.predicted {
		return features.SetOf(features.Fs, features.Fm, features.Ft, features.Fv)
	}
	return features.SetOf(features.Fs, features.Fm)
}
