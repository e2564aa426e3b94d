package rerank

import (
	"context"
	"io"
	"slices"
	"strings"

	"golang.org/x/sync/semaphore"

	"tenserank/features"
	"tenserank/internal/fileio"
	"tenserank/metric"
	"tenserank/nbest"
)

// readAhead bounds the bytes of the lists that wait for a core.
const readAhead = 32 << 20

// feed hands out the sentences of a list, and checks their number against the
// other inputs.
type feed struct {
	list   *nbest.Reader
	counts []Count
	budget *semaphore.Weighted

	ahead []nbest.List // read, and not yet handed out
	read  int
	err   error // what ended the reading
}

func newFeed(list *nbest.Reader) *feed {
	return &feed{list: list, budget: semaphore.NewWeighted(readAhead)}
}

// expect notes the inputs that must have an entry for each sentence.
func (f *feed) expect(config Config, refs metric.TestSet) {
	counts := slices.Clone(config.Expect)
	if config.Docs != nil {
		counts = append(counts, countOf("Config.Docs", "document ids", config.Docs, isBlank))
	}
	if config.Sources != nil {
		counts = append(counts, countOf("Config.Source", "sentences", config.Sources, features.Source.Empty))
	} else if config.Source.Sentences != nil {
		counts = append(counts, countOf("Config.Source", "sentences", config.Source.Sentences, isBlank))
	}
	for _, ref := range refs.References {
		counts = append(counts, countOf("TestSet.References", "references", ref, isBlank))
	}
	f.counts = counts
	for _, c := range counts {
		f.list.Expect(c.Sentences - c.Blank)
	}
}

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }

func countOf[T any](file, what string, entries []T, blank func(T) bool) Count {
	c := Count{File: file, What: what, Sentences: len(entries)}
	for c.Blank < len(entries) && blank(entries[len(entries)-1-c.Blank]) {
		c.Blank++
	}
	return c
}

// peek returns the sentence that lies n after the next, or nil if the reading
// ends before it.
func (f *feed) peek(n int) *nbest.List {
	for len(f.ahead) <= n && f.err == nil {
		var list nbest.List
		if list, f.err = f.list.Next(); f.err == nil {
			f.ahead = append(f.ahead, list)
			f.read++
		}
	}
	if len(f.ahead) <= n {
		return nil
	}
	return &f.ahead[n]
}

// firstHypothesis returns nil if there is none in the first sentence or, if it
// may wait for later ones, in any.
func (f *feed) firstHypothesis(wait bool) *nbest.Hypothesis {
	for n := 0; (n == 0 || wait) && f.peek(n) != nil; n++ {
		if hypotheses := f.ahead[n].Hypotheses; len(hypotheses) > 0 {
			return &hypotheses[0]
		}
	}
	return nil
}

// next returns the next sentence once there is room for it, or io.EOF.
func (f *feed) next(ctx context.Context) (nbest.List, error) {
	if f.peek(0) == nil {
		return nbest.List{}, f.finish()
	}
	list := f.ahead[0]
	f.ahead[0], f.ahead = nbest.List{}, f.ahead[1:]
	if slices.ContainsFunc(f.counts, func(c Count) bool { return list.Index >= c.Sentences }) {
		return nbest.List{}, f.finish()
	}
	return list, f.budget.Acquire(ctx, cost(list))
}

// cost is what a list takes of the budget.
func cost(list nbest.List) int64 {
	bytes := 0
	for i := range list.Hypotheses {
		bytes += len(list.Hypotheses[i].String())
	}
	return min(int64(bytes), readAhead)
}

// finish counts the rest of the list, and returns io.EOF if all is well.
func (f *feed) finish() error {
	for f.ahead = nil; f.peek(0) != nil; {
		f.ahead = nil
	}
	if f.err != io.EOF {
		return f.err
	}
	for _, c := range f.counts {
		if f.read > c.Sentences || f.read < c.Sentences-c.Blank {
			return fileio.Errorf(c.File, 0,
				"%d %s, but %s has %d sentences, so sentence %d is the first that differs; want one for each sentence",
				c.Sentences, c.What, f.list.Name(), f.read, min(f.read, c.Sentences)+1)
		}
	}
	return io.EOF
}
