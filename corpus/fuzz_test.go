package corpus_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"tenserank/corpus"
)

func FuzzDetect(f *testing.F)      { fuzz(f, corpus.Detect) }
func FuzzText(f *testing.F)        { fuzz(f, corpus.Text, corpus.Paragraphs, corpus.Lines) }
func FuzzTagged(f *testing.F)      { fuzz(f, corpus.Tagged) }
func FuzzCoNLLU(f *testing.F)      { fuzz(f, corpus.CoNLLU) }
func FuzzTrees(f *testing.F)       { fuzz(f, corpus.Trees) }
func FuzzSGML(f *testing.F)        { fuzz(f, corpus.Gigaword, corpus.Reuters, corpus.WMT) }
func FuzzRecordLines(f *testing.F) { fuzz(f, corpus.NewsCrawl, corpus.JSONLines) }

// fuzz checks that reading ends, that errors name the file, and that documents
// keep the promises of their types.
func fuzz(f *testing.F, formats ...corpus.Format) {
	for _, c := range slices.Concat(samples, faults) {
		if len(c.text) < 2000 && (formats[0] == corpus.Detect || slices.Contains(formats, c.format)) {
			f.Add(c.text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, format := range formats {
			r, err := corpus.NewReader(strings.NewReader(text), "name", format)
			for err == nil || errors.Is(err, corpus.ErrMalformed) {
				var doc corpus.Document
				if doc, err = r.Next(); err == nil {
					checkDocument(t, doc)
				}
			}
			if err != io.EOF && !strings.HasPrefix(err.Error(), "name:") {
				t.Errorf("the error %q does not name the file", err)
			}
		}
	})
}

func checkDocument(t *testing.T, doc corpus.Document) {
	if len(doc.Sentences) == 0 || doc.Size < 0 {
		t.Errorf("got the document %+v", doc)
	}
	for _, s := range doc.Sentences {
		if s.Line < 1 || !utf8.ValidString(s.Text) || strings.Contains(s.Text, "\n") {
			t.Errorf("got the sentence %+v", s)
		}
		for i, token := range s.Tokens {
			for steps, head := 0, token.Head; head != 0; head = s.Tokens[head-1].Head {
				if steps++; steps > len(s.Tokens) {
					t.Fatalf("word %d has no root", i)
				}
			}
		}
		if s.Tree != nil && leaves(t, s.Tree, 0) != len(s.Tokens) {
			t.Errorf("the leaves are not the tokens of %+v", s)
		}
	}
}

// leaves checks that the leaves are numbered from next, and returns the next number.
func leaves(t *testing.T, node *corpus.Tree, next int) int {
	if node.Children == nil {
		if node.Pos != next {
			t.Errorf("leaf %d has the position %d", next, node.Pos)
		}
		return next + 1
	}
	for _, child := range node.Children {
		next = leaves(t, child, next)
	}
	return next
}
