package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"tenserank/corpus"
	"tenserank/internal/cli"
	"tenserank/internal/labeller"
	"tenserank/ngram"
)

const (
	maxWarnings   = 10   // of one kind
	longDocument  = 1000 // sentences: in a corpus of several files, a file that is one such lacks boundaries
	manyDocuments = 20   // a file with so many, all of one line, has boundaries too many
)

// watcher warns of files that are read without a fault but are not what train
// is meant for.
type watcher struct {
	cmd     *cobra.Command
	sharded bool
	alone   bool // the corpus is one file
	warned  map[string]int
	file    fileFacts
}

type fileFacts struct {
	documents, sentences int
	format               corpus.Format
	language             labeller.Language
}

func (w *watcher) see(p labeller.Part) {
	f := &w.file
	if !p.End {
		f.language.See(p.Sentences)
		if f.sentences, f.format = f.sentences+len(p.Sentences), p.Format; !p.More {
			f.documents++
		}
		return
	}
	switch {
	case f.documents == 0 && !w.alone && !w.sharded:
		w.warn("warning", "%s holds no documents", p.File)
	case f.documents == 1 && (f.sentences >= longDocument || f.sentences > 1 && w.alone && !w.sharded):
		w.warn("warning", "%s has no document boundaries, so it is one document of %d sentences; %s", p.File, f.sentences, boundaryAdvice(f.format))
	case f.documents >= manyDocuments && f.sentences == f.documents:
		w.warn("warning", "each document of %s is one sentence, which teaches the inter model nothing; if blank lines end paragraphs there, give --format paragraphs", p.File)
	}
	if f.language.Foreign() {
		w.warn("warning", "%s does not look like English; tense models are learned from English, the target language", p.File)
	}
	w.file = fileFacts{}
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

// warn stops after a few warnings of the same format.
func (w *watcher) warn(label, format string, args ...any) {
	if w.warned == nil {
		w.warned = map[string]int{}
	}
	if w.warned[format]++; w.warned[format] <= maxWarnings {
		cli.Notef(w.cmd, "%s: %s", label, fmt.Sprintf(format, args...))
	} else if w.warned[format] == maxWarnings+1 {
		cli.Notef(w.cmd, "%s: there are more like the above, which are not shown", label)
	}
}

func count(n int64, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func summary(m *ngram.Model) string {
	t, s := m.Tally(), m.Settings()
	text := fmt.Sprintf("counted %s with %s; left out %d under %d bytes (--min-bytes)", count(t.Documents, "document"), count(t.Sentences, "sentence"), t.Short, s.MinBytes)
	if s.MaxUnknown >= 0 {
		text += fmt.Sprintf(" and %d with more than %d UNK in a row (--max-unk)", t.Tenseless, s.MaxUnknown)
	}
	if t.Malformed > 0 {
		text += fmt.Sprintf("; skipped %d malformed (--skip-bad)", t.Malformed)
	}
	return text
}

// checkNotEmpty names the flags that left nothing of a corpus.
func checkNotEmpty(m *ngram.Model, name string) error {
	t, s := m.Tally(), m.Settings()
	if t.Documents > 0 {
		return nil
	}
	var causes []string
	if t.Short > 0 {
		causes = append(causes, fmt.Sprintf("%s had under %d bytes of text (keep them with --min-bytes 0; if blank lines end paragraphs, not documents, give --format paragraphs)", count(t.Short, "document"), s.MinBytes))
	}
	if t.Tenseless > 0 {
		causes = append(causes, fmt.Sprintf("%s had more than %d UNK main tenses in a row (keep them with --max-unk -1; any tags must be the Penn Treebank's)", count(t.Tenseless, "document"), s.MaxUnknown))
	}
	if t.Malformed > 0 {
		causes = append(causes, fmt.Sprintf("--skip-bad passed over %s (check --format)", count(t.Malformed, "malformed document")))
	}
	if causes == nil {
		return fmt.Errorf("%s: the corpus is empty: it holds no documents", name)
	}
	return fmt.Errorf("%s: no document is left to train on: %s", name, strings.Join(causes, "; "))
}
