package main

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"tenserank/internal/testenv"
)

// TENSERANK_SLURM is the slurm.conf that ".ci/slurm start" prints.
func TestSlurm(t *testing.T) { runSlurmScript(t, "slurm.txtar", testenv.Dir(t, "TENSERANK_SLURM")) }

func TestSlurmScriptWithStandIns(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs bash 4.4 and GNU's tools")
	}
	runSlurmScript(t, "slurm_mock.txtar", os.DevNull)
}

func runSlurmScript(t *testing.T, name, conf string) {
	script, err := filepath.Abs(filepath.Join("..", "..", "scripts", "slurm-train"))
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Files: []string{filepath.Join("testdata", name)},
		Setup: func(env *testscript.Env) error {
			env.Setenv("SLURM_CONF", conf)
			env.Setenv("SCRIPT", script)
			return nil
		},
	})
}
