package main

import (
	"path"
	"regexp"
	"strings"
)

const install = "The programs `score`, `tenses` and `train` are in `bin`, and need nothing else.\n" +
	"Put that folder on your PATH:\n\n" +
	"```sh\nexport PATH=\"$PWD/bin:$PATH\"\n```\n"

var (
	cloneOnly = regexp.MustCompile(`(?s)<!-- clone -->.*?<!-- /clone -->\n?`)
	link      = regexp.MustCompile(`\[([^\]]*)\]\(([^):#\s]+)[^):\s]*\)`) // a relative one: its text and its file
)

// adaptManual makes the pages true of an archive, which has programs and no source.
// The README's first part for clones gives way to how to install, and the others go.
func (c contents) adaptManual() {
	for name, content := range c {
		if path.Ext(name) != ".md" {
			continue
		}
		page := string(content)
		if first := cloneOnly.FindString(page); name == "README.md" && first != "" {
			page = strings.Replace(page, first, install, 1)
		}
		page = strings.ReplaceAll(cloneOnly.ReplaceAllString(page, ""), "go run ./cmd/", "")
		c[name] = []byte(link.ReplaceAllStringFunc(page, func(whole string) string {
			parts := link.FindStringSubmatch(whole)
			target := path.Join(path.Dir(name), parts[2])
			if c.has(target) {
				return whole
			}
			return parts[1] + " (in the source: `" + target + "`)"
		}))
	}
}

// has reports whether the archive has a file or folder.
func (c contents) has(target string) bool {
	for name := range c {
		if name == target || strings.HasPrefix(name, target+"/") {
			return true
		}
	}
	return false
}
