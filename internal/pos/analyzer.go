package pos

import (
	"slices"

	"tenserank/internal/words"
	"tenserank/tense"
)

const (
	// margin is the number of items that stand on each side of a sentence's own.
	margin = 3
	// maxUnknown is how many words outside the vocabulary an Analyzer remembers.
	maxUnknown = 1024
)

// item is a token being analysed.
type item struct {
	*lexeme
	tag     Tag   // the latest opinion
	prose   Tag   // prose's tag
	rival   Tag   // prose's second choice
	doubt   uint8 // how close that came
	other   Tag   // prose's best tag that is no verb
	capital uint8 // 1 if it has a capital, or would have in running text
	quoted  bool
	ahead   // what follows it
}

// Analyzer tags one sentence at a time. It is not safe for concurrent use.
type Analyzer struct {
	// Teacher, if set, makes the decisions of the learned stages.
	Teacher Teacher

	model    *Model
	items    []item
	cased    bool // the sentence's capitals tell names from other words
	unknown  map[string]*lexeme
	spare    []*lexeme
	clauses  []clause
	features []uint32
}

// Teacher takes the place of a model's tables in training.
type Teacher interface {
	// Class returns the class of token i.
	Class(i int, features []uint32) Tag
	// Main chooses among tokens, of which the last is -1 for no main verb. Each
	// has an equal share of the features.
	Main(tokens []int, features []uint32) int
}

// NewAnalyzer returns an Analyzer that uses m.
func NewAnalyzer(m *Model) *Analyzer {
	return &Analyzer{model: m, unknown: map[string]*lexeme{}}
}

// Load starts on a sentence and gives it prose's tags.
func (a *Analyzer) Load(tokens []words.Token) {
	if len(a.unknown) > maxUnknown {
		for _, l := range a.unknown {
			if len(a.spare) < maxUnknown {
				a.spare = append(a.spare, l)
			}
		}
		clear(a.unknown)
	}
	m, n := a.model, len(tokens)
	a.items = slices.Grow(a.items[:0], n+2*margin)[:n+2*margin]
	for i := range margin {
		a.items[margin-1-i] = item{lexeme: m.before[min(i, 1)], tag: edge, prose: edge + Tag(min(i, 1))}
		a.items[margin+n+i] = item{lexeme: m.after[min(i, 1)], tag: edge, prose: edge}
	}
	capitals, small := false, false
	for i := range tokens {
		t := &tokens[i]
		l := m.known(t.Key)
		if l == nil {
			l = a.compile(t.Key)
		}
		a.items[margin+i] = item{lexeme: l, quoted: t.Quoted}
		capitals = capitals || t.Capital
		small = small || !t.Capital && t.Key[0]-'a' < 26 && l.role != minor && l.role != preposition
	}
	a.cased = capitals && small
	a.restoreCase(tokens)
	a.tagByProse()
}

// compile returns the lexeme of a word outside the vocabulary.
func (a *Analyzer) compile(key []byte) *lexeme {
	l := a.unknown[string(key)]
	if l != nil {
		return l
	}
	if n := len(a.spare) - 1; n >= 0 {
		l, a.spare = a.spare[n], a.spare[:n]
	} else {
		l = new(lexeme)
	}
	word := string(key)
	a.unknown[word] = a.model.compile(l, word)
	return l
}

// restoreCase gives each word its usual case wherever the text does not show
// it: in lower-cased text, in headlines, and where a sentence starts.
func (a *Analyzer) restoreCase(tokens []words.Token) {
	starts := true
	for i := range tokens {
		it := &a.items[margin+i]
		capital := it.Capital
		if t := &tokens[i]; a.cased && !(starts && t.Capital) {
			capital = t.Capital
		}
		if capital {
			it.capital = 1
		}
		starts = it.Fixed[0] >= Colon && it.Fixed[0] != CloseQuote && it.Fixed[0] != CloseBracket
	}
}

var zeroRow row

// tagByProse runs prose's perceptron from left to right.
func (a *Analyzer) tagByProse() {
	var sum row
	for i := margin; i < len(a.items)-margin; i++ {
		w := (*[5]item)(a.items[i-2:])
		it := &w[2]
		fixed := it.Fixed[it.capital]
		if fixed != None && it.Sure && fixed.Class() == it.Class {
			it.prose, it.tag, it.other = fixed, fixed, fixed
			continue
		}
		rows := rowSet{&it.self[it.capital], &w[1].left, &w[0].left2, &w[3].right, &w[4].right2, &a.model.history[w[1].prose][w[0].prose], &zeroRow}
		if at := it.afterAt[w[1].prose]; at > 0 {
			rows[6] = &it.after[at-1]
		}
		best := sumRows(&sum, &rows)
		if fixed != None {
			best = fixed
		}
		it.prose, it.tag, it.other = best, best, best
		if !it.Sure {
			top := int(sum[best])
			sum[best] = never
			it.rival = argmax(&sum)
			it.doubt = uint8(min(max(top-int(sum[it.rival]), 0)/(3*ProseScale), 5))
		}
		if best < Classes {
			for t := range Classes {
				sum[t] = never
			}
			it.other = argmax(&sum)
		}
	}
}

// ProseScale is what prose's weights are multiplied by before they are rounded.
const ProseScale = 16

// Tag returns the tag of token i.
func (a *Analyzer) Tag(i int) Tag { return a.items[margin+i].tag }

// SetTag overrules the tag of token i.
func (a *Analyzer) SetTag(i int, tag Tag) { a.items[margin+i].tag = tag }

// Tense returns the tense of token i by its tag.
func (a *Analyzer) Tense(i int) tense.Tense {
	switch it := &a.items[margin+i]; it.tag {
	case VBP, VBZ:
		return tense.Present
	case VBD:
		return tense.Past
	case MD:
		return it.modal
	}
	return tense.Unknown
}

// mix combines two values of a feature into one.
func mix[A, B ~uint8 | ~uint32](a A, b B) uint32 {
	h := (uint32(a) + 1) * 0x2C1B3C6D
	return (h<<13 | h>>19) + uint32(b)
}

// pack combines up to four small values of a feature into one.
func pack[A, B, C ~uint8](a A, b B, c C) uint32 { return uint32(a)<<16 | uint32(b)<<8 | uint32(c) }

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}
