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
	if pending.names == nil {
		pending.names = map[string]bool{}
	}
	name, pending.names[f.Name()] = f.Name(), true
	return name, func() {
		pending.Lock()
		defer pending.Unlock()
		_ = os.Remove(name)
		delete(pending.names, name)
	}, f.Close()
}
