package nbest

import (
	"errors"
	"fmt"
	"math"
)

// sockeye reads a JSON object a sentence. Its scores are costs, so they are negated.
func (r *Reader) sockeye(lines *lineReader) func() (numbered, error) {
	var waiting []numbered
	id := r.firstID - 1
	return func() (numbered, error) {
		if len(waiting) == 0 {
			line, err := lines.nextText()
			if err != nil {
				return numbered{}, err
			}
			if waiting, err = r.parseSockeye(line, id+1); err != nil {
				return numbered{}, lines.Errorf("%w", err)
			}
		}
		h := waiting[0]
		waiting, id, h.Line = waiting[1:], h.id, lines.Line()
		return h, nil
	}
}

func (r *Reader) parseSockeye(line string, id int) ([]numbered, error) {
	rec := record{SentenceID: &id}
	if err := decodeJSON([]byte(line), &rec); err != nil {
		return nil, err
	}
	if len(rec.Translations) == 0 {
		if rec.Translation == nil {
			return nil, errors.New(`want "translation" or "translations" in the object, as on the first line`)
		}
		rec.Translations, rec.Scores = []string{*rec.Translation}, []score{rec.Score}
	}
	if len(rec.Scores) != len(rec.Translations) {
		return nil, fmt.Errorf("%d translations but %d scores; want a score for each", len(rec.Translations), len(rec.Scores))
	}
	if id < 0 {
		return nil, fmt.Errorf("sentence_id is %d; want a sentence number", id)
	}
	var list []numbered
	for i, text := range rec.Translations[:min(len(rec.Translations), MaxHypotheses+1)] {
		total := 0 - float64(rec.Scores[i])
		if math.IsInf(total, 0) { // an empty input has either sign
			total = math.Inf(-1)
		}
		list = append(list, numbered{id, decoded(id-r.firstID, text, total)})
	}
	return list, nil
}
