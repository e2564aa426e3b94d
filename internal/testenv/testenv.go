// Package testenv finds the real data and the peer programs that some tests
// need, and runs the programs' test scripts.
package testenv

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// Dir returns a path below the folder that an environment variable names, and
// skips the test if the variable is not set.
func Dir(tb testing.TB, variable string, path ...string) string {
	tb.Helper()
	root := os.Getenv(variable)
	if root == "" {
		tb.Skipf("%s is not set", variable)
	}
	if !filepath.IsAbs(root) {
		tb.Fatalf("%s=%s: want an absolute path", variable, root)
	}
	return filepath.Join(append([]string{root}, path...)...)
}

// Data returns a path below $TENSERANK_DATA, and skips the test without it.
func Data(tb testing.TB, path ...string) string {
	tb.Helper()
	return Dir(tb, "TENSERANK_DATA", path...)
}

// Scripts runs the scripts in testdata/script. In them, [data] says whether
// the real data is there, $DATA is its folder, and $ROOT is the checkout.
// UPDATE_SCRIPTS=1 rewrites their expected files.
func Scripts(t *testing.T) {
	root, err := filepath.Abs(filepath.Join("..", ".."))
	if err != nil {
		t.Fatal(err)
	}
	data := os.Getenv("TENSERANK_DATA")
	testscript.Run(t, testscript.Params{
		Dir:                 filepath.Join("testdata", "script"),
		RequireExplicitExec: true,
		UpdateScripts:       os.Getenv("UPDATE_SCRIPTS") != "",
		Setup: func(env *testscript.Env) error {
			env.Setenv("DATA", data)
			env.Setenv("ROOT", root)
			return nil
		},
		Condition: func(name string) (bool, error) {
			if name != "data" {
				return false, os.ErrInvalid
			}
			return data != "", nil
		},
	})
}
