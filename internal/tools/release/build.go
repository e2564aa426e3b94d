package main

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"
)

type target struct{ system, arch string }

// goTool runs the go command for the target, whatever the caller's settings.
func (t target) goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "GOOS="+t.system, "GOARCH="+t.arch, "GOAMD64=v1", "GOARM64=v8.0",
		"CGO_ENABLED=0", "GOFLAGS=-mod=readonly", "GOWORK=off")
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s for %s/%s: %w", args[0], t.system, t.arch, err)
	}
	return strings.TrimSpace(string(out)), nil
}

// build returns the common files with the programs and their licences.
func (t target) build(version string, common contents) (contents, error) {
	bin, err := os.MkdirTemp("", "tenserank-release")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(bin) }()
	ldflags := "-s -w -X tenserank/internal/cli.version=" + version
	args := []string{"build", "-trimpath", "-buildvcs=false", "-o", bin, "-ldflags", ldflags}
	if _, err := t.goTool(append(args, programs...)...); err != nil {
		return nil, err
	}
	files := maps.Clone(common)
	if err := files.add("bin", bin); err != nil {
		return nil, err
	}
	return files, t.addLicences(files, programs)
}

// addLicences adds those of Go and of each module that the packages link,
// with any that stand in the linked folders of a module.
func (t target) addLicences(files contents, packages []string) error {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}\t{{$.ImportPath}}\t{{$.Dir}}{{end}}{{end}}"
	list, err := t.goTool(append([]string{"list", "-deps", "-f", format}, packages...)...)
	if err != nil {
		return err
	}
	root, err := t.goTool("env", "GOROOT")
	if err != nil {
		return err
	}
	licence := regexp.MustCompile(`(?i)^((un|third_party_)?licen[cs]e|copying|notice|patents)`)
	for line := range strings.Lines("go\t" + root + "\n" + list) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		found := false
		for i := 0; i+1 < len(fields); i += 2 {
			name, dir := fields[i], fields[i+1]
			entries, err := os.ReadDir(dir)
			if err != nil {
				return err
			}
			for _, entry := range entries {
				if !licence.MatchString(entry.Name()) || strings.HasSuffix(entry.Name(), ".go") {
					continue
				}
				found = true
				if err := files.add(path.Join("licenses", name, entry.Name()), filepath.Join(dir, entry.Name())); err != nil {
					return err
				}
			}
		}
		if !found {
			return fmt.Errorf("%s is linked, but %s has no licence file", fields[0], fields[1])
		}
	}
	return nil
}
