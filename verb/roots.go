package verb

import (
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"tenserank/internal/fileio"
	"tenserank/internal/wordlist"
	"tenserank/verb/internal/de"
	"tenserank/verb/internal/ja"
)

// Roots translates the roots of complexes. It does not change once it is made,
// so goroutines may share it.
type Roots struct {
	senses     map[string][]sense // by root; the first that fits is used
	fromGerman map[string]string
}

// sense is a row of the table.
type sense struct {
	conditions  [][]string // each is met by any of its cues
	equivalents [4]string  // in the order of rootColumns
}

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
// fills, where its conditions are met. The name is for messages.
func (r *Roots) Extend(src io.Reader, name string) (*Roots, error) {
	in, err := fileio.NewReader(src, name)
	if err != nil {
		return nil, err
	}
	defer in.Close()
	added := &Roots{senses: map[string][]sense{}, fromGerman: map[string]string{}}
	for in.Scan() {
		if err := added.addRow(norm.NFC.String(in.Text())); err != nil {
			return nil, in.Errorf("%w", err)
		}
	}
	if in.Err() != nil {
		return nil, in.Err()
	}
	if len(added.senses) == 0 {
		return nil, fileio.Errorf(name, 0, "no verbs; want rows of English, %s", strings.Join(rootColumns[:], ", "))
	}
	for root, senses := range r.senses {
		added.senses[root] = append(added.senses[root], senses...)
	}
	for lemma, root := range r.fromGerman {
		added.fromGerman[lemma] = cmp.Or(added.fromGerman[lemma], root)
	}
	return added, nil
}

func (r *Roots) addRow(line string) error {
	cells := strings.Split(strings.TrimRightFunc(line, unicode.IsSpace), "\t")
	for i, cell := range cells {
		cells[i] = strings.Join(strings.Fields(strings.Trim(strings.TrimSpace(cell), `"`)), " ")
	}
	if version, ok := strings.CutPrefix(cells[0], rootsHeader); ok && version != "1" && version != "2" {
		return fmt.Errorf("the table has format %q and this program reads formats 1 and 2; use a newer tenserank",
			fileio.Clip(version))
	}
	root, conditions, hasConditions := strings.Cut(strings.ToLower(cells[0]), "[")
	root = strings.TrimSpace(root)
	switch {
	case strings.HasPrefix(root, "#") || len(cells) == 1 && cells[0] == "" || len(cells) > 1 && root == "english":
		return nil
	case len(cells) < 2 || len(cells) > 1+len(rootColumns):
		return fmt.Errorf("want 2 to 5 columns with tabs between them (English, %s), found %d",
			strings.Join(rootColumns[:], ", "), len(cells))
	case root == "":
		return errors.New("the first column is empty; want the English verb")
	}
	var row sense
	var err error
	if hasConditions {
		row.conditions, err = parseConditions(conditions)
	}
	for column := 0; column < len(cells)-1 && err == nil; column++ {
		row.equivalents[column], err = r.readCell(cells[column+1], column, root, row.conditions == nil)
	}
	// The rows with conditions come first, in their order. Of the others, the last counts.
	place := slices.IndexFunc(r.senses[root], func(s sense) bool { return s.conditions == nil })
	if place < 0 {
		place = len(r.senses[root])
	}
	r.senses[root] = slices.Insert(r.senses[root], place, row)
	return err
}

// parseConditions reads what follows the [ of "apply [for,to subject=@person]".
func parseConditions(text string) (conditions [][]string, err error) {
	text, closed := strings.CutSuffix(text, "]")
	for condition := range strings.FieldsSeq(text) {
		equals := strings.IndexByte(condition, '=') + 1
		key, cues := condition[:equals], strings.Split(condition[equals:], ",")
		for i, word := range cues {
			isClass := key != "" && (word == "@person" || word == "@thing")
			if key == "=" || word == "" || strings.ContainsAny(word, "@=[]") && !isClass {
				return nil, fmt.Errorf("%q is no condition; %s", fileio.Clip(condition), wantConditions)
			}
			cues[i] = key + word
		}
		conditions = append(conditions, cues)
	}
	if !closed || conditions == nil {
		return nil, errors.New("the brackets are empty or not closed; " + wantConditions)
	}
	return conditions, nil
}

const wantConditions = `want a first column such as "ask [for]", "take [object=step,measure]" or "work [subject=@thing]"`

// readCell checks the verbs of a cell and returns the first. If leadsBack is
// set, FromGerman will give the root for the German ones.
func (r *Roots) readCell(cell string, column int, root string, leadsBack bool) (first string, err error) {
	if cell == "" {
		return "", nil
	}
	for text := range strings.SplitSeq(cell, ",") {
		text = strings.TrimSpace(text)
		first = cmp.Or(first, text)
		var german de.Verb
		if column >= japaneseColumn {
			_, _, err = ja.Parse(text)
		} else {
			german, err = de.Parse(text)
		}
		if err != nil {
			return "", fmt.Errorf("column %d (%s): %q: %w", column+2, rootColumns[column], fileio.Clip(cell), err)
		}
		if lemma := german.Lemma(); leadsBack && lemma != "" {
			r.fromGerman[lemma] = cmp.Or(r.fromGerman[lemma], root)
		}
	}
	return first, nil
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
// begins at a column, or "". A row that asks for the passive translates the
// passive as a whole, so with such a row the complex is made active.
func (r *Roots) equivalent(c *Complex, cues wordlist.Set, column int) string {
	for _, row := range r.sensesOf(c.Root, cues) {
		entry := row.entry(column, c.Transitive || c.Voice == Passive)
		if entry == "" || !row.fits(cues) {
			continue
		}
		if slices.ContainsFunc(row.conditions, func(cues []string) bool { return cues[0] == "passive" }) {
			c.Voice = Active
		}
		return entry
	}
	return ""
}

// americanEndings holds British endings of verbs, each with its American spelling.
var americanEndings = strings.NewReplacer("ise ", "ize ", "yse ", "yze ", "our ", "or ", "tre ", "ter ")

// sensesOf returns the rows of a root, with its particle if the tagger took that for an adverb.
func (r *Roots) sensesOf(root string, cues wordlist.Set) []sense {
	for cue := range cues {
		particle, isAdverb := strings.CutPrefix(cue, "adverb=")
		if isAdverb && r.senses[root+" "+particle] != nil { // there is one such cue at most
			return r.senses[root+" "+particle]
		}
	}
	if senses, ok := r.senses[root]; ok {
		return senses
	}
	return r.senses[strings.TrimSpace(americanEndings.Replace(root+" "))]
}

// entry returns the row's verb for a use. One filled column of a language serves
// both uses, except that a row with conditions may be for the intransitive alone.
func (row sense) entry(column int, transitive bool) string {
	withObject, without := row.equivalents[column], row.equivalents[column+1]
	switch {
	case !transitive:
		return cmp.Or(without, withObject)
	case row.conditions != nil:
		return withObject
	}
	return cmp.Or(withObject, without)
}

func (row sense) fits(cues wordlist.Set) bool {
	for _, condition := range row.conditions {
		if !slices.ContainsFunc(condition, func(cue string) bool { return cues[cue] }) {
			return false
		}
	}
	return true
}
