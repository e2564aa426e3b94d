package setup

import (
	"io"
	"sync/atomic"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/rerank"
)

// ReadList opens a list and hands it to use, under a progress bar.
func (s *Setup) ReadList(name string, use func(*nbest.Reader) error) error {
	return fileio.Use(name, func(src io.Reader, display string) error {
		var read atomic.Int64
		list, err := nbest.NewReader(fileio.Counted(src, &read), display, s.Options.List)
		if err != nil {
			return err
		}
		if !s.Quiet {
			stop := cli.Progress("reading", cli.Size(name), read.Load)
			defer stop()
		}
		return use(list)
	})
}

// Run reranks a list.
func (s *Setup) Run(name string, emit func(*rerank.Sentence) error) error {
	return s.ReadList(name, func(list *nbest.Reader) error { return rerank.Run(list, s.Config, emit) })
}

// Tune tunes the weights on a list.
func (s *Setup) Tune(name string, options rerank.TuneOptions) (tuned rerank.Tuned, err error) {
	err = s.ReadList(name, func(list *nbest.Reader) error {
		tuned, err = rerank.Tune(list, s.Config, s.Set.TestSet, options)
		return err
	})
	return tuned, err
}
