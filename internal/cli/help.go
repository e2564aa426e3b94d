package cli

import (
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"
)

// groupsKey names the annotation of a command that holds its groups of flags, a
// line each: the title, a tab, and the flags' names.
const groupsKey = "flag groups"

// FlagGroup lists flags under a title in --help, after the groups of earlier
// calls. Flags that the command lacks, or that are in a group already, are skipped.
func FlagGroup(cmd *cobra.Command, title string, names ...string) {
	if cmd.Annotations == nil {
		cmd.Annotations = map[string]string{}
	}
	cmd.Annotations[groupsKey] += title + "\t" + strings.Join(names, " ") + "\n"
}

// groupFlagsInHelp makes the help of root and its commands print flagHelp.
func groupFlagsInHelp(root *cobra.Command) {
	const plain = "Flags:\n{{.LocalFlags.FlagUsages | trimTrailingWhitespaces}}"
	cobra.AddTemplateFunc("flagHelp", flagHelp)
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), plain, "{{flagHelp .}}", 1))
}

// flagHelp describes a command's flags, wrapped to the terminal if there is one.
func flagHelp(cmd *cobra.Command) string {
	width, _, err := term.GetSize(int(os.Stdout.Fd()))
	if err != nil {
		width = 0
	}
	var sections, left []string
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) { left = append(left, f.Name) })
	describe := func(title string, names []string) {
		group := &pflag.FlagSet{}
		for _, name := range names {
			if i := slices.Index(left, name); i >= 0 {
				group.AddFlag(cmd.LocalFlags().Lookup(name))
				left = slices.Delete(left, i, i+1)
			}
		}
		if group.HasAvailableFlags() {
			sections = append(sections, title+":\n"+strings.TrimRight(group.FlagUsagesWrapped(width), " \n"))
		}
	}
	rest := "Flags"
	for line := range strings.Lines(cmd.Annotations[groupsKey]) {
		title, names, _ := strings.Cut(line, "\t")
		describe(title, strings.Fields(names))
		rest = "Other flags"
	}
	describe(rest, slices.Clone(left))
	return strings.Join(sections, "\n\n")
}
