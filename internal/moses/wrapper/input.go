package wrapper

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"os"
	"strconv"

	"tenserank/corpus"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/setup"
	"tenserank/internal/testset"
	"tenserank/rerank"
)

// input is the text that the decoder is to translate.
type input struct {
	name  string
	stdin []byte   // what the decoder gets on its standard input
	lines []string // one a sentence; nil where the input has another form
}

// Limits on the input, which is held in memory with its translation.
const (
	maxInputLines = 1_000_000
	maxInputBytes = 64 << 20
)

func readInput(c *call) (input, error) {
	in := input{name: cmp.Or(c.Value("input-file"), "-")}
	stored, err := fileio.Load(in.name, func(src io.Reader, _ string) ([]byte, error) {
		return io.ReadAll(io.LimitReader(src, maxInputBytes+1))
	})
	if err != nil {
		return in, err
	}
	tooLarge := fileio.Errorf(fileio.Display(in.name), 0,
		"the input is past the limit of %d lines or %d MiB; translate the documents in several parts",
		maxInputLines, maxInputBytes>>20)
	if len(stored) > maxInputBytes {
		return in, tooLarge
	}
	if in.name == "-" {
		in.stdin = stored
	} else if cli.Size(in.name) == 0 { // a pipe is read only once
		in.stdin = stored
		c.Set("input-file", "/dev/stdin")
	}
	if !c.LinePerSentence() {
		return in, nil
	}
	src, err := fileio.NewReader(bytes.NewReader(stored), fileio.Display(in.name))
	if err != nil {
		return in, err
	}
	defer src.Close()
	if err := fileio.Structured(string(src.Head()), src.Name()); err != nil {
		return in, err
	}
	for size := 0; src.Scan(); size += len(src.Bytes()) {
		if size > maxInputBytes || len(in.lines) == maxInputLines {
			return in, tooLarge
		}
		in.lines = append(in.lines, src.Text())
	}
	return in, src.Err()
}

// loadFor loads the models, weights, documents and parses for a call.
func (w *Wrapper) loadFor(c *call, in input, tuning bool) (*setup.Setup, error) {
	if err := w.chooseFile(&w.Docs, "TENSERANK_DOCS", w.countDocs, in, tuning); err != nil {
		return nil, err
	}
	if err := w.chooseFile(&w.SourceParse, "TENSERANK_SOURCE_PARSE", countParses, in, tuning); err != nil {
		return nil, err
	}
	if w.Docs == "" {
		w.OrigLang = ""
	}
	if w.SourceModel != "" || w.SourceParse != "" {
		if graphs := c.GraphInput(); graphs != "" {
			return nil, cli.Usagef("the input is %s, but the source's tenses are read from sentences; "+
				"write the script without --source-model and --source-parse", graphs)
		}
		w.Source, w.SourceLines = in.name, c.Sentences(in.lines)
		if len(in.lines) == 0 {
			w.SourceLines = []string{""}
		}
	}
	w.List.FactorDelimiter = cmp.Or(c.OutputDelimiter(), w.List.FactorDelimiter)
	first, err := strconv.Atoi(cmp.Or(c.Value("start-translation-id"), "0"))
	if err != nil || first < 0 {
		return nil, cli.Usagef("want a sentence number after -start-translation-id")
	}
	w.List.FirstID, w.List.N = &first, 0 // the list has ids
	s, err := w.Load()
	if err != nil {
		return nil, err
	}
	s.Quiet = true
	w.setWeights(&s.Config, c.weights)
	_, err = s.Config.Resolve()
	return s, err
}

// setWeights gives a run the call's weights, or the built-in ones if it has none.
func (w *Wrapper) setWeights(config *rerank.Config, weights rerank.Weights) {
	if weights.Features != 0 {
		weights.Features = w.Features
		config.Weights = &weights
		return
	}
	w.notef("the moses.ini has no weights for %s, so the built-in ones are used", w.Features)
	config.Weights = rerank.Builtin(0, "")
	// The script names the default features too. Left unnamed, they get the
	// same built-in weights as in score rerank.
	unnamed := *config
	unnamed.Features = 0
	if resolved, err := unnamed.Resolve(); err == nil && resolved.Features == w.Features {
		*config = unnamed
	}
}

// chooseFile takes the file that the environment names, else the script's own.
// Outside tuning, the script's own is passed over where its length does not fit.
func (w *Wrapper) chooseFile(file *string, variable string, count func(string) (int, error), in input, tuning bool) error {
	name, named := os.LookupEnv(variable)
	if named {
		*file = name
	}
	if *file == "" || len(in.lines) == 0 {
		return nil
	}
	n, err := count(*file)
	switch {
	case err != nil:
		return err
	case n != len(in.lines) && (named || tuning):
		return fileio.Errorf(*file, 0, "%d sentences, but %s has %d; name this input's file in %s",
			n, fileio.Display(in.name), len(in.lines), variable)
	case n != len(in.lines):
		w.notef("%s is for another input, and is not used; name this input's file in %s", *file, variable)
		*file = ""
	case !named && !tuning:
		w.notef("using %s; for another input, name its file in %s", *file, variable)
	}
	return nil
}

// countDocs returns the number of document ids. It drops an --origlang that was
// meant for markup if they are now plain lines.
func (w *Wrapper) countDocs(name string) (int, error) {
	set, err := testset.Load(testset.Files{Docs: name, OrigLang: w.OrigLang}, 1)
	if errors.Is(err, testset.ErrOrigLang) {
		w.OrigLang = ""
		return w.countDocs(name)
	}
	if err != nil {
		return 0, err
	}
	return len(set.DocIDs), nil
}

func countParses(name string) (int, error) {
	parses, err := fileio.Load(name, corpus.ReadSentences)
	return len(parses), err
}
