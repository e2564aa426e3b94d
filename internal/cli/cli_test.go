//go:build unix

package cli_test

import (
	"bufio"
	"errors"
	"io"
	"os"
	"os/exec"
	ossignal "os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
)

// TestMain makes the test binary serve as a program that copies standard input.
func TestMain(m *testing.M) {
	if os.Getenv("CLI_TEST_PROGRAM") == "" {
		os.Exit(m.Run())
	}
	var (
		output, mode string
		jobs         int
	)
	sub := &cobra.Command{Use: "copy", RunE: func(_ *cobra.Command, args []string) error {
		return cli.Output(output, args, func(w *bufio.Writer) error {
			switch _, err := io.Copy(w, os.Stdin); mode {
			case "fail":
				return errors.New("bad input")
			case "usage":
				return cli.Usagef("bad flags")
			default:
				return err
			}
		})
	}}
	sub.Flags().StringVarP(&output, "output", "o", "-", "")
	cli.ChoiceFlag(sub, &mode, "mode", "", "fail", "usage")
	cli.JobsFlag(sub, &jobs)
	root := &cobra.Command{Use: "tool"}
	root.AddCommand(sub)
	os.Exit(cli.Run(root))
}

// program returns a shell command, in which $0 is the program, in a folder that
// has the file "out".
func program(t *testing.T, script string) (cmd *exec.Cmd, stderr *strings.Builder) {
	self, err := os.Executable()
	cmd, stderr = exec.Command("sh", "-c", script, self), &strings.Builder{}
	cmd.Dir, cmd.Env, cmd.Stderr = t.TempDir(), append(os.Environ(), "CLI_TEST_PROGRAM=1"), stderr
	if err := errors.Join(err, os.WriteFile(filepath.Join(cmd.Dir, "out"), []byte("old"), 0o666)); err != nil {
		t.Fatal(err)
	}
	return cmd, stderr
}

func checkIntact(t *testing.T, cmd *exec.Cmd, tidy bool) {
	t.Helper()
	entries, _ := os.ReadDir(cmd.Dir)
	if content, _ := os.ReadFile(filepath.Join(cmd.Dir, "out")); string(content) != "old" || tidy && len(entries) != 1 {
		t.Errorf("%s: got %.20q in the earlier file, and the files %v", cmd.Args[2], content, entries)
	}
}

func TestExits(t *testing.T) {
	for _, c := range []struct {
		script string
		code   int
		stderr string
	}{
		{`"$0" copy`, 0, ""},
		{`ulimit -v 1000000000000 2>/dev/null; "$0" copy --mode fail`, 1, "tool: bad input\n"},
		{`"$0" --version`, 0, ""},
		{`"$0" --help`, 0, ""},
		{`"$0" help copy`, 0, ""},
		{`"$0" completion bash`, 0, ""},
		{`"$0" copy -o out --mode fail`, 1, "tool: bad input\n"},
		{`"$0" copy -o out ./out`, 1, "tool: out: the output would overwrite the input ./out"},
		{`"$0" copy -o out - <out`, 1, "tool: out: the output would overwrite the input stdin"},
		{`"$0" copy out >>out`, 1, "tool: stdout: the output would overwrite the input out"},
		{`ulimit -f 8; exec "$0" copy -o out`, 1, "tool: out: file too large"}, // as on a full disk
		{`"$0"`, 2, ""},
		{`"$0" paste`, 2, `tool: unknown command "paste"`},
		{`"$0" copy --mode usage`, 2, "tool: bad flags\nRun 'tool copy --help' for usage.\n"},
		{`"$0" copy --mode other`, 2, `tool: invalid argument "other" for "--mode" flag: want one of fail, usage`},
		{`"$0" copy --jobs 0`, 2, `tool: invalid argument "0"`},
		{`"$0" copy - -`, 2, "tool: only one input can be standard input"},
	} {
		cmd, stderr := program(t, c.script)
		cmd.Stdin = strings.NewReader(strings.Repeat("new\n", 50_000))
		_ = cmd.Run()
		if code := cmd.ProcessState.ExitCode(); code != c.code || !strings.HasPrefix(stderr.String(), c.stderr) {
			t.Errorf("%s: got exit %d and %q, want %d and %q", c.script, code, stderr, c.code, c.stderr)
		}
		checkIntact(t, cmd, true)
	}
}

func TestFullDevice(t *testing.T) {
	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip(err)
	}
	cmd, stderr := program(t, `"$0" copy <out >/dev/full`)
	if _ = cmd.Run(); cmd.ProcessState.ExitCode() != 1 || stderr.String() != "tool: stdout: no space left on device\n" {
		t.Errorf("got %v and %q", cmd.ProcessState, stderr)
	}
}

func TestClosedPipeIsQuiet(t *testing.T) {
	cmd, stderr := program(t, `yes 2>/dev/null | "$0" copy | head -n 1`)
	if out, err := cmd.Output(); err != nil || string(out) != "y\n" || stderr.Len() > 0 {
		t.Errorf("got %q, %q and error %v", out, stderr, err)
	}
}

func TestSignalsLeaveTheEarlierFile(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGKILL} {
		cmd, _ := program(t, `exec "$0" copy -o out`)
		stdin, err := cmd.StdinPipe()
		if err := errors.Join(err, cmd.Start()); err != nil {
			t.Fatal(err)
		}
		// More than a pipe holds, so the program is writing by the time this returns.
		_, err = stdin.Write(make([]byte, 2<<20))
		if err := errors.Join(err, cmd.Process.Signal(signal)); err != nil {
			t.Fatal(err)
		}
		if signal == syscall.SIGINT && ossignal.Ignored(signal) { // as in a background job
			_ = cmd.Process.Signal(syscall.SIGTERM)
		}
		if err := cmd.Wait(); err == nil {
			t.Errorf("%v: the program reported success", signal)
		}
		checkIntact(t, cmd, signal != syscall.SIGKILL)
	}
}
