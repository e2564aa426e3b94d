package fileio

import "os"

// Scratch creates an empty temporary file, for another program to read or
// write. It stays until remove or Abandon is called.
func Scratch(suffix string) (name string, remove func(), err error) {
	pending.Lock()
	defer pending.Unlock()
	f, err := os.CreateTemp("", "tenserank-*"+suffix)
	if err != nil {
		return "", nil, err
	}
	pending.names[f.Name()] = true
	return f.Name(), func() { discard(f.Name()) }, f.Close()
}
