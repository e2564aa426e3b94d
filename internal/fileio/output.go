package fileio

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// File is an output file and the function that writes its content. The writer
// keeps its first error and Write reports it, so Content need not check.
type File struct {
	Name       string // "" or "-" is standard output; a name in .gz, .xz or .zst is compressed
	Executable bool
	Content    func(*bufio.Writer) error
}

// pending holds the temporary files that Abandon removes.
var pending = struct {
	sync.Mutex
	names map[string]bool
}{names: map[string]bool{}}

// discard removes a temporary file, unless it has been renamed.
func discard(name string) {
	pending.Lock()
	defer pending.Unlock()
	if pending.names[name] {
		_ = os.Remove(name)
		delete(pending.names, name)
	}
}

// Write writes each file under a temporary name beside its own, and gives them
// their names once all are whole. After a failure, earlier files of those names
// are intact. Devices and pipes are written directly.
func Write(files ...File) error {
	type move struct{ from, to string }
	var moves []move
	for _, file := range files {
		if file.isDirect() {
			if err := file.writeDirectly(); err != nil {
				return err
			}
			continue
		}
		f, target, err := file.createTemporary()
		if err != nil {
			return err
		}
		defer discard(f.Name())
		if err := file.fill(f, file.Name); err != nil {
			_ = f.Close()
			return err
		}
		if err := errors.Join(f.Sync(), f.Close()); err != nil {
			return PathError(file.Name, err)
		}
		moves = append(moves, move{f.Name(), target})
	}
	pending.Lock()
	defer pending.Unlock()
	for _, m := range moves {
		if err := os.Rename(m.from, m.to); err != nil {
			return PathError(m.to, err)
		}
		delete(pending.names, m.from)
	}
	return nil
}

func (file File) isStdout() bool { return file.Name == "" || file.Name == "-" }

// isDirect reports whether the file is standard output, a device or a pipe.
func (file File) isDirect() bool {
	info, err := os.Stat(file.Name)
	descriptor := strings.HasPrefix(file.Name, "/dev/std") || strings.HasPrefix(file.Name, "/dev/fd/")
	return file.isStdout() || err == nil && (descriptor || !info.Mode().IsRegular())
}

func (file File) writeDirectly() error {
	if file.isStdout() {
		return file.fill(os.Stdout, "stdout")
	}
	f, err := os.OpenFile(file.Name, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return PathError(file.Name, err)
	}
	return cmp.Or(file.fill(f, file.Name), f.Close())
}

// createTemporary opens a new file, and returns the name that it is to get.
func (file File) createTemporary() (f *os.File, target string, err error) {
	target, err = followLinks(file.Name)
	if err != nil {
		return nil, "", err
	}
	mode := fs.FileMode(0o666)
	if file.Executable {
		mode = 0o777
	}
	pending.Lock()
	defer pending.Unlock()
	dir, base := filepath.Split(target)
	for try := 0; f == nil; try++ {
		temp := filepath.Join(dir, fmt.Sprintf(".%.100s.%d-%d.tmp", base, os.Getpid(), try))
		f, err = os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
		switch {
		case errors.Is(err, fs.ErrNotExist):
			return nil, "", errNoFolder(file.Name, target)
		case err != nil && !errors.Is(err, fs.ErrExist):
			return nil, "", PathError(file.Name, err)
		}
	}
	if old, err := os.Stat(target); err == nil && !file.Executable {
		_ = f.Chmod(old.Mode().Perm())
	}
	pending.names[f.Name()] = true
	return f, target, nil
}

func errNoFolder(name, target string) error {
	return Errorf(name, 0, "the folder %s does not exist; create it first", filepath.Dir(target))
}

// followLinks returns the name that a chain of symbolic links ends in, which need not exist.
func followLinks(name string) (string, error) {
	const maxLinks = 40 // as in Linux
	target := name
	for range maxLinks {
		dir, base := filepath.Split(target)
		if resolved, err := filepath.EvalSymlinks(dir); err == nil {
			dir, target = resolved+string(filepath.Separator), filepath.Join(resolved, base)
		}
		next, err := os.Readlink(target)
		if err != nil {
			return target, nil
		}
		target = next
		if !filepath.IsAbs(next) {
			target = dir + next // not cleaned, since .. may follow a link
		}
	}
	return "", Errorf(name, 0, "the symbolic links run in a circle; choose another name")
}

func (file File) fill(f *os.File, name string) error {
	dst, finish, err := compress(named{f, name}, file.Name)
	if err != nil {
		return err
	}
	w := bufio.NewWriterSize(dst, bufferSize)
	if err := file.Content(w); err != nil {
		if f == os.Stdout {
			_ = w.Flush() // end on a whole line
		}
		return err
	}
	if err := w.Flush(); err != nil {
		return err
	}
	return finish()
}

// named reports write errors under the output's name, not the temporary one.
type named struct {
	f    *os.File
	name string
}

func (n named) Write(p []byte) (int, error) {
	written, err := n.f.Write(p)
	if err != nil {
		err = PathError(n.name, err)
	}
	return written, err
}

// Abandon removes the temporary files of all writes under way and blocks those
// writes for good. It is for a process that is about to exit.
func Abandon() {
	pending.Lock()
	for name := range pending.names {
		_ = os.Remove(name)
	}
}

// CheckOutput refuses an output that is one of the inputs under any name, is a
// folder, or lies in no folder. Empty names are passed over.
func CheckOutput(output string, inputs ...string) error {
	if output == "" {
		return nil
	}
	if err := checkCompression(output); err != nil {
		return err
	}
	out, err := os.Stat(output)
	if output == "-" {
		output = "stdout"
		out, err = os.Stdout.Stat()
	}
	if err != nil {
		if _, err := os.Stat(filepath.Dir(output)); errors.Is(err, fs.ErrNotExist) {
			return errNoFolder(output, output)
		}
		return nil
	}
	if out.IsDir() {
		return Errorf(output, 0, "the output is a folder; name a file")
	}
	for _, input := range inputs {
		in, err := os.Stat(input)
		if input == "-" {
			in, err = os.Stdin.Stat()
		}
		if err == nil && in.Mode().IsRegular() && os.SameFile(in, out) {
			return errOverwrite(output, input)
		}
	}
	return nil
}

func errOverwrite(output, input string) error {
	return Errorf(output, 0, "the output would overwrite the input %s; choose another name", Display(input))
}

// checkNotStdout refuses an input that standard output is redirected to, as by >>.
func checkNotStdout(f *os.File, name string) error {
	in, errIn := f.Stat()
	out, errOut := os.Stdout.Stat()
	if errIn == nil && errOut == nil && in.Mode().IsRegular() && os.SameFile(in, out) {
		return errOverwrite("stdout", name)
	}
	return nil
}
