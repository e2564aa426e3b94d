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

// prediction is the result of prose's perceptron for a token.
type prediction struct {
	prose  Tag   // the best tag
	second Tag   // the second best
	gap    uint8 // the difference of their scores, in six steps
}

// item is a token being analysed.
type item struct {
	*lexeme
	tag Tag // its tag as it stands
	prediction
	capital uint8 // 1 if it has a capital, or would have in running text
	quoted  bool
	rightContext
}

// Analyzer tags one sentence at a time. It is not safe for concurrent use.
type Analyzer struct {
	// Trainer, if set, makes the decisions of the learned stages.
	Trainer Trainer

	model       *Model
	items       []item
	cased       bool           // the sentence's capitals tell names from other words
	settled     bool           // clauses and every item's rightContext agree with the tags
	ids         []uint64       // the hashes of its words
	fetched     byte           // keeps the compiler from dropping the loads of prefetch
	unknown     []lexeme       // the sentence's words that are outside the vocabulary
	recent      [512]lexeme    // the last such words, by their hash
	predictions [2048]struct { // the last predictions, by a hash of all that they depend on
		context uint64
		prediction
	}
	fallback    fallback
	clauses     []clause
	features    []uint32
	rows        rowSet
	tagScores   tagScores
	classScores classScores
}

// Trainer takes the place of a model's tables in training.
type Trainer interface {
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
		a.items[margin-1-i] = item{lexeme: m.before[min(i, 1)], tag: edge}
		a.items[margin-1-i].prose = edge + Tag(min(i, 1))
		a.items[margin+n+i] = item{lexeme: m.after[min(i, 1)], tag: edge}
	}
	a.unknown, a.settled = a.unknown[:0], false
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
	a.unknown = append(a.unknown, *l)
	return &a.unknown[len(a.unknown)-1]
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
// repeat most of their contexts, so it remembers the latest predictions.
func (a *Analyzer) tagByProse() {
	for i := margin; i < len(a.items)-margin; i++ {
		w := (*[5]item)(a.items[i-2:])
		it := &w[2]
		it.prose = it.Fixed[it.capital]
		if it.prose == None || !it.Sure {
			left := w[0].id ^ bits.RotateLeft64(w[1].id, 11)
			right := bits.RotateLeft64(w[3].id, 39) ^ bits.RotateLeft64(w[4].id, 56)
			context := scramble(left^bits.RotateLeft64(it.id, 24)^right, uint64(pack(w[0].prose, w[1].prose, it.capital)))
			known := &a.predictions[context%uint64(len(a.predictions))]
			if known.context != context {
				known.context, known.prediction = context, a.predict(i)
			}
			it.prediction = known.prediction
		}
		it.tag = it.prose
	}
}

func (a *Analyzer) predict(i int) prediction {
	it, sum := &a.items[i], &a.tagScores
	best := cmp.Or(it.Fixed[it.capital], a.scoreTags(i))
	if it.Sure {
		return prediction{prose: best}
	}
	top := int(sum[best])
	sum[best] = 0
	second := argmax(sum)
	return prediction{best, second, uint8(min(max(top-int(sum[second]), 0)/(3*ProseScale), 5))}
}

// scoreTags sets tagScores to prose's scores for item i, and returns the best tag.
func (a *Analyzer) scoreTags(i int) Tag {
	m, w := a.model, (*[5]item)(a.items[i-2:])
	it, last := &w[2], w[1].prose
	a.rows = rowSet{
		it.self[0], it.self[1], m.initial[it.capital][it.initial], it.after.row(SlotAfterTag + uint8(last)),
		w[1].left[0], w[1].left[1], w[0].left2, w[3].right[0], w[3].right[1], w[4].right2,
	}
	return sumRows(&a.tagScores, &m.history[last][w[0].prose], m.rows, &a.rows)
}

// otherTag returns prose's best tag for item i that is no verb.
func (a *Analyzer) otherTag(i int) Tag {
	if tag := a.items[i].prose; tag >= Classes {
		return tag
	}
	a.scoreTags(i)
	clear(a.tagScores[:Classes])
	return argmax(&a.tagScores)
}

// Tag returns the tag of token i.
func (a *Analyzer) Tag(i int) Tag { return a.items[margin+i].tag }

// SetTag overrules the tag of token i.
func (a *Analyzer) SetTag(i int, tag Tag) { a.items[margin+i].tag, a.settled = tag, false }

// Tense returns the tense of token i by its tag.
func (a *Analyzer) Tense(i int) tense.Tense {
	it := &a.items[margin+i]
	if it.tag == MD {
		return it.modal
	}
	return tenseOfTag[it.tag]
}

// tenseOfTag holds the results of tense.Of that do not depend on the word.
var tenseOfTag = func() (tenses [Tags]tense.Tense) {
	for tag, name := range tagNames {
		tenses[tag] = tense.Of("", name)
	}
	return tenses
}()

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
