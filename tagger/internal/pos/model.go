package pos

import (
	"cmp"
	_ "embed"
	"math/bits"
	"strings"
	"sync"

	"tenserank/internal/words"
)

//go:embed weights.bin
var builtinWeights []byte

// Builtin returns the built-in model, which it loads on the first call.
var Builtin = sync.OnceValue(func() *Model {
	w, err := Decode(builtinWeights)
	if err != nil {
		panic(err) // the program was built from a damaged checkout
	}
	m := NewModel(w)
	w.Names = nil // only Encode needs them now, and every garbage collection would scan them
	return m
})

// CommonWords is how many of the first names are compiled when a model is loaded. The rest are compiled when met.
const CommonWords = 24000

// Model is a set of weights made ready for tagging. It is safe for concurrent use.
type Model struct {
	*Weights
	buckets []uint64 // an open-addressed hash table: a name's hash, with its index plus 1 in the low bits
	offsets []uint32 // where each name's weights begin in Prose
	common  []lexeme
	shared  map[string]*[SlotAfterTag]Row // the rows of each suffix, and of each name that normalize gives many words

	history       [Tags][Tags]Row // the bias, and the weights of the last tag and the one before it
	initial       [2][256]Row     // the weights of a first byte, as a small letter and as a capital
	afterTag      []Row           // the weights of common words after each tag; the first row has none
	before, after [margin]item    // what stands on each side of a sentence
}

// indexMask marks the bits of a bucket that hold an index.
const indexMask = 1<<20 - 1

// NewModel compiles w, of which only the networks may change afterwards.
func NewModel(w *Weights) *Model {
	m := &Model{Weights: w}
	m.allocateTables()
	m.indexNames()
	m.compileHistory()
	for c := range byte('~') {
		addWeights(m.initial[0][c:c+1], m.weightsOf(PrefixName+string(rune(c))))
	}
	m.initial[1] = m.initial[0]
	copy(m.initial[1]['a':'z'+1], m.initial[0]['A':])
	for i := range m.common {
		m.compile(&m.common[i], w.Names[i], i)
		m.common[i].afterTag = m.compileAfterTag(m.weightsAt(i))
	}
	m.before = [margin]item{m.border("-START-", edge2), m.border("-START-", edge2), m.border("-START2-", edge)}
	m.after = [margin]item{m.border(".", edge), m.border("-END-", edge), m.border("-END2-", edge)}
	return m
}

// allocateTables makes the large tables in one arena.
func (m *Model) allocateTables() {
	const afterTagRows = 1 << 15 // room for those of the built-in weights
	common, buckets := min(len(m.Names), CommonWords), 2<<bits.Len(uint(len(m.Names)))
	memory := newArena(sizeOf[lexeme](common) + sizeOf[uint64](buckets) + sizeOf[Row](afterTagRows))
	m.common = allocate[lexeme](&memory, common)
	m.buckets = allocate[uint64](&memory, buckets)
	m.afterTag = allocate[Row](&memory, afterTagRows)[:1]
}

// indexNames fills buckets, offsets and shared.
func (m *Model) indexNames() {
	m.offsets, m.shared = make([]uint32, len(m.Names)+1), map[string]*[SlotAfterTag]Row{}
	for i, name := range m.Names {
		id := hashString(name)
		b := bucketOf(id, len(m.buckets))
		for m.buckets[b] != 0 {
			b = (b + 1) & (len(m.buckets) - 1)
		}
		m.buckets[b] = id&^indexMask | uint64(i+1)
		m.offsets[i+1] = m.offsets[i] + uint32(m.Entries[i].Weights)
		if key, ok := strings.CutPrefix(name, SuffixName); ok || name[0] == '!' && len(name) > maxSuffix {
			m.shared[key] = new([SlotAfterTag]Row)
			addWeights(m.shared[key][:], m.weightsAt(i))
		}
	}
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
			rows[w.Slot].addWeight(w)
		}
	}
}

func (r *Row) addWeight(w Weight) {
	r[w.Tag%Width] = int8(min(max(int(r[w.Tag%Width])+int(w.Value), -128), 127))
}

func (m *Model) compileHistory() {
	for second := range Tags {
		for _, name := range []string{TagsName, TagsName + " " + tagNames[second]} {
			for _, w := range m.weightsOf(name) {
				for last := range uint8(Tags) {
					if w.Slot == SlotSelf || w.Slot == SlotAfterTag+last {
						m.history[last][second].addWeight(w)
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
		m.afterTag[len(m.afterTag)-1].addWeight(w)
	}
	return t
}

func hashString(word string) uint64 { return words.Hash([]byte(word)) }

func bucketOf(id uint64, buckets int) int { return int(id^id>>32) & (buckets - 1) }

// find returns the index of the name with a hash, or -1.
func (m *Model) find(id uint64) int {
	for b := bucketOf(id, len(m.buckets)); ; b = (b + 1) & (len(m.buckets) - 1) {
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

// sharedRows returns the rows of a suffix or a normal form, which are empty if prose does not know it.
func (m *Model) sharedRows(key string) *[SlotAfterTag]Row { return cmp.Or(m.shared[key], &noRows) }

var noRows [SlotAfterTag]Row
