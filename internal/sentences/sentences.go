// Package sentences turns corpora into analysed sentences. One goroutine
// decompresses and parses, all cores split and analyse, and the results come in
// the corpus's order.
package sentences

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"sync/atomic"

	"tenserank/corpus"
	"tenserank/internal/fileio"
	"tenserank/internal/language"
	"tenserank/internal/parallel"
	"tenserank/internal/subword"
	"tenserank/tagger"
)

const (
	maxSentence = 512 << 10 // bytes

	// A tagger's memory grows with its longest sentence. So that this is paid
	// once and not on every core, one tagger takes all parts above hugePart.
	hugePart = 160 << 10
)

// Input is a corpus file.
type Input struct {
	Name   string
	Reader io.Reader // its content; if nil, the named file is opened
}

// Files returns the named files as inputs.
func Files(names []string) (inputs []Input) {
	for _, name := range names {
		inputs = append(inputs, Input{Name: name})
	}
	return inputs
}

// Part is a document or a part of one, split into sentences. Two kinds of Part
// have no sentences: a Fault, and the End of an input.
type Part[T any] struct {
	corpus.Document
	Results []T   // of Analyse, for each sentence
	Fault   error // the document, with its earlier parts, is malformed

	End     bool
	Lines   int  // at the End, how many the input had
	Foreign bool // at the End, that the input is not English

	skip bool
}

// Stream says what to read and how to analyse it.
type Stream[T any] struct {
	Inputs  []Input
	Format  corpus.Format
	Jobs    int
	Analyse func(*tagger.Tagger, corpus.Sentence) T

	// The rest is optional.
	Take func(document int) bool // whether to pass on an input's document, counted from 0
	Skip func(size int64) bool   // whether to pass on a document without Results
	Read *atomic.Int64           // counts the stored bytes that are read
}

// Run hands each part to emit, until that returns an error.
func (s Stream[T]) Run(emit func(Part[T]) error) error {
	s.Read = cmp.Or(s.Read, new(atomic.Int64))
	var (
		hugeTagger = tagger.New()
		hugeLock   sync.Mutex
		sample     language.Sample
		src        = source[T]{Stream: s}
	)
	newWorker := func() func(Part[T]) (Part[T], error) {
		own := tagger.New()
		return func(p Part[T]) (Part[T], error) {
			if p.Size <= hugePart {
				return s.analyse(own, p), nil
			}
			hugeLock.Lock()
			defer hugeLock.Unlock()
			return s.analyse(hugeTagger, p), nil
		}
	}
	return parallel.Ordered(s.Jobs, src.next, newWorker, func(p Part[T]) error {
		for i := 0; i < len(p.Sentences) && !sample.Full(); i++ {
			sample.Add(Text(p.Sentences[i]))
		}
		if p.End {
			p.Foreign, sample = sample.Foreign(), language.Sample{}
		}
		return emit(p)
	})
}

func (s Stream[T]) analyse(t *tagger.Tagger, p Part[T]) Part[T] {
	split(&p.Document)
	if p.Format == corpus.Lines { // as a neural system reads and writes them
		for i, sentence := range p.Sentences {
			p.Sentences[i].Text = subword.Text(sentence.Text)
		}
	}
	if !p.skip {
		p.Results = make([]T, len(p.Sentences))
		for i, sentence := range p.Sentences {
			p.Results[i] = s.Analyse(t, sentence)
		}
	}
	return p
}

// Text returns a sentence as it was written, or else its words with spaces between them.
func Text(s corpus.Sentence) string {
	if s.Text != "" {
		return s.Text
	}
	return strings.Join(Words(s), " ")
}

// Words returns a sentence's tokens, or else the space-separated words of its text.
func Words(s corpus.Sentence) []string {
	if s.Tokens == nil {
		return strings.Fields(s.Text)
	}
	words := make([]string, len(s.Tokens))
	for i, token := range s.Tokens {
		words[i] = token.Form
	}
	return words
}

// split replaces paragraphs by their sentences.
func split(doc *corpus.Document) {
	if !doc.Unsplit {
		return
	}
	sentences := make([]corpus.Sentence, 0, 2*len(doc.Sentences))
	for _, paragraph := range doc.Sentences {
		for _, text := range tagger.Split(paragraph.Text) {
			sentences = append(sentences, corpus.Sentence{Line: paragraph.Line, Text: text})
		}
	}
	doc.Sentences, doc.Unsplit = sentences, false
}

// source yields the parts to be analysed, input after input.
type source[T any] struct {
	Stream[T]
	file      io.ReadCloser // of Inputs[0]
	reader    *corpus.Reader
	documents int  // how many of its documents have ended
	within    bool // a document has begun and has more parts
}

func (s *source[T]) next() (Part[T], error) {
	if len(s.Inputs) == 0 {
		return Part[T]{}, io.EOF
	}
	if s.reader == nil {
		if err := s.open(s.Inputs[0]); err != nil {
			return Part[T]{}, err
		}
	}
	for {
		doc, err := s.nextPart()
		if err == io.EOF {
			doc.File = fileio.Display(s.Inputs[0].Name)
			end := Part[T]{Document: doc, End: true, Lines: s.reader.Line()} //nolint:staticcheck // its one caller
			s.Inputs, s.reader, s.documents = s.Inputs[1:], nil, 0
			return end, s.file.Close()
		}
		if err != nil && !errors.Is(err, corpus.ErrMalformed) && !errors.Is(err, errTooLong) {
			return Part[T]{}, cmp.Or(err, s.file.Close())
		}
		take := s.Take == nil || s.Take(s.documents)
		skip := s.Skip != nil && !s.within && !doc.More && s.Skip(int64(doc.Size))
		s.within = doc.More
		if !doc.More {
			s.documents++
		}
		if take {
			return Part[T]{Document: doc, Fault: err, skip: skip}, nil
		}
	}
}

var errTooLong = fmt.Errorf("the sentence is longer than the limit of %d KiB; "+
	"break it into lines, or give --format text if it is a paragraph", maxSentence>>10)

// nextPart is the reader's Next, with a sentence past the limit as one more
// fault that stands for its whole document.
func (s *source[T]) nextPart() (corpus.Document, error) {
	doc, err := s.reader.Next()
	if doc.Size <= maxSentence {
		return doc, err
	}
	split(&doc)
	for _, sentence := range doc.Sentences {
		if len(Text(sentence)) > maxSentence {
			fault := fileio.Errorf(doc.File, sentence.Line, "%w", errTooLong)
			for doc.More {
				doc, _ = s.reader.Next() // an error that ends the input comes again
			}
			return corpus.Document{}, fault
		}
	}
	return doc, nil
}

func (s *source[T]) open(in Input) (err error) {
	s.file = io.NopCloser(in.Reader)
	if in.Reader == nil {
		s.file, err = fileio.OpenStored(in.Name)
		if err != nil {
			return err
		}
	}
	s.reader, err = corpus.NewReader(fileio.Counted(s.file, s.Read), fileio.Display(in.Name), s.Format)
	return err
}
