package main

import (
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"tenserank/internal/testenv"
)

// TENSERANK_SLURM is the slurm.conf that ".ci/slurm start" prints.
func TestSlurm(t *testing.T) {
	conf := testenv.Dir(t, "TENSERANK_SLURM")
	script, err := filepath.Abs(filepath.Join("..", "..", "scripts", "slurm-train"))
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Files: []string{filepath.Join("testdata", "slurm.txtar")},
		Setup: func(env *testscript.Env) error {
			env.Setenv("SLURM_CONF", conf)
			env.Setenv("SCRIPT", script)
			return nil
		},
	})
}
