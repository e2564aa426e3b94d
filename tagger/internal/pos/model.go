package pos

import (
	_ "embed"
	"encoding/binary"
	"math/bits"
	"sync"
)

//go:embed weights.bin
var builtinWeights []byte

// Builtin returns the built-in model, which it loads on the first call.
var Builtin = sync.OnceValue(func() *Model {
	w, err := Decode(builtinWeights)
	if err != nil {
		panic(err) // the program was built from a damaged checkout
	}
	return NewModel(w)
})

// CommonWords is how many of the first names are compiled when a model is loaded. The rest are compiled when met.
const CommonWords = 24000

// Model is a set of weights made ready for tagging. It is safe for concurrent use.
type Model struct {
	*Weights
	buckets []uint64 // an open-addressed hash table: a name's hash, with its index plus 1 in the low indexBits
	offsets []uint32 // where each name's weights begin in Prose
	common  []lexeme

	history       [Tags][Tags]Row // the bias, and the weights of the last tag and the one before it
	initial       [2][256]Row     // the weights of a first byte, as a small letter and as a capital
	afterTag      []Row           // the weights of common words after each tag; the first row has none
	before, after [margin]item    // what stands on each side of a sentence
}

const indexMask = 1<<20 - 1

// NewModel compiles w, of which only the networks may change afterwards.
func NewModel(w *Weights) *Model {
	m := &Model{Weights: w, offsets: make([]uint32, len(w.Names)+1), afterTag: make([]Row, 1, 1<<16)}
	m.buckets = make([]uint64, 2<<bits.Len(uint(len(w.Names))))
	for i, name := range w.Names {
		id := hashString(name)
		b := m.bucket(id)
		for m.buckets[b] != 0 {
			b = (b + 1) & (len(m.buckets) - 1)
		}
		m.buckets[b] = id&^indexMask | uint64(i+1)
		m.offsets[i+1] = m.offsets[i] + uint32(w.Entries[i].Weights)
	}
	m.compileHistory()
	for c := range byte('~') {
		addWeights(m.initial[0][c:c+1], m.weightsOf(PrefixName+string(rune(c))))
	}
	m.initial[1] = m.initial[0]
	copy(m.initial[1]['a':'z'+1], m.initial[0]['A':])
	m.common = make([]lexeme, min(len(w.Names), CommonWords))
	for i := range m.common {
		m.compile(&m.common[i], w.Names[i], i)
		m.common[i].afterTag = m.compileAfterTag(m.weightsAt(i))
	}
	m.before = [margin]item{m.border("-START-", edge2), m.border("-START-", edge2), m.border("-START2-", edge)}
	m.after = [margin]item{m.border(".", edge), m.border("-END-", edge), m.border("-END2-", edge)}
	return m
}

// border returns an item that stands outside a sentence, given prose's name and tag for it.
func (m *Model) border(name string, prose Tag) item {
	it := item{lexeme: new(lexeme), tag: edge, prediction: prediction{prose: prose}}
	m.compile(it.lexeme, name, m.find(hashString(name)))
	return it
}

// addWeights adds each weight to the row of its slot, if there is such a row.
func addWeights(rows []Row, weights []Weight) {
	for _, w := range weights {
		if int(w.Slot) < len(rows) {
			rows[w.Slot].add(w.Tag, w.Value)
		}
	}
}

func (r *Row) add(tag Tag, value int8) {
	r[tag%Width] = int8(min(max(int(r[tag%Width])+int(value), -128), 127))
}

func (m *Model) compileHistory() {
	for second := range Tags {
		for _, name := range []string{TagsName, TagsName + " " + tagNames[second]} {
			for _, w := range m.weightsOf(name) {
				for last := range uint8(Tags) {
					if w.Slot == SlotSelf || w.Slot == SlotAfterTag+last {
						m.history[last][second].add(w.Tag, w.Value)
					}
				}
			}
		}
	}
}

// tagRows finds a word's rows in Model.afterTag, which stand together in the order of the tags.
type tagRows struct {
	tags  uint64 // a bit for each tag that has a row
	first uint32
}

func (t tagRows) row(tag Tag) uint32 {
	tags := t.tags << (63 - tag%64) // this tag in the highest bit, the earlier ones below it
	return (t.first + uint32(bits.OnesCount64(tags)) - 1) * uint32(tags>>63)
}

func (m *Model) compileAfterTag(weights []Weight) tagRows {
	t := tagRows{first: uint32(len(m.afterTag))}
	for _, w := range weights {
		if w.Slot < SlotAfterTag {
			continue
		}
		if tag := uint64(1) << (w.Slot - SlotAfterTag); t.tags&tag == 0 {
			t.tags |= tag
			m.afterTag = append(m.afterTag, Row{})
		}
		m.afterTag[len(m.afterTag)-1].add(w.Tag, w.Value)
	}
	return t
}

// hash mixes a word eight bytes at a time. Two words with the same hash count as one.
func hash(word []byte) uint64 {
	h := uint64(len(word))
	for ; len(word) > 8; word = word[8:] {
		h = scramble(h, binary.LittleEndian.Uint64(word))
	}
	if cap(word) < 8 {
		var padded [8]byte
		word = padded[:copy(padded[:], word)]
	}
	return scramble(h, binary.LittleEndian.Uint64(word[:8])<<(64-8*len(word)))
}

func hashString(word string) uint64 { return hash([]byte(word)) }

func scramble(h, x uint64) uint64 {
	high, low := bits.Mul64(h*0xD6E8FEB86659FD93^x^0xA0761D6478BD642F, 0x9E3779B97F4A7C15)
	return high ^ low
}

func (m *Model) bucket(id uint64) int { return int(id^id>>32) & (len(m.buckets) - 1) }

// find returns the index of the name with a hash, or -1.
func (m *Model) find(id uint64) int {
	for b := m.bucket(id); ; b = (b + 1) & (len(m.buckets) - 1) {
		if found := m.buckets[b]; found^id <= indexMask || found == 0 {
			return int(found&indexMask) - 1
		}
	}
}

// weightsAt returns prose's weights for the name with an index, which may be -1.
func (m *Model) weightsAt(i int) []Weight {
	if i < 0 {
		return nil
	}
	return m.Prose[m.offsets[i]:m.offsets[i+1]]
}

func (m *Model) weightsOf(name string) []Weight { return m.weightsAt(m.find(hashString(name))) }
