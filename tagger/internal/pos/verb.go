package pos

import "cmp"

// TagVerbs settles, from left to right, which words are verbs and in what form.
func (a *Analyzer) TagVerbs() {
	a.reserve = reserve{behind: nearMiss}
	a.sweep(true)
	// A sentence with a stop is a command or has a main verb.
	if r := a.reserve; r.tag != None && a.ending() != 0 && a.Tag(0) != VB && a.Main() < 0 {
		old := a.Tag(r.token)
		a.SetTag(r.token, r.tag)
		if a.Main() != r.token {
			a.SetTag(r.token, old)
		}
	}
}

// reserve is the word that came nearest to being a tense verb.
type reserve struct {
	token  int
	tag    Tag
	behind int // by how much it lost
}

// nearMiss is how far behind a reserve may be.
const nearMiss = 100

// sweep lists the sentence's clauses, and settles the tags on the way if asked to.
func (a *Analyzer) sweep(retag bool) {
	a.lookAhead()
	a.clauses, a.settled = a.clauses[:0], true
	var w walk
	edge := &a.items[0]
	w.start(edge)
	changed := false
	for i := margin; i < len(a.items)-margin; i++ {
		it := &a.items[i]
		if retag {
			class := it.Class
			if !it.Sure {
				class = a.classify(i, &w)
			}
			if class != it.tag.Class() {
				it.tag, changed = cmp.Or(class, a.otherTag(i)), true
			}
		}
		if it.tag.Finite() {
			a.clauses = append(a.clauses, clause{w.behind, i, w.depth > 0})
		}
		w.pass(it, edge)
	}
	if changed {
		a.lookAhead()
	}
}

// clearLead is the lead by which a first glance settles a word's class.
const clearLead = 200

// classify returns the class of item i. Most words are settled by a few features.
func (a *Analyzer) classify(i int, w *walk) Tag {
	if a.Teacher != nil {
		a.Teacher.Class(i-margin, a.glance(i, w))
		return a.Teacher.Class(i-margin, a.verbFeatures(i, w))
	}
	var sum classScores
	sumFeatures(&sum, a.model.Verb, a.glance(i, w))
	class, lead := sum.best()
	if lead >= clearLead {
		return class
	}
	sumFeatures(&sum, a.model.Verb, a.verbFeatures(i, w))
	class, _ = sum.best()
	for tag := VBD; tag <= VBZ && !class.Finite(); tag++ {
		if behind := int(sum[class] - sum[tag]); behind < a.reserve.behind {
			a.reserve = reserve{i - margin, tag, behind}
		}
	}
	return class
}

// best returns the first class with the highest score, and its lead over the next.
func (sum *classScores) best() (class Tag, lead int) {
	first, second := 0, 0
	for class, score := range sum {
		ranked := int(score)<<8 | (255 - class)
		first, second = max(first, ranked), max(second, min(first, ranked))
	}
	return ^Tag(first), first>>8 - second>>8
}

// glance returns the few features that say most about item i.
func (a *Analyzer) glance(i int, w *walk) []uint32 {
	l1, it, r1 := &a.items[i-1], &a.items[i], &a.items[i+1]
	shape, p := it.shape(), &it.Profile
	a.features = append(a.features[:0],
		^it.word, ^pack(it.prose, it.rival, it.doubt), ^mix(pack(shape, it.prose, w.word.tag), w.word.role), ^mix(shape, l1.word),
		^pack(shape, l1.tag, r1.tag), ^pack(shape, p.Verbal, it.Family), ^mix(shape, w.phrases.last(3)),
		^mix(pack(shape, w.waiting, it.finites), it.phrases.last(1)), ^mix(pack(shape, w.finites, it.finites), a.ending()),
	)
	return a.features
}

// shape is the word's ending, with one more value for modals.
func (l *lexeme) shape() uint8 {
	if l.Profile.Top == MD {
		return 2 * hyphenated
	}
	return l.Ending
}

// ending returns the sentence's last token if it is a stop, and 0 otherwise.
func (a *Analyzer) ending() uint32 {
	last := &a.items[len(a.items)-margin-1]
	if last.tag == CloseQuote {
		last = &a.items[len(a.items)-margin-2]
	}
	if last.tag == Stop {
		return last.word
	}
	return 0
}

func (a *Analyzer) verbFeatures(i int, w *walk) []uint32 {
	win := (*[7]item)(a.items[i-3:])
	l3, l2, l1, it, r1, r2, r3 := &win[0], &win[1], &win[2], &win[3], &win[4], &win[5], &win[6]
	next := r1 // the next word that is no adverb
	if r1.tag.adverb() {
		next = r2
	}
	p := &it.Profile
	// form is what the word can be; most features are taken together with it.
	form := pack(it.Ending, p.Tags&verbTags, uint8(0))
	shape := it.shape()
	guess := pack(shape, it.prose, uint8(0))
	state := pack(shape, w.waiting, min(w.finites, 2))
	alone, end := pack(shape, bit(w.finites == 0), bit(it.finites == 0)), a.ending()
	a.features = append(a.features[:0],
		// The word.
		it.word, it.suffix, form, pack(it.prose, it.rival, it.doubt), mix(it.word, it.prose),
		pack(shape, p.Tags, p.Top), pack(shape, p.Verbal, p.Count/3), pack(shape, it.Family, p.Count/3), pack(shape, p.Nominal, it.prose.Class()),
		pack(shape, p.Active, it.prose.Class()), mix(guess, pack(it.capital, bit(a.cased), bit(it.Capital))),
		pack(it.capital+2*bit(a.cased), l1.capital+2*r1.capital, bit(l1.tag == edge)),
		mix(it.word, pack(it.capital+2*bit(a.cased), r1.capital, bit(l1.tag == edge))), mix(mix(it.word, end), w.phrases.last(1)),
		// Its neighbours.
		mix(shape, l1.word), mix(shape, r1.word), mix(shape, l2.word), mix(shape, r2.word),
		mix(it.word, l1.word), mix(it.word, r1.word), mix(it.word, l1.tag), mix(it.word, r1.tag),
		mix(guess, l1.tag), mix(guess, r1.tag), pack(shape, l1.tag, l2.tag), pack(shape, l1.tag, r1.tag), pack(shape, r1.tag, r2.tag),
		mix(pack(l1.tag, l2.tag, l3.tag), shape), mix(pack(r1.tag, r2.tag, r3.tag), shape),
		mix(mix(l1.word, l2.tag), shape), mix(mix(r1.word, r2.tag), shape), mix(mix(r1.word, l1.tag), shape), mix(l1.word, l2.word),
		pack(shape, l1.Profile.Tags, l1.Profile.Top), pack(shape, r1.Profile.Tags, r1.Profile.Top),
		mix(form, w.word.word), mix(form, w.word.tag), mix(pack(shape, p.Object, next.tag), p.Active/2), pack(shape, p.Clause, next.tag),
		pack(shape, p.Verbal, l1.tag), pack(shape, p.Verbal, r1.tag), mix(pack(shape, p.Active, uint8(0)), next.word),
		mix(pack(shape, r1.Ending, r1.Profile.Verbal), l1.tag), mix(pack(shape, p.Nominal, l1.tag), r1.tag),
		// The clause so far.
		mix(pack(shape, w.alike[it.Ending%hyphenated], w.verb.tag), w.phrases.last(1)), mix(pack(shape, w.finite.tag, it.next), w.phrases.last(1)),
		mix(shape, w.phrases.last(2)), mix(shape, w.phrases.last(3)), mix(shape, w.phrases.last(4)), mix(shape, w.phrases.last(6)),
		mix(mix(shape, w.clauses.last(2)), w.word.tag), mix(mix(shape, w.clauses.last(3)), w.phrases.last(1)),
		mix(state, w.word.tag), mix(state, it.prose), mix(mix(shape, w.opener.word), w.phrases.last(1)),
		mix(mix(shape, w.verb.word), w.phrases.last(2)), mix(pack(shape, w.verb.tag, w.verb.role), w.phrases.last(3)),
		mix(pack(shape, w.verb.tag, w.finite.tag), w.word.tag), mix(pack(shape, w.verb.tag, w.verb.Ending), w.phrases.last(1)),
		mix(pack(shape, w.subject.tag, w.word.tag), bit(w.opener == w.finite)), mix(pack(shape, w.verb.Profile.Clause, bit(w.opener == w.verb)), w.phrases.last(2)),
		mix(pack(shape, w.finite.tag, w.finite.role), w.clauses.last(1)), mix(mix(shape, end), pack(w.verb.role, w.verb.tag, w.word.tag)),
		// The rest of the sentence.
		mix(mix(alone, end), w.phrases.last(2)), mix(mix(alone, end), pack(a.items[margin].tag, l1.tag, uint8(0))), mix(mix(alone, end), r1.word),
		mix(shape, it.phrases.last(2)), mix(shape, it.phrases.last(3)), mix(state, it.clauses.last(1)), mix(state, it.clauses.last(2)),
		mix(state, it.verbs.last(2)), mix(mix(state, end), pack(it.finites, it.sure, uint8(0))),
		mix(mix(shape, w.clauses.last(1)), mix(it.clauses.last(1), pack(it.next, bit(it.isSure), w.waiting))),
		mix(mix(shape, w.phrases.last(2)), it.phrases.last(2)), mix(mix(shape, w.verbs.last(2)), it.verbs.last(2)),
		mix(mix(shape, w.clauses.last(2)), it.clauses.last(2)), mix(mix(state, end), pack(it.finites, p.Verbal/2, bit(l1.tag.Noun()))),
	)
	return a.features
}

// The kinds of tag in Profile.Tags, as bit numbers.
const (
	KindBase = iota
	KindPast
	KindParticiple
	KindThird
	KindGerund
	KindNoun
	KindName
	KindOther

	verbTags = 1<<KindNoun - 1
)
