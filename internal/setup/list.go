package setup

import (
	"cmp"
	"io"
	"runtime/debug"
	"sync"
	"sync/atomic"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/rerank"
)

// ReadList opens a list, or the first of several systems' files, and hands it to
// use, under a progress bar.
func (s *Setup) ReadList(name string, use func(*nbest.Reader) error) error {
	return s.readList(name, func(list *nbest.Reader, _ func()) error { return use(list) })
}

// readList lets use end the progress bar early.
func (s *Setup) readList(name string, use func(list *nbest.Reader, stopBar func()) error) error {
	names := append([]string{name}, s.Options.Systems...)
	var read atomic.Int64
	var files []io.Reader
	var displayed []string
	for _, name := range names {
		file, err := fileio.OpenStored(name)
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		files, displayed = append(files, fileio.Counted(file, &read)), append(displayed, fileio.Display(name))
	}
	list, err := s.newReader(files, displayed)
	if err != nil {
		return err
	}
	stop := func() {}
	if !s.Quiet {
		stop = sync.OnceFunc(cli.Progress("reading", cli.Size(names...), read.Load))
	}
	defer stop()
	w := &watcher{Setup: s, texts: s.Set.NewCheck(displayed...)}
	s.Config.Watch = w.watch
	if err := use(list, stop); err != nil {
		return err
	}
	stop()
	s.last = w
	w.report()
	return nil
}

func (s *Setup) newReader(files []io.Reader, names []string) (*nbest.Reader, error) {
	if o := s.Options.List; len(files) > 1 {
		if s.Options.Note != nil && (o.N > 1 || o.FirstID != nil || cmp.Or(o.FactorDelimiter, "|") != "|") {
			s.Options.Note("warning: --n-best, --first-id and --factor-delimiter have no effect on several files, which have a translation a line")
		}
		return nbest.NewSystemsReader(files, names)
	}
	return nbest.NewReader(files[0], names[0], s.Options.List)
}

// Run reranks a list.
func (s *Setup) Run(name string, emit func(*rerank.Sentence) error) error {
	return s.ReadList(name, func(list *nbest.Reader) error { return rerank.Run(list, s.Config, emit) })
}

// Check looks for wrong tenses in one translation.
func (s *Setup) Check(name string) (findings []rerank.Finding, err error) {
	err = s.ReadList(name, func(list *nbest.Reader) error {
		findings, err = rerank.Check(list, s.Config)
		return err
	})
	return findings, err
}

// Tune tunes the weights on a list.
func (s *Setup) Tune(name string, options rerank.TuneOptions) (tuned rerank.Tuned, err error) {
	// The tuning set is all that lasts, and it holds few pointers. Collecting early
	// costs little, and keeps the peak near its size.
	defer debug.SetGCPercent(debug.SetGCPercent(20))
	err = s.readList(name, func(list *nbest.Reader, stopReading func()) error {
		if !s.Quiet {
			bar := &searchBar{stop: stopReading}
			defer func() { bar.stop() }()
			options.Progress = bar
		}
		tuned, err = rerank.Tune(list, s.Config, s.Set.TestSet, options)
		return err
	})
	return tuned, err
}

// searchBar takes the place of the reader's progress bar when the search begins.
type searchBar struct {
	done atomic.Int64
	stop func() // ends whichever bar is showing
}

func (b *searchBar) Searched(done, total int) {
	b.done.Store(int64(done))
	if done == 0 {
		b.stop()
		b.stop = cli.Steps("searching", int64(total), b.done.Load)
	}
}
