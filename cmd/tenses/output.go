package main

import (
	"encoding/json"
	"io"
)

// writeJSON writes a value on one line, with "<" and "&" as they are.
func writeJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
