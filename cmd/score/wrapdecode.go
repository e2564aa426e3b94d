package main

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"

	"github.com/spf13/cobra"

	"tenserank/features"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/setup"
	"tenserank/nbest"
	"tenserank/rerank"
)

// decode answers a call of the script as Moses would if it had the tense features.
func (o *wrapper) decode(cmd *cobra.Command, decoder string, args []string) error {
	call := &mosesCall{args: args}
	if len(args) == 0 || call.has("version", "help", "h") {
		return runDecoder(decoder, args, os.Stdin, os.Stdout)
	}
	tuning := call.has("weight-overwrite")
	use, err := o.takeWeights(call)
	if err != nil {
		return err
	}
	if call.has("show-weights") {
		return showWeights(decoder, call, use)
	}
	if call.has("lattice-samples") {
		return cli.Usagef("-lattice-samples would lack the tense features; tune on n-best lists alone")
	}

	// All that can be checked is checked before the decoder takes its hours.
	input, err := o.readInput(call)
	if err != nil {
		return err
	}
	asked := call.values("n-best-list")
	if len(asked) == 1 {
		return cli.Usagef("want -n-best-list FILE SIZE [distinct]")
	} else if len(asked) == 0 {
		asked = []string{"", strconv.Itoa(cmp.Or(o.List.N, 100)), "distinct"}
	}
	o.List.N = 0 // the list has ids
	s, err := o.loadFor(cmd, input, tuning)
	if err != nil {
		return err
	}
	if err := fileio.CheckOutput(asked[0], o.Inputs(input.name)...); err != nil {
		return err
	}
	if id := call.value("start-translation-id"); id != "" {
		first, err := strconv.Atoi(id)
		if err != nil {
			return err
		}
		o.List.FirstID = &first
	}
	if call.given != 0 {
		s.Config.Weights = &rerank.Weights{Features: use, Tense: call.weights}
	} else {
		cli.Notef(cmd, "the moses.ini has no weights for %s, so the built-in ones are used", use)
		s.UseBuiltinWeights()
	}

	list, err := o.scratch(".nbest", nil)
	if err != nil {
		return err
	}
	call.set([]string{"n-best-list"}, append([]string{list}, asked[1:]...)...)
	if align := "print-alignment-info-in-n-best"; o.Source != "" && !call.has(align) {
		call.set([]string{align})
	}
	if err := runDecoder(decoder, call.args, bytes.NewReader(input.stdin), nil); err != nil {
		return err
	}
	if cli.Size(list) == 0 {
		if input.name == "-" && len(input.stdin) == 0 {
			return nil
		}
		return fileio.Errorf(decoder, 0, "the decoder wrote no n-best list; it must take Moses' -n-best-list FILE SIZE")
	}
	return o.writeResults(cmd, s, list, asked[0], len(input.lines))
}

// takeWeights moves the tense weights out of the decoder's sight, and returns
// the features in use.
func (o *wrapper) takeWeights(call *mosesCall) (features.Set, error) {
	use, err := features.ParseSet(o.features)
	if err == nil {
		_, _, err = call.takeWeights(o.start)
	}
	if err != nil {
		return 0, err
	}
	config := []string{"config", "f"}
	if name := call.value(config...); name != "" {
		lines, err := fileio.ReadLines(name)
		if err == nil {
			err = call.readINI(name, lines)
		}
		if err != nil {
			return 0, err
		}
		if call.iniChanged || cli.Size(name) == 0 { // a pipe is read only once
			if name, err = o.scratch(".ini", call.ini); err != nil {
				return 0, err
			}
			call.set(config, name)
		}
	}
	if err := call.readOverwrite(); err != nil {
		return 0, err
	}
	if extra := call.given &^ use; extra != 0 {
		return 0, fmt.Errorf("there is a weight for %s, but the script has only %s; write it with the flags that it had for tuning", extra, use)
	}
	return use, nil
}

func runDecoder(decoder string, args []string, stdin io.Reader, stdout io.Writer) error {
	child := exec.Command(decoder, args...)
	child.Stdin, child.Stdout, child.Stderr = stdin, stdout, os.Stderr
	if err := runTied(child); err != nil {
		return fileio.Errorf(decoder, 0, "the decoder failed: %v", err)
	}
	return nil
}

func showWeights(decoder string, call *mosesCall, use features.Set) error {
	var own bytes.Buffer
	if err := runDecoder(decoder, call.args, nil, &own); err != nil {
		return err
	}
	return fileio.Write(fileio.File{Content: func(w *bufio.Writer) error {
		if text := bytes.TrimRight(own.Bytes(), "\n"); len(text) > 0 {
			writeLine(w, string(text))
		}
		for f := range use.All() {
			fmt.Fprintf(w, "%s= %s\n", f, nbest.AppendValue(nil, call.weights[f]))
		}
		return nil
	}})
}

// writeResults reranks the decoder's list. Like Moses, it prints a line for
// each sentence, unless the list that was asked for goes to standard output.
func (o *wrapper) writeResults(cmd *cobra.Command, s *setup.Setup, list, asked string, sentences int) error {
	var best []string
	run := func(sorted *bufio.Writer) error {
		s.Quiet = true
		return s.Run(list, func(s *rerank.Sentence) error {
			best = append(best, s.Chosen().Text)
			if sorted != nil {
				for _, line := range s.Sorted() {
					writeLine(sorted, line)
				}
			}
			return nil
		})
	}
	var err error
	if asked == "" {
		err = run(nil)
	} else {
		err = fileio.Write(fileio.File{Name: asked, Content: run})
	}
	if err != nil || asked == "-" || asked == "/dev/stdout" {
		return err
	}
	if missing := sentences - len(best); missing > 0 {
		cli.Notef(cmd, "warning: the decoder's list ends after %d of %d sentences; the rest are empty lines", len(best), sentences)
		best = append(best, make([]string, missing)...)
	}
	return fileio.Write(fileio.File{Content: func(w *bufio.Writer) error {
		for _, line := range best {
			writeLine(w, line)
		}
		return nil
	}})
}
