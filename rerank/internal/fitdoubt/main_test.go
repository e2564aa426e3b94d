package main

import (
	"os"
	"testing"

	"tenserank/internal/testenv"
)

func TestWeightsAreUpToDate(t *testing.T) {
	want, err := fit(testenv.Data(t))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile("../doubt/weights.txt"); err != nil || string(got) != want {
		t.Errorf("weights.txt is stale: run this command again (error: %v)", err)
	}
}
