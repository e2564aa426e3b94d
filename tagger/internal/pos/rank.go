package pos

// clause is a tense verb with what precedes it.
type clause struct {
	leftContext
	at        int // the verb's item
	bracketed bool
}

// Main returns the token that is the main verb, or -1 if there is none. The
// network scores each tense verb, and having no main verb scores 0.
func (a *Analyzer) Main() int {
	if !a.settled {
		a.sweep()
	}
	if len(a.clauses) == 0 {
		return -1
	}
	a.features = a.features[:0]
	for n := range a.clauses {
		a.features = a.mainFeatures(a.features, n)
	}
	if a.Trainer != nil {
		tokens := make([]int, len(a.clauses))
		for n, c := range a.clauses {
			tokens[n] = c.at - margin
		}
		a.Trainer.Rank(tokens, a.features)
		return -1
	}
	width := len(a.features) / len(a.clauses)
	best, top := -1, int32(0)
	for n := range a.clauses {
		a.model.Networks[Main].score(&a.scores, a.features[n*width:][:width])
		if a.scores[0] > top {
			best, top = a.clauses[n].at-margin, a.scores[0]
		}
	}
	return best
}

// leadsIn marks the tags that may stand before a sentence's first word of substance, up to maxLeadIn of them.
var leadsIn = [Tags]bool{OpenQuote: true, CC: true, UH: true, Comma: true}

const maxLeadIn = 64

// lead sums up what comes before a clause's verb.
func (c *clause) lead() uint32 { return mix(c.verbs.last(1), c.phrases.last(2)) }

// mainFeatures appends the values of the ranker's templates for the nth tense verb. A comment names each template,
// leaving out the verb's rank among the tense verbs, which nearly all of them include.
func (a *Analyzer) mainFeatures(features []uint32, n int) []uint32 {
	c, first := &a.clauses[n], &a.clauses[0]
	it := &a.items[c.at]
	l1, l2, r1, r2 := &a.items[c.at-1], &a.items[c.at-2], &a.items[c.at+1], &a.items[c.at+2]
	head := &a.items[margin] // the first word that carries meaning
	for i := margin + 1; i <= min(first.at, margin+maxLeadIn) && leadsIn[head.tag]; i++ {
		head = &a.items[i]
	}
	var before, after, afterWord uint32
	var nextRole role
	last := &a.clauses[len(a.clauses)-1]
	unmarkedAfter := last.unmarked + bit(!last.marked) - c.unmarked - bit(!c.marked)
	if n > 0 {
		before = a.clauses[n-1].lead()
	}
	if n+1 < len(a.clauses) {
		next := &a.clauses[n+1]
		after, afterWord, nextRole = next.lead(), a.items[next.at].context, a.items[next.at].role
	}
	rank := uint8(min(n, 2))
	later := bit(n > 0)
	place := pack(rank, c.waiting, it.finites)
	speech := pack(bit(it.role == reporting), bit(it.quoted), bit(a.items[first.at].quoted))
	end := a.stop
	return append(features,
		place, // open clauses, verbs to come
		pack(c.unmarked, bit(c.marked), bit(c.command)),                      // main clause so far
		pack(c.unmarked, bit(c.marked), unmarkedAfter),                       // unmarked verbs on each side
		pack(bit(c.bracketed), bit(it.quoted), bit(a.items[last.at].quoted)), // in brackets or quotation marks
		mix(c.verb.context, bit(c.command)),                                  // last verb
		pack(c.subject.tag, c.word.tag, bit(c.opener == c.finite)),           // subject's tag
		mix(speech, rank), // reported speech
		pack(bit(c.bracketed), rank, bit(first.bracketed)),      // brackets
		mix(it.context, later),                                  // word
		pack(it.tag, rank, it.role),                             // tag, role
		mix(l1.context, later),                                  // word[-1]
		mix(r1.context, later),                                  // word[+1]
		mix(pack(l1.tag, l2.tag, later), speech),                // tag[-2..-1], speech
		mix(pack(r1.tag, r2.tag, later), speech),                // tag[+1..+2], speech
		mix(c.opener.context, later),                            // opener
		mix(mix(c.opener.context, later), c.phrases.last(2)),    // opener, 2 phrases left
		mix(mix(c.opener.context, later), c.clauses.last(1)),    // opener, clause mark left
		mix(head.context, rank),                                 // first word
		mix(place, head.tag),                                    // first tag, open clauses
		mix(mix(head.context, later), c.clauses.last(1)),        // first word, clause mark left
		mix(mix(head.tag, later), c.phrases.last(2)),            // first tag, 2 phrases left
		mix(c.phrases.last(2), later),                           // 2 phrases left
		mix(c.phrases.last(3), later),                           // 3 phrases left
		mix(c.phrases.last(4), later),                           // 4 phrases left
		mix(c.phrases.last(6), later),                           // 6 phrases left
		mix(c.clauses.last(1), place),                           // clause mark left, open clauses
		mix(c.clauses.last(2), later),                           // 2 clause marks left
		mix(c.clauses.last(3), later),                           // 3 clause marks left
		c.clauses.last(4),                                       // 4 clause marks left
		c.clauses.last(6),                                       // 6 clause marks left
		c.verbs.last(2),                                         // 2 verbs left
		c.verbs.last(3),                                         // 3 verbs left
		c.verbs.last(6),                                         // 6 verbs left
		mix(c.verbs.last(4), c.phrases.last(2)),                 // 4 verbs and 2 phrases left
		mix(it.phrases.last(2), speech),                         // 2 phrases right, speech
		mix(it.phrases.last(4), later),                          // 4 phrases right
		mix(it.clauses.last(2), later),                          // 2 clause marks right
		mix(it.clauses.last(3), later),                          // 3 clause marks right
		mix(mix(c.phrases.last(2), speech), it.clauses.last(1)), // 2 phrases left, clause mark right
		mix(mix(c.phrases.last(3), speech), it.phrases.last(2)), // 3 phrases left, 2 right
		mix(c.clauses.last(2), it.clauses.last(2)),              // 2 clause marks on each side
		mix(c.verbs.last(2), it.verbs.last(2)),                  // 2 verbs on each side
		mix(before, c.lead()),                                   // previous verb's lead, own lead
		mix(after, later),                                       // next verb's lead
		mix(after, c.lead()),                                    // next verb's lead, own lead
		mix(mix(first.lead(), rank), c.clauses.last(1)),         // first verb's lead
		mix(afterWord, later),                                   // next tense verb
		mix(mix(after, nextRole), later),                        // its role and lead
		mix(mix(first.opener.context, rank), c.clauses.last(1)), // first verb's opener
		mix(mix(end, place), head.tag),                          // stop, first tag
		mix(mix(end, later), c.verbs.last(2)),                   // stop, 2 verbs left
		mix(mix(c.subject.context, it.context), later),          // subject, word
		mix(pack(it.Profile.Clause, later, uint8(c.phrases.last(1))), it.phrases.last(1)), // use before clauses
		mix(pack(c.verb.tag, c.verb.Profile.Clause, later), c.phrases.last(2)),            // last verb takes clauses
		mix(mix(c.finite.context, rank), c.clauses.last(1)),                               // last tense verb
		mix(pack(it.finiteness, it.sure, later), it.tag),                                  // finiteness
		mix(pack(l1.tag, l2.tag, a.items[c.at-3].tag), later),                             // tag[-3..-1]
		mix(pack(uint8(min(c.at-margin, 12)), rank, it.finites), c.verbs.last(1)),         // position
		mix(mix(head.context, a.items[margin+1].context), rank),                           // first two words
	)
}
