package pos

import "cmp"

// TagVerbs settles, from left to right, which words are verbs and in what form.
func (a *Analyzer) TagVerbs() {
	a.fallback = fallback{deficit: maxDeficit}
	a.sweep(true)
	// A sentence with a stop is a command or has a main verb.
	if r := a.fallback; r.tag != None && a.ending() != 0 && a.Tag(0) != VB && a.Main() < 0 {
		old := a.Tag(r.token)
		a.SetTag(r.token, r.tag)
		if a.Main() != r.token {
			a.SetTag(r.token, old)
		}
	}
}

// fallback is the word that came nearest to being a tense verb.
type fallback struct {
	token   int
	tag     Tag
	deficit int // by how much it lost
}

// maxDeficit is the most by which a fallback may have lost.
const maxDeficit = 100

// sweep lists the sentence's clauses, and settles the tags on the way if asked to.
func (a *Analyzer) sweep(retag bool) {
	a.lookAhead()
	a.clauses, a.settled = a.clauses[:0], true
	edge := &a.items[0]
	w := walk{leftContext: leftContext{word: edge, verb: edge, finite: edge, opener: edge, subject: edge, waiting: 1}}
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
			a.clauses = append(a.clauses, clause{w.leftContext, i, w.depth > 0})
		}
		w.pass(it, edge)
	}
	if changed {
		a.lookAhead()
	}
}

// quickMargin is the lead at which quickFeatures alone settle a word's class.
const quickMargin = 200

// classify returns the class of item i. Most words are settled by a few features.
func (a *Analyzer) classify(i int, w *walk) Tag {
	if a.Trainer != nil {
		a.Trainer.Class(i-margin, a.quickFeatures(i, w))
		return a.Trainer.Class(i-margin, a.verbFeatures(i, w))
	}
	sum := &a.classScores
	sumFeatures(sum, a.model.Verb, a.quickFeatures(i, w))
	class, lead := sum.best()
	if lead >= quickMargin {
		return class
	}
	sumFeatures(sum, a.model.Verb, a.verbFeatures(i, w))
	class, _ = sum.best()
	for tag := VBD; tag <= VBZ && !class.Finite(); tag++ {
		if deficit := int(sum[class] - sum[tag]); deficit < a.fallback.deficit {
			a.fallback = fallback{i - margin, tag, deficit}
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

// quickFeatures returns the few features that say most about item i.
func (a *Analyzer) quickFeatures(i int, w *walk) []uint32 {
	l1, it, r1 := &a.items[i-1], &a.items[i], &a.items[i+1]
	shape, p := it.shape(), &it.Profile
	a.features = append(a.features[:0],
		^it.word,                           // word
		^pack(it.prose, it.second, it.gap), // prose's two best tags
		^mix(pack(shape, it.prose, w.word.tag), w.word.role), // prose's tag, previous non-adverb
		^mix(shape, l1.word),                                         // word[-1]
		^pack(shape, l1.tag, r1.tag),                                 // tag[-1], tag[+1]
		^pack(shape, p.Verbal, it.Family),                            // use as a verb
		^mix(shape, w.phrases.last(3)),                               // 3 phrases left
		^mix(pack(shape, w.waiting, it.finites), it.phrases.last(1)), // open clauses, phrase right
		^mix(pack(shape, w.finites, it.finites), a.ending()),         // tense verbs on each side, stop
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

// verbFeatures returns the values of the classifier's templates for item i. A comment names each template, leaving
// out the shape of the word, which nearly all of them include.
func (a *Analyzer) verbFeatures(i int, w *walk) []uint32 {
	win := (*[7]item)(a.items[i-3:])
	l3, l2, l1, it, r1, r2, r3 := &win[0], &win[1], &win[2], &win[3], &win[4], &win[5], &win[6]
	next := r1 // the next word that is no adverb
	if r1.tag.adverb() {
		next = r2
	}
	p := &it.Profile
	form := pack(it.Ending, p.Tags&verbTags, uint8(0))
	shape := it.shape()
	guess := pack(shape, it.prose, uint8(0))
	state := pack(shape, w.waiting, min(w.finites, 2))
	alone, end := pack(shape, bit(w.finites == 0), bit(it.finites == 0)), a.ending()
	capital, alike := it.capital+2*bit(a.cased), w.alike[it.Ending%hyphenated]
	nextClause := mix(it.clauses.last(1), pack(it.next, bit(it.isSure), w.waiting))
	a.features = append(a.features[:0],
		it.word,                                  // word
		it.suffix,                                // suffix
		form,                                     // possible forms
		pack(it.prose, it.second, it.gap),        // prose's two best tags
		mix(it.word, it.prose),                   // word, prose's tag
		pack(shape, p.Tags, p.Top),               // usual tags
		pack(shape, p.Verbal, p.Count/3),         // use as a verb, frequency
		pack(shape, it.Family, p.Count/3),        // inflections, frequency
		pack(shape, p.Nominal, it.prose.Class()), // use as a noun, prose's class
		pack(shape, p.Active, it.prose.Class()),  // active use, prose's class
		mix(guess, pack(it.capital, bit(a.cased), bit(it.Capital))),  // case, prose's tag
		pack(capital, l1.capital+2*r1.capital, bit(l1.tag == edge)),  // case[-1..+1]
		mix(it.word, pack(capital, r1.capital, bit(l1.tag == edge))), // word, case[0..+1]
		mix(mix(it.word, end), w.phrases.last(1)),                    // word, stop, phrase left

		mix(shape, l1.word),                                    // word[-1]
		mix(shape, r1.word),                                    // word[+1]
		mix(shape, l2.word),                                    // word[-2]
		mix(shape, r2.word),                                    // word[+2]
		mix(it.word, l1.word),                                  // word, word[-1]
		mix(it.word, r1.word),                                  // word, word[+1]
		mix(it.word, l1.tag),                                   // word, tag[-1]
		mix(it.word, r1.tag),                                   // word, tag[+1]
		mix(guess, l1.tag),                                     // prose's tag, tag[-1]
		mix(guess, r1.tag),                                     // prose's tag, tag[+1]
		pack(shape, l1.tag, l2.tag),                            // tag[-2..-1]
		pack(shape, l1.tag, r1.tag),                            // tag[-1], tag[+1]
		pack(shape, r1.tag, r2.tag),                            // tag[+1..+2]
		mix(pack(l1.tag, l2.tag, l3.tag), shape),               // tag[-3..-1]
		mix(pack(r1.tag, r2.tag, r3.tag), shape),               // tag[+1..+3]
		mix(mix(l1.word, l2.tag), shape),                       // word[-1], tag[-2]
		mix(mix(r1.word, r2.tag), shape),                       // word[+1], tag[+2]
		mix(mix(r1.word, l1.tag), shape),                       // word[+1], tag[-1]
		mix(l1.word, l2.word),                                  // word[-2..-1]
		pack(shape, l1.Profile.Tags, l1.Profile.Top),           // usual tags[-1]
		pack(shape, r1.Profile.Tags, r1.Profile.Top),           // usual tags[+1]
		mix(form, w.word.word),                                 // forms, previous non-adverb
		mix(form, w.word.tag),                                  // forms, its tag
		mix(pack(shape, p.Object, next.tag), p.Active/2),       // transitivity, next tag
		pack(shape, p.Clause, next.tag),                        // use before clauses, next tag
		pack(shape, p.Verbal, l1.tag),                          // use as a verb, tag[-1]
		pack(shape, p.Verbal, r1.tag),                          // use as a verb, tag[+1]
		mix(pack(shape, p.Active, uint8(0)), next.word),        // active use, next word
		mix(pack(shape, r1.Ending, r1.Profile.Verbal), l1.tag), // use as a verb[+1], tag[-1]
		mix(pack(shape, p.Nominal, l1.tag), r1.tag),            // use as a noun, tag[-1], tag[+1]

		mix(pack(shape, alike, w.verb.tag), w.phrases.last(1)),                              // last verb with this ending
		mix(pack(shape, w.finite.tag, it.next), w.phrases.last(1)),                          // nearest tense verbs
		mix(shape, w.phrases.last(2)),                                                       // 2 phrases left
		mix(shape, w.phrases.last(3)),                                                       // 3 phrases left
		mix(shape, w.phrases.last(4)),                                                       // 4 phrases left
		mix(shape, w.phrases.last(6)),                                                       // 6 phrases left
		mix(mix(shape, w.clauses.last(2)), w.word.tag),                                      // 2 clause marks left
		mix(mix(shape, w.clauses.last(3)), w.phrases.last(1)),                               // 3 clause marks left
		mix(state, w.word.tag),                                                              // open clauses, previous tag
		mix(state, it.prose),                                                                // open clauses, prose's tag
		mix(mix(shape, w.opener.word), w.phrases.last(1)),                                   // clause opener
		mix(mix(shape, w.verb.word), w.phrases.last(2)),                                     // last verb
		mix(pack(shape, w.verb.tag, w.verb.role), w.phrases.last(3)),                        // last verb's role
		mix(pack(shape, w.verb.tag, w.finite.tag), w.word.tag),                              // last verb's and tense verb's tags
		mix(pack(shape, w.verb.tag, w.verb.Ending), w.phrases.last(1)),                      // last verb's ending
		mix(pack(shape, w.subject.tag, w.word.tag), bit(w.opener == w.finite)),              // subject's tag
		mix(pack(shape, w.verb.Profile.Clause, bit(w.opener == w.verb)), w.phrases.last(2)), // last verb takes clauses
		mix(pack(shape, w.finite.tag, w.finite.role), w.clauses.last(1)),                    // last tense verb's role
		mix(mix(shape, end), pack(w.verb.role, w.verb.tag, w.word.tag)),                     // stop, last verb's role

		mix(mix(alone, end), w.phrases.last(2)),                                // only verb, 2 phrases left
		mix(mix(alone, end), pack(a.items[margin].tag, l1.tag, uint8(0))),      // only verb, first tag
		mix(mix(alone, end), r1.word),                                          // only verb, word[+1]
		mix(shape, it.phrases.last(2)),                                         // 2 phrases right
		mix(shape, it.phrases.last(3)),                                         // 3 phrases right
		mix(state, it.clauses.last(1)),                                         // open clauses, clause mark right
		mix(state, it.clauses.last(2)),                                         // open clauses, 2 marks right
		mix(state, it.verbs.last(2)),                                           // open clauses, 2 verbs right
		mix(mix(state, end), pack(it.finites, it.sure, uint8(0))),              // open clauses, verbs to come
		mix(mix(shape, w.clauses.last(1)), nextClause),                         // clause mark left, next clause
		mix(mix(shape, w.phrases.last(2)), it.phrases.last(2)),                 // 2 phrases on each side
		mix(mix(shape, w.verbs.last(2)), it.verbs.last(2)),                     // 2 verbs on each side
		mix(mix(shape, w.clauses.last(2)), it.clauses.last(2)),                 // 2 clause marks on each side
		mix(mix(state, end), pack(it.finites, p.Verbal/2, bit(l1.tag.Noun()))), // open clauses, use as a verb
	)
	return a.features
}
