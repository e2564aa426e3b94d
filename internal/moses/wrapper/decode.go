package wrapper

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"strings"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/moses"
	"tenserank/internal/setup"
	"tenserank/rerank"
)

// defaultSize is the length of the lists to choose from, where none is asked for.
const defaultSize = 100

// Decode answers a call of the script as Moses would if it had the tense features.
func (w *Wrapper) Decode(args []string) error {
	c := &call{Command: moses.Command{Args: args}}
	if len(args) == 0 || c.Has("version") || c.Has("help") {
		return w.runDecoder(c, os.Stdin, os.Stdout)
	}
	if c.Has("lattice-samples") {
		return cli.Usagef("-lattice-samples would lack the tense features; tune on n-best lists alone")
	}
	tuning, ini := c.Has("weight-overwrite"), c.Value("config")
	if err := w.takeWeights(c, ini); err != nil {
		return err
	}
	if c.iniChanged || ini != "" && cli.Size(ini) == 0 { // a pipe is read only once
		copied, remove, err := fileio.Scratch(".ini")
		if err != nil {
			return err
		}
		defer remove()
		if err := fileio.Write(linesFile(copied, c.iniLines...)); err != nil {
			return err
		}
		c.Set("config", copied)
	}
	if c.Has("show-weights") {
		return w.showWeights(c)
	}
	return w.translate(c, tuning)
}

// takeWeights moves the tense weights out of the decoder's sight.
func (w *Wrapper) takeWeights(c *call, ini string) error {
	_, err := c.takeWeights(w.Start)
	if err == nil && ini != "" {
		err = fileio.Use(ini, c.readINI)
	}
	if err == nil {
		err = c.readOverwrite()
	}
	if extra := c.weights.Features &^ w.Features; err == nil && extra != 0 {
		return fmt.Errorf("there is a weight for %s, but the script has only %s; write it with the flags that it had for tuning",
			extra, w.Features)
	}
	return err
}

func (w *Wrapper) runDecoder(c *call, stdin io.Reader, stdout io.Writer) error {
	child := exec.Command(w.Decoder, c.Args...)
	child.Stdin, child.Stdout, child.Stderr = stdin, stdout, os.Stderr
	if err := runTied(child); err != nil {
		return fileio.Errorf(w.Decoder, 0, "the decoder failed: %v", err)
	}
	return nil
}

func (w *Wrapper) showWeights(c *call) error {
	var own strings.Builder
	if err := w.runDecoder(c, nil, &own); err != nil {
		return err
	}
	lines := strings.FieldsFunc(own.String(), func(r rune) bool { return r == '\n' })
	return fileio.Write(linesFile("", append(lines, weightLines(w.Features, &c.weights)...)...))
}

// translate checks all that it can before the decoder takes its hours.
func (w *Wrapper) translate(c *call, tuning bool) error {
	asked := c.Values("n-best-list")
	switch len(asked) {
	case 0:
		asked = []string{"", strconv.Itoa(cmp.Or(w.List.N, defaultSize)), "distinct"}
	case 1:
		return cli.Usagef("want -n-best-list FILE SIZE [distinct]")
	}
	in, err := readInput(c)
	if err != nil {
		return err
	}
	s, err := w.loadFor(c, in, tuning)
	if err != nil {
		return err
	}
	if err := fileio.CheckOutput(asked[0], w.Inputs(in.name)...); err != nil {
		return err
	}
	list, remove, err := fileio.Scratch(".nbest")
	if err != nil {
		return err
	}
	defer remove()
	c.Set("n-best-list", append([]string{list}, asked[1:]...)...)
	if align := "print-alignment-info-in-n-best"; w.SourceLines != nil && !c.Has(align) {
		c.Set(align)
	}
	if err := w.runDecoder(c, bytes.NewReader(in.stdin), nil); err != nil {
		return err
	}
	switch {
	case cli.Size(list) > 0:
		return w.writeResults(s, list, asked[0], len(in.lines))
	case in.name == "-" && len(in.stdin) == 0:
		return nil
	}
	return fileio.Errorf(w.Decoder, 0, "the decoder wrote no n-best list; it must take Moses' -n-best-list FILE SIZE")
}

// writeResults reranks the decoder's list. Like Moses, it prints a line for
// each sentence, unless the list that was asked for goes to standard output.
func (w *Wrapper) writeResults(s *setup.Setup, list, asked string, sentences int) error {
	var best []string
	run := func(sorted *bufio.Writer) error {
		return s.Run(list, func(sentence *rerank.Sentence) error {
			best = append(best, sentence.Chosen().Text)
			if sorted == nil {
				return nil
			}
			return linesFile(asked, sentence.Sorted()...).Content(sorted)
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
		w.notef("warning: the decoder's list ends after %d of %d sentences; the rest are empty lines", len(best), sentences)
		best = append(best, make([]string, missing)...)
	}
	return fileio.Write(linesFile("", best...))
}
