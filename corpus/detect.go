package corpus

import (
	"regexp"
	"strings"
	"sync"

	"tenserank/internal/fileio"
	"tenserank/internal/markup"
)

// markSet holds what the lines of the structured formats begin with, or hold.
type markSet struct{ conllu, tree, json, crawl, record, body, markup, nbest, stop *regexp.Regexp }

var marks = sync.OnceValue(func() markSet {
	return markSet{
		conllu: regexp.MustCompile(`^(\d+([-.]\d+)?\t([^\t]+\t){4}|\d+\s.*\s_\s+\S+$|# ?(newdoc|sent_id|global\.columns)\b)`),
		tree:   regexp.MustCompile(`^\s*\(\s*(\(\s*\)|[A-Z][^\s()a-z]*\s*(\(|$)|\(\s*[A-Z]|$|[^\s()a-z]+ [^\s()]+\)\s*($|[()]))`),
		json:   regexp.MustCompile(`^\s*\{\s*"[^"]*"\s*:`),
		crawl:  regexp.MustCompile(`^\d{8}\t[A-Za-z0-9+/=]*(\t|$)`),
		record: regexp.MustCompile(`(?im)^\s*<(DOC|REUTERS)([\s>].*|$)`),
		body:   regexp.MustCompile(`(?i)<TEXT[\s>]`),
		markup: regexp.MustCompile(`(?i)^\s*(<(\?xml|!doctype|html)|%PDF-|\{\\rtf)`),
		stop:   regexp.MustCompile(`[.!?…]["”’')\]]* `),
		nbest:  regexp.MustCompile(`^\d+ ?\|\|\|.*\|\|\|`),
	}
})

// detect finds a file's format from its first lines. It goes by most of them, so
// that one bad record does not mislead it.
func detect(head []string, name string) (Format, error) {
	m, text := marks(), strings.TrimSpace(strings.Join(head, "\n"))
	if markup.IsTestSet([]byte(text[:min(len(text), 8<<10)])) {
		return WMT, nil
	}
	structured := fileio.Structured(text, name)
	matching := func(mark *regexp.Regexp) float64 { return share(head, mark.MatchString, 60) }
	conllu, trees := matching(m.conllu) >= 0.5, matching(m.tree) >= 0.5
	if !conllu && !trees && structured == nil && hasColumns(head) {
		return Columns, nil
	}
	if strings.HasPrefix(text, "<") && structured == nil {
		switch record := m.record.FindStringSubmatch(text); {
		case record == nil:
		case !strings.EqualFold(record[1], "DOC"):
			return Reuters, nil
		case strings.Contains(record[2], " title=") && strings.Contains(record[2], " url="), !m.body.MatchString(text):
			return Wiki, nil
		default:
			return Gigaword, nil
		}
	}
	switch {
	case matching(m.json) >= 0.3 && !strings.HasPrefix(text, "[") && !strings.HasPrefix(text, "{\n"):
		return JSONLines, nil
	case structured != nil:
		return Detect, structured
	case conllu:
		return CoNLLU, nil
	case trees:
		return Trees, nil
	case matching(m.crawl) >= 0.3:
		return NewsCrawl, nil
	case matching(m.nbest) >= 0.5:
		return Detect, fileio.Errorf(name, 0, "this is an n-best list, not a corpus; score reads those")
	case m.markup.MatchString(text):
		return Detect, fileio.Errorf(name, 0, "this markup is in no known corpus format; "+
			"extract its text or convert it to JSON Lines, or read it as it is with --format text")
	case tagSeparator(head) != 0:
		return Tagged, nil
	}
	return detectPlain(head), nil
}

// share returns the share that match of the first n lines. Blank lines do not
// count, and comments and markup only if they match.
func share(head []string, match func(string) bool, n int) float64 {
	matches, lines := 0, 0
	for _, line := range head {
		if lines == n {
			break
		}
		if match(line[:min(len(line), 1<<10)]) {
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
	several := share(head, func(line string) bool { return sentenceBoundary(line) >= 0 }, 400)
	switch {
	case double > 0 && single >= double && direct*10 <= single:
		return Paragraphs
	case reach > 0, several >= 0.15, several >= 0.05 && single+double > 0:
		return Text
	}
	return Lines
}
