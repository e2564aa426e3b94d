package training

import (
	"fmt"
	"strings"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/ngram"
)

const (
	maxWarnings   = 10   // of one kind
	longDocument  = 1000 // a file that is one document of so many sentences lacks boundaries
	manyDocuments = 20   // a file of so many documents, all of one sentence, has too many boundaries
)

// watcher warns of files that are read without a fault but are not what train
// is meant for.
type watcher struct {
	output  func(string)
	warned  map[string]int // by format string
	sharded bool
	alone   bool // the corpus is one file

	// The file being read.
	documents, sentences int
	format               corpus.Format
}

func (w *watcher) see(p part) {
	if !p.End {
		w.sentences, w.format = w.sentences+len(p.Sentences), p.Format
		if !p.More {
			w.documents++
		}
		return
	}
	switch {
	case w.documents == 0 && !w.alone && !w.sharded:
		w.warnf("warning: %s holds no documents", p.File)
	case w.documents == 1 && (w.sentences >= longDocument || w.sentences > 1 && w.alone && !w.sharded):
		w.warnf("warning: %s has no document boundaries, so it is one document of %d sentences; %s",
			p.File, w.sentences, boundaryAdvice(w.format))
	case w.documents >= manyDocuments && w.sentences == w.documents:
		w.warnf("warning: each document of %s is one sentence, which teaches the inter model nothing; "+
			"if blank lines end paragraphs there, give --format paragraphs", p.File)
	}
	if p.Foreign {
		w.warnf("warning: %s does not look like English; tense models are learned from English, the target language", p.File)
	}
	w.documents, w.sentences = 0, 0
}

func boundaryAdvice(format corpus.Format) string {
	switch format {
	case corpus.Text, corpus.Lines, corpus.Tagged:
		return "put a blank line between documents"
	case corpus.CoNLLU:
		return "begin each document with # newdoc"
	case corpus.Paragraphs:
		return "put two blank lines between documents"
	}
	return "give each document a record or a file of its own"
}

// warnf stops after a few warnings of the same format, which begins with a label and a colon.
func (w *watcher) warnf(format string, args ...any) {
	w.warned[format]++
	switch label, _, _ := strings.Cut(format, ":"); {
	case w.output == nil:
	case w.warned[format] <= maxWarnings:
		w.output(fmt.Sprintf(format, args...))
	case w.warned[format] == maxWarnings+1:
		w.output(label + ": there are more like the above, which are not shown")
	}
}

func plural(n int64, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// Summary says what became of a model's corpus.
func Summary(m *ngram.Model) string {
	t, s := m.Tally(), m.Settings()
	text := fmt.Sprintf("counted %s with %s; left out %d under %d bytes (--min-bytes)",
		plural(t.Documents, "document"), plural(t.Sentences, "sentence"), t.Short, s.MinBytes)
	if s.MaxUnknown >= 0 {
		text += fmt.Sprintf(" and %d with more than %d UNK in a row (--max-unk)", t.Tenseless, s.MaxUnknown)
	}
	if t.Malformed > 0 {
		text += fmt.Sprintf("; skipped %d malformed (--skip-bad)", t.Malformed)
	}
	return text
}

// checkNotEmpty names the flags that left nothing of the named inputs.
func checkNotEmpty(m *ngram.Model, inputs []string) error {
	t, s, name := m.Tally(), m.Settings(), fileio.Display(inputs[0])
	if t.Documents > 0 {
		return nil
	}
	if len(inputs) > 1 {
		name += " and " + plural(int64(len(inputs)-1), "other input")
	}
	var causes []string
	if t.Short > 0 {
		causes = append(causes, fmt.Sprintf("%s had under %d bytes of text (keep them with --min-bytes 0; "+
			"if blank lines end paragraphs, not documents, give --format paragraphs)", plural(t.Short, "document"), s.MinBytes))
	}
	if t.Tenseless > 0 {
		causes = append(causes, fmt.Sprintf("%s had more than %d UNK main tenses in a row (keep them with --max-unk -1; "+
			"any tags must be the Penn Treebank's)", plural(t.Tenseless, "document"), s.MaxUnknown))
	}
	if t.Malformed > 0 {
		causes = append(causes, "--skip-bad passed over "+plural(t.Malformed, "malformed document")+" (check --format)")
	}
	if causes == nil {
		return fmt.Errorf("%s: the corpus is empty: it holds no documents", name)
	}
	return fmt.Errorf("%s: no document is left to train on: %s", name, strings.Join(causes, "; "))
}
