package nbest

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"tenserank/internal/fileio"
	"tenserank/internal/words"
)

var lineBreaks = strings.NewReplacer("\n", " ", "\r", " ")

// mosesForm builds a hypothesis of a dialect that has no |||.
func mosesForm(index int, text string, total float64, line int) Hypothesis {
	text = strings.TrimSpace(lineBreaks.Replace(text))
	head := strconv.Itoa(index) + " ||| "
	score := strconv.FormatFloat(total+0, 'f', -1, 64)
	h := Hypothesis{Text: cleanText(text, ""), Total: total, Line: line}
	h.raw = head + escapeSeparator(text) + " ||| " + Unlabelled + "= " + score + " ||| " + score
	var at int
	h.text, at = nextField(h.raw, len(head))
	h.features, at = nextField(h.raw, at)
	h.total, _ = nextField(h.raw, at)
	return h
}

// openNMT reads n lines a sentence: text, then perhaps " ||| " and an alignment,
// and perhaps a tab and the score. Without scores the total is minus the rank.
func (r *Reader) openNMT(n int) func() (int, Hypothesis, error) {
	count, scored := 0, false
	return func() (int, Hypothesis, error) {
		if !r.lines.Scan() {
			if r.lines.Err() == nil && count%n != 0 {
				return 0, Hypothesis{}, r.lines.Errorf("the list has %d lines, which is no multiple of %d; check --n-best", count, n)
			}
			return 0, Hypothesis{}, cmp.Or(r.lines.Err(), io.EOF)
		}
		text, score, hasScore := strings.Cut(r.lines.Text(), "\t")
		text, alignment, _ := strings.Cut(text, " ||| ")
		if before, after, found := strings.Cut(score, " ||| "); found {
			score, alignment = before, after
		}
		if count == 0 {
			scored = hasScore
		}
		total := float64(-(count % n))
		if scored || hasScore {
			var err error
			if total, err = parseNumber(strings.TrimSpace(score)); err != nil || !scored {
				return 0, Hypothesis{}, r.lines.Errorf("want a tab and a score after the text on every line, or on none")
			}
		}
		index := count / n
		count++
		h := mosesForm(index, text, total, r.lines.Line())
		if alignment != "" {
			h.raw += " ||| " + alignment
		}
		return r.firstID + index, h, nil
	}
}

// sockeye reads a JSON object a sentence. Its scores are costs, so they are negated.
func (r *Reader) sockeye() func() (int, Hypothesis, error) {
	var (
		id      int
		waiting []Hypothesis
	)
	return func() (int, Hypothesis, error) {
		if len(waiting) == 0 {
			line, err := r.nextLine()
			if err != nil {
				return 0, Hypothesis{}, err
			}
			if id, waiting, err = r.parseSockeye(line, max(id+1, r.firstID)); err != nil {
				return 0, Hypothesis{}, r.lines.Errorf("%w", err)
			}
		}
		h := waiting[0]
		waiting = waiting[1:]
		return id, h, nil
	}
}

// cost is a number, or a list with a number for each factor.
type cost float64

func (c *cost) UnmarshalJSON(data []byte) error {
	first, _, _ := strings.Cut(strings.Trim(string(data), "[] \t"), ",")
	v, err := parseNumber(strings.TrimSpace(first))
	*c = cost(v)
	return err
}

func (r *Reader) parseSockeye(line string, nextID int) (int, []Hypothesis, error) {
	if strings.Count(line, `",`) > 8*MaxHypotheses {
		return 0, nil, fmt.Errorf("the line is past the limit of %d hypotheses; decode with a smaller n", MaxHypotheses)
	}
	record := struct {
		ID           int `json:"sentence_id"`
		Translation  *string
		Score        cost
		Translations []string
		Scores       []cost
	}{ID: nextID}
	// Python writes the score of an empty input as Infinity, which is not JSON.
	line = strings.NewReplacer(`": -Infinity`, `": 0`, `": Infinity`, `": 0`, `[-Infinity]`, `[0]`, `[Infinity]`, `[0]`).Replace(line)
	if err := json.Unmarshal([]byte(line), &record); err != nil {
		return 0, nil, fmt.Errorf("want a JSON object as Sockeye writes it: %w", err)
	}
	if len(record.Translations) == 0 {
		if record.Translation == nil {
			return 0, nil, errors.New(`want "translation" or "translations" in the object`)
		}
		record.Translations, record.Scores = []string{*record.Translation}, []cost{record.Score}
	}
	if len(record.Scores) != len(record.Translations) {
		return 0, nil, fmt.Errorf("%d translations but %d scores; want a score for each", len(record.Translations), len(record.Scores))
	}
	if record.ID < 0 {
		return 0, nil, fmt.Errorf("sentence_id is %d; want a sentence number", record.ID)
	}
	var list []Hypothesis
	for i, text := range record.Translations[:min(len(record.Translations), MaxHypotheses+1)] {
		list = append(list, mosesForm(record.ID-r.firstID, text, 0-float64(record.Scores[i]), r.lines.Line()))
	}
	return record.ID, list, nil
}

// cutFairseq splits "H-7<tab>rest".
func cutFairseq(line string) (kind byte, id int, rest string, ok bool) {
	if len(line) < 3 || line[1] != '-' || !strings.Contains("STHDPAIE", line[:1]) {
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
	return ok && (kind == 'S' || kind == 'H' || kind == 'D') && strings.Contains(line, "\t")
}

type numbered struct {
	id int
	h  Hypothesis
}

// fairseq reads everything first, since sentences come in the order of batches.
func (r *Reader) fairseq() func() (int, Hypothesis, error) {
	read, taken := sync.OnceValues(r.readFairseq), 0
	return func() (int, Hypothesis, error) {
		all, err := read()
		if taken == len(all) {
			return 0, Hypothesis{}, cmp.Or(err, io.EOF)
		}
		taken++
		return all[taken-1].id, all[taken-1].h, nil
	}
}

// readFairseq takes a hypothesis from each H- line, its text from the D- line
// that follows, and its alignment from the A- line. Scores go from base 2 to
// natural logarithms. Sources, references and log lines are passed over.
func (r *Reader) readFairseq() ([]numbered, error) {
	var all []numbered
	counts := map[int]int{}
	open := false // the last hypothesis has had no D- line
	for r.lines.Scan() {
		kind, id, rest, ok := cutFairseq(r.lines.Text())
		follows := len(all) > 0 && all[len(all)-1].id == id
		switch {
		case ok && kind == 'A' && follows:
			all[len(all)-1].h.raw += " ||| " + rest
		case ok && (kind == 'H' || kind == 'D'):
			score, text := words.Cut(rest)
			total, err := parseNumber(score)
			if err != nil {
				return nil, r.lines.Errorf("the score after %c-%d: %w", kind, id, err)
			}
			if kind == 'D' && follows && open {
				all[len(all)-1].h.Text, open = cleanText(strings.TrimSpace(text), ""), false
				continue
			}
			counts[id]++
			if counts[id] > MaxHypotheses {
				return nil, errTooMany(r.Name(), r.lines.Line(), id)
			}
			all, open = append(all, numbered{id, mosesForm(id-r.firstID, text, total*math.Ln2, r.lines.Line())}), kind == 'H'
		}
	}
	if err := r.lines.Err(); err != nil {
		return nil, err
	}
	if len(all) == 0 {
		return nil, fileio.Errorf(r.Name(), 0, "the list has no H- lines; check that fairseq ran to its end")
	}
	slices.SortStableFunc(all, func(a, b numbered) int { return cmp.Compare(a.id, b.id) })
	return all, nil
}
