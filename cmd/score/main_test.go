package main

import (
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"tenserank/internal/testenv"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"score": main, "moses": replayMoses})
}

func TestScripts(t *testing.T) { testenv.Scripts(t) }
