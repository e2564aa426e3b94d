package main

import (
	"encoding/json"
	"io"

	"tenserank/corpus"
)

// writeJSON writes a value on one line, with "<" and "&" as they are.
func writeJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

func formsOf(tokens []corpus.Token) []string {
	forms := make([]string, len(tokens))
	for i, token := range tokens {
		forms[i] = token.Form
	}
	return forms
}
