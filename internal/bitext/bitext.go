// Package bitext samples a parallel corpus and labels its English side.
package bitext

import (
	"io"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/klauspost/compress/zstd"

	"tenserank/internal/fileio"
	"tenserank/internal/language"
	"tenserank/internal/parallel"
	"tenserank/internal/subword"
	"tenserank/internal/words"
	"tenserank/nbest"
	"tenserank/tagger"
	"tenserank/tense"
	"tenserank/transfer"
)

// Corpus names the files of a parallel corpus. Align may be empty.
type Corpus struct {
	Source, Target, Align string
	MaxPairs, Jobs        int
	// Reading and Labelling, if not nil, are called as each step begins, and their results as it ends.
	// Until then done may be asked for the bytes of Source that were read, or the pairs that were labelled.
	Reading   func(done func() int64) (stop func())
	Labelling func(total int64, done func() int64) (stop func())
}

// Summary counts pairs.
type Summary struct {
	Total  int // of the corpus
	Used   int
	Tensed int // those used that have a main tense
	Linked int // those used that have a link
	// Foreign says that the target side is surely not English.
	Foreign bool
}

// Read passes at most MaxPairs pairs to use, in order.
func (c *Corpus) Read(use func(transfer.SourcePair)) (Summary, error) {
	s, err := c.sample()
	if err != nil {
		return Summary{}, err
	}
	var done atomic.Int64
	kept := min(s.total, len(s.runs)*s.length)
	if c.Labelling != nil {
		defer c.Labelling(int64(kept), done.Load)()
	}
	next := func() (run, error) {
		if len(s.runs) == 0 {
			return run{}, io.EOF
		}
		first := s.runs[0]
		s.runs[0] = run{} // which frees its text
		s.runs = s.runs[1:]
		return first, nil
	}
	summary := Summary{Total: s.total}
	var english []string // a hundred sentences from all over the corpus
	err = parallel.Ordered(c.Jobs, next, c.newLabeller, func(pairs []transfer.SourcePair) error {
		for _, p := range pairs {
			if summary.Used%(1+kept/100) == 0 {
				english = append(english, strings.Join(p.English, " "))
			}
			summary.count(p)
			use(p)
		}
		done.Add(int64(len(pairs)))
		return nil
	})
	summary.Foreign = foreign(english)
	return summary, err
}

// foreign reports whether a text is surely not English. A few words never are.
func foreign(sentences []string) bool {
	var sample language.Sample
	for _, s := range sentences {
		sample.Add(s)
	}
	named := transfer.SourceLanguage(sentences)
	return named != "en" && (sample.Foreign() || named != "" && len(sentences) >= 10)
}

func (s *Summary) count(p transfer.SourcePair) {
	s.Used++
	if p.Verbs.Main() != tense.Unknown {
		s.Tensed++
	}
	if len(p.Links) > 0 {
		s.Linked++
	}
}

func (c *Corpus) sample() (*sampler, error) {
	var files []*fileio.Reader
	for _, name := range []string{c.Source, c.Target, c.Align} {
		if name == "" && len(files) == 2 {
			break
		}
		r, err := fileio.Open(name)
		if err != nil {
			return nil, err
		}
		defer r.Close()
		if err := r.WantSentences(); err != nil {
			return nil, err
		}
		files = append(files, r)
	}
	if c.Reading != nil {
		defer c.Reading(files[0].Offset)()
	}
	s, err := newSampler(c.MaxPairs)
	if err != nil {
		return nil, err
	}
	return s, s.read(files)
}

// maxPairWords is far above what aligners take. It bounds the work on one pair.
const maxPairWords = 5000

const tooLong = "the pair is past the limit of %d words; want a sentence a line"

func (c *Corpus) newLabeller() func(run) ([]transfer.SourcePair, error) {
	t := tagger.New()
	unpacker, failure := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1))
	return func(r run) ([]transfer.SourcePair, error) {
		if failure != nil {
			return nil, failure
		}
		text, err := unpacker.DecodeAll(r.text, nil)
		if err != nil {
			return nil, err
		}
		lines := strings.Split(string(text), "\n")
		files := (len(lines) - 1) / len(r.lines)
		pairs := make([]transfer.SourcePair, len(r.lines))
		for i, line := range r.lines {
			pairs[i], err = c.label(t, int(line), lines[i*files:][:files])
			if err != nil {
				return nil, err
			}
		}
		return pairs, nil
	}
}

// label reads a pair from its line of each file.
func (c *Corpus) label(t *tagger.Tagger, line int, texts []string) (p transfer.SourcePair, err error) {
	source, english := texts[0], texts[1]
	p.Source, p.English = words.Fields(source), words.Fields(english)
	if c.Align != "" {
		p.Links, err = nbest.ParseAlignment(texts[2], nil)
		if err != nil {
			return p, fileio.Errorf(fileio.Display(c.Align), line, "%w", err)
		}
	}
	// A no-break space parts words too, as for aligners written in Python, unless the links fit without that.
	if len(p.Links) == 0 || firstOutside(p) >= 0 {
		p.Source, p.English = strings.Fields(source), strings.Fields(english)
		english = strings.Join(p.English, " ")
	}
	if max(len(p.Source), len(p.English)) > maxPairWords {
		return p, fileio.Errorf(fileio.Display(c.Source), line, tooLong, maxPairWords)
	}
	if i := firstOutside(p); i >= 0 {
		return p, fileio.Errorf(fileio.Display(c.Align), line,
			"the link %d-%d does not fit %d source and %d target words; want source-target, from 0, over these very files",
			p.Links[i].Source.First, p.Links[i].Target.First, len(p.Source), len(p.English))
	}
	if subword.Marked(english) {
		english = joinEnglish(&p)
	}
	p.Verbs = t.Tenses(english)
	return p, nil
}

// firstOutside returns the index of the first link that lies outside the pair, or -1.
func firstOutside(p transfer.SourcePair) int {
	return slices.IndexFunc(p.Links, func(l nbest.Link) bool {
		return l.Source.First >= len(p.Source) || l.Target.First >= len(p.English)
	})
}

// joinEnglish turns the English pieces into words, moves the links with them, and returns the text.
func joinEnglish(p *transfer.SourcePair) string {
	var wordOf []int
	p.English, wordOf = subword.Join(p.English)
	for i, l := range p.Links {
		word := wordOf[l.Target.First]
		p.Links[i].Target = nbest.Span{First: word, Last: word}
	}
	return strings.Join(p.English, " ")
}
