package main

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"tenserank/internal/cli"
	"tenserank/internal/fileio"
	"tenserank/internal/language"
	"tenserank/internal/parallel"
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
verbs change: case, spacing, Moses escapes and quotations stay as they were.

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

// shiftedText is a batch of paragraphs after the shift.
type shiftedText struct {
	paragraphs []string
	kept       int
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
		in, err := fileio.Open(input)
		if err != nil {
			return err
		}
		defer in.Close()
		if s.output != "-" {
			defer cli.Progress("shifting", cli.Size(input), in.Offset)()
		}
		return parallel.Ordered(s.jobs, paragraphBatches(in), func() func([]string) (shiftedText, error) {
			t := tagger.New()
			return func(paragraphs []string) (shiftedText, error) {
				result := shiftedText{paragraphs: paragraphs}
				for i, text := range paragraphs {
					shifted, kept := verb.Shift(t, text, to)
					paragraphs[i], result.kept = shifted, result.kept+kept
				}
				return result, nil
			}
		}, func(result shiftedText) error {
			kept += result.kept
			for _, text := range result.paragraphs {
				sample.Add(text)
				if _, err := out.WriteString(text); err != nil {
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

// paragraphBatches returns a function that reads the next few paragraphs. A
// paragraph is a line, or several if a sentence runs on through them. Its lines
// end as the file's first one does.
func paragraphBatches(in *fileio.Reader) func() ([]string, error) {
	const batchBytes = 32 << 10
	newline := "\n"
	if first, _, _ := bytes.Cut(in.Head(), []byte("\n")); bytes.HasSuffix(first, []byte("\r")) {
		newline = "\r\n"
	}
	return func() (batch []string, err error) {
		size, cased := 0, false
		for in.Scan() {
			line, last := in.Text(), len(batch)-1
			switch {
			case len(line) > maxAnalysed:
				return nil, in.Errorf("the line is longer than the limit of %d KiB; put each paragraph on a line", maxAnalysed>>10)
			case last >= 0 && cased && len(batch[last]) < batchBytes && runsOn(batch[last], line):
				batch[last] += line + newline
			case size >= batchBytes:
				in.Unscan()
				return batch, nil
			default:
				batch, cased = append(batch, line+newline), strings.ContainsFunc(line, unicode.IsUpper)
			}
			size += len(line) + 1
		}
		if len(batch) == 0 {
			return nil, cmp.Or(in.Err(), io.EOF)
		}
		return batch, nil
	}
}

// runsOn reports whether cased text breaks off in a sentence that the next line
// continues. A headline ends in no mark either, but the line after it has a capital.
func runsOn(text, next string) bool {
	text, next = strings.TrimSpace(text), strings.TrimSpace(next)
	last, _ := utf8.DecodeLastRuneInString(text)
	first, _ := utf8.DecodeRuneInString(next)
	return next != "" && (last == ',' || unicode.IsLower(first) && !strings.ContainsRune(".!?", last))
}
