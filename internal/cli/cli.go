// Package cli holds what the programs share: exit codes, messages, common
// flags and the progress bar.
package cli

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"

	"tenserank/internal/fileio"
)

// version is set by the linker in release builds.
var version string

// Version returns the release's version, or else the one that Go recorded.
func Version() string {
	if version != "" {
		return version
	}
	info, ok := debug.ReadBuildInfo()
	if ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

type usageError struct{ error }

// Usagef returns an error that stands for wrong usage, exit code 2.
func Usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Notef writes a line to standard error under the program's name.
func Notef(cmd *cobra.Command, format string, args ...any) {
	cmd.PrintErrf("%s: %s\n", cmd.Root().Name(), fmt.Sprintf(format, args...))
}

// Run runs a program and returns its exit code: 0 on success, 1 on bad input or
// failure, 2 on wrong usage. Whatever fails before a command's RunE is usage.
func Run(root *cobra.Command) int {
	setUpMemory()
	root.Version = "(tenserank) " + Version()
	root.SetVersionTemplate("{{.Name}} {{.Version}}\n")
	root.SilenceErrors, root.SilenceUsage = true, true
	groupFlagsInHelp(root)
	started := false
	markStart(root, &started)
	go exitOnSignal()

	cmd, err := root.ExecuteC()
	if err == nil && !cmd.Runnable() && !cmd.Flags().Changed("help") && !cmd.Flags().Changed("version") {
		return 2 // no command was named, and cobra has printed the help
	}
	if err == nil || errors.Is(err, syscall.EPIPE) {
		return 0
	}
	Notef(cmd, "%v", err)
	if _, usage := errors.AsType[usageError](err); usage || !started {
		cmd.PrintErrf("Run '%s --help' for usage.\n", cmd.CommandPath())
		return 2
	}
	return 1
}

func markStart(cmd *cobra.Command, started *bool) {
	if run := cmd.RunE; run != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			*started = true
			return run(cmd, args)
		}
	}
	for _, sub := range cmd.Commands() {
		markStart(sub, started)
	}
}

func exitOnSignal() {
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(signals, s)
		}
	}
	number, _ := (<-signals).(syscall.Signal)
	fileio.Abandon()
	os.Exit(128 + int(number))
}

// CheckOutput makes sure that the output is none of the inputs and that standard
// input is read only once.
func CheckOutput(name string, inputs []string) error {
	stdin := 0
	for _, input := range inputs {
		if input == "-" {
			stdin++
		}
	}
	if stdin > 1 {
		return Usagef("only one input can be standard input (-)")
	}
	return fileio.CheckOutput(name, inputs...)
}

// Output calls CheckOutput, then writes the output whole or not at all.
func Output(name string, inputs []string, content func(*bufio.Writer) error) error {
	if err := CheckOutput(name, inputs); err != nil {
		return err
	}
	return fileio.Write(fileio.File{Name: name, Content: content})
}
