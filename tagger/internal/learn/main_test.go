package main

import (
	"bytes"
	"os"
	"testing"

	"tenserank/internal/testenv"
)

func TestRebuildGivesTheBuiltinWeights(t *testing.T) {
	got, err := build(testenv.Data(t))
	if err != nil {
		t.Fatal(err)
	}
	want, err := os.ReadFile("../pos/weights.bin")
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(got, want) {
		t.Error("the weights are out of date; run: go run ./tagger/internal/learn $TENSERANK_DATA tagger/internal/pos/weights.bin")
	}
}
