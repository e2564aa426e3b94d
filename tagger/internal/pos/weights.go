package pos

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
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

// header is the first of the compressed parts.
type header struct {
	NameBytes, Entries, Weights uint32
	Rows                        [Stages]uint32
	Outputs                     [Stages][Classes][Width]int16
	_                           [40]byte // fills the last cache line
}

// Encode returns the stored form: a version line, then the compressed parts. The networks' rows come first, so that
// they can be used where they are decompressed. Records are stored column by column, which compresses better.
func (w *Weights) Encode() ([]byte, error) {
	names := strings.Join(w.Names, "\n")
	h := header{NameBytes: uint32(len(names)), Entries: uint32(len(w.Entries)), Weights: uint32(len(w.Prose))}
	var rows []byte
	for stage, n := range w.Networks {
		h.Rows[stage], h.Outputs[stage] = uint32(len(n.Rows)), n.Output
		rows = append(rows, flatten(n.Rows)...)
	}
	body := slices.Concat(flatten(h), rows, []byte(names))
	body = appendColumns(body, w.Entries)
	body = appendColumns(body, w.Prose)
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
	const room = 8 << 20 // enough for the built-in weights, decompressed and then decoded
	memory := newArena(room)
	body, err := zstd.DecodeTo(memory[:0], data)
	if err != nil {
		return nil, fmt.Errorf("tagger weights: %w", err)
	}
	var h header
	size, err := binary.Decode(body, binary.LittleEndian, &h)
	if err != nil {
		return nil, fmt.Errorf("tagger weights: %w", err)
	}
	memory = memory[min((len(body)+7)&^7, room):]
	w, parts := new(Weights), arena(body[size:])
	for stage := range w.Networks {
		w.Networks[stage] = Network{allocate[Row](&parts, int(h.Rows[stage])), h.Outputs[stage]}
	}
	w.Names, parts = strings.Split(string(parts[:h.NameBytes]), "\n"), parts[h.NameBytes:]
	w.Entries, w.Prose = allocate[Entry](&memory, int(h.Entries)), allocate[Weight](&memory, int(h.Weights))
	for i := range w.Entries {
		at := func(column int) uint8 { return parts[column*len(w.Entries)+i] }
		w.Entries[i] = Entry{
			uint16(at(0)) | uint16(at(1))<<8, [2]Tag{Tag(at(2)), Tag(at(3))}, at(4) != 0, at(5) != 0, Tag(at(6)), at(7), at(8),
			Profile{at(9), at(10), Tag(at(11)), at(12), at(13), at(14), at(15), at(16), at(17)},
		}
	}
	parts = parts[len(w.Entries)*binary.Size(Entry{}):]
	for i := range w.Prose {
		w.Prose[i] = Weight{parts[i], Tag(parts[len(w.Prose)+i]), int8(parts[2*len(w.Prose)+i])}
	}
	return w, nil
}
