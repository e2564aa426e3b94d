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

// Model is a set of weights made ready for tagging. It is safe for concurrent use.
type Model struct {
	*Weights
	lexemes []lexeme // one a name
	buckets []int32  // an open-addressed hash table of indexes into lexemes, plus 1
	rows    []row    // prose's weights; the first row has none
	slots   []slots  // each name's rows

	history [Tags][Tags]row // the bias, and the weights of the last tag and the one before it
	initial [2][256]uint32  // the rows of a first byte, as a small letter and as a capital
	before  [2]*lexeme      // what stands one and two places before a sentence
	after   [2]*lexeme
}

// slots finds the rows of one name, which stand together in the order of their slots.
type slots struct {
	used  uint64 // a bit a slot
	first uint32
}

func (s slots) row(slot uint8) uint32 {
	bit := uint64(1) << (slot % 64)
	if s.used&bit == 0 {
		return 0
	}
	return s.first + uint32(bits.OnesCount64(s.used&(bit-1)))
}

// NewModel compiles w, of which only the tables may change afterwards.
func NewModel(w *Weights) *Model {
	m := &Model{Weights: w, lexemes: make([]lexeme, len(w.Names))}
	m.buckets = make([]int32, 2<<bits.Len(uint(len(w.Names))))
	for i, name := range w.Names {
		m.lexemes[i].id = hashString(name)
		b := m.bucket(m.lexemes[i].id)
		for m.buckets[b] != 0 {
			b = (b + 1) & (len(m.buckets) - 1)
		}
		m.buckets[b] = int32(i + 1)
	}
	m.compileRows()
	m.compileHistory()
	for c := range byte('~') {
		m.initial[0][c] = m.slotsOf(PrefixName + string(rune(c))).row(SlotSelf)
		m.initial[1][c] = m.initial[0][c]
		if 'a' <= c && c <= 'z' {
			m.initial[1][c] = m.initial[0][c-'a'+'A']
		}
	}
	for i, name := range w.Names {
		m.compile(&m.lexemes[i], name, w.Entries[i])
	}
	for i, names := range [...][2]string{{"-START2-", "-END-"}, {"-START-", "-END2-"}} {
		m.before[i], m.after[i] = new(lexeme), new(lexeme)
		m.compile(m.before[i], names[0], Entry{})
		m.compile(m.after[i], names[1], Entry{})
	}
	return m
}

// compileRows spreads prose's weights into a dense row for each name and slot.
func (m *Model) compileRows() {
	m.slots = make([]slots, len(m.Names))
	count, weights := uint32(1), m.Prose
	for i, e := range m.Entries {
		s := slots{first: count}
		for _, w := range weights[:e.Weights] {
			s.used |= 1 << w.Slot
		}
		m.slots[i], weights = s, weights[e.Weights:]
		count += uint32(bits.OnesCount64(s.used))
	}
	m.rows, weights = make([]row, count), m.Prose
	var empty row // no weights, and what is no word's tag is ruled out
	for t := None + 1; t < edge; t++ {
		empty[t] = Zero
	}
	for i := range m.rows {
		m.rows[i] = empty
	}
	for i, e := range m.Entries {
		for _, w := range weights[:e.Weights] {
			m.rows[m.slots[i].row(w.Slot)][w.Tag] += byte(w.Value)
		}
		weights = weights[e.Weights:]
	}
}

func (m *Model) compileHistory() {
	alone := m.slotsOf(TagsName)
	for second := range Tags {
		paired := m.slotsOf(TagsName + " " + tagNames[second])
		for last := range uint8(Tags) {
			after := SlotAfterTag + last
			for t := None + 1; t < edge; t++ {
				sum := Zero
				for _, r := range [...]uint32{alone.row(SlotSelf), alone.row(after), paired.row(SlotSelf), paired.row(after)} {
					sum += int(m.rows[r][t]) - Zero
				}
				m.history[last][second][t] = byte(min(max(sum, 0), 255))
			}
		}
	}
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
		if i := int(m.buckets[b]) - 1; i < 0 || m.lexemes[i].id == id {
			return i
		}
	}
}

// prefetch reads the memory that tagging some words will need, and returns a
// meaningless sum of it. Its loops do not branch on what they read, so the
// processor waits for many words at once instead of for each in turn.
func (m *Model) prefetch(ids []uint64) (sum byte) {
	var found [64]*lexeme
	ids = ids[:min(len(ids), len(found))]
	for i, id := range ids {
		found[i] = &m.lexemes[max(m.buckets[m.bucket(id)]-1, 0)]
	}
	for _, l := range found[:len(ids)] {
		sum += byte(l.id) + l.initial
	}
	for _, l := range found[:len(ids)] {
		const middle = Tags / 2
		sum += m.rows[l.self[0]][middle] + m.rows[l.left[0]][middle] + m.rows[l.left2][middle] + m.rows[l.right[0]][middle] +
			m.rows[l.self[1]][middle] + m.rows[l.left[1]][middle] + m.rows[l.right2][middle] + m.rows[l.right[1]][middle]
	}
	return sum
}

func (m *Model) slotsOf(name string) slots {
	if i := m.find(hashString(name)); i >= 0 {
		return m.slots[i]
	}
	return slots{}
}
