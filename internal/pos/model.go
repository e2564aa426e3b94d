package pos

import (
	_ "embed"
	"math"
	"sync"
	"sync/atomic"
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
	index   map[string]int32
	offsets []int32                  // where each entry's weights start
	lexemes []atomic.Pointer[lexeme] // compiled when first met
	history [Tags][Tags]row          // the bias, and the weights of the last tag and the one before it
	before  [2]*lexeme               // what stands one and two places before a sentence
	after   [2]*lexeme
}

// NewModel indexes w, which must not change afterwards.
func NewModel(w *Weights) *Model {
	m := &Model{
		Weights: w,
		index:   make(map[string]int32, len(w.Names)),
		offsets: make([]int32, len(w.Names)+1),
		lexemes: make([]atomic.Pointer[lexeme], len(w.Names)),
	}
	for i, name := range w.Names {
		m.index[name] = int32(i)
		m.offsets[i+1] = m.offsets[i] + int32(w.Entries[i].Weights)
	}
	for second := range Tags {
		for _, name := range [...]string{TagsName, TagsName + " " + tagNames[second]} {
			for _, w := range m.weightsOf(name) {
				for last := range Tags {
					if w.Slot == SlotSelf || int(w.Slot) == SlotAfterTag+last {
						m.history[last][second][w.Tag] += w.Value
					}
				}
			}
		}
		for last := range Tags {
			r := &m.history[last][second]
			r[None], r[edge], r[edge2] = never, never, never
		}
	}
	for i, names := range [...][2]string{{"-START2-", "-END-"}, {"-START-", "-END2-"}} {
		m.before[i], m.after[i] = m.compile(new(lexeme), names[0]), m.compile(new(lexeme), names[1])
	}
	return m
}

// never is a score that no sum of weights makes up for.
const never = math.MinInt16 / 2

func (m *Model) weightsOf(name string) []Weight {
	i, ok := m.index[name]
	if !ok {
		return nil
	}
	return m.Prose[m.offsets[i]:m.offsets[i+1]]
}

// entry returns what is known of a word, which may be nothing.
func (m *Model) entry(word string) Entry {
	if i, ok := m.index[word]; ok {
		return m.Entries[i]
	}
	return Entry{}
}

// known returns the lexeme of a word of the vocabulary, or nil.
func (m *Model) known(key []byte) *lexeme {
	i, ok := m.index[string(key)]
	if !ok {
		return nil
	}
	l := m.lexemes[i].Load()
	if l == nil {
		l = m.compile(new(lexeme), m.Names[i])
		m.lexemes[i].Store(l)
	}
	return l
}
