package wrapper

import (
	"slices"
	"strings"
	"testing"

	"tenserank/features"
	"tenserank/internal/moses"
)

// FuzzCall checks that no tense weight is left for Moses.
func FuzzCall(f *testing.F) {
	f.Add("[weight]\nLM0= 0.5\nFs= 0.1 # tuned\nFm=-2e-3\n[n-best-list]\nout\n10", "-f\nini\n--weight-overwrite\nFm= x TM0= 1 -2 Fs= 3\n-v\n0")
	f.Add("[weight-overwrite]\nFs= 1 LM0= 2\n[", "-weight-overwrite\nFm=\n-1\n-n-best-list")
	f.Fuzz(func(t *testing.T, ini, args string) {
		read := func(ini, args []string) (*call, bool) {
			c := &call{Command: moses.Command{Args: slices.Clone(args)}}
			return c, c.readINI(strings.NewReader(strings.Join(ini, "\n")), "ini") == nil && c.readOverwrite() == nil
		}
		lines := strings.Split(ini, "\n")
		first, ok := read(lines, strings.Split(args, "\n"))
		if !ok || strings.Count(args, "weight-overwrite") > 1 {
			return
		}
		if second, ok := read(first.iniLines, first.Args); ok && second.weights.Features != features.Set(0) {
			t.Errorf("%s is left in %q or %q", second.weights.Features, first.iniLines, first.Args)
		}
		first.Set("n-best-list", "list", "5")
		if got := first.Values("n-best-list"); got[0] != "list" || got[1] != "5" {
			t.Errorf("-n-best-list is %q", got)
		}
	})
}
