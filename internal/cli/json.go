package cli

import (
	"encoding/json"
	"io"
)

// WriteJSON writes a value on one line, with "<" and "&" as they are.
func WriteJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
