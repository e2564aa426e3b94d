package main

import (
	"bytes"
	"io"
	"os"

	"github.com/spf13/cobra"

	"tenserank/corpus"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/setup"
	"tenserank/internal/testset"
)

// decoderInput is the text that a wrapped decoder is to translate.
type decoderInput struct {
	name  string
	stdin []byte   // what the decoder gets on its standard input
	lines []string // one a sentence; nil where the input has another form
}

func (o *wrapper) readInput(call *mosesCall) (decoderInput, error) {
	flag := []string{"input-file", "i"}
	input := decoderInput{name: call.value(flag...)}
	if input.name == "" {
		input.name = "-"
	}
	stored, err := fileio.Load(input.name, func(src io.Reader, _ string) ([]byte, error) { return io.ReadAll(src) })
	if err != nil {
		return input, err
	}
	if input.name == "-" {
		input.stdin = stored
	} else if cli.Size(input.name) == 0 { // a pipe is read only once
		input.stdin = stored
		call.set(flag, "/dev/stdin")
	}
	if call.value("inputtype") == "1" { // confusion networks take several lines each
		return input, nil
	}
	src, err := fileio.NewReader(bytes.NewReader(stored), fileio.Display(input.name))
	if err != nil {
		return input, err
	}
	defer src.Close()
	input.lines, err = src.Lines()
	return input, err
}

// loadFor loads the models, and the documents and parses of this input: those
// that the environment names, else the script's own. Outside tuning, the
// script's own are passed over where they do not fit.
func (o *wrapper) loadFor(cmd *cobra.Command, input decoderInput, tuning bool) (*setup.Setup, error) {
	for _, file := range []struct {
		name     *string
		variable string
		count    func() (int, error)
	}{{&o.Docs, "TENSERANK_DOCS", o.countDocs}, {&o.SourceParse, "TENSERANK_SOURCE_PARSE", o.countParses}} {
		name, named := os.LookupEnv(file.variable)
		if named {
			*file.name = name
		}
		if *file.name == "" || len(input.lines) == 0 {
			continue
		}
		switch n, err := file.count(); {
		case err != nil:
			return nil, err
		case n != len(input.lines) && (named || tuning):
			return nil, fileio.Errorf(*file.name, 0, "%d sentences, but %s has %d; name this input's file in %s",
				n, fileio.Display(input.name), len(input.lines), file.variable)
		case n != len(input.lines):
			cli.Notef(cmd, "%s is for another input, and is not used; name this input's file in %s", *file.name, file.variable)
			*file.name = ""
		case !named && !tuning:
			cli.Notef(cmd, "using %s; for another input, name its file in %s", *file.name, file.variable)
		}
	}
	if o.Docs == "" {
		o.OrigLang = ""
	}
	if o.SourceModel != "" || o.SourceParse != "" {
		var err error
		if o.Source, err = o.scratch(".src", input.lines); err != nil {
			return nil, err
		}
	}
	return o.load(cmd)
}

// countDocs returns the number of document ids. It drops an --origlang that was
// meant for markup if they are now plain lines.
func (o *wrapper) countDocs() (int, error) {
	if o.Docs == "" {
		return 0, nil
	}
	f, err := testset.ReadDocs(o.Docs)
	if err != nil {
		return 0, err
	}
	if !f.Marked() {
		o.OrigLang = ""
	}
	err = testset.Align(o.OrigLang, f)
	return f.Len(), err
}

func (o *wrapper) countParses() (int, error) {
	parses, err := fileio.Load(o.SourceParse, corpus.ReadSentences)
	return len(parses), err
}
