// Package training counts a corpus into a tense model, whole or in shards.
package training

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"sync/atomic"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/sentences"
	"tenserank/ngram"
	"tenserank/tagger"
	"tenserank/tense"
)

// Config is tenserank.TrainConfig, which explains the fields, with a progress bar.
type Config struct {
	Files    []string
	Readers  []io.Reader
	Format   corpus.Format
	Settings ngram.Settings
	SkipBad  bool
	Jobs     int
	Warn     func(message string)

	// Progress, if set, is told the files to be read and where their bytes are counted.
	Progress func(files []string, read *atomic.Int64) (stop func())
}

type (
	stream = sentences.Stream[tense.Sequence]
	part   = sentences.Part[tense.Sequence]
)

// Train counts a whole corpus. It is an error if no document is left of it.
func Train(c Config) (*ngram.Model, error) {
	files, err := fileio.Files(c.Files)
	if err != nil {
		return nil, err
	}
	inputs, names := sentences.Files(files), slices.Clone(c.Files)
	for i, r := range c.Readers {
		name := fmt.Sprint("reader ", i+1)
		inputs, names = append(inputs, sentences.Input{Name: name, Reader: r}), append(names, name)
	}
	if len(inputs) == 0 {
		return nil, errors.New("there is no corpus to train on; give Files or Readers")
	}
	model, err := c.count(stream{Inputs: inputs}, false)
	if err == nil {
		err = checkNotEmpty(model, names)
	}
	if err != nil {
		return nil, err
	}
	return model, nil
}

func (c Config) count(s stream, sharded bool) (*ngram.Model, error) {
	counter, err := ngram.NewCounter(c.Settings)
	if err != nil {
		return nil, err
	}
	var files []string
	for _, in := range s.Inputs {
		if _, err := os.Stat(in.Name); err != nil && in.Name != "-" && in.Reader == nil {
			return nil, fileio.PathError(in.Name, err) // now, not hours into the run
		}
		files = append(files, in.Name)
	}
	s.Format, s.Jobs, s.Read = c.Format, c.Jobs, new(atomic.Int64)
	s.Analyse, s.Skip = (*tagger.Tagger).Read, c.Settings.TooShort
	if c.Progress != nil {
		defer c.Progress(files, s.Read)()
	}
	watch := watcher{output: c.Warn, warned: map[string]int{}, sharded: sharded, alone: len(s.Inputs) == 1}
	var size int64  // of the document so far
	quoted := false // a quoted verb was seen
	err = s.Run(func(p part) error {
		watch.see(p)
		size += int64(p.Size)
		for _, verbs := range p.Results {
			counter.Add(verbs)
			quoted = quoted || len(verbs.Unquoted()) < len(verbs)
		}
		switch {
		case p.End || p.More:
			return nil
		case p.Fault == nil:
			counter.EndDocument(size)
		case c.SkipBad:
			counter.DropDocument() //nolint:staticcheck // it is deprecated for all callers but this one
			watch.warnf("skipped a document: %v", p.Fault)
		default:
			return fmt.Errorf("%w (--skip-bad passes over such documents)", p.Fault)
		}
		size = 0
		return nil
	})
	if err == nil && c.Settings.SkipQuotes && !quoted && !sharded {
		watch.warnf("warning: --skip-quotes left nothing out, as the corpus has no quoted verbs but main ones")
	}
	return counter.Model(), err
}
