package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/nbest"
)

// scriptVersion is the version of the script: of the way it calls this program.
const scriptVersion = "1"

// wrapper writes the script, and does its work when the script calls back.
type wrapper struct {
	listOptions
	output   string
	version  string // of the calling script
	start    string // the tense weights of --weights
	cleanups []func()
}

func newWrapCommand() *cobra.Command {
	var o wrapper
	cmd := &cobra.Command{
		Use:   "wrap DECODER -o SCRIPT",
		Short: "Write a decoder for mert-moses.pl that knows the tense features",
		Long: `Write a script that stands in for Moses and has the tense features too.

Give it to mert-moses.pl as the decoder, and Fs and Fm are tuned with all other
weights. Then decode with it and the tuned moses.ini, which Moses itself refuses.
The script calls this program, the decoder and the models by their present paths.

--docs and --source-parse describe the tuning set. For another input, name its
files in the variables TENSERANK_DOCS and TENSERANK_SOURCE_PARSE.`,
		Example: `  score wrap ~/moses/bin/moses --docs dev.docids -o moses-tense
  mert-moses.pl dev.zh dev.en $PWD/moses-tense moses.ini --mertdir ~/moses/bin
  TENSERANK_DOCS=test.docids ./moses-tense -f mert-work/moses.ini < test.zh > test.out`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			defer func() {
				for _, cleanup := range o.cleanups {
					cleanup()
				}
			}()
			switch {
			case o.version == scriptVersion:
				return o.decode(cmd, args[0], args[1:])
			case o.version != "":
				return fmt.Errorf("the script has format %s, and this release runs format %s; write it again with score wrap", o.version, scriptVersion)
			case len(args) > 1 || o.output == "":
				return cli.Usagef("want one decoder, and -o with a name for the script; the decoder's own flags go to the script")
			}
			return o.writeScript(cmd, args[0])
		},
	}
	o.addFlags(cmd)
	f := cmd.Flags()
	f.StringVarP(&o.output, "output", "o", "", "write the script to `FILE`")
	f.StringVar(&o.version, "script", "", "")
	f.StringVar(&o.start, "start", "", "")
	f.Lookup("weights").Usage = "a `FILE` with tense weights for a moses.ini that has none (default: tuning starts at 0, decoding takes the built-in ones)"
	f.Lookup("n-best").Usage = "choose among `N` hypotheses where the script is not asked for a list (default 100)"
	for _, name := range []string{"script", "start", "source", "first-id"} { // Moses' own flags give the last two
		_ = f.MarkHidden(name)
	}
	return cmd
}

func (o *wrapper) writeScript(cmd *cobra.Command, decoder string) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	if strings.Contains(filepath.ToSlash(self), "/go-build") {
		cli.Notef(cmd, "the script calls %s, which Go may remove; install score and run it from there", self)
	}
	found, err := exec.LookPath(decoder)
	if err != nil && !errors.Is(err, exec.ErrDot) {
		if found, err = exec.LookPath("./" + decoder); err != nil {
			return fileio.Errorf(decoder, 0, "no such program; want the path of an executable, such as moses/bin/moses")
		}
	}
	if err := fileio.CheckOutput(o.output, o.Inputs(found, self)...); err != nil {
		return err
	}
	if found, err = filepath.Abs(found); err != nil {
		return err
	}
	for _, f := range scriptFlags(cmd) {
		if err := pinFile(f); err != nil {
			return err
		}
	}
	if err := o.settle(cmd); err != nil {
		return err
	}

	words := []string{shellQuote(self) + " wrap --script=" + scriptVersion}
	for _, f := range scriptFlags(cmd) {
		words = append(words, "--"+f.Name+"="+shellQuote(f.Value.String()))
	}
	words = append(words, "-- "+shellQuote(found)+` "$@"`)
	return fileio.Write(fileio.File{Name: o.output, Executable: true, Content: func(w *bufio.Writer) error {
		w.WriteString("#!/bin/sh\n# Moses with tense features, written by score wrap. Call it as you call Moses.\n")
		w.WriteString("# For a new input, name the file of its document ids in TENSERANK_DOCS.\n")
		w.WriteString("exec " + strings.Join(words, " \\\n\t") + "\n")
		return nil
	}})
}

// scriptFlags returns those of the given flags that the script passes on.
func scriptFlags(cmd *cobra.Command) (flags []*pflag.Flag) {
	cmd.Flags().Visit(func(f *pflag.Flag) {
		if !slices.Contains([]string{"output", "weights", "source"}, f.Name) {
			flags = append(flags, f)
		}
	})
	return flags
}

// pinFile gives a flag that names a file, as its help says, the absolute path.
func pinFile(f *pflag.Flag) error {
	name := f.Value.String()
	if kind, _ := pflag.UnquoteUsage(f); name == "" || kind != "FILE" && kind != "MODEL" {
		return nil
	}
	if info, err := os.Stat(name); name == "-" || err == nil && !info.Mode().IsRegular() {
		return cli.Usagef("the script reads --%s on each run, so it must be a regular file", f.Name)
	}
	name, err := filepath.Abs(name)
	if err != nil {
		return err
	}
	return f.Value.Set(name)
}

// settle loads what the flags name, so that a mistake shows now and not in the
// tuner's log, and turns what the files imply into flags.
func (o *wrapper) settle(cmd *cobra.Command) error {
	trial := o.listOptions
	if o.SourceModel != "" && o.SourceParse == "" { // the decoder's input will be the source
		sentences, err := o.countDocs()
		if err != nil {
			return err
		}
		if trial.Source, err = o.scratch(".src", make([]string, max(1, sentences))); err != nil {
			return err
		}
	}
	s, err := trial.load(cmd)
	if err != nil {
		return err
	}
	if s.Config, err = s.Config.Resolve(); err != nil {
		return err
	}
	flags := cmd.Flags()
	err = errors.Join(flags.Set("features", s.Config.Features.String()), flags.Set("scale", string(s.Config.Models.Scale)))
	w := s.Config.Weights
	if err != nil || w == nil {
		return err
	}
	if w.Features == 0 {
		return fileio.Errorf(o.Weights, 0, "no tense feature is named; want lines such as: Fm= 0.1")
	}
	if len(w.Decoder) > 0 {
		cli.Notef(cmd, "the script takes only the tense weights from %s; the decoder's belong in its moses.ini", o.Weights)
	}
	var start []string
	for f := range w.Features.All() {
		start = append(start, fmt.Sprintf("%s= %s", f, nbest.AppendValue(nil, w.Tense[f])))
	}
	return flags.Set("start", strings.Join(start, " "))
}

// scratch writes lines to a file that is removed when the command ends.
func (o *wrapper) scratch(suffix string, lines []string) (string, error) {
	name, remove, err := fileio.Scratch(suffix)
	if err != nil {
		return "", err
	}
	o.cleanups = append(o.cleanups, remove)
	return name, fileio.Write(fileio.File{Name: name, Content: func(w *bufio.Writer) error {
		for _, line := range lines {
			writeLine(w, line)
		}
		return nil
	}})
}

func shellQuote(text string) string { return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'" }
