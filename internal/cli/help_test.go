package cli

import (
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

func TestFlagGroups(t *testing.T) {
	cmd := &cobra.Command{Use: "tool", Run: func(*cobra.Command, []string) {}}
	for _, name := range []string{"docs", "json", "source"} {
		cmd.Flags().Bool(name, false, "the "+name)
	}
	groupFlagsInHelp(cmd)
	if got := cmd.UsageString(); !strings.Contains(got, "\n\nFlags:\n      --docs ") {
		t.Errorf("with no groups:\n%s", got)
	}
	FlagGroup(cmd, "Input", "source", "absent", "docs")
	FlagGroup(cmd, "Empty", "absent", "docs")
	want := `Usage:
  tool [flags]

Input:
      --source   the source
      --docs     the docs

Other flags:
      --json   the json
`
	if got := cmd.UsageString(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
