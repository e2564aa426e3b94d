package main

import (
	"bufio"
	"bytes"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"tenserank/corpus"
	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/language"
	"tenserank/internal/parallel"
	"tenserank/internal/words"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/verb"
)

// maxAnalysed is the most bytes that are analysed at once, which takes up to 500
// times as many bytes of memory.
const maxAnalysed = 512 << 10

type shiftCommand struct {
	to, output string
	jobs       int
}

func newShiftCommand() *cobra.Command {
	var s shiftCommand
	cmd := &cobra.Command{
		Use:   "shift [FILE] --to past|present|future",
		Short: "Rewrite English text in another tense",
		Long: `Rewrite English text in another tense, a line out for each line in. Only its
verbs change: case, spacing, line ends, encoding, Moses escapes and quotations
stay as they were.

Aspect, voice and negation are kept, so "had not been sold" becomes "has not
been sold". "Will" under a past verb becomes "would". Groups with no form in the
tense, such as "should go" and "used to go", are left, and counted in a note.`,
		Example: `  echo "She didn't know that the talks had failed." | tenses shift --to present
  tenses shift output.tok.en --to past -o past.tok.en`,
		Args: cobra.MaximumNArgs(1),
		RunE: s.run,
	}
	cli.ChoiceFlag(cmd, &s.to, "to", "the `tense` to write in", "past", "present", "future")
	_ = cmd.MarkFlagRequired("to")
	cmd.Flags().StringVarP(&s.output, "output", "o", "-", "write to `FILE`")
	cli.JobsFlag(cmd, &s.jobs)
	return cmd
}

// paragraph is a line, or several if a sentence runs on through them.
type paragraph struct {
	text, stored string // as UTF-8, and as the file has it
	kept         int    // how many verb groups have no form in the new tense
}

func (s *shiftCommand) run(cmd *cobra.Command, args []string) error {
	to, err := tense.Parse(s.to)
	if err != nil {
		return err
	}
	input := append(args, "-")[0]
	var sample language.Sample
	kept := 0
	err = cli.Output(s.output, []string{input}, func(out *bufio.Writer) error {
		in, err := fileio.OpenVerbatim(input, maxAnalysed)
		if err != nil {
			return err
		}
		defer in.Close()
		if err := wantPlainText(in); err != nil {
			return err
		}
		if s.output != "-" {
			defer cli.Progress("shifting", cli.Size(input), in.Offset)()
		}
		return parallel.Ordered(s.jobs, paragraphBatches(in), shifter(to), func(batch []paragraph) error {
			for _, p := range batch {
				kept += p.kept
				sample.Add(p.text)
				encoded, err := in.Encode(p.text, p.stored)
				if err != nil {
					return err
				}
				if _, err := out.WriteString(encoded); err != nil {
					return err
				}
			}
			return nil
		})
	})
	if err != nil {
		return err
	}
	if sample.Foreign() {
		cli.Notef(cmd, "warning: %s does not look like English, the only language that is rewritten", fileio.Display(input))
	}
	if kept > 0 {
		cli.Notef(cmd, "verb groups with no form in the %s, left as they were: %d", to, kept)
	}
	return nil
}

// wantPlainText refuses JSON, XML, subtitles, and text with tags or parses.
func wantPlainText(in *fileio.Verbatim) error {
	if err := in.WantSentences(); err != nil {
		return err
	}
	head := in.Head()
	if end := bytes.LastIndexByte(head, '\n'); end > 0 {
		head = head[:end]
	}
	reader, err := corpus.NewReader(bytes.NewReader(head), in.Name(), corpus.Detect)
	if err != nil {
		return nil // it is no corpus, so it has no tags
	}
	doc, _ := reader.Next()
	if slices.ContainsFunc(doc.Sentences, func(s corpus.Sentence) bool { return len(s.Tokens) > 0 }) {
		return fileio.Errorf(in.Name(), 0, "this text is tagged or parsed, and its tags would not fit the new verbs; "+
			"give its words alone")
	}
	return nil
}

// shifter returns a function that makes a worker, which shifts batches in place.
func shifter(to tense.Tense) func() func([]paragraph) ([]paragraph, error) {
	return func() func([]paragraph) ([]paragraph, error) {
		t := tagger.New()
		return func(batch []paragraph) ([]paragraph, error) {
			for i := range batch {
				batch[i].text, batch[i].kept = verb.Shift(t, batch[i].text, to)
			}
			return batch, nil
		}
	}
}

// paragraphBatches returns a function that reads the next few paragraphs.
func paragraphBatches(in *fileio.Verbatim) func() ([]paragraph, error) {
	const batchBytes = 32 << 10
	var open paragraph // the last one read, which the next line may continue
	return func() (batch []paragraph, err error) {
		for size := 0; size < batchBytes; {
			line, stored, err := in.Next()
			switch {
			case err == io.EOF && open.text != "":
				batch, open = append(batch, open), paragraph{}
				return batch, nil
			case err != nil:
				return nil, err
			case len(open.text) < batchBytes && continues(open.text, line):
				open.text, open.stored = open.text+line, open.stored+stored
			default:
				batch, size = append(batch, open), size+len(open.text)
				open = paragraph{text: line, stored: stored}
			}
		}
		return batch, nil
	}
}

// continues reports whether a line goes on with a paragraph. Only cased text shows that.
func continues(text, line string) bool {
	return text == "" || words.RunsOn(strings.TrimSpace(text), line) && strings.ContainsFunc(text, unicode.IsUpper)
}
