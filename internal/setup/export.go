package setup

import (
	"bufio"
	"io"
	"os"
	"path/filepath"

	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/rerank"
)

// Export writes the four files of Moses' tuners into a folder, all or none, and
// returns the starting weight of each column.
func (s *Setup) Export(list, dir string) (start []rerank.Weight, err error) {
	if _, missing := os.Stat(dir); missing != nil {
		defer func() {
			if err != nil {
				_ = os.Remove(dir)
			}
		}()
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	// The files are written one after the other, so the scores wait in a spool.
	spoolName, remove, err := fileio.Scratch(".scores")
	if err != nil {
		return nil, err
	}
	defer remove()
	spool, err := os.OpenFile(spoolName, os.O_RDWR, 0)
	if err != nil {
		return nil, err
	}
	defer func() { _ = spool.Close() }()

	var initOpt, denseInit string
	text := func(content *string) func(*bufio.Writer) error {
		return func(w *bufio.Writer) error {
			_, err := w.WriteString(*content)
			return err
		}
	}
	files := []fileio.File{
		{Name: "features.dat", Content: func(w *bufio.Writer) error {
			return s.ReadList(list, func(r *nbest.Reader) (err error) {
				start, err = rerank.Export(r, s.Config, s.Set.TestSet, w, spool)
				initOpt, denseInit = rerank.StartFiles(start)
				return err
			})
		}},
		{Name: "scores.dat", Content: func(w *bufio.Writer) error {
			_, err := io.Copy(w, io.NewSectionReader(spool, 0, 1<<62))
			return err
		}},
		{Name: "init.opt", Content: text(&initOpt)},
		{Name: "dense.init", Content: text(&denseInit)},
	}
	for i := range files {
		files[i].Name = filepath.Join(dir, files[i].Name)
		if err := fileio.CheckOutput(files[i].Name, s.Options.Inputs(list)...); err != nil {
			return nil, err
		}
	}
	err = fileio.Write(files...)
	return start, err
}
