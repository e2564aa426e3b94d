package checks

import (
	"go/parser"
	"go/token"
	"path"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// sources returns the Go files that are no tests.
func sources(t *testing.T) (names []string) {
	for _, name := range files(t) {
		if strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go") {
			names = append(names, name)
		}
	}
	return names
}

// layers holds the row of each folder in the manual's table of packages, from the top.
type layers map[string]int

func readLayers(t *testing.T) layers {
	_, text, _ := strings.Cut(read(t, "docs/development.md"), "\n| layer | packages |\n")
	text, _, _ = strings.Cut(text, "\n\n")
	rows, code := layers{}, regexp.MustCompile("`([^`]+)`:")
	for row, line := range strings.Split(text, "\n") {
		for _, match := range code.FindAllStringSubmatch(line, -1) {
			rows[match[1]] = row
		}
	}
	return rows
}

// owner returns the table's folder that is or holds a package, or "".
func (l layers) owner(pkg string) string {
	if pkg == "." {
		return "tenserank"
	}
	for ; pkg != "."; pkg = path.Dir(pkg) {
		if _, listed := l[pkg]; listed {
			return pkg
		}
	}
	return ""
}

func TestNoImportRunsUpward(t *testing.T) {
	rows, used := readLayers(t), map[string]bool{}
	for _, name := range sources(t) {
		from := rows.owner(path.Dir(name))
		if from == "" {
			t.Errorf("%s: add its package to the table in docs/development.md", name)
			continue
		}
		used[from] = true
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
		if err != nil {
			t.Fatal(err)
		}
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			module, pkg, _ := strings.Cut(imported, "/")
			to := rows.owner(path.Clean(pkg))
			switch {
			case module != "tenserank" || to == "":
			case to != from && rows[to] <= rows[from]:
				t.Errorf("%s imports %s, which is not below it in docs/development.md", name, imported)
			case pkg == from && strings.Contains(name, "/internal/") && file.Name.Name != "main":
				t.Errorf("%s imports its owner, %s", name, imported)
			}
		}
	}
	for folder := range rows {
		if !used[folder] {
			t.Errorf("docs/development.md lists %s, which has no code", folder)
		}
	}
}

// Three files of a folder that begin with the same word, such as wrap.go,
// wrapcall.go and wrap_input.go, should be a package.
func TestNoPrefixStandsInForAPackage(t *testing.T) {
	platform := regexp.MustCompile(`_(linux|unix|windows|darwin|amd64|arm64|other)\.go$`)
	groups := map[string][]string{}
	names := sources(t)
	for _, name := range names {
		word, _, _ := strings.Cut(strings.TrimSuffix(path.Base(name), ".go"), "_")
		groups[path.Join(path.Dir(name), word)] = nil
	}
	for prefix, group := range groups {
		for _, name := range names {
			if path.Dir(name) == path.Dir(prefix) && strings.HasPrefix(name, prefix) && !platform.MatchString(name) {
				group = append(group, name)
			}
		}
		if len(group) > 2 {
			t.Errorf("make a package of %s, or name each file for its own job", strings.Join(group, ", "))
		}
	}
}
