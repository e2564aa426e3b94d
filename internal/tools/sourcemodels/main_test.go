package main

import (
	"bytes"
	"os"
	"runtime"
	"testing"

	"tenserank/internal/testenv"
)

func TestBuiltinModelsAreCurrent(t *testing.T) {
	data := testenv.Data(t)
	if runtime.GOARCH != "amd64" {
		t.Skip("other processors round differently")
	}
	for _, language := range languages {
		t.Run(language, func(t *testing.T) {
			stored, err := os.ReadFile("../../../" + fileOf(language))
			if err != nil {
				t.Fatal(err)
			}
			trained, err := train(data, language)
			if err != nil {
				t.Fatal(err)
			}
			if !bytes.Equal(trained, stored) {
				t.Error("the model is stale; see docs/source.md")
			}
		})
	}
}
