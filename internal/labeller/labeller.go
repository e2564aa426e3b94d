// Package labeller reads the tenses of a corpus. One goroutine decompresses and
// parses, all cores split and tag, and the results come in the corpus's order.
package labeller

import (
	"errors"
	"io"
	"sync"
	"sync/atomic"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/parallel"
	"tenserank/tagger"
	"tenserank/tense"
)

const (
	// maxSentence is the length of the longest sentence that is tagged, in bytes.
	maxSentence = 512 << 10

	// A tagger's memory grows with its longest sentence. So that this is paid
	// once and not on every core, one tagger takes all parts above hugePart.
	hugePart = 160 << 10
)

// Part is a document or a part of one, split into sentences, with their tenses.
// Two kinds of Part have no sentences: a Fault, and the End of an input.
type Part struct {
	corpus.Document
	Verbs []tense.Sequence // of each sentence

	Fault error // the document, with its earlier parts, is malformed
	End   bool
	Lines int // at the End, how many the file had

	short bool
}

// Labeller reads inputs, once.
type Labeller struct {
	Inputs   []Input
	Format   corpus.Format
	Jobs     int
	MinBytes int // a shorter document is passed on without Verbs

	read atomic.Int64
	huge struct {
		sync.Mutex
		tagger *tagger.Tagger
	}
}

// Read returns how many stored bytes have been read. Any goroutine may call it.
func (l *Labeller) Read() int64 { return l.read.Load() }

// Run hands each part to emit, until that returns an error.
func (l *Labeller) Run(emit func(Part) error) error {
	src := source{Labeller: l}
	spoiled := false // the rest of a document with a fault is under way
	return parallel.Ordered(l.Jobs, src.next, l.newWorker, func(p Part) error {
		drop := spoiled
		if spoiled = p.More && (spoiled || p.Fault != nil); drop {
			return nil
		}
		return emit(p)
	})
}

func (l *Labeller) newWorker() func(Part) (Part, error) {
	own := tagger.New()
	return func(p Part) (Part, error) {
		t := own
		if p.Size > hugePart {
			l.huge.Lock()
			defer l.huge.Unlock()
			if l.huge.tagger == nil {
				l.huge.tagger = tagger.New()
			}
			t = l.huge.tagger
		}
		if p.Unsplit {
			p.Sentences, p.Unsplit = split(p.Sentences), false
		}
		if p.short {
			return p, nil
		}
		p.Verbs = make([]tense.Sequence, len(p.Sentences))
		for i, s := range p.Sentences {
			if len(s.Text) > maxSentence {
				p.Fault = fileio.Errorf(p.File, s.Line, "the sentence is longer than the limit of %d KiB; break it into lines, or give --format text if it is a paragraph", maxSentence>>10)
				p.Sentences, p.Verbs = nil, nil
				break
			}
			p.Verbs[i] = t.Read(s)
		}
		return p, nil
	}
}

func split(paragraphs []corpus.Sentence) []corpus.Sentence {
	sentences := make([]corpus.Sentence, 0, 2*len(paragraphs))
	for _, p := range paragraphs {
		for _, text := range tagger.Split(p.Text) {
			sentences = append(sentences, corpus.Sentence{Line: p.Line, Text: text})
		}
	}
	return sentences
}

// source yields the documents that are this run's share, input after input.
type source struct {
	*Labeller
	done   int // inputs
	file   io.ReadCloser
	reader *corpus.Reader
	within bool // a document has begun and has more parts
}

func (s *source) next() (Part, error) {
	if s.done == len(s.Inputs) {
		return Part{}, io.EOF
	}
	in := &s.Inputs[s.done]
	if s.reader == nil {
		if err := s.open(in.Name); err != nil {
			return Part{}, err
		}
	}
	for {
		doc, err := s.reader.Next()
		if err == io.EOF {
			end := Part{Document: corpus.Document{File: fileio.Display(in.Name)}, End: true, Lines: s.reader.Line()}
			s.done, s.reader = s.done+1, nil
			return end, s.file.Close()
		} else if err != nil && !errors.Is(err, corpus.ErrMalformed) {
			return Part{}, err
		}
		short := !s.within && !doc.More && doc.Size < s.MinBytes
		if s.within = doc.More; in.take(doc) {
			return Part{Document: doc, Fault: err, short: short}, nil
		}
	}
}

func (s *source) open(name string) (err error) {
	if s.file, err = fileio.OpenStored(name); err != nil {
		return err
	}
	s.reader, err = corpus.NewReader(fileio.Counted(s.file, &s.read), fileio.Display(name), s.Format)
	return err
}
