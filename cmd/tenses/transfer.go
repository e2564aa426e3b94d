package main

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/corpus"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/sentences"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/transfer"
	"tenserank/verb"
)

type transferCommand struct {
	set, output         string
	lexicons, rootFiles []string
	json                bool

	rules     *transfer.GermanRules
	roots     *verb.Roots
	sentences int               // how many have been written
	sample    []corpus.Sentence // enough of them to tell the language
}

func newTransferCommand() *cobra.Command {
	sets := transfer.GermanRuleSets()
	t := transferCommand{set: sets[0]}
	cmd := &cobra.Command{
		Use:   "transfer [FILE.conllu]",
		Short: "Print the English tense of each German verb, and why",
		Long: `Print the English tense of each finite verb of a German dependency parse,
in CoNLL-U with the labels of Universal Dependencies or of TIGER (spaCy).

A line has seven fields, with tabs between them: the sentence's id or number,
the German verb complex, the English tense (* in the main clause), the aspect,
the English verb form, the rule that decided, and the adverbial that it went by.
An empty field is "-", and a root with no translation is in <angle brackets>.

The rules are Butt's (1995), Schiehlen's (2000), or a mixture for news.
docs/german.md lists them, and gives the format of a lexicon.`,
		Example: `  tenses transfer examples/german.conllu
  tenses transfer examples/german.conllu --rules butt --json
  echo 'adverb zeitnah future en=promptly' > mine.txt
  tenses transfer examples/german.conllu --lexicon mine.txt`,
		Args: cobra.MaximumNArgs(1),
		RunE: t.run,
	}
	cli.ChoiceFlag(cmd, &t.set, "rules", "the rule `SET`", sets...)
	cmd.Flags().StringArrayVar(&t.lexicons, "lexicon", nil, "add the German words of `FILE`; may be repeated")
	cmd.Flags().StringArrayVar(&t.rootFiles, "roots", nil, "add the verb translations of the TSV `FILE`; may be repeated")
	cmd.Flags().BoolVar(&t.json, "json", false, "print a JSON object a sentence, with positions and every adverbial")
	cmd.Flags().StringVarP(&t.output, "output", "o", "-", "write to `FILE`")
	return cmd
}

func (t *transferCommand) load() (err error) {
	t.rules, err = transfer.NewGermanRules(t.set)
	if err != nil {
		return err
	}
	for _, name := range t.lexicons {
		t.rules, err = fileio.Load(name, t.rules.Extend)
		if err != nil {
			return err
		}
	}
	t.roots, err = loadRoots(t.rootFiles)
	return err
}

func (t *transferCommand) run(cmd *cobra.Command, args []string) error {
	input := append(args, "-")[:1]
	return cli.Output(t.output, slices.Concat(input, t.lexicons, t.rootFiles), func(out *bufio.Writer) error {
		if err := t.load(); err != nil {
			return err
		}
		stream := sentences.Stream[transferredSentence]{
			Inputs: sentences.Files(input), Format: corpus.CoNLLU, Jobs: 1, Analyse: t.describe,
		}
		return stream.Run(func(p sentences.Part[transferredSentence]) error { return t.emit(cmd, out, p) })
	})
}

func (t *transferCommand) emit(cmd *cobra.Command, out *bufio.Writer, p sentences.Part[transferredSentence]) error {
	for _, s := range p.Sentences {
		if !slices.ContainsFunc(s.Tokens, func(t corpus.Token) bool { return t.Rel != "" }) {
			return fileio.Errorf(p.File, s.Line, "the sentence has no dependencies; run a parser, not a tagger alone")
		}
	}
	if err := transfer.CheckGermanLabels(p.Sentences, p.File); err != nil {
		return err
	}
	for i, s := range p.Sentences {
		t.sentences++
		if t.sentences <= 100 {
			t.sample = append(t.sample, s)
		}
		p.Results[i].ID = cmp.Or(s.ID, strconv.Itoa(t.sentences))
		if err := t.write(out, p.Results[i]); err != nil {
			return err
		}
	}
	if p.End && t.sentences == 0 {
		return fileio.Errorf(p.File, 0, "no sentences; want a German parse in CoNLL-U")
	}
	if p.End && !transfer.IsGerman(t.sample) {
		cli.Notef(cmd, "%s does not look like German, and the rules know no other language", p.File)
	}
	return p.Fault
}

type transferredSentence struct {
	ID    string            `json:"id"`
	Text  string            `json:"text,omitempty"`
	Main  tense.Tense       `json:"main"`
	Verbs []transferredVerb `json:"verbs"`
}

type transferredVerb struct {
	Pos        int                    `json:"pos"`
	Words      []int                  `json:"words"`
	German     string                 `json:"german"`
	Form       string                 `json:"form"`
	Main       bool                   `json:"main"`
	Tense      tense.Tense            `json:"tense"`
	Aspect     string                 `json:"aspect"`
	English    string                 `json:"english"`
	RootKnown  bool                   `json:"root_known"`
	Relations  string                 `json:"relations"`
	Rule       string                 `json:"rule"`
	Reason     string                 `json:"reason"`
	Adverbials []transferredAdverbial `json:"adverbials"`
}

type transferredAdverbial struct {
	Words    []int  `json:"words"`
	German   string `json:"german"`
	English  string `json:"english,omitempty"`
	Kind     string `json:"kind"`
	Decisive bool   `json:"decisive"`
}

func (t *transferCommand) describe(_ *tagger.Tagger, s corpus.Sentence) transferredSentence {
	surface, tokenOf := s.Surface()
	text := func(positions []int) string {
		var forms []string
		for i := 0; i < len(positions); i++ {
			form := s.Tokens[positions[i]].Form
			if i+1 < len(positions) && tokenOf[positions[i]] == tokenOf[positions[i+1]] {
				form = surface[tokenOf[positions[i]]] // "im", which the parse has as "in dem"
				i++
			}
			forms = append(forms, form)
		}
		return strings.Join(forms, " ")
	}
	sentence := transferredSentence{Text: s.Text, Verbs: []transferredVerb{}}
	for _, v := range t.rules.Verbs(s) {
		row := transferredVerb{
			Pos: v.Pos, Words: v.Words, German: text(v.Words), Form: v.Form, Main: v.Main, Tense: v.Tense,
			Aspect: cmp.Or(v.Aspect.String(), "simple"), Relations: v.Relations, Rule: v.Rule, Reason: v.Reason,
			Adverbials: []transferredAdverbial{},
		}
		row.English, row.RootKnown = v.English(t.roots)
		for _, a := range v.Adverbials {
			adverbial := transferredAdverbial{a.Words, text(a.Words), a.English, a.Kind, a.Decisive}
			row.Adverbials = append(row.Adverbials, adverbial)
		}
		if v.Main {
			sentence.Main = v.Tense
		}
		sentence.Verbs = append(sentence.Verbs, row)
	}
	return sentence
}

func (t *transferCommand) write(out *bufio.Writer, s transferredSentence) error {
	if t.json {
		return cli.WriteJSON(out, s)
	}
	for _, v := range s.Verbs {
		mark, adverbial := "", "-"
		if v.Main {
			mark = "*"
		}
		for _, a := range v.Adverbials {
			if a.Decisive && a.English != "" {
				adverbial = a.German + " (" + a.English + ")"
			} else if a.Decisive {
				adverbial = a.German
			}
		}
		_, err := fmt.Fprintf(out, "%s\t%s\t%s%s\t%s\t%s\t%s: %s\t%s\n",
			s.ID, v.German, v.Tense, mark, v.Aspect, v.English, v.Rule, v.Reason, adverbial)
		if err != nil {
			return err
		}
	}
	return nil
}
