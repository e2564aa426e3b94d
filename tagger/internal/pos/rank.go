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
	if a.Trainer != nil {
		a.trainMain()
		return -1
	}
	best, top := -1, int32(0)
	if a.expectsVerb {
		top = -maxDeficit
	}
	for n := range a.clauses {
		c := &a.clauses[n]
		if c.marked && top > clearLead*ScoreScale {
			continue // a subordinate clause will not beat a likely main one
		}
		a.features = a.mainFeatures(a.features[:0], n)
		a.model.Networks[Main].score(&a.scores, a.features)
		if a.scores[0] > top {
			best, top = c.at-margin, a.scores[0]
		}
	}
	return best
}

// trainMain shows the Trainer the features of every tense verb.
func (a *Analyzer) trainMain() {
	tokens := make([]int, len(a.clauses))
	a.features = a.features[:0]
	for n, c := range a.clauses {
		tokens[n] = c.at - margin
		a.features = a.mainFeatures(a.features, n)
	}
	a.Trainer.Rank(tokens, a.features)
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
	var before, after uint32
	var nextRole role
	last := &a.clauses[len(a.clauses)-1]
	if n > 0 {
		before = a.clauses[n-1].lead()
	}
	if n+1 < len(a.clauses) {
		next := &a.clauses[n+1]
		after, nextRole = next.lead(), a.items[next.at].role
	}
	rank := uint8(min(n, 2))
	later := bit(n > 0)
	place := pack(rank, c.waiting, it.finites)
	speech := pack(bit(it.role == reporting), bit(it.quoted), bit(a.items[first.at].quoted))
	end, takesClause := a.stop, pack(it.Profile.Clause, later, uint8(c.phrases.last(1)))
	return append(features,
		pack(c.unmarked, bit(c.marked), bit(c.command)),                      // main clause so far
		pack(bit(c.bracketed), bit(it.quoted), bit(a.items[last.at].quoted)), // in brackets or quotation marks
		mix(c.verb.context, bit(c.command)),                                  // last verb
		pack(c.subject.tag, c.word.tag, bit(c.opener == c.finite)),           // subject's tag

		mix(speech, rank), // reported speech
		pack(bit(c.bracketed), rank, bit(first.bracketed)),                     // brackets
		mix(it.context, later),                                                 // word
		mix(l1.context, later),                                                 // word[-1]
		mix(r1.context, later),                                                 // word[+1]
		mix(pack(l1.tag, l2.tag, later), speech),                               // tag[-2..-1], speech
		mix(pack(r1.tag, r2.tag, later), speech),                               // tag[+1..+2], speech
		mix(c.opener.context, later),                                           // opener
		mix(mix(c.opener.context, later), c.clauses.last(1)),                   // opener, clause mark left
		mix(head.context, rank),                                                // first word
		mix(place, head.tag),                                                   // first tag, open clauses
		mix(mix(head.context, later), c.clauses.last(1)),                       // first word, clause mark left
		mix(mix(head.tag, later), c.phrases.last(2)),                           // first tag, 2 phrases left
		mix(c.phrases.last(2), later),                                          // 2 phrases left
		mix(c.phrases.last(3), later),                                          // 3 phrases left
		mix(c.clauses.last(1), place),                                          // clause mark left, open clauses
		mix(c.clauses.last(2), later),                                          // 2 clause marks left
		mix(c.clauses.last(3), later),                                          // 3 clause marks left
		c.clauses.last(4),                                                      // 4 clause marks left
		c.verbs.last(3),                                                        // 3 verbs left
		mix(c.verbs.last(4), c.phrases.last(2)),                                // 4 verbs and 2 phrases left
		mix(it.phrases.last(2), speech),                                        // 2 phrases right, speech
		mix(it.clauses.last(3), later),                                         // 3 clause marks right
		mix(mix(c.phrases.last(2), speech), it.clauses.last(1)),                // 2 phrases left, clause mark right
		mix(c.clauses.last(2), it.clauses.last(2)),                             // 2 clause marks on each side
		mix(c.verbs.last(2), it.verbs.last(2)),                                 // 2 verbs on each side
		mix(before, c.lead()),                                                  // previous verb's lead, own lead
		mix(mix(first.lead(), rank), c.clauses.last(1)),                        // first verb's lead
		mix(mix(after, nextRole), later),                                       // next tense verb's role and lead
		mix(mix(first.opener.context, rank), c.clauses.last(1)),                // first verb's opener
		mix(mix(end, place), head.tag),                                         // stop, first tag
		mix(mix(end, later), c.verbs.last(2)),                                  // stop, 2 verbs left
		mix(takesClause, it.phrases.last(1)),                                   // use before clauses
		mix(pack(c.verb.tag, c.verb.Profile.Clause, later), c.phrases.last(2)), // last verb takes clauses
		mix(pack(it.finiteness, it.sure, later), it.tag),                       // finiteness
		mix(pack(l1.tag, l2.tag, a.items[c.at-3].tag), later),                  // tag[-3..-1]
	)
}
