package main

import (
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/nbest"
	"tenserank/rerank"
)

// readList opens a list and hands it to use, under a progress bar unless the
// results go to the same terminal.
func (o *listOptions) readList(cmd *cobra.Command, name string, bar bool, use func(*nbest.Reader) error) error {
	options := nbest.Options{N: o.n, FactorDelimiter: o.factorDelimiter}
	if cmd.Flags().Changed("first-id") {
		options.FirstID = &o.firstID
	}
	return fileio.Use(name, func(src io.Reader, display string) error {
		list, err := nbest.NewReader(src, display, options)
		if err != nil {
			return err
		}
		stop := func() {}
		if bar {
			stop = cli.Progress("reading", cli.Size(name), list.Offset)
		}
		err = use(list)
		if stop(); err == nil {
			for _, warning := range list.Warnings() {
				cli.Notef(cmd, "warning: %s", warning)
			}
		}
		return err
	})
}

// run reranks a list.
func (o *listOptions) run(cmd *cobra.Command, name string, bar bool, config rerank.Config, emit func(*rerank.Sentence) error) error {
	return o.readList(cmd, name, bar, func(list *nbest.Reader) error { return rerank.Run(list, config, emit) })
}

// toTerminal reports whether an output is shown on a terminal as it is written.
func toTerminal(output string) bool {
	return (output == "" || output == "-") && term.IsTerminal(int(os.Stdout.Fd()))
}
