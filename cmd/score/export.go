package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/rerank"
)

func newExportCommand() *cobra.Command {
	var (
		o   listOptions
		dir string
	)
	cmd := &cobra.Command{
		Use:   "export NBEST --ref REF... -o DIR",
		Short: "Write a list's features for Moses' mert, kbmira and pro",
		Long: `Write features.dat, scores.dat, init.opt and dense.init into a folder.

The columns are the decoder's features and then the tense features. The starting
weights are those of --weights; without them, the decoder's are worked out from
its totals and the tense features start at 0. What mert or kbmira then writes
loads with --weights, given the same --features.`,
		Example: `  score export dev.nbest.gz --docs dev.docids --ref dev.ref -o mert
  cd mert && kbmira --ffile features.dat --scfile scores.dat --dense-init dense.init -o weights.txt`,
		RunE: func(cmd *cobra.Command, args []string) error { return o.export(cmd, args[0], dir) },
	}
	o.addFlags(cmd)
	o.addRefFlags(cmd)
	cmd.Flags().StringVarP(&dir, "output", "o", "", "write into the folder `DIR`")
	_ = cmd.MarkFlagRequired("ref")
	_ = cmd.MarkFlagRequired("output")
	return cmd
}

func (o *listOptions) export(cmd *cobra.Command, list, dir string) (err error) {
	if dir == "-" || dir == "" {
		return cli.Usagef("the export is four files, so -o wants a folder")
	}
	inputs := o.inputs(list)
	if err := cli.CheckOutput("", inputs); err != nil { // before any of them is read
		return err
	}
	s, err := o.load(cmd)
	if err != nil {
		return err
	}
	if _, missing := os.Stat(dir); missing != nil {
		defer func() {
			if err != nil {
				_ = os.Remove(dir)
			}
		}()
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	// The files are written one after the other, so the scores wait in a spool.
	spoolName, remove, err := fileio.Scratch(".scores")
	if err != nil {
		return err
	}
	defer remove()
	spool, err := os.OpenFile(spoolName, os.O_RDWR, 0)
	if err != nil {
		return err
	}
	defer func() { _ = spool.Close() }()

	var start []rerank.Weight
	files := []fileio.File{
		{Name: "features.dat", Content: func(w *bufio.Writer) error {
			return o.readList(cmd, list, true, func(r *nbest.Reader) (err error) {
				start, err = rerank.Export(r, s.config, s.refs, w, spool)
				return err
			})
		}},
		{Name: "scores.dat", Content: func(w *bufio.Writer) error {
			if _, err := spool.Seek(0, io.SeekStart); err != nil {
				return err
			}
			_, err := io.Copy(w, spool)
			return err
		}},
		{Name: "init.opt", Content: func(w *bufio.Writer) error { writeInitOpt(w, start); return nil }},
		{Name: "dense.init", Content: func(w *bufio.Writer) error {
			for _, column := range start {
				fmt.Fprintf(w, "%s= %s\n", column.Name, nbest.AppendValue(nil, column.Values[0]))
			}
			return nil
		}},
	}
	for i := range files {
		files[i].Name = filepath.Join(dir, files[i].Name)
		if err := fileio.CheckOutput(files[i].Name, inputs...); err != nil {
			return err
		}
	}
	if err := fileio.Write(files...); err != nil {
		return err
	}
	cli.Notef(cmd, "wrote %d columns, the last of them %s; run: mert -d %d --ffile features.dat --scfile scores.dat --ifile init.opt -n 20 -r 1",
		len(start), s.config.Features, len(start))
	return nil
}

// writeInitOpt writes the start, then the bounds of mert's random restarts.
func writeInitOpt(w *bufio.Writer, start []rerank.Weight) {
	for _, bound := range []string{"", "-1", "1"} {
		for i, column := range start {
			if i > 0 {
				w.WriteByte(' ')
			}
			if w.WriteString(bound); bound == "" {
				w.Write(nbest.AppendValue(nil, column.Values[0]))
			}
		}
		w.WriteByte('\n')
	}
}
