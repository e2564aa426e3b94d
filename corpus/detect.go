package corpus

import (
	"errors"
	"regexp"
	"strings"
	"sync"

	"tenserank/internal/markup"
)

// marks are what the lines of the structured formats begin with, or hold.
var marks = sync.OnceValue(func() (m struct{ conllu, tree, json, crawl, record, markup, nbest, boundary *regexp.Regexp }) {
	m.conllu = regexp.MustCompile(`^(\d+([-.]\d+)?\t([^\t]+\t){4}|\d+\s.*\s_\s+\S+$|# ?(newdoc|sent_id|global\.columns)\b)`)
	m.tree = regexp.MustCompile(`^\s*\(\s*(\(\s*\)|[A-Z][^\s()a-z]*\s*(\(|$)|\(\s*[A-Z]|$|[^\s()a-z]+ [^\s()]+\)\s*($|[()]))`)
	m.json = regexp.MustCompile(`^\s*\{\s*"[^"]*"\s*:`)
	m.crawl = regexp.MustCompile(`^\d{8}\t[A-Za-z0-9+/=]*(\t|$)`)
	m.record = regexp.MustCompile(`(?im)^\s*<(DOC|REUTERS)[\s>]`)
	m.markup = regexp.MustCompile(`(?i)^\s*(<(\?xml|!doctype|html)|(\[\s*)?\{\s*"[^"]*"\s*:|%PDF-|\{\\rtf)`)
	m.nbest = regexp.MustCompile(`^\d+ ?\|\|\|.*\|\|\|`)
	m.boundary = regexp.MustCompile(`([\pL\d][\p{Ll}\d]{2}|\b(it|on|in|up|me|us|is|so|do|go|be))["”)]?[.!?]["”’']? ["“‘']?\p{Lu}`)
	return m
})

// detect finds a file's format from its first lines. It goes by most of them, so
// that one bad record does not mislead it.
func detect(head []string) (Format, error) {
	m, text := marks(), strings.Join(head, "\n")
	if markup.IsTestSet([]byte(text[:min(len(text), 8<<10)])) {
		return WMT, nil
	}
	if strings.HasPrefix(strings.TrimSpace(text), "<") {
		if record := m.record.FindStringSubmatch(text); record != nil && strings.EqualFold(record[1], "DOC") {
			return Gigaword, nil
		} else if record != nil {
			return Reuters, nil
		}
	}
	switch {
	case share(head, m.conllu, 60) >= 0.5:
		return CoNLLU, nil
	case share(head, m.tree, 60) >= 0.5:
		return Trees, nil
	case share(head, m.json, 60) >= 0.3 && !strings.HasPrefix(text, "["):
		return JSONLines, nil
	case share(head, m.crawl, 60) >= 0.3:
		return NewsCrawl, nil
	case share(head, m.nbest, 60) >= 0.5:
		return Detect, errors.New("this is an n-best list, not a corpus; score reads those")
	case m.markup.MatchString(text):
		return Detect, errors.New("this markup is in no known corpus format; extract its text or convert it to JSON Lines, or read it as it is with --format text")
	case tagSeparator(head) != 0:
		return Tagged, nil
	}
	return detectPlain(head), nil
}

// share returns the share that match of the first n lines. Blank lines do not
// count, and comments and markup only if they match.
func share(head []string, mark *regexp.Regexp, n int) float64 {
	matches, lines := 0, 0
	for _, line := range head {
		if lines == n {
			break
		} else if mark.MatchString(line[:min(len(line), 1<<10)]) {
			matches++
		} else if line == "" || isComment(line) {
			continue
		}
		lines++
	}
	return float64(matches) / float64(max(lines, 1))
}

// isComment also covers the headers and markup of the LDC's treebanks.
func isComment(line string) bool {
	return line[0] == '#' || line[0] == '<' || strings.HasPrefix(line, "*x*")
}

// detectPlain tells the three kinds of untagged text apart. In news, four
// paragraphs in ten plainly hold several sentences; in a test set, two lines in
// a hundred do.
func detectPlain(head []string) Format {
	var (
		reach                  = wrapReach(head)
		blanks                 int    // before this line
		previous               string // the last line with text
		single, double, direct int    // paragraphs that follow one blank line, more, and none
	)
	for _, line := range head {
		if line == "" {
			blanks++
			continue
		}
		switch {
		case previous == "":
		case blanks == 1:
			single++
		case blanks > 1:
			double++
		case !continues(previous, line, reach):
			direct++
		}
		blanks, previous = 0, line
	}
	several := share(head, marks().boundary, 400)
	switch {
	case double > 0 && single >= double && direct*10 <= single:
		return Paragraphs
	case reach > 0, several >= 0.15, several >= 0.05 && single+double > 0:
		return Text
	}
	return Lines
}
