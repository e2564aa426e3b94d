package nbest

import (
	"errors"
	"fmt"
	"math"
	"slices"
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
			waiting, err = r.parseSockeye(line, id+1)
			if err != nil {
				return numbered{}, lines.Errorf("%w", err)
			}
		}
		h := waiting[0]
		waiting, id, h.Line = waiting[1:], h.id, lines.Line()
		return h, nil
	}
}

// notSockeye is the remedy for a user's own JSON that has Sockeye's keys.
const notSockeye = "if this is not Sockeye's output, convert it with: jq -c '.candidates = .translations'"

// parseSockeye reads a line, which has the given id unless it names its own.
func (r *Reader) parseSockeye(line string, id int) ([]numbered, error) {
	var rec struct {
		SentenceID   *int `json:"sentence_id"`
		Translation  *string
		Score        score
		Translations []string
		Scores       []score
	}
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
		return nil, fmt.Errorf("%d translations but %d scores; want a score for each; %s",
			len(rec.Translations), len(rec.Scores), notSockeye)
	}
	if rec.SentenceID != nil {
		id = *rec.SentenceID
	} else if len(rec.Scores) > 1 {
		if slices.Max(rec.Scores) < 0 {
			return nil, errors.New("there is no sentence_id, and the scores are not costs; " + notSockeye)
		}
		r.warn(r.files[0].Line(), "there is no sentence_id, but the lowest score is taken as the best; "+notSockeye)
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
