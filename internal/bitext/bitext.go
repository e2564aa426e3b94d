// Package bitext samples a parallel corpus and labels its English side.
package bitext

import (
	"io"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/parallel"
	"tenserank/nbest"
	"tenserank/tagger"
	"tenserank/tense"
)

// Corpus names the files of a parallel corpus. Align may be empty.
type Corpus struct {
	Source, Target, Align string
	MaxPairs, Jobs        int
}

// Pair is a line of each file, and what was read from them.
type Pair struct {
	Words                 []string // of the source
	Verbs                 tense.Sequence
	Links                 []nbest.Link
	line                  int
	source, target, align string
}

// runLength is how many neighbouring pairs are kept, left out and tagged together.
const runLength = 100

// Read passes at most MaxPairs pairs to use, in order, and returns the size of the whole corpus.
func (o *Corpus) Read(progress func(bytesRead func() int64) (stop func()), use func(*Pair)) (total int, err error) {
	runs, total, err := o.sample(progress)
	if err != nil {
		return 0, err
	}
	next := func() (run []Pair, err error) {
		if len(runs) == 0 {
			return nil, io.EOF
		}
		run, runs[0], runs = runs[0], nil, runs[1:]
		return run, nil
	}
	return total, parallel.Ordered(o.Jobs, next, o.newLabeller, func(run []Pair) error {
		for i := range run {
			use(&run[i])
		}
		return nil
	})
}

// sample returns runs of pairs. Whenever they pass the limit it drops every other
// one and takes half as many from then on, so memory is bounded in one pass.
func (o *Corpus) sample(progress func(func() int64) func()) (runs [][]Pair, total int, err error) {
	var files []*fileio.Reader
	for _, name := range []string{o.Source, o.Target, o.Align} {
		if name == "" {
			continue
		}
		r, err := fileio.Open(name)
		if err != nil {
			return nil, 0, err
		}
		defer r.Close()
		files = append(files, r)
	}
	defer progress(files[0].Offset)()
	length := min(runLength, o.MaxPairs)
	for stride := 1; ; total++ {
		if more, err := scanAll(files); !more {
			return runs, total, err
		}
		if total%(length*stride) == 0 && (len(runs)+1)*length > o.MaxPairs {
			for i := 0; i < len(runs); i += 2 {
				runs[i/2] = runs[i]
			}
			clear(runs[(len(runs)+1)/2:])
			runs, stride = runs[:(len(runs)+1)/2], 2*stride
		}
		if total/length%stride != 0 {
			continue
		}
		if total%length == 0 {
			runs = append(runs, nil)
		}
		p := Pair{line: total + 1, source: files[0].Text(), target: files[1].Text()}
		if len(files) > 2 {
			p.align = files[2].Text()
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], p)
	}
}

// scanAll moves every file to its next line, and reports files of unequal length.
func scanAll(files []*fileio.Reader) (more bool, err error) {
	var ended, going *fileio.Reader
	for _, r := range files {
		if r.Scan() {
			going = r
		} else if r.Err() != nil {
			return false, r.Err()
		} else {
			ended = r
		}
	}
	if ended == nil || going == nil {
		return ended == nil, nil
	}
	for going.Scan() { // to count its lines
	}
	if err := going.Err(); err != nil {
		return false, err
	}
	return false, fileio.Errorf(ended.Name(), 0, "%d lines, but %s has %d; want a line in each for every sentence pair", ended.Line(), going.Name(), going.Line())
}

// maxPairWords is far above what aligners take. It bounds the work on one pair.
const maxPairWords = 5000

func (o *Corpus) newLabeller() func([]Pair) ([]Pair, error) {
	t := tagger.New()
	return func(run []Pair) (_ []Pair, err error) {
		for i := range run {
			p := &run[i]
			p.Words = nbest.Words(p.source)
			targetWords := len(nbest.Words(p.target))
			if max(len(p.Words), targetWords, strings.Count(p.align, "-")/4) > maxPairWords {
				return nil, fileio.Errorf(fileio.Display(o.Source), p.line, "the pair is past the limit of %d words; want a sentence a line", maxPairWords)
			}
			if p.Links, err = nbest.ParseAlignment(p.align, nil); err != nil {
				return nil, fileio.Errorf(fileio.Display(o.Align), p.line, "%w", err)
			}
			for _, l := range p.Links {
				if l.Source.First >= len(p.Words) || l.Target.First >= targetWords {
					return nil, fileio.Errorf(fileio.Display(o.Align), p.line, "the link %d-%d does not fit %d source and %d target words; want source-target, from 0, over these very files",
						l.Source.First, l.Target.First, len(p.Words), targetWords)
				}
			}
			p.Verbs = t.Tenses(p.target)
		}
		return run, nil
	}
}
