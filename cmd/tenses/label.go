package main

import (
	"bufio"
	"cmp"
	"fmt"
	"os"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"tenserank/corpus"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/sentences"
	"tenserank/tagger"
	"tenserank/tense"
)

type labelOptions struct {
	output, format string
	json           bool
	jobs           int
}

func newLabelCommand() *cobra.Command {
	o := labelOptions{format: corpus.Detect.String()}
	cmd := &cobra.Command{
		Use:   "label [FILE...]",
		Short: "Print each sentence's main tense and tense sequence",
		Long: `Print a line for each English sentence: the tense of its main verb, a tab, and
the tenses of all its finite verbs with * on the main one. A tense is present,
past or future; UNK stands for none.

The input is any corpus that train reads, or standard input. If it has a sentence
a line, each line gives one line, and a blank line a blank one. Paragraphs are
split into sentences; --format lines makes sure that no line is.`,
		Example: `  echo '"We hope it will not rain," she added.' | tenses label
  tenses label --format lines output.en | cut -f1 | sort | uniq -c
  tenses label --json treebank.conllu`,
		RunE: o.run,
	}
	cmd.Flags().StringVarP(&o.output, "output", "o", "-", "write to `FILE`")
	cli.ChoiceFlag(cmd, &o.format, "format", "the input's `format`", corpus.FormatNames()...)
	cmd.Flags().BoolVar(&o.json, "json", false, "print a JSON object a line, with the text and each verb's position")
	cli.JobsFlag(cmd, &o.jobs)
	cli.FlagGroup(cmd, "Input", "format")
	cli.FlagGroup(cmd, "Output", "output", "json")
	return cmd
}

func (o *labelOptions) run(cmd *cobra.Command, args []string) error {
	format, err := corpus.ParseFormat(o.format)
	if err != nil {
		return err
	}
	typed := len(args) == 0 && format == corpus.Detect && term.IsTerminal(int(os.Stdin.Fd()))
	if len(args) == 0 {
		args = []string{"-"}
	}
	files, err := fileio.Files(args)
	if err != nil {
		return err
	}
	return cli.Output(o.output, files, func(w *bufio.Writer) error {
		out := labelWriter{cmd: cmd, w: w, json: o.json, detected: format == corpus.Detect, document: 1, parallel: true}
		if typed {
			return out.answer()
		}
		stream := sentences.Stream[tense.Sequence]{Inputs: sentences.Files(files), Format: format, Jobs: o.jobs,
			Analyse: (*tagger.Tagger).Read, Read: new(atomic.Int64)}
		if o.output != "-" {
			defer cli.Progress("labelling", cli.Size(files...), stream.Read.Load)()
		}
		return stream.Run(out.part)
	})
}

type labelWriter struct {
	cmd      *cobra.Command
	w        *bufio.Writer
	json     bool
	detected bool // the format is a guess, and the user is yet to hear that it splits lines
	document int  // from 1

	// The file being read.
	name     string
	parallel bool // it has a sentence a line
	line     int  // the last one that was answered
}

// answer labels each line as it is typed.
func (out *labelWriter) answer() error {
	r, err := fileio.Open("-")
	if err != nil {
		return err
	}
	t := tagger.New()
	for r.Scan() {
		s := corpus.Sentence{Line: r.Line(), Text: r.Text()}
		if err := cmp.Or(out.sentence("", s, t.Read(s)), out.w.Flush()); err != nil {
			return err
		}
	}
	return r.Err()
}

func (out *labelWriter) part(p sentences.Part[tense.Sequence]) error {
	if p.Fault != nil {
		return p.Fault
	}
	if p.End {
		if p.Foreign {
			cli.Notef(out.cmd, "warning: %s does not look like English, the only language whose tenses are read", p.File)
		}
		var err error
		if !out.json { // blank lines at the end are no sentences
			err = out.blanksBefore(p.Lines + 1)
		}
		out.name, out.parallel, out.line = "", true, 0
		return err
	}
	if p.File != out.name {
		out.name, out.parallel, out.line = p.File, p.Format == corpus.Lines || p.Format == corpus.Tagged, 0
	}
	if out.detected && (p.Format == corpus.Text || p.Format == corpus.Paragraphs) {
		cli.Notef(out.cmd, "%s holds paragraphs, which are split into sentences; "+
			"for a line out for each line in, give --format lines", p.File)
		out.detected = false
	}
	for i, s := range p.Sentences {
		if err := cmp.Or(out.blanksBefore(s.Line), out.sentence(p.ID, s, p.Results[i])); err != nil {
			return err
		}
	}
	if !p.More {
		out.document++
	}
	return nil
}

// blanksBefore answers the blank lines up to the given one.
func (out *labelWriter) blanksBefore(line int) (err error) {
	for out.line++; out.parallel && out.line < line && err == nil; out.line++ {
		if out.json {
			err = out.sentence("", corpus.Sentence{Line: out.line}, nil)
		} else {
			err = out.w.WriteByte('\n')
		}
	}
	return err
}

type labelledSentence struct {
	Document   int            `json:"document"`
	DocumentID string         `json:"document_id,omitempty"`
	ID         string         `json:"id,omitempty"`
	Line       int            `json:"line"`
	Text       string         `json:"text"`
	Main       tense.Tense    `json:"main"`
	Sequence   string         `json:"sequence"`
	Verbs      []labelledVerb `json:"verbs"`
}

type labelledVerb struct {
	Position int         `json:"position"` // among the words of Text, from 0
	Word     string      `json:"word"`
	Tense    tense.Tense `json:"tense"`
	Main     bool        `json:"main"`
	Quoted   bool        `json:"quoted"`
}

func (out *labelWriter) sentence(documentID string, s corpus.Sentence, verbs tense.Sequence) error {
	if !out.json {
		_, err := fmt.Fprintf(out.w, "%s\t%s\n", verbs.Main(), verbs)
		return err
	}
	words := sentences.Words(s)
	object := labelledSentence{Document: out.document, DocumentID: documentID, ID: s.ID, Line: s.Line,
		Text: strings.Join(words, " "), Main: verbs.Main(), Sequence: verbs.String(), Verbs: []labelledVerb{}}
	for _, v := range verbs {
		object.Verbs = append(object.Verbs, labelledVerb{v.Pos, words[v.Pos], v.Tense, v.Main, v.Quoted})
	}
	return cli.WriteJSON(out.w, object)
}
