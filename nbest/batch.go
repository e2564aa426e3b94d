package nbest

import (
	"cmp"
	"encoding/json"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"tenserank/internal/fileio"
)

// answer returns the record that holds the candidates, which in batch output is
// the body of the response, or else why the request failed.
func (rec *record) answer() (answer *record, failure string) {
	switch {
	case rec.Error != nil && rec.Choices == nil:
		return nil, rec.Error.String()
	case rec.Object == "error" && rec.Message != nil:
		return nil, rec.Message.String()
	case rec.Response != nil:
		return rec.Response.answer()
	case rec.Body != nil:
		answer, failure = rec.Body.answer()
	default:
		answer = rec
	}
	if failure == "" && rec.StatusCode != "" && rec.StatusCode[0] != '2' { // HTTP's codes of success are 2xx
		return nil, "status " + fileio.Clip(string(rec.StatusCode))
	}
	return answer, failure
}

// reason is why a request failed. In JSON it is a string, or an object that has one.
type reason string

func (r *reason) UnmarshalJSON(data []byte) error {
	*r = reason(data)
	if data[0] != '{' {
		_ = json.Unmarshal(data, (*string)(r)) // what is no string stays as it is written
		return nil
	}
	var object struct{ Message, Error, Code *reason }
	err := json.Unmarshal(data, &object)
	*r = *cmp.Or(object.Message, object.Error, object.Code, r)
	return err
}

func (r *reason) String() string { return strconv.Quote(fileio.Clip(string(*r))) }

// readBatch reads the results of a batch, and gives each an id.
func (r *Reader) readBatch(lines *lineReader, guessFirst bool) (map[int]*placed, error) {
	var names []string // in the file's order
	results, size, answered := map[string]*placed{}, held{}, false
	for ; lines.more(); lines.ahead = "" {
		name, list, err := r.readResult(lines)
		if err != nil {
			return nil, err
		}
		if err := size.add(1+len(list.Hypotheses), 2*list.Bytes()); err != nil { // a line and its original text
			return nil, lines.Errorf("%w", err)
		}
		switch earlier := results[name]; {
		case earlier == nil:
			names = append(names, name)
		case len(list.Hypotheses) == 0:
			continue // it failed, and was or will be sent again
		case len(earlier.Hypotheses) > 0:
			return nil, lines.Errorf("the custom_id %q has a result on line %d already; want one for each sentence",
				fileio.Clip(name), earlier.line)
		}
		results[name] = &placed{list, lines.Line()}
		answered = answered || len(list.Hypotheses) > 0
	}
	if err := lines.Err(); err != nil {
		return nil, err
	}
	if !answered {
		return nil, fileio.Errorf(r.name, 0, "no request of the batch has a result; %s", strings.Join(r.Warnings(), "; "))
	}
	lists := map[int]*placed{}
	for i, id := range r.batchIDs(names, guessFirst) {
		lists[id] = results[names[i]]
		for k, h := range lists[id].Hypotheses {
			idField, _ := nextField(h.raw, 0)
			lists[id].Hypotheses[k] = h.replace(idField, strconv.Itoa(id-r.firstID))
		}
	}
	return lists, nil
}

// readResult reads a line of batch output.
func (r *Reader) readResult(lines *lineReader) (customID string, list List, err error) {
	rec, err := parseRecord([]byte(lines.ahead))
	switch {
	case err != nil:
		return "", list, lines.Errorf("%w", err)
	case rec.CustomID == "":
		return "", list, lines.Errorf("want a custom_id, as on the first line")
	case rec.Response == nil && rec.Body != nil && rec.Body.Choices == nil:
		return "", list, lines.Errorf("these are the requests of a batch; give the file of its results")
	}
	list, err = r.listOfRecord(rec, lines)
	return string(rec.CustomID), list, err
}

var numberedName = regexp.MustCompile(`^(.*?)(\d{1,18})(\D*)$`)

// batchIDs returns the sentence id for each custom_id. That is its number, if
// the ids are alike but for a number, as in request-7. Otherwise the file's order counts.
func (r *Reader) batchIDs(names []string, guessFirst bool) []int {
	ids, seen := make([]int, len(names)), map[int]bool{}
	first := numberedName.FindStringSubmatch(names[0])
	for i, name := range names {
		match := numberedName.FindStringSubmatch(name)
		if match != nil && first != nil && match[1] == first[1] && match[3] == first[3] {
			ids[i], _ = strconv.Atoi(match[2])
			seen[ids[i]] = true
		}
	}
	sorted := slices.Sorted(maps.Keys(seen))
	switch {
	case len(sorted) < len(names):
		if len(names) > 1 {
			r.warn(1, "the custom_ids are not numbered as in request-1, so the results are taken in the file's order")
		}
		for i := range ids {
			ids[i] = r.firstID + i
		}
	case !guessFirst:
	case sorted[len(sorted)-1] > 2*len(sorted):
		r.warn(1, "the custom_ids skip most numbers, so they only give the order; "+
			"if they number the sentences, give --first-id")
		for i := range ids {
			ids[i], _ = slices.BinarySearch(sorted, ids[i])
		}
	default:
		r.firstID = min(sorted[0], 1)
	}
	return ids
}
