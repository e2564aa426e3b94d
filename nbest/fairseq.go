package nbest

import (
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/internal/tokens"
	"tenserank/internal/words"
)

// cutFairseq splits "H-7<tab>rest".
func cutFairseq(line string) (kind byte, id int, rest string, ok bool) {
	if len(line) < 3 || line[1] != '-' || !strings.Contains("SHDA", line[:1]) {
		return 0, 0, "", false
	}
	id, rest, ok = cutInt(line[2:])
	if !ok || rest != "" && !words.IsSpace(rest[0]) {
		return 0, 0, "", false
	}
	return line[0], id, strings.TrimSpace(rest), true
}

func isFairseq(line string) bool {
	kind, _, _, ok := cutFairseq(line)
	return ok && kind != 'A' && strings.Contains(line, "\t")
}

// Limits on a list that is out of order, and so is held in memory whole.
const (
	maxHeld      = 2_000_000 // hypotheses
	maxHeldBytes = 256 << 20
)

// held counts what a reader holds in memory.
type held struct{ count, bytes int }

func (h *held) add(count, bytes int) error {
	h.count += count
	h.bytes += bytes
	if h.count > maxHeld || h.bytes > maxHeldBytes {
		return fmt.Errorf("this dialect is sorted in memory, and is past the limit of %d hypotheses or %d MiB; "+
			"translate the documents in several parts", maxHeld, maxHeldBytes>>20)
	}
	return nil
}

// inOrder hands out the lists that readAll returns by id, with an empty list for
// each id that is skipped.
func (r *Reader) inOrder(readAll func() (map[int]*placed, error)) func() (List, error) {
	r.unused.FirstID = nil
	var lists map[int]*placed
	var ids []int
	return func() (list List, err error) {
		if lists == nil {
			lists, err = readAll()
			if err != nil {
				return list, err
			}
			ids = slices.Sorted(maps.Keys(lists))
		}
		if len(ids) == 0 {
			return list, io.EOF
		}
		id := ids[0]
		if id != r.firstID+r.index {
			return list, r.checkID(id, lists[id].line, r.index == 0)
		}
		list, ids = lists[id].List, ids[1:]
		delete(lists, id)
		return list, nil
	}
}

// placed is a list and the line where it begins.
type placed struct {
	List
	line int
}

// fairseqReader takes a hypothesis from each H- line, its text from the D- line
// that follows, and its alignment from the A- line. Scores go from base 2 to
// natural logarithms. References and log lines are passed over.
type fairseqReader struct {
	*Reader
	lines  *lineReader
	lists  map[int]*placed
	size   held
	pieces string // the text of the last H- line
	open   bool   // that line has had no D- line
}

func (r *Reader) fairseq(lines *lineReader) func() (List, error) {
	f := &fairseqReader{Reader: r, lines: lines, lists: map[int]*placed{}}
	return r.inOrder(f.readAll)
}

func (f *fairseqReader) readAll() (map[int]*placed, error) {
	for ; f.lines.more(); f.lines.ahead = "" {
		kind, id, rest, ok := cutFairseq(f.lines.ahead)
		if !ok {
			continue
		}
		if err := f.take(kind, id, rest); err != nil {
			return nil, f.lines.Errorf("%w", err)
		}
	}
	if err := f.lines.Err(); err != nil {
		return nil, err
	}
	f.warnIfCut(f.lines)
	for _, list := range f.lists {
		if len(list.Hypotheses) > 0 {
			return f.lists, nil
		}
	}
	return nil, fileio.Errorf(f.name, 0, "the list has no H- lines; check that fairseq ran to its end")
}

func (f *fairseqReader) take(kind byte, id int, rest string) error {
	if f.lists[id] == nil {
		f.lists[id], f.open = &placed{line: f.lines.Line()}, false
	}
	list := f.lists[id]
	last := len(list.Hypotheses) - 1
	switch kind {
	case 'S':
		if list.Decoded != "" && list.Decoded != rest {
			return fmt.Errorf("sentence %d has another source on line %d; give the output of each run on its own", id, list.line)
		}
		list.Decoded = rest
		return f.size.add(1, len(rest))
	case 'A':
		if last >= 0 {
			list.Hypotheses[last] = f.aligned(list.Hypotheses[last], rest)
		}
		return f.size.add(0, len(rest))
	}
	score, text := words.Cut(rest)
	total, err := parseScore(score)
	if err != nil {
		return fmt.Errorf("the score after %c-%d: %w", kind, id, err)
	}
	h := decoded(id-f.firstID, text, total*math.Ln2)
	if kind == 'D' && f.open && last >= 0 {
		old := &list.Hypotheses[last]
		h.Line, h.place, f.open = old.Line, old.place, false
		grown := len(h.raw) - len(old.raw)
		*old = h
		return f.size.add(0, grown)
	}
	h.Line, h.place = f.lines.Line(), int32(last+1)
	list.Hypotheses, f.pieces, f.open = append(list.Hypotheses, h), text, kind == 'H'
	return f.size.add(1, len(h.raw))
}

// aligned adds an alignment, whose target positions count the tokens of the H-
// line, to a hypothesis that has the text of the D- line.
func (f *fairseqReader) aligned(h Hypothesis, alignment string) Hypothesis {
	links, err := ParseAlignment(alignment, nil)
	if err != nil || len(h.raw) > maxText || strings.TrimSpace(f.pieces) == h.get(h.text) {
		return h.withAlignment(alignment)
	}
	wordsOf, _ := tokens.Match(words.Fields(f.pieces), words.Fields(h.get(h.text)))
	var moved []string
	for _, link := range links {
		if link.Target.First >= len(wordsOf) {
			f.warn(f.lines.Line(), "the alignment cannot be carried over to the text of the D- line, and is left out")
			return h
		}
		if word := wordsOf[link.Target.First]; word.First <= word.Last {
			moved = append(moved, fmt.Sprintf("%d-%d", link.Source.First, word.First))
		}
	}
	return h.withAlignment(strings.Join(slices.Compact(moved), " "))
}
