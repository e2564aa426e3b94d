package main

import (
	"bufio"
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/corpus"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/sentences"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/verb"
)

type verbsCommand struct {
	to, format, output string
	rootFiles          []string
	polite, json       bool
	jobs               int

	roots     *verb.Roots
	sentences int // how many have been written
	unknown   int // how many of their groups have no translation
}

func newVerbsCommand() *cobra.Command {
	v := verbsCommand{format: corpus.Detect.String()}
	cmd := &cobra.Command{
		Use:   "verbs [FILE]",
		Short: "Print the verb complexes of English text, or their German or Japanese",
		Long: `Print a line for each verb group of English text, with tabs between its fields:
the sentence's number, the group's words, its complex, whether it is transitive,
and with --to its form in that language (Japanese also in Latin letters).

A complex is written from the outside in: "did not have to pay" is
past(not(obliged(present(pay)))). A root that the built-in table lacks is in
<angle brackets>; add it with --roots. docs/verbs.md has the elements, and
docs/forms.md the table's format.`,
		Example: `  echo 'The production has increased rapidly.' | tenses verbs --to de
  echo 'She seems to have been swimming.' | tenses verbs --to ja --polite
  printf 'dive\ttauchen\n' > mine.tsv
  tenses verbs news.txt --to de --roots mine.tsv --json`,
		Args: cobra.MaximumNArgs(1),
		RunE: v.run,
	}
	cli.ChoiceFlag(cmd, &v.to, "to", "also generate each complex in this `language`", "en", "de", "ja")
	cmd.Flags().StringArrayVar(&v.rootFiles, "roots", nil, "add the verb translations of the TSV `FILE`; may be repeated")
	cmd.Flags().BoolVar(&v.polite, "polite", false, "generate polite Japanese (-masu)")
	cmd.Flags().BoolVar(&v.json, "json", false, "print a JSON object a sentence, with each element and position")
	cli.ChoiceFlag(cmd, &v.format, "format", "the input's `format`", corpus.FormatNames()...)
	cmd.Flags().StringVarP(&v.output, "output", "o", "-", "write to `FILE`")
	cli.JobsFlag(cmd, &v.jobs)
	return cmd
}

// loadRoots returns the built-in table with the named files added.
func loadRoots(names []string) (roots *verb.Roots, err error) {
	roots = verb.BuiltinRoots()
	for _, name := range names {
		roots, err = fileio.Load(name, roots.Extend)
		if err != nil {
			return nil, err
		}
	}
	return roots, nil
}

func (v *verbsCommand) run(cmd *cobra.Command, args []string) error {
	if v.polite && v.to != "ja" {
		return cli.Usagef("--polite needs --to ja")
	}
	if len(v.rootFiles) > 0 && v.to != "de" && v.to != "ja" {
		return cli.Usagef("--roots needs --to de or --to ja")
	}
	input := append(args, "-")[0]
	err := cli.Output(v.output, append(v.rootFiles, input), func(out *bufio.Writer) (err error) {
		v.roots, err = loadRoots(v.rootFiles)
		if err != nil {
			return err
		}
		return v.read(cmd, out, input)
	})
	if err == nil && v.unknown > 0 {
		cli.Notef(cmd, "roots without a translation, in <angle brackets>: %d; --roots adds them", v.unknown)
	}
	return err
}

func (v *verbsCommand) read(cmd *cobra.Command, out *bufio.Writer, input string) error {
	format, err := corpus.ParseFormat(v.format)
	if err != nil {
		return err
	}
	stream := sentences.Stream[analysedSentence]{
		Inputs: sentences.Files([]string{input}), Format: format, Jobs: v.jobs, Analyse: v.analyse,
	}
	return stream.Run(func(p sentences.Part[analysedSentence]) error {
		if p.Foreign {
			cli.Notef(cmd, "warning: %s does not look like English, the only language that is analysed", p.File)
		}
		for _, s := range p.Results {
			if err := v.write(out, s); err != nil {
				return err
			}
		}
		return p.Fault
	})
}

type analysedSentence struct {
	Sentence int             `json:"sentence"`
	Line     int             `json:"line"`
	Text     string          `json:"text"`
	Groups   []analysedGroup `json:"verbs"`
}

type analysedGroup struct {
	Words   string   `json:"words"`
	Spans   [][2]int `json:"spans"` // bytes of Text
	Complex string   `json:"complex"`
	Root    string   `json:"root"`
	analysedCap
	Imperative  bool              `json:"imperative"`
	Aspects     []string          `json:"aspects"`
	Voice       string            `json:"voice"`
	Able        bool              `json:"able"`
	External    *analysedExternal `json:"external,omitempty"`
	Transitive  bool              `json:"transitive"`
	Subject     string            `json:"subject"`
	Finite      bool              `json:"finite"`
	Main        bool              `json:"main"`
	Subordinate bool              `json:"subordinate"`
	Quoted      bool              `json:"quoted"`
	Generated   *generatedForm    `json:"generated,omitempty"`
}

type analysedCap struct {
	Tense       tense.Tense `json:"tense"`
	Conditional bool        `json:"conditional"`
	Negated     bool        `json:"negated"`
}

type analysedExternal struct {
	Modality string `json:"modality"`
	analysedCap
}

type generatedForm struct {
	Text      string `json:"text"`
	Latin     string `json:"latin,omitempty"`
	RootKnown bool   `json:"root_known"`
}

func (v *verbsCommand) analyse(t *tagger.Tagger, s corpus.Sentence) analysedSentence {
	text := sentences.Text(s)
	sentence, tagged := analysedSentence{Line: s.Line, Text: text, Groups: []analysedGroup{}}, t.Tag(text)
	for _, g := range verb.Analyse(text, tagged) {
		sentence.Groups = append(sentence.Groups, v.describe(g, text, tagged.Tokens))
	}
	return sentence
}

func (v *verbsCommand) describe(g verb.Group, text string, tokens []tagger.Token) analysedGroup {
	a := analysedGroup{
		Complex: g.String(), Root: g.Root, analysedCap: analysedCap{g.Tense, g.Conditional, g.Negated},
		Imperative: g.Imperative, Aspects: strings.Fields(g.Aspect.String()), Voice: g.Voice.String(), Able: g.Able,
		Transitive: g.Transitive, Subject: g.Subject.String(), Finite: g.Finite(), Main: g.Main,
		Subordinate: g.Subordinate, Quoted: g.Quoted, Generated: v.generate(g),
	}
	if e := g.External; e.Modality != 0 {
		a.External = &analysedExternal{e.Modality.String(), analysedCap{e.Tense, e.Conditional, e.Negated}}
	}
	for k, i := range g.Tokens {
		if k > 0 && g.Tokens[k-1] == i-1 {
			a.Spans[len(a.Spans)-1][1] = tokens[i].End
		} else {
			a.Spans = append(a.Spans, [2]int{tokens[i].Start, tokens[i].End})
		}
	}
	var words []string
	for _, span := range a.Spans {
		words = append(words, strings.Join(strings.Fields(text[span[0]:span[1]]), " "))
	}
	a.Words = strings.Join(words, " ... ")
	return a
}

func (v *verbsCommand) generate(g verb.Group) *generatedForm {
	var form generatedForm
	switch v.to {
	case "en":
		form.Text, form.RootKnown = g.Generate(), true
	case "de":
		form.Text, form.RootKnown = g.German(v.roots)
	case "ja":
		form.Text, form.Latin, form.RootKnown = g.Japanese(v.roots, v.polite)
	default:
		return nil
	}
	return &form
}

func (v *verbsCommand) write(out *bufio.Writer, s analysedSentence) error {
	v.sentences++
	s.Sentence = v.sentences
	for _, g := range s.Groups {
		if g.Generated != nil && !g.Generated.RootKnown {
			v.unknown++
		}
	}
	if v.json {
		return cli.WriteJSON(out, s)
	}
	for _, g := range s.Groups {
		fields := []string{g.Words, g.Complex, "intransitive"}
		if g.Transitive {
			fields[2] = "transitive"
		}
		if g.Generated != nil {
			fields = append(fields, g.Generated.Text)
		}
		if v.to == "ja" {
			fields = append(fields, cmp.Or(g.Generated.Latin, "-"))
		}
		if _, err := fmt.Fprintf(out, "%d\t%s\n", s.Sentence, strings.Join(fields, "\t")); err != nil {
			return err
		}
	}
	return nil
}
