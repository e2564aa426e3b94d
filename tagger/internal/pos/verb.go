package pos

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
	clearLead = 5
)

// TagVerbs settles which words are verbs, and in what form.
func (a *Analyzer) TagVerbs() {
	a.TagLocally()
	a.sweep()
}

// TagLocally runs the local network from left to right over the words that may or may not be verbs.
func (a *Analyzer) TagLocally() {
	previous, verb := &a.items[0], &a.items[0] // the last word that is no adverb, and the last verb
	for i := margin; i < a.end; i++ {
		it := &a.items[i]
		class := it.Class
		it.finiteness = certainlyFinite * bit(class.Finite())
		if !it.Sure {
			a.classify(Local, i, a.localFeatures(i, previous, verb))
			a.scores[it.prose.Class()] += Classes // prose breaks ties
			var lead int
			class, it.runnerUp, lead = a.scores.best()
			it.lead, it.doubtful = uint8(min(lead/ScoreScale, clearLead)), lead < clearLead*ScoreScale
			it.finiteness = uint8(min(max(a.scores.finiteness()+6*ScoreScale, 0)/(3*ScoreScale/2), certainlyFinite))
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

// sweep lists the sentence's clauses. On the way, the clause network settles the words that are in doubt.
func (a *Analyzer) sweep() {
	a.lookAhead()
	a.clauses, a.settled = a.clauses[:0], true
	edge := &a.items[0]
	w := walk{leftContext: leftContext{word: edge, verb: edge, finite: edge, opener: edge, subject: edge, waiting: 1}}
	changed := false
	for i := margin; i < a.end; i++ {
		it := &a.items[i]
		if it.doubtful {
			a.classify(Clause, i, a.clauseFeatures(i, &w))
			if class, _, _ := a.scores.best(); class != it.tag.Class() {
				a.setClass(i, class)
				changed = true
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

// classify sets a.scores to a network's output for item i.
func (a *Analyzer) classify(stage Stage, i int, features []uint32) {
	if a.Trainer == nil || !a.Trainer.Classify(stage, i-margin, features, &a.scores) {
		a.model.Networks[stage].score(&a.scores, features)
	}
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

// clauseFeatures returns the values of the clause network's templates for item i. A comment names each template, leaving
// out the shape of the word, which nearly all of them include.
func (a *Analyzer) clauseFeatures(i int, w *walk) []uint32 {
	win := (*[7]item)(a.items[i-3:])
	l3, l2, l1, it, r1, r2, r3 := &win[0], &win[1], &win[2], &win[3], &win[4], &win[5], &win[6]
	next := r1 // the next word that is no adverb
	if r1.tag.adverb() {
		next = r2
	}
	p := &it.Profile
	form := pack(it.Ending, p.Tags&verbTags, uint8(0))
	shape := it.shape
	guess := pack(shape, it.prose, uint8(0))
	state := pack(shape, w.waiting, min(w.finites, 2))
	alone, end := pack(shape, bit(w.finites == 0), bit(it.finites == 0)), a.stop
	capital, alike := it.capital+2*uint8(a.casing), w.alike[it.Ending%hyphenated]
	nextClause := mix(it.clauses.last(1), pack(it.next, bit(it.isSure), w.waiting))
	a.features = append(a.features[:0],
		it.word, // word
		it.stem, // stem
		pack(it.tag.Class(), it.runnerUp, it.lead),                   // local network's two best classes
		pack(r1.tag, r1.runnerUp, r1.lead),                           // the same[+1]
		pack(it.finiteness, it.maxFiniteness, bit(w.finites == 0)),   // finiteness here and to the right
		pack(it.finiteness, it.nearFiniteness, w.waiting),            // the same within the clause
		pack(shape, p.Intransitive, next.tag),                        // intransitive use, next tag
		mix(shape, w.subject.context),                                // subject
		a.items[margin].context,                                      // first word
		pack(a.stop, a.casing, uint8(min((a.end-margin)/3, 5))),      // stop, casing, length
		pack(w.unmarked, bit(w.marked), bit(w.command)),              // main clause so far
		pack(w.subject.tag, w.subject.role, w.subject.shape),         // subject's number
		pack(r1.Profile.Nominal, r1.Profile.Verbal, r1.shape),        // use as a noun[+1]
		pack(l1.tag, l1.Profile.Verbal, l1.lead),                     // use as a verb[-1]
		it.suffix,                                                    // suffix
		form,                                                         // possible forms
		pack(it.prose, it.second, it.gap),                            // prose's two best tags
		mix(it.word, it.prose),                                       // word, prose's tag
		pack(shape, p.Tags, p.Top),                                   // usual tags
		pack(shape, p.Verbal, p.Count/3),                             // use as a verb, frequency
		pack(shape, it.Family, p.Count/3),                            // inflections, frequency
		pack(shape, p.Nominal, it.prose.Class()),                     // use as a noun, prose's class
		pack(shape, p.Active, it.prose.Class()),                      // active use, prose's class
		mix(guess, pack(it.capital, a.casing, bit(it.Capital))),      // case, prose's tag
		pack(capital, l1.capital+2*r1.capital, bit(l1.tag == edge)),  // case[-1..+1]
		mix(it.word, pack(capital, r1.capital, bit(l1.tag == edge))), // word, case[0..+1]
		mix(mix(it.word, end), w.phrases.last(1)),                    // word, stop, phrase left

		mix(shape, l1.context),                                 // word[-1]
		mix(shape, r1.context),                                 // word[+1]
		mix(shape, l2.context),                                 // word[-2]
		mix(shape, r2.context),                                 // word[+2]
		mix(it.word, l1.context),                               // word, word[-1]
		mix(it.word, r1.context),                               // word, word[+1]
		mix(it.word, l1.tag),                                   // word, tag[-1]
		mix(it.word, r1.tag),                                   // word, tag[+1]
		mix(guess, l1.tag),                                     // prose's tag, tag[-1]
		mix(guess, r1.tag),                                     // prose's tag, tag[+1]
		pack(shape, l1.tag, l2.tag),                            // tag[-2..-1]
		pack(shape, l1.tag, r1.tag),                            // tag[-1], tag[+1]
		pack(shape, r1.tag, r2.tag),                            // tag[+1..+2]
		mix(pack(l1.tag, l2.tag, l3.tag), shape),               // tag[-3..-1]
		mix(pack(r1.tag, r2.tag, r3.tag), shape),               // tag[+1..+3]
		mix(mix(l1.context, l2.tag), shape),                    // word[-1], tag[-2]
		mix(mix(r1.context, r2.tag), shape),                    // word[+1], tag[+2]
		mix(mix(r1.context, l1.tag), shape),                    // word[+1], tag[-1]
		mix(l1.context, l2.context),                            // word[-2..-1]
		pack(shape, l1.Profile.Tags, l1.Profile.Top),           // usual tags[-1]
		pack(shape, r1.Profile.Tags, r1.Profile.Top),           // usual tags[+1]
		mix(form, w.word.context),                              // forms, previous non-adverb
		mix(form, w.word.tag),                                  // forms, its tag
		mix(pack(shape, p.Object, next.tag), p.Active/2),       // transitivity, next tag
		pack(shape, p.Clause, next.tag),                        // use before clauses, next tag
		pack(shape, p.Verbal, l1.tag),                          // use as a verb, tag[-1]
		pack(shape, p.Verbal, r1.tag),                          // use as a verb, tag[+1]
		mix(pack(shape, p.Active, uint8(0)), next.context),     // active use, next word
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
		mix(mix(shape, w.opener.context), w.phrases.last(1)),                                // clause opener
		mix(mix(shape, w.verb.context), w.phrases.last(2)),                                  // last verb
		mix(pack(shape, w.verb.tag, w.verb.role), w.phrases.last(3)),                        // last verb's role
		mix(pack(shape, w.verb.tag, w.finite.tag), w.word.tag),                              // last verb's and tense verb's tags
		mix(pack(shape, w.verb.tag, w.verb.Ending), w.phrases.last(1)),                      // last verb's ending
		mix(pack(shape, w.subject.tag, w.word.tag), bit(w.opener == w.finite)),              // subject's tag
		mix(pack(shape, w.verb.Profile.Clause, bit(w.opener == w.verb)), w.phrases.last(2)), // last verb takes clauses
		mix(pack(shape, w.finite.tag, w.finite.role), w.clauses.last(1)),                    // last tense verb's role
		mix(mix(shape, end), pack(w.verb.role, w.verb.tag, w.word.tag)),                     // stop, last verb's role

		mix(mix(alone, end), w.phrases.last(2)),                                // only verb, 2 phrases left
		mix(mix(alone, end), pack(a.items[margin].tag, l1.tag, uint8(0))),      // only verb, first tag
		mix(mix(alone, end), r1.context),                                       // only verb, word[+1]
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
