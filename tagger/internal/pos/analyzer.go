package pos

import (
	"cmp"
	"math/bits"
	"slices"

	"tenserank/internal/words"
	"tenserank/tense"
)

// margin is the number of items that stand on each side of a sentence's own.
const margin = 3

// opinion is what prose makes of a token.
type opinion struct {
	prose Tag   // its choice
	rival Tag   // its second choice
	doubt uint8 // how far behind that came
}

// item is a token being analysed.
type item struct {
	*lexeme
	tag Tag // the latest opinion
	opinion
	capital uint8 // 1 if it has a capital, or would have in running text
	quoted  bool
	ahead   // what follows it
}

// Analyzer tags one sentence at a time. It is not safe for concurrent use.
type Analyzer struct {
	// Teacher, if set, makes the decisions of the learned stages.
	Teacher Teacher

	model     *Model
	items     []item
	cased     bool           // the sentence's capitals tell names from other words
	settled   bool           // clauses and every item's ahead agree with the tags
	ids       []uint64       // the hashes of its words
	fetched   byte           // keeps the compiler from dropping the loads of prefetch
	strangers []lexeme       // the sentence's words that are outside the vocabulary
	recent    [512]lexeme    // the last such words, by their hash
	opinions  [2048]struct { // prose's last opinions, by a hash of all that they depend on
		context uint64
		opinion
	}
	head     *item // the first word that carries meaning
	reserve  reserve
	clauses  []clause
	features []uint32
}

// Teacher takes the place of a model's tables in training.
type Teacher interface {
	// Class returns the class of token i.
	Class(i int, features []uint32) Tag
	// Main returns one of the tokens, or -1. Each has an equal share of the features.
	Main(tokens []int, features []uint32) int
}

// NewAnalyzer returns an Analyzer that uses m.
func NewAnalyzer(m *Model) *Analyzer {
	return &Analyzer{model: m}
}

// Load starts on a sentence and gives it prose's tags.
func (a *Analyzer) Load(tokens []words.Token) {
	m, n := a.model, len(tokens)
	a.items = slices.Grow(a.items[:0], n+2*margin)[:n+2*margin]
	for i := range margin {
		a.items[margin-1-i] = item{lexeme: m.before[min(i, 1)], tag: edge, opinion: opinion{prose: edge + Tag(min(i, 1))}}
		a.items[margin+n+i] = item{lexeme: m.after[min(i, 1)], tag: edge}
	}
	a.strangers, a.settled = a.strangers[:0], false
	a.ids = a.ids[:0]
	for i := range tokens {
		a.ids = append(a.ids, hash(tokens[i].Key))
	}
	a.fetched = m.prefetch(a.ids)
	for i, id := range a.ids {
		t := &tokens[i]
		a.items[margin+i] = item{lexeme: a.lookUp(id, t.Key), quoted: t.Quoted}
	}
	a.restoreCase(tokens)
	a.tagByProse()
}

func (a *Analyzer) lookUp(id uint64, key []byte) *lexeme {
	m := a.model
	if i := m.find(id); i >= 0 {
		return &m.lexemes[i]
	}
	l := &a.recent[id>>32%uint64(len(a.recent))]
	if l.id != id {
		word := string(key)
		m.compile(l, word, m.Complete(word, Entry{}))
	}
	a.strangers = append(a.strangers, *l)
	return &a.strangers[len(a.strangers)-1]
}

// restoreCase gives each word its usual case wherever the text does not show
// it: in lower-cased text, in headlines, and where a sentence starts.
func (a *Analyzer) restoreCase(tokens []words.Token) {
	capitals, small := false, false
	for i := 0; i < len(tokens) && (!capitals || !small); i++ {
		t, role := &tokens[i], a.items[margin+i].role
		capitals = capitals || t.Capital
		small = small || !t.Capital && t.Key[0]-'a' < 26 && role != minor && role != preposition
	}
	a.cased = capitals && small
	starts := true
	for i := range tokens {
		it := &a.items[margin+i]
		capital := it.Capital
		if t := &tokens[i]; a.cased && (!starts || !t.Capital) {
			capital = t.Capital
		}
		if capital {
			it.capital = 1
		}
		starts = it.Fixed[0] >= Colon && it.Fixed[0] != CloseQuote && it.Fixed[0] != CloseBracket
	}
}

// tagByProse runs prose's perceptron from left to right. The hypotheses of a list
// repeat most of their contexts, so it remembers the latest opinions.
func (a *Analyzer) tagByProse() {
	for i := margin; i < len(a.items)-margin; i++ {
		w := (*[5]item)(a.items[i-2:])
		it := &w[2]
		if it.prose = it.Fixed[it.capital]; it.prose == None || !it.Sure {
			context := scramble(w[0].id^bits.RotateLeft64(w[1].id, 11)^bits.RotateLeft64(it.id, 24)^bits.RotateLeft64(w[3].id, 39)^bits.RotateLeft64(w[4].id, 56), uint64(pack(w[0].prose, w[1].prose, it.capital)))
			known := &a.opinions[context%uint64(len(a.opinions))]
			if known.context != context {
				known.context, known.opinion = context, a.askProse(i)
			}
			it.opinion = known.opinion
		}
		it.tag = it.prose
	}
}

func (a *Analyzer) askProse(i int) opinion {
	var sum tagScores
	it := &a.items[i]
	best := cmp.Or(it.Fixed[it.capital], a.scoreTags(&sum, i))
	if it.Sure {
		return opinion{prose: best}
	}
	top := int(sum[best])
	sum[best] = 0
	rival := argmax(&sum)
	return opinion{best, rival, uint8(min(max(top-int(sum[rival]), 0)/(3*ProseScale), 5))}
}

// scoreTags sets sum to prose's scores for item i, and returns the best tag.
func (a *Analyzer) scoreTags(sum *tagScores, i int) Tag {
	m, w := a.model, (*[5]item)(a.items[i-2:])
	it, last := &w[2], w[1].prose
	return sumRows(sum, &m.history[last][w[0].prose], m.rows, &rowSet{
		it.self[0], it.self[1], m.initial[it.capital][it.initial], it.after.row(SlotAfterTag + uint8(last)),
		w[1].left[0], w[1].left[1], w[0].left2, w[3].right[0], w[3].right[1], w[4].right2,
	})
}

// otherTag returns prose's best tag for item i that is no verb.
func (a *Analyzer) otherTag(i int) Tag {
	if tag := a.items[i].prose; tag >= Classes {
		return tag
	}
	var sum tagScores
	a.scoreTags(&sum, i)
	clear(sum[:Classes])
	return argmax(&sum)
}

// Tag returns the tag of token i.
func (a *Analyzer) Tag(i int) Tag { return a.items[margin+i].tag }

// SetTag overrules the tag of token i.
func (a *Analyzer) SetTag(i int, tag Tag) { a.items[margin+i].tag, a.settled = tag, false }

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

// pack combines three small values of a feature into one.
func pack[A, B, C ~uint8](a A, b B, c C) uint32 { return uint32(a)<<16 | uint32(b)<<8 | uint32(c) }

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}
