// Package wrapper writes a script that stands in for Moses and has the tense
// features too, and does the script's work when it calls back.
package wrapper

import (
	"bufio"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/setup"
)

// Version is the format of the script: the way in which it calls this program.
const Version = "1"

// Wrapper is a decoder and the settings of the tense features. Note must be set.
type Wrapper struct {
	setup.Options
	Decoder string
	// Start holds tense weights for a moses.ini that has none, as in "Fs= 0 Fm= 1".
	Start string
}

func (w *Wrapper) notef(format string, args ...any) { w.Note(fmt.Sprintf(format, args...)) }

// WriteScript writes the script, which passes on the flags that the user gave.
func (w *Wrapper) WriteScript(name string, flags map[string]string) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	if strings.Contains(filepath.ToSlash(self), "/go-build") {
		w.notef("the script calls %s, which Go may remove; install score and run it from there", self)
	}
	decoder, err := findProgram(w.Decoder)
	if err != nil {
		return err
	}
	if err := fileio.CheckOutput(name, w.Inputs(decoder, self)...); err != nil {
		return err
	}
	if err := w.addPaths(flags); err != nil {
		return err
	}
	if err := w.addFeatures(flags); err != nil {
		return err
	}
	call := []string{shellQuote(self) + " wrap --script=" + Version}
	for _, flag := range slices.Sorted(maps.Keys(flags)) {
		call = append(call, "--"+flag+"="+shellQuote(flags[flag]))
	}
	call = append(call, "-- "+shellQuote(decoder)+` "$@"`)
	script := linesFile(name, "#!/bin/sh",
		"# Moses with tense features, written by score wrap. Call it as you call Moses.",
		"# For a new input, name the file of its document ids in TENSERANK_DOCS.",
		"exec "+strings.Join(call, " \\\n\t"))
	script.Executable = true
	return fileio.Write(script)
}

// findProgram looks in the PATH and then in the current folder.
func findProgram(name string) (string, error) {
	for _, candidate := range []string{name, "./" + name} {
		if found, err := exec.LookPath(candidate); err == nil || errors.Is(err, exec.ErrDot) {
			return filepath.Abs(found)
		}
	}
	return "", fileio.Errorf(name, 0, "no such program; want the path of an executable, such as moses/bin/moses")
}

// addPaths gives the flags that name files their absolute paths.
func (w *Wrapper) addPaths(flags map[string]string) error {
	files := map[string]string{
		"model": w.Model, "intra": w.Intra, "intra-main": w.IntraMain, "inter": w.Inter,
		"source-model": w.SourceModel, "lexicon": w.Lexicon, "docs": w.Docs, "source-parse": w.SourceParse,
	}
	if w.NamesBuiltinModel() {
		delete(files, "source-model")
	}
	for _, flag := range slices.Sorted(maps.Keys(files)) {
		info, err := os.Stat(files[flag])
		if files[flag] == "-" || err == nil && !info.Mode().IsRegular() {
			return cli.Usagef("the script reads --%s on each run, so it must be a regular file", flag)
		}
		if err != nil {
			continue // not given, or left for Load to report
		}
		flags[flag], err = filepath.Abs(files[flag])
		if err != nil {
			return err
		}
	}
	return nil
}

// addFeatures loads all files, so that a mistake shows now and not in the tuner's
// log, and turns the features, scale and weights that they imply into flags.
func (w *Wrapper) addFeatures(flags map[string]string) error {
	if w.SourceModel != "" && w.SourceParse == "" {
		w.SourceLines = []string{""} // in place of the decoder's input
	}
	s, err := w.Load()
	if err != nil {
		return err
	}
	config, err := s.Config.Resolve()
	if err != nil {
		return err
	}
	flags["features"], flags["scale"] = config.Features.String(), string(config.Models.Scale)
	weights := config.Weights
	switch {
	case weights == nil:
		return nil
	case weights.Features == 0:
		return fileio.Errorf(w.Weights, 0, "no tense feature is named; want lines such as: Fm= 0.1")
	case len(weights.Decoder) > 0:
		w.notef("the script takes only the tense weights from %s; the decoder's belong in its moses.ini", w.Weights)
	}
	flags["start"] = strings.Join(weightLines(weights.Features, weights), " ")
	return nil
}

func shellQuote(text string) string { return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'" }

// linesFile returns an output of the given lines; with no name, standard output.
func linesFile(name string, lines ...string) fileio.File {
	return fileio.File{Name: name, Content: func(w *bufio.Writer) error {
		for _, line := range lines {
			w.WriteString(line + "\n")
		}
		return nil
	}}
}
