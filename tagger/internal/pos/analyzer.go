package pos

import (
	"slices"

	"tenserank/internal/words"
	"tenserank/tense"
)

// margin is the number of items that stand on each side of a sentence's own.
const margin = 3

// item is a token being analysed.
type item struct {
	*lexeme
	bucket uint64 // the first bucket of the model that its word may be in
	tag    Tag    // its tag as it stands
	prediction
	localResult
	capital uint8 // 1 if it has a capital, or would have in running text
	quoted  bool
	rightContext
}

// Analyzer tags one sentence at a time. It is not safe for concurrent use.
type Analyzer struct {
	// Trainer, if set, gives the scores of the networks that it trains.
	Trainer Trainer

	model       *Model
	items       []item
	end         int    // the item after the sentence's last word, where its final stop stands or would stand
	trailing    []Tag  // the tags of the tokens from there on
	stop        uint8  // the first byte of the final stop, or 0
	casing      casing // how the sentence uses capitals
	settled     bool   // clauses and every item's rightContext agree with the tags
	expectsVerb bool   // it looks like a sentence that has a main verb
	nearMiss    nearMiss
	clauses     []clause
	features    []uint32
	scores      Scores
	memos       [512]localMemo
	recent      [2048]*lexeme // the last words that the model has not compiled, by their hash
}

// Trainer takes the place of a model's networks in training.
type Trainer interface {
	// Classify sets the scores of the classes of a token, or returns false to leave that to the model.
	Classify(stage Stage, token int, features []uint32, scores *Scores) bool
	// Rank is shown the tokens that may be the main verb. Each has an equal share of the features.
	Rank(tokens []int, features []uint32)
}

// NewAnalyzer returns an Analyzer that uses m.
func NewAnalyzer(m *Model) *Analyzer {
	return &Analyzer{model: m, features: make([]uint32, 0, maxTemplates)}
}

// Load starts on a sentence and gives it prose's tags. The final stop and what follows it are set aside, and a full
// stop takes their place, so that only the templates that ask for the stop can tell whether there was one.
func (a *Analyzer) Load(tokens []words.Token) {
	m, n := a.model, words.BodyLength(tokens)
	a.end, a.settled = margin+n, false
	a.items = slices.Grow(a.items[:0], n+2*margin)[:n+2*margin]
	*(*[margin]item)(a.items), *(*[margin]item)(a.items[a.end:]) = m.before, m.after
	a.lookUpAll(tokens[:n])
	a.trailing, a.stop = a.trailing[:0], 0
	for i := range tokens[n:] {
		key := tokens[n+i].Key
		tag := a.lookUp(&tokens[n+i]).tagAlone()
		if tag == Stop && a.stop != '?' {
			a.stop = key[0]
		}
		a.trailing = append(a.trailing, tag)
	}
	a.restoreCase(tokens[:n])
	a.tagByProse()
}

// lookUpAll gives the items their lexemes. It first reads all their buckets in a loop that does not branch on what it
// reads, so that the processor waits for many at once.
func (a *Analyzer) lookUpAll(tokens []words.Token) {
	m, items := a.model, a.items[margin:][:len(tokens)]
	buckets, common := m.buckets, m.common
	for i := range tokens {
		items[i].prediction, items[i].localResult, items[i].quoted = prediction{}, localResult{}, tokens[i].Quoted
		items[i].bucket = buckets[bucketOf(tokens[i].Hash, len(buckets))]
	}
	for i := range tokens {
		it, t := &items[i], &tokens[i]
		if index := (it.bucket ^ t.Hash&^indexMask) - 1; index < uint64(len(common)) {
			it.lexeme = &common[index]
		} else {
			it.lexeme = a.lookUp(t)
		}
	}
	prefetch(items)
}

func (a *Analyzer) lookUp(t *words.Token) *lexeme {
	m, id := a.model, t.Hash
	index := m.find(id)
	if uint(index) < uint(len(m.common)) {
		return &m.common[index]
	}
	l := &a.recent[id>>32%uint64(len(a.recent))]
	if *l == nil || (*l).id != id {
		*l = new(lexeme)
		m.compile(*l, string(t.Key), index)
	}
	return *l
}

// casing is how a sentence uses capitals.
type casing uint8

const (
	lowerCase    casing = iota
	titleCase           // every word but the minor ones has a capital
	sentenceCase        // capitals tell names from other words
)

// restoreCase gives each word its usual case wherever the text does not show
// it: in lower-cased text, in headlines, and where a sentence starts.
func (a *Analyzer) restoreCase(tokens []words.Token) {
	items := a.items[margin:][:len(tokens)]
	a.casing = casingOf(tokens, items)
	starts := true
	for i := range items {
		it := &items[i]
		it.capital = bit(it.Capital)
		if a.casing == sentenceCase {
			it.capital = bit(tokens[i].Capital) & (it.capital | bit(!starts))
			starts = Colon <= it.Fixed[0] && it.Fixed[0] <= OpenBracket
		}
	}
}

func casingOf(tokens []words.Token, items []item) casing {
	capitals := false
	for i := 0; i < len(tokens) && !capitals; i++ {
		capitals = tokens[i].Capital
	}
	if !capitals {
		return lowerCase
	}
	for i := range tokens {
		if t, role := &tokens[i], items[i].role; !t.Capital && t.Key[0]-'a' < 26 && role != minor && role != preposition {
			return sentenceCase
		}
	}
	return titleCase
}

// Tag returns the tag of token i.
func (a *Analyzer) Tag(i int) Tag {
	if margin+i >= a.end {
		return a.trailing[margin+i-a.end]
	}
	return a.items[margin+i].tag
}

// SetTag overrules the tag of token i, unless it is the final stop or follows that.
func (a *Analyzer) SetTag(i int, tag Tag) {
	if margin+i < a.end {
		it := &a.items[margin+i]
		it.tag, it.localResult, a.settled = tag, localResult{finiteness: certainlyFinite * bit(tag.Finite())}, false
	}
}

// Verbs returns the tense verbs by the tags as they stand. Their positions index the tokens.
func (a *Analyzer) Verbs() tense.Sequence {
	main := a.Main()
	if len(a.clauses) == 0 {
		return nil
	}
	verbs := make(tense.Sequence, len(a.clauses))
	for n := range verbs {
		at := a.clauses[n].at
		it := &a.items[at]
		verbs[n] = tense.Verb{Pos: at - margin, Tense: tenseOfTag[it.tag], Main: at-margin == main, Quoted: it.quoted}
		if it.tag == MD {
			verbs[n].Tense = it.modal
		}
	}
	return verbs
}

// tenseOfTag holds the results of tense.Of that do not depend on the word.
var tenseOfTag = func() (tenses [Tags]tense.Tense) {
	for tag, name := range tagNames {
		tenses[tag] = tense.Of("", name)
	}
	return tenses
}()
