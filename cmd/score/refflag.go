package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// refFlag is --ref. It can be repeated, or followed by several files as a shell
// pattern gives them: "HYP --ref R1 R2".
type refFlag struct {
	cmd    *cobra.Command
	names  []string
	before []int // for each name, the number of arguments that stand before it
}

func addRefFlag(cmd *cobra.Command) *refFlag {
	r := &refFlag{cmd: cmd}
	cmd.Flags().Var(r, "ref", "references, as lines, .sgm or .xml; repeat the flag, or put several `FILE`s after it at the end")
	return r
}

func (r *refFlag) String() string { return strings.Join(r.names, " ") }
func (r *refFlag) Type() string   { return "file" }
func (r *refFlag) Set(name string) error {
	r.names, r.before = append(r.names, name), append(r.before, r.cmd.Flags().NArg())
	return nil
}

// split parts a command's arguments into its own and the references, in the
// order given. Once the command has an argument, those after a --ref are references.
func (r *refFlag) split(args []string) (own, refs []string) {
	if len(r.names) == 0 || r.before[0] == 0 {
		return args, r.names
	}
	ends := append(slices.Clone(r.before[1:]), len(args))
	for i, name := range r.names {
		refs = append(append(refs, name), args[r.before[i]:ends[i]]...)
	}
	return args[:r.before[0]], refs
}
