package pos

import "math/rand/v2"

// localResult is what the local network says of a word.
type localResult struct {
	runnerUp   Tag   // the second best class
	lead       uint8 // by how much the best class leads it, in whole logits
	finiteness uint8 // how likely the word is a tense verb, from 0 to certainlyFinite
	doubtful   bool  // the clause network must decide
}

const (
	certainlyFinite = 7
	// clearLead is the lead, in logits, at which the local network alone settles a word's class.
	clearLead = 4
)

// TagLocally runs the local network from left to right over the words that may or may not be verbs.
func (a *Analyzer) TagLocally() {
	previous, verb := &a.items[0], &a.items[0] // the last word that is no adverb, and the last verb
	for i := margin; i < a.end; i++ {
		it := &a.items[i]
		class := it.Class
		it.finiteness = certainlyFinite * bit(class.Finite())
		if !it.Sure || it.Profile.Top.Noun() && it.standsAsVerb(previous, &a.items[i+1]) {
			class, it.localResult = a.classifyLocally(i, a.localFeatures(i, previous, verb))
		}
		if class != it.tag.Class() {
			a.setClass(i, class)
		}
		if class != None {
			verb = it
		}
		if !it.tag.adverb() {
			previous = it
		}
	}
}

// standsAsVerb reports whether a word that is nearly always a noun follows a subject or precedes an object.
func (it *item) standsAsVerb(previous, next *item) bool {
	return previous.role == subject || it.Family > 0 && (next.tag == DT || next.tag == PRPS || next.role == object)
}

// localMemo is a result of the local network, with a hash of its features.
type localMemo struct {
	key    uint64
	class  Tag
	result localResult
}

// keyFactors holds a random multiplier for each template.
var keyFactors = func() (factors [maxTemplates]uint64) {
	random := rand.NewPCG(1, 1)
	for template := range factors {
		factors[template] = random.Uint64() | 1
	}
	return factors
}()

// classifyLocally returns the local network's class for item i. The hypotheses of a list repeat most of their
// contexts, so it remembers the latest results.
func (a *Analyzer) classifyLocally(i int, features []uint32) (Tag, localResult) {
	var key uint64
	for template, value := range features {
		key += (uint64(value) + 1) * keyFactors[template%maxTemplates]
	}
	memo := &a.memos[key>>55%uint64(len(a.memos))]
	if memo.key != key || a.Trainer != nil {
		a.classify(Local, i, features)
		a.scores[a.items[i].prose.Class()] += Classes // prose breaks ties
		class, runnerUp, lead := a.scores.best()
		// Finiteness has a step for each logit and a half, from a deficit of six on.
		finiteness := max(a.scores.finiteness()+6*ScoreScale, 0) / (3 * ScoreScale / 2)
		memo.key, memo.class = key, class
		memo.result.runnerUp, memo.result.lead = runnerUp, uint8(min(lead/ScoreScale, clearLead+1))
		memo.result.finiteness, memo.result.doubtful = uint8(min(finiteness, certainlyFinite)), lead < clearLead*ScoreScale
	}
	return memo.class, memo.result
}

// localFeatures returns the values of the local network's templates for item i. A comment names each template.
func (a *Analyzer) localFeatures(i int, previous, verb *item) []uint32 {
	win := (*[5]item)(a.items[i-2:])
	l2, l1, it, r1, r2 := &win[0], &win[1], &win[2], &win[3], &win[4]
	shape, p := it.shape, &it.Profile
	a.features = append(a.features[:0],
		it.word,                                     // word
		pack(it.prose, it.second, it.gap),           // prose's two best tags
		pack(shape, p.Verbal, it.Family),            // use as a verb
		pack(shape, p.Active, p.Nominal),            // active use, use as a noun
		pack(it.capital, a.casing, bit(it.Capital)), // case
		previous.context,                            // previous non-adverb
		r1.context,                                  // word[+1]
		l2.context,                                  // word[-2]
		pack(shape, l1.tag, previous.tag),           // tag[-1], previous non-adverb's tag
		pack(l1.tag, l2.tag, uint8(0)),              // tag[-2..-1]
		pack(shape, r1.tag, r1.Profile.Verbal),      // tag[+1], its use as a verb
		pack(r1.tag, r2.tag, uint8(0)),              // tag[+1..+2]
		pack(shape, verb.tag, verb.role),            // last verb
	)
	return a.features
}
