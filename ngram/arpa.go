package ngram

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
)

const (
	maxARPAOrder   = 12
	maxARPAEntries = 200_000
)

// ReadARPA reads a tense model in the ARPA format, as any toolkit writes it. A
// tense that the file lacks scores as its <unk>. The name is for messages.
func ReadARPA(src io.Reader, name string) (*LM, error) {
	r, err := fileio.NewReader(src, name)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	if err := findData(r); err != nil {
		return nil, err
	}
	a, done := arpaReader{entries: map[gram]entry{}}, false
	for !done && r.Scan() {
		done, err = a.line(strings.TrimSpace(r.Text()))
		if err != nil {
			return nil, r.Errorf("%w", err)
		}
	}
	if err := r.Err(); err != nil {
		return nil, err
	}
	if !done {
		return nil, fileio.Errorf(name, 0, `the file ends before \end\, so it is cut short; copy it again`)
	}
	lm := compile(len(a.announced), a.entries)
	if words := lm.Words(); len(words) == 0 || words[0] == End {
		return nil, fileio.Errorf(name, 0, "the model has no tenses; want the words present, past, future and UNK")
	}
	return lm, nil
}

// findData reads past \data\, and names the files that are taken for ARPA.
func findData(r *fileio.Reader) error {
	if head := string(r.Peek(8)); head == "mmap lm " || strings.HasPrefix(head, "blmt") {
		return fileio.Errorf(r.Name(), 0, "this is a binary model; give the ARPA text that it was built from")
	}
	for r.Scan() {
		switch line := strings.TrimSpace(r.Text()); {
		case line == `\data\`:
			return nil
		case strings.HasPrefix(line, "iARPA"), strings.HasPrefix(line, "qARPA"):
			return r.Errorf("this is IRSTLM's %s; convert it with: compile-lm --text=yes", line[:5])
		case strings.HasPrefix(line, magic):
			return r.Errorf("this is a tenserank model, not ARPA; give it with --model, or convert it with: train show --arpa")
		}
	}
	if err := r.Err(); err != nil {
		return err
	}
	return fileio.Errorf(r.Name(), 0, `this is no ARPA model; want a line \data\`)
}

type arpaReader struct {
	announced []int // the number of n-grams of each order
	order     int   // of the section being read; 0 in the header
	found     int   // entries in that section
	entries   map[gram]entry
}

func (a *arpaReader) line(text string) (done bool, err error) {
	switch {
	case text == "":
		return false, nil
	case text[0] == '\\':
		return a.section(text)
	case a.order == 0:
		return false, a.announce(text)
	}
	return false, a.entry(text)
}

func (a *arpaReader) announce(text string) error {
	want := fmt.Sprintf("ngram%d=", len(a.announced)+1)
	number, ok := strings.CutPrefix(strings.NewReplacer(" ", "", "\t", "").Replace(text), want)
	n, err := strconv.Atoi(number)
	if !ok || err != nil || n < 0 {
		return fmt.Errorf("found %q; want ngram %s and a count", fileio.Clip(text), want[len("ngram"):])
	}
	a.announced = append(a.announced, n)
	if len(a.announced) > maxARPAOrder {
		return fmt.Errorf("the order is above the limit of %d; train a smaller model", maxARPAOrder)
	}
	return nil
}

func (a *arpaReader) section(text string) (done bool, err error) {
	if a.order > 0 && a.found != a.announced[a.order-1] {
		return false, fmt.Errorf("found %d %d-grams; want the %d that the header announces",
			a.found, a.order, a.announced[a.order-1])
	}
	a.order, a.found = a.order+1, 0
	want := fmt.Sprintf(`\%d-grams:`, a.order)
	done = a.order > len(a.announced)
	if done {
		want = `\end\`
	}
	if len(a.announced) == 0 {
		return false, fmt.Errorf("found %s; want ngram 1= and a count", fileio.Clip(text))
	}
	if text != want {
		return false, fmt.Errorf("found %s; want %s", fileio.Clip(text), want)
	}
	return done, nil
}

func (a *arpaReader) entry(text string) (err error) {
	fields := strings.Fields(text)
	if len(fields) != a.order+1 && len(fields) != a.order+2 {
		return fmt.Errorf("found %d fields; want a log probability, a %d-gram and perhaps a back-off weight",
			len(fields), a.order)
	}
	var e entry
	e.p, err = parseLog(fields[0], 1e-4)
	if err != nil {
		return err
	}
	e.p = min(e.p, 0)
	if len(fields) > a.order+1 {
		e.backoff, err = parseLog(fields[a.order+1], 1000)
		if err != nil {
			return err
		}
	}
	a.found++
	if len(a.entries) == maxARPAEntries {
		return fmt.Errorf("the model has more n-grams than the limit of %d; train one of a lower order", maxARPAEntries)
	}
	g, unknown := parseGram(fields[1 : a.order+1])
	if unknown == "-pau-" { // SRILM's pause
		return nil
	}
	if unknown != "" {
		return fmt.Errorf("found the word %q; want a model of the tenses present, past, future and UNK, with * on main tenses",
			fileio.Clip(unknown))
	}
	if _, again := a.entries[g]; again {
		return fmt.Errorf("%q is listed twice; want each n-gram once", g)
	}
	a.entries[g] = e
	return nil
}

func parseLog(text string, most float64) (float64, error) {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(x) || x > most {
		return 0, fmt.Errorf("found %q; want the log10 of a probability or back-off weight", fileio.Clip(text))
	}
	return max(x, logZero), nil
}

// WriteARPA writes the model in the ARPA format. KenLM refuses unigram models,
// so one is written as the bigram model that scores the same.
func (lm *LM) WriteARPA(dst io.Writer) error {
	entries, order := maps.Clone(lm.entries), max(lm.order, 2)
	if lm.order == 1 {
		for _, w := range lm.Words() {
			entries[gram("").then(Begin).then(w)] = entries[gram("").then(w)]
		}
	}
	sections := make([][]gram, order)
	for _, g := range slices.SortedFunc(maps.Keys(entries), compareGrams) {
		sections[len(g)-1] = append(sections[len(g)-1], g)
	}
	w := bufio.NewWriter(dst)
	w.WriteString("\\data\\\n")
	for i, grams := range sections {
		fmt.Fprintf(w, "ngram %d=%d\n", i+1, len(grams))
	}
	for i, grams := range sections {
		fmt.Fprintf(w, "\n\\%d-grams:\n", i+1)
		for _, g := range grams {
			fmt.Fprintf(w, "%.9g\t%s", entries[g].p, g)
			if len(g) < lm.order && g.last() != End {
				fmt.Fprintf(w, "\t%.9g", entries[g].backoff)
			}
			w.WriteByte('\n')
		}
	}
	w.WriteString("\n\\end\\\n")
	return w.Flush()
}
