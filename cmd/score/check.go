package main

import (
	"bufio"
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/report"
	"tenserank/rerank"
	"tenserank/tense"
)

// Without --top, the text lists this many sentences at most, of at least this doubt.
const defaultTop, leastDoubt = 20, 0.25

type checkOptions struct {
	listOptions
	output       string
	top          int
	asJSON, html bool
}

func newCheckCommand() *cobra.Command {
	var o checkOptions
	cmd := &cobra.Command{
		Use:   "check TRANSLATION",
		Short: "List the sentences whose tense is most likely wrong",
		Long: `List the sentences of one translation whose main tense is most likely wrong, the
most doubtful first. It needs no reference, and changes nothing.

The doubt is the probability that a translator would use another tense. That need
not be an error: two translators differ in about one sentence of five. The source
makes the estimate much better.

Without --top, the text has up to 20 sentences that have a main verb and a doubt
of 25% or more, and the JSON has every sentence in order.`,
		Example: `  score check out.txt --source test.zh --docs test.docids
  score check out.txt --source test.zh --json > doubts.jsonl
  score check out.txt --source test.zh --html -o doubts.html`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 || o.top < 0 {
				return cli.Usagef("want one translation, or - for standard input; --top cannot be negative")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			return cli.Output(o.output, o.Inputs(args[0]), func(w *bufio.Writer) error { return o.check(cmd, args[0], w) })
		},
	}
	o.List.Plain = true
	o.addCommonFlags(cmd)
	addSetFlags(cmd, &o.Options, "")
	f := cmd.Flags()
	f.IntVar(&o.top, "top", 0, "list the `N` most doubtful sentences")
	f.BoolVar(&o.asJSON, "json", false, "print an object a line")
	f.BoolVar(&o.html, "html", false, "write a web page (default for an -o named *.html)")
	f.StringVarP(&o.output, "output", "o", "", "write to `FILE` (default: standard output)")
	cmd.MarkFlagsMutuallyExclusive("html", "json")
	cmd.MarkFlagsMutuallyExclusive("html", "top")
	return cmd
}

func (o *checkOptions) check(cmd *cobra.Command, name string, w *bufio.Writer) error {
	s, err := o.load(cmd)
	if err != nil {
		return err
	}
	findings, err := s.Check(name)
	if err != nil {
		return err
	}
	if o.html || strings.Contains(filepath.Base(o.output), ".html") && !o.asJSON && !o.Given("top") {
		page, err := s.CheckPage(name, findings)
		if err != nil {
			return err
		}
		return report.Write(w, page)
	}
	listed := o.choose(findings)
	for _, f := range listed {
		if o.asJSON {
			err = cli.WriteJSON(w, f)
		} else {
			err = writeLines(w, describe(f)...)
		}
	}
	if !o.asJSON {
		cli.Notef(cmd, "listed %d of %d sentences", len(listed), len(findings))
	}
	return err
}

// choose returns the findings to print, in their order.
func (o *checkOptions) choose(findings []rerank.Finding) []rerank.Finding {
	if o.asJSON && !o.Given("top") {
		return findings
	}
	findings = slices.Clone(findings)
	slices.SortStableFunc(findings, func(a, b rerank.Finding) int { return cmp.Compare(b.Doubt, a.Doubt) })
	if o.Given("top") {
		return findings[:min(o.top, len(findings))]
	}
	// Where the tagger finds no main verb, the sentence is a fragment or was misread, and seldom has a wrong tense.
	findings = slices.DeleteFunc(findings, func(f rerank.Finding) bool { return f.Doubt < leastDoubt || f.Tense == tense.Unknown })
	return findings[:min(defaultTop, len(findings))]
}

func describe(f rerank.Finding) []string {
	name := func(t tense.Tense) string {
		if t == tense.Unknown {
			return "no main verb"
		}
		return t.String()
	}
	verdict, text := "perhaps", f.Text
	if f.Expected != f.Tense {
		verdict = "expected"
	}
	if f.Verb != "" {
		text = text[:f.Start] + "[" + f.Verb + "]" + text[f.Start+len(f.Verb):]
	}
	lines := []string{
		fmt.Sprintf("line %d: %s, %s %s (doubt %.0f%%)", f.Line, name(f.Tense), verdict, name(f.Alternative), 100*f.Doubt),
		"  " + text,
		"  why: " + cmp.Or(f.Reason, "the line is empty"),
	}
	if f.Suggestion != "" {
		lines = append(lines, "  try: "+f.Suggestion)
	}
	return lines
}
