package main

import (
	"github.com/spf13/cobra"

	"tenserank/features"
	"tenserank/internal/cli"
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

func (o *listOptions) export(cmd *cobra.Command, list, dir string) error {
	if dir == "-" || dir == "" {
		return cli.Usagef("the export is four files, so -o wants a folder")
	}
	if err := cli.CheckOutput("", o.Inputs(list)); err != nil { // before any of them is read
		return err
	}
	s, err := o.load(cmd)
	if err != nil {
		return err
	}
	start, err := s.Export(list, dir)
	if err != nil {
		return err
	}
	var ours features.Set
	for _, column := range start {
		if f, ok := features.Lookup(column.Name); ok {
			ours |= features.SetOf(f)
		}
	}
	cli.Notef(cmd, "wrote %d columns, the last of them %s; run: mert -d %[1]d --ffile features.dat --scfile scores.dat --ifile init.opt -n 20 -r 1",
		len(start), ours)
	return nil
}
