// Command release builds the release archives. Run it at the top of a checkout:
//
//	go run ./internal/tools/release -version v1.0.0
//
// The same sources and Go release give the same bytes on any machine.
package main

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"tenserank/internal/fileio"
)

const allTargets = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"

var (
	programs = []string{"./cmd/score", "./cmd/tenses", "./cmd/train"}
	shipped  = []string{"LICENSE", "NOTICE", "README.md", "docs", "examples", "scripts"}
)

func main() {
	version := flag.String("version", "", "the release's version (default: git describe)")
	out := flag.String("o", "dist", "the folder for the archives")
	targets := flag.String("targets", allTargets, "the systems to build for")
	flag.Parse()
	if flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	if err := release(*version, *out, strings.Split(*targets, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(version, out string, targets []string) error {
	if version == "" {
		described, err := exec.Command("git", "describe", "--tags", "--always", "--dirty").Output()
		if err != nil {
			return fmt.Errorf("git describe: %w; give -version", err)
		}
		version = strings.TrimSpace(string(described))
	}
	if !regexp.MustCompile(`^[\w.+-]+$`).MatchString(version) {
		return fmt.Errorf("want a version such as v1.0.0, not %q", version)
	}
	common := contents{}
	for _, name := range shipped {
		if err := common.add(name, name); err != nil {
			return fmt.Errorf("%w; run this at the top of the checkout", err)
		}
	}
	common.adaptManual()
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, name := range targets {
		system, arch, ok := strings.Cut(name, "/")
		if !ok {
			return fmt.Errorf("want a target such as linux/amd64, not %q", name)
		}
		files, err := target{system, arch}.build(version, common)
		if err != nil {
			return err
		}
		top := fmt.Sprintf("tenserank-%s-%s-%s", version, system, arch)
		archive, pack := top+".tar.gz", files.tar
		if system == "windows" {
			archive, pack = top+".zip", files.zip
		}
		path := filepath.Join(out, archive)
		err = fileio.Write(fileio.File{Name: path, Content: func(w *bufio.Writer) error { return pack(w, top) }})
		stored, readErr := os.ReadFile(path)
		if err := errors.Join(err, readErr); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(stored), archive)
		fmt.Println(path)
	}
	return fileio.Write(fileio.File{Name: filepath.Join(out, "SHA256SUMS"), Content: func(w *bufio.Writer) error {
		_, err := sums.WriteTo(w)
		return err
	}})
}
