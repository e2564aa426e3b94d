package verb

import (
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"tenserank/internal/fileio"
	"tenserank/verb/internal/de"
	"tenserank/verb/internal/ja"
)

// Roots translates the roots of complexes. It does not change once it is made,
// so goroutines may share it.
type Roots struct {
	entries    map[string]equivalents
	fromGerman map[string]string
}

// equivalents holds a root's columns in the order of rootColumns.
type equivalents [4]string

const (
	germanColumn   = 0
	japaneseColumn = 2
)

var rootColumns = [...]string{"German", "German intransitive", "Japanese", "Japanese intransitive"}

// rootsHeader begins the first line of a table that states its format's version.
const rootsHeader = "# tenserank roots "

//go:embed data/roots.tsv
var rootsFile string

var builtinRoots = sync.OnceValue(func() *Roots {
	r, err := new(Roots).Extend(strings.NewReader(rootsFile), "roots.tsv")
	if err != nil {
		panic(err) // the tests read the same file
	}
	return r
})

// BuiltinRoots returns the built-in table of common verbs.
func BuiltinRoots() *Roots { return builtinRoots() }

// Extend returns the table with the rows of a TSV file added. The columns are
// English, German, German intransitive, Japanese and Japanese intransitive; see
// docs/forms.md. A row replaces a root's equivalents in each language that it
// fills. The name is for messages.
func (r *Roots) Extend(src io.Reader, name string) (*Roots, error) {
	in, err := fileio.NewReader(src, name)
	if err != nil {
		return nil, err
	}
	defer in.Close()
	added := &Roots{entries: map[string]equivalents{}, fromGerman: map[string]string{}}
	for in.Scan() {
		if err := added.addRow(norm.NFC.String(in.Text())); err != nil {
			return nil, in.Errorf("%w", err)
		}
	}
	if in.Err() != nil {
		return nil, in.Err()
	}
	if len(added.entries) == 0 {
		return nil, fileio.Errorf(name, 0, "no verbs; want rows of English, %s", strings.Join(rootColumns[:], ", "))
	}
	for root, row := range r.entries {
		added.entries[root] = row.with(added.entries[root])
	}
	for lemma, root := range r.fromGerman {
		added.fromGerman[lemma] = cmp.Or(added.fromGerman[lemma], root)
	}
	return added, nil
}

// with returns the equivalents with those of each language that row fills replaced.
func (e equivalents) with(row equivalents) equivalents {
	for _, column := range [...]int{germanColumn, japaneseColumn} {
		if row[column] != "" || row[column+1] != "" {
			e[column], e[column+1] = row[column], row[column+1]
		}
	}
	return e
}

func (r *Roots) addRow(line string) error {
	cells := strings.Split(strings.TrimRightFunc(line, unicode.IsSpace), "\t")
	for i, cell := range cells {
		cells[i] = strings.Join(strings.Fields(strings.Trim(strings.TrimSpace(cell), `"`)), " ")
	}
	if version, ok := strings.CutPrefix(cells[0], rootsHeader); ok && version != "1" {
		return fmt.Errorf("the table has format %q and this program reads format 1; use a newer tenserank",
			fileio.Clip(version))
	}
	root := strings.ToLower(cells[0])
	switch {
	case strings.HasPrefix(root, "#") || len(cells) == 1 && root == "" || len(cells) > 1 && root == "english":
		return nil
	case len(cells) < 2 || len(cells) > 1+len(rootColumns):
		return fmt.Errorf("want 2 to 5 columns with tabs between them (English, %s), found %d",
			strings.Join(rootColumns[:], ", "), len(cells))
	case root == "":
		return errors.New("the first column is empty; want the English verb")
	}
	var row equivalents
	copy(row[:], cells[1:])
	for column, cell := range row {
		if cell == "" {
			continue
		}
		if err := r.addCell(root, column, cell); err != nil {
			return fmt.Errorf("column %d (%s): %q: %w", column+2, rootColumns[column], fileio.Clip(cell), err)
		}
	}
	r.entries[root] = r.entries[root].with(row)
	return nil
}

// addCell checks the verbs of a cell, and notes the root of the German ones.
func (r *Roots) addCell(root string, column int, cell string) error {
	for text := range strings.SplitSeq(cell, ",") {
		text = strings.TrimSpace(text)
		if column >= japaneseColumn {
			if _, _, err := ja.Parse(text); err != nil {
				return err
			}
			continue
		}
		v, err := de.Parse(text)
		if err != nil {
			return err
		}
		r.fromGerman[v.Lemma()] = cmp.Or(r.fromGerman[v.Lemma()], root)
	}
	return nil
}

// FromGerman returns the root that a German infinitive translates, such as
// "return" for "zurückkehren". A reflexive verb may be given with or without "sich".
func (r *Roots) FromGerman(lemma string) (root string, ok bool) {
	plain := strings.TrimPrefix(lemma, "sich ")
	root = cmp.Or(r.fromGerman[lemma], r.fromGerman[plain], r.fromGerman["sich "+plain])
	return root, root != ""
}

// unknownRoot marks a root that has no equivalent.
func unknownRoot(root string) string { return "<" + root + ">" }

// equivalent returns the verb for the complex's root in the language that
// begins at a column, or "". Where only one of its two columns is filled, that
// serves both uses.
func (r *Roots) equivalent(c Complex, column int) string {
	entry := r.entries[c.Root]
	if entry[column] == "" || entry[column+1] != "" && !c.Transitive && c.Voice == Active {
		column++
	}
	first, _, _ := strings.Cut(entry[column], ",")
	return strings.TrimSpace(first)
}
