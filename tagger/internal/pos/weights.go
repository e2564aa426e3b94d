package pos

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"

	"github.com/klauspost/compress/zstd"
)

const magic = "tenserank tagger 2\n"

// Weights is a model as it is stored.
type Weights struct {
	Names    []string // lower-case words, and the other things that prose has weights for
	Entries  []Entry  // one a name
	Prose    []Weight // the entries' weights, in their order
	Networks [Stages]Network
}

// Stage names one of the networks.
type Stage int

// The networks, in the order in which they run.
const (
	Local  Stage = iota // gives a word's class by its neighbours
	Clause              // gives it by the outline of the sentence, where Local is in doubt
	Main                // scores a tense verb as the main verb
	Stages
)

// Prefixes that mark the names that are not words.
const (
	SuffixName = " s" // the last three bytes of a word
	PrefixName = " p" // its first byte
	TagsName   = " t" // the tag of the word before the last; alone, the bias
)

// Entry is what is known of a word.
type Entry struct {
	Weights uint16 // how many of Weights.Prose are its own
	Fixed   [2]Tag // the tag that prose always gives it, without and with a capital
	Capital bool   // it usually has a capital
	Sure    bool   // it is always of one class, so the verb stage leaves it alone
	Class   Tag    // that class
	Ending  uint8  // its inflection, and whether it has a hyphen
	Family  uint8  // how much of a verb its other inflections make it
	Profile Profile
}

// Profile says how a word is used in news. Each item is a small number.
type Profile struct {
	Count        uint8 // how often it occurs
	Tags         uint8 // the set of its common kinds of tag
	Top          Tag   // its commonest tag
	Verbal       uint8 // how often it is a verb
	Active       uint8 // how often it follows a subject, against a form of "be"
	Object       uint8 // how often an object follows it
	Clause       uint8 // how often a clause follows it
	Intransitive uint8 // as Active, where no noun phrase follows
	Nominal      uint8 // how often it follows a determiner, against a subject, "to" or a modal
}

// Weight is one of prose's weights.
type Weight struct {
	Slot  uint8 // where the name stands, seen from the word being tagged
	Tag   Tag
	Value int8 // times ProseScale
}

// Slots of a Weight. SlotAfterTag plus a tag is the word itself after that tag.
const (
	SlotSelf    = iota
	SlotCapital // the word itself with a capital; only compiled words have it
	SlotLeft
	SlotLeft2
	SlotRight
	SlotRight2
	SlotAfterTag
)

// ProseScale is what prose's weights are multiplied by before they are rounded.
const ProseScale = 3

// Encode returns the stored form: a version line, then the compressed parts.
// Records are stored column by column, which compresses better.
func (w *Weights) Encode() ([]byte, error) {
	names := strings.Join(w.Names, "\n")
	var body []byte
	for _, n := range []int{len(names), len(w.Entries), len(w.Prose)} {
		body = binary.LittleEndian.AppendUint32(body, uint32(n))
	}
	body = append(body, names...)
	body = appendColumns(body, w.Entries)
	body = appendColumns(body, w.Prose)
	for _, n := range w.Networks {
		body = binary.LittleEndian.AppendUint32(body, uint32(len(n.Rows)))
		body = append(body, flatten(n.Rows)...)
		body = append(body, flatten(n.Output)...)
	}
	// Harder compression finds more short matches, which are slow to decode.
	encoder, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	return encoder.EncodeAll(body, []byte(magic)), nil
}

func flatten(data any) []byte {
	flat, _ := binary.Append(nil, binary.LittleEndian, data) // it fails only for types of no fixed size
	return flat
}

func appendColumns[T Entry | Weight](body []byte, records []T) []byte {
	flat := flatten(records)
	width := len(flat) / len(records)
	for column := range width {
		for i := column; i < len(flat); i += width {
			body = append(body, flat[i])
		}
	}
	return body
}

// Decode is the inverse of Encode. The only weights are the built-in ones, so a checksum is all that it checks.
func Decode(data []byte) (*Weights, error) {
	data, ok := bytes.CutPrefix(data, []byte(magic))
	if !ok {
		return nil, fmt.Errorf("tagger weights: want the header %q", magic)
	}
	body, err := zstd.DecodeTo(nil, data)
	if err != nil || len(body) == 0 {
		return nil, fmt.Errorf("tagger weights: damaged or cut short (%v)", err)
	}
	take := func(n int) []byte {
		part := body[:n]
		body = body[n:]
		return part
	}
	count := func() int { return int(binary.LittleEndian.Uint32(take(4))) }
	size, entries, weights := count(), count(), count()
	w := &Weights{Names: strings.Split(string(take(size)), "\n")}
	w.Entries, w.Prose = make([]Entry, entries), make([]Weight, weights)
	columns := take(entries * binary.Size(Entry{}))
	for i := range w.Entries {
		at := func(column int) uint8 { return columns[column*entries+i] }
		w.Entries[i] = Entry{
			uint16(at(0)) | uint16(at(1))<<8, [2]Tag{Tag(at(2)), Tag(at(3))}, at(4) != 0, at(5) != 0, Tag(at(6)), at(7), at(8),
			Profile{at(9), at(10), Tag(at(11)), at(12), at(13), at(14), at(15), at(16), at(17)},
		}
	}
	slots, tags, values := take(weights), take(weights), take(weights)
	for i := range w.Prose {
		w.Prose[i] = Weight{slots[i], Tag(tags[i]), int8(values[i])}
	}
	for i := range w.Networks {
		n := &w.Networks[i]
		n.Rows = make([]Row, count())
		for r := range n.Rows {
			*n.Rows[r].bytes() = [Width]byte(take(Width))
		}
		if _, err := binary.Decode(take(binary.Size(n.Output)), binary.LittleEndian, &n.Output); err != nil {
			return nil, fmt.Errorf("tagger weights: %w", err)
		}
	}
	return w, nil
}
