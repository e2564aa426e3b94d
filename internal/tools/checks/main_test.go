// Package checks tests the project as a whole: its layout, its released
// commands and its manual.
package checks

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
)

// bin is the folder of the built programs.
var bin string

func TestMain(m *testing.M) {
	var err error
	bin, err = os.MkdirTemp("", "tenserank-checks")
	if err := errors.Join(err, os.Chdir(filepath.Join("..", "..", ".."))); err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(bin) }()
	m.Run()
}

// files returns the project's files, with slashes. Looking at each also tells
// go test's cache that the result depends on it.
func files(t *testing.T) (names []string) {
	t.Helper()
	err := filepath.WalkDir(".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != "." && (strings.HasPrefix(entry.Name(), ".") || entry.Name() == "testdata"):
			return fs.SkipDir
		case !entry.IsDir():
			names = append(names, filepath.ToSlash(name))
			_, err = os.Lstat(name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

var buildOnce = sync.OnceValue(func() error {
	out, err := exec.Command("go", "build", "-buildvcs=false", "-o", bin, "./cmd/...").CombinedOutput()
	if err != nil {
		return fmt.Errorf("go build: %w\n%s", err, out)
	}
	return nil
})

// build puts the programs into bin.
func build(t *testing.T) {
	t.Helper()
	files(t)
	if err := buildOnce(); err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

var helps = map[string]string{}

// help returns what a command, such as "score eval", prints for --help and more arguments.
func help(command string, more ...string) string {
	words := slices.Concat(strings.Fields(command), []string{"--help"}, more)
	call := strings.Join(words, " ")
	if _, asked := helps[call]; !asked {
		out, _ := exec.Command(filepath.Join(bin, words[0]), words[1:]...).CombinedOutput()
		helps[call] = string(out)
	}
	return helps[call]
}

func hasCommand(command string) bool {
	return strings.Contains(help(command), "Usage:\n  "+command+" ")
}

// lookUpFlag asks the command's own parser, so it finds hidden flags too.
func lookUpFlag(command, flag string) (exists, takesValue bool) {
	answer := help(command, flag)
	takesValue = strings.Contains(answer, "flag needs an argument")
	return takesValue || strings.Contains(answer, "Usage:"), takesValue
}
