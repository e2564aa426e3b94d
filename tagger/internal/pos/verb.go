package pos

import "slices"

// TagVerbs settles which words are verbs, and in what form.
func (a *Analyzer) TagVerbs() {
	a.TagLocally()
	a.sweep()
	if len(a.clauses) == 0 && a.expectsVerb && a.stop != 0 && a.nearMiss.tag != None {
		a.SetTag(a.nearMiss.token, a.nearMiss.tag)
	}
}

// nearMiss is the word that came nearest to being a tense verb.
type nearMiss struct {
	token      int
	tag        Tag
	finiteness int // how far its best tense verb's class led the others, which is below 0
}

func (m *nearMiss) offer(token int, scores *Scores) {
	if finiteness := scores.finiteness(); finiteness > m.finiteness {
		finite := scores[VBD : MD+1]
		*m = nearMiss{token, VBD + Tag(slices.Index(finite, slices.Max(finite))), finiteness}
	}
}

// A sentence of some length that is no command and no headline nearly always has a main verb, even where a decoder has
// garbled it. So the ranker's best verb is taken if it loses by less than maxDeficit. If there is no tense verb and the
// sentence has a final stop, the nearMiss is made one on the same terms.
const (
	minSentenceTokens = 12
	maxDeficit        = 3 * ScoreScale
)

// sweep lists the sentence's clauses. On the way, the clause network settles the words that are in doubt.
func (a *Analyzer) sweep() {
	first, last := a.verbSpan()
	a.lookAhead(first)
	a.clauses, a.settled = a.clauses[:0], true
	edge := &a.items[0]
	w := walk{leftContext: leftContext{word: edge, verb: edge, finite: edge, opener: edge, subject: edge, waiting: 1}}
	changed := false
	a.nearMiss = nearMiss{finiteness: -maxDeficit}
	// After the last verb, the walk goes on only while the sentence may yet turn out to be a command.
	for i := margin; i < a.end && (i <= last || w.unmarked == 0 || w.depth > 0); i++ {
		it := &a.items[i]
		if it.doubtful {
			a.classify(Clause, i, a.clauseFeatures(i, &w))
			if class, _, _ := a.scores.best(); class != it.tag.Class() {
				a.setClass(i, class)
				changed = true
			}
			a.nearMiss.offer(i-margin, &a.scores)
		}
		if it.tag.Finite() {
			a.clauses = append(a.clauses, clause{w.leftContext, i, w.depth > 0})
		}
		w.pass(it, edge)
	}
	a.expectsVerb = a.end-margin >= minSentenceTokens && !w.command && a.casing != titleCase
	if changed {
		a.lookAhead(first)
	}
}

// verbSpan returns the first and the last item that is a tense verb or in doubt. Only those need their contexts.
func (a *Analyzer) verbSpan() (first, last int) {
	first, last = margin, a.end-1
	for first <= last && !a.items[first].doubtful && !a.items[first].tag.Finite() {
		first++
	}
	for first <= last && !a.items[last].doubtful && !a.items[last].tag.Finite() {
		last--
	}
	return first, last
}

// classify sets a.scores to a network's output for item i.
func (a *Analyzer) classify(stage Stage, i int, features []uint32) {
	if a.Trainer == nil || !a.Trainer.Classify(stage, i-margin, features, &a.scores) {
		a.model.Networks[stage].score(&a.scores, features)
	}
}

// clauseFeatures returns the values of the clause network's templates for item i. A comment names each template,
// leaving out the shape of the word, which nearly all of them include. "Phrases", "clause marks" and "verbs" are the
// three parts of an outline, and "use" is a figure of the word's Profile.
func (a *Analyzer) clauseFeatures(i int, w *walk) []uint32 {
	win := (*[5]item)(a.items[i-2:])
	l2, l1, it, r1, r2 := &win[0], &win[1], &win[2], &win[3], &win[4]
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
	governsClause := pack(shape, w.verb.Profile.Clause, bit(w.opener == w.verb))
	capital, alike := it.capital+2*uint8(a.casing), w.alike[it.Ending%hyphenated]
	nextClause := mix(it.clauses.last(1), pack(it.next, bit(it.isSure), w.waiting))
	a.features = append(a.features[:0],
		it.word, // word
		it.stem, // stem
		pack(it.tag.Class(), it.runnerUp, it.lead),                  // local network's two best classes
		pack(it.finiteness, it.maxFiniteness, bit(w.finites == 0)),  // finiteness here and to the right
		pack(shape, p.Intransitive, next.tag),                       // intransitive use, next tag
		mix(shape, w.subject.context),                               // subject
		a.items[margin].context,                                     // first word
		pack(a.stop, a.casing, uint8(min((a.end-margin)/3, 5))),     // stop, casing, length
		pack(w.unmarked, bit(w.marked), bit(w.command)),             // main clause so far
		pack(w.subject.tag, w.subject.role, w.subject.shape),        // subject's number
		pack(l1.tag, l1.Profile.Verbal, l1.lead),                    // use as a verb[-1]
		it.suffix,                                                   // suffix
		form,                                                        // possible forms
		pack(it.prose, it.second, it.gap),                           // prose's two best tags
		mix(it.word, it.prose),                                      // word, prose's tag
		pack(shape, p.Tags, p.Top),                                  // usual tags
		pack(shape, p.Verbal, p.Count/3),                            // use as a verb, frequency
		pack(shape, it.Family, p.Count/3),                           // inflections, frequency
		pack(shape, p.Nominal, it.prose.Class()),                    // use as a noun, prose's class
		pack(shape, p.Active, it.prose.Class()),                     // active use, prose's class
		mix(guess, pack(it.capital, a.casing, bit(it.Capital))),     // case, prose's tag
		pack(capital, l1.capital+2*r1.capital, bit(l1.tag == edge)), // case[-1..+1]

		mix(shape, l1.context),                             // word[-1]
		mix(shape, r1.context),                             // word[+1]
		mix(shape, l2.context),                             // word[-2]
		mix(shape, r2.context),                             // word[+2]
		mix(it.word, l1.context),                           // word, word[-1]
		mix(it.word, r1.context),                           // word, word[+1]
		mix(it.word, l1.tag),                               // word, tag[-1]
		mix(it.word, r1.tag),                               // word, tag[+1]
		mix(guess, r1.tag),                                 // prose's tag, tag[+1]
		pack(shape, r1.tag, r2.tag),                        // tag[+1..+2]
		mix(l1.context, l2.context),                        // word[-2..-1]
		pack(shape, l1.Profile.Tags, l1.Profile.Top),       // usual tags[-1]
		pack(shape, r1.Profile.Tags, r1.Profile.Top),       // usual tags[+1]
		mix(form, w.word.tag),                              // forms, previous non-adverb's tag
		mix(pack(shape, p.Object, next.tag), p.Active/2),   // transitivity, next tag
		pack(shape, p.Verbal, r1.tag),                      // use as a verb, tag[+1]
		mix(pack(shape, p.Active, uint8(0)), next.context), // active use, next word
		mix(pack(shape, p.Nominal, l1.tag), r1.tag),        // use as a noun, tag[-1], tag[+1]

		mix(pack(shape, alike, w.verb.tag), w.phrases.last(1)),                 // last verb with this ending
		mix(pack(shape, w.finite.tag, it.next), w.phrases.last(1)),             // nearest tense verbs
		mix(shape, w.phrases.last(2)),                                          // 2 phrases left
		mix(shape, w.phrases.last(3)),                                          // 3 phrases left
		mix(state, w.word.tag),                                                 // open clauses, previous tag
		mix(mix(shape, w.opener.context), w.phrases.last(1)),                   // clause opener
		mix(mix(shape, w.verb.context), w.phrases.last(2)),                     // last verb
		mix(pack(shape, w.verb.tag, w.verb.role), w.phrases.last(3)),           // last verb's role
		mix(pack(shape, w.verb.tag, w.verb.Ending), w.phrases.last(1)),         // last verb's ending
		mix(pack(shape, w.subject.tag, w.word.tag), bit(w.opener == w.finite)), // subject's tag
		mix(governsClause, w.phrases.last(2)),                                  // last verb takes clauses
		mix(pack(shape, w.finite.tag, w.finite.role), w.clauses.last(1)),       // last tense verb's role
		mix(mix(shape, end), pack(w.verb.role, w.verb.tag, w.word.tag)),        // stop, last verb's role

		mix(mix(alone, end), w.phrases.last(2)),                                // only verb, 2 phrases left
		mix(mix(alone, end), pack(a.items[margin].tag, l1.tag, uint8(0))),      // only verb, first tag
		mix(shape, it.phrases.last(2)),                                         // 2 phrases right
		mix(state, it.clauses.last(1)),                                         // open clauses, clause mark right
		mix(state, it.clauses.last(2)),                                         // open clauses, 2 marks right
		mix(state, it.verbs.last(2)),                                           // open clauses, 2 verbs right
		mix(mix(shape, w.clauses.last(1)), nextClause),                         // clause mark left, next clause
		mix(mix(state, end), pack(it.finites, p.Verbal/2, bit(l1.tag.Noun()))), // open clauses, use as a verb
	)
	return a.features
}
